// Presenting: one element fills the screen in large type, and a clicker moves through it.

import { button, h } from "./dom.js";
import { listenForKeys } from "./keys.js";

/** How long the buttons stay after the pointer last moved, in milliseconds. */
const LINGER = 2000;

export class Presenter {
  on = false;
  button = button("Present", () => this.switchTo(true), { title: "F" });
  /** Where the show has got to, such as "3 / 11". */
  counter = h("span", "place");
  #timer = 0;

  /**
   * @param {HTMLElement} root It gets the class "presenting".
   * @param {{ next: () => void, back: () => void, onChange: () => void, isReady?: () => boolean }} actions
   * @param {AbortSignal} signal
   */
  constructor(root, { next, back, onChange, isReady = () => true }, signal) {
    this.root = root;
    this.onChange = onChange;
    const leave = () => this.switchTo(false);
    this.remote = h(
      "div",
      { class: "remote", onmousedown: (event) => event.preventDefault() },
      button("‹", back, { "aria-label": "Back", title: "Back" }),
      button("›", next, { "aria-label": "Next", title: "Next" }),
      button("×", leave, { "aria-label": "Stop presenting", title: "Stop presenting (F or Esc)" }),
    );
    const toggle = () => (this.on || isReady()) && this.switchTo(!this.on);
    listenForKeys(() => ({ f: toggle, ...(this.on && { Escape: leave }) }), signal);
    document.addEventListener("fullscreenchange", () => document.fullscreenElement || leave(), { signal });
    for (const type of ["pointermove", "pointerdown"])
      root.addEventListener(type, () => this.#wake(), { signal });
    signal.addEventListener("abort", leave);
  }

  /** @param {boolean} on */
  switchTo(on) {
    if (on === this.on) return;
    this.on = on;
    this.root.classList.toggle("presenting", on);
    document.documentElement.toggleAttribute("data-vc-presenting", on);
    if (on) this.root.append(this.counter, this.remote);
    else for (const part of [this.counter, this.remote]) part.remove();
    if (document.activeElement instanceof HTMLElement) document.activeElement.blur();
    // Where full screen is forbidden, the class alone fills the window.
    if (on && document.fullscreenEnabled) document.documentElement.requestFullscreen().catch(() => {});
    if (!on && document.fullscreenElement) document.exitFullscreen().catch(() => {});
    this.onChange();
  }

  #wake() {
    if (!this.on) return;
    this.remote.classList.add("awake");
    clearTimeout(this.#timer);
    this.#timer = window.setTimeout(() => this.remote.classList.remove("awake"), LINGER);
  }
}
