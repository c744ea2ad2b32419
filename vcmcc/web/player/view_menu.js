// The View control: the way to look at a run, the switches, and the speed.

import { h, segmented, set } from "../shared/dom.js";
import { menu } from "../shared/menu.js";

export const VIEWS = { pair: "Both runs", drawing: "Drawing", table: "Table", numbers: "Numbers" };
const SPEEDS = { 0.5: "½×", "1.0": "1×", "2.0": "2×", "4.0": "4×" };

/** @typedef {{ formulas: boolean, bars: boolean, prices: boolean }} Switches */

export class ViewMenu {
  speed = 1;
  #close = () => {};

  /**
   * @param {(view: string) => void} onView
   * @param {(name: keyof Switches) => void} onSwitch
   */
  constructor(onView, onSwitch) {
    this.views = segmented("Show the run as", VIEWS, (view) => {
      this.#close();
      onView(view);
    });
    const speeds = segmented("Speed", SPEEDS, (speed) => {
      this.speed = Number(speed);
    });
    speeds.mark("1.0");
    /** @type {(name: keyof Switches, title: string, key: string, note: string) => HTMLElement} */
    const toggle = (name, title, key, note) =>
      h(
        "label",
        "check",
        h("input", { type: "checkbox", name, "aria-label": title, onchange: () => onSwitch(name) }),
        h("span", "", h("b", "", title), h("span", "muted", note)),
        h("kbd", "", key),
      );
    this.switches = h(
      "div",
      "switches",
      toggle("formulas", "Formulas", "M", "The paper's lines, sets and inequality"),
      toggle("bars", "Bars", "O", "Each vertex's offers, inside its cost"),
      toggle("prices", "Prices", "P", "What each edge pays to its vertices"),
    );
    this.element = menu("View", (close) => {
      this.#close = close;
      return [this.views.element, this.switches, h("div", "speed", h("b", "", "Speed"), speeds.element)];
    });
    set(/** @type {Element} */ (this.element.lastElementChild), { class: "menu view-menu steps-on" });
  }

  /**
   * @param {Switches} switches
   * @param {Switches} offered Those that would change what is on show.
   */
  mark(switches, offered) {
    for (const box of this.switches.querySelectorAll("input")) {
      const name = /** @type {keyof Switches} */ (box.name);
      box.checked = switches[name];
      box.closest("label")?.toggleAttribute("hidden", !offered[name]);
    }
  }
}
