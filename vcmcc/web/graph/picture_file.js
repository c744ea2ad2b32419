// Saving what is on the screen as a self-contained SVG or PNG. Boxes and words are traced, so the file is plain SVG.

import { fill, h, set, svg } from "../shared/dom.js";

const KEPT =
  `display fill fill-opacity stroke stroke-opacity stroke-width stroke-dasharray stroke-linejoin stroke-linecap opacity
  font-family font-size font-weight text-anchor dominant-baseline paint-order white-space`.split(/\s+/);
/** Controls mean nothing in a picture. */
const LEFT_OUT = "button:not(.plain), input, .spoken, .zoomer, .tooltip";
const MARGIN = 12;

/** @param {HTMLElement[]} parts They keep their places relative to each other. */
function pictureOf(parts) {
  const boxes = parts.filter((part) => part.offsetHeight).map((part) => part.getBoundingClientRect());
  const [x, y] = [boxes[0].left - MARGIN, boxes[0].top - MARGIN];
  const width = Math.ceil(Math.max(...boxes.map(({ right }) => right)) + MARGIN - x);
  const height = Math.ceil(Math.max(...boxes.map(({ bottom }) => bottom)) + MARGIN - y);
  const paper = getComputedStyle(parts[0]).getPropertyValue("--vc-paper");
  const traced = svg("g", { transform: `translate(${-x} ${-y})` }, parts.flatMap(trace));
  return svg(
    "svg",
    { width, height, viewBox: `0 0 ${width} ${height}` },
    svg("rect", { width, height, fill: paper }),
    traced,
  );
}

/**
 * Let the browser's own Print give these parts as one picture, light in either theme.
 * @param {() => HTMLElement[] | null} parts
 * @param {AbortSignal} signal
 */
export function printAsPicture(parts, signal) {
  const sheet = h("div", "vc-printed-picture");
  const { dataset } = document.documentElement;
  function put() {
    const [shown, { vcTheme }] = [parts(), dataset];
    if (!shown || document.querySelector(".vc-preview")) return;
    dataset.vcTheme = "light";
    document.body.append(fill(sheet, h("style", {}, "@page{size:landscape}"), pictureOf(shown)));
    dataset.vcTheme = vcTheme ?? "";
  }
  addEventListener("beforeprint", put, { signal });
  addEventListener("afterprint", () => sheet.remove(), { signal });
}

/** @type {(parts: HTMLElement[], kind: "svg" | "png") => Promise<Blob>} */
export async function pictureFile(parts, kind) {
  const picture = pictureOf(parts);
  const vector = new Blob([new XMLSerializer().serializeToString(picture)], { type: "image/svg+xml" });
  if (kind === "svg") return vector;
  const image = Object.assign(new Image(), { src: URL.createObjectURL(vector) });
  await image.decode().finally(() => URL.revokeObjectURL(image.src));
  const canvas = new OffscreenCanvas(3 * image.width, 3 * image.height);
  canvas.getContext("2d")?.drawImage(image, 0, 0, canvas.width, canvas.height);
  return canvas.convertToBlob();
}

/** @param {DOMRect} box */
const placeOf = ({ x, y, width, height }) => ({ x, y, width, height });

/**
 * @param {Node} node
 * @returns {SVGElement[]} From bottom to top.
 */
function trace(node) {
  if (node instanceof Text) return words(node);
  if (!(node instanceof Element) || node.matches(LEFT_OUT)) return [];
  const style = getComputedStyle(node);
  if (style.display === "none" || style.visibility === "hidden") return [];
  const place = placeOf(node.getBoundingClientRect());
  if (node instanceof SVGSVGElement) return [set(styledCopy(node), place)];
  /** @param {Node} child */
  const level = (child) => (child instanceof Element && Number(getComputedStyle(child).zIndex)) || 0;
  const inside = [...node.childNodes].sort((a, b) => level(a) - level(b)).flatMap(trace);
  const viewBox = Object.values(place).join(" ");
  return [
    ...box(node, style, place),
    ...(style.overflow === "visible" ? inside : [svg("svg", { ...place, viewBox }, inside)]),
  ];
}

