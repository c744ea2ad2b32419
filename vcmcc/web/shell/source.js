// The rows of a file, each beside what it gave. A row's number or a column's letter strikes it out, and dragging
// over the cells selects those that hold the data.

/** @import { LoadRequest, Reading, ShownRow } from "../shared/types.js" */
import { button, fill, h, set } from "../shared/dom.js";
import { count } from "../shared/words.js";
import { letter, toggled, within } from "./striking.js";

/** @typedef {{ sheet: string, row: number, column: number }} Spot The letters are row 0, and the numbers column 0. */

/** @type {Record<string, ["row" | "col", number]>} */
const ARROWS = {
  ArrowUp: ["row", -1],
  ArrowDown: ["row", 1],
  ArrowLeft: ["col", -1],
  ArrowRight: ["col", 1],
};

export class SourceRows {
  element = h("div", {
    class: "source",
    tabindex: 0,
    role: "group",
    "aria-label": "The rows of the file, and what each gave",
    onpointerdown: (event) => this.#pressed(event),
    onpointermove: (event) => this.#moved(event),
    onpointerup: () => this.#released(),
    onpointercancel: () => this.#released(true),
    onkeydown: (event) => this.#keyed(event),
  });
  #isTable = false;
  /** @type {ShownRow[]} */
  #rows = [];
  /** @type {LoadRequest} */
  #request = {};
  /** @type {Spot | null} The cell from which a click with Shift selects. */
  #anchor = null;
  /** @type {{ from: Spot, at: Spot, changes: LoadRequest } | null} What is being struck out or selected. */
  #drag = null;

  /** @param {(changes: LoadRequest) => void} onChange */
  constructor(onChange) {
    this.onChange = onChange;
  }

