// The numbers of rows and the letters of columns, as buttons that strike them out. A drag strikes out a run.

/** @import { LoadRequest } from "../shared/types.js" */
import { h, set } from "../shared/dom.js";

/** @typedef {"skip_rows" | "skip_columns"} Key */
/** @typedef {{ key: Key, sheet: string, number: number }} Place */

/** @type {Record<string, [Key, number]>} */
const ARROWS = {
  ArrowUp: ["skip_rows", -1],
  ArrowDown: ["skip_rows", 1],
  ArrowLeft: ["skip_columns", -1],
  ArrowRight: ["skip_columns", 1],
};

export class Striking {
  /** @type {Map<Element, Place>} */
  #places = new Map();
  /** @type {LoadRequest} */
  #request = {};
  /** @type {[Place, Place] | null} The ends of the run that is being dragged over. */
  #run = null;

  /**
   * @param {HTMLElement} element What holds the table.
   * @param {(changes: LoadRequest) => void} onStrike
   */
  constructor(element, onStrike) {
    this.element = element;
    this.onStrike = onStrike;
    set(element, {
      onpointermove: (event) => this.#moved(event),
      onpointerup: () => this.#released(),
      onpointercancel: () => this.#drag(null),
      onkeydown: (event) => this.#keyed(event),
    });
  }

  /**
   * Tab stops at the first letter and the first number, and the arrow keys lead on from there.
   * @param {Key} key
   * @param {string} sheet
   * @param {number} number
   */
  button(key, sheet, number) {
    const [place, text] = [{ key, sheet, number }, key === "skip_rows" ? String(number) : letter(number)];
    const label = `Strike out ${key === "skip_rows" ? "row" : "column"} ${text}`;
    const element = h("button", { type: "button", "aria-label": label, title: label }, text);
    set(element, {
      tabindex: this.#buttons(key).length ? -1 : 0,
      onpointerdown: (event) => this.#pressed(event, place),
      // A pointer's click has been dealt with by then.
      onclick: (event) => event.detail || this.onStrike(toggled(this.#request, place, place)),
    });
    this.#places.set(element, place);
    return element;
  }

  /** @param {() => void} draw It makes new buttons. The one in the same place keeps the focus. */
  redraw(draw) {
    const focused = JSON.stringify(this.#places.get(this.element.querySelector(":focus") ?? this.element));
    this.#places.clear();
    draw();
    if (!focused) return;
    const again = [...this.#places].find(([, place]) => JSON.stringify(place) === focused)?.[0];
    (again instanceof HTMLElement ? again : this.element).focus({ preventScroll: true });
  }

  /** @param {LoadRequest} request */
  mark(request) {
    this.#request = request;
    const shown = { ...request, ...(this.#run && toggled(request, ...this.#run)) };
    const struck = { skip_rows: parsed(shown.skip_rows), skip_columns: parsed(shown.skip_columns) };
    for (const [element, { key, sheet, number }] of this.#places) {
      const out = Boolean(struck[key].get(sheet)?.has(number));
      set(element, { "aria-pressed": out });
      const parts =
        key === "skip_rows"
          ? [element.closest("tr")]
          : (element.closest("tbody")?.querySelectorAll(`td[data-column="${number}"]`) ?? []);
      for (const part of parts) part?.classList.toggle("struck", out);
    }
  }

  /** @param {Key} key */
  #buttons(key) {
    return [...this.#places].filter(([, place]) => place.key === key);
  }

  /**
   * @param {PointerEvent} event
   * @param {Place} place
   */
  #pressed(event, place) {
    if (event.button !== 0) return;
    // The focus stays off the button, so that Enter goes on to accept the reading.
    event.preventDefault();
    this.element.focus({ preventScroll: true });
    this.element.setPointerCapture(event.pointerId);
    this.#drag([place, place]);
  }

  /** @param {PointerEvent} event */
  #moved({ clientX, clientY }) {
    if (!this.#run) return;
    const [from] = this.#run;
    const under = this.#buttons(from.key).find(([element, { sheet }]) => {
      const { left, right, top, bottom } = element.getBoundingClientRect();
      const along =
        from.key === "skip_rows" ? clientY >= top && clientY < bottom : clientX >= left && clientX < right;
      return along && sheet === from.sheet;
    });
    if (under) this.#drag([from, under[1]]);
  }

  #released() {
    const run = this.#run;
    this.#run = null;
    if (run) this.onStrike(toggled(this.#request, ...run));
  }

  /** @param {[Place, Place] | null} run */
  #drag(run) {
    this.#run = run;
    this.mark(this.#request);
  }

  /** @param {KeyboardEvent} event */
  #keyed(event) {
    const { target } = event;
    if (!ARROWS[event.key] || !(target instanceof Element)) return;
    event.preventDefault();
    const [key, step] = ARROWS[event.key];
    const buttons = this.#buttons(key).map(([element]) => element);
    const sheet = target.closest("tbody") ?? this.element;
    const at = buttons.indexOf(target);
    const next = at < 0 ? buttons.find((element) => sheet.contains(element)) : buttons[at + step];
    if (next instanceof HTMLElement) next.focus();
  }
}

/**
 * A column's name in a spreadsheet.
 * @param {number} number
 * @returns {string}
 */
export function letter(number) {
  return number ? letter(Math.floor((number - 1) / 26)) + String.fromCharCode(65 + ((number - 1) % 26)) : "";
}

/**
 * The numbers that are struck out of each sheet.
 * @param {string} [ranges] Such as "Roads!1-2,9/Costs!1", or "1-2,9" in a text.
 */
function parsed(ranges) {
  const parts = ranges ? ranges.split("/").map((part) => /^(?:(.*)!)?(.*)$/s.exec(part) ?? []) : [];
  /** @param {string} range */
  const numbers = (range) => {
    const [first, last = first] = range.split("-").map(Number);
    return Array.from({ length: last - first + 1 }, (_, index) => first + index);
  };
  return new Map(parts.map(([, sheet = "", own]) => [sheet, new Set(own.split(",").flatMap(numbers))]));
}

/**
 * A run is struck out, or brought back if its first was struck out.
 * @param {LoadRequest} request
 * @param {Place} from
 * @param {Place} to
 * @returns {LoadRequest}
 */
function toggled(request, { key, sheet, number }, to) {
  const struck = parsed(request[key]);
  const own = struck.get(sheet) ?? new Set();
  const back = own.has(number);
  for (let each = Math.min(number, to.number); each <= Math.max(number, to.number); each++)
    own[back ? "delete" : "add"](each);
  const parts = [...struck.set(sheet, own)].map(([name, numbers]) => {
    const sorted = [...numbers].sort((a, b) => a - b);
    const ends = sorted.filter((each) => !numbers.has(each + 1));
    const runs = sorted
      .filter((each) => !numbers.has(each - 1))
      .map((first, index) => `${first}-${ends[index]}`);
    return runs.length > 0 && `${name && `${name}!`}${runs.join(",")}`;
  });
  return { [key]: parts.filter(Boolean).join("/") };
}
