// The controls along the bottom, the timeline, and their keys. None of them ever changes size or place.

/** @import { Run, Step } from "../shared/types.js" */
import { button, fill, h, isTyping, set } from "../shared/dom.js";
import { shorten } from "../shared/words.js";

/** @typedef {{ next: () => void, back: () => void, seek: (step: number) => void, toggle: () => void }} Actions */

const SPEEDS = [1, 2, 4, 0.5];
const SYMBOLS = { start: "○", raise: "↑", select: "+", fulfil: "✓", reset: "↺", done: "●" };

export class Transport {
  speed = 1;
  #timeline = h("div", {
    class: "timeline",
    role: "slider",
    tabindex: 0,
    "aria-label": "Timeline",
    "aria-valuemin": 0,
  });
  #counter = h("span", "counter");
  /** @type {HTMLElement[]} */
  #ticks = [];

  /**
   * @param {HTMLElement} root What goes full screen.
   * @param {Actions} actions
   * @param {AbortSignal} signal
   */
  constructor(root, actions, signal) {
    const start = () => actions.seek(0);
    const end = () => actions.seek(Number.POSITIVE_INFINITY);
    const fullScreen = () =>
      document.fullscreenElement ? document.exitFullscreen() : root.requestFullscreen();
    const speed = button(
      "Speed 1×",
      () => {
        this.speed = SPEEDS[(SPEEDS.indexOf(this.speed) + 1) % SPEEDS.length];
        speed.textContent = `Speed ${this.speed < 1 ? "½" : this.speed}×`;
      },
      { class: "speed" },
    );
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
      this.#counter,
      speed,
      document.fullscreenEnabled && button("Full screen", fullScreen, { title: "F" }),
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

    const { next, back, toggle } = actions;
    /** @type {Record<string, () => unknown>} */
    const keys = {
      ArrowRight: next,
      ArrowDown: next,
      PageDown: next,
      ArrowLeft: back,
      ArrowUp: back,
      PageUp: back,
      Home: start,
      End: end,
      " ": toggle,
      f: fullScreen,
    };
    document.addEventListener("keydown", (event) => pressed(event, this.element.hidden ? {} : keys), {
      signal,
    });
  }

  /** @param {Run} run */
  load(run) {
    this.#ticks = run.steps.map((step, index) => {
      const label = labelOf(run, step);
      const parting = index === run.whatIf?.step;
      const title = parting ? `${label}: the two runs part here` : label;
      return h(
        "div",
        { class: `tick ${step.event}${parting ? " parting" : ""}`, title },
        h("span", "word", label),
        h(
          "span",
          "symbol",
          step.event === "select" && label.length <= 3 ? label.slice(1) : SYMBOLS[step.event],
        ),
      );
    });
    fill(this.#timeline, this.#ticks, h("div", "unknown", "?"));
    this.#counter.style.width = `${String(run.steps.length).length * 1.2 + 1.4}em`;
  }

  /**
   * @param {Run} run
   * @param {number} index
   * @param {number | null} known In predict mode, the last step that may be given away.
   */
  show(run, index, known) {
    const last = run.steps.length - 1;
    const secret = known !== null && known < last;
    for (const [step, tick] of this.#ticks.entries()) {
      tick.classList.toggle("past", step < index);
      tick.classList.toggle("now", step === index);
      set(tick, { hidden: secret && step > known });
    }
    this.#timeline.classList.toggle("secret", secret);
    const total = secret ? "?" : last;
    const valueText = `Step ${index} of ${total}: ${labelOf(run, run.steps[index])}`;
    set(this.#timeline, {
      "aria-valuenow": index,
      "aria-valuemax": secret ? known : last,
      "aria-valuetext": valueText,
    });
    this.#counter.textContent = `${index} / ${total}`;
  }
}

/**
 * @param {KeyboardEvent} event
 * @param {Record<string, () => unknown>} keys
 */
function pressed(event, keys) {
  const { key, target } = event;
  if (!Object.hasOwn(keys, key) || event.ctrlKey || event.metaKey || event.altKey || event.defaultPrevented)
    return;
  const element = target instanceof Element ? target : document.body;
  // A clicker's page keys work even from the answer field.
  if (isTyping(event) && !(key.startsWith("Page") && element.closest(".question"))) return;
  if (key === " " && element.matches("button, input, summary")) return;
  const scrolls =
    key.endsWith("Up") || key.endsWith("Down")
      ? element.scrollHeight > element.clientHeight + 1
      : element.scrollWidth > element.clientWidth + 1;
  if (key.startsWith("Arrow") && scrolls && element.matches(".vc [role=group]")) return;
  event.preventDefault();
  keys[key]();
}

/**
 * @param {Run} run
 * @param {Step} step
 */
function labelOf({ scene }, { event, vertex, fulfilled }) {
  if (event === "select") return `+${shorten(scene.vertices[vertex ?? 0].id, 7)}`;
  if (event !== "fulfil") return event;
  return fulfilled.length === 1
    ? `${shorten(scene.constraints[fulfilled[0]].id, 5)} ✓`
    : `✓ ×${fulfilled.length}`;
}
