import assert from "node:assert/strict";
import { test } from "node:test";
import { withComments } from "../../vcmcc/web/editor/comments.js";
import * as changes from "../../vcmcc/web/work/changes.js";
import { addEdge, addVertex, changeVertex, remove, setName } from "../../vcmcc/web/work/edits.js";
import { keepPasted } from "../../vcmcc/web/work/paste.js";
import { lessonProgress, noteChapter } from "../../vcmcc/web/work/progress.js";
import { ageOf, loadSaved, savedEntries } from "../../vcmcc/web/work/saved.js";
import { refusals } from "../../vcmcc/web/work/storage.js";
import { toStored } from "../../vcmcc/web/work/stored.js";
import { readTyped } from "../../vcmcc/web/work/typed.js";
import { EMPTY, sourceOf } from "../../vcmcc/web/work/version.js";
import {
  area,
  doc,
  entryOf,
  front,
  jsonAt,
  listedVersions,
  load,
  newBrowser,
  paste,
  read,
  SAMPLES,
  settled,
  textArea,
  titles,
  written,
} from "./browser.js";

const HOMEWORK = "name: Homework 1\na b\nb c\nc d";
const draw = (work, id) => work.edit(addVertex(work.instance, id, { x: 1, y: 1 }));
const names = ({ vertices }) => vertices.map(({ id }) => id).join("");
const frozen = (name) => jsonAt(`tests/formats/frozen/${name}.json`);
const large = (name) => ({ ...doc(`name: ${name}\na b`), description: "x".repeat(1_600_000) });

async function begin(text) {
  newBrowser();
  const work = await load();
  if (text) await paste(work, text);
  return work;
}

test("other content pasted over a text leaves that listed, and in Undo after a reload", async () => {
  const work = await begin(HOMEWORK);
  await paste(work, "name: Homework 2\na b\nb c\nc e");
  assert.deepEqual(titles(), ["Homework 1", "Homework 2"]);
  const again = await load(work.session);
  again.undo();
  assert.equal(sourceOf(again.now), HOMEWORK);
  assert.deepEqual(titles(), ["Homework 1", "Homework 2"]);
});

test("edits keep one entry, and cutting everything and pasting it back makes no second", async () => {
  const work = await begin(HOMEWORK);
  await paste(work, "");
  work.type(HOMEWORK);
  await read(work);
  assert.deepEqual(titles(), ["Homework 1"]);
  await paste(work, "name: Mine\np q");
  for (const id of "rst") draw(work, id);
  work.edit(setName(work.instance, "Renamed"));
  assert.deepEqual(titles(), ["Homework 1", "Renamed"]);
  assert.equal(ageOf(entryOf(work)), "edited just now");
});

for (const first of ["canvas", "text"])
  test(`edits made on both sides while the server is away all stay, the ${first} first`, async () => {
    const work = await begin(HOMEWORK);
    const base = work.instance;
    const sides = [
      () => work.edit(addEdge(addVertex(work.instance, "x", { x: 5, y: 6 }), ["a", "x"])),
      () => work.type(`${HOMEWORK}\nd y`, { base }),
    ];
    for (const edit of first === "canvas" ? sides : sides.toReversed()) edit();
    const again = await load(work.session);
    assert.equal((await read(again)).warning, "");
    assert.equal(
      written(again.instance),
      "name: Homework 1\nvertices: a b c d y x\ne1: a b\ne2: b c\ne3: c d\ne4: d y\ne5: a x",
    );
    assert.deepEqual(
      [sourceOf(again.now), again.instance.vertices[5].y, titles()],
      [null, 6, ["Homework 1"]],
    );
  });

for (const undos of [false, true])
  test(`a text that is deleted letter by letter stays listed${undos ? ", also line by line" : ""}`, async () => {
    const work = await begin(HOMEWORK);
    for (let length = HOMEWORK.length - 1; length >= 0; length--) {
      if (undos && HOMEWORK[length] === "\n") work.endGesture();
      work.type(HOMEWORK.slice(0, length), { gesture: "delete" });
      if (length % 3) await read(work);
    }
    work.type("name: Other\np q");
    await read(work);
    assert.deepEqual((await listedVersions()).map(sourceOf).sort(), [HOMEWORK, "name: Other\np q"]);
  });

