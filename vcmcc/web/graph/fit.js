// Fitting a drawing into its panel, with as much detail as there is room for.

/** @import { Point } from "../shared/shapes.js" */
/** @import { Scene } from "../shared/types.js" */
/** @import { Look } from "./glyphs.js" */
/** @import { Lettering } from "./lettering.js" */
/** @import { Line, Shape } from "./room.js" */
import { fitNames } from "../shared/names.js";
import { ruler } from "../shared/ruler.js";
import { hubSize } from "./glyphs.js";
import { captionForm, insides, radiusFor, titles } from "./lettering.js";
import { CONTACT, contacts, misleads, placeBeside } from "./room.js";

/** @typedef {{ x: number, y: number, scaleX: number, scaleY: number }} Camera The point in the middle, and pixels per unit. */
/** @typedef {{ width: number, height: number }} Size */
/** @typedef {Pick<Scene, "vertices" | "edges" | "constraints">} Drawing */
/** @typedef {{ left: number, right: number, top: number, bottom: number }} Reach How far a shape extends from its anchor. */

/**
 * @typedef {object} Options
 * @property {string[] | null} [numbers] All that the discs will hold in place of the costs, which then get room beside them.
 * @property {number} [zoom]
 * @property {Camera} [camera] It is kept, and the look then changes only once the drawing is really crowded.
 */

/**
 * @typedef {object} Plan
 * @property {Look} look
 * @property {Camera} camera
 * @property {Lettering[]} words
 * @property {Shape[]} shapes The discs, the edges' labels, then the captions.
 * @property {Line[]} lines
 * @property {number} flaws How many things touch, or are left out.
 */

const MARGIN = 6;
/** @type {[text: number, radiusInEms: number, stretch: number, spareEms: number][]} From best to tightest. */
const LOOKS = [
  [1.3, 1.75, 2, 1],
  [1.15, 1.75, 2, 0.7],
  [1, 1.75, 2, 0.35],
  [1, 1.62, 2, 0.15],
  [1, 1.62, 4, 0],
  [1, 1.48, 4, 0],
  [1, 1.2, 4, 0],
];
/** How many ems wide a name may be where it is cut short. */
const [NARROW, SHORT] = [4.6, 3.2];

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
  /** @type {(plan: Plan, margin?: number) => Shape[]} */
  const misread = ({ shapes, words }, margin) =>
    shapes
      .slice(marks)
      .filter((shape) => !words[shape.vertex ?? 0].name && misleads(shape, shapes, words.length, margin));
  // Labels that overlap hide each other's letters, which a name as short as e12 can bear.
  const isLong = (/** @type {{ id: string }} */ { id }) => id.length > 4;
  const bearable = [...drawing.edges, ...drawing.vertices].some(isLong) ? 0 : Math.max(marks / 4, 6);
  const costs = drawing.vertices.map(({ cost }) => cost[1]);
  const widest = [...new Set(options.numbers ?? costs)].sort((a, b) => b.length - a.length).slice(0, 12);
  const bracketed = drawing.vertices.some(({ id }) => /\d$/.test(id));
  const [whole, cut] = [[], [NARROW, SHORT]].map((cuts) => titles(drawing.vertices, family, cuts));

  /** @type {(hub: Look["hub"], edgeWidth: number, names: typeof whole, looks: typeof LOOKS) => Plan | null} */
  function search(hub, edgeWidth, names, looks) {
    const short = fitNames(drawing.edges, edgeWidth, 1, ems);
    const edgeNames = new Map(drawing.edges.map(({ id }, index) => [id, short[index][0]]));
    /** @type {Plan | null} */
    let best = null;
    for (const [text, ratio, stretch, spare] of hopeless ? [] : looks) {
      // A line behind a name is a lesser fault than a rounded slack.
      if (ratio < 1.4 && options.numbers && best && best.flaws <= 4) break;
      const look = { font: font * text, family, radius: font * text * ratio, hub, bracketed, edgeNames };
      look.radius = radiusFor(costs, look);
      for (const plan of attempts(drawing, size, look, stretch, names, widest, options)) {
        const { overlaps, struck } = contacts(plan.shapes, plan.lines, options.camera ? 0 : spare * font);
        if (!options.camera && (misread(plan).length || overlaps > (hub === "bare" ? 2 : bearable))) continue;
        const flaws = options.camera
          ? Math.max(overlaps - 2, 0)
          : 2 * overlaps + (struck + plan.flaws + misread(plan, 0.7 * font).length / 2);
        if (!flaws) return plan;
        // Discs too small for a fraction must be well worth it.
        const worth = !best || flaws * (ratio < 1.4 ? 2 : 1) < best.flaws;
        if (!spare && worth && overlaps <= Math.max(marks / 4, 6)) best = { ...plan, flaws };
      }
    }
    return best;
  }

  const tight = LOOKS.slice(-3);
  const found =
    search("label", 9, whole, LOOKS.slice(options.camera ? 2 : 0)) ??
    (drawing.edges.some(isLong) ? search("label", SHORT, whole, tight) : null) ??
    search("bare", SHORT, whole, tight) ??
    search("bare", SHORT, cut, tight);
  if (found) return found;
  /** @type {(radius: number, names: typeof whole) => Iterable<Plan>} */
  const dotted = (radius, names) =>
    attempts(drawing, size, { font, family, radius, hub: "dot" }, 4, names, widest, {
      ...options,
      numbers: null,
    });
  const [{ shapes }] = dotted(font, []);
  const gaps = nearest(shapes.slice(0, costs.length));
  const radius = Math.min(Math.max(gaps[Math.floor(gaps.length / 8)] * 0.46, 6), 1.25 * font);
  const named = costs.length * 14 * font ** 2 < size.width * size.height * (options.zoom ?? 1) ** 2;
  const [plan] = [
    ...dotted(
      named && drawing.vertices.some(isLong) ? Math.min(radius, 0.8 * font) : radius,
      named ? cut : [],
    ),
  ].sort((a, b) => misread(a).length - misread(b).length);
  // No name is better than one on the wrong disc. Pointing still tells it.
  for (const { vertex = 0 } of misread(plan)) plan.words[vertex].caption = [];
  return { ...plan, flaws: marks };
}

