// The hypergraph. Plotly draws the lines and discs, and pans them; rings and all words lie in one SVG
// above it. A step only switches classes, arcs and numbers, so Plotly never redraws.

/** @import { Point, Segment } from "../shared/shapes.js" */
/** @import { Amount, Scene, Target } from "../shared/types.js" */
/** @import { Plan } from "./fit.js" */
/** @import { Plotly } from "./plotly.js" */
import { button, fill, flagOnly, h, set, svg } from "../shared/dom.js";
import { keepFitted } from "../shared/ruler.js";
import { colour, standsFor } from "../shared/words.js";
import { bundled } from "./bundles.js";
import { drawFigure } from "./figure.js";
import { fit, key, toScreen } from "./fit.js";
import { hubGlyph, paintRing, ringWidth } from "./glyphs.js";
import { captionTexts, disc, writeNumber } from "./lettering.js";

/** @typedef {"bought" | "tight" | "covered"} Mark `covered` marks edges, the others vertices. */

export class Graph {
  /** @type {Plan | null} */
  plan = null;
  /** Called after each fresh layout. */
  onLayout = () => {};
  #key = h("span", "meaning");
  #plot = h("div", "plot");
  /** The edges' marks and the vertices' lie apart, so that the browser repaints only those that a step changes. */
  #overlays = [svg("g"), svg("g")];
  #zoomer = h("span", "zoomer");
  #camera = { x: 0, y: 0, scaleX: 1, scaleY: 1 };
  size = { width: 0, height: 0 };
  #zoom = 1;
  #listening = false;
  /** @type {string[] | null} */
  #shares = null;
  /** @type {Target[]} */
  #answer = [];
  /** @type {Partial<Record<Mark, Iterable<number>>>} */
  #marks = {};
  /** @type {Target | null} */
  #focus = null;
  /** @type {(vertex: number) => Segment[]} */
  #segments = () => [];
  /** @type {Record<"vertex" | "edge", Element[][]>} Every element that draws each thing. */
  #parts = { vertex: [], edge: [] };
  /** @type {SVGGElement[]} */
  #rings = [];
  /** @type {((vertex: number) => string | null) | null} */
  #slackOf = null;
  /** @type {{ number: Element, caption: Element, slack?: string | null }[]} */
  #discs = [];
  /** @type {((edge: number) => string) | null} */
  #priceOf = null;
  /** @type {{ element: Element, price?: string }[]} */
  #hubs = [];
  #slacks;