test("a slip that is deleted at once leaves no entry", async () => {
  const work = await begin();
  work.open(EMPTY);
  for (const text of ["a", "ab", "a", ""]) work.type(text, { gesture: text.length > 1 ? "text" : "delete" });
  assert.deepEqual(titles(), []);
});

test("an instance that another tab has edited is listed again when this tab leaves it", async () => {
  const one = await begin("name: Mine\np q");
  draw(await load(), "z");
  front(one).open(SAMPLES.path, { sample: "path" });
  assert.deepEqual((await listedVersions()).map(({ instance }) => names(instance)).sort(), ["pq", "pqz"]);
});

test("a change gives a new state, and leaves the old one as it was", () => {
  function deep(value) {
    for (const part of Object.values(value)) if (Object(part) === part) deep(part);
    return Object.freeze(value);
  }
  const stamp = { id: "new", time: 5 };
  const now = { id: "old", instance: doc("a b"), sample: null, text: { state: "written", comments: [] } };
  const steps = [
    [(state) => changes.type(state, "a b\nb c # why", stamp), "unread", "ab"],
    [
      (state) => changes.edit(state, addVertex(state.now.instance, "x", { x: 1, y: 1 }), stamp),
      "unread",
      "abx",
    ],
    [(state) => changes.follow(state, doc("a b\nb c"), stamp), "written", "abcx"],
    [changes.undo, "unread", "ab"],
    [(state) => changes.follow(state, doc("a b\nb c"), stamp), "read", "abc"],
    [changes.redo, "written", "abcx"],
  ];
  let state = { now, past: [], future: [], gesture: "" };
  for (const [change, text, vertices] of steps) {
    assert.deepEqual(change(deep(state)), change(state));
    state = change(state);
    assert.deepEqual([state.now.text.state, names(state.now.instance)], [text, vertices]);
  }
});

test("whatever part of the storage is damaged, the rest opens", async () => {
  const items = frozen("release-f815e97/local_storage");
  const damaged = function* (value, depth) {
    yield* [null, 7, "x", [null], {}];
    if (depth && Object(value) === value)
      for (const key of Object.keys(value))
        for (const part of damaged(value[key], depth - 1))
          yield Object.assign(structuredClone(value), { [key]: part });
  };
  for (const [key, text] of Object.entries(items))
    for (const value of damaged(JSON.parse(text), 2)) {
      newBrowser({ ...items, [key]: JSON.stringify(value) });
      const work = await load();
      const sound = key !== "vcmcc.1.work" || value?.now?.instance?.name === "Orchards";
      if (sound) assert.equal(work.instance.name, "Orchards");
      assert.ok(Number.isInteger(work.place.step) && lessonProgress().done.every(Number.isInteger));
      draw(work, "x");
      for (const _ of [1, 2, 3]) work.undo();
      assert.ok((await listedVersions()).filter(Boolean).length >= 2 && titles().every(ageOf));
    }
});

test("what release f815e97 kept opens whole", async () => {
  const items = frozen("release-f815e97/local_storage");
  newBrowser(items);
  const work = await load();
  assert.deepEqual(titles(), ["Ferries", "Half typed", "Orchards"]);
  assert.deepEqual([entryOf(work).title, lessonProgress().done.length], ["Orchards", 1]);
  const { now, past } = JSON.parse(items["vcmcc.1.work"]);
  for (const { instance, text, error } of [now, ...past.toReversed()]) {
    assert.deepEqual(
      [work.instance, sourceOf(work.now), work.now.text.error],
      [instance, text, error || undefined],
    );
    work.undo();
  }
  assert.deepEqual(titles(), ["Ferries", "Half typed", "Orchards"]);
});

test("edits that contradict each other are both listed", async () => {
  const work = await begin(HOMEWORK);
  work.type(`${HOMEWORK}\nd y`);
  work.edit(remove(work.instance, { kind: "vertex", id: "d" }));
  assert.match((await read(work)).warning, /do not fit together/);
  assert.deepEqual((await listedVersions()).map(({ instance }) => names(instance)).sort(), ["abc", "abcdy"]);
});

