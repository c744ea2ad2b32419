// One state of a piece of work, as a value: its instance, and the text that goes with it.

/** @import { Doc } from "../shared/types.js" */

/**
 * @typedef {{ state: "written", comments: string[] }} Written Nothing typed stands, and Python writes the text.
 *   `comments` are the lines of the last typed text, whose remarks outlive it.
 * @typedef {{ state: "unread", source: string, base?: Doc }} Unread The instance has yet to follow it.
 *   `base` is the instance from which it set out, if the drawing has changed as well.
 * @typedef {{ state: "faulty", source: string, error: string, base?: Doc }} Faulty
 * @typedef {{ state: "read", source: string, asides: number[] }} Read `asides` are the lines, from 1, that
 *   say nothing about the instance.
 * @typedef {Written | Unread | Faulty | Read} Text
 */
/**
 * @typedef {object} Version
 * @property {string} id Stays the same through the edits of one piece of work. Other content gets another.
 * @property {Doc} instance
 * @property {string | null} sample The sample's name, while it is unchanged.
 * @property {Text} text
 * @property {boolean} [edited] Whether it was drawn, typed or pasted here, and so cannot be had again.
 * @property {boolean} [typed] Whether the last edit was made in the text.
 * @property {boolean} [automatic] Whether no person has placed anything, so that the layout may follow the text.
 * @property {boolean} [exercise] Whether it is a generated exercise, unchanged.
 * @property {number} [time] Of the last edit, or of opening, in milliseconds since 1970.
 */

/** @type {Doc} */
export const EMPTY = { format: "vcmcc", version: 1, vertices: [], edges: [], constraints: [] };
/** @type {Written} */
export const NOT_TYPED = { state: "written", comments: [] };

export const newId = () => Math.random().toString(36).slice(2);

/** @param {Version} version What was typed, if that stands. */
export const sourceOf = ({ text }) => (text.state === "written" ? null : text.source);

/** @param {Version} version The instance from which its text set out, if the drawing has moved on since. */
export const baseOf = ({ text }) => ("base" in text ? text.base : undefined);

/** @param {Version} version Whether it has a text that its instance does not show. */
export const isUnfinished = ({ text }) => text.state === "unread" || text.state === "faulty";

/** @param {Version} version Whether there is anything in it to keep. */
export function isOwn(version) {
  const { name, vertices, constraints } = version.instance;
  if (version.sample) return false;
  if (sourceOf(version)?.trim()) return true;
  if (isUnfinished(version) && !baseOf(version)) return false;
  return Boolean(name || vertices.length || constraints.length);
}

/**
 * A text that has not been read goes by the name that it gives itself, or by its first line.
 * @param {Version} version
 */
export function titleOf(version) {
  if (!isUnfinished(version)) return version.instance.name || "Untitled";
  const text = sourceOf(version) ?? "";
  const title = /^[ \t]*(?:name|title)[ \t]*[:=](.*)/im.exec(text)?.[1].trim() || /\S.*/.exec(text)?.[0];
  return title?.slice(0, 60) ?? "Untitled";
}

/**
 * Whether typing over the selection puts other content in the place of a text.
 * @param {{ value: string, selectionStart: number, selectionEnd: number }} field
 */
export function isMostlySelected({ value, selectionStart, selectionEnd }) {
  return 2 * value.slice(selectionStart, selectionEnd).trim().length > value.trim().length;
}

/**
 * All that text can say about an instance.
 * @param {Doc} doc
 */
export function outline({ name = "", description = "", vertices, edges, constraints }) {
  return JSON.stringify([
    name,
    description,
    vertices.map(({ id, cost }) => [id, String(cost ?? 1)]),
    edges.map(({ id, vertices }) => [id, vertices]),
    constraints.map(({ id, k, edges }) => [id, k, edges]),
  ]);
}

/** @param {Doc} doc Its outline and its layout. */
export const appearance = (doc) => outline(doc) + doc.vertices.map(({ x, y }) => [x, y]);
