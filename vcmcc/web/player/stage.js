// The graph at one step of a run. The player and the lesson both show this.

/** @import { Plotly } from "../graph/plotly.js" */
/** @import { Run, Target } from "../shared/types.js" */
import { Graph } from "../graph/graph.js";
import { h } from "../shared/dom.js";
import { Moment } from "./moment.js";
import { Refunds } from "./refunds.js";

export class Stage {
  #refunds = new Refunds();
  #progress = 1;

  /**
   * @param {Plotly} plotly
   * @param {Run} run
   * @param {AbortSignal} signal
   */
  constructor(plotly, run, signal) {
    this.moment = new Moment(run, 0);
    const slacks = run.rows.flatMap(([, , slack]) => slack ?? []);
    this.graph = new Graph(plotly, run.scene, signal, slacks);
    this.element = h("div", "stage", this.graph.element, this.#refunds.element);
    this.graph.onLayout = () => {
      this.#refunds.show(this.moment, this.graph);
      this.#refunds.paint(this.#progress);
    };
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
    this.#refunds.show(moment, this.graph);
    this.#refunds.paint(this.#progress);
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
    this.graph.showSlacks((vertex) => {
      const [from, to] = [moment.before.vertex(vertex).slack, moment.vertex(vertex).slack];
      return from && to && moment.count(from, to, progress);
    });
    this.#refunds.paint(progress);
  }
}
