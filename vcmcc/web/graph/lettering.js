// The words of a vertex: the number in its disc, and the caption beside it.

/** @import { Point } from "../shared/shapes.js" */
/** @import { Look } from "./glyphs.js" */
import { fill, set, svg } from "../shared/dom.js";
import { fitNames, wrapped } from "../shared/names.js";
import { ruler } from "../shared/ruler.js";
import { ringWidth, widthOf } from "./glyphs.js";

/** @typedef {Point & { text: string, role: "title" | "cost" }} Text */

/**
 * One way to write a caption.
 * @typedef {object} Form
 * @property {Text[]} texts From the middle of its box.
 * @property {number} halfWidth
 * @property {number} halfHeight
 * @property {number} lean How far the box's middle is to the right of the name's, for the room that the cost takes.
 * @property {number} loss How much worse it reads than the whole name on one line.
 */

/**
 * @typedef {object} Lettering
 * @property {string} name If it stands in the disc.
 * @property {boolean} numbered Whether the disc has room for a number.
 * @property {Text[]} caption From the disc's centre.
 */

/** A number is narrowed to this share of its width before it is stacked or rounded. */
const NARROWEST = 0.78;
const LINE = 1.12;

/**
 * How wide a text in a disc may be, in pixels.
 * @param {Look} look
 * @param {boolean} paired Whether it is one of two lines.
 */
function roomIn(look, paired) {
  const inner = look.radius - ringWidth(look);
  return 2 * Math.sqrt(Math.max(inner ** 2 - (look.font * (paired ? 0.84 : 0.46)) ** 2, 0));
}

/** @type {(text: string, look: Look, paired: boolean) => boolean} */
const fits = (text, look, paired) => widthOf(text, look) * NARROWEST <= roomIn(look, paired);

/**
 * Short names share the discs with the numbers, if all of both fit. In small discs they take the numbers' place.
 * @param {{ id: string }[]} vertices
 * @param {string[]} numbers The longest that the discs will hold.
 * @param {Look} look
 */
export function insides(vertices, numbers, look) {
  /** @param {number} room */
  const namesFit = (room) => vertices.every(({ id }) => widthOf(id, look) <= room);
  const both = namesFit(roomIn(look, true)) && numbers.every((text) => fits(text, look, true));
  const alone = look.hub === "dot" && vertices.every(({ id }) => id.length < 5);
  return vertices.map(({ id }) => ({
    name: both || (alone && widthOf(id, look) <= 2 * look.radius) ? id : "",
    numbered: both || (!alone && fits("000", look, false)),
  }));
}

/**
 * For each vertex, its name on one line, wrapped, and cut short at each of some widths.
 * @param {{ id: string }[]} vertices
 * @param {string} family
 * @param {number[]} cuts In ems, falling.
 * @returns {{ lines: string[], loss: number }[][]}
 */
export function titles(vertices, family, cuts) {
  const ems = ruler(family);
  const short = cuts.map((cut) => fitNames(vertices, cut, 2, ems));
  return fitNames(vertices, 16, 3, ems).map((whole, index) => {
    const ways = [
      { lines: whole, loss: 0 },
      ...[6.5, 4].map((width) => ({ lines: whole.flatMap((line) => wrapped(line, width, ems)), loss: 0.8 })),
      ...short.map((names, place) => ({ lines: names[index], loss: 5 + 2 * place })),
    ].filter(({ lines }) => lines.length <= 3);
    return ways.filter(
      ({ lines }, place) => ways.findIndex((way) => `${way.lines}` === `${lines}`) === place,
    );
  });
}

/**
 * A caption: a name, and its cost after it.
 * @param {{ lines: string[], loss: number }} title
 * @param {string} cost
 * @param {Look} look
 * @returns {Form}
 */
