// The visitor's own instances, from all tabs. Each version has a key of its own, made from its content.
// It goes only when an edit of it has been kept, or when the visitor deletes it.

/** @import { Version } from "./version.js" */
import { shortNames } from "../shared/names.js";
import { count } from "../shared/words.js";
import {
  erase,
  eraseRecord,
  fingerprint,
  keysUnder,
  listOf,
  readFrom,
  readRecord,
  reported,
  update,
  writeRecord,
  writeTo,
} from "./storage.js";
import { fromFirstEdition, fromStored, toStored } from "./stored.js";
import { isOwn, isUnfinished, titleOf } from "./version.js";

/**
 * What the menu shows. A large version is not in its entry, but in IndexedDB under the same key.
 * @typedef {object} Entry
 * @property {string} key
 * @property {string} id
 * @property {string} title
 * @property {string} summary
 * @property {boolean} edited
 * @property {number} time
 * @property {object} [version] As it is stored.
 */

const PREFIX = "vcmcc.2.shelf.";
const FIRST_EDITION = "vcmcc.1.shelf";
/** The keys of the last entries that were deleted. Another tab that still shows one must not list it again. */
const [DELETED, MOST_DELETED] = ["vcmcc.2.deleted", 100];
/** Files and random instances can be had again, so only the last few are listed. */
const MOST_OPENED = 4;
const LARGEST_INLINE = 50_000;

/** @type {WeakMap<Version, string>} */
const keys = new WeakMap();
/** @type {Promise<boolean> | null} A change that waits for IndexedDB. Later ones wait for it. */
let underWay = null;

/** @param {Version} version */
export function keyOf(version) {
  const { instance, text } = version;
  const key =
    keys.get(version) ??
    PREFIX + fingerprint([instance, text.state === "written" ? text.comments : text.source]);
  keys.set(version, key);
  return key;
}

/**
 * @param {string} key
 * @returns {Entry | null}
 */
function entryAt(key) {
  const entry = readFrom("localStorage", key);
  if (typeof entry?.title !== "string" && !entry?.version) return null;
  return { ...entry, key, title: String(entry.title ?? "Untitled"), summary: String(entry.summary ?? "") };
}

/** @returns {Entry[]} Newest first. */
export function savedEntries() {
  return keysUnder(PREFIX)
    .flatMap((key) => entryAt(key) ?? [])
    .sort((a, b) => b.time - a.time);
}

/**
 * @param {Entry} entry
 * @returns {Promise<Version | null>} null where the browser has cleared its record away.
 */
export async function loadSaved({ version, key }) {
  return fromStored(version ?? (await readRecord(key)));
}

/**
 * List a version. A small one is written before this returns.
 * @param {Version} now
 * @param {Version} [before] The version that it is an edit of.
 * @returns {Promise<boolean>} Whether it will outlast the page.
 */
export function save(now, before) {
  /** @param {boolean} kept */
  function finish(kept) {
    const stays = !before || !isOwn(before) || (isOwn(now) && keyOf(before) === keyOf(now));
    if (kept && !stays && entryAt(keyOf(before))?.id === before.id) discard(keyOf(before));
    if (isOwn(now) && !now.edited) {
      const opened = savedEntries().filter(({ edited, key }) => !edited && key !== keyOf(now));
      for (const { key } of opened.slice(MOST_OPENED - 1)) discard(key);
    }
    return reported(kept);
  }
  function begin() {
    const kept = isOwn(now) ? write(now, before?.id) : true;
    return typeof kept === "boolean" ? finish(kept) : kept.then(finish);
  }
  const outcome = underWay ? underWay.then(begin) : begin();
  if (typeof outcome === "boolean") return Promise.resolve(outcome);
  underWay = outcome;
  return outcome.finally(() => {
    if (underWay === outcome) underWay = null;
  });
}

/**
 * @param {Version} version
 * @param {string} [formerId]
 * @returns {boolean | Promise<boolean>}
 */
function write(version, formerId) {
  const { id, edited = false, time = 0 } = version;
  const key = keyOf(version);
  const twin = entryAt(key);
  // The same content is listed for other work, and must not go when this is edited further.
  if (twin?.edited && twin.id !== id && twin.id !== formerId) return true;
  const entry = { key, id, title: titleOf(version), summary: summaryOf(version), edited, time };
  const whole = JSON.stringify({ ...entry, version: toStored(version) });
  if (whole.length <= LARGEST_INLINE && writeTo("localStorage", key, whole)) return true;
  return writeRecord(key, toStored(version)).then((kept) =>
    writeTo("localStorage", key, kept ? JSON.stringify(entry) : whole),
  );
}

/** @param {Version} version An edit in another tab may have taken its entry, while this tab still has it open. */
export function keepListed(version) {
  if (isOwn(version) && !entryAt(keyOf(version)) && !isDeleted(version)) save(version);
}

const deletedKeys = () => listOf(readFrom("localStorage", DELETED), "string");

/** @param {Version} version */
export const isDeleted = (version) => !entryAt(keyOf(version)) && deletedKeys().includes(keyOf(version));

/** @param {string} key */
export function deleteEntry(key) {
  discard(key);
  update(DELETED, () => [...deletedKeys(), key].slice(-MOST_DELETED));
}

/** @param {string} key */
function discard(key) {
  if (!entryAt(key)?.version) eraseRecord(key);
  erase(key);
}

/** Take over what an earlier release listed. Whatever cannot be read or kept now stays for another try. */
export async function adoptFirstEdition() {
  const left = [];
  for (const old of listOf(readFrom("localStorage", FIRST_EDITION), "object")) {
    const version = fromFirstEdition(old.record ? await readRecord(old.record) : old);
    if (!version || !(await save(version))) left.push(old);
  }
  if (left.length) writeTo("localStorage", FIRST_EDITION, JSON.stringify(left));
  else erase(FIRST_EDITION);
}

/** @param {Version} version */
function summaryOf(version) {
  if (isUnfinished(version)) return version.text.state === "faulty" ? "Text with an error" : "Text";
  const { name, vertices, edges } = version.instance;
  const first = shortNames(vertices.slice(0, 4), 16);
  const names = name || !first.length ? "" : ` (${first.join(", ")}${vertices[4] ? ", …" : ""})`;
  return `${count(vertices.length, "vertex", "vertices")}${names}, ${count(edges.length, "edge")}`;
}

/**
 * When it was edited or opened, such as "edited 5 minutes ago".
 * @param {Entry} entry
 */
export function ageOf({ edited, time }) {
  if (!time) return edited ? "edited here" : "opened here";
  const minutes = Math.round((Date.now() - time) / 60_000);
  const date = new Date(time).toLocaleString("en-GB", { dateStyle: "medium", timeStyle: "short" });
  const when = minutes < 1 ? "just now" : minutes < 60 ? `${count(minutes, "minute")} ago` : `on ${date}`;
  return `${edited ? "edited" : "opened"} ${when}`;
}
