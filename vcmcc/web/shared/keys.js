// The keys of a keyboard or a clicker, where they do not belong to something on the page.

import { isTyping } from "./dom.js";

/** @typedef {Record<string, () => unknown>} Keys */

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
  const key = event.shiftKey && Object.hasOwn(keys, `Shift+${event.key}`) ? `Shift+${event.key}` : event.key;
  if (!Object.hasOwn(keys, key) || event.ctrlKey || event.metaKey || event.altKey || event.defaultPrevented)
    return;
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
