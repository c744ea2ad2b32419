// The hypergraph. Plotly draws the figure from Python (spokes, discs, names, captions) and pans it; rings
// and edge labels lie in one SVG above it. A step only switches classes and arcs, so Plotly never redraws.

/** @import { Amount, Point, Scene, Segment, Target } from "../shared/types.js" */
/** @import { Look } from "./glyphs.js" */
/** @import { Plotly } from "./plotly.js" */
import { button, fill, h, set, svg } from "../shared/dom.js";
import { colour, equals, standsFor } from "../shared/words.js";
import { fit, toScreen } from "./fit.js";
import { captionLines, fitsInside, hubGlyph, nameSize, paintRing, ringWidth } from "./glyphs.js";
import { CONFIG, plain } from "./plotly.js";

/** @typedef {"bought" | "tight" | "covered" | "left"} Mark `covered` marks edges, `left` constraints, the others vertices. */

export class Graph {
  /** @type {Look} */
  look = { font: 14, family: "sans-serif", radius: 20, hub: "tags" };
  /** Called after each fresh layout. */
  onLayout = () => {};
  #plot = h("div", "plot");
  #overlay = svg("g");
  #zoomer = h("div", "zoomer");
  #camera = { x: 0, y: 0, scaleX: 1, scaleY: 1 };
  #size = { width: 0, height: 0 };
  #zoom = 1;
  #listening = false;
  /** @type {string[] | null} */
  #notes = null;
  /** @type {Partial<Record<Mark, Iterable<number>>>} */
  #marks = {};
  /** @type {Target | null} */
  #focus = null;
  /** @type {(vertex: number) => Segment[]} */
  #segments = () => [];
  /** @type {Record<Target["kind"], Element[][]>} Every element that draws each thing. */
  #parts = { vertex: [], edge: [], constraint: [] };
  /** @type {SVGGElement[]} */
  #rings = [];

