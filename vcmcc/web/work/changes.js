// Every change of the visitor's work, as a pure function from one state to the next.

/** @import { Doc } from "../shared/types.js" */
/** @import { Text, Version } from "./version.js" */
import { merge } from "./merge.js";
import { appearance, baseOf, outline, sourceOf } from "./version.js";

/**
 * @typedef {object} State
 * @property {Version} now
 * @property {Version[]} past
 * @property {Version[]} future
 * @property {string} gesture Changes in a row with the same gesture undo as one.
 * @property {Version} [replaced] The version whose entry in the menu goes to `now`, by the last change.
 * @property {Version} [left] The version that the last change left behind, as work of its own.
 */
/** @typedef {{ id: string, time: number }} Stamp An unused id, and the time of the change. */

const UNDO_DEPTH = 200;
/** A text of fewer letters that is deleted was a slip of the finger, and no work. */
const SHORTEST_WORK = 7;

/**
 * Make a version the current one.
 * @param {State} state
 * @param {Version} now
 * @param {string} [gesture]
 * @returns {State}
 */
export function advance(state, now, gesture = "") {
  const goesOn = gesture && gesture === state.gesture;
  const past = goesOn ? state.past : [...state.past, state.now].slice(-UNDO_DEPTH);
  return { now, past, future: [], gesture, ...succession(state.now, now) };
}

/** @type {(before: Version, now: Version) => Partial<State>} */
const succession = (before, now) => (before.id === now.id ? { replaced: before } : { left: before });

/** @type {(state: State, parts: Partial<Version>) => State} No step of the history. */
export function amend({ now, past, future, gesture }, parts) {
  return { now: { ...now, ...parts }, past, future, gesture, replaced: now };
}

/** @type {(state: State) => State} */
export function undo(state) {
  const now = state.past.at(-1);
  if (!now) return state;
  const [past, future] = [state.past.slice(0, -1), [...state.future, state.now]];
  return { now, past, future, gesture: "", ...succession(state.now, now) };
}

/** @type {(state: State) => State} */
export function redo(state) {
  const now = state.future.at(-1);
  return now ? { ...redrawn(state, now, ""), future: state.future.slice(0, -1) } : state;
}

/**
 * Change the drawing. The text is then written anew, unless it is kept or has yet to be read.
 * @type {(state: State, changed: Doc, stamp: Stamp, options?: { gesture?: string, keepText?: boolean }) => State}
 */
export function edit(state, changed, stamp, { gesture = "", keepText = false } = {}) {
  const { now } = state;
  if (appearance(changed) === appearance(now.instance)) return state;
  const start = gesture && gesture === state.gesture ? state.past.at(-1) : undefined;
  /** @param {Doc} doc */
  const asEdited = (doc) => start && appearance(edited(start, doc, stamp).instance);
  // The gesture has come to nothing.
  if (start && asEdited(changed) === asEdited(start.instance)) return { ...undo(state), future: [] };
  const text =
    now.text.state === "unread"
      ? { ...now.text, base: now.text.base ?? now.instance }
      : keepText
        ? now.text
        : givenUp(now.text);
  return redrawn(state, { ...edited(now, changed, stamp), text }, gesture);
}

/** @type {(state: State, now: Version, gesture: string) => State} A text with an error cannot follow the drawing, so it stays behind. */
function redrawn(state, now, gesture) {
  const next = advance(state, now, gesture);
  const stays = state.now.text.state === "faulty" && now.text.state === "written";
  return stays ? { ...next, replaced: undefined, left: state.now } : next;
}

/**
 * Change the text. The instance follows once it has been read.
 * @param {State} state
 * @param {string} source
 * @param {Stamp} stamp
 * @param {{ gesture?: string, anew?: boolean, base?: Doc }} [options] `anew` if it is other content, so that
 *   the work so far stays. `base` is the instance that the text showed, which may be behind the drawing.
 * @returns {State}
 */
export function type(state, source, stamp, { gesture = "", anew = false, base = state.now.instance } = {}) {
  const { now } = state;
  // Deleting a text letter by letter makes room for other content, just as typing over it does.
  const whole = source.trim() ? null : beforeDeleting(state);
  const other = anew || whole !== null;
  const from = other ? undefined : (baseOf(now) ?? (base === now.instance ? undefined : base));
  /** @type {Version} */
  const version = {
    ...edited(now, now.instance, stamp),
    id: other ? stamp.id : now.id,
    text: { state: "unread", source, ...(from && { base: from }) },
    typed: true,
    automatic: now.automatic,
  };
  const next = advance(state, version, gesture);
  return whole && whole !== now && !anew ? { ...next, left: whole, replaced: now } : next;
}

/** @param {State} state The version from which the text has only shrunk, if that was worth keeping. */
function beforeDeleting({ now, past }) {
  /** @param {Version} version */
  const length = (version) => sourceOf(version)?.trim().length ?? Infinity;
  let whole = now;
  for (const earlier of past.toReversed()) {
    if (earlier.id !== now.id || length(earlier) < length(whole) || sourceOf(whole) === null) break;
    whole = earlier;
  }
  return length(whole) < SHORTEST_WORK ? null : whole;
}

/**
 * Let the instance follow its text, along with whatever was drawn meanwhile. If the two contradict each other,
 * the drawing is left behind.
 * @param {State} state
 * @param {Doc} typed What the text says.
 * @param {Stamp} stamp
 * @param {{ automatic?: boolean, asides?: number[], rewrite?: boolean }} [options] `rewrite` to have the text written anew.
 * @returns {State}
 */
export function follow(state, typed, stamp, { automatic = false, asides = [], rewrite = false } = {}) {
  const { now } = state;
  const base = baseOf(now);
  /** @type {Text} */
  const text = { state: "read", source: sourceOf(now) ?? "", asides };
  const merged = base ? merge(base, now.instance, typed) : typed;
  if (!merged) {
    const drawing = amend(state, { text: givenUp(text), typed: false });
    return { ...advance(drawing, { ...now, id: stamp.id, instance: typed, text, automatic }), replaced: now };
  }
  const rewritten = { instance: merged, automatic, text: givenUp(text) };
  if (rewrite) return { ...advance(amend(state, { text }), { ...now, ...rewritten }), replaced: now };
  if (outline(merged) !== outline(typed)) return amend(state, rewritten);
  return amend(state, outline(merged) === outline(now.instance) ? { text } : { ...rewritten, text });
}

/** @type {(version: Version, changed: Doc, stamp: Stamp) => Version} */
function edited({ id, sample, text }, changed, { time }) {
  // A sample's description need not hold once the sample has changed.
  const instance = sample ? { ...changed, description: undefined } : changed;
  return { id, instance, sample: null, text, edited: true, time };
}

/** @type {(text: Text) => Text} What was typed is given up, but not the remarks in it. */
export function givenUp(text) {
  if (text.state === "written") return text;
  const aside = new Set(text.state === "read" ? text.asides : []);
  const lines = text.source
    .split("\n")
    .map((line, index) => (aside.has(index + 1) ? line.replace(/^\s*(?![\s#]|$)/, "# ") : line));
  return { state: "written", comments: lines.some((line) => /[#%]|\/\//.test(line)) ? lines : [] };
}
