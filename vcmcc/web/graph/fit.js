// Fitting a drawing into its panel, with as much detail as there is room for.

/** @import { Point } from "../shared/shapes.js" */
/** @import { Scene } from "../shared/types.js" */
/** @import { Lettering, Look } from "./glyphs.js" */
/** @import { Line, Shape } from "./room.js" */
import { fitNames } from "../shared/names.js";
import { ruler } from "../shared/ruler.js";
import { hubSize, lettering, widthOf } from "./glyphs.js";
import { contacts, misleads, overlap, placeBeside } from "./room.js";

/** @typedef {{ x: number, y: number, scaleX: number, scaleY: number }} Camera The point in the middle, and pixels per unit. */
/** @typedef {{ width: number, height: number }} Size */
/** @typedef {Pick<Scene, "vertices" | "edges" | "constraints">} Drawing */
/** @typedef {{ left: number, right: number, top: number, bottom: number }} Reach How far a shape extends from its anchor. */

/**
 * @typedef {object} Options
 * @property {string[] | null} [shares] To write in the discs in place of the costs.
 * @property {string[] | null} [notes] To write beside them.
 * @property {number} [zoom]
 * @property {Camera} [camera] It is kept, and the look then changes only once the drawing is really crowded.
 */

/**
 * @typedef {object} Plan
 * @property {Look} look
 * @property {Camera} camera
 * @property {Lettering[]} words
 * @property {Point[]} captions The middle of each vertex's lines, from its centre.
 * @property {Shape[]} shapes The discs, the edges' labels, then the captions.
 * @property {Line[]} lines
 * @property {number} flaws How many things touch.
 */

const MARGIN = 6;
/** @type {[text: number, radiusInEms: number, stretch: number, spareRoom: number][]} From best to tightest. */
const LOOKS = [
  [1.3, 1.8, 1.5, 14],
  [1.15, 1.8, 1.5, 8],
  [1, 1.8, 1.5, 3],
  [1, 1.62, 1.5, 0],
  [1, 1.62, 4, 0],
  [1, 1.15, 4, 0],
];
/** How many ems wide a name may be. It is wrapped at each of these before it is cut short at any. */
const [WHOLE, WIDE, NARROW, SHORT] = [16, 6.5, 4.6, 3.2];

/**
 * @param {Point} point
 * @param {Camera} camera
 * @param {Size} size
 * @returns {Point}
 */
export function toScreen({ x, y }, camera, size) {
  return {
    x: size.width / 2 + (x - camera.x) * camera.scaleX,
    y: size.height / 2 - (y - camera.y) * camera.scaleY,
  };
}

/**
 * The inverse of `toScreen`.
 * @param {Point} point
 * @param {Camera} camera
 * @param {Size} size
 * @returns {Point}
 */
export function fromScreen({ x, y }, camera, size) {
  return {
    x: camera.x + (x - size.width / 2) / camera.scaleX,
    y: camera.y - (y - size.height / 2) / camera.scaleY,
  };
}

/**
 * The largest look at which nothing touches, and the camera that shows all of the drawing with it.
 * @param {Drawing} drawing
 * @param {Size} size
 * @param {HTMLElement} host Gives the font.
 * @param {Options} [options]
 * @returns {Plan}
 */
