// Each vertex's cost as a bar, split into the constraints' offers Φ and the slack.

/** @import { Run, Target } from "../shared/types.js" */
/** @import { Term } from "./inequality.js" */
import { fill, h, set } from "../shared/dom.js";
import { m } from "../shared/math.js";
import { fitNames } from "../shared/names.js";
import { lazyRows, reveal } from "../shared/rows.js";
import { keepFitted, roomOf } from "../shared/ruler.js";
import { colour, name, ordinal, standsFor } from "../shared/words.js";
import { flag, list, percent, write } from "./gauges.js";
import { Moment } from "./moment.js";
import { areNumbered } from "./notation.js";

/** Pixels. The longest bar keeps this many, whatever the names. */
const LEAST_LANE = 156;
/** Ems: between a row's parts, and for a name at the most. */
const [GAPS, LONGEST_NAME] = [1.2, 11];

export class Offers {
  #progress = 1;
  /** The constraint that is pointed at, if any. */
  #inFocus = -1;
  /** Whether some rows are out of sight. Asking the browser at each step would force a layout. */
  scrolls = false;
  /** A table can show the slacks alone. */
  withBars = true;
  #share = h("div", "share");
  /** @type {string[]} What a constraint's pieces say. */
  #labels;
  heading = h(
    "h2",
    "",
    h("span", "offered-in", "Offers ", m`Φ_{v,i}`, h("span", "more", " inside each cost ", m`w_{v}`)),
    h("span", "tail", h("span", "", "Slack ", m`ŵ_{v}`)),
  );

