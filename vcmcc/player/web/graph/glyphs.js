// The shapes of a drawing, shared by the player and the editor: edge labels, rings and captions.

/** @import { Segment } from "../shared/types.js" */
import { svg } from "../shared/dom.js";
import { colour, shorten, standsFor } from "../shared/words.js";

/**
 * How large and how detailed a drawing is.
 * @typedef {object} Look
 * @property {number} font The size of the smallest text, in pixels.
 * @property {string} family
 * @property {number} radius Of a vertex, ring included.
 * @property {"tags" | "stripe" | "dot"} hub An edge's name with its constraints' names, with their colours only, or a dot.
 */
/** @typedef {{ left: number, right: number, top: number, bottom: number }} Reach How far a shape extends from its anchor. */
/** @typedef {{ id: string, constraints: number[] }} Labelled */

const ruler = document.createElement("canvas").getContext("2d");

/**
 * @param {string} text
 * @param {Look} look
 */
export function widthOf(text, look) {
  if (!ruler) return text.length * look.font * 0.6;
  const font = `600 ${look.font}px ${look.family}`;
  if (ruler.font !== font) ruler.font = font;
  return ruler.measureText(text).width;
}

/** @param {Look} look */
export const ringWidth = (look) => Math.max(look.radius * 0.29, 3.5);

/** @param {Look} look */
export const nameSize = (look) => Math.max(look.font, look.radius * 0.74);

/**
 * Whether a vertex's name fits in its disc. A longer one goes in the caption.
 * @param {string} id
 * @param {Look} look
 */
export function fitsInside(id, look) {
  return (
    id.length <= 3 &&
    look.radius >= 11 &&
    (widthOf(id, look) * nameSize(look)) / look.font <= 2 * (look.radius - ringWidth(look)) + 1
  );
}

/**
 * The lines beside a vertex.
 * @param {string} id
 * @param {string} note
 * @param {Look} look
 */
export function captionLines(id, note, look) {
  const named = !fitsInside(id, look) && look.radius >= 11;
  return [named ? shorten(id, { tags: 18, stripe: 13, dot: 10 }[look.hub]) : "", note].filter(Boolean);
}

/**
 * The room a vertex takes with its caption.
 * @param {string[]} lines
 * @param {string} side One of Plotly's text positions.
 * @param {Look} look
 * @returns {Reach}
 */
export function vertexReach(lines, side, look) {
  const { radius } = look;
  const width = Math.max(0, ...lines.map((line) => widthOf(line, look))) + 8;
  const height = lines.length * look.font * 1.35 + 6;
  /** @type {(toward: string, centred: string, size: number) => number} */
  const out = (toward, centred, size) =>
    side.includes(toward) ? radius + size : Math.max(radius, side.includes(centred) ? size / 2 : 0);
  return {
    left: out("left", "center", width),
    right: out("right", "center", width),
    top: out("top", "middle", height),
    bottom: out("bottom", "middle", height),
  };
}

/**
 * @param {Labelled} edge
 * @param {{ id: string }[]} constraints
 * @param {Look} look
 */
function measureHub(edge, constraints, look) {
  const text = shorten(edge.id, look.hub === "tags" ? 12 : 7);
  const shown = edge.constraints.length > 3 ? edge.constraints.slice(0, 2) : edge.constraints;
  const tags = shown.map((index) => ({ index, text: shorten(constraints[index].id, 8) }));
  if (shown.length < edge.constraints.length)
    tags.push({ index: -1, text: `+${edge.constraints.length - 2}` });
  return {
    text,
    width: widthOf(`${text} ✓`, look) + look.font * 0.9,
    height: look.font * 1.65,
    tags:
      look.hub === "tags"
        ? tags.map((tag) => ({ ...tag, width: widthOf(tag.text, look) + look.font * 0.55 }))
        : [],
    tagHeight: look.font * 1.25,
  };
}

/**
 * The room an edge's label takes.
 * @param {Labelled} edge
 * @param {{ id: string }[]} constraints
 * @param {Look} look
 * @returns {Reach}
 */
export function hubReach(edge, constraints, look) {
  if (look.hub === "dot") return { left: 5, right: 5, top: 5, bottom: 5 };
  const { width, height, tags, tagHeight } = measureHub(edge, constraints, look);
  const half =
    Math.max(
      width,
      tags.reduce((sum, tag) => sum + tag.width + 2, 0),
    ) / 2;
  return { left: half, right: half, top: height / 2 + (tags.length ? tagHeight + 1 : 0), bottom: height / 2 };
}

/**
 * An edge's label, around the origin. The class "covered" on an ancestor fills it and adds a tick.
 * @param {Labelled} edge
 * @param {{ id: string }[]} constraints
 * @param {Look} look
 */
export function hubGlyph(edge, constraints, look) {
  /** @param {number} index */
  const paint = (index) => `--colour:${index < 0 ? "var(--vc-muted)" : colour(index, constraints.length)}`;
  const colours = edge.constraints.slice(0, 6);
  if (look.hub === "dot") {
    const radius = Math.max(look.radius * 0.2, 2.6);
    const arcs = colours.map((index, place) =>
      svg("path", {
        class: "rim",
        d: arc(radius + 0.5, place / colours.length, 1 / colours.length),
        style: paint(index),
      }),
    );
    return svg("g", { class: "hub" }, svg("circle", { class: "pill", r: radius }), arcs);
  }
  const { text, width, height, tags, tagHeight } = measureHub(edge, constraints, look);
  let x = -tags.reduce((sum, tag) => sum + tag.width + 2, -2) / 2;
  const y = -height / 2 - tagHeight - 1;
  const above = tags.map((tag) => {
    const own = tag.index < 0 ? {} : standsFor({ kind: "constraint", index: tag.index });
    const glyph = svg(
      "g",
      { class: "tag", style: paint(tag.index), ...own },
      svg("rect", { x, y, width: tag.width, height: tagHeight, rx: 4 }),
      svg("text", { x: x + tag.width / 2, y: y + tagHeight / 2 }, tag.text),
    );
    x += tag.width + 2;
    return glyph;
  });
  const part = (width - 8) / colours.length;
  const stripes = (look.hub === "stripe" ? colours : []).map((index, place) =>
    svg("rect", {
      class: "stripe",
      x: 4 - width / 2 + place * part,
      y: -height / 2 - 5,
      width: part,
      height: 4,
      style: paint(index),
    }),
  );
  return svg(
    "g",
    { class: "hub" },
    svg("rect", { class: "pill", x: -width / 2, y: -height / 2, width, height, rx: height / 3 }),
    svg("text", {}, text, svg("tspan", { class: "tick" }, " ✓")),
    above,
    stripes,
  );
}

/**
 * A path along a circle, clockwise from the top, in shares of a turn.
 * @param {number} radius
 * @param {number} start
 * @param {number} length
 */
export function arc(radius, start, length) {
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
  for (const { constraint, start, length, ghost } of segments) {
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
