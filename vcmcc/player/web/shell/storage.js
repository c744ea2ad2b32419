// Keeping values in the browser. Each tab has its own copy, and a new tab starts from the latest.

const LARGEST_TEXT = 1_500_000;
const LIST_CHARACTERS = 600_000;

/**
 * @param {"sessionStorage" | "localStorage"} area
 * @param {string} key
 * @returns {any} null where nothing readable is kept, or where storage is forbidden.
 */
export function readFrom(area, key) {
  try {
    return JSON.parse(window[area].getItem(key) ?? "null");
  } catch {
    return null;
  }
}

/**
 * @param {"sessionStorage" | "localStorage"} area
 * @param {string} key
 * @param {string} text
 */
export function writeTo(area, key, text) {
  try {
    window[area].setItem(key, text);
    return true;
  } catch {
    return false;
  }
}

/**
 * @param {string} key
 * @returns {Promise<any>}
 */
export async function recall(key) {
  const value = readFrom("sessionStorage", key) ?? readFrom("localStorage", key);
  return value?.inDatabase ? database((store) => store.get(key)).catch(() => null) : value;
}

/**
 * Small values are written before this returns. Large ones go to IndexedDB, which has room for them.
 * @param {string} key
 * @param {object} value
 * @returns {Promise<boolean>} Whether it was kept.
 */
export async function keep(key, value) {
  let text = JSON.stringify(value);
  if (text.length > LARGEST_TEXT) {
    if (!(await database((store) => store.put(value, key)).catch(() => null))) return false;
    text = JSON.stringify({ inDatabase: true });
  }
  return [writeTo("sessionStorage", key, text), writeTo("localStorage", key, text)].some(Boolean);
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
