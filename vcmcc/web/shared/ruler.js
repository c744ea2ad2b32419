// The width of a text, without laying the page out.

/** @import { Child } from "./dom.js" */
import { h, set } from "./dom.js";

const canvas = document.createElement("canvas").getContext("2d");
if (canvas) canvas.textRendering = "geometricPrecision";
/** @type {Map<string, number>} In ems, by font and text. */
const widths = new Map();
const MOST_KEPT = 5000;

// A font that arrives late changes every width.
document.fonts.addEventListener("loadingdone", () => widths.clear());

/**
 * @param {string} family
 * @param {number} [weight]
 * @returns {(text: string) => number} In ems.
 */
export function ruler(family, weight = 650) {
  const font = `${weight} 20px ${family}`;
  return (text) => {
    let width = widths.get(font + text);
    if (width === undefined) {
      if (widths.size > MOST_KEPT) widths.clear();
      if (canvas) canvas.font = font;
      width = canvas ? canvas.measureText(text).width / 20 : text.length * 0.6;
      widths.set(font + text, width);
    }
    return width;
  };
}

/**
 * Call `fit` whenever an element's size or fonts change.
 * @param {HTMLElement} element
 * @param {() => void} fit
 * @param {AbortSignal} signal
 * @param {boolean} [widthAlone] Whether a change of its height leaves the fit as it is.
 */
export function keepFitted(element, fit, signal, widthAlone = false) {
  let fitted = "";
  const observer = new ResizeObserver(([{ contentRect }]) => {
    const room = `${contentRect.width} ${widthAlone ? getComputedStyle(element).fontSize : contentRect.height}`;
    if (room !== fitted) fit();
    fitted = room;
  });
  observer.observe(element);
  document.fonts.addEventListener("loadingdone", () => fit(), { signal });
  signal.addEventListener("abort", () => observer.disconnect());
}

/**
 * An element's width in its own ems, the size of an em in pixels, and a ruler for its names.
 * @param {HTMLElement} element
 */
export function roomOf(element) {
  const { fontSize, fontFamily, paddingRight } = getComputedStyle(element);
  const em = Number.parseFloat(fontSize) || 16;
  return {
    width: (element.clientWidth - (Number.parseFloat(paddingRight) || 0)) / em,
    em,
    widthOf: ruler(fontFamily),
  };
}

/**
 * Keep room in an element for the longest of the texts that it will hold, so that nothing around it moves.
 * @param {HTMLElement} element
 * @param {(Child | Child[])[]} texts
 */
export function keepRoom(element, texts) {
  const written = texts.map((text) => h("p", "", text).textContent ?? "");
  set(element, { "data-longest": written.reduce((a, b) => (b.length > a.length ? b : a), "") });
}
