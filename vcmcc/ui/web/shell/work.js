// The visitor's current instance, its undo history and their place in its run. It lives in the browser.

/** @import { Doc } from "../shared/types.js" */
import { keep, readFrom, recall, writeTo } from "./storage.js";

/**
 * @typedef {object} Version
 * @property {string} id Stays the same through the edits of one piece of work.
 * @property {Doc} instance
 * @property {string | null} sample The sample's name, while it is unchanged.
 * @property {string | null} text The text as typed, until the drawing changes it.
 */
/** @typedef {{ step: number, reset: boolean, choices: Record<number, string>, predict: boolean }} Place */

const [WORK, PLACE, SHELF] = ["vcmcc.1.work", "vcmcc.1.place", "vcmcc.1.shelf"];
const [UNDO_DEPTH, SHELF_SIZE, KEPT_CHARACTERS] = [200, 6, 600_000];
/** @type {Place} */
const BEGINNING = { step: 0, reset: true, choices: {}, predict: false };
/** @type {Doc} */
export const EMPTY = { format: "vcmcc", version: 1, vertices: [], edges: [], constraints: [] };

const newId = () => Math.random().toString(36).slice(2);

/** Fires "change" when the instance changes, and "unsaved" when the browser refuses to keep it. */
class Work extends EventTarget {
  /** @type {Version} */
  now = { id: "", instance: EMPTY, sample: null, text: null };
  /** @type {Version[]} */
  past = [];
  /** @type {Version[]} */
  future = [];
  place = BEGINNING;
  /** Differs after every change of the instance. */
  revision = "";

  get instance() {
    return this.now.instance;
  }

  /** @param {Record<string, Doc>} samples The first is opened where nothing was kept. */
  async restore(samples) {
    if (this.revision) return;
    const [kept, place] = await Promise.all([recall(WORK), recall(PLACE)]);
    const [sample, instance] = Object.entries(samples)[0];
    if (Array.isArray(kept?.now?.instance?.vertices)) {
      Object.assign(this, { now: kept.now, past: kept.past, future: kept.future, revision: kept.revision });
      if (place?.revision === this.revision) this.place = { ...BEGINNING, ...place.place };
    } else Object.assign(this, { now: { id: newId(), instance, sample, text: null }, revision: newId() });
    this.#save();
  }

  /**
   * Open another instance in place of this one. It can be undone.
   * @param {Doc} instance
   * @param {{ sample?: string, id?: string, place?: Partial<Place> }} [options]
   */
  open(instance, { sample, id = newId(), place = {} } = {}) {
    this.#advance({ id, instance, sample: sample ?? null, text: null }, true, {
      predict: this.place.predict,
      ...place,
    });
  }

  /**
   * Change the instance. With `merge` the change joins the last one in the history.
   * @param {Doc} instance
   * @param {{ text?: string | null, merge?: boolean }} [options]
   */
  edit(instance, { text = null, merge = false } = {}) {
    // A sample's "watch for this" line need not hold once the sample has changed.
    const edited = this.now.sample ? { ...instance, description: undefined } : instance;
    this.#advance({ id: this.now.id, instance: edited, sample: null, text }, !merge, {});
  }

  /**
   * Keep something that is no edit: a text still being typed, or positions that the server chose.
   * @param {Partial<Version>} parts
   */
  amend(parts) {
    this.now = { ...this.now, ...parts };
    this.#save();
  }

  undo() {
    this.#travel(this.past, this.future);
  }

  redo() {
    this.#travel(this.future, this.past);
  }

  /** @param {Partial<Place>} parts */
  move(parts) {
    this.place = { ...this.place, ...parts };
    keep(PLACE, { revision: this.revision, place: this.place });
  }

  /**
   * The visitor's own recent instances from all tabs, newest first.
   * @returns {Version[]}
   */
  shelf() {
    return readFrom("localStorage", SHELF) ?? [];
  }

  /**
   * @param {Version} version
   * @param {boolean} undoable
   * @param {Partial<Place>} place
   */
  #advance(version, undoable, place) {
    if (undoable) this.past = [...this.past, this.now].slice(-UNDO_DEPTH);
    this.future = [];
    this.#become(version, place);
  }

  /**
   * @param {Version[]} from
   * @param {Version[]} to
   */
  #travel(from, to) {
    const version = from.pop();
    if (!version) return;
    to.push(this.now);
    this.#become(version, {});
  }

  /**
   * @param {Version} version
   * @param {Partial<Place>} place
   */
  #become(version, place) {
    Object.assign(this, { now: version, place: { ...BEGINNING, ...place }, revision: newId() });
    this.#save();
    this.dispatchEvent(new Event("change"));
  }

  #save() {
    const { now, revision } = this;
    keep(WORK, { now, revision, past: newest(this.past), future: newest(this.future) }).then(
      (kept) => kept || this.dispatchEvent(new Event("unsaved")),
    );
    this.move({});
    if (now.sample || !now.instance.vertices.length) return;
    const others = this.shelf().filter(({ id }) => id !== now.id);
    writeTo(
      "localStorage",
      SHELF,
      JSON.stringify(newest([...others.reverse(), now].slice(-SHELF_SIZE)).reverse()),
    );
  }
}

/**
 * As many of the last versions as there is room to keep.
 * @param {Version[]} versions
 */
function newest(versions) {
  let room = KEPT_CHARACTERS;
  const fitting = [...versions].reverse().filter((version) => {
    const size = sizeOf.get(version) ?? JSON.stringify(version).length;
    sizeOf.set(version, size);
    if (size > room) return false;
    room -= size;
    return true;
  });
  return fitting.reverse();
}

/** @type {WeakMap<Version, number>} */
const sizeOf = new WeakMap();

export const work = new Work();
