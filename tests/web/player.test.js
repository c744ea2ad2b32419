import assert from "node:assert/strict";
import { test } from "node:test";
import { blocksOf } from "../../vcmcc/web/player/blocks.js";
import { between, nudged, shown } from "../../vcmcc/web/player/counting.js";
import { fitNames, shortNames } from "../../vcmcc/web/shared/names.js";

const things = (...ids) => ids.map((id) => ({ id }));

function seeded(seed) {
  let state = seed + 1;
  return (below) => {
    state = (state * 48271) % 2147483647;
    return state % below;
  };
}

test("a name is whole, wrapped, or short in the word that tells it apart", () => {
  const names = things("Hospital North", "Hospital South", "Old Town", "Paediatrics");
  const fitted = (width, lines) =>
    fitNames(names, width, lines, (text) => text.length).map((each) => each.join("|"));
  assert.deepEqual(fitted(14, 1), ["Hospital North", "Hospital South", "Old Town", "Paediatrics"]);
  assert.deepEqual(fitted(9, 2), ["Hospital|North", "Hospital|South", "Old Town", "Paediatr…"]);
  assert.deepEqual(fitted(9, 1), ["Hos…North", "Hos…South", "Old Town", "Paediatr…"]);
});

test("a short form fits no other name", () => {
  const names = things("Microbiologist", "Microbiologies", "Macrobiologist");
  assert.deepEqual(shortNames(names, 6), ["Mi…ist", "Mi…ies", "Macro…"]);
});

test("short forms are marked, and unlike every other", () => {
  const words = ["Hospital", "North", "Northern", "Ward", "station001", "station002", "A", "Łódź", "𝒜𝒷", "…"];
  for (let seed = 0; seed < 500; seed++) {
    const random = seeded(seed);
    const name = () =>
      Array.from({ length: 1 + random(4) }, () => words[random(words.length)]).join([" ", "", "_"][seed % 3]);
    const ids = [...new Set(Array.from({ length: 12 }, name))];
    const most = 3 + random(12);
    const forms = shortNames(things(...ids), most);
    assert.equal(new Set(forms).size, ids.length);
    forms.forEach((form, index) => {
      assert.ok(form === ids[index] || ([...ids[index]].length > most && form.includes("…")), form);
    });
  }
});

test("a block is k cells of width z, and a z of 0 takes no room", () => {
  const blocks = blocksOf([
    [5, "6/5"],
    [4, "0"],
    [2, "0.25"],
    [1, "≈ 1.125"],
  ]);
  assert.deepEqual(
    blocks.map(({ start, end }) => [start, end]),
    [
      [0, 6],
      [6, 6],
      [6, 6.5],
      [6.5, 7.625],
    ],
  );
});

test("a held number is exact and in the run's spelling, and a nudge keeps its spelling", () => {
  const halfway = (from, to, decimal) => shown(between(from, to, [6n, 12n]), decimal);
  assert.equal(halfway("3", "5/2", false), "11/4");
  assert.equal(halfway("3", "2.5", true), "2.75");
  assert.equal(halfway("0", "2/3", true), "1/3");
  assert.equal(halfway("0", "3142/999", false), "1571/999");
  assert.equal(halfway("0", "3141/997", false), "≈ 1.575");
  assert.equal(between("≈ 3.142", "0", [1n, 2n]), null);
  assert.deepEqual(
    ["13/2", "2.5", "0", "1/2", "x"].map((text) => nudged(text, -1)),
    ["11/2", "1.5", "0", "0", "x"],
  );
});
