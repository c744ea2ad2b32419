// The graph at one step of a run, with its constraints beneath. The player and the lesson both show this.

/** @import { Plotly } from "../graph/plotly.js" */
/** @import { Run } from "../shared/types.js" */
import { photograph } from "../graph/camera.js";
import { Graph } from "../graph/graph.js";
import { h } from "../shared/dom.js";
import { listed, shorten } from "../shared/words.js";
import { Chips } from "./chips.js";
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
    this.graph = new Graph(plotly, run.scene, signal);
    this.chips = new Chips(run.scene);
    this.element = h("div", "stage", this.graph.element, this.chips.element, this.#refunds.element);
    this.graph.onLayout = () => {
      this.#refunds.show(this.moment, this.graph, this.chips.chips);
      this.#refunds.paint(this.#progress);
    };
  }

  /**
   * @param {Moment} moment
   * @param {number} [duration] Of the animation that follows, if any.
   */
  show(moment, duration = 0) {
    this.moment = moment;
    const { step, run } = moment;
    const { constraints } = run.scene;
    this.graph.mark({
      bought: moment.cover,
      tight: step.event === "raise" ? step.ties : [],
      covered: step.covered,
      left: [...constraints.keys()].filter((index) => !moment.unfulfilled.has(index)),
    });
    const counts = constraints.map(({ k }, index) => k - step.residual[index]);
    this.chips.show(
      counts,
      (index) => moment.unfulfilled.has(index),
      step.fulfilled,
      step.event === "fulfil" ? duration : 0,
    );
    this.#refunds.show(moment, this.graph, this.chips.chips);
  }

  /** @param {number} progress From the step before (0) to this one (1). */
  paint(progress) {
    this.#progress = progress;
    this.element.classList.toggle("moving", progress < 1);
    this.graph.fillRings((vertex) => this.moment.segments(vertex, progress));
    this.#refunds.paint(progress);
  }

  /** @param {"svg" | "png"} kind */
  photograph(kind) {
    const { run, step, index, cover } = this.moment;
    const members = listed(
      cover.map((vertex) => shorten(run.scene.vertices[vertex].id, 10)),
      5,
    );
    const caption = `Step ${index}, ${step.event}: cover {${members}}, cost ${step.cost}, lower bound ${step.bound}`;
    const layers = this.element.querySelectorAll(".main-svg:first-child, .overlay, .refunds");
    return photograph(this.graph.element, /** @type {SVGSVGElement[]} */ ([...layers]), caption, kind);
  }
}