  /** @param {Reading} reading */
  show({ rows, is_table }) {
    const first = !this.#rows.length;
    const width = widest(rows);
    // A few long lines among short ones are sentences, which are better wrapped than set in columns.
    const inColumns =
      is_table || width <= 12 || rows.filter((row) => 2 * row.cells.length > width).length > 2;
    const sheets = [...new Set(rows.map((row) => row.sheet))];
    /** @param {string} text */
    const across = (text) => h("tr", "aside", h("td", { colspan: (inColumns ? width : 1) + 2 }, text));
    /** @param {ShownRow} row */
    const lines = (row) => [
      row.left_out > 0 && across(`${count(row.left_out, "more row")} …`),
      h(
        "tr",
        {
          class: row.faulty ? "faulty" : row.tags[0]?.[0] === "skipped" && "skipped",
          "data-row": row.number,
        },
        this.#heading({ sheet: row.sheet, row: row.number, column: 0 }),
        inColumns ? cellsOf(row, width, is_table) : h("td", "text", textOf(row)),
        h("td", "tags", h("div", "", tagsOf(row))),
      ),
    ];
    const bodies = sheets.map((sheet) => {
      const own = rows.filter((row) => row.sheet === sheet);
      const letters = Array.from({ length: width }, (_, index) =>
        index < widest(own) ? this.#heading({ sheet, row: 0, column: index + 1 }) : h("td"),
      );
      const head = h("tr", { class: "letters", "data-row": 0 }, h("td"), letters, h("td", "tags", "read as"));
      const title = sheets.length > 1 && across(sheet);
      return h("tbody", { "data-sheet": sheet }, title, inColumns && head, own.flatMap(lines));
    });
    const focused = spotOf(this.element.querySelector(":focus"));
    [this.#isTable, this.#rows] = [is_table, rows];
    fill(this.element, h("table", is_table ? "cells" : "", bodies));
    // Tab stops at the first letter and the first number, and the arrow keys lead on from there.
    for (const scope of ["col", "row"]) this.#buttons(scope)[0]?.removeAttribute("tabindex");
    const again = focused && this.#buttons(focused.row ? "row" : "col").find((b) => isAt(spotOf(b), focused));
    if (focused) (again ?? this.element).focus({ preventScroll: true });
    if (first) this.element.querySelector(".faulty")?.scrollIntoView({ block: "center" });
  }

  /** The columns that could hold the costs, by their numbers. */
  get columns() {
    return Array.from({ length: widest(this.#rows) }, (_, index) => [
      `${index + 1}`,
      `column ${letter(index + 1)}`,
    ]);
  }

  /** @param {LoadRequest} request */
  mark(request) {
    this.#request = request;
    const shown = { ...request, ...this.#drag?.changes };
    const [inRows, inColumns] = [within(shown.rows || "1-"), within(shown.columns || "1-")];
    const [struckRow, struckColumn] = [within(shown.skip_rows), within(shown.skip_columns)];
    this.element.classList.toggle("choosing", Boolean(shown.row_is));
    for (const part of this.element.querySelectorAll("[data-column]")) {
      const { sheet, row, column } = /** @type {Spot} */ (spotOf(part));
      const struck = struckRow(row, sheet) || struckColumn(column, sheet);
      const chosen = !struck && inRows(row) && (!shown.sheet || shown.sheet === sheet);
      if (part.matches("th")) set(part.children[0], { "aria-pressed": struck });
      else part.classList.toggle("struck", struck);
      part.classList.toggle("chosen", chosen && inColumns(column));
      part.classList.toggle("cost", chosen && shown.cost_column === `${column}`);
    }
    for (const line of shown.cost_column === "last" ? this.element.querySelectorAll("tr") : [])
      [...line.querySelectorAll(".cell.chosen:not(:empty)")].at(-1)?.classList.add("cost");
  }

  /** @param {Spot} spot A row's number or a column's letter. */
  #heading(spot) {
    const text = spot.row ? String(spot.row) : letter(spot.column);
    const title = `Strike out ${spot.row ? "row" : "column"} ${text}`;
    // A pointer's click has been dealt with by then.
    const strike = button(text, (event) => event.detail || this.onChange(this.#struck(spot, spot)));
    set(strike, { "aria-label": title, title, tabindex: -1 });
    return h("th", { scope: spot.row ? "row" : "col", "data-column": spot.column }, strike);
  }

  /** @type {(scope: string) => HTMLElement[]} */
  #buttons(scope) {
    return Array.from(this.element.querySelectorAll(`[scope=${scope}] button`));
  }

  /** @param {KeyboardEvent} event */
  #keyed(event) {
    const target = /** @type {HTMLElement} */ (event.target);
    if (!ARROWS[event.key]) return;
    event.preventDefault();
    const [scope, step] = ARROWS[event.key];
    const [buttons, sheet] = [this.#buttons(scope), target.closest("tbody") ?? this.element];
    const at = buttons.indexOf(target);
    (at < 0 ? buttons.find((each) => sheet.contains(each)) : buttons[at + step])?.focus();
  }

  /** @param {PointerEvent} event A click on a cell says where the data starts, and one with Shift where it ends. */
  #pressed(event) {
    const at = event.button === 0 ? spotOf(event.target) : null;
    if (!at || (!at.row && at.column === Infinity)) return;
    // The focus stays off the buttons, so that Enter goes on to accept the reading.
    event.preventDefault();
    this.element.focus({ preventScroll: true });
    this.element.setPointerCapture(event.pointerId);
    if (!at.row || !at.column) return this.#dragTo(at, at);
    if (event.shiftKey && this.#anchor?.sheet === at.sheet) return this.#dragTo(this.#anchor, at);
    const column = at.column > widest(this.#rowsOf(at, at)) ? 1 : at.column;
    this.#anchor = { ...at, column };
    this.#dragTo(this.#anchor, at, this.#selected(at.sheet, `${at.row}-`, `${column}-`));
  }

  /** @param {PointerEvent} event */
  #moved({ clientX, clientY }) {
    if (!this.#drag) return;
    const { top, bottom, left, right } = this.element.getBoundingClientRect();
    const [x, y] = [
      Math.min(Math.max(clientX, left + 2), right - 20),
      Math.min(Math.max(clientY, top + 2), bottom - 20),
    ];
    if (clientY < top || clientY > bottom) this.element.scrollBy(0, clientY - y);
    // The letters lie over the first row in sight.
    const { from, at } = this.#drag;
    const to = document
      .elementsFromPoint(x, clientY > top && clientY < bottom ? clientY : y)
      .map(spotOf)
      .find((spot) => spot && (from.row ? spot.row : spot.column && spot.column < Infinity));
    if (to?.sheet === from.sheet && !isAt(to, at)) this.#dragTo(from, to);
  }

  /** @param {boolean} [cancelled] As when a finger goes on to scroll. */
  #released(cancelled = false) {
    const changes = this.#drag?.changes;
    this.#drag = null;
    if (changes && !cancelled) this.onChange(changes);
    else this.mark(this.#request);
  }

  /** @type {(from: Spot, at: Spot, changes?: LoadRequest) => void} */
  #dragTo(from, at, changes = from.row && from.column ? this.#between(from, at) : this.#struck(from, at)) {
    this.#drag = { from, at, changes };
    this.mark(this.#request);
  }

  /** @type {(from: Spot, to: Spot) => LoadRequest} */
  #struck({ sheet, row, column }, to) {
    const { skip_rows, skip_columns } = this.#request;
    if (row) return { skip_rows: toggled(skip_rows, sheet, row, to.row) };
    return { skip_columns: toggled(skip_columns, sheet, column, to.column) };
  }

  /**
   * The cells between two corners. In a table that is a rectangle; in a text, the end of a line is that of every line.
   * @type {(from: Spot, to: Spot) => LoadRequest}
   */
  #between(from, to) {
    const [left, right] = from.column <= to.column ? [from, to] : [to, from];
    const rows = this.#rowsOf(from, to);
    const first = Math.min(left.column || 1, widest(rows));
    const toTheEnd = right.column >= widest(this.#isTable ? rows : this.#rowsOf(right, right));
    const columns = toTheEnd ? `${first}-` : `${first}-${right.column}`;
    return this.#selected(from.sheet, `${rows[0].number}-${rows.at(-1)?.number}`, columns);
  }

  /** @type {(sheet: string, rows: string, columns: string) => LoadRequest} A selection ends the guessing. */
  #selected(sheet, rows, columns) {
    const row_is = this.#request.row_is || "edge";
    return { sheet, rows, columns: columns === "1-" ? "" : columns, row_is, format: "" };
  }

  /** @type {(from: Spot, to: Spot) => ShownRow[]} */
  #rowsOf(from, to) {
    const [top, bottom] = [Math.min(from.row, to.row), Math.max(from.row, to.row)];
    return this.#rows.filter(
      ({ sheet, number }) => sheet === from.sheet && number >= top && number <= bottom,
    );
  }
}

