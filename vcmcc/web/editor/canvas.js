// Drawing the draft, in the stepper's look. The picture follows the draft at once; the server's
// better places for labels are taken over when they arrive.

/** @import { Camera, Drawing, Plan } from "../graph/fit.js" */
/** @import { Look } from "../graph/glyphs.js" */
/** @import { Point } from "../shared/shapes.js" */
/** @import { Doc, Scene } from "../shared/types.js" */
/** @import { Session } from "./session.js" */
import { fit, fromScreen, key, toScreen } from "../graph/fit.js";
import { hubGlyph, spokes } from "../graph/glyphs.js";
import { captionTexts, disc } from "../graph/lettering.js";
import { fill, h, set, svg } from "../shared/dom.js";
import { colour, standsFor } from "../shared/words.js";

export class Canvas {
  /** @type {Look} */
  look = { font: 14, family: "sans-serif", radius: 23, hub: "label" };
  #key = h("p", "key");
  #picture = svg("g");
  /** The line or loop that a drag is tracing. */
  trace = svg("path", { class: "trace" });
  surface = svg(
    "svg",
    {
      class: "surface direct",
      role: "img",
      "aria-label": "The drawing. The text beside it says the same, and can be edited by keyboard.",
    },
    this.#picture,
    this.trace,
  );
  element = h("div", { class: "graph canvas", "data-testid": "canvas" }, this.surface, this.#key);
  /** @type {Camera | null} */
  #camera = null;
  /** @type {Map<string, Point>} Each label's offset from its members' centre. */
  #offsets = new Map();

  /** @param {Session} session */
  constructor(session) {
    this.session = session;
  }

  get #size() {
    return { width: this.element.clientWidth, height: this.element.clientHeight };
  }

  /** Choose the view afresh at the next drawing. Otherwise it holds still under the pointer. */
  refit() {
    this.#camera = null;
  }

