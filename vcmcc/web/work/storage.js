// Keeping values in the browser. All tabs share localStorage, so nothing there is written back from a copy:
// a value has a key of its own, or is changed by `update`. What the browser refuses lasts as long as the page.

import { host } from "../shared/host.js";

/** @typedef {"sessionStorage" | "localStorage"} Area */

const LARGEST_TEXT = 1_500_000;
const LIST_CHARACTERS = 600_000;
/** Nobody can tell whether a closed tab will be restored, so a record stays this long after its last use. */
const RECORD_LIFE = 180 * 24 * 60 * 60 * 1000;
const LAST_USE = "vcmcc.1.records";

/** @type {Record<Area, Map<string, string>>} */
const refused = { sessionStorage: new Map(), localStorage: new Map() };
/** @type {Map<string, object>} */
const newest = new Map();
/** Fires "refusal" whenever something that the visitor has made will not outlast the page. */
export const refusals = new EventTarget();

/** @param {boolean} kept */
export function reported(kept) {
  if (!kept) refusals.dispatchEvent(new Event("refusal"));
  return kept;
}

/** @type {(value: unknown, type: "number" | "string" | "object") => any[]} The sound items of a stored list. */
export const listOf = (value, type) =>
  Array.isArray(value) ? value.filter((item) => item !== null && typeof item === type) : [];

/** @type {(value: unknown, type: "number" | "string" | "boolean") => Record<string, any>} Likewise of a stored table. */
export const recordOf = (value, type) =>
  Object.fromEntries(
    Object.entries(typeof value === "object" ? (value ?? {}) : {}).filter(([, item]) => typeof item === type),
  );

/**
 * @template T
 * @param {() => T} act
 * @returns {T | null} null where storage is forbidden, full or damaged.
 */
function attempt(act) {
  try {
    return act();
  } catch {
    return null;
  }
}

/**
 * @param {Area} area
 * @param {string} key
 * @returns {any} null where nothing readable is kept.
 */
export function readFrom(area, key) {
  return attempt(() => JSON.parse(refused[area].get(key) ?? globalThis[area].getItem(key) ?? "null"));
}

/**
 * @param {Area} area
 * @param {string} key
 * @param {string} text
 * @returns {boolean} Whether it will outlast the page.
 */
export function writeTo(area, key, text) {
  const kept = attempt(() => globalThis[area].setItem(key, text)) !== null;
  if (kept) refused[area].delete(key);
  else refused[area].set(key, text);
  return kept;
}

/**
 * Change a shared value, starting from what is there now.
 * @param {string} key
 * @param {(value: any) => unknown} change
 * @returns {boolean} Whether it will outlast the page.
 */
export function update(key, change) {
  return writeTo("localStorage", key, JSON.stringify(change(readFrom("localStorage", key))));
}

/** @param {string} key All files on a disk, or on one site, share a storage. This key is one file's own. */
export const keyHere = (key) => (host.inFile ? `${key}.${fingerprint(location.pathname)}` : key);

/** @type {(area: Area, key: string) => any} This file's own value, or else the one that earlier releases shared. */
export const readHere = (area, key) => readFrom(area, keyHere(key)) ?? readFrom(area, key);

/** @param {string} key Of a shared value. */
export function erase(key) {
  refused.localStorage.delete(key);
  attempt(() => localStorage.removeItem(key));
}

/** @param {string} prefix Of the keys of shared values. */
export function keysUnder(prefix) {
  const keys = new Set([...(attempt(() => Object.keys(localStorage)) ?? []), ...refused.localStorage.keys()]);
  return [...keys].filter((key) => key.startsWith(prefix));
}

/**
 * A short name for a value, the same wherever the value is the same.
 * @param {unknown} value
 */
export function fingerprint(value) {
  const text = JSON.stringify(value);
  let [high, low] = [text.length, 1];
  for (let j = 0; j < text.length; j++) {
    high = Math.imul(high ^ (high >>> 15) ^ text.charCodeAt(j), 0x2c1b3c6d);
    low = Math.imul(low ^ (low >>> 13) ^ text.charCodeAt(j), 0x297a2d39);
  }
  return [high, low].map((half) => (half >>> 0).toString(36)).join("-");
}

/**
 * This tab's own value. A new tab starts from the latest of any tab.
 * @param {string} key
 * @returns {Promise<any>}
 */
export async function recall(key) {
  const value = readFrom("sessionStorage", keyHere(key)) ?? readHere("localStorage", key);
  return value?.inDatabase ? readRecord(value.record ?? key) : value;
}

/**
 * Keep this tab's own value. Small ones are written before this returns. Large ones go to IndexedDB, which has
 * room for them. All tabs share it, so there each revision has a record, and a tab keeps only the record's name.
 * @param {string} key
 * @param {{ revision: string, [field: string]: unknown }} value
 * @param {boolean} [latest] Whether a new tab is to start from it.
 */
export async function keep(key, value, latest = true) {
  newest.set(key, value);
  /** @param {string} text */
  function write(text) {
    writeTo("sessionStorage", keyHere(key), text);
    if (latest) writeTo("localStorage", keyHere(key), text);
  }
  const text = JSON.stringify(value);
  if (text.length <= LARGEST_TEXT) return write(text);
  const record = `${key}.${value.revision}`;
  letExpire(record);
  if (reported(await writeRecord(record, value)) && newest.get(key) === value)
    write(JSON.stringify({ inDatabase: true, record }));
}

/**
 * @param {string} record
 * @returns {Promise<any>} Nothing where it cannot be read.
 */
export function readRecord(record) {
  return database((store) => store.get(record)).catch(() => null);
}

/**
 * @param {string} record
 * @param {object} value
 */
export function writeRecord(record, value) {
  return database((store) => store.put(value, record)).then(Boolean, () => false);
}

/** @param {string} record */
export function eraseRecord(record) {
  database((store) => store.delete(record)).catch(() => {});
}

/**
 * Let a record go once it has long been out of use, and clear away those that have.
 * @param {string} record
 */
function letExpire(record) {
  update(LAST_USE, (earlier) => {
    const used = { ...recordOf(earlier, "number"), [record]: Date.now() };
    for (const name of Object.keys(used).filter((name) => used[name] < Date.now() - RECORD_LIFE)) {
      delete used[name];
      eraseRecord(name);
    }
    return used;
  });
}

/**
 * @param {(store: IDBObjectStore) => IDBRequest} act
 * @returns {Promise<unknown>}
 */
function database(act) {
  return new Promise((resolve, reject) => {
    const opening = indexedDB.open("vcmcc", 1);
    opening.onupgradeneeded = () => opening.result.createObjectStore("values");
    opening.onerror = reject;
    opening.onsuccess = () => {
      const transaction = opening.result.transaction("values", "readwrite");
      const request = act(transaction.objectStore("values"));
      transaction.oncomplete = () => resolve(request.result);
      transaction.onabort = reject;
      opening.result.close();
    };
  });
}

/** @type {WeakMap<object, number>} */
const sizes = new WeakMap();

/**
 * As many of the last values as there is room to keep.
 * @template {object} T
 * @param {T[]} values
 */
export function newestThatFit(values) {
  let room = LIST_CHARACTERS;
  const fitting = values.toReversed().filter((value) => {
    const size = sizes.get(value) ?? JSON.stringify(value).length;
    sizes.set(value, size);
    if (size > room) return false;
    room -= size;
    return true;
  });
  return fitting.reverse();
}
