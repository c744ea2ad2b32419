// The line that marks a run as a what-if, with the buttons that belong to it.

/** @import { WhatIf } from "../shared/types.js" */
import { button, h } from "../shared/dom.js";
import { banner } from "./pair.js";
import { VIEWS } from "./view_menu.js";

export class WhatIfBanner {
  #words = h("mark");
  /** For the owner's buttons. */
  actions = h("span", "choices");

  /** @param {(view: string) => void} onView While presenting, this is the only way to and from Both runs. */
  constructor(onView) {
    /** @type {HTMLButtonElement} */
    this.otherView = button("", () => onView(this.otherView.value), { class: "other-view" });
    const parts = [this.#words, this.otherView, this.actions];
    this.element = h("div", { class: "what-if", "data-testid": "what-if" }, parts);
  }

  /** @type {(whatIf: WhatIf | null, view: string, canPair: boolean) => void} */
  show(whatIf, view, canPair) {
    const other = view === "pair" ? "drawing" : "pair";
    this.element.hidden = !whatIf;
    this.#words.textContent = whatIf ? banner(whatIf) : "";
    Object.assign(this.otherView, { hidden: !canPair, value: other, textContent: VIEWS[other] });
  }
}
