// The constraints in a row: those in K on the left, the fulfilled ones on the right.

/** @import { Scene } from "../shared/types.js" */
import { h } from "../shared/dom.js";
import { calm } from "../shared/motion.js";
import { colour, shorten, standsFor } from "../shared/words.js";

export class Chips {
  /** @type {Animation[]} */
  #slides = [];
  #scrolled = false;
  #waiting = h("div", "group");
  #done = h("div", "group done");

  /**
   * @param {Scene} scene
   * @param {string} [label] What to call the unfulfilled ones.
   */
  constructor(scene, label = "Unfulfilled, K") {
    this.scene = scene;
    this.labels = [h("span", "label", label), h("span", "label", "Fulfilled"), h("span", "label", "– none")];
    this.chips = scene.constraints.map(({ id }, index) =>
      h(
        "span",
        {
          class: "chip",
          style: `--colour:${colour(index, scene.constraints.length)}`,
          ...standsFor({ kind: "constraint", index }),
        },
        h("bdi", "name", shorten(id, scene.constraints.length > 2 ? 10 : 18)),
        h("span", { class: "pips", "aria-hidden": true }),
        h("span"),
      ),
    );
    this.element = h(
      "div",
      { class: "chips", tabindex: 0, role: "group", "aria-label": "Covered edges of each constraint" },
      this.#waiting,
      this.#done,
    );
  }

  /**
   * @param {number[]} counts Covered edges by constraint.
   * @param {(constraint: number) => boolean} isWaiting
   * @param {number[]} [leaving] These have just been fulfilled, and come first among the fulfilled.
   * @param {number} [duration] How long they take to slide across.
   */
  show(counts, isWaiting, leaving = [], duration = 0) {
    const { constraints } = this.scene;
    for (const slide of this.#slides) slide.cancel();
    const sliding = duration && !calm() ? leaving.slice(0, 12).map((index) => this.chips[index]) : [];
    const from = sliding.map((chip) => chip.offsetLeft);
    const crowded = constraints.length > 4;
    const of = crowded ? "/" : " of ";
    const roomy = constraints.length <= 3 && constraints.every(({ k }) => k <= 6);
    for (const [index, { k }] of constraints.entries()) {
      const [, pips, text] = this.chips[index].children;
      const have = Math.min(counts[index], k);
      const words = `${counts[index]}${counts[index] > k ? ", needs " : of}${k}${isWaiting(index) || crowded ? "" : " ✓"}`;
      if (text.textContent === words) continue;
      text.textContent = words;
      pips.textContent = roomy ? "●".repeat(have) + "○".repeat(k - have) : "";
    }
    const all = [...constraints.keys()];
    const done = [...leaving, ...all.filter((index) => !isWaiting(index) && !leaving.includes(index))];
    const waiting = all.filter(isWaiting).map((index) => this.chips[index]);
    arrange(this.#waiting, [this.labels[0], ...(waiting.length ? waiting : [this.labels[2]])]);
    arrange(this.#done, done.length ? [this.labels[1], ...done.map((index) => this.chips[index])] : []);
    const newest = this.chips[leaving[0]];
    const reach = newest ? newest.offsetLeft + newest.offsetWidth + 8 - this.element.clientWidth : 0;
    // Setting it forces a layout, which most steps can do without.
    if (reach > 0 || this.#scrolled) this.element.scrollLeft = reach;
    this.#scrolled = reach > 0;
    this.#slides = sliding.map((chip, place) => {
      const transform = [`translateX(${from[place] - chip.offsetLeft}px)`, "none"];
      return chip.animate({ transform }, { duration, easing: "ease-in-out" });
    });
  }
}

/**
 * Give a group these children, moving only those that are out of place.
 * @param {HTMLElement} group
 * @param {HTMLElement[]} children
 */
function arrange(group, children) {
  const wanted = new Set(/** @type {Element[]} */ (children));
  for (const child of [...group.children]) if (!wanted.has(child)) child.remove();
  let next = group.firstElementChild;
  for (const child of children) {
    if (child === next) next = child.nextElementSibling;
    else group.insertBefore(child, next);
  }
}
