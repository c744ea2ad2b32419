// Marking an answer. The rule for numbers is that of teaching/marking.py, in exact integers.

/** @import { Question } from "../shared/types.js" */

/**
 * An integer, a fraction, or a decimal with a point or a comma.
 * @param {string} text
 * @returns {{ top: bigint, bottom: bigint, places: number } | null}
 */
export function readNumber(text) {
  const tidy = text.trim().replace(/^[≈~=]\s*/, "");
  const fraction = /^(\d+)\s*\/\s*(\d*[1-9]\d*)$/.exec(tidy);
  if (fraction) return { top: BigInt(fraction[1]), bottom: BigInt(fraction[2]), places: 0 };
  const [, whole, decimals = ""] = /^(\d*)(?:[.,](\d*))?$/.exec(tidy) ?? [];
  if (!whole && !decimals) return null;
  return { top: BigInt(whole + decimals), bottom: 10n ** BigInt(decimals.length), places: decimals.length };
}

/**
 * Whether an entry is the value, or a sensibly rounded decimal for it.
 * @param {string} entry
 * @param {string} exact
 */
export function matches(entry, exact) {
  const [given, value] = [readNumber(entry), readNumber(exact)];
  if (!given || !value) return false;
  // The value less the entry, in units of the entry's last place, times the value's denominator.
  const gap = value.top * given.bottom - given.top * value.bottom;
  if (gap === 0n) return true;
  if (given.places < 1 || given.top < 10n) return false;
  if (given.places >= 2 && gap > 0n && gap < value.bottom) return true;
  return (
    (given.places >= 2 || value.top >= 10n * value.bottom) && 2n * (gap < 0n ? -gap : gap) <= value.bottom
  );
}

/**
 * @param {Question} question
 * @param {string[]} given
 * @returns {{ right: boolean, slip: string | null }}
 */
export function mark(question, given) {
  /** @param {string[]} expected */
  const agrees = (expected) => {
    if (question.kind === "number") return matches(given[0], expected[0]);
    if (question.kind === "vertex") return expected.includes(given[0]);
    return expected.length === given.length && given.every((id) => expected.includes(id));
  };
  const right = agrees(question.answers);
  return { right, slip: right ? null : (question.slips.find(({ answer }) => agrees(answer))?.text ?? null) };
}