export function fit(drawing, size, host, options = {}) {
  const { fontSize, fontFamily: family } = getComputedStyle(host);
  const font = Math.max(14, Number.parseFloat(fontSize));
  const marks = drawing.vertices.length + drawing.edges.length;
  const hopeless = marks * (2.6 * font) ** 2 > size.width * size.height * (options.zoom ?? 1) ** 2;
  const ems = ruler(family);
  /** @type {(things: { id: string }[], widths: number[]) => number[]} Without those that would change nothing. */
  const worthTrying = (things, widths) =>
    widths.filter((width, place) => !place || things.some(({ id }) => ems(id) > width));
  /** @param {number} width */
  const edgeNames = (width) =>
    new Map(fitNames(drawing.edges, width, 1, ems).map(([text], index) => [drawing.edges[index].id, text]));
  /** @param {Plan} plan */
  const misread = ({ shapes, words }) =>
    shapes
      .slice(marks)
      .filter((shape) => words[shape.vertex ?? 0].titles && misleads(shape, shapes, words.length));
  // Labels that overlap hide each other's letters, which a name as short as e12 can bear.
  const isLong = (/** @type {{ id: string }} */ { id }) => id.length > 4;
  const bearable = [...drawing.edges, ...drawing.vertices].some(isLong) ? 0 : Math.max(marks / 4, 6);

  /** @type {(hub: Look["hub"], edgeWidth: number, cut: number, looks: typeof LOOKS) => Plan | null} */
  function search(hub, edgeWidth, cut, looks) {
    const names = edgeNames(edgeWidth);
    const wraps = worthTrying(drawing.vertices, cut === WHOLE ? [WHOLE, WIDE, NARROW] : [cut]);
    const beside = !options.camera && drawing.vertices.some(({ id }) => id.length > 3);
    const ways = wraps.flatMap((wrap) =>
      (beside ? [false, true] : [false]).map((tucked) => ({ wrap, tucked })),
    );
    /** @type {Plan | null} */
    let best = null;
    for (const [text, radius, stretch, spare] of hopeless ? [] : looks) {
      for (const { wrap, tucked } of ways) {
        const look = {
          font: font * text,
          family,
          radius: font * text * radius,
          hub,
          wrap,
          cut,
          tucked,
          edgeNames: names,
        };
        const plan = attempt(drawing, size, look, stretch, options);
        const { overlaps, struck } = contacts(plan.shapes, plan.lines, options.camera ? 0 : spare);
        const flaws = options.camera ? Math.max(overlaps - 2, 0) : 2 * overlaps + struck;
        if (!options.camera && (misread(plan).length || overlaps > (hub === "bare" ? 2 : bearable))) continue;
        if (!flaws) return plan;
        // Discs too small for their costs must be well worth it.
        const worth = !best || flaws * (radius < 1.5 ? 2 : 1) < best.flaws;
        if (!spare && worth && overlaps <= Math.max(marks / 4, 6)) best = { ...plan, flaws };
      }
    }
    return best;
  }

  const tight = LOOKS.slice(-2);
  const found =
    search("label", 9, WHOLE, LOOKS.slice(options.camera ? 2 : 0)) ??
    (drawing.edges.some(isLong) ? search("label", SHORT, WHOLE, tight) : null) ??
    search("bare", WHOLE, WHOLE, tight) ??
    search("bare", WHOLE, NARROW, tight) ??
    search("bare", WHOLE, SHORT, tight);
  if (found) return found;
  const dots = { font, family, radius: font, hub: /** @type {const} */ ("dot"), cut: SHORT };
  const gaps = nearest(attempt(drawing, size, dots, 4, options).shapes.slice(0, drawing.vertices.length));
  const radius = Math.min(Math.max(gaps[Math.floor(gaps.length / 8)] * 0.46, 6), 1.25 * font);
  const plan = attempt(drawing, size, { ...dots, radius }, 4, options);
  // No name is better than one on the wrong disc. Pointing still tells it.
  for (const { vertex = 0 } of misread(plan)) plan.words[vertex].lines = [];
  return { ...plan, flaws: marks };
}

/**
 * The one cost that every vertex has, if they are all the same.
 * @param {Drawing} drawing
 */
export function commonCost({ vertices }) {
  return vertices.length > 1 && vertices.every(({ cost }) => cost[1] === vertices[0].cost[1])
    ? vertices[0].cost[1]
    : null;
}

/**
 * What the numbers in the discs are, in words.
 * @param {Drawing} drawing
 * @param {Plan} plan
 * @param {boolean} [shares]
 */
export function key(drawing, { words }, shares = false) {
  const first = words.find(({ value }) => value);
  const cost = commonCost(drawing);
  const where = first?.name ? "Under each name" : "In each disc";
  const value = first ? `${where}: ${shares ? "the share x that is bought" : "its cost"}.` : "";
  return `${cost === null ? "" : `Every vertex costs ${cost}.`} ${value}`.trim();
}

/**
 * @param {Drawing} drawing
 * @param {Size} size
 * @param {Look} look
 * @param {number} stretch
 * @param {Options} options
 * @returns {Plan}
 */
