// One vertex's offers as the sum of its edges' prices, in a line beneath the drawing.

/** @import { Moment } from "./moment.js" */
import { related } from "../graph/graph.js";
import { fill, h } from "../shared/dom.js";
import { equals, name } from "../shared/words.js";
import { write } from "./gauges.js";

/** More terms than the first are gathered by price, and more than the second are left out. */
const [MOST_APART, MOST_TERMS] = [3, 6];

export class PriceSum {
  element = h("p", { class: "price-sum", "data-testid": "price-sum" });
  /** @type {(progress: number) => void} */
  paint = () => {};

  /**
   * @param {Moment} moment
   * @param {number} vertex
   */
  show(moment, vertex) {
    const { scene } = moment.run;
    const priced = related(scene, { kind: "vertex", index: vertex }).edge.filter(
      (edge) => moment.price(edge) !== "0",
    );
    /** @type {Map<string, { edge: number, times: number, number: HTMLElement }>} */
    const gathered = new Map();
    for (const edge of priced) {
      const key =
        priced.length > MOST_APART ? `${moment.before.price(edge)} ${moment.price(edge)}` : `${edge}`;
      gathered.set(key, { edge, times: (gathered.get(key)?.times ?? 0) + 1, number: h("span") });
    }
    const terms = priced.length < 2 || gathered.size > MOST_TERMS ? [] : [...gathered.values()];
    const sum = terms.flatMap(({ times, number }, place) => [
      place > 0 && " + ",
      times > 1 && `${times} × `,
      number,
    ]);
    const [who, total] = [name(scene, { kind: "vertex", index: vertex }, 24), h("b")];
    fill(this.element, priced.length > 0 && ["Prices at ", who, ": ", ...sum, total, " offered."]);
    const moves = moment.before.vertex(vertex).load !== moment.vertex(vertex).load;
    this.paint = (progress) => {
      const numbers = moment.at(progress);
      for (const { edge, number } of terms) write(number, numbers.price(edge));
      // Numbers in motion are rounded, so they need not add up.
      const load = (moves && progress < 1 && !moment.held ? "≈ " : "") + numbers.load(vertex);
      write(total, terms.length ? ` ${equals(load)}` : load);
    };
  }
}
