// Marking an answer against those that Python has worked out, in exact integers.

/** @import { Question, Slip } from "../shared/types.js" */

/** @typedef {{ top: bigint, bottom: bigint, places: number }} Reading */

export const UNREADABLE = "Type a number, such as 3, 7/2, 2 1/4 or 0.67.";
const ROUNDED = "It is close, so it may be rounding: work in fractions, or with more places.";
/** A decimal that is off by less than this share of the value may have come from rounded ones. */
const CLOSE = 0.02;

/**
 * An integer, a fraction, a mixed number, or a decimal with a point or a comma.
 * @param {string} text
 * @returns {Reading | null}
 */
function readOne(text) {
  const sign = /^[-−]/.test(text) ? -1n : 1n;
  const digits = text.replace(/^[-−+]/, "");
  const fraction = /^(?:(\d+)\s+)?(\d+)\s*\/\s*(\d*[1-9]\d*)$/.exec(digits);
  if (fraction) {
    const [whole, top, bottom] = fraction.slice(1).map((part) => BigInt(part ?? 0));
    return { top: sign * (whole * bottom + top), bottom, places: 0 };
  }
  const [, whole, decimals = ""] = /^(\d*)(?:[.,](\d*))?$/.exec(digits) ?? [];
  if (!whole && !decimals) return null;
  return {
    top: sign * BigInt(whole + decimals),
    bottom: 10n ** BigInt(decimals.length),
    places: decimals.length,
  };
}

/**
 * The numbers in an entry such as “t = 9/4 = 2.25”. A name or a sum may come first; a number must come last.
 * @param {string} entry
 */
export function readNumbers(entry) {
  const plain = entry
    .replace(/[¼-¾⅐-⅞]/g, " $&")
    .normalize("NFKC")
    .replaceAll("⁄", "/");
  const parts = plain.split(/[=≈~]/).map((part) => readOne(part.trim()));
  return parts.at(-1) ? parts.filter((part) => part !== null) : [];
}

/**
 * Whether each number in an entry is the value, or a decimal for it. A decimal needs two significant digits,
 * and is rounded or cut off to two or more places, or rounded to one if the value is 10 or more.
 * @param {string} entry
 * @param {string} exact
 */
export function matches(entry, exact) {
  const [numbers, value] = [readNumbers(entry), readOne(exact)];
  if (!numbers.length || !value) return false;
  return numbers.every((given) => {
    // The value less the entry, in units of the entry's last place, times the value's denominator.
    const gap = (value.top * given.bottom - given.top * value.bottom) * (value.top < 0n ? -1n : 1n);
    if (gap === 0n) return true;
    if (given.places < 1 || (given.top < 10n && given.top > -10n)) return false;
    if (given.places >= 2 && gap > 0n && gap < value.bottom) return true;
    return (
      (given.places >= 2 || value.top >= 10n * value.bottom) && 2n * (gap < 0n ? -gap : gap) <= value.bottom
    );
  });
}

/**
 * How far an entry is from a value, and what its last place is worth. Null unless it is a decimal.
 * @param {string} entry
 * @param {string} exact
 */
export function roundingOf(entry, exact) {
  const [given, value] = [readNumbers(entry).at(-1), readOne(exact)];
  if (!given?.places || !value) return null;
  const [near, size] = [given, value].map(({ top, bottom }) => Number((top * 10n ** 20n) / bottom) / 1e20);
  return { gap: Math.abs(near - size), unit: 10 ** -given.places, size: Math.abs(size) };
}

/**
 * @param {Question["kind"]} kind
 * @param {string[]} given
 * @param {string[]} expected
 */
export function agrees(kind, given, expected) {
  if (kind === "number") return matches(given[0], expected[0]);
  if (kind === "vertex") return expected.includes(given[0]);
  return expected.length === given.length && given.every((id) => expected.includes(id));
}

/**
 * One text for all the slips that give an answer. A slip in the arithmetic can give any.
 * @param {Slip[]} slips
 */
function explain(slips) {
  const fact = slips.find(({ deed }) => !deed);
  if (fact || !slips.length) return fact?.text ?? "";
  const others = [...new Set(slips.map(({ deed }) => deed))].slice(1);
  const rest = others.length ? ` Or you ${others.join(", or ")}.` : "";
  return `${slips[0].text}${rest} If not, check your arithmetic.`;
}

/**
 * @param {Pick<Question, "kind" | "answers" | "slips">} question
 * @param {string[]} given
 * @param {(slips: Slip[]) => Slip[]} [believable] Picks among the slips that give this answer.
 * @returns {{ right: boolean, why: string }} Where no cause is known, none is given.
 */
export function mark({ kind, answers, slips }, given, believable = (all) => all) {
  if (agrees(kind, given, answers)) return { right: true, why: "" };
  if (kind === "number" && !readNumbers(given[0]).length) return { right: false, why: UNREADABLE };
  const why = explain(believable(slips.filter(({ answer, text }) => text && agrees(kind, given, answer))));
  const off = kind === "number" && roundingOf(given[0], answers[0]);
  const close = off && off.gap < (why ? off.unit : Math.max(off.unit, CLOSE * off.size));
  return { right: false, why: close ? `${ROUNDED} ${why}`.trim() : why };
}