function attempt(drawing, size, look, stretch, { shares, notes, zoom = 1, camera: given }) {
  const { vertices, edges } = drawing;
  const costs = commonCost(drawing) === null ? vertices.map(({ cost }) => cost[1]) : null;
  const words = lettering(vertices, shares ?? costs, shares ? "x = " : "cost ", look);
  for (const [index, { lines }] of words.entries())
    lines.push(...(notes?.[index].split("\n").filter(Boolean) ?? []));
  const hubs = edges.map((edge) => hubSize(edge, look));
  const halo = look.radius + (look.hub === "dot" ? 0 : 2);

  /** @param {Shape[]} captions */
  const framed = (captions) => {
    const reaches = [
      ...vertices.map(() => ({ left: halo, right: halo, top: halo, bottom: halo })),
      ...hubs.map(({ halfWidth: x, halfHeight: y }) => ({ left: x, right: x + 4, top: y + 4, bottom: y })),
    ];
    for (const { x, y, halfWidth, halfHeight, vertex = 0 } of captions) {
      const [left, right, top, bottom] = [halfWidth - x, halfWidth + x, halfHeight - y, halfHeight + y].map(
        (far) => Math.max(far, halo),
      );
      reaches[vertex] = { left, right, top, bottom };
    }
    const whole = given ?? enclose([...vertices, ...edges], reaches, size, look.font, stretch);
    const camera = { ...whole, scaleX: whole.scaleX * zoom, scaleY: whole.scaleY * zoom };
    /** @type {Shape[]} */
    const shapes = [
      ...vertices.map((v, vertex) => {
        return { ...toScreen(v, camera, size), halfWidth: 0, halfHeight: 0, radius: look.radius, vertex };
      }),
      ...hubs.map(({ halfWidth, halfHeight, corner }, edge) => ({
        ...toScreen(edges[edge], camera, size),
        ...{ halfWidth: halfWidth - corner, halfHeight: halfHeight - corner, radius: corner + 0.5, edge },
      })),
    ];
    const lines = edges.flatMap(({ members }, edge) =>
      members.map((vertex) => ({ from: shapes[vertices.length + edge], to: shapes[vertex], edge, vertex })),
    );
    return { camera, shapes, lines };
  };

  /** @type {(plan: ReturnType<typeof framed>, within?: Size) => Shape[]} Each from its vertex's centre. */
  const captioned = ({ shapes, lines }, within) => {
    const first = shapes.length;
    for (const [vertex, word] of words.entries()) {
      if (!word.lines.length) continue;
      const halfWidth = Math.max(...word.lines.map((line) => widthOf(line, look))) / 2 + 1;
      const box = { halfWidth, halfHeight: word.lines.length * look.font * 0.6 };
      shapes.push(placeBeside(shapes[vertex], box, shapes, lines, within));
    }
    // An early caption may have taken the only room that a later one had.
    for (let place = first; within && place < shapes.length; place++) {
      const [caption, others] = [shapes[place], shapes.toSpliced(place, 1)];
      if (others.some((other) => overlap(caption, other)))
        shapes[place] = placeBeside(shapes[caption.vertex ?? 0], caption, others, lines, within);
    }
    return shapes.slice(first).map((shape) => {
      const disc = shapes[shape.vertex ?? 0];
      return { ...shape, x: shape.x - disc.x, y: shape.y - disc.y };
    });
  };

  // Captions need room at the rim, which moves everything; so they are placed again within the frame.
  let plan = framed([]);
  let placed = captioned(
    plan,
    given ? size : look.tucked ? { ...size, height: Number.POSITIVE_INFINITY } : undefined,
  );
  if (placed.length && !given) {
    plan = framed(placed);
    placed = captioned(plan, zoom > 1 ? undefined : size);
  }
  const captions = vertices.map(
    (_, vertex) => placed.find((shape) => shape.vertex === vertex) ?? { x: 0, y: 0 },
  );
  return { ...plan, look, words, captions, flaws: 0 };
}

/**
 * The closest camera that holds every shape. The two axes may differ in scale by `stretch`.
 * @param {Point[]} points
 * @param {Reach[]} reaches
 * @param {Size} size
 * @param {number} font
 * @param {number} stretch
 * @returns {Camera}
 */
function enclose(points, reaches, size, font, stretch) {
  if (!points.length) return { x: 0, y: 0, scaleX: 80, scaleY: 80 };
  const across = points.map(({ x }, index) => [x, reaches[index].left, reaches[index].right]);
  const upward = points.map(({ y }, index) => [y, reaches[index].bottom, reaches[index].top]);
  // A drawing of two or three vertices should not be flung to the panel's corners.
  const gaps = nearest(points).filter((gap) => gap > 0 && Number.isFinite(gap));
  const most = gaps.length ? (13 * font) / gaps[gaps.length >> 1] : 80;
  const [wide, tall] = [largestScale(across, size.width), largestScale(upward, size.height)];
  const scaleX = Math.min(wide, tall * stretch, most);
  const scaleY = Math.min(tall, wide * stretch, most);
  return { x: middle(across, scaleX), y: middle(upward, scaleY), scaleX, scaleY };
}

/**
 * @param {number[][]} spans A place, and the pixels needed before and after it.
 * @param {number} room
 */
function largestScale(spans, room) {
  let scale = Number.POSITIVE_INFINITY;
  for (const [low, before] of spans) {
    for (const [high, , after] of spans) {
      if (high > low)
        scale = Math.min(scale, Math.max(room - 2 * MARGIN - before - after, room / 4) / (high - low));
    }
  }
  return scale;
}

/**
 * @param {number[][]} spans
 * @param {number} scale
 */
function middle(spans, scale) {
  const low = Math.min(...spans.map(([at, before]) => at - before / scale));
  return (low + Math.max(...spans.map(([at, , after]) => at + after / scale))) / 2;
}

/**
 * Each point's distance to its nearest neighbour, smallest first.
 * @param {Point[]} points
 */
function nearest(points) {
  return points
    .map((p) =>
      points.reduce(
        (least, q) => (p === q ? least : Math.min(least, Math.hypot(p.x - q.x, p.y - q.y))),
        Number.POSITIVE_INFINITY,
      ),
    )
    .sort((a, b) => a - b);
}
