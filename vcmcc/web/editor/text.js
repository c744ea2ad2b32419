// The same instance as text. An error keeps both the text and the last good drawing.

/** @import { Doc, ParseAnswer } from "../shared/types.js" */
import { messageOf, newestOnly, Problem } from "../shared/api.js";
import { button, fill, h, set } from "../shared/dom.js";
import { item } from "../shared/menu.js";
import { givenUp } from "../work/changes.js";
import { readTyped } from "../work/typed.js";
import { isMostlySelected, sourceOf } from "../work/version.js";
import { work } from "../work/work.js";

const EXAMPLE = "costs: a=3, b=7/2, c=1\ne1: a b\ne2: b c\nP1: 1 of e1 e2";
const HELP =
  "A line such as “a b c” is an edge; they are named e1, e2 and so on. A constraint is “P1: 2 of e1 e2 e3”, or “P1: 2 of all”. Set notation, tables and matrices work too.";
const COMING = "Its text is on the way. Type here to start another instance.";
/** Typing must rest this many milliseconds before the text is read. */
const PAUSE = 120;

/** @type {(lines: string[], line: number) => number} The line counts from 1. */
const startOf = (lines, line) => lines.slice(0, line - 1).reduce((sum, { length }) => sum + length + 1, 0);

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
  /** The names that edges have only by their lines, in the text that was last read. */
  #numbered = { source: "", names: /** @type {ParseAnswer["edgeNames"]} */ ([]) };
  /** Whether the visitor has been in this text. Until then it stays as it was kept. */
  #entered = false;
  #composing = false;
  #anew = false;
  #gesture = "text";
  /** Where the last keystroke left the caret. */
  #caret = -1;

  /**
   * @param {(answer: { automatic: boolean, warning: string }) => void} onRead
   * @param {() => void} onRewrite The typed text has been given up, and Python is to write it.
   * @param {AbortSignal} signal
   */
  constructor(onRead, onRewrite, signal) {
    this.onRewrite = onRewrite;
    this.onRead = onRead;
    this.ask = newestOnly(signal, (problem) => this.#report(problem));
    signal.addEventListener("abort", () => clearTimeout(this.#timer));
    set(this.#area, {
      onbeforeinput: (event) => this.#prepare(event),
      oninput: () => this.#typed(),
      onfocus: () => {
        this.#entered = true;
      },
      onblur: () => {
        work.endGesture();
        this.#nameEdges(true);
      },
    });
    for (const type of ["compositionstart", "compositionend"])
      this.#area.addEventListener(type, () => {
        this.#composing = type === "compositionstart";
      });
    document.addEventListener("selectionchange", () => this.#nameEdges(), { signal });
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
    const { id, instance } = work.now;
    const typed = sourceOf(work.now);
    const blank = !instance.vertices.length && !work.now.edited;
    const text = typed ?? (blank ? "" : this.#written.get(instance));
    if (text === undefined) {
      // Typing into another instance's text would mix the two. In an empty box it starts a new one.
      if (id !== this.#shown.id)
        Object.assign(this.#area, { value: "", placeholder: COMING, disabled: false });
      return;
    }
    this.#shown = { id, instance };
    this.#area.disabled = text === null;
    this.#area.placeholder = text === null ? "This instance is too long to edit as text here." : EXAMPLE;
    if (this.#area.value === (text ?? "")) return;
    this.#replace(text ?? "");
    this.#entered = document.activeElement === this.#area;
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
   * A new line, a paste, a turn to deleting, or typing in another place is a new step for Undo.
   * @param {InputEvent} event
   */
  #prepare({ inputType }) {
    const { selectionStart, selectionEnd } = this.#area;
    this.#anew = isMostlySelected(this.#area) || this.#shown.id !== work.now.id;
    this.#gesture = inputType.startsWith("delete") ? "delete" : "text";
    const onward = selectionStart === this.#caret && selectionEnd === this.#caret;
    const keystroke = /^(insertText|insertCompositionText|deleteContent)/.test(inputType);
    if (!onward || !keystroke) work.endGesture();
    this.#caret = keystroke || inputType === "insertLineBreak" ? 0 : -1;
  }

  #typed() {
    const [anew, base] = [this.#anew, this.#shown.instance];
    this.#anew = false;
    if (this.#caret >= 0) this.#caret = this.#area.selectionEnd;
    work.type(this.#area.value, { gesture: this.#gesture, anew, base });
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
    this.#report(null, answer.understood);
    this.#numbered = { source: sourceOf(work.now) ?? "", names: answer.edgeNames };
    this.#nameEdges();
  }

  /**
   * Write into the text the names by which its constraints know the edges, so that no other line can take one over.
   * That is no step of the history.
   * @param {boolean} [left] Whether the visitor has left the box. Until then the caret's line may be unfinished.
   */
  #nameEdges(left = document.activeElement !== this.#area) {
    const [area, { text }, { source, names }] = [this.#area, work.now, this.#numbered];
    if (names?.length === 0 || !this.#entered || this.#composing) return;
    if (text.state !== "read" || text.source !== source || area.value !== source) return;
    if (!names) {
      // The notation has no place for names, so the text is written anew.
      if (left) work.amend({ text: givenUp(text) });
      return void (left && this.onRewrite());
    }
    const lines = source.split("\n");
    const atCaret = left ? 0 : source.slice(0, area.selectionEnd).split("\n").length;
    const due = names.filter(([line]) => line !== atCaret);
    if (!due.length) return;
    const onward = this.#caret === area.selectionEnd;
    for (const [line, name] of due.toReversed()) {
      const start = startOf(lines, line) + lines[line - 1].search(/\S/);
      area.setRangeText(`${name}: `, start, start, "preserve");
    }
    if (onward) this.#caret = area.selectionEnd;
    this.#numbered = { source: area.value, names: names.filter(([line]) => line === atCaret) };
    work.amend({ text: { ...text, source: area.value } });
  }

  /**
   * @param {Error | null} error
   * @param {string} [understood] What was made of the text, and what was assumed.
   */
  #report(error, understood = "") {
    const choices = Object.entries(error instanceof Problem ? error.formats : {}).map(([format, words]) => {
      const [title, meaning] = words.split(/: (.*)/s);
      return item(`Read as ${title}`, meaning, () => this.#read(format), { class: "item offered" });
    });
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
    const start = startOf(lines, line);
    this.#area.focus();
    this.#area.setSelectionRange(start, start + (lines[line - 1]?.length ?? 0));
    this.#area.scrollTop = ((line - 3) * this.#area.scrollHeight) / lines.length;
  }
}
