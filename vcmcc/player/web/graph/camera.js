// Saving what is drawn as a self-contained SVG or PNG.

import { set, svg } from "../shared/dom.js";

const KEPT =
  `display fill fill-opacity stroke stroke-opacity stroke-width stroke-dasharray stroke-linejoin stroke-linecap opacity
  font-family font-size font-weight text-anchor dominant-baseline paint-order white-space text-decoration-line`.split(
    /\s+/,
  );

/**
 * @param {HTMLElement} graph The picture's frame.
 * @param {SVGSVGElement[]} layers From bottom to top, all with the frame's corner as their origin.
 * @param {SVGTSpanElement[][]} captions Lines to write underneath.
 * @param {"svg" | "png"} kind
 * @returns {Promise<Blob>}
 */
export async function photograph(graph, layers, captions, kind) {
  const [width, height] = [graph.clientWidth, graph.clientHeight + 22 * captions.length + 10];
  const style = getComputedStyle(graph);
  const type = { x: 8, fill: style.color, "font-family": style.fontFamily, "font-size": 15 };
  const words = captions.map((line, place) =>
    svg("text", { ...type, y: graph.clientHeight + 22 * (place + 1), style: "white-space:pre" }, line),
  );
  const paper = svg("rect", { width, height, fill: style.getPropertyValue("--vc-paper") });
  const picture = svg(
    "svg",
    { width, height, viewBox: `0 0 ${width} ${height}` },
    paper,
    layers.map(styledCopy),
    words,
  );
  const vector = new Blob([new XMLSerializer().serializeToString(picture)], { type: "image/svg+xml" });
  if (kind === "svg") return vector;
  const image = Object.assign(new Image(), { src: URL.createObjectURL(vector) });
  await image.decode().finally(() => URL.revokeObjectURL(image.src));
  const canvas = new OffscreenCanvas(3 * width, 3 * height);
  canvas.getContext("2d")?.drawImage(image, 0, 0, canvas.width, canvas.height);
  return canvas.convertToBlob();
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
    if (original instanceof SVGTextElement && original.checkVisibility())
      set(copies[index], {
        textLength: original.getComputedTextLength() || null,
        lengthAdjust: "spacingAndGlyphs",
      });
  });
  for (const unseen of copy.querySelectorAll(".handle, .draglayer")) unseen.remove();
  return svg("g", {}, [...copy.children]);
}
