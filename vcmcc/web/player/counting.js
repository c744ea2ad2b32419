// Numbers on their way from one step to the next. Both ends come from Python, as the text that it shows.

/** @typedef {[top: bigint, bottom: bigint]} Exact */

/** @param {string} text */
export function sizeOf(text) {
  const [top, bottom = 1] = text.replace("≈", "").split("/").map(Number);
  return top / bottom;
}

/**
 * @param {string} text
 * @returns {Exact | null} Null for one that is rounded.
 */
function exactly(text) {
  const [, whole, decimals = "", bottom = "1"] =
    /^(\d+)(?:\.(\d+)|\/(\d*[1-9]\d*))?$/.exec(text.trim()) ?? [];
  return whole ? [BigInt(whole + decimals), BigInt(bottom) * 10n ** BigInt(decimals.length)] : null;
}

/** @type {(a: bigint, b: bigint) => bigint} */
const divisor = (a, b) => (b ? divisor(b, a % b) : a);

/** @type {(number: Exact, decimal: boolean) => string} */
export function written([top, bottom], decimal) {
  const common = divisor(top, bottom);
  if (bottom === common) return `${top / common}`;
  for (let places = 1; decimal && places <= 60; places++) {
    const scaled = top * 10n ** BigInt(places);
    if (scaled % bottom) continue;
    const digits = `${scaled / bottom}`.padStart(places + 1, "0");
    return `${digits.slice(0, -places)}.${digits.slice(-places)}`;
  }
  return `${top / common}/${bottom / common}`;
}

/** @type {(from: string, to: string, part: number) => number} */
const sizeBetween = (from, to, part) => sizeOf(from) + (sizeOf(to) - sizeOf(from)) * part;

/**
 * A number in motion: a decimal of steady length.
 * @param {string} from
 * @param {string} to
 * @param {number} part
 */
export function passing(from, to, part) {
  const largest = Math.max(sizeOf(from), sizeOf(to));
  const size = sizeBetween(from, to, part);
  if (largest >= 1e7 || largest < 0.001) return size.toPrecision(2);
  return size.toFixed(Math.min(Math.max(2 - Math.floor(Math.log10(largest)), 0), largest < 0.1 ? 4 : 2));
}

/**
 * A number held at one of several notches: exact where that is short.
 * @param {string} from
 * @param {string} to
 * @param {number} notch
 * @param {number} notches
 * @param {boolean} decimal
 */
export function atNotch(from, to, notch, notches, decimal) {
  const [a, b] = [exactly(from), exactly(to)];
  const [gone, left] = [BigInt(notch), BigInt(notches - notch)];
  const text =
    a && b && written([a[0] * b[1] * left + b[0] * a[1] * gone, a[1] * b[1] * BigInt(notches)], decimal);
  return text && text.length <= 7
    ? text
    : `≈ ${Number(sizeBetween(from, to, notch / notches).toPrecision(4))}`;
}

/**
 * A typed number, one more or one less, and never below 0. Anything else stays as it is.
 * @param {string} text
 * @param {number} by
 */
export function nudged(text, by) {
  const number = exactly(text);
  if (!number) return text;
  const top = number[0] + BigInt(by) * number[1];
  return top < 0n ? "0" : written([top, number[1]], text.includes("."));
}
