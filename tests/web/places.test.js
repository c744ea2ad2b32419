import assert from "node:assert/strict";
import { test } from "node:test";
import { latinKey } from "../../vcmcc/web/shared/keys.js";
import { addressInLink, addressOf, BEGINNING, fitted, parseAddress } from "../../vcmcc/web/work/places.js";
import { jsonAt } from "./browser.js";

const OPENING = jsonAt("sample_instances/opening_example.json");
const placeAt = (query) => fitted(parseAddress(query).place, OPENING);

test("a place comes back from its address, whatever its names hold", () => {
  const id = "St Ives: a&b=c #1";
  const instance = { vertices: [{ id }], constraints: [{ id, edges: ["e1", "e2"] }] };
  const place = {
    ...{
      step: 3,
      cap: false,
      balance: false,
      reset: false,
      choices: { 2: id },
      view: "pair",
      frame: 4,
      time: "5/12",
    },
    ...{
      changes: { costs: { [id]: "7/2" }, k: { [id]: 2 } },
      predict: true,
      formulas: true,
      bars: true,
      prices: true,
    },
  };
  assert.deepEqual(Object.keys(place).sort(), Object.keys(BEGINNING).sort());
  assert.deepEqual(fitted(parseAddress(addressOf(place)).place, instance), { place, dropped: [] });
  assert.equal(addressOf(BEGINNING, "stepper"), "stepper");
});

test("what does not fit is dropped and named, and the rest stays", () => {
  const misfits = [
    "cost=5:nobody",
    "cost=-1:a",
    "cost=x:a",
    "k=99:P1",
    "k=x:P1",
    "k=1:P9",
    "take=c:1",
    "take=1:zz",
  ];
  for (const part of [
    ...misfits,
    "step=x",
    "step=-1",
    "step=1.5",
    "view=x",
    "frame=NaN",
    "time=3/2",
    "time=1/0",
    "cap=maybe",
    "bars=7",
  ])
    assert.deepEqual(placeAt(`reset=off&${part}`), { place: { reset: false }, dropped: [part] });
  const { exercise, dropped } = parseAddress("exercise=x&level=2");
  assert.deepEqual([exercise.seed, exercise.level, dropped], [1, 2, ["exercise=x"]]);
  assert.deepEqual(parseAddress("exercise=3&level=9&series=0").dropped, ["level=9", "series=0"]);
  assert.deepEqual(placeAt("formulas=0&predict=1").place, { formulas: false, predict: true });
});

test("a link of ours is known wherever it was made, and an instance is not taken for one", () => {
  for (const start of [
    "file:///C:/My%20Files/course.html#",
    "http://10.0.0.7:8501/a/?",
    "course.html#",
    "https://x.org/c.html?v=2#",
  ])
    assert.equal(addressInLink(` ${start}share=1.ab\n cd&view=table\n`), "share=1.abcd&view=table");
  for (const text of [
    "a b #share=1",
    "https://x.org/?q=1",
    "https://x.org/#proof https://y.org/",
    "a b\nb c",
  ])
    assert.equal(addressInLink(text), null);
});

test("a key that gives no Latin letter goes by its position", () => {
  const keys = [
    ["а", "KeyF"],
    ["я", "KeyZ"],
    ["z", "KeyY"],
    ["é", "KeyE"],
    [",", "KeyM"],
    ["б", "Comma"],
  ];
  assert.equal(keys.map(([key, code]) => latinKey({ key, code })).join(""), "fzzé,б");
});