/** @type {(element: Element, style: CSSStyleDeclaration, place: ReturnType<typeof placeOf>) => SVGElement[]} */
function box(element, style, place) {
  const rx = Math.min(Number.parseFloat(style.borderTopLeftRadius) || 0, place.height / 2);
  /** @param {string} colour */
  const shows = (colour) => colour !== "rgba(0, 0, 0, 0)";
  const shapes = [];
  if (shows(style.backgroundColor)) shapes.push(svg("rect", { ...place, rx, fill: style.backgroundColor }));
  if (element.matches(".piece")) {
    // Its gradients, as far as it is solid; a hatching becomes a pale tint.
    const fill = style.getPropertyValue("--colour");
    const solid = (place.width * Number.parseFloat(style.getPropertyValue("--solid"))) / 100;
    const opacity = Number.parseFloat(style.getPropertyValue("--strength")) / 100 || 1;
    if (element.matches(".refunded")) shapes.push(svg("rect", { ...place, fill, opacity: 0.2 }));
    shapes.push(svg("rect", { ...place, width: Math.max(solid - 1, 0), fill, opacity }));
  }
  const framed = style.borderLeftStyle !== "none" && Number.parseFloat(style.borderLeftWidth) > 0;
  const outlined = style.outlineStyle !== "none" && !element.matches(":focus");
  const [stroke, line] = outlined
    ? [style.outlineColor, style.outlineStyle]
    : [style.borderLeftColor, style.borderLeftStyle];
  if (outlined || (framed && style.borderTopStyle !== "none"))
    shapes.push(
      svg("rect", {
        ...place,
        rx,
        fill: "none",
        stroke,
        "stroke-dasharray": line === "dashed" ? "4 3" : null,
      }),
    );
  return shapes;
}

/** @param {Text} node */
function words(node) {
  const owner = /** @type {HTMLElement} */ (node.parentElement);
  const { color: fill, fontFamily, fontSize, fontWeight, fontStyle, writingMode } = getComputedStyle(owner);
  const type = {
    fill,
    "font-family": fontFamily,
    "font-size": fontSize,
    "font-weight": fontWeight,
    "font-style": fontStyle,
  };
  const struck = owner.closest("s, .emptied") ? "line-through" : null;
  return [...node.data.matchAll(/[^\s-]+-?|-/g)].map((word) => {
    const range = new Range();
    range.setStart(node, word.index);
    range.setEnd(node, word.index + word[0].length);
    const { x, y, width, height } = range.getBoundingClientRect();
    const upright = writingMode.startsWith("vertical");
    const place = upright
      ? { transform: `translate(${x + width / 2} ${y + height}) rotate(-90)`, textLength: height }
      : { x, y: y + height / 2, textLength: width };
    return svg(
      "text",
      { ...place, ...type, dy: "0.33em", lengthAdjust: "spacingAndGlyphs", "text-decoration": struck },
      word[0],
    );
  });
}

/**
 * A copy that looks the same without our style sheets.
 * @param {SVGSVGElement} layer
 */
function styledCopy(layer) {
  const copy = /** @type {SVGSVGElement} */ (layer.cloneNode(true));
  const copies = [...copy.querySelectorAll("*")];
  layer.querySelectorAll("*").forEach((original, index) => {
    const style = getComputedStyle(original);
    copies[index].setAttribute(
      "style",
      KEPT.map((name) => `${name}:${style.getPropertyValue(name)}`).join(";"),
    );
    // A saved picture lacks the page's font, and another must not outgrow the shapes.
    if (original instanceof SVGTextElement && original.getClientRects().length)
      set(copies[index], {
        textLength: original.getComputedTextLength() || null,
        lengthAdjust: "spacingAndGlyphs",
      });
  });
  for (const unseen of copy.querySelectorAll(".handle, .draglayer")) unseen.remove();
  return set(copy, { style: null, class: null });
}