  /**
   * @param {Plotly} plotly
   * @param {Scene} scene
   * @param {AbortSignal} signal
   */
  constructor(plotly, scene, signal) {
    this.plotly = plotly;
    this.scene = scene;
    const label = `A drawing of ${scene.vertices.length} vertices and ${scene.edges.length} edges`;
    const picture = h(
      "div",
      { class: "picture", role: "img", "aria-label": label },
      this.#plot,
      svg("svg", { class: "overlay" }, this.#overlay),
    );
    this.element = h("div", { class: "graph", "data-testid": "graph" }, picture, this.#zoomer);
    const observer = new ResizeObserver(() => this.#layOut());
    observer.observe(this.element);
    // Text is measured during the layout, so a font that arrives late calls for another.
    document.fonts.addEventListener("loadingdone", () => this.#layOut(), { signal });
    signal.addEventListener("abort", () => {
      observer.disconnect();
      plotly.purge(this.#plot);
    });
  }

  /** @param {Partial<Record<Mark, Iterable<number>>>} marks */
  mark(marks) {
    this.#marks = marks;
    this.#flag("vertex", "bought", marks.bought);
    this.#flag("vertex", "tight", marks.tight);
    this.#flag("edge", "covered", marks.covered);
    this.#flag("constraint", "left", marks.left);
  }

  /** @param {(vertex: number) => Segment[]} segments What fills each ring. Constraint -1 is the accent colour. */
  fillRings(segments) {
    this.#segments = segments;
    const inFocus = this.#focus?.kind === "constraint" ? this.#focus.index : -1;
    /** @param {number} index */
    const colourOf = (index) =>
      index < 0 ? "var(--vc-accent)" : colour(index, this.scene.constraints.length, inFocus);
    for (const [vertex, ring] of this.#rings.entries())
      paintRing(ring, segments(vertex), colourOf, this.look);
  }

  /** @param {string[] | null} notes What to write beside each vertex in place of its cost. */
  caption(notes) {
    this.#notes = notes;
    this.#layOut();
  }

  /** @param {Amount[] | null} shares How much of each vertex an LP buys; null for plain costs again. */
  showShares(shares) {
    this.fillRings((vertex) => [
      { constraint: -1, start: 0, length: Math.min(shares?.[vertex][0] ?? 0, 1), ghost: 0 },
    ]);
    this.caption(shares?.map(([, text]) => `x ${equals(text)}`) ?? null);
  }

  /** @param {Target | null} target Everything that does not belong to it is dimmed. */
  focus(target) {
    this.#focus = target;
    const lit = related(this.scene, target);
    this.element.classList.toggle("focused", target !== null);
    for (const kind of /** @type {const} */ (["vertex", "edge", "constraint"]))
      this.#flag(kind, "lit", lit[kind]);
    this.fillRings(this.#segments);
  }

  /**
   * Where a vertex is, in pixels from the graph's corner.
   * @param {number} vertex
   */
  place(vertex) {
    return toScreen(this.scene.vertices[vertex], this.#camera, this.#size);
  }

  /**
   * @param {Target["kind"]} kind
   * @param {string} flag
   * @param {Iterable<number>} [indices]
   */
  #flag(kind, flag, indices = []) {
    const chosen = new Set(indices);
    this.#parts[kind].forEach((elements, index) => {
      for (const element of elements) element?.classList.toggle(flag, chosen.has(index));
    });
  }

  async #layOut() {
    const { clientWidth: width, clientHeight: height } = this.element;
    if (width < 20 || height < 20) return;
    this.#size = { width, height };
    const costs = this.scene.vertices.map((vertex) => vertex.cost[1]);
    const notes = this.#notes ?? costs.map((cost) => `cost ${cost}`);
    const { look, camera } = fit(this.scene, this.#size, this.element, { notes, zoom: this.#zoom });
    this.look = look;
    this.#camera = this.#zoom > 1 ? { ...camera, x: this.#camera.x, y: this.#camera.y } : camera;
    const crowded = look.hub === "dot" && !this.#notes;
    const uniform = costs.every((cost) => cost === costs[0]);
    const brief = uniform || look.radius < 11 ? costs.map(() => "") : costs;
    this.#showZoomer(crowded && uniform ? `Every vertex costs ${costs[0]}.` : "");
    this.#drawOverlay();
    await this.#drawFigure(crowded ? brief : notes);
    this.#collectFigureParts();
    this.mark(this.#marks);
    this.focus(this.#focus);
    set(this.element, { "data-detail": look.hub });
    this.onLayout();
  }

  /** @param {string[]} notes */
  async #drawFigure(notes) {
    const { look, scene } = this;
    const [spokes, discs, captions] = scene.figure.data;
    const { x, y, scaleX, scaleY } = this.#camera;
    const [halfX, halfY] = [this.#size.width / 2 / scaleX, this.#size.height / 2 / scaleY];
    const data = [
      spokes,
      {
        ...discs,
        text: scene.vertices.map(({ id }) => (fitsInside(id, look) ? plain(id) : "")),
        marker: { size: 2 * look.radius - 1 },
        textfont: { size: nameSize(look), family: look.family, weight: 700 },
      },
      {
        ...captions,
        text: scene.vertices.map(({ id }, index) =>
          captionLines(id, notes[index], look)
            .map((line) => (line === notes[index] ? plain(line) : `<b>${plain(line)}</b>`))
            .join("<br>"),
        ),
        marker: { size: 1.6 * look.radius + 7, opacity: 0 },
        textfont: { size: look.font, family: look.family },
      },
    ];
    const { layout } = scene.figure;
    const plot = await this.plotly.react(
      this.#plot,
      data,
      {
        ...layout,
        ...this.#size,
        dragmode: this.#zoom > 1 ? "pan" : false,
        xaxis: { ...layout.xaxis, range: [x - halfX, x + halfX] },
        yaxis: { ...layout.yaxis, range: [y - halfY, y + halfY] },
      },
      CONFIG,
    );
    if (this.#listening) return;
    this.#listening = true;
    plot.on("plotly_relayouting", (/** @type {Record<string, number>} */ ranges) => {
      const { x: left, y: top } = toScreen(centreOf(ranges), this.#camera, { width: 0, height: 0 });
      set(this.#overlay, { transform: `translate(${-left} ${-top})` });
    });
    plot.on("plotly_relayout", (/** @type {Record<string, number>} */ ranges) => {
      if ("xaxis.range[0]" in ranges) Object.assign(this.#camera, centreOf(ranges));
      this.#layOut();
    });
  }

  #drawOverlay() {
    const { look, scene } = this;
    /** @param {Point} point */
    const at = (point) => toScreen(point, this.#camera, this.#size);
    /** @param {Point} point */
    const moved = (point) => `translate(${at(point).x} ${at(point).y})`;
    const width = ringWidth(look);
    const handles = scene.edges.map((edge, index) => {
      const d = edge.members
        .map((v) => `M${at(edge).x} ${at(edge).y}L${this.place(v).x} ${this.place(v).y}`)
        .join("");
      return svg("path", { class: "handle", d, ...standsFor({ kind: "edge", index }) });
    });
    const hubs = scene.edges.map((edge, index) =>
      set(hubGlyph(edge, scene.constraints, look), {
        transform: moved(edge),
        ...standsFor({ kind: "edge", index }),
      }),
    );
    this.#rings = scene.vertices.map(() => svg("g", { class: "ring", "stroke-width": width }));
    const vertices = scene.vertices.map((vertex, index) =>
      svg(
        "g",
        {
          class: "vertex",
          transform: moved(vertex),
          "data-id": vertex.id,
          ...standsFor({ kind: "vertex", index }),
        },
        svg("circle", { class: "halo", r: look.radius + 3.5 }),
        svg("circle", { class: "track", r: look.radius - width / 2, "stroke-width": width }),
        this.#rings[index],
      ),
    );
    set(fill(this.#overlay, handles, hubs, vertices), { transform: null, "font-size": look.font });
    this.#parts = {
      vertex: vertices.map((v) => [v]),
      edge: hubs.map((hub) => [hub]),
      constraint: scene.constraints.map(() => []),
    };
    for (const tag of this.#overlay.querySelectorAll(".tag[data-index]")) {
      this.#parts.constraint[Number(tag.getAttribute("data-index"))].push(tag);
    }
  }

  /** Plotly draws one path for each spoke, and binds each point's index to its element. */
  #collectFigureParts() {
    const [spokes, ...labelled] = this.#plot.querySelectorAll(".scatterlayer .trace");
    const lines = [...(spokes?.querySelectorAll(".js-line") ?? [])];
    for (const [index, edge] of this.scene.edges.entries())
      this.#parts.edge[index].push(...lines.splice(0, edge.members.length));
    for (const [place, trace] of labelled.entries()) {
      for (const element of trace.querySelectorAll(".point, .textpoint")) {
        element.classList.add(place ? "caption" : "disc");
        this.#parts.vertex[/** @type {any} */ (element).__data__.i].push(element);
      }
    }
  }

  /** @param {string} note */
  #showZoomer(note) {
    /** @param {number} factor */
    const zoomBy = (factor) => () => {
      this.#zoom = Math.min(Math.max(this.#zoom * factor, 1), 8);
      this.#layOut();
    };
    if (!this.#zoomer.firstChild) {
      fill(this.#zoomer, h("span"), button("Zoom out", zoomBy(0.5)), button("Zoom in", zoomBy(2)));
    }
    fill(this.#zoomer.children[0], this.#zoom > 1 ? `${note} Drag to move.` : note);
    this.#zoomer.hidden = this.look.hub === "tags" && this.#zoom === 1;
  }
}

/** @param {Record<string, number>} ranges */
function centreOf(ranges) {
  /** @param {string} axis */
  const middle = (axis) => (ranges[`${axis}axis.range[0]`] + ranges[`${axis}axis.range[1]`]) / 2;
  return { x: middle("x"), y: middle("y") };
}

/**
 * What belongs to a vertex, an edge or a constraint.
 * @param {Scene} scene
 * @param {Target | null} target
 * @returns {Record<Target["kind"], number[]>}
 */
export function related(scene, target) {
  if (!target) return { vertex: [], edge: [], constraint: [] };
  const { kind, index } = target;
  const touching = () => [...scene.edges.keys()].filter((edge) => scene.edges[edge].members.includes(index));
  const edge = kind === "edge" ? [index] : kind === "vertex" ? touching() : scene.constraints[index].edges;
  return {
    edge,
    vertex: kind === "vertex" ? [index] : edge.flatMap((each) => scene.edges[each].members),
    constraint: kind === "constraint" ? [index] : edge.flatMap((each) => scene.edges[each].constraints),
  };
}