test("a text with an error is listed by its own name, and stays when the drawing is edited", async () => {
  const work = await begin();
  await paste(work, "name: Faulty\np ?");
  assert.deepEqual([titles(), entryOf(work).summary], [["Faulty"], "Text with an error"]);
  draw(work, "x");
  work.undo();
  work.redo();
  assert.deepEqual(titles(), ["Faulty", "Path"]);
});

test("nothing typed or pasted is pushed out, while only the last four files are listed", async () => {
  const work = await begin();
  for (let number = 0; number < 40; number++) await paste(work, `name: Typed\na b${number}`);
  const field = textArea();
  const pasted = keepPasted(field);
  field.put("name: Given up\n?");
  field.put("name: Pasted\n");
  field.put("p q", 13);
  work.open(doc(field.value), { pasted: pasted() });
  for (let number = 0; number < 6; number++) work.open(doc(`name: File\na b${number}`));
  assert.deepEqual(titles(), [...Array(4).fill("File"), "Given up", "Pasted", ...Array(40).fill("Typed")]);
});

test("two tabs that edit one instance each keep theirs", async () => {
  const one = await begin("name: Mine\np q");
  const two = await load();
  for (const id of "abc") draw(front(one), id);
  draw(front(two), "z");
  assert.deepEqual((await listedVersions()).map(({ instance }) => names(instance)).sort(), ["pqabc", "pqz"]);
  assert.equal(names((await load(one.session)).instance), "pqabc");
  assert.equal(names((await load()).instance), "pqz");
});

test("a deleted instance returns by Undo alone, and not when another tab reloads", async () => {
  const one = await begin("name: Mine\np q");
  const two = await load();
  const restore = await front(one).delete(entryOf(one), SAMPLES);
  const reloaded = await load(two.session);
  await read(reloaded);
  reloaded.amend({ instance: changeVertex(reloaded.instance, "p", { x: 3 }) });
  assert.deepEqual([titles(), (await load()).instance.name], [[], "Path"]);
  front(one);
  restore();
  assert.deepEqual([titles(), one.instance.name], [["Mine"], "Mine"]);
});

test("Undo after a typing error takes back only the typing", async () => {
  const work = await begin();
  draw(work, "x");
  for (const typed of ["P", "P?"]) {
    work.type(`${written(SAMPLES.path)}\nx\n${typed}`, { gesture: "text" });
    await read(work);
  }
  assert.match(work.now.text.error, /not understood/);
  work.undo();
  assert.deepEqual([names(work.instance), sourceOf(work.now), work.state.past.length], ["abcx", null, 1]);
});

test("a change that comes to nothing leaves no step and no entry", async () => {
  const work = await begin();
  work.edit(changeVertex(work.instance, "a", { cost: "1" }));
  for (const cost of ["2", "1"]) work.edit(changeVertex(work.instance, "a", { cost }), { gesture: "cost" });
  assert.deepEqual([work.state.past, work.now.sample, titles()], [[], "path", []]);
});

test("lines that the reader passed over outlive an edit on the canvas, as comments", async () => {
  const work = await begin();
  work.type("Week 3\na b\n\nSolution:\n  buy a", { anew: true });
  work.follow(doc("a b"), { asides: [1, 3, 4, 5] });
  work.edit(changeVertex(work.instance, "a", { x: 4 }), { keepText: true });
  for (const id of "xy") draw(work, id);
  assert.equal(
    withComments(work.now.text.comments, "e1: a b\n"),
    "# Week 3\ne1: a b\n# Solution:\n# buy a\n",
  );
});

test("the reader is told of the drawing from before the typing, even after a reload", async () => {
  const work = await begin(HOMEWORK);
  draw(work, "x");
  const drawn = work.instance;
  await paste(work, "");
  work.type(HOMEWORK);
  const asked = [];
  await readTyped(await load(work.session), async (_, request) => {
    asked.push(request.earlier);
    return { instance: drawn };
  });
  assert.deepEqual(asked, [drawn]);
});

