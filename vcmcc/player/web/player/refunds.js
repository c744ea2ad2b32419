// The reset, drawn: each refunded offer streams from its vertex back to the constraint that made it.

/** @import { Point } from "../shared/types.js" */
/** @import { Graph } from "../graph/graph.js" */
/** @import { Moment } from "./moment.js" */
import { widthOf } from "../graph/glyphs.js";
import { fill, set, svg } from "../shared/dom.js";
import { ease } from "../shared/motion.js";
import { colour } from "../shared/words.js";

const MOST_STREAMS = 18;
const DROPS = 6;

export class Refunds {
  element = svg("svg", { class: "refunds", "aria-hidden": true });
  /** @type {{ from: Point, to: Point, trail: SVGElement, drops: SVGElement[] }[]} */
  #streams = [];
  /** @type {SVGElement[]} */
  #badges = [];

  /**
   * @param {Moment} moment
   * @param {Graph} graph
   * @param {HTMLElement[]} chips
   */
  show(moment, graph, chips) {
    this.#streams = [];
    this.#badges = [];
    if (moment.step.event !== "reset") return void fill(this.element);
    const { look, scene } = graph;
    const { fulfilled } = moment.step;
    const frame = this.element.getBoundingClientRect();
    const refunded = [...scene.vertices.keys()].filter((vertex) => moment.vertex(vertex).refund);
    for (const vertex of refunded) {
      const from = graph.place(vertex);
      const own = moment.before
        .vertex(vertex)
        .offers.filter(([constraint]) => fulfilled.includes(constraint));
      /** @type {typeof own} Where many constraints leave at once, a vertex's refunds travel as one. */
      const streams = fulfilled.length > 3 ? [[fulfilled[0], 0, moment.vertex(vertex).refund ?? ""]] : own;
      for (const [constraint, , text] of streams.slice(0, MOST_STREAMS - this.#streams.length)) {
        const chip = chips[constraint].getBoundingClientRect();
        const to = {
          x: Math.min(chip.left + chip.width / 2 - frame.left, frame.width - 20),
          y: chip.top - frame.top,
        };
        const style = `--colour:${streams === own ? colour(constraint, chips.length) : "var(--vc-neutral)"}`;
        const drops = Array.from({ length: DROPS }, (_, place) =>
          svg("circle", { class: "drop", r: look.font * (0.42 - 0.04 * place), style }),
        );
        const bend = control(from, to);
        const trail = svg("path", {
          class: "trail",
          d: `M${from.x} ${from.y}Q${bend.x} ${bend.y} ${to.x} ${to.y}`,
          style,
        });
        this.#streams.push({ from, to, trail, drops: [pill("coin", text, graph, style), ...drops] });
      }
      if (look.hub === "dot" && refunded.length > 8) continue;
      const badge = pill("badge", `slack +${moment.vertex(vertex).refund}`, graph);
      const away = scene.vertices[vertex].side.includes("top") ? 1 : -1;
      const x = Math.min(Math.max(from.x, look.font * 3.2), frame.width - look.font * 3.2);
      this.#badges.push(
        set(badge, {
          transform: `translate(${x} ${Math.max(from.y + away * (look.radius + look.font), look.font)})`,
        }),
      );
    }
    set(this.element, { "font-size": look.font });
    fill(
      this.element,
      this.#streams.map(({ trail }) => trail),
      this.#badges,
      this.#streams.flatMap(({ drops }) => drops.slice(1)),
      this.#streams.map(({ drops }) => drops[0]),
    );
  }

  /** @param {number} progress */
  paint(progress) {
    for (const { from, to, trail, drops } of this.#streams) {
      const bend = control(from, to);
      set(trail, { opacity: 0.45 * ease(progress * 6) * (1 - ease(progress * 5 - 4)) });
      drops.forEach((drop, place) => {
        const u = ease((progress - 0.05 * place) / 0.68);
        /** @param {"x" | "y"} axis */
        const along = (axis) => (1 - u) ** 2 * from[axis] + 2 * u * (1 - u) * bend[axis] + u ** 2 * to[axis];
        set(drop, {
          transform: `translate(${along("x")} ${along("y")})`,
          opacity: Math.min(u * 30, (1 - u) * 30, 1),
        });
      });
    }
    for (const badge of this.#badges) set(badge, { opacity: ease(progress * 5 - 1) });
  }
}

/**
 * The curve's control point: streams arrive at the constraint from above.
 * @param {Point} from
 * @param {Point} to
 */
function control(from, to) {
  return { x: to.x + (from.x - to.x) * 0.15, y: Math.min(from.y, to.y - 90) };
}

/**
 * @param {string} kind
 * @param {string} text
 * @param {Graph} graph
 * @param {string} [style]
 */
function pill(kind, text, { look }, style) {
  const height = look.font * 1.6;
  const width = Math.max(widthOf(text, look) + look.font, height);
  const box = svg("rect", { x: -width / 2, y: -height / 2, width, height, rx: height / 2 });
  return svg("g", { class: kind, style }, box, svg("text", {}, text));
}
