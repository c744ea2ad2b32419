// The visitor's own lecture, kept in the browser as its file would be. Each change is made to what is kept just then.

/** @import { Lecture, LectureStop } from "../shared/types.js" */
import { listOf, readFrom, reported, update } from "./storage.js";

const [KEPT, FORMER] = ["vcmcc.2.lecture", "vcmcc.2.lecture.former"];

/** Fires "change" after an edit in this tab, "elsewhere" after one in another, and "replace" when a whole lecture has taken its place. */
export const lectures = new EventTarget();
globalThis.addEventListener?.(
  "storage",
  ({ key }) => key === KEPT && lectures.dispatchEvent(new Event("elsewhere")),
);

/** @param {unknown} value */
const textOf = (value) => (typeof value === "string" ? value : "");

/** @type {(key: string) => Lecture} */
function lectureAt(key) {
  const kept = readFrom("localStorage", key);
  return {
    format: "vcmcc-lecture",
    version: 1,
    title: textOf(kept?.title),
    stops: listOf(kept?.stops, "object"),
  };
}

export const ownLecture = () => lectureAt(KEPT);

/** The visitor's own lecture, and the last one that was replaced. */
export function keptLectures() {
  const former = lectureAt(FORMER);
  return { own: ownLecture(), ...(former.stops.length > 0 && { former }) };
}

/**
 * @param {(lecture: Lecture) => Partial<Lecture>} change
 * @param {"change" | "replace"} [kind]
 */
export function changeLecture(change, kind = "change") {
  const lecture = ownLecture();
  reported(update(KEPT, () => ({ ...lecture, ...change(lecture) })));
  lectures.dispatchEvent(new Event(kind));
}

/**
 * @param {Lecture} lecture It becomes the visitor's own.
 * @returns {{ words: string, undo: (() => void) | null }} No undo where there was no lecture before.
 */
export function replaceLecture(lecture) {
  const before = ownLecture();
  if (before.stops.length) reported(update(FORMER, () => before));
  changeLecture(() => lecture, "replace");
  const words = `${lecture.title ? `“${lecture.title}”` : "That"} is now your lecture`;
  if (!before.stops.length) return { words: `${words}.`, undo: null };
  return {
    words: `${words}. The one that you had is kept as “Your former lecture”.`,
    undo: () => replaceLecture(before),
  };
}

/**
 * @param {LectureStop} stop
 * @param {Record<string, number>} most The limits on a lecture.
 * @param {number} [place] By default, the end.
 */
export function addStop(stop, most, place = ownLecture().stops.length) {
  const lecture = ownLecture();
  const stops = lecture.stops.toSpliced(place, 0, stop);
  if (stops.length > most.stops) throw new Error(`A lecture has at most ${most.stops} stops.`);
  // Room is kept for every stop's words to grow.
  if (
    new Blob([fileOf({ ...lecture, stops })]).size + 4 * most.stops * (most.title + most.remark) >
    most.bytes
  )
    throw new Error(`With this instance the lecture would pass its limit of ${most.bytes / 1e6} MB.`);
  changeLecture(() => ({ stops }));
  return place;
}

/** @param {Lecture} lecture The text of its file, with a line for each stop. */
export function fileOf({ stops, ...head }) {
  const lines = stops.map((stop) => `  ${JSON.stringify(stop)}`).join(",\n");
  return `${JSON.stringify(head).slice(0, -1)},"stops":[\n${lines}\n]}\n`;
}