test("an unnamed drawing is told by its vertices", async () => {
  const work = await begin();
  work.open(EMPTY);
  for (const id of ["oak", "elm"]) draw(work, id);
  assert.equal(entryOf(work).summary, "2 vertices (oak, elm), 0 edges");
  for (const side of ["North", "South"]) draw(work, `Saint Bartholomew ${side} Wing Hospital`);
  assert.match(entryOf(work).summary, /North.*South/);
});

test("two tabs keep their own large instances, and an edit leaves one record in the menu", async () => {
  const records = newBrowser();
  const [one, two] = [await load(), await load()];
  front(one).open(large("First"));
  for (const id of "xy") draw(one, id);
  one.undo();
  await settled();
  front(two).open(large("Second"));
  await settled();
  assert.equal(names((await load(one.session)).instance), "abx");
  assert.equal((await load(two.session)).instance.name, "Second");
  assert.deepEqual((await listedVersions()).map(({ instance }) => names(instance)).sort(), ["ab", "abx"]);
  assert.equal([...records.keys()].filter((key) => key.includes("shelf")).length, 2);
});

test("a full localStorage moves work to IndexedDB, and with no room at all the page says so", async () => {
  newBrowser({}, 3000);
  const work = await load();
  await paste(work, `name: Long\n# ${"remark ".repeat(500)}\na b`);
  await settled();
  const key = entryOf(work).key;
  assert.equal(JSON.parse(localStorage[key]).version, undefined);
  assert.equal(sourceOf(await loadSaved(entryOf(work))), sourceOf(work.now));
  let warnings = 0;
  refusals.addEventListener("refusal", () => warnings++);
  globalThis.localStorage = area({ ...localStorage }, 0);
  for (const act of [() => draw(work, "x"), () => paste(work, "p q"), () => noteChapter(1, true)]) {
    warnings = 0;
    await act();
    await settled();
    assert.deepEqual([warnings > 0, key in localStorage], [true, true]);
  }
});

for (const [release, listed] of [
  ["release-1.0", ["Kept in the browser"]],
  ["release-f8d7123", ["Kept in the browser", "On the shelf"]],
])
  test(`what ${release} kept opens whole, once`, async () => {
    const items = frozen(`${release}/local_storage`);
    newBrowser(items);
    const work = await load();
    const { now } = JSON.parse(items["vcmcc.1.work"]);
    assert.deepEqual([work.instance, sourceOf(work.now)], [now.instance, now.text]);
    work.undo();
    assert.deepEqual([work.now.sample, sourceOf(work.now), titles()], ["first_steps", null, listed]);
    const texts = (versions) => versions.map(({ text }) => text).sort();
    assert.deepEqual(
      texts((await listedVersions()).map(toStored)),
      texts(JSON.parse(items["vcmcc.1.shelf"])),
    );
    for (const entry of savedEntries()) await work.delete(entry, SAMPLES);
    await load();
    assert.deepEqual(titles(), []);
  });

test("what the second edition of storage holds opens whole, and an edit takes its entry's place", async () => {
  newBrowser(frozen("version_2_storage"));
  const work = await load();
  assert.equal(names(work.instance), "oaklimeashyewfir");
  draw(work, "x");
  assert.deepEqual(titles(), ["Bridges of Turku", "Faulty", "Untitled"]);
  for (const _ of [1, 2]) work.undo();
  assert.equal(sourceOf(work.now), "name: Faulty\na b\nP1: 1 of e7");
});

test("large instances that earlier releases kept in IndexedDB open", async () => {
  const version = (name) => ({ id: name, instance: large(name), sample: null, text: null });
  const records = newBrowser({
    "vcmcc.1.work": '{"inDatabase":true}',
    "vcmcc.1.shelf": JSON.stringify([{ ...version("Listed"), instance: EMPTY, record: "vcmcc.1.shelf.a.1" }]),
  });
  records.set("vcmcc.1.work", { now: version("Open"), past: [], future: [], revision: "r" });
  records.set("vcmcc.1.shelf.a.1", version("Listed"));
  assert.deepEqual((await load()).instance, large("Open"));
  assert.deepEqual(
    (await loadSaved(savedEntries().find(({ title }) => title === "Listed"))).instance,
    large("Listed"),
  );
});
