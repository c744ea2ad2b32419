// Runs of rows or columns, as a request spells them: "2-6" or "2-", and in a workbook "Roads!1-2/Costs!1-1".

/** @typedef {{ sheet: string, first: number, last: number }} Run */

/**
 * A column's name in a spreadsheet.
 * @param {number} number
 * @returns {string}
 */
export function letter(number) {
  return number ? letter(Math.floor((number - 1) / 26)) + String.fromCharCode(65 + ((number - 1) % 26)) : "";
}

/** @type {(text?: string) => Run[]} What is still being typed may have none. */
function runsOf(text = "") {
  return text.split("/").flatMap((part) => {
    const [, sheet = "", first, dash, last] = /^(?:(.*)!)?\s*(\d+)\s*([-–])?\s*(\d+)?/s.exec(part) ?? [];
    return first ? { sheet, first: Number(first), last: Number(last ?? (dash ? Infinity : first)) } : [];
  });
}

/** @type {(text?: string) => (number: number, sheet?: string) => boolean} */
export function within(text) {
  const runs = runsOf(text);
  return (number, sheet = "") =>
    runs.some((run) => run.sheet === sheet && run.first <= number && number <= run.last);
}

/**
 * What is struck out once a run is, or is brought back if the end that it started from was struck out.
 * @type {(struck: string | undefined, sheet: string, from: number, to: number) => string}
 */
export function toggled(struck, sheet, from, to) {
  const [first, last] = [Math.min(from, to), Math.max(from, to)];
  /** @param {Run} run */
  const outside = (run) => [
    { ...run, last: Math.min(run.last, first - 1) },
    { ...run, first: Math.max(run.first, last + 1) },
  ];
  const runs = runsOf(struck).flatMap((run) => (run.sheet === sheet ? outside(run) : run));
  if (!within(struck)(from, sheet)) runs.push({ sheet, first, last });
  return runs
    .filter((run) => run.first <= run.last)
    .map((run) => `${run.sheet && `${run.sheet}!`}${run.first}-${run.last}`)
    .join("/");
}
