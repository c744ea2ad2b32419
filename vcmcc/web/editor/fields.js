// Text fields that change the draft as they are typed in.

/** @import { Thing } from "../work/edits.js" */
/** @import { Session } from "./session.js" */
import { h, set } from "../shared/dom.js";
import { nameProblem, rename } from "../work/edits.js";
import { work } from "../work/work.js";

/**
 * @param {Session} session
 * @param {string} label
 * @param {(text: string) => string | null} take Applies the text, or says why it cannot be.
 * @param {number} [longest]
 */
export function liveField(session, label, take, longest = 200) {
  const field = h("input", {
    "aria-label": label,
    autocomplete: "off",
    autocapitalize: "off",
    spellcheck: "false",
    maxlength: longest,
  });
  let [accepted, original] = ["", ""];
  set(field, {
    onfocus: () => {
      original = field.value;
      field.select();
    },
    oninput: () => {
      const problem = take(field.value.trim());
      set(field, { "aria-invalid": problem ? "true" : null });
      if (!problem) return session.set({});
      // Otherwise “2,5” would leave the 2 behind.
      take(original);
      session.set({ message: problem });
    },
    onkeydown: (event) => event.key === "Enter" && field.blur(),
    onblur: () => {
      work.endGesture();
      set(field, { "aria-invalid": null }).value = accepted;
    },
  });
  return {
    element: field,
    /**
     * Show the draft's value. While the field is being typed in, that waits until it is left.
     * @param {string} text
     */
    show(text) {
      accepted = text;
      if (document.activeElement !== field) set(field, { "aria-invalid": null }).value = text;
    },
  };
}

/**
 * @param {Session} session
 * @param {() => Thing | null} current
 */
export function nameField(session, current) {
  return liveField(session, "Name", (id) => {
    const thing = current();
    const problem = thing && nameProblem(session.doc, thing, id);
    if (!thing || problem || id === thing.id) return problem;
    if (session.selected?.kind === thing.kind && session.selected.id === thing.id)
      session.selected = { ...thing, id };
    session.apply((doc) => rename(doc, thing, id), { gesture: "name" });
    return null;
  });
}
