// Fitting a drawing into its panel, with as much detail as there is room for.

/** @import { Point, Scene } from "../shared/types.js" */
/** @import { Look, Reach } from "./glyphs.js" */
import { captionLines, hubReach, vertexReach } from "./glyphs.js";

/** @typedef {{ x: number, y: number, scaleX: number, scaleY: number }} Camera The point in the middle, and pixels per unit. */
/** @typedef {{ width: number, height: number }} Size */
/** @typedef {Omit<Scene, "figure">} Drawing */

const MOST_STRETCH = 1.5;
const MARGIN = 8;
/** @type {[radiusInEms: number, hub: Look["hub"], needsRoomToSpare: boolean][]} From richest to plainest. */
const LOOKS = [
  [2.1, "tags", true],
  [1.75, "tags", true],
  [1.4, "tags", false],
  [1.25, "stripe", false],
];
/** @type {typeof LOOKS} */
const STEADY_LOOKS = [
  [1.65, "tags", false],
  [1.25, "stripe", false],
];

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
 * The richest look at which labels hardly overlap, and the camera that shows all of the drawing with it.
 * @param {Drawing} drawing
 * @param {Size} size
 * @param {HTMLElement} host Gives the font.
 * @param {{ notes?: string[], zoom?: number, camera?: Camera }} [options] `notes` are the captions.
 *   A given camera is kept, and then the look changes only once the drawing is really crowded.
 * @returns {{ look: Look, camera: Camera }}
 */
export function fit(drawing, size, host, { notes = [], zoom = 1, camera: given } = {}) {
  const { fontSize, fontFamily: family } = getComputedStyle(host);
  const font = Math.max(14, Number.parseFloat(fontSize) * 0.94);
  const points = [...drawing.vertices, ...drawing.edges];

  /** @type {(radius: number, hub: Look["hub"]) => { look: Look, camera: Camera, hubs: Reach[] }} */
  const attempt = (radius, hub) => {
    const look = { font, family, radius, hub };
    const hubs = drawing.edges.map((edge) => hubReach(edge, drawing.constraints, look));
    const discs = drawing.vertices.map((v, index) =>
      vertexReach(captionLines(v.id, notes[index] ?? "", look), v.side, look),
    );
    // Plainer looks come with zoom buttons along the bottom.
    if (hub !== "tags") for (const reach of discs) reach.bottom += 1.3 * font;
    const whole = given ?? enclose(points, [...discs, ...hubs], size, font);
    return { look, hubs, camera: { ...whole, scaleX: whole.scaleX * zoom, scaleY: whole.scaleY * zoom } };
  };

  for (const [ems, hub, roomy] of given ? STEADY_LOOKS : LOOKS) {
    const { look, camera, hubs } = attempt(ems * font, hub);
    const reach = look.radius + (roomy ? font : hub === "stripe" ? font / 2 : 0);
    const discs = drawing.vertices.map(() => ({ left: reach, right: reach, top: reach, bottom: reach }));
    const allowed = roomy ? 0 : 3;
    if (
      overlaps(
        points.map((point) => toScreen(point, camera, size)),
        [...discs, ...hubs],
        allowed,
      ) <= allowed
    ) {
      return { look, camera };
    }
  }
  const { camera } = attempt(font, "dot");
  const gaps = nearest(drawing.vertices.map((vertex) => toScreen(vertex, camera, size)));
  return attempt(Math.min(Math.max(gaps[Math.floor(gaps.length / 8)] * 0.46, 6), 1.25 * font), "dot");
}

/**
 * The closest camera that holds every shape. The two axes may be stretched a little differently.
 * @param {Point[]} points
 * @param {Reach[]} reaches
 * @param {Size} size
 * @param {number} font
 * @returns {Camera}
 */
function enclose(points, reaches, size, font) {
  if (!points.length) return { x: 0, y: 0, scaleX: 80, scaleY: 80 };
  const across = points.map(({ x }, index) => [x, reaches[index].left, reaches[index].right]);
  const upward = points.map(({ y }, index) => [y, reaches[index].bottom, reaches[index].top]);
  // A drawing of two or three vertices should not be flung to the panel's corners.
  const gaps = nearest(points).filter((gap) => gap > 0 && Number.isFinite(gap));
  const most = gaps.length ? (13 * font) / gaps[gaps.length >> 1] : 80;
  const [wide, tall] = [largestScale(across, size.width), largestScale(upward, size.height)];
  const scaleX = Math.min(wide, tall * MOST_STRETCH, most);
  const scaleY = Math.min(tall, wide * MOST_STRETCH, most);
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

/**
 * How many pairs of boxes overlap by more than a sliver; the count stops once past `enough`.
 * @param {Point[]} points
 * @param {Reach[]} reaches
 * @param {number} enough
 */
function overlaps(points, reaches, enough) {
  let found = 0;
  for (let a = 0; a < points.length && found <= enough; a++) {
    for (let b = 0; b < a; b++) {
      const [dx, dy, p, q] = [points[b].x - points[a].x, points[b].y - points[a].y, reaches[a], reaches[b]];
      const wide = Math.min(p.right, dx + q.right) - Math.max(-p.left, dx - q.left);
      const tall = Math.min(p.bottom, dy + q.bottom) - Math.max(-p.top, dy - q.top);
      if (wide > 5 && tall > 5) found++;
    }
  }
  return found;
}
