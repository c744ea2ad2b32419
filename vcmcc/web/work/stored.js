// A version as storage holds it, in this edition and in the first. Of a damaged one, what is sound is taken.

/** @import { Text, Version } from "./version.js" */
import { listOf } from "./storage.js";
import { EMPTY, newId } from "./version.js";

/** @param {Version} version */
export function toStored({ text, ...rest }) {
  if (text.state === "written") return { ...rest, text: null, comments: text.comments };
  const { state, source, ...more } = text;
  return { ...rest, text: source, unread: state === "unread", ...more };
}

/**
 * @param {any} stored
 * @returns {Version | null} null if it has neither an instance nor a text.
 */
export function fromStored(stored) {
  const { id, instance, sample, text: source, unread, error, base, asides, comments, ...rest } = stored ?? {};
  const sound = isDoc(instance);
  const from = isDoc(base) ? { base } : {};
  /** @type {Text} */
  let text = { state: "read", source, asides: listOf(asides, "number") };
  if (typeof source !== "string") text = { state: "written", comments: listOf(comments, "string") };
  else if (unread || !sound) text = { state: "unread", source, ...from };
  else if (error) text = { state: "faulty", source, error: String(error), ...from };
  if (!sound && text.state === "written") return null;
  const name = typeof sample === "string" ? sample : null;
  return { ...rest, id: String(id ?? newId()), instance: sound ? instance : EMPTY, sample: name, text };
}

/**
 * In the first edition, typing did not mark a version as edited, and other content pasted over it kept its id.
 * @param {any} old
 * @param {boolean} [inHistory] There, release 1.0 left a later version's text on the one that was typed over.
 */
export function fromFirstEdition(old, inHistory = false) {
  const text = inHistory && !old?.edited && !old?.error ? null : old?.text;
  const typedOver = typeof text === "string" && !old.edited;
  return fromStored({
    ...old,
    text,
    id: `${old?.id} ${old?.instance?.name ?? ""}`,
    ...(typedOver && { sample: null, edited: true, unread: !old.error }),
  });
}

/** @param {any} doc Whether it has the shape on which the pages rely. Python checks the rest. */
function isDoc(doc) {
  /** @type {(things: any, list?: string) => boolean} */
  const all = (things, list) =>
    Array.isArray(things) &&
    things.every((thing) => typeof thing?.id === "string" && (!list || Array.isArray(thing[list])));
  return all(doc?.vertices) && all(doc.edges, "vertices") && all(doc.constraints, "edges");
}
