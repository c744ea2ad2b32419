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
export function exactly(text) {
  const [, whole, decimals = "", bottom = "1"] =
    /^(\d+)(?:\.(\d+)|\/(\d*[1-9]\d*))?$/.exec(text.trim()) ?? [];
  return whole ? [BigInt(whole + decimals), BigInt(bottom) * 10n ** BigInt(decimals.length)] : null;
}

/** @type {(a: bigint, b: bigint) => bigint} */
const divisor = (a, b) => (b ? divisor(b, a % b) : a < 0n ? -a : a);

/** @type {(top: bigint, bottom: bigint) => Exact} */
function reduced(top, bottom) {
  const common = divisor(top, bottom);
  return [top / common, bottom / common];
}

/** @type {(a: Exact, b: Exact) => Exact} */
export const plus = (a, b) => reduced(a[0] * b[1] + b[0] * a[1], a[1] * b[1]);

/** @type {(a: Exact, b: Exact) => Exact} */
export const times = (a, b) => reduced(a[0] * b[0], a[1] * b[1]);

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

/**
 * A number in motion: a decimal of steady length.
 * @param {string} from
 * @param {string} to
 * @param {number} part
 */
export function passing(from, to, part) {
  const largest = Math.max(sizeOf(from), sizeOf(to));
  const size = sizeOf(from) + (sizeOf(to) - sizeOf(from)) * part;
  if (largest >= 1e7 || largest < 0.001) return size.toPrecision(2);
  return size.toFixed(Math.min(Math.max(2 - Math.floor(Math.log10(largest)), 0), largest < 0.1 ? 4 : 2));
}

/**
 * The number that lies a share of the way between two others, unless one of them is rounded.
 * @param {string} from
 * @param {string} to
 * @param {Exact} share
 */
export function between(from, to, share) {
  const [a, b] = [exactly(from), exactly(to)];
  return a && b && plus(times(a, [share[1] - share[0], share[1]]), times(b, share));
}

/**
 * A number as Python's `show` writes it: exactly if that is short, and otherwise rounded.
 * @param {Exact} number In lowest terms.
 * @param {boolean} decimal Whether a decimal is preferred to a fraction.
 */
export function shown(number, decimal) {
  const [top, bottom] = number;
  const [short, ended] = [top < 10_000n && bottom < 1000n, written(number, true)];
  if (bottom === 1n || (short && !decimal)) return written(number, false);
  if (!ended.includes("/") && ended.length <= (decimal ? 20 : 8)) return ended;
  if (short) return written(number, false);
  const size = Number((top * 10n ** 90n) / bottom) / 1e90;
  return `≈ ${size >= 100 ? size.toFixed(1) : size.toPrecision(4)}`;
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
