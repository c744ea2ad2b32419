// The reset, drawn. Each refund rises out of its own vertex and stays beside it, so that it meets no other.

/** @import { Graph } from "../graph/graph.js" */
/** @import { Shape } from "../graph/room.js" */
/** @import { Point } from "../shared/shapes.js" */
/** @import { Moment } from "./moment.js" */
import { widthOf } from "../graph/glyphs.js";
import { misleads, overlap, placeBeside } from "../graph/room.js";
import { fill, set, svg } from "../shared/dom.js";
import { ease } from "../shared/motion.js";
import { colour } from "../shared/words.js";

export class Refunds {
  element = svg("svg", { class: "refunds", "aria-hidden": true });
  /** @type {{ from: Point, to: Point, badge: SVGElement }[]} */
  #badges = [];

  /**
   * @param {Moment} moment
   * @param {Graph} graph
   */
  show(moment, { plan, scene, size }) {
    this.#badges = [];
    const { event, fulfilled } = moment.step;
    // A crowded drawing has no room for them; its rings and bars still drain.
    if (event !== "reset" || !plan || plan.look.hub === "dot") return void fill(this.element);
    const { look, lines } = plan;
    const shapes = [...plan.shapes];
    const marks = scene.vertices.length + scene.edges.length;
    const paint = fulfilled.length > 1 ? "var(--vc-neutral)" : colour(fulfilled[0], scene.constraints);
    const named = moment.named("vertex");
    for (const vertex of new Set([...named, ...scene.vertices.keys()])) {
      const { refund } = moment.vertex(vertex);
      if (!refund) continue;
      const y = look.font * 0.6;
      // Right beside another vertex's name, it would be read as that one's.
      const around = shapes.map((shape, place) =>
        place >= marks && place < plan.shapes.length && shape.vertex !== vertex
          ? { ...shape, radius: look.font * 0.6 }
          : shape,
      );
      const text = `+${refund}`;
      const x = widthOf(text, look) / 2 + look.font * 0.3;
      const box = { halfWidth: x, halfHeight: y };
      /** @param {(shape: Shape) => boolean} counts Whether the badge must keep clear of it. */
      const place = (counts) => {
        const { shape } = placeBeside(shapes[vertex], [box], around.filter(counts), lines, size);
        const kept = shapes.filter(counts);
        return kept.some((other) => overlap(shape, other)) || misleads(shape, kept, scene.vertices.length)
          ? null
          : shape;
      };
      // One that the sentence names may hide an edge's label. Without room, the disc's own count must do.
      const to = place(() => true) ?? (named.includes(vertex) && place(({ edge }) => edge === undefined));
      if (!to) continue;
      shapes.push(to);
      const badge = svg(
        "g",
        { class: "badge", style: `--colour:${paint}`, "data-vertex": vertex },
        svg("rect", { x: -x, y: -y, width: 2 * x, height: 2 * y, rx: y / 2 }),
        svg("text", { dy: "0.35em" }, text),
      );
      this.#badges.push({ from: shapes[vertex], to, badge });
    }
    fill(
      set(this.element, { "font-size": look.font }),
      this.#badges.map(({ badge }) => badge),
    );
  }

  /** @param {number} progress */
  paint(progress) {
    const part = ease(progress * 1.6);
    for (const { from, to, badge } of this.#badges) {
      const [x, y] = [from.x + (to.x - from.x) * part, from.y + (to.y - from.y) * part];
      set(badge, { transform: `translate(${x} ${y}) scale(${part})`, opacity: ease(part * 2) });
    }
  }
}
