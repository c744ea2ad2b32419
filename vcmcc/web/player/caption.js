// The sentence above the picture. With the formulas on, its line of Figure 2 leads it, and opens the whole figure.

/** @import { Child } from "../shared/dom.js" */
/** @import { Run, Step } from "../shared/types.js" */
import { fill, h, set } from "../shared/dom.js";
import { menu } from "../shared/menu.js";
import { sentence } from "../shared/words.js";
import { Figure2, lead } from "./figure2.js";

/**
 * Keep room in an element for the longest of the texts that it will hold, so that nothing around it moves.
 * @param {HTMLElement} element
 * @param {(Child | Child[])[]} texts
 */
export function keepRoom(element, texts) {
  const written = texts.map((text) => h("p", "", text).textContent ?? "");
  set(element, { "data-longest": written.reduce((a, b) => (b.length > a.length ? b : a), "") });
}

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

  /**
   * A step's words.
   * @param {Run} run
   * @param {Step} step
   * @param {{ brief: boolean, formulas: boolean }} manner
   * @returns {Child[]}
   */
  wordsOf(run, step, { brief, formulas }) {
    return [formulas && lead(step.event, run, this.#badge), ...sentence(run.scene, step, brief)];
  }

  /**
   * @param {Run} run
   * @param {Step} step
   * @param {() => Child[]} words
   */
  show(run, step, words) {
    this.#figure.show(step.event, run);
    const focused = document.activeElement === this.#badge;
    fill(this.element, h("p", "", words()));
    if (focused) this.#badge.focus();
  }
}
