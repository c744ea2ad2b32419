// The same instance as text. An error keeps both the text and the last good drawing.

/** @import { Doc } from "../shared/types.js" */
import { messageOf, newestOnly, Problem } from "../shared/api.js";
import { button, fill, h, set } from "../shared/dom.js";
import { readings } from "../shell/readings.js";
import { drift } from "../work/drift.js";
import { readTyped } from "../work/typed.js";
import { isMostlySelected } from "../work/version.js";
import { work } from "../work/work.js";

const EXAMPLE = "costs: a=3, b=7/2, c=1\ne1: a b\ne2: b c\nP1: 1 of e1 e2";
const HELP =
  "A line such as “a b c” is an edge; they are named e1, e2 and so on. A constraint is “P1: 2 of e1 e2 e3”, or “P1: 2 of all”. Set notation, tables and matrices work too.";
/** Typing must rest this many milliseconds before the text is read. */
const PAUSE = 120;

export class TextPanel {
  #area = h("textarea", {
    id: "vc-text",
    spellcheck: "false",
    autocapitalize: "off",
    placeholder: EXAMPLE,
    "aria-describedby": "vc-text-status",
  });
  #status = h("div", { id: "vc-text-status", role: "status", "data-testid": "text-status" });
  #timer = 0;
  /** @type {WeakMap<Doc, string | null>} The server's text for each instance; null if it is too long to edit. */
  #written = new WeakMap();
  /** The version that the box shows. It is behind the drawing until the server has written that. */
  #shown = { id: "", instance: work.instance };
  /** The last instance in which each constraint had the edges that it was given. */
  #meant = work.instance;
  #anew = false;
  /** Where the last keystroke left the caret. */
  #caret = -1;

  /**
   * @param {(answer: { automatic: boolean, apart: boolean, warning: string }) => void} onRead
   * @param {AbortSignal} signal
   */
  constructor(onRead, signal) {
    this.onRead = onRead;
    this.ask = newestOnly(signal, (problem) => this.#report(problem));
    signal.addEventListener("abort", () => clearTimeout(this.#timer));
    set(this.#area, {
      onbeforeinput: (event) => this.#prepare(event),
      oninput: () => this.#typed(),
      onblur: () => work.endGesture(),
    });
    this.element = h(
      "section",
      "text",
      h("h2", "", h("label", { for: "vc-text" }, "The same as text")),
      this.#area,
      this.#status,
    );
    this.#report(null);
  }

  /** @param {string | null} written The server's text for the draft, or null if it is too long to edit. */
  write(written) {
    this.#written.set(work.instance, written);
    this.show();
  }

  /** Follow the draft, as far as that can be done without the server. */
  show() {
    const { id, instance, text: typed, typed: byTyping, unread } = work.now;
    const blank = !instance.vertices.length && !work.now.edited;
    const text = typed ?? (blank ? "" : this.#written.get(instance));
    if (!byTyping && !unread) this.#meant = instance;
    // Typing into another instance's text would mix the two.
    this.#area.readOnly = text === undefined && id !== this.#shown.id;
    if (text === undefined) return;
    this.#shown = { id, instance };
    this.#area.disabled = text === null;
    this.#area.placeholder = text === null ? "This instance is too long to edit as text here." : EXAMPLE;
    if (this.#area.value === (text ?? "")) return;
    this.#replace(text ?? "");
    this.#meant = instance;
    this.#report(null);
    // What there is to say about a text that comes back is not kept with it.
    if (typed !== null) this.#readSoon();
  }

  /** @param {string} text The caret goes to the end of what differs. */
  #replace(text) {
    const { value, scrollTop } = this.#area;
    let tail = 0;
    while (tail < Math.min(text.length, value.length) && text.at(-1 - tail) === value.at(-1 - tail)) tail++;
    this.#area.value = text;
    if (document.activeElement === this.#area)
      this.#area.setSelectionRange(text.length - tail, text.length - tail);
    this.#area.scrollTop = scrollTop;
  }

  /**
   * A new line, a paste, or typing in another place is a new step for Undo.
   * @param {InputEvent} event
   */
  #prepare({ inputType }) {
    const { selectionStart, selectionEnd } = this.#area;
    this.#anew = isMostlySelected(this.#area);
    const onward = selectionStart === this.#caret && selectionEnd === this.#caret;
    const keystroke = /^(insertText|insertCompositionText|deleteContent)/.test(inputType);
    if (!onward || !keystroke) work.endGesture();
    this.#caret = keystroke || inputType === "insertLineBreak" ? 0 : -1;
  }

  #typed() {
    const [anew, base] = [this.#anew, this.#shown.instance];
    this.#anew = false;
    if (this.#caret >= 0) this.#caret = this.#area.selectionEnd;
    work.type(this.#area.value, { gesture: "text", anew, base });
    this.#shown = work.now;
    this.#readSoon();
  }

  #readSoon() {
    clearTimeout(this.#timer);
    this.#timer = window.setTimeout(() => this.#read(), PAUSE);
  }

  /** @param {string} [format] */
  async #read(format) {
    const answer = await readTyped(work, this.ask, format);
    if (!answer) return;
    if (answer instanceof Error) return this.#report(answer);
    this.onRead(answer);
    const moved = work.now.text === null ? null : drift(this.#meant, work.instance);
    if (!moved) {
      this.#meant = work.instance;
      return this.#report(null, answer.understood);
    }
    const mend = button("Keep the edges as they were", () => work.edit(moved.mended), { class: "link" });
    this.#report(null);
    fill(this.#status, moved.message, " ", mend).className = "warning";
  }

  /**
   * @param {Error | null} error
   * @param {string} [understood] What was made of the text, and what was assumed.
   */
  #report(error, understood = "") {
    const choices = readings(error, (format) => this.#read(format));
    const line = error instanceof Problem ? error.line : null;
    set(this.#area, { "aria-invalid": error ? "true" : null });
    this.#status.className = error ? "problem" : understood ? "" : "muted";
    if (!error) return void fill(this.#status, understood || HELP);
    fill(
      this.#status,
      messageOf(error),
      " ",
      choices.length
        ? choices
        : line !== null && button("Show the line", () => this.#select(line), { class: "link" }),
    );
  }

  /** @param {number} line From 1. */
  #select(line) {
    const lines = this.#area.value.split("\n");
    const start = lines.slice(0, line - 1).reduce((sum, { length }) => sum + length + 1, 0);
    this.#area.focus();
    this.#area.setSelectionRange(start, start + (lines[line - 1]?.length ?? 0));
    this.#area.scrollTop = ((line - 3) * this.#area.scrollHeight) / lines.length;
  }
}