  /**
   * @param {Plotly} plotly
   * @param {Scene} scene
   * @param {AbortSignal} signal
   * @param {string[]} [slacks] All that a run will show. Without them the discs hold the costs, and a key says so.
   */
  constructor(plotly, scene, signal, slacks) {
    /** The scene with one edge for each bundle of parallel ones. */
    this.drawing = bundled(scene);
    this.#slacks = slacks;
    this.plotly = plotly;
    this.scene = scene;
    this.signal = signal;
    const label = `A drawing of ${scene.vertices.length} vertices and ${scene.edges.length} edges`;
    this.picture = h(
      "div",
      { class: "picture", role: "img", "aria-label": label },
      this.#plot,
      this.#overlays.map((marks) => svg("svg", { class: "overlay" }, marks)),
    );
    /** @param {number} factor */
    const zoomBy = (factor) => () => {
      this.#zoom = Math.min(Math.max(this.#zoom * factor, 1), 8);
      this.layOut();
    };
    set(fill(this.#zoomer, h("span"), button("Zoom out", zoomBy(0.5)), button("Zoom in", zoomBy(2))), {
      hidden: true,
    });
    const footer = h("p", "key", !slacks && this.#key, this.#zoomer);
    this.element = h("div", { class: "graph", "data-testid": "graph" }, this.picture, footer);
    keepFitted(this.picture, () => this.layOut(), signal);
    signal.addEventListener("abort", () => plotly.purge(this.#plot));
  }

  /** @param {Partial<Record<Mark, Iterable<number>>>} marks */
  mark(marks) {
    this.#marks = marks;
    this.#flag("vertex", "bought", marks.bought);
    this.#flag("vertex", "tight", marks.tight);
    this.#flag("edge", "covered", marks.covered);
  }

  /** @param {(vertex: number) => Segment[]} segments What fills each ring. Constraint -1 is the accent colour. */
  fillRings(segments) {
    this.#segments = segments;
    const inFocus = this.#focus?.kind === "constraint" ? this.#focus.index : -1;
    /** @param {number} index */
    const colourOf = (index) =>
      index < 0 ? "var(--vc-accent)" : colour(index, this.scene.constraints, inFocus);
    if (!this.plan) return;
    for (const [vertex, ring] of this.#rings.entries())
      paintRing(ring, segments(vertex), colourOf, this.plan.look);
  }

  /** @param {(vertex: number) => string | null} slackOf What each disc holds; null for one that is bought. */
  showSlacks(slackOf) {
    this.#slackOf = slackOf;
    const { plan } = this;
    for (const [vertex, own] of this.#discs.entries()) {
      const slack = slackOf(vertex);
      if (!plan || slack === own.slack) continue;
      own.slack = slack;
      const { id, cost } = this.scene.vertices[vertex];
      const marks = { "data-testid": slack && "slack", "data-vertex": slack && id, "data-value": slack };
      set(writeNumber(own.number, plan.words[vertex], slack, plan.look), marks);
      own.caption.classList.toggle("unpaid", slack === cost[1]);
    }
  }

  /** @param {string[]} [prices] All that the edges' labels will hold. Without them, labels have no price. */
  keepRoomForPrices(prices) {
    const price = prices?.reduce((a, b) => (b.length > a.length ? b : a), "0.0");
    this.drawing.edges = this.drawing.edges.map((edge) => ({ ...edge, price }));
    this.#priceOf = null;
    this.layOut();
  }

  /** @param {(edge: number) => string} priceOf */
  showPrices(priceOf) {
    this.#priceOf = priceOf;
    this.#hubs.forEach((hub, index) => {
      const edge = this.drawing.edges[index];
      const price = priceOf(edge.first);
      if (!this.plan || price === hub.price) return;
      hub.price = price;
      fill(hub.element, [...hubGlyph({ ...edge, price }, this.plan.look).children]);
    });
  }

  /** @param {Amount[] | null} shares How much of each vertex an LP buys; null for plain costs again. */
  showShares(shares) {
    this.fillRings((vertex) => [
      { constraint: -1, start: 0, length: Math.min(shares?.[vertex][0] ?? 0, 1), ghost: 0 },
    ]);
    this.#shares = shares?.map(([, text]) => text) ?? null;
    this.layOut();
  }

  /** @param {Target[]} targets They light up, as the answer to a question. */
  spotlight(targets) {
    this.#answer = targets;
    const lit = spotlit(this.scene, targets);
    this.#flag("vertex", "answer", lit.vertex);
    this.#flag("edge", "answer", lit.edge);
  }

  /** @param {Target | null} target Everything that does not belong to it is dimmed. */
  focus(target) {
    this.#focus = target;
    const lit = related(this.scene, target);
    this.element.classList.toggle("focused", target !== null);
    for (const kind of /** @type {const} */ (["vertex", "edge"])) this.#flag(kind, "lit", lit[kind]);
    this.fillRings(this.#segments);
  }

  /**
   * @param {"vertex" | "edge"} kind
   * @param {string} flag
   * @param {Iterable<number>} [indices]
   */
  #flag(kind, flag, indices = []) {
    const drawn = kind === "edge" ? [...indices].map((edge) => this.drawing.bundleOf[edge]) : indices;
    flagOnly(this.#parts[kind], flag, drawn);
  }

  /** Draw it afresh, to fit its element. */
  async layOut() {
    const { clientWidth: width, clientHeight: height } = this.picture;
    if (width < 20 || height < 20) return;
    const scene = this.drawing;
    this.size = { width, height };
    const plan = fit(scene, this.size, this.picture, {
      numbers: this.#slacks ?? this.#shares,
      zoom: this.#zoom,
    });
    this.#camera = this.#zoom > 1 ? { ...plan.camera, x: this.#camera.x, y: this.#camera.y } : plan.camera;
    this.plan = { ...plan, camera: this.#camera };
    this.#key.textContent = key(plan, this.#shares !== null);
    this.#zoomer.hidden = plan.flaws < 6 && this.#zoom === 1;
    this.#zoomer.children[0].textContent = this.#zoom > 1 ? "Drag to move." : "";
    const own = this.#drawOverlay(this.plan);
    if (this.#slackOf) this.showSlacks(this.#slackOf);
    if (this.#priceOf) this.showPrices(this.#priceOf);
    const { plot, parts } = await drawFigure(
      this.plotly,
      this.#plot,
      scene,
      this.plan,
      this.size,
      this.#zoom > 1,
    );
    // Another drawing may have taken its place meanwhile.
    if (this.signal.aborted) return;
    for (const kind of /** @type {const} */ (["vertex", "edge"]))
      this.#parts[kind] = own[kind].map((elements, index) => [...elements, ...parts[kind][index]]);
    this.mark(this.#marks);
    this.focus(this.#focus);
    this.spotlight(this.#answer);
    set(this.element, { "data-detail": plan.look.hub });
    this.onLayout();
    if (this.#listening) return;
    this.#listening = true;
    plot.on("plotly_relayouting", (/** @type {Record<string, number>} */ ranges) => {
      const { x: left, y: top } = toScreen(centreOf(ranges), this.#camera, { width: 0, height: 0 });
      for (const marks of this.#overlays) set(marks, { transform: `translate(${-left} ${-top})` });
    });
    plot.on("plotly_relayout", (/** @type {Record<string, number>} */ ranges) => {
      if ("xaxis.range[0]" in ranges) Object.assign(this.#camera, centreOf(ranges));
      this.layOut();
    });
  }

  /** @param {Plan} plan */
  #drawOverlay({ look, camera, words }) {
    const scene = this.drawing;
    /** @param {Point} point */
    const at = (point) => {
      const { x, y } = toScreen(point, camera, this.size);
      return `${x} ${y}`;
    };
    const width = ringWidth(look);
    const handles = scene.edges.map((edge) => {
      const d = edge.members.map((v) => `M${at(edge)}L${at(scene.vertices[v])}`).join("");
      return svg("path", { class: "handle", d, ...standsFor({ kind: "edge", index: edge.first }) });
    });
    const edge = scene.edges.map((each) => [
      set(hubGlyph(each, look), {
        transform: `translate(${at(each)})`,
        ...standsFor({ kind: "edge", index: each.first }),
      }),
    ]);
    this.#hubs = edge.map(([element]) => ({ element }));
    this.#rings = scene.vertices.map(() => svg("g", { class: "ring", "stroke-width": width }));
    const vertex = scene.vertices.map((each, index) => {
      const props = { transform: `translate(${at(each)})`, ...standsFor({ kind: "vertex", index }) };
      return [
        svg(
          "g",
          { class: "vertex", "data-id": each.id, ...props },
          svg("circle", { class: "halo", r: look.radius + 3.5 }),
          disc(words[index], this.#shares?.[index] ?? each.cost[1], look),
          this.#rings[index],
        ),
        // Apart from the disc, so that the middle of a vertex's box is the middle of its disc.
        svg("g", { class: "beside-disc", "data-number": "cost", ...props }, captionTexts(words[index])),
      ];
    });
    this.#discs = vertex.map(([own, caption]) => ({
      number: /** @type {Element} */ (own.querySelector("[data-role=value]")),
      caption,
    }));
    fill(this.#overlays[0], handles, edge.flat());
    fill(this.#overlays[1], vertex.flat());
    for (const marks of this.#overlays) set(marks, { transform: null, "font-size": look.font });
    return { vertex, edge };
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

/**
 * What lights up for an answer: a vertex alone, or a constraint with its edges.
 * @param {Scene} scene
 * @param {Target[]} targets
 * @returns {Record<Target["kind"], number[]>}
 */
export function spotlit(scene, targets) {
  /** @param {Target["kind"]} wanted */
  const own = (wanted) => targets.filter(({ kind }) => kind === wanted).map(({ index }) => index);
  const constraint = own("constraint");
  return { vertex: own("vertex"), constraint, edge: constraint.flatMap((i) => scene.constraints[i].edges) };
}
