// The shapes of a drawing, shared by the player and the editor: lines, edge labels and rings.

/** @import { Point, Segment } from "../shared/shapes.js" */
import { svg } from "../shared/dom.js";
import { ruler } from "../shared/ruler.js";
import { colour, hasColours } from "../shared/words.js";

/**
 * How large and how detailed a drawing is.
 * @typedef {object} Look
 * @property {number} font The size of the smallest text, in pixels.
 * @property {string} family
 * @property {number} radius Of a vertex, ring included.
 * @property {"label" | "bare" | "dot"} hub Edges with their names; without; or without, between small discs.
 * @property {boolean} [bracketed] Whether a cost after a name stands in brackets.
 * @property {Map<string, string>} [edgeNames] Those that are not shown whole.
 */
/**
 * @typedef {object} Edge
 * @property {string} id
 * @property {number[]} members
 * @property {number[]} constraints
 * @property {string[]} [ids] Of all the parallel edges that it stands for.
 * @property {string} [price] Of each of them.
 */

const MOST_STRANDS = 4;
/** In forced-colours mode each constraint's lines have a pattern of their own. */
const DASHES = ["none", "12 5", "3 4", "14 4 3 4", "24 6", "3 10", "12 4 3 4 3 4", "7 11"];

/** @type {(constraint: number, count: number) => string} */
export const dashesOf = (constraint, count) => (hasColours(count) && DASHES[constraint]) || "none";

/** @type {(text: string, look: Look) => number} */
export const widthOf = (text, look) => ruler(look.family)(text) * look.font;

/** @param {Look} look */
export const ringWidth = (look) => Math.max(look.radius * 0.18, 3);

/** @param {Look} look */
const lineWidth = (look) => (look.hub === "dot" ? 1.4 : look.font * 0.2);

/**
 * An edge's lines: from its hub to each member, side by side in the colour of each of its constraints.
 * @param {Edge} edge
 * @param {Point} hub
 * @param {Point[]} ends
 * @param {{ id: string }[]} constraints All that there are.
 * @param {Look} look
 */
export function strands(edge, hub, ends, constraints, look) {
  const own = edge.constraints.slice(
    0,
    hasColours(constraints.length) && look.hub !== "dot" ? MOST_STRANDS : 1,
  );
  const paints = own.length ? own.map((index) => colour(index, constraints)) : ["var(--vc-muted)"];
  const width = lineWidth(look) * (own.length > 1 ? 1.5 / own.length : own.length || 0.45);
  return paints.flatMap((paint, lane) =>
    ends.map((end, place) => {
      // A pair's two spokes point opposite ways, and a colour must keep to its side.
      const shift = (lane - (paints.length - 1) / 2) * (width + 0.6) * (ends.length === 2 && place ? -1 : 1);
      const scale = shift / (Math.hypot(end.x - hub.x, end.y - hub.y) || 1);
      const [dx, dy] = [(hub.y - end.y) * scale, (end.x - hub.x) * scale];
      const [from, to] = [hub, end].map(({ x, y }) => ({ x: x + dx, y: y + dy }));
      const dashes = dashesOf(own[lane], constraints.length);
      return { from, to, style: `--colour:${paint};--width:${width}px;--dashes:${dashes}` };
    }),
  );
}

/**
 * An edge's lines, for a drawing without Plotly.
 * @param {Parameters<typeof strands>} edge
 */
export function spokes(...edge) {
  return strands(...edge).map(({ from, to, style }) =>
    svg("path", { class: "spoke", d: `M${from.x} ${from.y}L${to.x} ${to.y}`, style }),
  );
}

/** @type {(edge: Edge, look: Look) => [name: string, price: string]} */
function labelOf({ id, ids = [id], price = "" }, look) {
  const name = look.hub === "label" ? (look.edgeNames?.get(id) ?? id) : "";
  if (!price || look.hub === "dot") return [ids.length > 1 ? `${name} ×${ids.length}`.trimStart() : name, ""];
  return [(name && `${name}: `) + (ids.length > 1 ? `${ids.length} × ` : ""), price];
}

