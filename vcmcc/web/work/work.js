// The visitor's current instance, its undo history and their place in its run. It lives in the browser.

/** @import { Doc } from "../shared/types.js" */
/** @import { Entry } from "./saved.js" */
/** @import { Version } from "./version.js" */
import { merge } from "./merge.js";
import { adoptFirstEdition, discard, keyOf, loadSaved, save } from "./saved.js";
import { keep, newestThatFit, recall } from "./storage.js";
import { EMPTY, fromFirstEdition, newId, outline } from "./version.js";

/**
 * @typedef {object} Opening
 * @property {string} [sample]
 * @property {Version} [saved] The version itself, if it comes from the menu.
 * @property {Version} [pasted] The entry of the text that it was read from.
 * @property {boolean} [exercise]
 * @property {Partial<Place>} [place]
 */
/**
 * @typedef {object} Place
 * @property {number} step
 * @property {boolean} reset
 * @property {Record<number, string>} choices
 * @property {boolean} predict
 * @property {import("../shared/types.js").Changes} [changes] A what-if's numbers, which are not yet an edit.
 * @property {number | null} [frame]
 * @property {string} [view]
 * @property {boolean} [formulas]
 * @property {boolean} [bars]
 * @property {string | null} [time] The share of this step's raise at which time is held, such as "1/2".
 */

const [WORK, PLACE] = ["vcmcc.1.work", "vcmcc.1.place"];
const EDITION = 2;
const UNDO_DEPTH = 200;
/** @type {Place} */
const BEGINNING = { step: 0, reset: true, choices: {}, predict: false };

/** Fires "change" when the instance changes, "move" when the place does, "instead" when another is shown in its place, and "unsaved" when the browser refuses to keep it. */
export class Work extends EventTarget {
  /** @type {Version} */
  now = { id: "", instance: EMPTY, sample: null, text: null };
  /** @type {Version[]} */
  past = [];
  /** @type {Version[]} */
  future = [];
  place = BEGINNING;
  /** Differs after every change of the instance. */
  revision = "";
  /** Changes in a row with the same gesture undo as one. */
  #gesture = "";
  /** Whether anything was changed on this page. */
  #changed = false;

  /** @type {Doc | null} An instance that the page shows in place of the visitor's, without having opened it. */
  shownInstead = null;

  get instance() {
    return this.now.instance;
  }

  /** @param {Doc | null} instance */
  showInstead(instance) {
    this.shownInstead = instance;
    this.dispatchEvent(new Event("instead"));
  }

  /**
   * Take up what was kept. Loading a page is no edit, so it changes nothing that other tabs see.
   * @param {Record<string, Doc>} samples The first is opened where nothing was kept.
   */
  async restore(samples) {
    if (this.revision) return;
    const [kept, place] = await Promise.all([recall(WORK), recall(PLACE), adoptFirstEdition()]);
    const [sample, instance] = Object.entries(samples)[0];
    const found = Array.isArray(kept?.now?.instance?.vertices);
    if (found) {
      const { now, past, future, revision } = kept.edition ? kept : upgraded(kept);
      Object.assign(this, { now, past, future, revision });
      if (place?.revision === revision) this.place = { ...BEGINNING, ...place.place };
      if (!kept.edition) await save(now);
    } else Object.assign(this, { now: { id: newId(), instance, sample, text: null }, revision: newId() });
    this.#save(found && !kept.edition);
  }

  /**
   * Open another instance in place of this one. It can be undone.
   * @param {Doc} instance
   * @param {Opening} [options]
   */
  open(instance, { sample, saved, pasted, exercise, place = {} } = {}) {
    // Two tabs may have left two versions of one piece of work. Going from one to the other is no edit.
    const own = saved && {
      ...saved,
      typed: false,
      id: saved.id === this.now.id ? newId() : saved.id,
    };
    const version = own ?? {
      id: pasted?.id ?? newId(),
      instance,
      sample: sample ?? null,
      text: null,
      edited: Boolean(pasted),
      exercise,
      time: Date.now(),
    };
    this.#remember("");
    this.#become(version, { predict: this.place.predict, ...place }, pasted ?? saved);
  }

  /**
   * Change the drawing. The text is then written anew, unless it is kept or has yet to be read.
   * @param {Doc} changed
   * @param {{ gesture?: string, keepText?: boolean }} [options]
   */
  edit(changed, { gesture = "", keepText = false } = {}) {
    const { now } = this;
    if (looksSame(changed, now.instance)) return;
    const start = gesture && gesture === this.#gesture ? this.past.at(-1) : undefined;
    if (start && looksSame(edited(start, changed).instance, edited(start, start.instance).instance)) {
      // The gesture has come to nothing.
      this.past.pop();
      this.#gesture = "";
      return this.#become(start);
    }
    const version = edited(now, changed);
    if (now.unread) Object.assign(version, { unread: true, base: now.base ?? now.instance });
    else if (keepText) Object.assign(version, { error: now.error, base: now.base, asides: now.asides });
    else Object.assign(version, withoutText(now));
    this.#remember(gesture);
    this.#become(version);
  }

