// What the pointer and the focus do in the player, beyond hovering.

/** @import { Target } from "../shared/types.js" */
import { targetOf } from "../shared/words.js";
import { numberAt } from "./tryout.js";

/** A click on these must not take the focus, or Space would press them again instead of playing. */
const KEYLESS =
  ".transport, .segmented button, .tie, .zoomer, .actions > button, .what-if button, .axis, .row, .plain";

/**
 * @param {HTMLElement} root
 * @param {(target: Target, anchor: DOMRect) => void} onNumber A cost or a k was clicked, or Enter pressed on its row.
 * @param {(target: Target | null, row: Element | null) => void} onFocus
 */
export function watchPointing(root, onNumber, onFocus) {
  /** @param {EventTarget | null} element */
  function choose(element) {
    const target = numberAt(element);
    if (target && element instanceof Element)
      onNumber(target, (element.closest(".vertex") ?? element).getBoundingClientRect());
  }
  /** @param {Event} event */
  const rowOf = ({ target }) => (target instanceof Element && target.matches(".row") ? target : null);
  // So that a click on the drawing leaves the focus here, not on Streamlit's frame.
  root.tabIndex = -1;
  root.addEventListener("mousedown", (event) => {
    if (!(event.target instanceof Element && event.target.closest(KEYLESS))) return;
    event.preventDefault();
    root.focus({ preventScroll: true });
  });
  root.addEventListener("click", ({ target }) => choose(target));
  root.addEventListener("keydown", (event) => {
    const row = rowOf(event);
    if (event.key !== "Enter" || !row) return;
    event.preventDefault();
    choose(row.querySelector(".dots") ?? row);
  });
  root.addEventListener("focusin", (event) => rowOf(event) && onFocus(targetOf(event.target), rowOf(event)));
  root.addEventListener("focusout", () => onFocus(null, null));
}
