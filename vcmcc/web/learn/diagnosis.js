// Why a cell of a table is wrong, judged by all that the learner has written. No cause is better than a false one.

/** @import { AnswerKey, Slip } from "../shared/types.js" */
import { agrees, mark, roundingOf } from "../player/answers.js";

/** @param {string} [entry] A dash stands for none. */
export const isFilled = (entry = "") => !/^\s*[-–—]?\s*$/.test(entry);

/** @param {string} cell Such as "2 slack c". The lower bound comes after every iteration. */
function partsOf(cell) {
  const [iteration, row, ...column] = cell.split(" ");
  return { iteration: Number(iteration) || Infinity, row, column: column.join(" ") };
}

/**
 * @param {string} name The cell.
 * @param {Record<string, string>} entries By cell.
 * @param {AnswerKey} key For every cell that is filled in.
 * @returns {{ right: boolean, why: string, answer: string }} The answer is kept for a second miss.
 */
export function diagnose(name, entries, key) {
  const { cells, bought, costs } = key;
  const { iteration, row, column } = partsOf(name);
  /** @type {(cell: string, expected?: string[]) => boolean} */
  const holds = (cell, expected = cells[cell].answers) =>
    agrees(cells[cell].kind, [entries[cell] ?? ""], expected);
  const [purchase, t] = [`${iteration} vertex`, `${iteration} t`];
  const astray = isFilled(entries[purchase]) && purchase in cells && !holds(purchase);
  // The refunds after another purchase are beyond the key.
  const written = Object.keys(cells).filter((cell) => {
    const at = partsOf(cell);
    const beyond = astray && at.iteration === iteration && ["refund", "slack"].includes(at.row);
    return isFilled(entries[cell]) && at.iteration <= iteration && !beyond;
  });

  /**
   * How many wrong entries a story would have otherwise. Infinity if that is most of them, or any right one.
   * @param {string} story
   */
  function misses(story) {
    /** @param {string} cell */
    const slipsIn = (cell) => cells[cell].slips.filter(({ stories }) => stories.includes(story));
    const affected = written.filter((cell) => slipsIn(cell).length);
    const missed = affected.filter((cell) => !slipsIn(cell).some(({ answer }) => holds(cell, answer)));
    return missed.some((cell) => holds(cell)) || 2 * missed.length > affected.length
      ? Infinity
      : missed.length;
  }

  /** @param {Slip[]} slips */
  function believable(slips) {
    const counts = slips.map(({ stories }) => (stories.length ? Math.min(...stories.map(misses)) : 0));
    return slips.filter((_, place) => counts[place] <= Math.min(...counts, written.length));
  }

  /** What to say if the time, or the purchase, is that of a vertex which is tight later. */
  function overlooking() {
    const chosen = entries[purchase];
    const vertex = (chosen ? [chosen] : Object.keys(costs)).find((v) => {
      const own = `${iteration} time ${v}`;
      return cells[own] && holds(isFilled(entries[t]) ? t : own, cells[own].answers);
    });
    if (!vertex || (chosen && !astray) || ![t, purchase].includes(name)) return null;
    const [winner, sooner] = [bought[iteration - 1], "but another vertex is tight sooner."];
    // Without a purchase, the number may also be the winner's, wrongly worked out.
    const why = chosen
      ? `Your arithmetic for ${vertex} is right, ${sooner}`
      : `That is the time of ${vertex}, ${sooner} ${diagnose(name, { ...entries, [purchase]: winner }, key).why}`;
    return { why: why.trim(), answer: `${winner} is tight sooner. ${cells[name].worked}` };
  }

  /** What to say if the decimals that went into this cell can account for its error. */
  function rounding() {
    const off = cells[name].kind === "number" && roundingOf(entries[name], cells[name].answers[0]);
    const sources = written.flatMap((cell) => {
      const at = partsOf(cell);
      const feeds = !Object.hasOwn(costs, column) || at.column === column || ["t", "z"].includes(at.row);
      const error = roundingOf(entries[cell], cells[cell].answers[0]);
      return feeds && holds(cell) && error?.gap ? { cell, share: error.gap / error.size } : [];
    });
    const source = sources.at(-1)?.cell;
    if (!off || !source) return null;
    const size = ["raised", "slack"].includes(row) ? costs[column] : off.size;
    if (off.gap > off.unit / 2 + 1.1 * size * sources.reduce((sum, { share }) => sum + share, 0)) return null;
    const carried = `${entries[source].trim()} is not quite ${cells[source].answers[0]}`;
    return { why: `It is off only by rounding: ${carried}, and the error carries on. Work in fractions.` };
  }

  const marked = { ...mark(cells[name], [entries[name]], believable), answer: cells[name].worked };
  return marked.right ? marked : { ...marked, ...(overlooking() ?? rounding()) };
}
