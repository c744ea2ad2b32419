// One vertex's offers as the sum of its edges' prices, in a line beneath the drawing.

/** @import { Moment } from "./moment.js" */
import { fill, h } from "../shared/dom.js";
import { equals, name, standsFor } from "../shared/words.js";
import { write } from "./gauges.js";

const MOST_TERMS = 8;

export class PriceSum {
  element = h("p", { class: "price-sum", "data-testid": "price-sum" });
  /** @type {(progress: number) => void} */
  paint = () => {};

  /**
   * @param {Moment} moment
   * @param {number} vertex
   * @param {{ members: number[], first: number, ids: string[] }[]} bundles The edges as they are drawn.
   */
  show(moment, vertex, bundles) {
    const { scene } = moment.run;
    const priced = bundles.filter(
      ({ members, first }) => members.includes(vertex) && moment.price(first) !== "0",
    );
    const terms = priced.length > MOST_TERMS ? [] : priced.map((edge) => ({ ...edge, number: h("span") }));
    const total = h("b");
    const isSum = terms.length > 1 || terms[0]?.ids.length > 1;
    const sum = terms.flatMap(({ first, ids, number }, place) => [
      place > 0 && " + ",
      h("span", standsFor({ kind: "edge", index: first }), ids.length > 1 && `${ids.length} × `, number),
    ]);
    const who = name(scene, { kind: "vertex", index: vertex }, 24);
    const cost = `, of its cost ${scene.vertices[vertex].cost[1]}.`;
    fill(
      this.element,
      priced.length > 0 && [who, " is offered its edges' prices: ", ...(isSum ? sum : []), total, cost],
    );
    this.paint = (progress) => {
      const numbers = moment.at(progress);
      for (const { first, number } of terms) write(number, numbers.price(first));
      write(total, isSum ? ` ${equals(numbers.load(vertex))}` : numbers.load(vertex));
    };
  }
}