/**
 * What the numbers in the discs are, in words.
 * @param {Plan} plan
 * @param {boolean} [shares]
 */
export function key({ words: [first] }, shares = false) {
  if (!first?.numbered) return "";
  return `${first.name ? "Under each name" : "In each disc"}: ${shares ? "the share x that is bought" : "its cost"}.`;
}

/**
 * Plans with one look. They differ in the room that the captions take at the rim.
 * @param {Drawing} drawing
 * @param {Size} size
 * @param {Look} look
 * @param {number} stretch
 * @param {ReturnType<typeof titles>} names
 * @param {string[]} numbers The longest that the discs will hold.
 * @param {Options} options
 * @returns {Generator<Plan>}
 */
function* attempts(drawing, size, look, stretch, names, numbers, options) {
  const { vertices, edges } = drawing;
  const { zoom = 1, camera: given } = options;
  const inside = insides(vertices, numbers, look);
  const forms = vertices.map(({ cost }, vertex) =>
    ((!inside[vertex].name && names[vertex]) || [{ lines: [], loss: 0 }])
      .map((title) => captionForm(title, options.numbers ? cost[1] : "", look))
      .filter(({ texts }) => texts.length),
  );
  const hubs = edges.map((edge) => hubSize(edge, look));
  const halo = look.radius + (look.hub === "dot" ? 0 : 2);

  /** @param {Reach[]} room For each vertex. */
  const framed = (room) => {
    const labels = hubs.map(({ halfWidth: x, halfHeight: y }) => ({ left: x, right: x, top: y, bottom: y }));
    const whole = given ?? enclose([...vertices, ...edges], [...room, ...labels], size, look.font, stretch);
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

  /** @type {(plan: ReturnType<typeof framed>, within: Size) => Plan & { room: Reach[] }} */
  const captioned = ({ camera, shapes, lines }, within) => {
    /** @type {Map<number, ReturnType<typeof placeBeside<(typeof forms)[number][number]>>>} */
    const placed = new Map();
    const all = () => [...shapes, ...[...placed.values()].map(({ shape }) => shape)];
    // Twice, since an early caption may take the only room that a later one has.
    for (const vertex of [...forms.keys(), ...forms.keys()].filter((each) => forms[each].length)) {
      placed.delete(vertex);
      placed.set(vertex, placeBeside(shapes[vertex], forms[vertex], all(), lines, within));
    }
    // A cost alone is left to the tooltip rather than laid on something.
    const lost = [...placed].filter(
      ([, { box, cost }]) => cost >= CONTACT && box.texts.every(({ role }) => role === "cost"),
    );
    for (const [vertex] of lost) placed.delete(vertex);
    const parts = inside.map((own, vertex) => {
      const { shape = shapes[vertex], box } = placed.get(vertex) ?? {};
      const [x, y] = [shape.x - shapes[vertex].x, shape.y - shapes[vertex].y];
      const { halfWidth: across, halfHeight: down } = shape;
      const [left, right, top, bottom] = [across - x, across + x, down - y, down + y].map((far) =>
        Math.max(far, halo),
      );
      const caption = (box?.texts ?? []).map((text) => ({ ...text, x: text.x + x, y: text.y + y }));
      return { ...own, caption, left, right, top, bottom };
    });
    return { look, camera, shapes: all(), lines, words: parts, room: parts, flaws: lost.length };
  };

  const bare = framed(vertices.map(() => ({ left: halo, right: halo, top: halo, bottom: halo })));
  const endless = { width: Number.POSITIVE_INFINITY, height: Number.POSITIVE_INFINITY };
  if (given || zoom > 1 || !forms.flat().length) return yield captioned(bare, zoom > 1 ? endless : size);
  // Captions need room at the rim, which moves everything; so they are placed again within the frame.
  for (const within of [{ ...endless, width: size.width }, size, endless]) {
    const first = captioned(framed(captioned(bare, within).room), size);
    yield captioned(framed(first.room), size);
    yield first;
  }
  // Last, room for a name above and below every disc.
  const over = halo + 1.12 * look.font + 8;
  for (const [top, bottom] of [
    [over, over],
    [over, halo],
    [halo, over],
  ])
    yield captioned(framed(vertices.map(() => ({ left: halo, right: halo, top, bottom }))), size);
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
