// How much room the marks of a drawing leave each other, in pixels.

/** @import { Point } from "../shared/shapes.js" */

/**
 * A box around a point, grown by a radius. `vertex` or `edge` says whose it is.
 * @typedef {Point & { halfWidth: number, halfHeight: number, radius: number, vertex?: number, edge?: number }} Shape
 */
/** @typedef {{ from: Point, to: Point, edge: number, vertex: number }} Line From an edge's hub to a member. */

/** Above and below, the right, the corners, the left, then between: in the order in which they read best. */
const SIDES = [270, 90, 0, 315, 45, 225, 135, 180, 290, 70, 250, 110, 340, 20, 200, 160].map((degrees) => ({
  x: Math.cos((degrees * Math.PI) / 180),
  y: Math.sin((degrees * Math.PI) / 180),
}));
/** What `placeBeside` counts for touching something. */
export const CONTACT = 10;

/** @type {(a: Shape, b: Shape) => number} */
function between(a, b) {
  const across = Math.max(Math.abs(a.x - b.x) - a.halfWidth - b.halfWidth, 0);
  const down = Math.max(Math.abs(a.y - b.y) - a.halfHeight - b.halfHeight, 0);
  return Math.sqrt(across * across + down * down) - a.radius - b.radius;
}

/** @type {(shape: Shape, line: Line) => number} */
function beside({ x, y, halfWidth, halfHeight, radius }, { from, to }) {
  const [dx, dy] = [to.x - from.x, to.y - from.y];
  const length = Math.sqrt(dx * dx + dy * dy) || 1;
  const [ux, uy] = [dx / length, dy / length];
  const along = Math.abs((x - from.x) * ux + (y - from.y) * uy - length / 2) - length / 2;
  const aside = Math.abs((x - from.x) * uy - (y - from.y) * ux);
  const beyond = Math.max(along - halfWidth * Math.abs(ux) - halfHeight * Math.abs(uy), 0);
  const off = Math.max(aside - halfWidth * Math.abs(uy) - halfHeight * Math.abs(ux), 0);
  return Math.sqrt(beyond * beyond + off * off) - radius;
}

/** @type {(shape: Shape, line: Line) => number} How badly a line strikes a text out: 1 for each 50 pixels of its width. */
function along({ x, y, halfWidth, halfHeight }, { from, to }) {
  const [dx, dy] = [to.x - from.x, to.y - from.y || 1e-9];
  const ends = [y - halfHeight, y + halfHeight].map(
    (level) => from.x + dx * Math.min(Math.max((level - from.y) / dy, 0), 1),
  );
  const within = Math.min(Math.max(...ends), x + halfWidth) - Math.max(Math.min(...ends), x - halfWidth);
  return Math.max(within, 0) / 50;
}

/** @type {(shape: Shape, line: Line) => boolean} A line ends in its disc and its label, and in no caption. */
const isOwn = (shape, line) => line.edge === shape.edge || (line.vertex === shape.vertex && !shape.halfWidth);

/**
 * How often a shape comes within `margin` of another vertex's or edge's shape or line.
 * @param {Shape[]} shapes
 * @param {Line[]} lines
 * @param {number} margin
 */
export function contacts(shapes, lines, margin) {
  let [overlaps, struck] = [0, 0];
  shapes.forEach((shape, place) => {
    for (const other of shapes.slice(0, place)) {
      const own = shape.vertex !== undefined && shape.vertex === other.vertex;
      if (!own && between(shape, other) < margin) overlaps++;
    }
    for (const line of lines) {
      if (!isOwn(shape, line) && beside(shape, line) < margin + 2) struck += Math.max(along(shape, line), 1);
    }
  });
  return { overlaps, struck };
}

/** @type {(a: Shape, b: Shape) => boolean} */
export const overlap = (a, b) => between(a, b) < -0.9;

/**
 * Whether a vertex's caption lies under something, or could be taken for another disc's.
 * @param {Shape} caption
 * @param {Shape[]} shapes The discs come first, in order.
 * @param {number} discs
 * @param {number} [margin] How much farther the other discs must be than its own.
 */
export function misleads(caption, shapes, discs, margin = 4) {
  const own = between(caption, shapes[caption.vertex ?? 0]);
  /** @type {(other: Shape, place: number) => boolean} */
  const confuses = (other, place) =>
    other.vertex !== caption.vertex &&
    (place < discs ? between(caption, other) < own + margin : overlap(caption, other));
  return own < -2 || shapes.some(confuses);
}

/**
 * The freest place beside a disc for one of several boxes, and how bad it is.
 * @template {{ halfWidth: number, halfHeight: number, lean?: number, loss?: number }} Box
 * @param {Shape} disc
 * @param {Box[]} boxes
 * @param {Shape[]} shapes
 * @param {Line[]} lines
 * @param {{ width: number, height: number }} frame It may not stick out of this, where that is finite.
 */
export function placeBeside(disc, boxes, shapes, lines, frame) {
  /** @param {number} room */
  const penalty = (room) => (room < 1 ? CONTACT : Math.max(1 - room / 14, 0));
  const far = 2 * Math.max(...boxes.map((box) => Math.hypot(box.halfWidth, box.halfHeight))) + 46;
  const near = shapes.filter((other) => other !== disc && between(disc, other) < far);
  const passing = lines.filter((line) => beside(disc, line) < far);
  const reach = disc.radius + 6;
  const options = boxes.flatMap((box) =>
    SIDES.map((side, order) => {
      const { halfWidth, halfHeight, lean = 0, loss = 0 } = box;
      // Nearly above or below, it slides along the disc's top or bottom. Elsewhere a corner or an end touches.
      const level = Math.abs(side.y) > 0.9;
      const x =
        disc.x + (level ? lean + 1.8 * side.x * halfWidth : side.x * reach + Math.sign(side.x) * halfWidth);
      const down = Math.abs(side.y) > 0.5 ? Math.sign(side.y) * halfHeight : 0;
      const y = disc.y + (level ? Math.sign(side.y) : side.y) * reach + down;
      const shape = { x, y, halfWidth, halfHeight, radius: 0.5, vertex: disc.vertex };
      if (Number.isFinite(frame.width))
        shape.x = Math.min(Math.max(x, halfWidth + 1), frame.width - halfWidth - 1);
      let cost = loss + order / 12 + (between(shape, disc) < 0 ? 6 * CONTACT : 0);
      if (Number.isFinite(frame.height) && (y < halfHeight || y > frame.height - halfHeight))
        cost += 10 * CONTACT;
      for (const other of near) {
        // Close to another disc, it would seem to belong there.
        const isDisc = other.edge === undefined && !other.halfWidth;
        const room = between(shape, other);
        cost += isDisc ? 5 * penalty(room - 8) + CONTACT * Math.max(1 - room / 40, 0) : 3 * penalty(room);
      }
      for (const line of passing) {
        const room = beside(shape, line);
        cost += penalty(room - 2) + (room < 0 ? CONTACT * along(shape, line) : 0);
      }
      return { shape, box, cost };
    }),
  );
  return options.reduce((best, option) => (option.cost < best.cost ? option : best));
}
