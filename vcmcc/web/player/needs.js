// The constraints, a row each: its name, a dot for each edge that it needs, and a tick once it has them all.

/** @import { Scene } from "../shared/types.js" */
import { dashesOf } from "../graph/glyphs.js";
import { fill, h, set, svg } from "../shared/dom.js";
import { fitNames } from "../shared/names.js";
import { keepFitted, roomOf } from "../shared/ruler.js";
import { colour, count, standsFor } from "../shared/words.js";
import { flag, list, write } from "./gauges.js";
import { areNumbered } from "./notation.js";

const MOST_DOTS = 8;
/** Ems: for a dot, for the tick, for a constraint's number, for a name at the most, and for what it needs in full. */
const [DOT, TICK, NUMBER, LONGEST_NAME, DEMAND] = [0.8, 1.5, 1.2, 12, 15];

export class Needs {
  /** Whether each name follows its number i, by which the formulas and the bars know it. */
  numbered = false;
  /** Whether the paper's symbols are written. */
  symbolic = false;

  /**
   * @param {Scene} scene
   * @param {AbortSignal} signal
   */
  constructor(scene, signal) {
    this.scene = scene;
    this.rows = scene.constraints.map(({ k }, index) => {
      const dots = h(
        "span",
        { class: "dots", role: "img", "data-number": "k" },
        Array.from({ length: k > MOST_DOTS ? 0 : k }, () => h("span", "dot")),
      );
      const [title, note] = [h("bdi", "name"), h("span", "note")];
      const ofEdges = h("span");
      const demand = h("span", "demand", "needs ", h("b", { "data-number": "k" }, `${k}`), ofEdges);
      const lane = h("div", "lane", demand);
      const pattern = svg("line", {
        x2: "100%",
        "stroke-dasharray": dashesOf(index, scene.constraints.length),
      });
      const row = h(
        "div",
        {
          class: "row",
          style: `--colour:${colour(index, scene.constraints)}`,
          ...standsFor({ kind: "constraint", index }),
        },
        h("div", "stub", title, dots, svg("svg", { class: "pattern" }, pattern)),
        h("div", "gauge", lane),
      );
      dots.append(note);
      return { row, title, dots, note, ofEdges, lane, missing: -1 };
    });
    this.list = list(
      "needs",
      "What each constraint needs",
      this.rows.map(({ row }) => row),
    );
    this.element = h("div", { class: "constraints", style: `--count:${this.rows.length}` }, this.list);
    this.cover([]);
    keepFitted(this.element, () => this.fit(), signal, true);
  }

  /** @param {number} [kept] Ems for the lane. The names get their width, or as much as is left. */
  fit(kept = 6) {
    if (!this.element.clientWidth) return;
    const { width, widthOf } = roomOf(this.element);
    const { constraints } = this.scene;
    const number =
      this.numbered && !areNumbered(this.scene) ? NUMBER + Number(constraints.length > 9) / 2 : 0;
    const dots = Math.max(
      ...constraints.map(({ k }) => (k > MOST_DOTS ? widthOf(`${Math.max(k, 10)} more`) : k * DOT + TICK)),
    );
    const widest = Math.max(...constraints.map(({ id }) => widthOf(id)));
    const room = Math.min(widest + 0.1, LONGEST_NAME, Math.max(width - kept - dots - number - 1, 4));
    const isRoomy = width - room - dots - number > DEMAND;
    fitNames(constraints, room, 1, widthOf).forEach(([name], index) => {
      const label = number > 0 && h("span", { class: "index", style: `width:${number}em` }, `${index + 1} `);
      fill(this.rows[index].title, label, name);
      const { length } = constraints[index].edges;
      write(this.rows[index].ofEdges, isRoomy ? ` of its ${count(length, "edge")} covered` : ` of ${length}`);
    });
    const heading = this.symbolic ? 7.4 : 4;
    this.element.style.setProperty("--constraint-width", `${room + number + 0.6}em`);
    this.element.style.setProperty("--dots-width", `${Math.max(dots + 0.2, heading - room - number)}em`);
  }

  /** @param {number[]} covered Edges. */
  cover(covered) {
    const done = new Set(covered);
    this.scene.constraints.forEach(({ k, edges }, index) => {
      const missing = Math.max(k - edges.filter((edge) => done.has(edge)).length, 0);
      this.mark(index, missing, !missing);
    });
  }

  /**
   * @param {number} index
   * @param {number} missing How many edges it still needs.
   * @param {boolean} ticked
   */
  mark(index, missing, ticked) {
    const entry = this.rows[index];
    const { k } = this.scene.constraints[index];
    entry.row.classList.toggle("done", ticked);
    write(entry.note, ticked ? "✓" : k > MOST_DOTS ? `${missing || "no"} more` : "");
    if (entry.missing === missing) return;
    entry.missing = missing;
    entry.dots.querySelectorAll(".dot").forEach((dot, place) => {
      dot.classList.toggle("full", place < k - missing);
    });
    set(entry.dots, {
      "aria-label": missing ? `needs ${count(missing, "more edge")}` : "needs no more edges",
    });
  }

  /** @param {number[]} constraints They light up, as the answer to a question. */
  spotlight(constraints) {
    flag(this.rows, "answer", constraints);
  }
}
