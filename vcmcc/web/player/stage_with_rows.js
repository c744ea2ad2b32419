// The drawing with the constraints' rows beneath it, for the lesson and for each of two runs.

/** @import { Plotly } from "../graph/plotly.js" */
/** @import { Run, Target } from "../shared/types.js" */
/** @import { Moment } from "./moment.js" */
import { related, spotlit } from "../graph/graph.js";
import { h } from "../shared/dom.js";
import { Duals } from "./duals.js";
import { Stage } from "./stage.js";

export class StageWithRows extends Stage {
  /**
   * @param {Plotly} plotly
   * @param {Run} run
   * @param {AbortSignal} signal
   */
  constructor(plotly, run, signal) {
    super(plotly, run, signal);
    this.duals = new Duals(run, signal);
    this.frame = h("div", "with-rows", this.element, this.duals.element);
  }

  /** @param {Moment} moment */
  show(moment) {
    super.show(moment);
    this.duals.show(moment);
  }

  /** @param {number} progress */
  paint(progress) {
    super.paint(progress);
    this.duals.paint(progress);
  }

  /** @param {Target[]} targets */
  spotlight(targets) {
    super.spotlight(targets);
    this.duals.spotlight(spotlit(this.graph.scene, targets).constraint);
  }

  /** @param {Target | null} target */
  focus(target) {
    super.focus(target);
    this.duals.focus(target, related(this.graph.scene, target).constraint);
  }
}
