// A whole run worked by hand. Any cell may stay empty, and any tie-break is followed.

import { grade, Note, sheet } from "../paper/sheet.js";
/** @import { Plotly } from "../graph/plotly.js" */
/** @import { Child } from "../shared/dom.js" */
/** @import { AnswerKey, Row, Scene } from "../shared/types.js" */
/** @import { Table } from "../work/progress.js" */
import { describeShape } from "../player/hover.js";
import { messageOf } from "../shared/api.js";
import { button, fill, h } from "../shared/dom.js";
import { listenForKeys } from "../shared/keys.js";
import { followed } from "./chooser.js";
import { isFilled } from "./diagnosis.js";
import { isBought, judge } from "./verdict.js";

/** With more, the drawing needs half the page for its names, and the table scrolls. */
const FEW_VERTICES = 9;

/**
 * @typedef {object} Source
 * @property {Table} table
 * @property {(choices: Record<number, string>, cells: string[]) => Promise<AnswerKey>} answers
 */

/**
 * @param {Plotly} plotly
 * @param {{ scene: Scene, rows: Row[] }} shown
 * @param {Source} source
 * @param {AbortSignal} signal
 */
export function workByHand(plotly, { scene, rows }, { table, answers }, signal) {
  const { picture, buy } = followed(plotly, scene, signal);
  const verdict = h("div", { class: "said", role: "status", "data-testid": "verdict" });
  const [tables, foot, note] = [h("div", "sheet"), h("div", "", verdict), new Note()];
  const bound = h("input", { autocomplete: "off", maxlength: 200 });
  const begunOnRest = Object.keys(table.cells()).some((name) =>
    rows.some(({ key, basic }) => !basic && key === name.split(" ")[1]),
  );
  const everyRow = h("input", { type: "checkbox", checked: begunOnRest, onchange: layOut });
  /** @type {Record<string, string>} The first wrong entry in each cell. */
  const missed = {};
  /** @type {ReturnType<typeof sheet>[]} */
  const sheets = [];
  /** @type {Map<string, HTMLInputElement | HTMLSelectElement>} By cell. */
  const inputs = new Map([["bound", bound]]);

  function layOut() {
    sheets.length = 0;
    inputs.clear();
    inputs.set("bound", bound);
    say([]);
    fill(tables);
    show();
  }

  /** Show what is kept. Each purchase opens the next iteration, so the number of tables gives nothing away. */
  function show() {
    const entries = table.cells();
    const begun = Math.max(...Object.keys(entries).map((name) => Number.parseInt(name, 10) || 0), 1);
    const wanted = Math.min(begun + Number(`${begun} vertex` in entries), Math.max(scene.vertices.length, 1));
    const shown = rows.filter(({ basic }) => basic || everyRow.checked);
    while (sheets.length < wanted) {
      const slacks = sheets.length ? undefined : scene.vertices.map(({ cost }) => cost[1]);
      const added = sheet(scene, shown, sheets.length + 1, { slacks });
      for (const { name, input } of added.fields) inputs.set(name, input);
      sheets.push(added);
      tables.append(added.element);
    }
    for (const [name, input] of inputs) {
      if (input instanceof HTMLInputElement)
        input.style.minWidth = `${Math.min(entries[name]?.length ?? 0, 14) + 1}ch`;
      if (input.value === (entries[name] ?? "")) continue;
      input.value = entries[name] ?? "";
      grade(input, null);
      say([]);
    }
    for (const field of sheets.flatMap(({ fields }) => fields)) {
      const { input } = field;
      input.disabled = isBought(field, entries) && !input.value && !input.matches(":focus");
    }
    buy(sheets.map((_, place) => entries[`${place + 1} vertex`]));
  }

  /**
   * @param {Child[]} words
   * @param {HTMLElement} [input] The cell that they are about.
   */
  function say(words, input) {
    fill(verdict, words);
    if (input && input !== bound) return note.show(input, verdict);
    note.hide();
    if (verdict.parentNode !== foot) foot.append(verdict);
    if (words.length) verdict.scrollIntoView({ block: "nearest" });
  }

  /** @param {Event} event */
  function edited({ target }) {
    // A hint stays while its cell is put right.
    if (verdict.parentNode === foot) say([]);
    if (target instanceof HTMLSelectElement) for (const { element } of sheets) element.hidden = false;
    for (const [name, input] of inputs) {
      if (input !== target) continue;
      grade(input, null);
      table.enter(name, input.value);
    }
    show();
  }

  /** @returns {Promise<boolean>} Whether the learner may go on to the next cell. */
  async function check() {
    const entries = table.cells();
    const choices = Object.fromEntries(
      sheets.map((_, place) => [place + 1, entries[`${place + 1} vertex`] ?? ""]),
    );
    const filled = Object.keys(entries).filter((name) => isFilled(entries[name]));
    const someHidden = filled.some((name) => !inputs.has(name));
    const cells = sheets.map((own, place) => (someHidden ? sheet(scene, rows, place + 1) : own).fields);
    try {
      const key = await answers(choices, filled);
      const { status, message, working, hint, answer, at = "", grades } = judge(cells, entries, key);
      if (at && !inputs.has(at)) {
        everyRow.checked = true;
        layOut();
      }
      for (const [name, input] of inputs) grade(input, grades[name] ?? null);
      // The run is over, so the table that was waiting for another iteration can go.
      if (status === "right" && sheets.length > 1 && !choices[sheets.length])
        sheets[sheets.length - 1].element.hidden = true;
      if (answer) missed[at] ??= entries[at];
      const sign = { right: "✓ ", wrong: "✗ ", unfinished: "" }[status];
      const input = inputs.get(at);
      const more = h("p", "picks help");
      /** @type {(label: string, text?: string, ...after: Child[]) => Child} */
      const offer = (label, text, ...after) =>
        text &&
        button(label, () => [fill(more, h("span", "", text), after), input?.focus()], { class: "link" });
      const reveal = offer("Show the answer", answer);
      fill(more, missed[at] === entries[at] ? [offer("Hint", hint, reveal), reveal] : answer);
      input?.focus();
      say([h("p", "", h("b", status, sign + message), " ", working), more], input);
      return !input;
    } catch (error) {
      say([h("p", "problem", messageOf(error))]);
      return false;
    }
  }

  const undo = button("Undo", restore, { class: "link", title: "Ctrl+Z" });
  /** @type {[name: string, entry: string][]} */
  let cleared = [];

  function clear() {
    if (!Object.keys(table.cells()).length) return;
    cleared = Object.entries(table.cells());
    table.clear();
    for (const name in missed) delete missed[name];
    layOut();
    say([h("p", "", "The table is cleared. ", undo)]);
  }

  function restore() {
    if (!undo.isConnected) return;
    for (const [name, entry] of cleared) table.enter(name, entry);
    layOut();
  }

  /** @param {KeyboardEvent} event */
  async function onkeydown(event) {
    const all = sheets.flatMap(({ fields }) => fields.map(({ input }) => input));
    const place = all.indexOf(/** @type {HTMLInputElement} */ (event.target));
    if (event.key !== "Enter" || (place < 0 && event.target !== bound)) return;
    event.preventDefault();
    const onward = (await check()) && all[place] === document.activeElement;
    if (onward)
      all
        .slice(place + 1)
        .find((input) => !input.disabled)
        ?.focus();
  }

  show();
  // With nothing to bring back, the key must still not reach a cell that was left.
  listenForKeys(() => ({ "Ctrl+z": restore }), signal);
  // Another tab may be working on the same table.
  addEventListener("storage", show, { signal });
  // Not a form element: a sandboxed frame may forbid submitting one.
  const form = h(
    "div",
    { class: "words by-hand", onkeydown, oninput: edited },
    h(
      "div",
      "picks",
      h("p", "", "Enter what each iteration buys, and as much else as you like."),
      h("label", "check", everyRow, "Show all rows"),
    ),
    tables,
    h(
      "div",
      "picks",
      h("label", "check", "Lower bound", bound),
      button("Check", check, { class: "primary" }),
      button("Clear the table", clear, { class: "quiet" }),
    ),
    foot,
  );
  const demands = scene.constraints.map((_, index) =>
    h("p", "", describeShape(scene, { kind: "constraint", index }, Infinity)),
  );
  const crowded = scene.vertices.length > FEW_VERTICES;
  const list = h(
    "details",
    { class: "demands", open: !crowded },
    h("summary", "muted", "The edges of each constraint"),
    demands,
  );
  return h(
    "div",
    `split practise ${crowded ? "crowded" : "wide"}`,
    h("div", "activity", picture, list),
    form,
  );
}
