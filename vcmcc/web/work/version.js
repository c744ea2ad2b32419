// One state of a piece of work, as a value: its instance, and the text that was typed for it.

/** @import { Doc } from "../shared/types.js" */

/**
 * @typedef {object} Version
 * @property {string} id Stays the same through the edits of one piece of work. Other content gets another.
 * @property {Doc} instance
 * @property {string | null} sample The sample's name, while it is unchanged.
 * @property {string | null} text The text as typed, until the drawing changes it.
 * @property {boolean} [unread] Whether the instance has yet to follow that text.
 * @property {string} [error] What is wrong with that text.
 * @property {Doc} [base] The instance from which that text set out, if the drawing has changed as well.
 * @property {number[]} [asides] The lines of that text, from 1, that say nothing about the instance.
 * @property {string[]} [comments] The lines of the last typed text, whose remarks outlive it.
 * @property {boolean} [edited] Whether it was drawn, typed or pasted here, and so cannot be had again.
 * @property {boolean} [typed] Whether the last edit was made in the text.
 * @property {boolean} [automatic] Whether no person has placed anything, so that the layout may follow the text.
 * @property {boolean} [exercise] Whether it is a generated exercise, unchanged.
 * @property {number} [time] Of the last edit, or of opening, in milliseconds since 1970.
 */

/** @type {Doc} */
export const EMPTY = { format: "vcmcc", version: 1, vertices: [], edges: [], constraints: [] };

export const newId = () => Math.random().toString(36).slice(2);

/** @param {Version} version Whether it has a text that its instance does not show. */
export const isUnfinished = ({ text, unread, error }) => text !== null && Boolean(unread || error);

/** @param {Version} version Whether there is anything in it to keep. */
export function isOwn(version) {
  const { sample, text, instance } = version;
  if (sample) return false;
  if (isUnfinished(version) && !version.base) return Boolean(text?.trim());
  return Boolean(text?.trim() || instance.name || instance.vertices.length || instance.constraints.length);
}

/**
 * A text that has not been read goes by the name that it gives itself, or by its first line.
 * @param {Version} version
 */
export function titleOf(version) {
  if (!isUnfinished(version)) return version.instance.name || "Untitled";
  const text = version.text ?? "";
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

/**
 * A version from storage of the first edition. There, typing did not mark a version as edited, and other content
 * pasted over it kept its id.
 * @param {Version} old
 * @returns {Version}
 */
export function fromFirstEdition(old) {
  const typedOver = old.text !== null && !old.edited;
  return {
    ...old,
    id: `${old.id} ${old.instance.name ?? ""}`,
    ...(typedOver && { sample: null, edited: true, unread: !old.error }),
  };
}
