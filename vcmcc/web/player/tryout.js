// What if this cost were 5? A small field beside a cost or a k, in which it is typed or nudged.

/** @import { Target } from "../shared/types.js" */
import { messageOf } from "../shared/api.js";
import { button, fill, h } from "../shared/dom.js";
import { targetOf } from "../shared/words.js";
import { nudged } from "./counting.js";

/**
 * The vertex or the constraint whose number an element shows, if it shows one.
 * @param {EventTarget | null} element
 * @returns {Target | null}
 */
export function numberAt(element) {
  const shown = element instanceof Element ? element.closest("[data-number], .vertex, .costs .row") : null;
  const own = shown?.getAttribute("data-of");
  return own ? { kind: "vertex", index: Number(own) } : targetOf(shown);
}

/**
 * @param {HTMLElement} root
 * @param {DOMRect} anchor
 * @param {object} number
 * @param {string} number.label
 * @param {string} number.note
 * @param {string} number.value
 * @param {(text: string) => Promise<void>} number.tryOut Fails with a message for a number that cannot be used.
 * @param {() => void} number.onCancel Everything is to be as it was.
 * @param {() => void} number.onAccept
 */
export function tryout(root, anchor, { label, note, value, tryOut, onCancel, onAccept }) {
  const input = h("input", { value, "aria-label": label, autocomplete: "off", maxlength: 40, oninput: send });
  const hint = h("p", { class: "muted", role: "status" }, note);
  /** @type {HTMLElement} */
  const panel = h(
    "div",
    {
      class: "menu tryout",
      popover: "auto",
      role: "dialog",
      "aria-label": "What if",
      onkeydown: pressed,
      onbeforetoggle: closing,
    },
    h("b", "", label),
    h(
      "div",
      "",
      button("−", () => nudge(-1), { "aria-label": "One less" }),
      input,
      button("+", () => nudge(1), { "aria-label": "One more" }),
    ),
    hint,
  );
  let latest = Promise.resolve(true);
  let [tried, cancelled] = [false, false];

  function send() {
    const text = input.value.trim();
    if (!text) return;
    tried = true;
    latest = tryOut(text).then(
      () => Boolean(fill(hint, note)),
      (error) => !fill(hint, h("span", "problem", messageOf(error))),
    );
  }

  /** @param {number} by */
  function nudge(by) {
    input.value = nudged(input.value, by);
    input.focus();
    input.select();
    send();
  }

  /** @param {KeyboardEvent} event */
  async function pressed(event) {
    const by = { ArrowUp: 1, ArrowDown: -1 }[event.key];
    // A clicker's key goes on to the player.
    if (event.key.startsWith("Page")) return panel.hidePopover();
    if (!(by || event.key === "Escape" || (event.key === "Enter" && event.target === input))) return;
    event.preventDefault();
    if (by) return nudge(by);
    cancelled = event.key === "Escape";
    if ((cancelled || (await latest)) && panel.isConnected) panel.hidePopover();
  }

  /** @param {ToggleEvent} event */
  function closing({ newState }) {
    if (newState !== "closed") return;
    setTimeout(() => panel.remove());
    root.classList.remove("trying");
    if (cancelled && tried) onCancel();
    else if (input.value.trim() !== value) onAccept();
  }

  root.appendChild(panel).showPopover();
  root.classList.add("trying");
  const { offsetWidth: width, offsetHeight: height } = panel;
  // A vertex's name may stand under it, and a phone's keyboard takes the lower half of the screen.
  const below = anchor.bottom + 1.8 * Number.parseFloat(getComputedStyle(panel).fontSize);
  const fitsAbove = anchor.top > height + 12;
  const fitsBelow = below + 1.5 * height < (innerWidth < 600 ? innerHeight / 2 : innerHeight);
  const top =
    fitsAbove && !fitsBelow ? { bottom: `${innerHeight - anchor.top + 6}px` } : { top: `${below}px` };
  Object.assign(panel.style, {
    left: `${Math.max(Math.min(anchor.x + (anchor.width - width) / 2, innerWidth - width - 8), 8)}px`,
    ...top,
  });
  input.select();
  input.focus();
}
