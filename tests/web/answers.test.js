import assert from "node:assert/strict";
import { test } from "node:test";
import { judge } from "../../vcmcc/web/learn/verdict.js";
import { Answers } from "../../vcmcc/web/offline/recorded.js";
import { mark, matches, UNREADABLE } from "../../vcmcc/web/player/answers.js";

const [HUGE, POWER] = [10n ** 200n, 3n ** 400n];
const ENTRIES = [
  ["2/3", ["2/3", " 4 / 6 ", "0.67", "0,67", ".667", "0.66", "0.666"], ["0.7", "0.6", "1", "0.68", "0.660"]],
  [
    "3/2",
    ["1.5", "1,50", "+6/4", "1 1/2", "1½", "t = 3/2", "3/2 = 1.5", "z=3 ÷ 2 = 1.5"],
    ["2", "1", "1.49", "-1.5", "1 1/3", "3/2 = 1.4", "t ="],
  ],
  ["4/3", ["1.33"], ["1.3", "1.34"]],
  ["38/3", ["12.7", "12.66", "12.67"], ["12.6", "13", "13."]],
  ["1/15", ["0.067", "0.066"], ["0.07", "0.06", "0.1"]],
  ["1/8", ["0.12", "0.13", "0.125"], ["0.1", "0.124"]],
  ["1/1000", ["0.001"], ["0.00", "0"]],
  ["0", ["0", "0.0", "0/5", "−0"], ["", ".", "0/0", "zero", "0.01", "nan"]],
  ["-2/3", ["−2/3", "-0.67", "-0.66"], ["0.67"]],
  [`${HUGE + 1n}/${POWER}`, [`${HUGE + 1n}/${POWER}`], [`${HUGE}/${POWER}`]],
];

test("which entries count", () => {
  for (const [value, right, wrong] of ENTRIES)
    assert.deepEqual(
      [...right, ...wrong].filter((entry) => matches(entry, value)),
      right,
    );
});

const number = (answer, slips = []) => ({
  kind: "number",
  answers: [answer],
  slips,
  hint: "Divide.",
  worked: `It is ${answer}.`,
});

test("a wrong answer gets its likely cause", () => {
  const question = number("2/3", [{ answer: ["2"], text: "You forgot to divide." }]);
  assert.equal(mark(question, ["4/2"]).why, "You forgot to divide.");
  assert.match(mark(question, ["0.7"]).why, /It is close/);
  assert.equal(mark(question, ["5"]).why, "");
  assert.equal(mark(question, ["two"]).why, UNREADABLE);
});

test("any tied vertex is right, but only the whole set of constraints", () => {
  const right = (kind, given) => mark({ kind, answers: ["a", "b"], slips: [] }, given).right;
  assert.deepEqual([right("vertex", ["b"]), right("vertex", ["c"])], [true, false]);
  assert.deepEqual(
    [["b", "a"], ["a"], []].map((given) => right("constraints", given)),
    [true, false, false],
  );
});

const ROWS = [
  [{ key: "k", over: "constraints" }, ["P1", "P2"]],
  [{ key: "time", over: "vertices" }, ["a", "b", "c"]],
  [{ key: "vertex", over: "one" }, [""]],
  [{ key: "refund", over: "vertices" }, ["a", "b", "c"]],
];
const TABLES = [1, 2, 3].map((iteration) =>
  ROWS.flatMap(([row, columns]) =>
    columns.map((column) => {
      const name = `${iteration} ${row.key} ${column}`.trim();
      return { name, label: name, row, column };
    }),
  ),
);
const vertex = (...answers) => ({ kind: "vertex", answers, slips: [], hint: "", worked: "" });
const KEY = {
  cells: {
    "1 time a": number("3/2"),
    "1 vertex": vertex("a", "c"),
    "2 k P2": number("1"),
    "2 vertex": vertex("b"),
    bound: number("4"),
  },
  bought: ["a", "b"],
  costs: { a: 2, b: 3, c: 4 },
  waiting: ["P1 and P2", "P2"],
  total: "The cost is 5.",
};
const RUN = { "1 vertex": "a", "2 vertex": "b" };

for (const [entries, status, words, at] of [
  [{}, "unfinished", /^Enter the vertex that iteration 1 buys/],
  [{ "1 time a": "1.5", "1 time b": "–" }, "unfinished", /^Right so far\. Enter/],
  [{ "1 vertex": "a" }, "unfinished", /but P2 must still be fulfilled/],
  [{ ...RUN, "1 time a": "2", "2 k P2": "7" }, "wrong", /1 time a is not right\. $/, "1 time a"],
  [{ "1 vertex": "c" }, "unfinished", /c is tied, and so is right.*Choose a/, "1 vertex"],
  [{ ...RUN, "1 time c": "4" }, "wrong", /At speed 0/, "1 time c"],
  [{ ...RUN, "1 refund b": "5" }, "wrong", /fulfils no constraint/, "1 refund b"],
  [{ ...RUN, "2 refund b": "4" }, "wrong", /Vertex b is bought/, "2 refund b"],
  [{ ...RUN, "2 time a": "4" }, "wrong", /Vertex a is bought/, "2 time a"],
  [{ ...RUN, "2 k P1": "1" }, "wrong", /P1 is fulfilled, so it makes no more offers/, "2 k P1"],
  [{ ...RUN, "3 vertex": "c" }, "wrong", /one too many.*after 2 iterations/, "3 vertex"],
  [{ ...RUN, "1 time c": "never", "2 k P1": "0" }, "right", /what lower bound/, "bound"],
  [{ ...RUN, bound: "5" }, "wrong", /The lower bound is not right/, "bound"],
  [{ ...RUN, bound: "8/2" }, "right", /so is the lower bound\. The cost is 5/],
])
  test(`a table with ${JSON.stringify(entries)} is ${status}`, () => {
    const verdict = judge(TABLES, entries, KEY);
    assert.deepEqual([verdict.status, verdict.at], [status, at]);
    assert.match(`${verdict.message} ${verdict.working}`, words);
  });

test("marking stops at the first wrong cell", () => {
  const { grades, answer } = judge(TABLES, { ...RUN, "1 time a": "3/2", "2 k P2": "7", bound: "4" }, KEY);
  assert.deepEqual(grades, { "1 time a": true, "1 vertex": true, "2 k P2": false });
  assert.equal(answer, "It is 1.");
});

test("a key that is bare, or breaks a tie another way, is found only when nothing better can be had", () => {
  const tie = (taken) => [
    [1, ["a", "b", "c"], taken],
    [2, ["d", "e"], "d"],
  ];
  const answers = new Answers();
  answers.add([
    {
      instance: null,
      answers: [
        ["answers", "{}", tie("a"), "A"],
        ["answers", '{"bare":true}', tie("b"), "B"],
      ],
    },
  ]);
  const found = (choices) => [false, true].map((roughly) => answers.find("answers", { choices }, roughly));
  assert.deepEqual(found({ 1: "wrong" }), ["A", "A"]);
  assert.deepEqual(found({ 1: "b" }), [undefined, "B"]);
  assert.deepEqual(found({ 1: "b", 2: "e" }), [undefined, "B"]);
  assert.deepEqual(found({ 1: "c" }), [undefined, "A"]);
});