/** @type {(target: EventTarget | null) => Spot | null} What is beyond a row's cells is in an endless column. */
function spotOf(target) {
  /** @param {string} name */
  const around = (name) =>
    target instanceof Element ? target.closest(`[data-${name}]`)?.getAttribute(`data-${name}`) : null;
  const [sheet, row, column] = ["sheet", "row", "column"].map(around);
  return row ? { sheet: sheet ?? "", row: Number(row), column: Number(column ?? Infinity) } : null;
}

/** @type {(one: Spot | null, other: Spot) => boolean} */
const isAt = (one, other) => JSON.stringify(one) === JSON.stringify(other);

/** @param {ShownRow[]} rows */
function widest(rows) {
  return Math.max(1, ...rows.map(({ cells }) => cells.length));
}

/**
 * @param {ShownRow} row
 * @param {number} width
 * @param {boolean} isTable A text keeps what stands between its cells.
 */
function cellsOf({ cells, gaps, more }, width, isTable) {
  /** @param {string} [gap] */
  const tight = (gap) => gap?.replace(/\s+/g, " ").trimEnd();
  return Array.from({ length: width }, (_, index) => {
    const [place, end] = [{ "data-column": index + 1 }, more > 0 && index === width - 1 && " …"];
    if (isTable) return h("td", { class: "cell", title: cells[index], ...place }, cells[index], end);
    const cell = index < cells.length && h("span", { class: "cell", ...place }, cells[index]);
    return h(
      "td",
      { class: "word", title: cells[index], ...place },
      index === 0 && gaps[0]?.trim(),
      cell,
      tight(gaps[index + 1]),
      end,
    );
  });
}

/** @param {ShownRow} row A gap belongs to the cell before it, so that a drag that overshoots selects no more. */
function textOf({ cells, gaps, more }) {
  const parts = cells.flatMap((cell, index) => [
    h("span", { class: "cell", "data-column": index + 1 }, cell),
    h("span", { "data-column": index + 1 }, gaps[index + 1]),
  ]);
  return [h("span", { "data-column": 1 }, gaps[0]), ...parts, more > 0 && "…"];
}

/** @param {ShownRow} row */
function tagsOf({ tags, faulty }) {
  if (faulty) return [h("span", { class: "tag", "data-meaning": "refused" }, "refused")];
  return tags.flatMap(([kind, label, text]) => [
    h("span", { class: "tag", "data-meaning": kind }, label),
    text && h("bdi", { title: text }, text),
  ]);
}
