// Random sessions in several tabs. Each edit brings in a name of its own, a mark, by which it is looked for.

import assert from "node:assert/strict";
import { test } from "node:test";
import { addEdge, addVertex, remove } from "../../vcmcc/web/work/edits.js";
import { keepPasted } from "../../vcmcc/web/work/paste.js";
import { loadSaved, savedEntries } from "../../vcmcc/web/work/saved.js";
import { EMPTY, sourceOf } from "../../vcmcc/web/work/version.js";
import {
  doc,
  front,
  listedVersions,
  load,
  newBrowser,
  read,
  SAMPLES,
  settled,
  textArea,
  written,
} from "./browser.js";

const SEEDS = 100;
const STEPS = 70;

/** Once a text is read, the instance says the same. Until then, the text and the drawing's changes both count. */
function marksIn({ text: { state, source: text, base }, instance }) {
  const find = (value) => JSON.stringify(value ?? "").match(/m\d+/g) ?? [];
  if (state === "read" || state === "written") return new Set(find(instance));
  const before = find(base ?? instance);
  return new Set([...find(text), ...find(instance).filter((mark) => !before.includes(mark))]);
}

async function session(seed) {
  let state = seed;
  const below = (limit) => {
    state = (Math.imul(state, 1664525) + 1013904223) >>> 0;
    return Math.floor((state / 2 ** 32) * limit);
  };
  const oneOf = (list) => list[below(list.length)];
  newBrowser();
  const tabs = [await load()];
  /** What each tab's text box holds, and the instance that it stands for. */
  const boxes = new Map();
  /** The marks that were made and not taken back, and the entries that were deleted. */
  const [owed, deleted] = [new Set(), new Set()];
  let [work, serving, marks] = [tabs[0], true, 0];

  const fresh = () => {
    owed.add(`m${++marks}`);
    return `m${marks}`;
  };
  const forgive = (version, except = new Set()) => {
    for (const mark of marksIn(version)) if (!except.has(mark)) owed.delete(mark);
  };
  const travel = (way) => () => {
    const before = work.now;
    work[way]();
    if (before.id === work.now.id) forgive(before, marksIn(work.now));
    boxes.delete(work);
  };
  const type = (line) => () => {
    const box = boxes.get(work);
    if (box?.id === work.now.id)
      work.type(`${box.text}\n${line()}`, { gesture: oneOf(["text", ""]), base: box.instance });
  };
  const actions = {
    draw: () => work.edit(addVertex(work.instance, fresh(), { x: marks, y: 0 })),
    join: () => {
      const id = fresh();
      work.edit(
        addEdge(addVertex(work.instance, id, { x: marks, y: 1 }), [id, work.instance.vertices[0]?.id]),
      );
    },
    erase() {
      const vertex = oneOf(work.instance.vertices);
      owed.delete(vertex?.id);
      if (vertex) work.edit(remove(work.instance, { kind: "vertex", id: vertex.id }));
    },
    type: type(() => `a ${fresh()}`),
    mistype: type(() => `${fresh()} ?`),
    mend() {
      if (sourceOf(work.now)?.includes("?")) work.type(sourceOf(work.now).replaceAll("?", "a"));
    },
    paste: () => work.type(`name: Pasted\na ${fresh()}${oneOf(["", " ?"])}`, { anew: true }),
    dialog() {
      const field = textArea();
      const pasted = keepPasted(field);
      field.put(`b ${fresh()}`);
      if (serving && below(2)) work.open(doc(field.value), { pasted: pasted() });
    },
    random: () => work.open(doc(`a r${below(1000)}`)),
    sample: () => work.open(SAMPLES.path, { sample: "path" }),
    clear: () => work.open(EMPTY),
    async reopen() {
      const saved = savedEntries().length && (await loadSaved(oneOf(savedEntries())));
      if (saved) work.open(saved.instance, { saved });
      boxes.delete(work);
    },
    async delete() {
      const entry = oneOf(savedEntries());
      if (!entry) return;
      forgive(await loadSaved(entry));
      deleted.add(entry.key);
      await work.delete(entry, SAMPLES);
    },
    undo: travel("undo"),
    redo: travel("redo"),
    async reload() {
      const { now, past } = work.state;
      tabs[tabs.indexOf(work)] = work = await load(work.session);
      assert.deepEqual(
        ...[
          [work.now, work.state.past],
          [now, past],
        ].map((kept) => JSON.parse(JSON.stringify(kept))),
      );
    },
    async newTab() {
      work = await load();
      tabs.push(work);
    },
    switchTab() {
      work = front(oneOf(tabs));
    },
    toggleServer() {
      serving = !serving;
    },
  };
  const likely = ["draw", "join", "type", "type", "undo", "switchTab"];
  const story = [];
  for (let step = 0; step < STEPS; step++) {
    const action = oneOf([...Object.keys(actions), ...likely]);
    story.push(action);
    const pending = work.now.text.state === "unread";
    await actions[action]();
    if (serving && work.now.text.state === "unread") await read(work);
    const [{ id, instance }, text] = [work.now, sourceOf(work.now)];
    if (text !== null || serving) boxes.set(work, { id, text: text ?? written(instance), instance });
    await settled();
    const kept = new Set((await listedVersions()).flatMap((version) => [...marksIn(version)]));
    const where = `with seed ${seed}, after ${story.join(", ")}`;
    assert.deepEqual(
      [...owed].filter((mark) => !kept.has(mark)),
      [],
      `Lost ${where}`,
    );
    const back = savedEntries().filter(({ key }) => deleted.delete(key));
    const idle = ["reload", "newTab", "switchTab", "toggleServer", "random", "sample", "clear"].includes(
      action,
    );
    if (idle && !pending)
      assert.deepEqual(
        back.filter(({ edited }) => edited),
        [],
        `Came back ${where}`,
      );
  }
  return owed.size;
}

test("no sequence of actions loses what was not deleted, or brings back what was", async () => {
  let found = 0;
  for (let seed = 1; seed <= SEEDS; seed++) found += await session(seed);
  assert.ok(found > 10 * SEEDS);
});
