// The line under the picture: what has been bought, the lower bound, and a note.

/** @import { Child } from "../shared/dom.js" */
/** @import { Run } from "../shared/types.js" */
/** @import { Moment } from "./moment.js" */
import { fill, h } from "../shared/dom.js";
import { m } from "../shared/math.js";
import { keepFitted, keepRoom, roomOf } from "../shared/ruler.js";
import { count } from "../shared/words.js";
import { write } from "./gauges.js";

const BOUND = "No cover costs under ";

/** @param {Run} run What its author points out. It would give the answer away before the last step. */
const moral = ({ facts, whatIf }) =>
  facts.description && !whatIf ? [h("b", "", "Worth noticing: "), facts.description] : [];

export class Status {
  #bought = h("span", { "data-testid": "cover" });
  #waiting = h("span", { "data-testid": "unfulfilled" });
  #number = h("b");
  #bound = h("span", { "data-testid": "bound" }, BOUND, this.#number, ".");
  #sets = h("span", "", this.#bought, " ", this.#waiting);
  #moral = h("span", "moral-of-run");
  #line = h("div", "line-of-totals", h("p", "totals", this.#sets, " ", this.#bound, " ", this.#moral));
  /** For the score, or how a what-if stands. */
  note = h("div", "side-note");
  element = h("div", "status", this.#line, this.note);
  /** The width is in ems. */
  #room = { width: 60, widthOf: (/** @type {string} */ text) => text.length / 2 };
  #refresh = () => {};
  /** @type {(progress: number) => void} A raise betters the bound only at its end. */
  paint = () => {};

  /** @param {AbortSignal} signal */
  constructor(signal) {
    const fit = () => {
      this.#room = roomOf(this.#line);
      this.#refresh();
    };
    keepFitted(this.#line, fit, signal);
  }

  /** @param {Run} run */
  load(run) {
    keepRoom(this.#line, [[`${BOUND}${run.steps.at(-1)?.bound}. `, ...moral(run)]]);
  }

  /**
   * @param {Moment} moment
   * @param {{ formulas: boolean, bounded?: boolean }} manner The bound is left out while it is to be guessed.
   */
  show(moment, { formulas, bounded = true }) {
    const { run, step, before } = moment;
    const { vertices, constraints } = run.scene;
    // The last step's sentence spells out the cover.
    this.#sets.hidden = step.event === "done";
    fill(this.#moral, step.event === "done" && moral(run));
    const names = moment.cover.map((vertex) => vertices[vertex].id).join(", ");
    const isCover = step.residual.every((missing) => !missing);
    /** @type {(what: string, ...symbol: Child[]) => Child[]} */
    const bought = (what, ...symbol) => [
      isCover ? "Cover: " : "Bought ",
      ...symbol,
      h("b", "", what),
      " for ",
      h("b", "", step.cost),
      ".",
    ];
    /** @param {(string | number)[]} members */
    const waiting = (members) => [
      "Unfulfilled ",
      m`K = `,
      h("b", "", members.length ? `{${members.join(", ")}}` : "∅"),
      ".",
    ];
    this.#refresh = () => {
      const whole = formulas ? bought(names ? `{${names}}` : "∅", m`S = `) : names ? bought(names) : [];
      const counted = names ? bought(count(step.bought, "vertex", "vertices")) : whole;
      const { unfulfilled } = step;
      const called = [unfulfilled.map((i) => constraints[i].id), unfulfilled.map((i) => i + 1)];
      const sets = formulas ? called.map(waiting) : [];
      const ways = [whole, counted].flatMap((first) => [...sets, []].map((second) => [first, second]));
      const { width, widthOf } = this.#room;
      /** @param {Child} part The ruler is for bold type, which is wider. */
      const widthOfPart = (part) =>
        part instanceof Node ? widthOf(part.textContent ?? "") : 0.9 * widthOf(part || "");
      /** @param {Child[][]} way */
      const fits = (way) =>
        way.flat().reduce((sum, part) => sum + widthOfPart(part), widthOfPart(`  ${BOUND}${step.bound}.`)) <=
        width - 0.6;
      const [first, second] = ways.find(fits) ?? [counted, []];
      fill(this.#bought, first);
      fill(this.#waiting, second);
    };
    this.#refresh();
    this.paint = (progress) => {
      const { bound } = (progress < 1 ? before : moment).step;
      write(this.#number, bound);
      this.#bound.hidden = !bounded || bound === "0";
    };
    this.paint(1);
  }
}
