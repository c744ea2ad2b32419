// "Check my cover" and "Check my work", both on the visitor's current instance.

import { loadPlotly } from "../graph/plotly.js";
/** @import { Plotly } from "../graph/plotly.js" */
/** @import { Child } from "../shared/dom.js" */
/** @import { Mount, Scene } from "../shared/types.js" */
/** @import { Section } from "./view.js" */
import { describeShape } from "../player/hover.js";
import { call, messageOf, newestOnly } from "../shared/api.js";
import { button, fill, h, set } from "../shared/dom.js";
import { shorten } from "../shared/words.js";
import { readFrom, writeTo } from "../shell/storage.js";
import { toolbar } from "../shell/toolbar.js";
import { work } from "../shell/work.js";
import { chooser, still } from "./chooser.js";

/** @typedef {{ vertex: string, t: string, slacks: Record<string, string> }} Row */

const ENTRIES = "vcmcc.1.entries";

/** @type {Section} */
export function checkCover(mount, _, signal) {
  return following(mount, signal, (plotly, scene, life) => {
    const { picture, controls } = chooser(plotly, work.instance, scene, life);
    const words = [
      h("h1", "", "Check my cover"),
      h("p", "", "Click vertices to buy them, and again to put them back."),
    ];
    return [h("div", "reading", h("div", "words", words, controls)), h("div", "bench", picture)];
  });
}

/** @type {Section} */
export function checkWork(mount, _, signal) {
  return following(mount, signal, (plotly, scene, life) => {
    const kept = readFrom("sessionStorage", ENTRIES);
    const verdict = h("div", { class: "verdict", role: "status", "data-testid": "verdict" });
    const body = h("tbody");
    /** @type {{ vertex: HTMLSelectElement, t: HTMLInputElement, slacks: HTMLInputElement[] }[]} */
    const rows = [];
    const ids = scene.vertices.map(({ id }) => id);

    /** @param {Row} [row] */
    function addRow(row) {
      const number = rows.length + 1;
      /** @type {(label: string, value: unknown) => HTMLInputElement} */
      const field = (label, value) =>
        h("input", {
          "aria-label": `${label} in iteration ${number}`,
          value: typeof value === "string" ? value : "",
          autocomplete: "off",
        });
      const vertex = h(
        "select",
        { "aria-label": `Vertex bought in iteration ${number}` },
        ["", ...ids].map((id) => h("option", { value: id }, shorten(id, 16))),
      );
      vertex.value = row?.vertex ?? "";
      const added = {
        vertex,
        t: field("Time t", row?.t),
        slacks: ids.map((id) => field(`Slack of ${id}`, row?.slacks[id])),
      };
      rows.push(added);
      body.append(
        h(
          "tr",
          {},
          h("th", { scope: "row" }, String(number)),
          [vertex, added.t, ...added.slacks].map((input) => h("td", {}, input)),
        ),
      );
    }

    function entered() {
      const all = rows.map(({ vertex, t, slacks }) => ({
        vertex: vertex.value,
        t: t.value,
        slacks: Object.fromEntries(slacks.map(({ value }, index) => [ids[index], value])),
      }));
      return all.slice(
        0,
        all.findLastIndex(({ vertex, t, slacks }) => vertex || t || Object.values(slacks).some(Boolean)) + 1,
      );
    }

    function forget() {
      fill(verdict);
      for (const field of body.querySelectorAll("[aria-invalid]")) set(field, { "aria-invalid": null });
    }

    function edited() {
      forget();
      if (entered().length === rows.length) addRow();
      writeTo("sessionStorage", ENTRIES, JSON.stringify({ revision: work.revision, rows: entered() }));
    }

    /** @param {SubmitEvent} event */
    async function check(event) {
      event.preventDefault();
      forget();
      try {
        const { status, row, field, vertex, message, calculation } = await call("work", {
          instance: work.instance,
          rows: entered(),
        });
        const mark = /** @type {Record<string, string>} */ ({ right: "✓ ", wrong: "✗ " })[status] ?? "";
        fill(verdict, h("p", "", h("b", status, mark + message)), h("p", "", calculation));
        const wrong =
          status === "wrong" &&
          (field === "slack"
            ? rows[row]?.slacks[ids.indexOf(vertex)]
            : rows[row]?.[field === "t" ? "t" : "vertex"]);
        if (wrong) set(wrong, { "aria-invalid": "true" }).focus();
      } catch (error) {
        fill(verdict, h("p", "problem", messageOf(error)));
      }
    }

    for (const row of kept?.revision === work.revision ? kept.rows : []) addRow(row);
    do addRow();
    while (rows.length < 3);
    /** @type {(text: string, props?: import("../shared/dom.js").Props) => HTMLElement} */
    const head = (text, props = {}) => h("th", { scope: "col", ...props }, text);
    const header = h(
      "thead",
      {},
      h(
        "tr",
        {},
        ["Iteration", "Vertex bought", "Time t"].map((text) => head(text, { rowspan: 2 })),
        head("Slacks afterwards, after any reset", { colspan: ids.length }),
      ),
      h(
        "tr",
        {},
        ids.map((id) => head(shorten(id, 10))),
      ),
    );
    const form = h(
      "form",
      { class: "words", onsubmit: check, oninput: edited },
      h("h1", "", "Check my work"),
      h(
        "p",
        "",
        "Enter the vertex that each iteration buys. Times and slacks are optional, as fractions or decimals. Ties may go any way.",
      ),
      h("div", "sheet", h("table", {}, header, body)),
      h("div", "", h("button", "primary", "Check")),
      verdict,
    );
    const demands = scene.constraints.map((_, index) =>
      h("p", "", describeShape(scene, { kind: "constraint", index }, Infinity)),
    );
    return [
      h("div", "reading wide", form),
      h(
        "div",
        "bench",
        still(plotly, scene, life),
        h("div", { class: "demands", tabindex: 0, role: "group", "aria-label": "Constraints" }, demands),
      ),
    ];
  });
}

/**
 * The toolbar, and beneath it whatever `draw` makes of the current instance, again at each change.
 * @param {Mount} mount
 * @param {AbortSignal} signal
 * @param {(plotly: Plotly, scene: Scene, life: AbortSignal) => Child[]} draw
 */
function following(mount, signal, draw) {
  const split = h("div", "split");
  const ask = newestOnly(signal, (problem) => fill(split, h("p", "", problem.message)));
  let life = new AbortController();
  async function refresh() {
    life.abort();
    const mine = new AbortController();
    life = mine;
    try {
      const [plotly, { scene }] = await Promise.all([
        loadPlotly(),
        ask("picture", { instance: work.instance }),
      ]);
      if (!mine.signal.aborted) fill(split, draw(plotly, scene, mine.signal));
    } catch (error) {
      fill(split, h("p", "", messageOf(error)));
    }
  }
  work.addEventListener("change", refresh, { signal });
  signal.addEventListener("abort", () => life.abort());
  refresh();
  return [
    toolbar(
      { ...mount, signal },
      button("Edit", () => mount.go("build")),
    ),
    split,
  ];
}