/**
 * Half the size of an edge's label, and the rounding of its corners: a pill for a pair, otherwise a box.
 * @param {Edge} edge
 * @param {Look} look
 */
export function hubSize(edge, look) {
  const [pair, label] = [edge.members.length === 2, labelOf(edge, look).join("")];
  const halfHeight = look.font * (label ? 0.62 : look.hub === "bare" ? 0.26 : 0.2);
  const text = label ? widthOf(label, look) / 2 + look.font * 0.26 : 0;
  return { halfWidth: Math.max(text, halfHeight), halfHeight, corner: pair ? halfHeight : halfHeight / 6 };
}

/**
 * An edge's label, around the origin. The class "covered" quietens it.
 * @param {Edge} edge
 * @param {Look} look
 */
export function hubGlyph(edge, look) {
  const { halfWidth: x, halfHeight: y, corner } = hubSize(edge, look);
  const box = svg("rect", { class: "pill", x: -x, y: -y, width: 2 * x, height: 2 * y, rx: corner });
  const [name, price] = labelOf(edge, look);
  /** @type {(inner: Node | string, id: string) => Node} Parallel edges share one price. */
  const marked = (inner, id) =>
    svg("tspan", { class: "price", "data-testid": "price", "data-edge": id, "data-value": price }, inner);
  const label = name + price && svg("text", { dy: "0.35em" }, name, price && edge.ids?.reduce(marked, price));
  return svg("g", { class: "hub", "data-size": edge.members.length === 2 ? "pair" : "hyper" }, box, label);
}

/**
 * A path along a circle, clockwise from the top, in shares of a turn.
 * @param {number} radius
 * @param {number} start
 * @param {number} length
 */
function arc(radius, start, length) {
  /** @param {number} share */
  const at = (share) =>
    `${(radius * Math.sin(2 * Math.PI * share)).toFixed(2)} ${(-radius * Math.cos(2 * Math.PI * share)).toFixed(2)}`;
  // In two halves, because a single arc cannot close a circle.
  const turn = `A${radius} ${radius} 0 0 1 `;
  return `M${at(start)}${turn}${at(start + length / 2)}${turn}${at(start + length)}`;
}

/**
 * Draw a vertex's offers as arcs in a group, with one path for each colour.
 * @param {SVGGElement} group
 * @param {Segment[]} segments
 * @param {(constraint: number) => string} colourOf
 * @param {Look} look
 */
export function paintRing(group, segments, colourOf, look) {
  const radius = look.radius - ringWidth(look) / 2;
  const gap = segments.length > 1 ? 0.16 / radius : 0;
  /** @type {Map<string, string>} */
  const paths = new Map();
  /** @type {(style: string, start: number, length: number) => void} */
  const add = (style, start, length) => {
    if (length > 0)
      paths.set(style, (paths.get(style) ?? "") + arc(radius, start, Math.max(length - gap, length / 2)));
  };
  // On small discs, offers of one colour are one arc.
  const [first, last] = [segments[0], segments[segments.length - 1]];
  const joined =
    look.hub === "dot" &&
    segments.length > 1 &&
    segments.every(({ constraint, ghost }) => !ghost && colourOf(constraint) === colourOf(first.constraint));
  for (const { constraint, start, length, ghost } of joined
    ? [{ ...first, length: last.start + last.length }]
    : segments) {
    const stroke = `stroke:${colourOf(constraint)}`;
    add(`${stroke};stroke-dasharray:2 3;opacity:.6`, start, ghost);
    add(stroke, start, length);
  }
  while (group.childElementCount > paths.size) group.lastChild?.remove();
  [...paths].forEach(([style, d], place) => {
    const path = group.children[place] ?? group.appendChild(svg("path"));
    if (path.getAttribute("style") !== style) path.setAttribute("style", style);
    if (path.getAttribute("d") !== d) path.setAttribute("d", d);
  });
}
