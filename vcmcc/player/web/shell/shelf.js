// The visitor's own recent instances, from all tabs. A tab only ever replaces the version that it changed,
// so two tabs that edit one instance each keep theirs.

/** @import { Version } from "./work.js" */
import { newestThatFit, readFrom, writeTo } from "./storage.js";

const SHELF = "vcmcc.1.shelf";
/** Files and random instances can be had again, so they never push out what was made by hand. */
const [MOST_EDITED, MOST_OPENED] = [24, 4];

/** @returns {Version[]} Oldest first. */
export function shelf() {
  return readFrom("localStorage", SHELF) ?? [];
}

/**
 * @param {Version} a
 * @param {Version} b
 */
export function isSame(a, b) {
  return a.id === b.id && JSON.stringify(a.instance) === JSON.stringify(b.instance);
}

/**
 * @param {Version} now
 * @param {Version} before What this tab held until now.
 */
export function shelve(now, before) {
  if (now.sample || !now.instance.vertices.length) return;
  const others = shelf().filter(
    (kept) => !isSame(kept, now) && !(before.id === now.id && isSame(kept, before)),
  );
  const all = [...others, now];
  const opened = all.filter(({ edited }) => !edited).slice(-MOST_OPENED);
  const edited = all.filter(({ edited }) => edited).slice(-MOST_EDITED);
  writeTo("localStorage", SHELF, JSON.stringify(newestThatFit([...opened, ...edited])));
}
