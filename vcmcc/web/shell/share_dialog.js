// The Share dialog: choose what, then get it.

/** @import { Child } from "../shared/dom.js" */
import { messageOf } from "../shared/api.js";
import { button, fill, h } from "../shared/dom.js";

/**
 * @typedef {object} Thing What can be had.
 * @property {Child | Child[]} note
 * @property {HTMLElement} [field] It stands beside the button.
 * @property {Record<string, Way>} ways By format.
 * @property {Promise<unknown>} [ready] If it fails, the thing cannot be had.
 */
/** @typedef {[action: string, make: () => unknown]} Way If `make` gives words, the dialog stays and its button says them. */

/**
 * @param {HTMLElement} root
 * @param {Record<string, Thing | false | undefined>} things By title.
 * @param {string} [first] The one to begin with, if it is there.
 */
export function showShare(root, things, first = "") {
  const titles = Object.keys(things).filter((title) => things[title]);
  const radios = titles.map((value) =>
    h("input", { type: "radio", name: "what", value, onchange: () => choose(value) }),
  );
  const [note, problem, get] = [
    h("div", "note"),
    h("p", { class: "problem", role: "alert" }),
    h("div", "get"),
  ];
  const format = h("select", { "aria-label": "Format", onchange: relabel });
  const action = h("button", { class: "primary", autofocus: true });
  /** @type {HTMLDialogElement} */
  const dialog = h(
    "dialog",
    { class: "share", "aria-label": "Share", onclose: () => dialog.remove(), closedby: "any" },
    h(
      "div",
      "top",
      h("h2", "", "Share"),
      button("×", () => dialog.close(), { class: "quiet", "aria-label": "Close" }),
    ),
    h(
      "form",
      { onsubmit: submitted },
      h(
        "div",
        { role: "radiogroup", "aria-label": "What to share" },
        radios.map((radio) => h("label", "check", radio, radio.value)),
      ),
      note,
      problem,
      get,
    ),
  );
  /** @type {Thing} */
  let chosen;
  choose(titles.includes(first) ? first : titles[0]);
  root.appendChild(dialog).showModal();
  // After a mouse click Space must reach the page, not open this dialog again.
  dialog.addEventListener("close", () => document.activeElement?.matches(":focus-visible") || root.focus());

  /** @param {string} title */
  function choose(title) {
    const thing = /** @type {Thing} */ (things[title]);
    const formats = Object.keys(thing.ways).map((label) => h("option", {}, label));
    chosen = thing;
    radios[titles.indexOf(title)].checked = true;
    fill(note, thing.note);
    fill(problem);
    fill(format, formats);
    fill(get, thing.field, formats.length > 1 && format, action);
    relabel();
    const instead = button("Take the file instead", () => choose("The instance"), { class: "link" });
    thing.ready?.catch((error) => thing === chosen && fill(problem, messageOf(error), " ", instead));
  }

  function relabel() {
    [action.textContent] = chosen.ways[format.value];
  }

  /** @param {SubmitEvent} event */
  async function submitted(event) {
    event.preventDefault();
    try {
      Object.assign(action, { disabled: true, textContent: "Making it…" });
      const words = await chosen.ways[format.value][1]();
      if (typeof words === "string") action.textContent = words;
      else dialog.close();
    } catch (error) {
      fill(problem, messageOf(error));
      relabel();
    }
    action.disabled = false;
  }
}

/** @param {string} [name] */
export function fileStem(name = "") {
  const words = name.replace(/[^\p{L}\p{N}]+/gu, "_").replace(/^_|_$/g, "");
  return words.toLowerCase().slice(0, 60) || "instance";
}
