// A browser's storage in memory, its tabs, and a small stand-in for the server's reader.

import { readFileSync } from "node:fs";
import { keyOf, loadSaved, savedEntries } from "../../vcmcc/web/work/saved.js";
import { erase, keysUnder } from "../../vcmcc/web/work/storage.js";
import { readTyped } from "../../vcmcc/web/work/typed.js";
import { EMPTY } from "../../vcmcc/web/work/version.js";
import { Work } from "../../vcmcc/web/work/work.js";

/** Like a browser's, its items are its own properties. */
export function area(items = {}, room = Infinity) {
  const methods = {
    getItem: (key) => self[key] ?? null,
    removeItem: (key) => delete self[key],
    setItem(key, text) {
      if (room < Infinity && Object.values({ ...self, [key]: text }).join("").length > room)
        throw new Error("full");
      self[key] = text;
    },
  };
  const self = Object.assign(Object.create(methods), items);
  return self;
}

function database(records) {
  const connection = {
    close() {},
    transaction() {
      const transaction = {};
      const later = (act) => {
        const request = {};
        queueMicrotask(() => {
          request.result = act();
          transaction.oncomplete();
        });
        return request;
      };
      transaction.objectStore = () => ({
        get: (key) => later(() => structuredClone(records.get(key))),
        put: (value, key) => later(() => records.set(key, structuredClone(value)) && key),
        delete: (key) => later(() => records.delete(key)),
      });
      return transaction;
    },
  };
  return {
    open() {
      const opening = { result: connection };
      queueMicrotask(() => opening.onsuccess());
      return opening;
    },
  };
}

/** Start afresh with this in localStorage. Returns IndexedDB's records. */
export function newBrowser(items = {}, room = Infinity) {
  const records = new Map();
  globalThis.localStorage = area();
  for (const key of keysUnder("")) erase(key);
  Object.assign(globalThis, { localStorage: area(items, room), indexedDB: database(records) });
  return records;
}

/** @param {string} path From the root of the project. */
export const jsonAt = (path) => JSON.parse(readFileSync(new URL(`../../${path}`, import.meta.url), "utf8"));

/** Wait for IndexedDB. */
export const settled = () => new Promise(setImmediate);

/** Load a page in the tab that has this sessionStorage, or in a new one. */
export async function load(session = area()) {
  globalThis.sessionStorage = session;
  const work = Object.assign(new Work(), { session });
  await work.restore(SAMPLES);
  return work;
}

/** Act in this tab from now on. */
export function front(work) {
  globalThis.sessionStorage = work.session;
  return work;
}

export const titles = () =>
  savedEntries()
    .map(({ title }) => title)
    .sort();
export const listedVersions = () => Promise.all(savedEntries().map(loadSaved));
export const entryOf = (work) => savedEntries().find(({ key }) => key === keyOf(work.now));

/** Reads “name: x”, “P1: 1 of e1”, “e1: a b” and “a b”. A line with a question mark is an error. */
export function doc(text) {
  const read = { ...EMPTY, edges: [], constraints: [] };
  const names = new Set();
  for (const line of text.split("\n").filter((line) => line.trim() && !line.startsWith("#"))) {
    if (line.includes("?")) throw new Error(`“${line}” is not understood.`);
    const [rest, label] = line.split(": ").reverse();
    const words = rest.split(" ").filter(Boolean);
    if (label === "name") read.name = rest;
    else if (words[1] === "of")
      read.constraints.push({ id: label, edges: words.slice(2), k: Number(words[0]) });
    else {
      if (label !== "vertices")
        read.edges.push({ id: label ?? `e${read.edges.length + 1}`, vertices: words });
      for (const word of words) names.add(word);
    }
  }
  return { ...read, vertices: [...names].map((id) => ({ id, cost: 1, x: 0, y: 0 })) };
}

/** The text that the server would write. */
export function written({ name, vertices, edges, constraints }) {
  return [
    ...(name ? [`name: ${name}`] : []),
    `vertices: ${vertices.map(({ id }) => id).join(" ")}`,
    ...edges.map(({ id, vertices }) => `${id}: ${vertices.join(" ")}`),
    ...constraints.map(({ id, k, edges }) => `${id}: ${k} of ${edges.join(" ")}`),
  ].join("\n");
}

export const read = (work) =>
  readTyped(work, async (_, { text }) => ({ instance: doc(text), automatic: false, understood: "" }));

/** Select all in the text box and paste. */
export async function paste(work, text) {
  work.type(text, { anew: true });
  await read(work);
}

/** A text area, and a way to put text in the place of a part of it. */
export function textArea() {
  const field = Object.assign(new EventTarget(), { value: "" });
  field.put = (text, start = 0, end = field.value.length) => {
    Object.assign(field, { selectionStart: start, selectionEnd: end });
    field.dispatchEvent(new Event("beforeinput"));
    field.value = field.value.slice(0, start) + text + field.value.slice(end);
    field.dispatchEvent(new Event("input"));
  };
  return field;
}

export const SAMPLES = { path: { ...doc("name: Path\na b\nb c\nP1: 1 of e1 e2"), description: "Watch b." } };