  /** @param {Scene} scene The server's drawing of the present draft. */
  adopt({ vertices, edges }) {
    this.#offsets = new Map(
      edges.map(({ id, members, x, y }) => {
        const centre = centreOf(members.map((member) => vertices[member]));
        return [keyOf(id, members.length), { x: x - centre.x, y: y - centre.y }];
      }),
    );
  }

  /** @param {Point} point In the draft's coordinates. */
  onScreen(point) {
    return toScreen(point, this.#camera ?? { x: 0, y: 0, scaleX: 1, scaleY: 1 }, this.#size);
  }

  /**
   * The draft's coordinates for a point on the canvas, kept inside it.
   * @param {Point} point
   */
  inDraft({ x, y }) {
    const { width, height } = this.#size;
    const camera = this.#camera ?? { x: 0, y: 0, scaleX: 1, scaleY: 1 };
    /** @type {(value: number, most: number) => number} */
    const within = (value, most) => Math.min(Math.max(value, this.look.radius), most - this.look.radius);
    const spot = fromScreen({ x: within(x, width), y: within(y, height) }, camera, this.#size);
    const places = Math.min(Math.max(Math.ceil(Math.log10(camera.scaleX)), 0), 20);
    return { x: Number(spot.x.toFixed(places)), y: Number(spot.y.toFixed(places)) };
  }

  /** @param {Doc} doc Null positions count as the origin until the server has placed them. */
  draw(doc) {
    const size = this.#size;
    if (!size.width) return;
    const drawing = this.#drawingOf(doc);
    /** @param {Point} point */
    const outside = ({ x, y }) => x < 0 || y < 0 || x > size.width || y > size.height;
    if (!this.#camera || drawing.vertices.some((vertex) => outside(this.onScreen(vertex)))) {
      const share = drawing.vertices.length > 20 ? 0.97 : 0.86;
      this.#camera = fit(
        drawing,
        { width: size.width * share, height: size.height * share },
        this.element,
      ).camera;
    }
    this.#fanOut(drawing);
    const plan = fit(drawing, size, this.element, { camera: this.#camera });
    this.look = plan.look;
    this.#key.textContent = key(plan);
    const { selected, picked } = this.session;
    const painting = drawing.constraints.findIndex(
      ({ id }) => selected?.kind === "constraint" && id === selected.id,
    );
    const members =
      doc.edges.find(({ id }) => selected?.kind === "edge" && id === selected.id)?.vertices ?? [];
    const ringed = new Set([...picked, ...members, selected?.kind === "vertex" ? selected.id : null]);
    const edges = drawing.edges.map((edge, index) => {
      const hub = this.onScreen(edge);
      const ends = edge.members.map((member) => this.onScreen(drawing.vertices[member]));
      const d = ends.map(({ x, y }) => `M${hub.x} ${hub.y}L${x} ${y}`).join("");
      const on =
        edge.constraints.includes(painting) || (selected?.kind === "edge" && selected.id === edge.id);
      const paint = painting < 0 ? "var(--vc-accent)" : colour(painting, drawing.constraints, painting);
      const props = { style: `--on:${paint}`, "data-id": edge.id, ...standsFor({ kind: "edge", index }) };
      return [
        svg(
          "g",
          { class: on ? "on" : null, ...props },
          svg("path", { class: "handle", d, ...standsFor({ kind: "edge", index }) }),
          spokes(edge, hub, ends, drawing.constraints, this.look),
        ),
        set(hubGlyph(edge, this.look), {
          class: on ? "hub on" : "hub",
          transform: `translate(${hub.x} ${hub.y})`,
          ...props,
        }),
      ];
    });
    const vertices = drawing.vertices.map((vertex, index) =>
      this.#vertex(vertex, index, plan, ringed.has(vertex.id)),
    );
    fill(
      set(this.#picture, { "font-size": this.look.font }),
      edges.map(([lines]) => lines),
      edges.map(([, hub]) => hub),
      vertices,
    );
    set(this.element, {
      "data-detail": this.look.hub,
      "data-tool": selected && !this.session.justAdded ? "pick" : this.session.tool,
    });
    return drawing;
  }

  /**
   * @param {Drawing["vertices"][number]} vertex
   * @param {number} index
   * @param {Plan} plan
   * @param {boolean} ringed
   */
  #vertex(vertex, index, { look, words }, ringed) {
    const { id } = vertex;
    const { x, y } = this.onScreen(vertex);
    return svg(
      "g",
      {
        class: ringed ? "vertex tight" : "vertex",
        transform: `translate(${x} ${y})`,
        "data-id": id,
        ...standsFor({ kind: "vertex", index }),
      },
      svg("circle", { class: "halo", r: look.radius + 3.5 }),
      disc(words[index], vertex.cost[1], look),
      captionTexts(words[index]),
    );
  }

  /** @param {Drawing} drawing Its parallel edges are moved apart, in rows of five, so that each can be picked. */
  #fanOut({ vertices, edges }) {
    const places = edges.map(({ members, x, y }) => `${members.toSorted()} ${x.toFixed(6)} ${y.toFixed(6)}`);
    for (const shared of new Set(places.filter((place, index) => places.indexOf(place) < index))) {
      const bundle = edges.filter((_, index) => places[index] === shared);
      const [first, last] = [0, -1].map((end) => this.onScreen(vertices[bundle[0].members.at(end) ?? 0]));
      const angle = Math.atan2(last.y - first.y, last.x - first.x);
      const lanes = Math.min(bundle.length, 5);
      bundle.forEach((edge, place) => {
        const aside = 44 * ((place % lanes) - (lanes - 1) / 2);
        const along = 44 * (Math.floor(place / lanes) - (Math.ceil(bundle.length / lanes) - 1) / 2);
        const { x, y } = this.onScreen(edge);
        const [cos, sin] = [Math.cos(angle), Math.sin(angle)];
        Object.assign(
          edge,
          this.inDraft({ x: x + along * cos - aside * sin, y: y + along * sin + aside * cos }),
        );
      });
    }
  }

  /**
   * @param {Doc} doc
   * @returns {Drawing}
   */
  #drawingOf(doc) {
    const vertexIndex = new Map(doc.vertices.map(({ id }, index) => [id, index]));
    /** @type {Drawing["vertices"]} */
    const vertices = doc.vertices.map(({ id, cost, x = 0, y = 0 }) => ({
      id,
      x,
      y,
      cost: [0, String(cost ?? 1)],
    }));
    const painted = doc.constraints.map(({ edges }) => new Set(edges));
    const edges = doc.edges.map(({ id, vertices: names }) => {
      const members = names.map((name) => vertexIndex.get(name) ?? 0);
      const centre = centreOf(members.map((member) => vertices[member]));
      const lone = members.length === 1 ? 70 / (this.#camera?.scaleY ?? 80) : 0;
      const offset = this.#offsets.get(keyOf(id, members.length)) ?? { x: 0, y: lone };
      const constraints = [...painted.keys()].filter((index) => painted[index].has(id));
      return { id, members, constraints, x: centre.x + offset.x, y: centre.y + offset.y };
    });
    return { vertices, edges, constraints: doc.constraints.map(({ id, k }) => ({ id, k, edges: [] })) };
  }
}

/** @type {(edge: string, size: number) => string} */
const keyOf = (edge, size) => `${size} ${edge}`;

/** @param {Point[]} points */
function centreOf(points) {
  /** @param {"x" | "y"} axis */
  const mean = (axis) => points.reduce((sum, point) => sum + point[axis], 0) / points.length;
  return { x: mean("x"), y: mean("y") };
}