  /**
   * @param {Run} run
   * @param {AbortSignal} signal
   * @param {HTMLElement} [table] Given where the rows become part of a table, which scrolls as one.
   */
  constructor(run, signal, table) {
    const { scene } = run;
    this.moment = new Moment(run, 0);
    const dearest = Math.max(...scene.vertices.map(({ cost }) => cost[0])) || 1;
    const brief = areNumbered(scene) || scene.constraints.every(({ id }) => id.length <= 3);
    this.#labels = scene.constraints.map(({ id }, index, all) =>
      all.length < 2 ? "" : brief ? id : `i=${index + 1}`,
    );
    this.rows = scene.vertices.map(({ cost }, index) => {
      const [number, note] = [h("b"), h("span")];
      /** @type {Target} */
      const target = { kind: "vertex", index };
      const bar = h("div", { class: "bar", style: `width:${(100 * cost[0]) / dearest}%` });
      const title = name(scene, target);
      const gauge = h(
        "div",
        "gauge",
        h("div", "lane", bar),
        h("span", "tail", h("span", "value", number, note)),
      );
      const row = h("div", { class: "row", ...standsFor(target) }, h("div", "stub", title), gauge);
      return { row, bar, title, number, note, state: "" };
    });
    const rows = this.rows.map(({ row }) => row);
    this.list = list("costs", "Offers and slack of each vertex", rows);
    this.scroller = table ?? this.list;
    this.element = table ?? h("div", "bars", this.heading, this.list);
    const digits = run.rows.reduce((most, [, , slack]) => Math.max(most, slack?.length ?? 0), 5);
    this.element.style.setProperty("--slack-width", `${1.08 * digits}ch`);
    this.element.style.setProperty("--vertices", `${rows.length}`);
    this.#paintRows = lazyRows(this.scroller, rows, (index) => this.#paintRow(index), signal);
    if (!table) keepFitted(this.element, () => this.fit(), signal);
  }

  /** @type {() => void} */
  #paintRows;

  /** @param {number} [most] Ems for a name. Without it, they get what the bars can spare. */
  fit(most) {
    const { element, scroller } = this;
    if (!element.clientWidth) return;
    const { vertices } = this.moment.run.scene;
    const { em, widthOf } = roomOf(element);
    const wish = Math.min(Math.max(...vertices.map(({ id }) => widthOf(id))) + 0.7, LONGEST_NAME);
    const rest = (this.heading.lastElementChild?.clientWidth ?? 0) / em + GAPS + LEAST_LANE / em;
    const body = /** @type {HTMLElement | null} */ (element.closest(".body"));
    body?.style.setProperty("--panel", `${Math.ceil((wish + rest) * em)}px`);
    const room = Math.min(wish, Math.max(most ?? element.clientWidth / em - rest + 0.1, 3.5));
    element.style.setProperty("--name-width", `${room}em`);
    const lines = this.rows[0].row.clientHeight >= 2.05 * em ? 2 : 1;
    fitNames(vertices, room - 0.55, lines, widthOf).forEach((name, index) => {
      this.rows[index].title.textContent = name.join("\n");
    });
    this.scrolls = scroller.scrollHeight > scroller.clientHeight + 1;
    this.show(this.moment, []);
  }

  /**
   * @param {Moment} moment
   * @param {number[]} answer The vertices that light up, as the answer to a question.
   */
  show(moment, answer) {
    this.moment = moment;
    this.#share.remove();
    flag(this.rows, "answer", answer);
    const actor = answer[0] ?? moment.named("vertex")[0];
    if (actor !== undefined && this.scrolls) reveal(this.scroller, this.rows[actor].row);
  }

  /** @param {number} [progress] */
  paint(progress = this.#progress) {
    this.#progress = progress;
    this.#paintRows();
  }

  /**
   * @param {Target | null} target
   * @param {number[]} lit The vertices that belong to it.
   * @param {Term | null} term Its share of its vertex's bar is framed.
   */
  focus(target, lit, term) {
    this.#inFocus = target?.kind === "constraint" ? target.index : -1;
    flag(this.rows, "lit", term ? [term.vertex] : lit);
    this.paint();
    this.#share.remove();
    const segment =
      term &&
      this.moment
        .segments(term.vertex, this.#progress)
        .find(({ constraint }) => constraint === term.constraint);
    if (!term || !segment) return;
    const { bar, row } = this.rows[term.vertex];
    const costs = this.moment.run.scene.vertices.map(({ cost }) => cost[0]);
    const dearest = Math.max(...costs);
    const size = Math.min(
      term.size,
      Math.max(segment.length, segment.ghost) * costs[term.vertex] - term.after,
    );
    const left = (segment.start * costs[term.vertex] + term.after) / dearest;
    bar.after(set(this.#share, { style: `left:${percent(left)};width:${percent(size / dearest)}` }));
    reveal(this.scroller, row);
  }

  /** @param {number} index */
  #paintRow(index) {
    const { moment } = this;
    const entry = this.rows[index];
    const segments = this.withBars ? moment.segments(index, this.#progress) : [];
    const { bar } = entry;
    while (bar.childElementCount > segments.length) bar.lastChild?.remove();
    while (bar.childElementCount < segments.length) bar.append(h("div", "piece"));
    for (const [place, piece] of [...bar.children].entries()) {
      const { constraint, start, length, ghost } = segments[place];
      const whole = Math.max(length, ghost);
      const solid = whole && length / whole;
      const paint = colour(constraint, moment.run.scene.constraints, this.#inFocus);
      // No label fits a sliver, and clipping thousands of them is slow.
      const text = whole > 0.05 ? this.#labels[constraint] : "";
      set(piece, {
        style: `left:${percent(start)};width:${percent(whole)};--solid:${percent(solid)};--colour:${paint}`,
        class: `piece${text && " labelled"}${solid < 1 ? " refunded" : ""}`,
      });
      if (piece.textContent !== text) fill(piece, text && h("span", "", text));
    }
    const { slack, rank, tight } = moment.vertex(index);
    write(entry.number, moment.at(this.#progress).slack(index) ?? "");
    const state = slack === null ? `bought ${rank}` : tight && this.#progress >= 1 ? "tight" : "";
    if (entry.state === state) return;
    entry.state = state;
    const bought = ["bought", h("span", "more", ` ${ordinal(rank)}`)];
    fill(entry.note, slack === null ? bought : state && [" ", h("mark", "", "tight")]);
    entry.row.classList.toggle("bought", slack === null);
    entry.row.classList.toggle("tight", state === "tight");
  }
}
