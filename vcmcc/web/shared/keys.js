// The keys of a keyboard or a clicker, where they do not belong to something on the page.

import { isTyping } from "./dom.js";

/** @typedef {Record<string, () => unknown>} Keys */

// A key that confirms or cancels an input method's composition belongs to that alone. Safari marks it only by its code.
globalThis.addEventListener?.(
  "keydown",
  (event) => (event.isComposing || event.keyCode === 229) && event.stopImmediatePropagation(),
  true,
);

/** @param {KeyboardEvent} event Its key; or on a layout with other letters, the Latin one in that position. */
export function latinKey({ key, code }) {
  return /^Key/.test(code) && !/^[\p{ASCII}\p{Script=Latin}]/u.test(key) ? code.slice(3).toLowerCase() : key;
}

/**
 * @param {() => void} next
 * @param {() => void} back
 * @returns {Keys}
 */
export function clicker(next, back) {
  return { ArrowRight: next, ArrowDown: next, PageDown: next, ArrowLeft: back, ArrowUp: back, PageUp: back };
}

/**
 * @param {() => Keys} keys Those that count just now.
 * @param {AbortSignal} signal
 */
export function listenForKeys(keys, signal) {
  document.addEventListener("keydown", (event) => pressed(event, keys()), { signal });
}

/**
 * @param {KeyboardEvent} event
 * @param {Keys} keys
 */
function pressed(event, keys) {
  const { target } = event;
  const held = event.ctrlKey || event.metaKey ? "Ctrl+" : "";
  const plain = held + latinKey(event).replace(/^[A-Z]$/, (letter) => letter.toLowerCase());
  const key = event.shiftKey && Object.hasOwn(keys, `Shift+${plain}`) ? `Shift+${plain}` : plain;
  if (!Object.hasOwn(keys, key) || event.altKey || event.defaultPrevented) return;
  if (key === "Escape" && document.querySelector(".steps-on:popover-open")) return;
  const element = target instanceof Element ? target : document.body;
  // A clicker's page keys work even from an answer field or a slider.
  const passes = /^Page|^Escape/.test(key)
    ? ".question, .activity, .tryout"
    : key.length === 1
      ? "[type=range]"
      : ":not(*)";
  if (isTyping(event) && !element.closest(passes)) return;
  if (key === " " && element.matches("button, input, summary")) return;
  const scrolls =
    key.endsWith("Up") || key.endsWith("Down")
      ? element.scrollHeight > element.clientHeight + 1
      : element.scrollWidth > element.clientWidth + 1;
  if (key.startsWith("Arrow") && scrolls && element.matches(".vc [role=group]")) return;
  event.preventDefault();
  keys[key]();
}
