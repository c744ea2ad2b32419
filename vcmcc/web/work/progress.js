// A learner's tables, first tries and chapter ticks, kept in one way by the app and by the course file.
// What belongs to an instance is found by the instance's content. Each change is made to what is kept just then.

/** @import { Run, Scene } from "../shared/types.js" */
import { fingerprint, listOf, readFrom, recordOf, reported, update } from "./storage.js";

/** @typedef {Record<string, string>} Cells */
/** @typedef {{ cells: () => Cells, enter: (cell: string, entry: string) => void, clear: () => void }} Table */
/** @typedef {{ edition: number, chapter: number, done: number[] }} Chapters */

const LESSON = "vcmcc.1.lesson";
const EDITION = 4;
/** @type {Record<number, number[]>} Where each chapter of an earlier edition has gone. */
const MOVED = {
  1: [0, 3, 3, 1, 7, 5, 9, 9],
  2: [0, 3, 1, 7, 2, 5, 8, 9],
  3: [0, 3, 6, 1, 7, 7, 2, 5, 8, 9],
};
/** After this many milliseconds away from a run, its questions count as new. */
const FORGETTING = 12 * 60 * 60 * 1000;

/**
 * Neither its name, its layout nor the order of its vertices and edges matters.
 * @param {Scene} scene
 */
function contentOf({ vertices, edges, constraints }) {
  /** @param {number} edge */
  const ends = (edge) => JSON.stringify(edges[edge].members.map((index) => vertices[index].id).sort());
  return fingerprint([
    vertices.map(({ id, cost }) => JSON.stringify([id, cost[0]])).sort(),
    constraints.map(({ id, k, edges }) => [id, k, edges.map(ends).sort()]),
  ]);
}

/**
 * @param {string} key
 * @returns {Table}
 */
function tableAt(key) {
  const cells = () => recordOf(readFrom("localStorage", key), "string");
  return {
    cells,
    enter(cell, entry) {
      const { [cell]: _, ...others } = cells();
      reported(update(key, () => (entry ? { ...others, [cell]: entry } : others)));
    },
    clear: () => void update(key, () => ({})),
  };
}

/**
 * The table in which an instance is worked by hand.
 * @param {Scene} scene
 * @param {Cells} [inherited] What an earlier release kept for it. It is taken over once.
 */
export function tableOf(scene, inherited) {
  const key = `vcmcc.2.table.${contentOf(scene)}`;
  const filled = Object.entries(recordOf(inherited, "string")).filter(([, entry]) => entry);
  if (filled.length) update(key, (kept) => kept ?? Object.fromEntries(filled));
  return tableAt(key);
}

/**
 * What earlier releases kept of a table: a course file by its exercise's address, the app for one revision of the work.
 * @param {string} address
 * @param {string | null} revision Given for the visitor's own instance.
 * @returns {Cells | undefined}
 */
export function formerEntries(address, revision) {
  // The lesson had a table of its own for this sample.
  const ofLesson =
    address === "practise&sample=opening_example" && readFrom("localStorage", "vcmcc.1.practice");
  if (Object.keys(ofLesson || {}).length) return ofLesson;
  if (!revision) return readFrom("localStorage", "vcmcc.1.course")?.entries?.[address];
  const kept = readFrom("sessionStorage", "vcmcc.1.entries");
  return kept?.revision === revision ? (kept.cells ?? fromRows(listOf(kept.rows, "object"))) : undefined;
}

/** @param {{ vertex: string, t: string, slacks: Cells }[]} rows As release 1.0 kept them. */
function fromRows(rows) {
  return Object.fromEntries(
    rows.flatMap(({ vertex, t, slacks }, place) => [
      [`${place + 1} vertex`, vertex],
      [`${place + 1} t`, t],
      ...Object.entries(slacks ?? {}).map(([id, slack]) => [`${place + 1} slack ${id}`, slack]),
    ]),
  );
}

/**
 * Whether each question of a run was answered rightly at the first try, by its place among the questions.
 * @param {Run} run
 */
export function firstTries({ scene, cap, balance, reset, choices }) {
  const setting = [reset, choices, ...(cap && balance ? [] : [cap, balance])];
  const key = `vcmcc.2.tries.${contentOf(scene)}.${fingerprint(setting)}`;
  /** @returns {Record<number, boolean>} */
  const all = () => {
    const kept = readFrom("localStorage", key);
    return kept?.time > Date.now() - FORGETTING ? recordOf(kept.right, "boolean") : {};
  };
  /** @type {(question: number, right: boolean) => void} A later try changes nothing. */
  const note = (question, right) =>
    void reported(update(key, () => ({ time: Date.now(), right: { [question]: right, ...all() } })));
  return { all, note };
}

/** @param {number} index That of a chapter in the last edition whose addresses were numbers. */
export const chapterOfRelease = (index) => MOVED[3][index];

/** @returns {Chapters} The chapter last open, and those that are done. */
export function lessonProgress() {
  const kept = readFrom("localStorage", LESSON);
  /** @param {number} chapter */
  const today = (chapter) => (MOVED[kept?.edition ?? 1] ? MOVED[kept?.edition ?? 1][chapter] : chapter);
  /** @param {unknown} chapters */
  const sound = (chapters) =>
    listOf(chapters, "number")
      .map(today)
      .filter((each) => Number.isInteger(each) && each >= 0);
  return { edition: EDITION, chapter: sound([kept?.chapter])[0] ?? 0, done: [...new Set(sound(kept?.done))] };
}

/**
 * @param {number} chapter
 * @param {boolean} done
 */
export function noteChapter(chapter, done) {
  const kept = lessonProgress();
  const ticks = done ? [...new Set([...kept.done, chapter])] : kept.done;
  // Only a tick is worth a warning.
  reported(update(LESSON, () => ({ ...kept, chapter, done: ticks })) || !done);
}
