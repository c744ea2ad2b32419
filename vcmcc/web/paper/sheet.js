// One iteration's table, to be filled in. Its rows come from teaching/table.py, and its key from answers.py.

/** @import { Child } from "../shared/dom.js" */
/** @import { Row, Scene } from "../shared/types.js" */
import { fill, h, set } from "../shared/dom.js";
import { typeset } from "../shared/math.js";
import { shortNames } from "../shared/names.js";
import { name } from "../shared/words.js";

/** @typedef {{ name: string, label: string, row: Row, column: string, input: HTMLInputElement | HTMLSelectElement }} Field */
/**
 * @typedef {object} Options
 * @property {(cell: string) => string} [printed] Given for paper: the text of each cell, in place of a field.
 * @property {string[]} [slacks] Each vertex's slack at the start, for a row above the others.
 */

/**
 * @param {Scene} scene
 * @param {Row[]} rows
 * @param {number} iteration
 * @param {Options} [options]
 * @returns {{ element: HTMLElement, fields: Field[] }} The fields are in the order in which they are worked.
 */
export function sheet(scene, rows, iteration, { printed, slacks } = {}) {
  const ids = scene.vertices.map(({ id }) => id);
  const names = shortNames(scene.vertices, 22);
  const own = rows.filter(({ over }) => over === "constraints");
  const [time, vertex] = rows.filter(({ over }) => over === "one");
  /** @type {Field[]} */
  const fields = [];

  /** @type {(row: Row, column?: string) => HTMLElement} */
  function field(row, column = "") {
    const cell = `${iteration} ${row.key} ${column}`.trim();
    if (printed) return h("span", "entry", printed(cell));
    const label = `${row.label}${column && ` ${column}`} in iteration ${iteration}`;
    const input =
      row === vertex
        ? h(
            "select",
            {},
            h("option"),
            ids.map((id, index) => h("option", { value: id }, names[index])),
          )
        : h("input", { autocomplete: "off", maxlength: 200, enterkeyhint: "next" });
    fields.push({ name: cell, label, row, column, input });
    return set(input, { "aria-label": label });
  }

  /** @type {(colspan: number, kind?: string) => Child} */
  const unused = (colspan, kind = "own") => colspan > 0 && h("td", { class: `unused ${kind}`, colspan });

  /** @param {Row} row */
  function cells(row) {
    if (row === time) {
      const purchase = h(
        "td",
        { class: "purchase", colspan: Math.max(ids.length - 1, 1) },
        `${vertex.title} `,
        field(vertex),
      );
      return [h("td", {}, field(time)), purchase, unused(own.length - Number(ids.length < 2))];
    }
    const left =
      row.over === "none" ? [unused(ids.length, "")] : ids.map((id) => h("td", {}, field(row, id)));
    if (!row.constraint) return [...left, unused(own.length)];
    const right = own.map((each) =>
      row.columns.includes(each.key) ? h("td", "own", field(each, row.constraint)) : unused(1),
    );
    return [...left, ...right];
  }

  /** @param {Row} row */
  function line(row) {
    const index = scene.constraints.findIndex(({ id }) => id === row.constraint);
    const whose = index < 0 ? [] : [name(scene, { kind: "constraint", index }, 12), " "];
    return h("tr", {}, h("th", { scope: "row", title: row.rule }, whose, typeset(row.title)), cells(row));
  }

  const head = h(
    "tr",
    {},
    [`Iteration ${iteration}`, ...names].map((text) => h("th", { scope: "col" }, text)),
    own.map(({ title, rule }) => h("th", { class: "own", scope: "col", title: rule }, typeset(title))),
  );
  const start =
    slacks &&
    h(
      "tr",
      "muted",
      h("th", { scope: "row" }, typeset("Slack $ŵ$")),
      slacks.map((slack) => h("td", {}, slack)),
      unused(own.length),
    );
  const body = rows.filter((row) => row !== vertex && !own.includes(row)).map(line);
  const element = h("table", "working", h("thead", {}, head), h("tbody", {}, start, body));
  return { element, fields: fields.sort((a, b) => rows.indexOf(a.row) - rows.indexOf(b.row)) };
}

/** A row that holds what is said about a cell, straight beneath that cell. */
export class Note {
  #row = h("tr", "note");

  /**
   * @param {HTMLElement} input
   * @param {HTMLElement} words
   */
  show(input, words) {
    const colspan = input.closest("table")?.rows[0].cells.length;
    if (words.parentElement?.parentElement !== this.#row) fill(this.#row, h("td", {}, words));
    set(this.#row.cells[0], { colspan });
    const line = input.closest("tr");
    if (line?.nextElementSibling !== this.#row) line?.after(this.#row);
    for (const part of [words, input]) part.scrollIntoView({ block: "nearest", inline: "nearest" });
  }

  hide() {
    this.#row.remove();
  }
}

/**
 * Show whether a field is right, and not by colour alone: a wrong one gets a heavy frame.
 * @param {Field["input"]} input
 * @param {boolean | null} right
 */
export function grade(input, right) {
  set(input, { "aria-invalid": right === false ? "true" : null, "data-right": right || null });
}
