// What if: the algorithm as published and the changed run, side by side and in step.

/** @import { Plotly } from "../graph/plotly.js" */
/** @import { Run, WhatIf } from "../shared/types.js" */
import { fill, h } from "../shared/dom.js";
import { keepRoom } from "../shared/ruler.js";
import { sentence, unbroken } from "../shared/words.js";
import { lineNumber } from "./figure2.js";
import { Moment } from "./moment.js";
import { StageWithRows } from "./stage_with_rows.js";

export class Pair {
  #moved = [true, true];
  /** Whether each sentence has its line's number. */
  formulas = false;

  /**
   * @param {Plotly} plotly
   * @param {Run} own
   * @param {Run} published
   * @param {WhatIf} whatIf
   * @param {AbortSignal} signal
   */
  constructor(plotly, own, published, whatIf, signal) {
    this.whatIf = whatIf;
    this.sides = [own, published].map((run) => {
      const stage = new StageWithRows(plotly, run, signal);
      const words = h("div", "said");
      const title = h("h2", "", run === own ? whatIf.title : whatIf.beside);
      return { run, stage, words, element: h("section", "side", title, words, stage.frame) };
    });
    const said = [own, published].flatMap(({ scene, steps }) =>
      steps.map((step) => ["2a ", ...sentence(scene, step, true)]),
    );
    const peers = this.sides.map(({ stage }) => stage.duals);
    for (const { run, stage, words } of this.sides) {
      keepRoom(words, said);
      Object.assign(stage.duals, { peers, marked: run === own });
    }
    this.element = h("div", "pair-of-runs", this.sides[1].element, this.sides[0].element);
  }

  /** @param {number} frame */
  show(frame) {
    const { frames, parting } = this.whatIf;
    this.#moved = frames[frame].map((step, side) => step !== frames[frame - 1]?.[side]);
    this.sides.forEach(({ run, stage, words }, side) => {
      const moment = new Moment(run, frames[frame][side]);
      const { vertex } = moment.step;
      stage.show(moment);
      stage.spotlight(frame === parting && vertex !== null ? [{ kind: "vertex", index: vertex }] : []);
      const waits = !run.reset && moment.step.event === "fulfil" && moment.unfulfilled.size > 0;
      const still = waits ? "No reset: the old offers stay." : "This run has nothing to do in this step.";
      fill(
        words,
        this.#moved[side]
          ? h(
              "p",
              "",
              this.formulas && [lineNumber(moment.step.event, side === 0), " "],
              sentence(run.scene, moment.step, true),
            )
          : h("p", "muted", still),
      );
    });
  }

  /** @param {number} progress */
  paint(progress) {
    this.sides.forEach(({ stage }, side) => void stage.paint(this.#moved[side] ? progress : 1));
  }

  /**
   * The step that a frame brings: the changed run's, unless that one waits.
   * @param {number} frame
   */
  stepOf(frame) {
    const { frames } = this.whatIf;
    const side = frames[frame][0] === frames[frame - 1]?.[0] ? 1 : 0;
    return this.sides[side].run.steps[frames[frame][side]];
  }
}

/**
 * How the two runs stand. The costs are kept for the end, and so is the parting, unless a number is being tried.
 * @param {WhatIf} whatIf
 * @param {number} frame
 */
export function standing({ frames, parting, how, verdict, edited }, frame) {
  if (frame === frames.length - 1) return unbroken(verdict);
  return edited || (parting !== null && frame >= parting)
    ? unbroken(how)
    : "So far both runs buy the same vertices.";
}

/** @param {WhatIf} whatIf What marks a page as one. */
export const banner = ({ title }) => `What if: ${title.replace("W", "w")}`;
