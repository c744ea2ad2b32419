// Marking a whole run worked by hand. Any cell may stay empty, and marking stops at the first wrong one.

/** @import { AnswerKey, Row } from "../shared/types.js" */
import { matches } from "../player/answers.js";
import { count } from "../shared/words.js";
import { diagnose, isFilled } from "./diagnosis.js";

/** @typedef {{ name: string, label: string, row: Row, column: string }} Place A cell of an iteration's table. */
/**
 * @typedef {object} Verdict
 * @property {"right" | "wrong" | "unfinished"} status
 * @property {string} message
 * @property {string} [working] For a wrong entry, this is its cause, if one is known.
 * @property {string} [hint] How to work out a wrong entry.
 * @property {string} [answer] The working that gives a wrong entry's right value.
 * @property {string} [at] The cell to go on with.
 * @property {Record<string, boolean>} grades Whether each cell that was marked is right.
 */

/** @type {Record<string, string>} Why a row may have no entry for a vertex that is still for sale. */
const NO_ENTRY = {
  time: "At speed 0, a vertex is never paid in full.",
  refund: "This purchase fulfils no constraint, so nothing is refunded.",
};

/**
 * Whether a cell is for a vertex that is bought by then. A reset's rows come after their iteration's purchase.
 * @param {Place} cell
 * @param {Record<string, string>} entries
 */
export function isBought({ name, row, column }, entries) {
  const made = Number.parseInt(name, 10) - Number(!["refund", "slack"].includes(row.key));
  const bought = Array.from({ length: made }, (_, place) => entries[`${place + 1} vertex`]);
  return row.over === "vertices" && bought.includes(column);
}

/**
 * @param {Place[][]} tables The cells of each iteration, in the order in which they are worked.
 * @param {Record<string, string>} entries By cell; the lower bound is "bound".
 * @param {AnswerKey} key
 * @returns {Verdict}
 */
export function judge(tables, entries, key) {
  const { cells, bought, waiting, total } = key;
  /** @type {Verdict["grades"]} */
  const grades = {};
  /** @type {(status: Verdict["status"], message: string, working?: string, at?: string) => Verdict} */
  const verdict = (status, message, working, at) => ({ status, message, working, at, grades });
  /** @type {(name: string, label: string) => Verdict | null} */
  function fault(name, label) {
    const { right, why, answer } = diagnose(name, entries, key);
    grades[name] = right;
    if (right) return null;
    return { ...verdict("wrong", `${label} is not right.`, why, name), hint: cells[name].hint, answer };
  }
  const written = tables.map((table) => table.filter(({ name }) => isFilled(entries[name])));
  for (const [place, own] of written.entries()) {
    if (place === waiting.length) {
      const [extra] = written.slice(place).flat();
      const message = `This iteration is one too many: every constraint is fulfilled after ${count(place, "iteration")}.`;
      if (extra) return verdict("wrong", message, total, extra.name);
      break;
    }
    for (const each of own) {
      const { name, label, row, column } = each;
      const [cell, entry] = [cells[name], entries[name]];
      if (!cell && (matches(entry, "0") || /^(never|∞|inf|bought)/i.test(entry.trim()))) continue;
      if (!cell) {
        const reason = isBought(each, entries)
          ? `Vertex ${column} is bought, so it gets no more offers.`
          : (NO_ENTRY[row.key] ?? `${row.constraint || column} is fulfilled, so it makes no more offers.`);
        return verdict("wrong", `${label} should stay empty.`, reason, name);
      }
      const wrong = fault(name, label);
      if (wrong) return wrong;
      if (row.key === "vertex" && entry !== bought[place]) {
        const instead = `Choose ${bought[place]} to go on here, or use a full course file or the vcmcc app.`;
        return verdict(
          "unfinished",
          `${entry} is tied, and so is right, but this file lacks that run.`,
          instead,
          name,
        );
      }
    }
    if (entries[`${place + 1} vertex`]) continue;
    const so = place
      ? `Right so far, but ${waiting[place]} must still be fulfilled. `
      : own.length
        ? "Right so far. "
        : "";
    return verdict("unfinished", `${so}Enter the vertex that iteration ${place + 1} buys.`);
  }
  if (!cells.bound) return verdict("right", "Every constraint is fulfilled.", total);
  if (!entries.bound?.trim()) {
    const onward = `${total} Now, what lower bound does the run prove?`;
    return verdict("right", "Every entry is right, and every constraint is fulfilled.", onward, "bound");
  }
  return (
    fault("bound", "The lower bound") ??
    verdict("right", "Every entry is right, and so is the lower bound.", total)
  );
}
