// How a file was read: its rows beside what they gave, and the choices that correct it.

/** @import { LoadRequest, Reading, ReadRequest } from "../shared/types.js" */
import { button, fill, h, segmented, select, set } from "../shared/dom.js";
import { Preview } from "./preview.js";
import { SourceRows } from "./source.js";

const ROW_IS = {
  edge: "an edge",
  set: "a set",
  neighbours: "a vertex, its neighbours",
  pair: "an edge, one vertex",
  matrix: "part of a matrix",
};
const NOTHING_STRUCK = { skip_rows: "", skip_columns: "", skip_sheet: "" };

export class ReadingView {
  /** @type {LoadRequest} */
  static NO_CHOICES = { rows: "", columns: "", row_is: "", named: "", split: "", cost_column: "" };

  /** @type {LoadRequest} */
  #request = {};
  /** @type {Record<string, string>} The readings that fit. They stay on offer once one is chosen. */
  #formats = {};
  #source = new SourceRows((changes) => this.onChange(changes));
  #preview = new Preview();
  #rowIs = segmented("Each row is", ROW_IS, (row_is) =>
    this.onChange({ row_is, format: "", cost_column: "" }),
  );
  #rows = this.#range("rows");
  #columns = this.#range("columns");
  /** @type {HTMLInputElement} */
  #named = h("input", {
    type: "checkbox",
    onchange: () => this.onChange({ named: this.#named.checked ? "yes" : "" }),
  });
  /** @type {HTMLInputElement} */
  #split = h("input", {
    type: "checkbox",
    onchange: () => this.onChange({ split: this.#split.checked ? "position" : "" }),
  });
  #namedLabel = h("label", "check", this.#named, "First cell is its name");
  #splitLabel = h("label", "check", this.#split, "Split by position");
  /** @type {HTMLSelectElement} */
  #costs = select({}, { onchange: () => this.onChange({ cost_column: this.#costs.value }) });
  #costsLabel = h("label", "check", "Costs", this.#costs);
  #undo = button(
    "Start over",
    () => {
      this.#source.element.focus();
      this.onChange({ ...ReadingView.NO_CHOICES, ...NOTHING_STRUCK, format: "", sheet: "", prefer: "" });
    },
    { class: "link" },
  );
  #finer = h(
    "div",
    "finer",
    h("label", "check", "Rows", this.#rows),
    h("label", "check", "Columns", this.#columns),
    this.#namedLabel,
    this.#costsLabel,
    this.#splitLabel,
  );
  #offers = h("div", "offers");
  #tabs = h("div", { class: "tabs", role: "group", "aria-label": "Sheets" });
  #strikable = h("span");
  #checks = h("div", { class: "checks", role: "status" });
  #sizes = h("p", { role: "status", "data-testid": "sizes" });
  #fault = h("p", { class: "problem", role: "alert" });
  #notices = h("p", { class: "muted assumed", tabindex: 0 });
  element = h(
    "div",
    "reading",
    h("div", "file", this.#tabs, this.#source.element),
    h("div", "meant", this.#sizes, this.#fault, this.#checks, this.#preview.element, this.#notices),
    this.#offers,
    h(
      "div",
      "choices",
      h("p", "first", h("span", "", h("b", "", "Not right? "), this.#strikable), this.#undo),
      h("p", "", "Or select the cells that hold the data. Each row is"),
      this.#rowIs.element,
      this.#finer,
    ),
  );

  /** @param {(changes: ReadRequest) => void} onChange */
  constructor(onChange) {
    this.onChange = onChange;
  }

  /** Prepare for another file. */
  reset() {
    this.#formats = {};
    this.#source.element.scrollTo(0, 0);
    this.#source.element.focus();
  }

  /** @param {ReadRequest} request The choices, which show before their answer has come. */
  choose(request) {
    const { rows = "", columns = "", row_is = "", cost_column = "", named, split } = request;
    this.#request = request;
    this.#rowIs.mark(row_is);
    [this.#rows.value, this.#columns.value] = [rows, columns];
    [this.#named.checked, this.#split.checked] = [Boolean(named), Boolean(split)];
    // There the first cell is always a name.
    this.#namedLabel.hidden = row_is === "neighbours" || row_is === "pair";
    [this.#costs.value, this.#costsLabel.hidden] = [cost_column, row_is !== "set"];
    this.#finer.hidden = !row_is;
    this.#undo.hidden = !(
      row_is ||
      request.skip_rows ||
      request.skip_columns ||
      request.skip_sheet ||
      request.prefer
    );
    this.#source.mark(request);
  }

  /**
   * @param {Reading} reading
   * @param {LoadRequest} request
   */
  show(reading, request) {
    const { fault, sizes, title, notices, scene } = reading;
    if (Object.keys(reading.formats).length || !request.format) this.#formats = reading.formats;
    this.#source.show(reading);
    const columns = [["", "none"], ...this.#source.columns, ["last", "each row’s last cell"]];
    fill(
      this.#costs,
      columns.map(([value, label]) => h("option", { value }, label)),
    );
    this.choose(request);
    this.#showTabs(reading);
    this.#splitLabel.hidden = reading.is_table && !request.split;
    this.#offer(reading);
    this.fail(fault);
    if (fault) return;
    fill(this.#sizes, h("b", "", sizes), h("span", "muted", title));
    fill(
      this.#checks,
      reading.checks.map((check) => h("p", "", check)),
    );
    fill(this.#notices, notices.join(" "));
    this.#preview.show(scene, "It is too large to draw.");
  }

  /** @param {string} fault */
  fail(fault) {
    set(this.element, { "aria-busy": null });
    fill(this.#fault, fault);
    for (const part of [this.#sizes, this.#checks, this.#notices, this.#preview.element])
      part.hidden = Boolean(fault);
  }

  /** @param {Reading} reading */
  #offer({ format, question }) {
    const hadFocus = this.#offers.matches(":focus-within");
    const group = segmented("Read as", this.#formats, (value) =>
      this.onChange({ ...ReadingView.NO_CHOICES, format: value }),
    );
    group.mark(format);
    fill(
      this.#offers,
      question && h("p", "", question),
      Object.keys(this.#formats).length > 0 && h("div", "", "Read as", group.element),
    );
    const again = this.#offers.querySelector('[aria-pressed="true"]');
    if (hadFocus) (again instanceof HTMLElement ? again : this.#source.element).focus();
  }

  /** @param {Reading} reading A sheet that was not read is shown as struck out, whoever left it out. */
  #showTabs({ sheets, unread }) {
    const skipped = () => (this.#request.skip_sheet ?? "").split("/").filter(Boolean);
    const focused = [...this.#tabs.children].findIndex((tab) => tab.matches(":focus"));
    const tabs = (sheets.length > 1 ? sheets : []).map((name) => {
      const out = unread.includes(name) || skipped().includes(name);
      /** @param {MouseEvent} event */
      const toggle = (event) => {
        if (event.detail) this.#source.element.focus();
        const skip_sheet = [...skipped().filter((other) => other !== name), ...(out ? [] : [name])].join("/");
        this.onChange({
          ...ReadingView.NO_CHOICES,
          format: "",
          sheet: "",
          skip_sheet,
          prefer: out ? name : "",
        });
      };
      return button(name, toggle, {
        "aria-pressed": out,
        title: out ? "Bring this sheet back" : "Strike out this sheet",
      });
    });
    fill(this.#tabs, tabs);
    tabs[focused]?.focus();
    const things = tabs.length ? "number, a column’s letter or a sheet’s tab" : "number or a column’s letter";
    fill(this.#strikable, `Strike out what is not data: click a row’s ${things}.`);
  }

  /** @param {"rows" | "columns"} key */
  #range(key) {
    /** @type {HTMLInputElement} */
    const field = h("input", {
      placeholder: "all",
      title: "Like 2-6, or 2- to run to the end",
      oninput: () => this.onChange({ [key]: field.value }),
    });
    return field;
  }
}
