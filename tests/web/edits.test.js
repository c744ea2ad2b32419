import assert from "node:assert/strict";
import { test } from "node:test";
import { withComments } from "../../vcmcc/web/editor/comments.js";
import * as edits from "../../vcmcc/web/work/edits.js";
import { merge } from "../../vcmcc/web/work/merge.js";
import { doc, written } from "./browser.js";

const FAN = doc("a b\nb c d\nc d\nP1: 2 of e1 e2\nP2: 1 of e3");
const demands = ({ constraints }) => constraints.map(({ k, edges }) => `${k} of ${edges.join(" ")}`);

for (const [kind, id, said] of [
  [
    "vertex",
    "b",
    "Deleted b and 1 edge. e2 is now {c, d}. f falls from 3 to 2. P1 still asks for 2, now of 1 edge.",
  ],
  ["vertex", "a", "Deleted a and 1 edge. P1 still asks for 2, now of 1 edge."],
  ["edge", "e2", "Deleted e2. f falls from 3 to 2. P1 still asks for 2, now of 1 edge."],
  ["constraint", "P2", "Deleted P2."],
])
  test(`deleting ${id} says all that it changes`, () => {
    assert.equal(edits.afterRemoving({ kind, id }, FAN, edits.remove(FAN, { kind, id })), said);
  });

test("a new name reaches everything that refers to it, and a taken one is refused", () => {
  const [vertex, edge] = [
    { kind: "vertex", id: "b" },
    { kind: "edge", id: "e1" },
  ];
  const renamed = edits.rename(edits.rename(FAN, vertex, "hub"), edge, "b");
  assert.equal(
    written(renamed),
    "vertices: a hub c d\nb: a hub\ne2: hub c d\ne3: c d\nP1: 2 of b e2\nP2: 1 of e3",
  );
  assert.match(edits.nameProblem(FAN, vertex, "a"), /already called “a”/);
  assert.deepEqual(
    ["b", "e2"].map((id) => edits.nameProblem(FAN, vertex, id)),
    [null, null],
  );
  assert.deepEqual(
    ["vertex", "edge", "constraint"].map((kind) => edits.freeName(renamed, kind)),
    ["b", "e4", "P3"],
  );
});

test("which costs are taken", () => {
  const good = ["0", "3", "2.5", ".5", "7/2"];
  assert.deepEqual([...good, "", "2,5", "-1", "7/", "1/0", "x"].filter(edits.isCost), good);
});

test("members, painting and presets", () => {
  const lone = edits.toggleMember(FAN, "e1", "a");
  assert.deepEqual(lone.edges[0].vertices, ["b"]);
  assert.equal(edits.toggleMember(lone, "e1", "b"), lone);
  assert.deepEqual(demands(edits.togglePaint(edits.togglePaint(FAN, "P1", "e3"), "P1", "e1")), [
    "2 of e2 e3",
    "1 of e3",
  ]);
  assert.deepEqual(demands(edits.anyEdges(FAN, 2)), ["2 of e1 e2 e3"]);
  assert.deepEqual(demands(edits.onePerEdge(FAN)), ["1 of e1", "1 of e2", "1 of e3"]);
});

test("each comment stays with its line", () => {
  const typed = '# week 3\np q // the bridge\n% the rest\nq "r # s"\nP1: 1 of e1 # easy\n# end';
  assert.equal(
    withComments(typed.split("\n"), 'costs: p=1, q=1, "r # s"=1\n\ne1: p q\ne2: q "r # s"\n\nP1: 2 of e1\n'),
    '# week 3\ncosts: p=1, q=1, "r # s"=1\n\ne1: p q // the bridge\n% the rest\ne2: q "r # s"\n\nP1: 2 of e1 # easy\n# end\n',
  );
});

const PATH = "a b\nb c\nc d\nd e\nP1: 1 of e2 e3";

test("the drawing's changes and the text's are merged, unless they contradict each other", () => {
  const base = doc(PATH);
  const drawn = edits.togglePaint(edits.changeVertex(base, "a", { cost: "7/2", x: 9 }), "P1", "e1");
  const merged = merge(base, drawn, doc(PATH.replace("1 of e2", "2 of e4")));
  assert.deepEqual(
    [merged.vertices[0], demands(merged)],
    [{ id: "a", cost: "7/2", x: 9, y: 0 }, ["2 of e4 e3 e1"]],
  );
  assert.equal(merge(base, edits.setDemand(base, "P1", 3), doc(PATH.replace("1 of", "2 of"))), null);
  assert.equal(merge(base, edits.togglePaint(base, "P1", "e1"), doc(`x y\n${PATH}`)), null);
});
