// The sentence above the picture. With the formulas on, its line of Figure 2 leads it, and opens the whole figure.

/** @import { Child } from "../shared/dom.js" */
/** @import { Run, Step } from "../shared/types.js" */
import { fill, h, set } from "../shared/dom.js";
import { menu } from "../shared/menu.js";
import { keepRoom } from "../shared/ruler.js";
import { sentence } from "../shared/words.js";
import { Figure2, lead } from "./figure2.js";
import { standing } from "./pair.js";
import { tieButtons } from "./ties.js";

/** @typedef {{ paired: boolean, brief: boolean, formulas: boolean, onTie?: Parameters<typeof tieButtons>[2] }} Manner */

/** @type {(run: Run, place: number, manner: Manner) => Step} */
const stepAt = ({ steps, whatIf }, place, { paired }) =>
  steps[paired && whatIf ? whatIf.frames[place][0] : place];

export class Caption {
  element = h("div", { class: "narration", role: "status", tabindex: 0, "data-testid": "narration" });
  #figure = new Figure2();
  #menu = menu("", () => [h("h2", "", "Figure 2 of the paper"), this.#figure.element], {
    class: "line-number plain",
    title: "Show the whole algorithm",
  });
  #badge = /** @type {HTMLElement} */ (this.#menu.firstElementChild);
  /** It goes beside `element`, where it outlasts each sentence. */
  popover = set(/** @type {HTMLElement} */ (this.#menu.lastElementChild), { class: "menu steps-on" });

  /** @type {(run: Run, place: number, manner: Manner) => Child[]} The words at a place on the timeline. */
  #wordsAt(run, place, manner) {
    const { paired, brief, formulas, onTie } = manner;
    const step = stepAt(run, place, manner);
    const words =
      paired && run.whatIf
        ? [standing(run.whatIf, place)]
        : [formulas && lead(step.event, run, this.#badge), ...sentence(run.scene, step, brief)];
    return onTie ? [...words, ...tieButtons(run.scene, step, onTie)] : words;
  }

  /** @type {(run: Run, manner: Manner, asking: boolean) => void} */
  keepRoom(run, manner, asking) {
    const places = (manner.paired && run.whatIf?.frames) || run.steps;
    const prompts = asking ? run.questions.map(({ prompt }) => `Predict. ${prompt}`) : [];
    keepRoom(this.element, [...places.map((_, place) => this.#wordsAt(run, place, manner)), ...prompts]);
  }

  /** @type {(run: Run, place: number, manner: Manner, prompt?: string) => void} A question's prompt takes the sentence's place. */
  show(run, place, manner, prompt) {
    this.#figure.show(stepAt(run, place, manner).event, run);
    const focused = document.activeElement === this.#badge;
    const words = prompt ? [h("b", "title", "Predict."), " ", prompt] : this.#wordsAt(run, place, manner);
    fill(this.element, h("p", "", words));
    if (focused) this.#badge.focus();
  }
}
