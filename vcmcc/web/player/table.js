// The table view: a row for each vertex and constraint, a column for each edge, and the bars continuing the rows.

/** @import { Run } from "../shared/types.js" */
/** @import { Moment } from "./moment.js" */
import { fill, flagOnly, h, set, svg } from "../shared/dom.js";
import { shortNames } from "../shared/names.js";
import { reveal } from "../shared/rows.js";
import { keepFitted, roomOf } from "../shared/ruler.js";
import { standsFor } from "../shared/words.js";
import { Duals } from "./duals.js";
import { percent } from "./gauges.js";
import { Offers } from "./offers.js";

/** The constraints stay in view, as the header does, if they leave the vertices this many ems. */
const LEAST_HEIGHT = 6.5;
/** Letters. */
const LONGEST_EDGE = 13;

export class Table {
  /** @type {Element[][]} What draws each edge. */
  #columns;
  /** Whether some columns are out of sight. Asking the browser at each step would force a layout. */
  #scrolls = false;
  /** So many of the constraints' rows can stay in view, likewise. */
  #mostPinned = 0;

  /**
   * @param {Run} run
   * @param {AbortSignal} signal
   */
  constructor(run, signal) {
    const { vertices, edges, constraints } = run.scene;
    const label = "The edges of each vertex and constraint";
    this.element = h("div", { class: "incidence bars", tabindex: 0, role: "group", "aria-label": label });
    const offers = new Offers(run, signal, this.element);
    const duals = new Duals(run, signal, this.element);
    this.offers = offers;
    this.duals = duals;
    const costs = vertices.map(({ cost }) => `cost ${cost[1]}`);
    offers.rows.forEach(({ title }, index) => {
      title.after(h("span", { class: "aside", "data-number": "cost" }, costs[index]));
    });
    const heads = shortNames(edges, LONGEST_EDGE).map((id, index) =>
      h("span", { class: "column", ...standsFor({ kind: "edge", index }) }, h("bdi", "", id)),
    );
    /** @type {(index: number, ...shapes: SVGElement[]) => SVGElement} */
    const column = (index, ...shapes) =>
      svg("g", { class: "column", ...standsFor({ kind: "edge", index }) }, shapes);
    const across = (/** @type {number} */ place) => percent(place / edges.length);
    const down = (/** @type {number} */ vertex) => percent((vertex + 0.5) / vertices.length);
    const members = edges.map(({ members: rows }, index) => {
      const x = across(index + 0.5);
      return column(
        index,
        svg("line", { x1: x, x2: x, y1: down(Math.min(...rows)), y2: down(Math.max(...rows)) }),
        ...rows.map((row) => svg("circle", { cx: x, cy: down(row), r: "0.36em" })),
      );
    });
    this.#columns = edges.map((_, index) => [heads[index], members[index]]);
    offers.list.append(svg("svg", { class: "matrix" }, members));
    constraints.forEach(({ edges: own }, index) => {
      const cells = own.map((edge) => {
        const cell = svg("rect", {
          x: across(edge + 0.16),
          y: "24%",
          width: across(0.68),
          height: "52%",
          rx: 2,
        });
        this.#columns[edge].push(cell);
        return cell;
      });
      duals.rows[index].row.append(svg("svg", { class: "matrix" }, cells));
    });

    const longest = Math.max(...edges.map(({ id }) => Math.min(id.length, LONGEST_EDGE)));
    const aside = Math.max(...costs.map(({ length }) => length)) * 0.5 + 1.2;
    const sizes = {
      edges: edges.length,
      rows: vertices.length + constraints.length,
      "aside-width": `${aside}em`,
      letters: Math.max(longest, 2),
    };
    for (const [name, size] of Object.entries(sizes)) this.element.style.setProperty(`--${name}`, `${size}`);
    set(this.element, { "data-detail": "table" });
    fill(
      this.element,
      h("div", "heading top", h("div", "stub", "Edges"), h("div", "names", heads), offers.heading),
      offers.list,
      duals.element,
    );
    keepFitted(this.element, () => this.fit(), signal);
  }

  fit() {
    const { element, offers, duals } = this;
    if (!element.clientWidth) return;
    const { width, em } = roomOf(element);
    duals.fit();
    for (const name of ["--constraint-width", "--dots-width", "--tail"])
      element.style.setProperty(name, duals.element.style.getPropertyValue(name));
    offers.fit(0.22 * width);
    element.classList.remove("upright");
    element.classList.toggle("upright", element.scrollWidth > element.clientWidth + 1);
    const spare = element.clientHeight - element.children[0].clientHeight - LEAST_HEIGHT * em;
    this.#mostPinned = spare / duals.axis.element.clientHeight - 1;
    this.#scrolls = element.scrollWidth > element.clientWidth + 1;
    this.show(offers.moment, []);
    offers.show(offers.moment, []);
  }

  /**
   * @param {Moment} moment
   * @param {number[]} answer The edges that light up, as the answer to a question.
   */
  show(moment, answer) {
    const { element, duals } = this;
    const { step, run } = moment;
    flagOnly(this.#columns, "covered", step.covered);
    flagOnly(this.#columns, "answer", answer);
    // A raise's sentence names a vertex alone, and its open edges are what paid for it.
    const open = [...run.scene.edges.keys()].filter(
      (edge) => run.scene.edges[edge].members.includes(step.vertex ?? -1) && !step.covered.includes(edge),
    );
    const acting = step.event === "raise" ? open : moment.named("edge");
    flagOnly(this.#columns, "acting", acting);
    const pinned = duals.rows.filter(({ row }) => !row.hidden).length <= this.#mostPinned;
    element.classList.toggle("pinned", pinned);
    if (pinned && this.offers.scrolls) element.style.scrollPaddingBottom = `${duals.element.offsetHeight}px`;
    else element.style.scrollPaddingBottom = "";
    if (!pinned && step.event === "fulfil") reveal(element, duals.rows[step.fulfilled[0]].row);
    if (this.#scrolls && acting.length) this.#revealColumns(acting);
  }

  /** @param {number[]} edges In ascending order. As many as fit are scrolled into view, from the first. */
  #revealColumns(edges) {
    const { element } = this;
    const [stub, , gauge] = [...element.children[0].children].map((part) => part.getBoundingClientRect());
    const right = Math.min(gauge.left, element.getBoundingClientRect().right);
    const boxes = edges.map((edge) => this.#columns[edge][0].getBoundingClientRect());
    const from = boxes[0].left;
    const to = boxes.findLast((box) => box.right - from <= right - stub.right)?.right ?? from;
    if (from < stub.right || to > right) element.scrollLeft += (from + to - stub.right - right) / 2;
  }

  /** @param {number[]} edges Those that belong to what is pointed at. */
  light(edges) {
    flagOnly(this.#columns, "lit", edges);
  }
}
