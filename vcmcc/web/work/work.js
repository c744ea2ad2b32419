// The visitor's work in this tab and their place in its run. Each change is kept, listed in the menu and told.

/** @import { Doc } from "../shared/types.js" */
/** @import { State } from "./changes.js" */
/** @import { Place } from "./places.js" */
/** @import { Entry } from "./saved.js" */
/** @import { Version } from "./version.js" */
import { advance, amend, edit, follow, redo, type, undo } from "./changes.js";
import { BEGINNING, fitted, switchesOf } from "./places.js";
import { adoptFirstEdition, deleteEntry, isDeleted, keepListed, keyOf, loadSaved, save } from "./saved.js";
import { keep, listOf, newestThatFit, recall } from "./storage.js";
import { fromFirstEdition, fromStored, toStored } from "./stored.js";
import { EMPTY, NOT_TYPED, newId } from "./version.js";

/**
 * @typedef {object} Opening
 * @property {string} [sample]
 * @property {Version} [saved] The version itself, if it comes from the menu.
 * @property {Version} [pasted] The entry of the text that it was read from.
 * @property {boolean} [exercise]
 * @property {Partial<Place>} [place]
 */

const [WORK, PLACE] = ["vcmcc.1.work", "vcmcc.1.place"];
const EDITION = 2;

const stamp = () => ({ id: newId(), time: Date.now() });

/** Fires "change" when the instance changes, and "move" when the place does. */
export class Work extends EventTarget {
  /** @type {State} */
  state = {
    now: { id: "", instance: EMPTY, sample: null, text: NOT_TYPED },
    past: [],
    future: [],
    gesture: "",
  };
  place = BEGINNING;
  /** Differs after every change of the instance. */
  revision = "";
  /** Whether a person has changed anything on this page. Only then is a new tab to start from here. */
  #changed = false;

  get now() {
    return this.state.now;
  }

  get instance() {
    return this.now.instance;
  }

  /**
   * Take up what was kept. Loading a page is no edit, so it changes nothing that other tabs see.
   * @param {Record<string, Doc>} samples The first is opened where nothing was kept.
   */
  async restore(samples) {
    if (this.revision) return;
    const [kept, at] = await Promise.all([recall(WORK), recall(PLACE), adoptFirstEdition()]);
    const [sample, instance] = Object.entries(samples)[0];
    const read = kept?.edition ? fromStored : fromFirstEdition;
    const [past, future] = [kept?.past, kept?.future].map((all) =>
      listOf(all, "object").flatMap((version) => read(version, true) ?? []),
    );
    const found = read(kept?.now);
    const now = found ?? past.pop() ?? { id: newId(), instance, sample, text: NOT_TYPED };
    this.state = { now, past, future, gesture: "" };
    this.revision = found && typeof kept.revision === "string" && kept.revision ? kept.revision : newId();
    const { place } = fitted(at?.place ?? {}, now.instance);
    this.place = { ...BEGINNING, ...(at?.revision === this.revision ? place : switchesOf(place)) };
    this.#changed = Boolean(found && !kept.edition);
    if (this.#changed) await save(now);
    this.#keep();
  }

  /**
   * Open another instance in place of this one. It can be undone.
   * @param {Doc} instance
   * @param {Opening} [options]
   */
  open(instance, { sample, saved, pasted, exercise, place = {} } = {}) {
    const { id, time } = stamp();
    // Two tabs may have left two versions of one piece of work. Going from one to the other is no edit.
    const version = saved
      ? { ...saved, typed: false, id: saved.id === this.now.id ? id : saved.id }
      : {
          id: pasted?.id ?? id,
          instance,
          sample: sample ?? null,
          text: NOT_TYPED,
          edited: Boolean(pasted),
          exercise,
          time,
        };
    const next = { ...advance(this.state, version), replaced: pasted ?? saved };
    this.#enter(next, { place: { predict: this.place.predict, ...place } });
  }

  /** @type {(changed: Doc, options?: { gesture?: string, keepText?: boolean, place?: Partial<Place> }) => void} */
  edit(changed, options = {}) {
    this.#enter(edit(this.state, changed, stamp(), options), options);
  }

  /** @type {(source: string, options?: Parameters<typeof type>[3]) => void} */
  type(source, options) {
    this.#enter(type(this.state, source, stamp(), options));
  }

  /** @type {(typed: Doc, options?: Parameters<typeof follow>[3]) => void} */
  follow(typed, options) {
    this.#enter(follow(this.state, typed, stamp(), options), { unasked: !options?.rewrite });
  }

  /**
   * Keep something that is no edit: what is wrong with the text, or positions that Python chose.
   * @param {Partial<Version>} parts
   */
  amend(parts) {
    this.#enter(amend(this.state, parts), { unasked: true, quietly: true });
  }

  /** The next change starts a new entry in the history, whatever its gesture. */
  endGesture() {
    this.state = { ...this.state, gesture: "" };
  }

  /** @param {Partial<Place>} [place] */
  undo(place) {
    this.#enter(undo(this.state), { place });
  }

  redo() {
    this.#enter(redo(this.state));
  }

  /**
   * Delete an entry of the menu. If it is the open one, a sample takes its place.
   * @param {Entry} entry
   * @param {Record<string, Doc>} samples
   * @returns {Promise<() => void>} What brings it back.
   */
  async delete(entry, samples) {
    const version = await loadSaved(entry);
    const current = entry.key === keyOf(this.now);
    const [sample, instance] = Object.entries(samples)[0];
    deleteEntry(entry.key);
    // Otherwise a new tab might start from another tab that still shows it.
    this.#changed = true;
    if (current) this.open(instance, { sample });
    else this.#keep();
    return () => (current ? this.undo() : version && save(version));
  }

  /** @param {Partial<Place>} parts */
  move(parts) {
    this.place = { ...this.place, ...parts };
    keep(PLACE, { revision: this.revision, place: this.place });
    this.dispatchEvent(new Event("move"));
  }

  /**
   * @param {State} next
   * @param {{ place?: Partial<Place>, unasked?: boolean, quietly?: boolean }} [options] `unasked` if no person has
   *   made the change, so that it must not bring back what was deleted. `quietly` if the run stays the same.
   */
  #enter(next, { place, unasked = false, quietly = false } = {}) {
    const before = this.state;
    if (next === before) return;
    const told = !quietly && (next.now.instance !== before.now.instance || next.past !== before.past);
    this.state = next;
    if (told) [this.place, this.revision] = [{ ...BEGINNING, ...switchesOf(this.place), ...place }, newId()];
    this.#changed ||= told || !unasked;
    this.#keep();
    if (!(unasked && isDeleted(before.now))) {
      if (next.left) keepListed(next.left);
      save(next.now, next.replaced);
    }
    if (told) this.dispatchEvent(new Event("change"));
  }

  #keep() {
    const { now, revision, place } = this;
    const [past, future] = [this.state.past, this.state.future].map((all) =>
      newestThatFit(all).map(toStored),
    );
    keep(WORK, { edition: EDITION, now: toStored(now), revision, past, future }, this.#changed);
    keep(PLACE, { revision, place }, this.#changed);
  }
}

export const work = new Work();
