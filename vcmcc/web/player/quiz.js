// Predict mode's record: which questions are behind the learner, and how many they got at the first try.

/** @import { Run } from "../shared/types.js" */
import { firstTries } from "../work/progress.js";

export class Quiz {
  #questions;
  #tries;

  /**
   * @param {Run} run
   * @param {number} step The step on show; only later ones are asked about.
   */
  constructor(run, step) {
    this.#questions = run.questions;
    this.#tries = firstTries(run);
    this.waiting = run.questions.filter((question) => question.step > step);
    this.last = run.steps.length - 1;
    /** The furthest step shown so far. */
    this.seen = step;
  }

  /** The furthest step that may be shown before the next question is answered. */
  get frontier() {
    return this.waiting.length ? this.waiting[0].step - 1 : this.last;
  }

  /** @param {boolean} atFirstTry It counts only if the question had not been tried before. */
  record(atFirstTry) {
    this.#tries.note(this.#questions.indexOf(this.waiting[0]), atFirstTry);
    this.waiting.shift();
  }

  get asked() {
    return Object.keys(this.#tries.all()).length;
  }

  get right() {
    return Object.values(this.#tries.all()).filter(Boolean).length;
  }

  get score() {
    return `${this.right} of ${this.asked} right at the first try`;
  }

  /** @param {boolean} finished */
  progress(finished) {
    if (!this.asked) return "Predict mode: press Next, and answer before each step is shown.";
    return `${finished ? "Your score" : "So far"}: ${this.score}.`;
  }
}
