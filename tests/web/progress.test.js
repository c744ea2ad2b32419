import assert from "node:assert/strict";
import { test } from "node:test";
import { Quiz } from "../../vcmcc/web/player/quiz.js";
import {
  firstTries,
  formerEntries,
  lessonProgress,
  noteChapter,
  tableOf,
} from "../../vcmcc/web/work/progress.js";
import { jsonAt, newBrowser } from "./browser.js";

function scene({ order = "abc", cost = 2, k = 1, x = 0 } = {}) {
  return {
    vertices: [...order].map((id) => ({ id, cost: id === "a" ? [cost, `${cost}`] : [1, "1"], x, y: 0 })),
    edges: ["ab", "bc"].map((ends) => ({ id: ends, members: [...ends].map((id) => order.indexOf(id)) })),
    constraints: [{ id: "P1", k, edges: [0, 1] }],
  };
}

test("a table belongs to its instance's content", () => {
  newBrowser();
  tableOf(scene()).enter("1 t", "3/2");
  assert.deepEqual(tableOf(scene({ order: "cab", x: 7 })).cells(), { "1 t": "3/2" });
  for (const other of [{ cost: 3 }, { k: 2 }]) assert.deepEqual(tableOf(scene(other)).cells(), {});
});

test("two tabs keep each other's cells and ticks", () => {
  newBrowser();
  const [one, two] = [tableOf(scene()), tableOf(scene())];
  one.enter("1 t", "1");
  noteChapter(2, true);
  two.enter("bound", "4");
  noteChapter(5, true);
  noteChapter(0, false);
  assert.deepEqual(one.cells(), { "1 t": "1", bound: "4" });
  assert.deepEqual(lessonProgress(), { edition: 4, chapter: 0, done: [2, 5] });
});

test("an earlier release's table is taken over once, and its chapters are renumbered", () => {
  newBrowser({ "vcmcc.1.lesson": '{"chapter":5,"done":[0,1,2,3]}' });
  const old = { "1 t": "3", bound: "" };
  assert.deepEqual(tableOf(scene(), old).cells(), { "1 t": "3" });
  tableOf(scene(), old).enter("1 t", "");
  assert.deepEqual(tableOf(scene(), old).cells(), {});
  assert.deepEqual(lessonProgress(), { edition: 4, chapter: 5, done: [0, 3, 1] });
});

test("the last release's course file keeps its table, its chapter and its ticks", () => {
  newBrowser(jsonAt("tests/formats/frozen/release-f8d7123/course_storage.json"));
  assert.equal(formerEntries("exercise=3&level=2", null)["1 k P1"], "41/7");
  assert.equal(lessonProgress().chapter, 7);
  newBrowser({ "vcmcc.1.lesson": '{"edition":2,"chapter":7,"done":[1,2,7]}' });
  noteChapter(2, true);
  assert.deepEqual(lessonProgress(), { edition: 4, chapter: 2, done: [3, 1, 9, 2] });
});

test("the ticks of the lesson of ten chapters follow their topics, and its table goes to Practise", () => {
  newBrowser(jsonAt("tests/formats/frozen/release-f815e97/local_storage.json"));
  assert.deepEqual(lessonProgress(), { edition: 4, chapter: 3, done: [3] });
  newBrowser({
    "vcmcc.1.lesson": '{"edition":3,"chapter":2,"done":[0,1,2,3,4,5,6,7,8,9]}',
    "vcmcc.1.practice": '{"1 speed c":"5/4"}',
  });
  assert.deepEqual(lessonProgress(), { edition: 4, chapter: 6, done: [0, 3, 6, 1, 7, 2, 5, 8, 9] });
  assert.deepEqual(formerEntries("practise&sample=opening_example", null), { "1 speed c": "5/4" });
  assert.equal(formerEntries("practise&sample=clinics", null), undefined);
});

test("a table and a score in the second edition of storage are found", (context) => {
  newBrowser(jsonAt("tests/formats/frozen/version_2_storage.json"));
  context.mock.method(Date, "now", () => 0);
  const { vertices, edges, constraints } = jsonAt("sample_instances/first_steps.json");
  const places = (ids, things) => ids.map((id) => things.findIndex((thing) => thing.id === id));
  const firstSteps = {
    vertices: vertices.map(({ id, cost }) => ({ id, cost: [cost, `${cost}`] })),
    edges: edges.map((edge) => ({ members: places(edge.vertices, vertices) })),
    constraints: constraints.map((constraint) => ({ ...constraint, edges: places(constraint.edges, edges) })),
  };
  assert.deepEqual(tableOf(firstSteps).cells(), { "1 t": "3/2", "1 vertex": "e" });
  assert.deepEqual(
    firstTries({ scene: firstSteps, cap: true, balance: true, reset: true, choices: {} }).all(),
    { 0: false },
  );
});

test("where storage is forbidden, tables and ticks last as long as the page", () => {
  newBrowser();
  delete globalThis.localStorage;
  tableOf(scene()).enter("1 t", "2");
  noteChapter(1, true);
  assert.deepEqual([tableOf(scene()).cells(), lessonProgress().done], [{ "1 t": "2" }, [1]]);
});

test("Predict's score outlives a reload, counts only first tries, and starts afresh the next day", (context) => {
  newBrowser();
  const questions = [1, 2, 3].map((step) => ({ step }));
  const run = { scene: scene(), reset: true, choices: {}, questions, steps: Array(4) };
  const quiz = new Quiz(run, 0);
  quiz.record(true);
  firstTries(run).note(1, false);
  const reloaded = new Quiz(run, 1);
  reloaded.record(true);
  assert.equal(reloaded.score, "1 of 2 right at the first try");
  const again = new Quiz(run, 0);
  for (const _ of questions) again.record(true);
  assert.equal(again.score, "2 of 3 right at the first try");
  assert.equal(new Quiz({ ...run, reset: false }, 0).asked, 0);
  const tomorrow = Date.now() + 24 * 60 * 60 * 1000;
  context.mock.method(Date, "now", () => tomorrow);
  assert.equal(new Quiz(run, 0).asked, 0);
});
