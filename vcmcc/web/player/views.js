// The ways to look at one run, as the body of a page. Each part is built when it is first shown.

/** @import { Plotly } from "../graph/plotly.js" */
/** @import { Run, Target } from "../shared/types.js" */
/** @import { Moment } from "./moment.js" */
/** @import { Switches } from "./view_menu.js" */
import { related, spotlit } from "../graph/graph.js";
import { fill, h, set } from "../shared/dom.js";
import { targetOf } from "../shared/words.js";
import { Duals } from "./duals.js";
import { Figure2 } from "./figure2.js";
import { Inequality } from "./inequality.js";
import { Numbers } from "./numbers.js";
import { Offers } from "./offers.js";
import { Pair } from "./pair.js";
import { Stage } from "./stage.js";
import { Table } from "./table.js";

/**
 * @typedef {object} Parts
 * @property {Stage} [stage]
 * @property {Duals} [duals]
 * @property {Offers} [offers]
 * @property {Numbers} [numbers]
 * @property {Table} [table]
 * @property {Pair} [pair]
 * @property {Figure2} [figure]
 * @property {Inequality} [inequality] It is for the owner to place.
 */

export class Views {
  /** @type {Parts} */
  #built = {};
  /** @type {Parts} Those on show. */
  open = {};
  #picture = h("div", "left");
  #panel = h("div", "panel");
  #beneath = h("div", "beneath");
  element = h("div", "body", this.#picture, this.#panel, this.#beneath);

  /**
   * @param {Plotly} plotly
   * @param {Run} run
   * @param {AbortSignal} signal
   */
  constructor(plotly, run, signal) {
    this.plotly = plotly;
    this.run = run;
    this.signal = signal;
  }

  /**
   * @param {string} view
   * @param {Switches} switches
   */
  switchTo(view, { formulas, bars, prices }) {
    const { plotly, run, signal } = this;
    const built = this.#built;
    /** @type {<K extends keyof Parts>(name: K, build: () => Parts[K]) => Parts[K]} */
    const part = (name, build) => {
      built[name] ??= build();
      return built[name];
    };
    const { whatIf } = run;
    const published = view === "pair" && whatIf?.published;
    const pair = published ? part("pair", () => new Pair(plotly, run, published, whatIf, signal)) : undefined;
    const table = view === "table" ? part("table", () => new Table(run, signal)) : undefined;
    /** @type {Parts} */
    const open = { pair, table, duals: table?.duals, offers: table?.offers };
    // Beside the numbers, a drawing too crowded to read would only take their room.
    if (view === "drawing" || (view === "numbers" && run.scene.legible))
      open.stage = part("stage", () => new Stage(plotly, run, signal));
    if (!pair && formulas) open.inequality = part("inequality", () => new Inequality(run, signal));
    if (view === "numbers") open.numbers = part("numbers", () => new Numbers(run, signal));
    if (view === "drawing") {
      open.duals = part("duals", () => new Duals(run, signal));
      if (bars) open.offers = part("offers", () => new Offers(run, signal));
      if (formulas) open.figure = part("figure", () => new Figure2());
    }
    this.open = open;
    const { vertices, constraints } = run.scene;
    set(this.element, {
      "data-view": view,
      "data-bars": bars,
      "data-formulas": formulas,
      "data-vertices": vertices.length + constraints.length > 9 ? "many" : "few",
      "data-constraints": constraints.length > 5 ? "many" : "few",
    });
    const picture = (pair ?? table ?? open.stage)?.element;
    if (this.#picture.firstChild !== picture) fill(this.#picture, picture);
    fill(this.#panel, open.numbers?.element, !table && open.offers?.element, open.figure?.element);
    fill(this.#beneath, !table && open.duals?.element);
    open.duals?.follow({ formulas, bars });
    if (pair) pair.formulas = formulas;
    if (table) table.offers.withBars = bars;
    for (const stage of this.stages) stage.prices = prices;
    table?.fit();
  }

  /** The drawings on show. */
  get stages() {
    const { stage, pair } = this.open;
    return pair?.sides.map((side) => side.stage) ?? (stage ? [stage] : []);
  }

  /**
   * @param {Moment} moment
   * @param {{ frame: number, predicting?: boolean, secret?: boolean, answer?: Target[] }} state
   */
  show(moment, { frame, predicting = false, secret = false, answer = [] }) {
    const { stage, duals, offers, numbers, table, pair, figure, inequality } = this.open;
    const lit = spotlit(this.run.scene, answer);
    stage?.show(moment);
    stage?.spotlight(answer);
    duals?.show(moment, predicting);
    duals?.spotlight(lit.constraint);
    numbers?.show(moment, secret);
    pair?.show(frame);
    figure?.show(moment.step.event, this.run);
    inequality?.show(moment, targetOf(document.activeElement?.closest(".costs .row") ?? null)?.index);
    table?.show(moment, lit.edge);
    offers?.show(moment, lit.vertex);
  }

  /** @param {number} progress */
  paint(progress) {
    const { stage, duals, offers, table, pair, inequality } = this.open;
    table?.element.classList.toggle("moving", progress < 1);
    for (const part of [stage, duals, offers, pair, inequality]) part?.paint(progress);
  }

  /**
   * @param {Target | null} target
   * @param {Element | null} element What stands for it.
   */
  focus(target, element) {
    const { duals, offers, table, inequality } = this.open;
    if (target?.kind === "vertex" && !inequality?.element.contains(element)) inequality?.turnTo(target.index);
    const [term, lit] = [inequality?.light(element) ?? null, related(this.run.scene, target)];
    for (const stage of this.stages) stage.focus(target);
    duals?.focus(target, lit.constraint, term);
    offers?.focus(target, lit.vertex, term);
    table?.light(lit.edge);
  }

  /**
   * The run that an element belongs to, as it stands.
   * @param {Element} element
   */
  momentAt(element) {
    return this.open.pair?.sides.find((side) => side.element.contains(element))?.stage.moment;
  }
}
