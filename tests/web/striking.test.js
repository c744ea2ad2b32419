import assert from "node:assert/strict";
import { test } from "node:test";
import { letter, toggled, within } from "../../vcmcc/web/shell/striking.js";

test("runs that are struck out and brought back agree with plain sets", () => {
  const sheets = { "": new Set(), "Week 1": new Set(), "Go! 2-3": new Set() };
  let [struck, seed] = ["", 1];
  const next = (most) => {
    seed = (seed * 48271) % 2147483647;
    return seed % most;
  };
  for (let turn = 0; turn < 300; turn++) {
    const [sheet, from, to] = [Object.keys(sheets)[next(3)], 1 + next(12), 1 + next(12)];
    const act = sheets[sheet].has(from) ? "delete" : "add";
    for (let row = Math.min(from, to); row <= Math.max(from, to); row++) sheets[sheet][act](row);
    struck = toggled(struck, sheet, from, to);
    for (const [name, rows] of Object.entries(sheets))
      for (let row = 0; row <= 13; row++) assert.equal(within(struck)(row, name), rows.has(row), struck);
  }
});

test("columns have a spreadsheet's letters", () => {
  assert.deepEqual([1, 26, 27, 52, 53].map(letter), ["A", "Z", "AA", "AZ", "BA"]);
});