export function captionForm({ lines, loss }, cost, look) {
  const all = cost && !lines.length ? [`cost ${cost}`] : lines;
  /** @type {Text[]} */
  const texts = all.map((text, place) => ({
    text,
    x: 0,
    y: (place - (all.length - 1) / 2) * look.font * LINE,
    role: lines.length ? "title" : "cost",
  }));
  if (cost && lines.length) {
    const last = texts[lines.length - 1];
    // After a name that ends in a number, a bare cost would be read as more of it.
    const text = look.bracketed ? `(${cost})` : cost;
    const x = (widthOf(last.text, look) + widthOf(text, look)) / 2 + look.font * 0.28;
    texts.push({ text, x, y: last.y, role: "cost" });
  }
  const left = Math.min(...texts.map(({ x, text }) => x - widthOf(text, look) / 2));
  const right = Math.max(...texts.map(({ x, text }) => x + widthOf(text, look) / 2));
  const lean = (left + right) / 2;
  return {
    texts: texts.map((text) => ({ ...text, x: text.x - lean })),
    halfWidth: (right - left) / 2 + 1,
    halfHeight: (all.length * look.font * LINE) / 2,
    lean,
    loss,
  };
}

/** @param {Lettering} words */
export function captionTexts({ caption }) {
  return caption.map(({ text, role, x, y }) =>
    svg("g", { "data-role": role }, svg("text", { x, y, dy: "0.35em" }, text)),
  );
}

/**
 * A vertex's track, with its name and its number, around the origin.
 * @param {Lettering} words
 * @param {string} number
 * @param {Look} look
 */
export function disc(words, number, look) {
  const width = ringWidth(look);
  const y = words.numbered ? -0.52 * look.font : 0;
  return [
    svg("circle", { class: "track", r: look.radius - width / 2, "stroke-width": width }),
    words.name && svg("g", { "data-role": "name" }, svg("text", { y, dy: "0.35em" }, words.name)),
    writeNumber(svg("g", { "data-role": "value" }), words, number, look),
  ];
}

/**
 * Write a number in a disc: large, narrowed, as a stacked fraction or, where nothing else fits, rounded.
 * @param {Element} group
 * @param {Lettering} words
 * @param {string | null} number Null for a tick.
 * @param {Look} look
 */
export function writeNumber(group, { name, numbered }, number, look) {
  if (!numbered) return group;
  const { font } = look;
  const y = name ? 0.52 * font : 0;
  if (number === null) {
    const transform = `translate(0 ${y}) scale(${name ? font / 30 : look.radius / 32})`;
    return fill(group, svg("path", { class: "check", d: "M-11 1L-4 8L11 -8", transform }));
  }
  /** @type {(text: string, y: number, paired: boolean) => SVGElement} */
  const line = (text, y, paired) => {
    const [width, room] = [widthOf(text, look), roomIn(look, paired)];
    const scale = paired ? 1 : Math.max(Math.min(look.radius / font / 1.3, (0.85 * room) / width), 1);
    const element = svg("text", { y, dy: "0.35em", "font-size": font * scale }, text);
    return width > room ? set(element, { textLength: room, lengthAdjust: "spacingAndGlyphs" }) : element;
  };
  const text = number.replace(" ", "");
  const [top, bottom] = text.split("/");
  if (fits(text, look, !!name)) return fill(group, line(text, y, !!name));
  if (bottom && !name && fits(top, look, true) && fits(bottom, look, true)) {
    const half = Math.min(Math.max(widthOf(top, look), widthOf(bottom, look)), roomIn(look, true)) / 2;
    const bar = svg("path", { class: "vinculum", d: `M${-half} 0H${half}` }, svg("desc", {}, "/"));
    return fill(group, line(top, -0.52 * font, true), bar, line(bottom, 0.52 * font, true));
  }
  const size = Number(top.replace("≈", "")) / Number(bottom ?? 1);
  const rounded = [3, 2].map((digits) => {
    const short = size.toLocaleString("en", { notation: "compact", maximumSignificantDigits: digits });
    return `≈${short}`;
  });
  return fill(group, line(rounded.find((each) => fits(each, look, !!name)) ?? rounded[1], y, !!name));
}

/**
 * The least radius, up to a limit, of a disc in which these numbers stand unrounded.
 * @param {string[]} numbers
 * @param {Look} look
 */
export function radiusFor(numbers, look) {
  const parts = numbers.flatMap((text) => text.split("/"));
  let { radius } = look;
  while (radius < 2.6 * look.font && !parts.every((text) => fits(text, { ...look, radius }, false)))
    radius += 1;
  return radius;
}
