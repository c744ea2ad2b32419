// The line above the constraints' rows: what their blocks are, and the handle that drags time within a raise.

/** @import { Run } from "../shared/types.js" */
/** @import { Block } from "./blocks.js" */
import { fill, h, set } from "../shared/dom.js";
import { m, mathWidth } from "../shared/math.js";
import { shortNames } from "../shared/names.js";
import { equals } from "../shared/words.js";
import { percent, write } from "./gauges.js";
import { Moment } from "./moment.js";
import { isSpeltOut, members, setSymbol } from "./notation.js";

/** Pixels. However short a raise's block is, the pointer travels this far from its start to its end. */
const LEAST_DRAG = 96;
/** Ems, for the handle's own label. */
const LABEL = 7.8;

export class Axis {
  /** @type {((progress: number) => void) | null} Absent where time cannot be dragged. */
  onDrag = null;
  #column = { left: 0, width: 0 };
  #progress = 1;
  #width = 0;
  /** @type {{ element: HTMLElement, from: number, to: number }[]} The titles, with their ends in ems. */
  #placed = [];
  /** Where the pointer took the handle. */
  #grip = { x: 0, progress: 1 };
  #titles = h("div", "titles");
  #number = h("span");
  #knob = h("div", {
    class: "knob",
    "aria-label": "Time within this raise",
    "aria-valuemin": 0,
    title: "Drag, or press Shift with ← or →",
    "data-testid": "time",
    role: "slider",
    tabindex: 0,
    onkeydown: (event) => this.#pressed(event),
    onpointerdown: (event) => this.#drag(event),
    onpointermove: (event) => this.#drag(event),
  });
  #carrier = h("div", "edge", h("span", "line"), this.#knob, h("span", "time", "time ", m`t`, this.#number));
  #needs = h("span");
  lane = h("div", "lane", this.#titles, this.#carrier);
  element = h("div", "row axis", h("div", "stub", this.#needs), h("div", "gauge", this.lane));

  /**
   * @param {Run} run
   * @param {Block[][]} blocks By constraint.
   */
  constructor(run, blocks) {
    this.moment = new Moment(run, 0);
    /** Those of a constraint that takes part in every raise. */
    this.blocks = blocks.reduce((most, own) => (own.length > most.length ? own : most), []);
  }

  /**
   * @param {Moment} moment
   * @param {{ scale: number, width: number, tail: number, formulas: boolean }} lane Its share for each unit, its
   *   ems, and those that follow it.
   */
  show(moment, { scale, width, tail, formulas }) {
    this.moment = moment;
    [this.#placed, this.#width] = [[], width];
    const { step, witness } = moment;
    const begun = this.blocks.slice(0, witness.step.iteration);
    const columns = begun.map(({ start, end }) => ({ left: start * scale, width: (end - start) * scale }));
    this.#column = columns.at(-1) ?? this.#column;
    this.#carrier.hidden = step.event !== "raise";
    set(this.#knob, { hidden: !this.onDrag || !moment.notches, "aria-valuemax": moment.notches });
    fill(
      this.#needs,
      begun.length > 0 && step.event !== "done" && ["Needs", formulas && m` k_{i}(S)`].flat(),
    );

    /** @type {(left: number, share: number, forms: HTMLElement[]) => HTMLElement | undefined} */
    const title = (left, share, forms) => {
      const form = forms.find((each) => mathWidth(each) * 0.92 < share * width);
      if (!form) return;
      const element = h("span", { class: "title", style: `left:${percent(left)}` }, form);
      this.#placed.push({ element, from: left * width, to: left * width + mathWidth(form) });
      return element;
    };
    const duals = () => h("span", "", "Duals ", m`z_{i,S}`);
    const end = this.#column.left + this.#column.width;
    if (!begun.length) fill(this.#titles);
    else if (witness !== moment) {
      const peak = `Duals at their peak, in iteration ${witness.step.iteration}`;
      const forms = [`${peak}: together ${step.bound}`, peak, "Duals at their peak", "Peak"];
      const spans = forms.map((words) => h("span", "", words));
      fill(this.#titles, title(0, 1.3 + 4 / width, spans));
    } else if (formulas) {
      const sets = columns.map(({ left, width }, round) => title(left, width, this.#names(round, duals)));
      fill(this.#titles, sets);
    } else {
      const after = end + LABEL / width;
      /** @param {HTMLElement} form Before the handle, or else after its label. */
      const placed = (form) => title(0, end, [form]) ?? title(after, 1 + tail / width - after, [form]);
      fill(this.#titles, placed(duals()) ?? placed(h("span", "", m`z_{i,S}`)));
    }
  }

  /**
   * The ways to name the set of a raise, longest first.
   * @param {number} round
   * @param {() => HTMLElement} duals
   */
  #names(round, duals) {
    const { run } = this.moment;
    if (!round) return [h("span", "", duals(), " for ", m`S = ∅`), m`S = ∅`, m`∅`];
    if (isSpeltOut(run, round)) return [m`S = ${members(run, round)}`, m`${members(run, round, ",")}`];
    const newest = shortNames(run.scene.vertices, 18)[run.order[round - 1]];
    const whole = round < 8 ? [m`${setSymbol(run, round)} = ${members(run, round)}`] : [];
    return [...whole, m`${setSymbol(run, round)}: +${newest}`, m`${setSymbol(run, round)}`];
  }

  /** @param {number} progress */
  paint(progress) {
    this.#progress = progress;
    const { moment } = this;
    // A title that the handle has yet to pass would lie under it.
    const isUnder = !this.#carrier.hidden && progress < 1;
    const reached = (this.#column.left + this.#column.width * progress) * this.#width;
    for (const { element, from, to } of this.#placed)
      element.hidden = isUnder && from - LABEL < reached && reached < to;
    if (this.#carrier.hidden) return;
    const t = moment.run.rounds[moment.step.iteration - 1].t[1];
    const time = equals(moment.at(progress).time());
    set(this.#carrier, { style: `left:${percent(this.#column.left + this.#column.width * progress)}` });
    write(this.#number, `\u00a0${time}`);
    set(this.#knob, {
      "aria-valuenow": Math.round(moment.share * moment.notches),
      "aria-valuetext": `t ${moment.held ? time : equals(t)}, of ${t}`,
    });
  }

  /** @param {number} by Notches. */
  move(by) {
    this.#goTo(this.#progress + by / this.moment.notches);
  }

  /** @param {number} progress */
  #goTo(progress) {
    if (this.moment.notches) this.onDrag?.(progress);
  }

  /** @param {PointerEvent} event */
  #drag({ type, pointerId, clientX }) {
    if (type === "pointerdown") {
      this.#knob.setPointerCapture(pointerId);
      this.#grip = { x: clientX, progress: this.#progress };
    }
    if (!this.#knob.hasPointerCapture(pointerId)) return;
    const travel = Math.max(this.lane.clientWidth * this.#column.width, LEAST_DRAG);
    this.#goTo(this.#grip.progress + (clientX - this.#grip.x) / travel);
  }

  /** @param {KeyboardEvent} event */
  #pressed(event) {
    const by = { ArrowLeft: -1, ArrowDown: -1, ArrowRight: 1, ArrowUp: 1, Home: -99, End: 99 }[event.key];
    if (!by) return;
    event.preventDefault();
    this.move(by);
  }
}