  /**
   * Change the text. The instance follows once it has been read.
   * @param {string} text
   * @param {{ gesture?: string, anew?: boolean, base?: Doc }} [options] `anew` if it is other content, so that
   *   the work so far stays. `base` is the instance that the text showed, which may be behind the drawing.
   */
  type(text, { gesture = "", anew = false, base = this.instance } = {}) {
    const { now } = this;
    const version = {
      ...edited(now, now.instance),
      text,
      unread: true,
      typed: true,
      automatic: now.automatic,
    };
    if (anew) version.id = newId();
    else version.base = now.base ?? (base === now.instance ? undefined : base);
    if (this.#remember(gesture)) return this.#become(version);
    this.now = version;
    this.#save();
    this.#check(save(version, now));
  }

  /**
   * Let the instance follow its text, along with whatever was drawn meanwhile.
   * @param {Doc} typed What the text says.
   * @param {{ automatic?: boolean, asides?: number[], rewrite?: boolean }} [options] `rewrite` to have the text written anew.
   * @returns {boolean} false if the two contradict each other. The drawing then stays behind as work of its own.
   */
  follow(typed, { automatic = false, asides = [], rewrite = false } = {}) {
    const { now } = this;
    const read = { ...now, unread: false, error: "", base: undefined, asides };
    const merged = now.base ? merge(now.base, now.instance, typed) : typed;
    if (!merged) {
      this.amend({ ...read, text: null, typed: false });
      this.#remember("");
      this.#become({ ...read, id: newId(), instance: typed, automatic });
      return false;
    }
    const behind = rewrite || outline(merged) !== outline(typed);
    if (!behind && outline(merged) === outline(now.instance)) this.amend(read);
    else {
      if (rewrite) {
        this.amend(read);
        this.#remember("");
      }
      const version = { ...read, instance: merged, automatic, ...(behind && withoutText(read)) };
      this.#become(version, {}, { ...now, error: "" }, !rewrite);
    }
    return true;
  }

  /**
   * Keep something that is no edit: what is wrong with the text, or positions that the server chose.
   * @param {Partial<Version>} parts
   */
  amend(parts) {
    const before = this.now;
    this.now = { ...before, ...parts };
    this.#save(this.#changed);
    this.#check(save(this.now, before, true));
  }

  /** The next change starts a new entry in the history, whatever its gesture. */
  endGesture() {
    this.#gesture = "";
  }

  undo() {
    this.#travel(this.past, this.future);
  }

  redo() {
    this.#travel(this.future, this.past);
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
    if (current) this.open(instance, { sample });
    // Otherwise a new tab might start from another tab that still shows it.
    else this.#save();
    discard(entry.key);
    return () => (current ? this.undo() : version && save(version));
  }

  /** @param {Partial<Place>} parts */
  move(parts) {
    this.place = { ...this.place, ...parts };
    keep(PLACE, { revision: this.revision, place: this.place });
    this.dispatchEvent(new Event("move"));
  }

  /**
   * Prepare the history for a change.
   * @param {string} gesture
   * @returns {boolean} Whether it is a new step.
   */
  #remember(gesture) {
    const isNew = !gesture || gesture !== this.#gesture;
    if (isNew) this.past = [...this.past, this.now].slice(-UNDO_DEPTH);
    [this.future, this.#gesture] = [[], gesture];
    return isNew;
  }

  /**
   * @param {Version[]} from
   * @param {Version[]} to
   */
  #travel(from, to) {
    const version = from.pop();
    if (!version) return;
    to.push(this.now);
    this.#gesture = "";
    this.#become(version);
  }

  /**
   * @param {Version} version
   * @param {Partial<Place>} [place]
   * @param {Version} [before] The one whose entry in the menu it takes. By default this one, if it is the same work.
   * @param {boolean} [unasked] Whether no person has made this change.
   */
  #become(version, place = {}, before = this.now.id === version.id ? this.now : undefined, unasked = false) {
    Object.assign(this, { now: version, place: { ...BEGINNING, ...place }, revision: newId() });
    this.#save();
    // A text with an error cannot follow the drawing, so it stays in the menu.
    const leftBehind = before?.error && version.text === null && this.past.at(-1) === before;
    this.#check(save(version, leftBehind ? undefined : before, unasked));
    this.dispatchEvent(new Event("change"));
  }

  /** @param {boolean} [latest] Whether a new tab is to start from here. */
  #save(latest = true) {
    const { now, revision, place } = this;
    this.#changed ||= latest;
    const [past, future] = [this.past, this.future].map(newestThatFit);
    this.#check(keep(WORK, { edition: EDITION, now, revision, past, future }, latest));
    keep(PLACE, { revision, place }, latest);
  }

  /** @param {Promise<boolean>} keeping */
  async #check(keeping) {
    if (!(await keeping)) this.dispatchEvent(new Event("unsaved"));
  }
}

/**
 * @param {Version} version
 * @param {Doc} changed
 * @returns {Version}
 */
function edited({ id, sample, text, comments }, changed) {
  // A sample's "watch for this" line need not hold once the sample has changed.
  const instance = sample ? { ...changed, description: undefined } : changed;
  return { id, instance, sample: null, text, comments, edited: true, time: Date.now() };
}

/** @param {Version} version Its text is given up, but not the remarks in it. */
function withoutText({ text, comments, asides }) {
  if (text === null) return { comments };
  const aside = new Set(asides);
  const lines = text
    .split("\n")
    .map((line, index) => (aside.has(index + 1) ? line.replace(/^\s*(?![\s#]|$)/, "# ") : line));
  return { text: null, comments: lines.some((line) => /[#%]|\/\//.test(line)) ? lines : [] };
}

/** @type {(a: Doc, b: Doc) => boolean} */
function looksSame(a, b) {
  const places = (/** @type {Doc} */ { vertices }) => vertices.map(({ x, y }) => [x, y]).join();
  return a === b || (places(a) === places(b) && outline(a) === outline(b));
}

/** @param {{ now: Version, past: Version[], future: Version[], revision: string }} kept By the first edition. */
function upgraded({ now, past, future, revision }) {
  /** @param {Version} old Release 1.0 left a later version's text on the one that was typed over. */
  const earlier = (old) => fromFirstEdition(old.edited || old.error ? old : { ...old, text: null });
  return { now: fromFirstEdition(now), past: past.map(earlier), future: future.map(earlier), revision };
}

export const work = new Work();
