// The editor's state beyond the draft itself, and the one door through which the draft is changed.

/** @import { Doc } from "../shared/types.js" */
/** @import { Thing } from "../work/edits.js" */
import { listed } from "../shared/words.js";
import { afterRemoving, exists, remove } from "../work/edits.js";
import { work } from "../work/work.js";

/** @typedef {"vertex" | "edge" | "hyperedge"} Tool */

/** Fires "redraw" whenever anything on show may have changed. */
export class Session extends EventTarget {
  /** @type {Tool} */
  tool = "vertex";
  /** @type {Thing | null} A selected constraint is the one being painted. */
  selected = null;
  /** @type {string[]} The vertices picked so far for a new edge. */
  picked = [];
  /** Whether the selected vertex was added by the last click, and not chosen. Another click then adds another. */
  justAdded = false;
  /** Whether clicks on vertices change the selected edge. */
  regrouping = false;
  /** What just happened or went wrong. It stands in for the hint until the next action. */
  message = "";

  get doc() {
    return work.instance;
  }

  /**
   * @param {(doc: Doc) => Doc} change
   * @param {{ gesture?: string, keepText?: boolean }} [options] Changes in a row with the same `gesture` undo as one.
   */
  apply(change, options = {}) {
    const next = change(this.doc);
    // Once its cost or name has been typed, a click elsewhere means “done”.
    if (options.gesture && options.gesture !== "drag") this.justAdded = false;
    work.edit(next, options);
  }

  /** @param {Partial<Pick<Session, "tool" | "selected" | "picked" | "message" | "regrouping">>} parts */
  set(parts) {
    if ("selected" in parts && parts.selected !== this.selected) this.justAdded = this.regrouping = false;
    Object.assign(this, { message: "" }, parts);
    this.dispatchEvent(new Event("redraw"));
  }

  /** Let go of whatever the draft no longer has. */
  prune() {
    const selected = this.selected && exists(this.doc, this.selected) ? this.selected : null;
    this.set({ selected, picked: this.picked.filter((id) => exists(this.doc, { kind: "vertex", id })) });
  }

  /** @param {Thing} thing */
  delete(thing) {
    const before = this.doc;
    this.apply((doc) => remove(doc, thing));
    this.set({ selected: null, message: afterRemoving(thing, before, this.doc) });
  }

  /** What a click will do now. */
  get hint() {
    const { selected, picked, tool } = this;
    if (this.message) return this.message;
    if (selected?.kind === "constraint")
      return `Click edges to paint them into ${selected.id}, or out of it. Click empty space to finish.`;
    if (selected?.kind === "edge" && this.regrouping)
      return `Click a vertex to add it to ${selected.id} or take it out. Click empty space to finish.`;
    if (selected?.kind === "edge")
      return "Type its name, or change its vertices. Click empty space to finish.";
    if (selected)
      return `Type its cost or name, or click empty space ${this.justAdded ? "for another vertex" : "to finish"}.`;
    if (tool === "vertex")
      return "Click empty space to add a vertex. Drag a vertex to move it. Click anything to change it.";
    if (tool === "edge")
      return picked.length
        ? `Click the vertex to join ${picked[0]} to.`
        : "Click two vertices, or drag from one to the other, to join them.";
    return picked.length
      ? `Picked ${listed(picked, 5)}. Click more, or click empty space to make the edge.`
      : "Click the vertices of the new edge, or draw a loop around them.";
  }
}
