// The controls along the bottom, the timeline, and their keys. None of them ever changes size or place.

/** @import { Scene, Step } from "../shared/types.js" */
import { button, fill, h, set } from "../shared/dom.js";
import { clicker, listenForKeys } from "../shared/keys.js";
import { shortNames } from "../shared/names.js";
import { keepFitted, roomOf } from "../shared/ruler.js";

/** @typedef {{ next: () => void, back: () => void, seek: (step: number) => void, toggle: () => void, drag: (notches: number) => void }} Actions */

const SYMBOLS = { start: "○", raise: "↑", select: "+", fulfil: "✓", reset: "↺", done: "●" };

export class Transport {
  #timeline = h("div", {
    class: "timeline",
    role: "slider",
    tabindex: 0,
    "aria-label": "Timeline",
    "aria-valuemin": 0,
  });
  /** @type {string[]} */
  #labels = [];
  counter = h("span", "counter");
  /** @type {HTMLElement[]} */
  #ticks = [];
  /** Write on each tick as much as fits. */
  #label = () => {};

  /**
   * @param {HTMLElement} present The button for presenting.
   * @param {Actions} actions
   * @param {AbortSignal} signal
   */
  constructor(present, actions, signal) {
    const start = () => actions.seek(0);
    const end = () => actions.seek(Number.POSITIVE_INFINITY);
    this.play = button("Play", actions.toggle, { title: "Space" });
    this.element = h(
      "div",
      "transport",
      h(
        "div",
        "buttons",
        button("Start", start, { title: "Home" }),
        button("Back", actions.back, { title: "← or Page Up" }),
        this.play,
        button("Next", actions.next, { class: "primary", title: "→ or Page Down" }),
        button("End", end, { title: "End" }),
      ),
      this.#timeline,
      this.counter,
      present,
    );

    /** @param {PointerEvent} event */
    const scrub = (event) => {
      if (event.buttons !== 1) return;
      if (event.type === "pointerdown") this.#timeline.setPointerCapture(event.pointerId);
      const step = this.#ticks.findLastIndex(
        (tick) => !tick.hidden && tick.getBoundingClientRect().left <= event.clientX,
      );
      if (step !== Number(this.#timeline.ariaValueNow)) actions.seek(step);
    };
    set(this.#timeline, { onpointerdown: scrub, onpointermove: scrub });

    keepFitted(this.#timeline, () => this.#label(), signal);

    const time = { "Shift+ArrowLeft": () => actions.drag(-1), "Shift+ArrowRight": () => actions.drag(1) };
    const keys = {
      ...clicker(actions.next, actions.back),
      ...time,
      Home: start,
      End: end,
      " ": actions.toggle,
    };
    listenForKeys(() => (this.element.hidden ? {} : keys), signal);
  }

  /**
   * @param {Scene} scene
   * @param {Step[]} steps
   * @param {number | null} parting Where a what-if and the algorithm's own run part.
   */
  load(scene, steps, parting) {
    this.#labels = steps.map((step) => labelOf(scene, step, 200));
    this.#ticks = steps.map(({ event }, index) => {
      const label = this.#labels[index];
      const title = index === parting ? `${label}: the two runs part here` : label;
      return h("div", { class: `tick ${event}${index === parting ? " parting" : ""}`, title });
    });
    this.#label = () => {
      const { width, widthOf } = roomOf(this.#timeline);
      const room = width / steps.length;
      steps.forEach((step, index) => {
        const forms = [200, 12, 9, 7, 5].map((letters) => labelOf(scene, step, letters));
        const fitting = [...forms, SYMBOLS[step.event]].find((form) => 0.94 * widthOf(form) <= room - 0.1);
        fill(this.#ticks[index], fitting && h("span", "", fitting));
      });
    };
    this.#label();
    fill(this.#timeline, this.#ticks, h("div", "unknown", "?"));
    this.counter.style.width = `${String(steps.length).length * 1.2 + 1.4}em`;
  }

  /**
   * @param {number} index
   * @param {number | null} known In predict mode, the last step that may be given away.
   */
  show(index, known) {
    const last = this.#ticks.length - 1;
    const secret = known !== null && known < last;
    for (const [step, tick] of this.#ticks.entries()) {
      tick.classList.toggle("past", step < index);
      tick.classList.toggle("now", step === index);
      set(tick, { hidden: secret && step > known });
    }
    this.#timeline.classList.toggle("secret", secret);
    const total = secret ? "?" : last;
    const valueText = `Step ${index} of ${total}: ${this.#labels[index]}`;
    set(this.#timeline, {
      "aria-valuenow": index,
      "aria-valuemax": secret ? known : last,
      "aria-valuetext": valueText,
    });
    this.counter.textContent = `${index} / ${total}`;
  }
}

/**
 * @param {Scene} scene
 * @param {Step} step
 * @param {number} letters
 */
export function labelOf(scene, { event, vertex, fulfilled }, letters) {
  if (event === "select") return `+${shortNames(scene.vertices, letters)[vertex ?? 0]}`;
  if (event !== "fulfil") return event;
  return fulfilled.length === 1
    ? `${shortNames(scene.constraints, letters)[fulfilled[0]]} ✓`
    : `✓ ×${fulfilled.length}`;
}
