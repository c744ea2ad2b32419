// The rows of a file, each beside what it gave. A row's number or a column's letter strikes it out, and dragging
// over the cells selects those that hold the data.

/** @import { LoadRequest, Reading, ShownRow } from "../shared/types.js" */
import { fill, h } from "../shared/dom.js";
import { count } from "../shared/words.js";
import { letter, Striking } from "./striking.js";

/** @typedef {{ row: ShownRow, column: number }} Spot */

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
  });
  #isTable = false;
  /** @type {Map<Element, ShownRow>} */
  #rows = new Map();
  /** @type {Spot | null} */
  #anchor = null;
  /** @type {Spot | null} Until the pointer has left it. */
  #pressedAt = null;
  /** @type {LoadRequest | null} What is being selected. */
  #dragged = null;
  /** @type {LoadRequest} */
  #marked = {};

  /**
   * @param {(changes: LoadRequest) => void} onSelect
   * @param {(changes: LoadRequest) => void} onStrike
   */
  constructor(onSelect, onStrike) {
    this.onSelect = onSelect;
    this.striking = new Striking(this.element, onStrike);
  }

  /** @param {Reading} reading */
  show({ rows, is_table }) {
    const first = !this.#rows.size;
    const width = widest(rows);
    // A few long lines among short ones are sentences, which are better wrapped than set in columns.
    const inColumns =
      is_table || width <= 12 || rows.filter((row) => 2 * row.cells.length > width).length > 2;
    const sheets = [...new Set(rows.map((row) => row.sheet))];
    /** @param {string} text */
    const across = (text) => h("tr", "aside", h("td", { colspan: (inColumns ? width : 1) + 2 }, text));
    /** @param {ShownRow} row */
    const lines = (row) => {
      const line = h(
        "tr",
        row.faulty ? "faulty" : row.tags[0]?.[0] === "skipped" ? "skipped" : "",
        h("th", { scope: "row" }, this.striking.button("skip_rows", row.sheet, row.number)),
        inColumns ? cellsOf(row, width, is_table) : h("td", "text", textOf(row)),
        h("td", "tags", h("div", "", tagsOf(row))),
      );
      this.#rows.set(line, row);
      return [row.left_out > 0 && across(`${count(row.left_out, "more row")} …`), line];
    };
    const bodies = () =>
      sheets.map((sheet) => {
        const own = rows.filter((row) => row.sheet === sheet);
        const letters = Array.from({ length: width }, (_, index) =>
          h(
            "th",
            { scope: "col" },
            index < widest(own) && this.striking.button("skip_columns", sheet, index + 1),
          ),
        );
        const head = inColumns && h("tr", "letters", h("td"), letters, h("td", "tags", "read as"));
        return h("tbody", "", sheets.length > 1 && across(sheet), head, own.flatMap(lines));
      });
    this.#isTable = is_table;
    this.#rows.clear();
    this.striking.redraw(() => fill(this.element, h("table", is_table ? "cells" : "", bodies())));
    if (first) this.element.querySelector(".faulty")?.scrollIntoView({ block: "center" });
  }

  /** The columns that could hold the costs, by their numbers. */
  get columns() {
    const length = widest([...this.#rows.values()]);
    return Object.fromEntries(
      Array.from({ length }, (_, index) => [index + 1, `column ${letter(index + 1)}`]),
    );
  }

  /** @param {LoadRequest} request */
  mark(request) {
    if (!this.#dragged) this.#marked = request;
    const { rows, columns, sheet, row_is } = this.#dragged ?? request;
    const [inRows, inColumns] = [within(rows), within(columns)];
    const choosing = Boolean(this.#dragged ?? row_is);
    this.element.classList.toggle("choosing", choosing);
    this.striking.mark(this.#marked);
    for (const [line, row] of this.#rows) {
      const on = choosing && inRows(row.number) && (!sheet || sheet === row.sheet);
      const last = Math.min(row.cells.length, Number(/(\d+)\s*$/.exec(columns ?? "")?.[1] ?? Infinity));
      const cost = request.cost_column === "last" ? last : Number(request.cost_column);
      for (const cell of line.querySelectorAll(".cell")) {
        const column = Number(cell.getAttribute("data-column"));
        cell.classList.toggle("chosen", on && inColumns(column));
        cell.classList.toggle("cost", on && column === cost);
      }
    }
  }

  /** @param {PointerEvent} event A click says where the data starts, and one with Shift where it ends. */
  #pressed(event) {
    const spot = event.button === 0 && !event.defaultPrevented ? this.#spotAt(event.target) : null;
    if (!spot) return;
    this.element.setPointerCapture(event.pointerId);
    if (event.shiftKey && this.#anchor?.row.sheet === spot.row.sheet)
      return this.#drag(this.#between(this.#anchor, spot));
    const column = spot.column > spot.row.cells.length ? 1 : spot.column;
    this.#anchor = { ...spot, column };
    this.#drag({
      sheet: spot.row.sheet,
      rows: `${spot.row.number}-`,
      columns: column > 1 ? `${column}-` : "",
    });
    this.#pressedAt = spot;
  }

  /** @param {PointerEvent} event */
  #moved({ clientX, clientY }) {
    if (!this.#dragged || !this.#anchor) return;
    const { top, bottom, left, right } = this.element.getBoundingClientRect();
    const [x, y] = [
      Math.min(Math.max(clientX, left + 2), right - 20),
      Math.min(Math.max(clientY, top + 2), bottom - 20),
    ];
    if (clientY < top || clientY > bottom) this.element.scrollBy(0, clientY - y);
    const spot = this.#spotAt(document.elementFromPoint(x, clientY > top && clientY < bottom ? clientY : y));
    if (!spot || spot.row.sheet !== this.#anchor.row.sheet) return;
    if (spot.row.number === this.#pressedAt?.row.number && spot.column === this.#pressedAt.column) return;
    this.#pressedAt = null;
    this.#drag(this.#between(this.#anchor, spot));
  }

  /** @param {boolean} [cancelled] As when a finger goes on to scroll. */
  #released(cancelled = false) {
    const selected = this.#dragged;
    [this.#dragged, this.#pressedAt] = [null, null];
    if (selected && !cancelled) this.onSelect(selected);
    else this.mark(this.#marked);
  }

  /** @param {LoadRequest} selected */
  #drag(selected) {
    this.#dragged = selected;
    this.mark(selected);
  }

  /**
   * @param {EventTarget | null} target
   * @returns {Spot | null}
   */
  #spotAt(target) {
    const element = target instanceof Element ? target : null;
    const row = this.#rows.get(element?.closest("tr") ?? this.element);
    const column = element?.closest("[data-column]")?.getAttribute("data-column");
    return row ? { row, column: Number(column ?? (element?.closest("th") ? 1 : Infinity)) } : null;
  }

  /**
   * The cells between two corners. In a table that is a rectangle; in a text, the end of a line is that of every line.
   * @param {Spot} from
   * @param {Spot} to
   * @returns {LoadRequest}
   */
  #between(from, to) {
    const [left, right] = from.column <= to.column ? [from, to] : [to, from];
    const [top, bottom] = [from.row.number, to.row.number].sort((a, b) => a - b);
    const rows = [...this.#rows.values()].filter(
      ({ sheet, number }) => sheet === from.row.sheet && number >= top && number <= bottom,
    );
    const first = Math.min(left.column, widest(rows));
    const toTheEnd = right.column >= widest(this.#isTable ? rows : [right.row]);
    const columns = toTheEnd ? `${first}-` : `${first}-${right.column}`;
    return { sheet: from.row.sheet, rows: `${top}-${bottom}`, columns: columns === "1-" ? "" : columns };
  }
}

/** @param {ShownRow[]} rows */
function widest(rows) {
  return Math.max(1, ...rows.map(({ cells }) => cells.length));
}

/** @param {string} [range] */
function within(range) {
  const [, first = 1, dash, last] = /^\s*(\d+)\s*([-–])?\s*(\d+)?/.exec(range || "1-") ?? [];
  return (/** @type {number} */ place) => place >= +first && place <= +(last ?? (dash ? Infinity : first));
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
      { class: "word", ...place },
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
