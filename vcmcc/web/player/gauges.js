// What the rows of the vertices and of the constraints share.

import { h } from "../shared/dom.js";
import { targetOf } from "../shared/words.js";

/**
 * Rows with one stop for Tab, between which ↑ and ↓ move.
 * @param {string} kind
 * @param {string} label
 * @param {HTMLElement[]} rows
 */
export function list(kind, label, rows) {
  /** @param {KeyboardEvent} event */
  function onkeydown(event) {
    const by = { ArrowDown: 1, ArrowUp: -1 }[event.key];
    const from = targetOf(event.target);
    if (!by || !from) return;
    event.preventDefault();
    const ahead = by > 0 ? rows.slice(from.index + 1) : rows.slice(0, from.index).reverse();
    ahead.find((row) => !row.hidden)?.focus();
  }
  for (const [index, row] of rows.entries()) row.tabIndex = index ? -1 : 0;
  return h("div", { class: `rows ${kind}`, role: "group", "aria-label": label, onkeydown }, rows);
}

/** @param {number} share */
export const percent = (share) => `${(100 * share).toFixed(2)}%`;

/**
 * Change a text without making a new node, which is what keeps counting cheap.
 * @param {HTMLElement} element
 * @param {string} text
 */
export function write(element, text) {
  const only = element.firstChild;
  if (!(only instanceof Text) || only.nextSibling) element.textContent = text;
  else if (only.data !== text) only.data = text;
}

/** @type {(rows: { row: HTMLElement }[], flag: string, chosen: number[]) => void} */
export function flag(rows, flag, chosen) {
  rows.forEach(({ row }, index) => void row.classList.toggle(flag, chosen.includes(index)));
}
