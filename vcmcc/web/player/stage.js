// The graph at one step of a run. The player and the lesson both show this.

/** @import { Plotly } from "../graph/plotly.js" */
/** @import { Run, Target } from "../shared/types.js" */
import { Graph } from "../graph/graph.js";
import { fill, h } from "../shared/dom.js";
import { Moment } from "./moment.js";
import { PriceSum } from "./price_sum.js";
import { Refunds } from "./refunds.js";

export class Stage {
  #refunds = new Refunds();
  #sum = new PriceSum();
  #progress = 1;
  #priced = false;

  /**
   * @param {Plotly} plotly
   * @param {Run} run
   * @param {AbortSignal} signal
   */
  constructor(plotly, run, signal) {
    this.moment = new Moment(run, 0);
    const slacks = run.rows.flatMap(([, , slack]) => slack ?? []);
    this.graph = new Graph(plotly, run.scene, signal, slacks);
    this.element = h("div", "stage", this.graph.element, this.#sum.element, this.#refunds.element);
    this.graph.onLayout = () => {
      this.#refunds.show(this.moment, this.graph);
      this.#refunds.paint(this.#progress);
    };
    this.prices = false;
  }

  /** @param {boolean} wanted With the cap off the edges show their prices anyway; where it cuts they have none. */
  set prices(wanted) {
    const { prices, cap } = this.moment.run;
    const on = Boolean(prices) && (wanted || !cap);
    if (on === this.#priced) return;
    this.#priced = on;
    this.element.classList.toggle("priced", on);
    fill(this.#sum.element);
    this.graph.keepRoomForPrices(on ? prices?.amounts.map(([, text]) => text) : undefined);
  }

  /** @param {Moment} moment */
  show(moment) {
    this.moment = moment;
    const { step } = moment;
    this.graph.mark({
      bought: moment.cover,
      tight: step.event === "raise" ? step.ties : [],
      covered: step.covered,
    });
    this.#sumFor(step.subject);
    this.#refunds.show(moment, this.graph);
    this.#refunds.paint(this.#progress);
  }

  /** @param {number} vertex */
  #sumFor(vertex) {
    if (this.#priced) this.#sum.show(this.moment, vertex);
  }

  /** @param {Target | null} target */
  focus(target) {
    this.graph.focus(target);
    if (target?.kind !== "vertex") return;
    this.#sumFor(target.index);
    this.#sum.paint(this.#progress);
  }

  /** @param {Target[]} targets They light up, as the answer to a question. */
  spotlight(targets) {
    this.graph.spotlight(targets);
  }

  /** @param {number} progress From the step before (0) to this one (1). */
  paint(progress) {
    this.#progress = progress;
    this.element.classList.toggle("moving", progress < 1);
    const { moment } = this;
    this.graph.fillRings((vertex) => moment.segments(vertex, progress));
    const numbers = moment.at(progress);
    this.graph.showSlacks(numbers.slack);
    // The last step shows the duals at their peak, which the resets' prices of 0 would contradict.
    const isOver = moment.step.event === "done" && moment.run.reset;
    if (this.#priced) this.graph.showPrices(isOver ? () => "" : numbers.price);
    this.#sum.paint(progress);
    this.#refunds.paint(progress);
  }
}
