// The dialog for opening a file, uploaded or pasted. A guessed reading is shown first. A failed one changes nothing.

/** @import { Mount } from "../shared/shapes.js" */
/** @import { Doc, LoadRequest, Reading } from "../shared/types.js" */
/** @import { Origin } from "../work/origins.js" */
import { call, messageOf } from "../shared/api.js";
import { button, fill, h, select, set } from "../shared/dom.js";
import { item } from "../shared/menu.js";
import { notify } from "../shared/notice.js";
import { count } from "../shared/words.js";
import { replaceLecture } from "../work/lectures.js";
import { hasOrigin, keepOrigin, originOf } from "../work/origins.js";
import { keepPasted } from "../work/paste.js";
import { addressInLink, linkTo, parseAddress } from "../work/places.js";
import { work } from "../work/work.js";
import { openAddress, openWithUndo } from "./arrival.js";
import { ReadingView } from "./reading.js";

/**
 * @param {Mount} mount
 * @param {File} [dropped] A file to read straight away.
 */
export function showLoader(mount, dropped) {
  const loader = new Loader(mount);
  if (dropped) loader.take(dropped);
}

/**
 * The menu's way back to the reading of the open instance, while that is as it was read.
 * @param {Mount} mount
 * @param {() => void} close
 */
export function readingItem(mount, close) {
  if (!hasOrigin(work.instance)) return null;
  return item("How it was read…", "See the open instance beside its file, and correct it.", () => {
    close();
    showReading(mount);
  });
}

/** @param {Mount} mount */
async function showReading(mount) {
  const origin = await originOf(work.instance);
  if (origin) new Loader(mount).reopen(origin);
  else notify(mount.root, "This browser no longer holds that file. Open it again.", { error: true });
}

class Loader {
  #file = h("input", { type: "file", onchange: () => this.#chosen() });
  #area = h("textarea", {
    rows: 7,
    spellcheck: "false",
    placeholder: "V = {a, b, c, d}\nE = {ab, bc, cd}\nw(a) = 3",
  });
  #pasted = keepPasted(this.#area);
  #title = h("h2");
  #problem = h("div", { class: "problem", role: "alert" });
  #intake = h(
    "div",
    "intake",
    h("label", "", "Choose a file", this.#file),
    h("label", "", "Or paste its text, or a link", this.#area),
    this.#problem,
  );
  #view = new ReadingView((changes) => this.#change(changes));
  #constraints = select(
    { "": "Cover all edges", each: "One constraint per edge" },
    { onchange: () => this.#change({ constraints: this.#constraints.value }) },
  );
  #back = button("Edit the text", () => this.#begin());
  #open = button("Open", () => this.#accept(), { class: "primary" });
  /** @type {Origin} */
  #origin = { content: new Blob(), request: {} };
  /** The request with which the open instance was read, if this is its reading. */
  #reopened = "";
  #asking = new AbortController();
  /** @type {Promise<Reading | null>} */
  #latest = Promise.resolve(null);

  /** @param {Mount} mount */
  constructor(mount) {
    this.mount = mount;
    this.format = select(
      { "": "Detect from the content", ...mount.data.formats.titles },
      { onchange: () => this.#change({ ...ReadingView.NO_CHOICES, format: this.format.value }) },
    );
    /** @type {HTMLDialogElement} */
    this.dialog = h(
      "dialog",
      {
        class: "loader",
        "aria-label": "Open a file",
        onclose: () => this.#leave(),
        onkeydown: (event) => this.#pressed(event),
      },
      this.#title,
      this.#intake,
      h(
        "footer",
        "",
        h("label", "", "Format", this.format),
        h("label", "", "If it has no constraints", this.#constraints),
        h(
          "div",
          "actions",
          this.#back,
          button("Cancel", () => this.dialog.close()),
          this.#open,
        ),
      ),
    );
    mount.root.append(this.dialog);
    this.dialog.showModal();
    this.#begin();
  }

  get #isShown() {
    return this.#view.element.isConnected;
  }

  /** @param {Blob} blob A file, or pasted text. */
  async take(blob) {
    const filename = blob instanceof File ? blob.name : "";
    fill(this.#problem, h("span", "muted", "Reading…"));
    // One byte past the limit is enough for the server to refuse it by name. A copy outlasts changes to the file.
    const part = blob.slice(0, this.mount.data.formats.mostBytes + 1);
    const bytes = await part.arrayBuffer().catch(() => null);
    if (!bytes) return void fill(this.#problem, `${filename} cannot be opened.`);
    const head = new TextDecoder().decode(bytes.slice(0, this.mount.data.lectureLimits.bytes));
    if (/\.lecture\.json$/i.test(filename) || /"format"\s*:\s*"vcmcc-lecture"/.test(head))
      return this.#takeLecture(new Blob([bytes]));
    const request = { filename, format: this.format.value, constraints: this.#constraints.value };
    [this.#origin, this.#reopened] = [{ content: new Blob([bytes]), request }, ""];
    this.#read(false);
  }

  /** @param {Blob} content */
  async #takeLecture(content) {
    const lecture = await call("lecture", {}, { content }).catch((error) => this.#failed(error));
    if (!lecture || !this.dialog.open) return;
    this.dialog.close();
    const show = () => location.assign(linkTo("lecture=own", "learn"));
    const { words, undo } = replaceLecture(lecture);
    // Leaving the page would lose the way back.
    if (undo) notify(this.mount.root, words, { actions: { Show: show, Undo: undo } });
    else show();
  }

  /** @param {Origin} origin */
  reopen(origin) {
    [this.#origin, this.#reopened] = [origin, JSON.stringify(origin.request)];
    this.#show();
    this.#change({});
  }

  #begin() {
    this.#asking.abort();
    const wasShown = this.#isShown;
    this.#view.element.replaceWith(this.#intake);
    [this.#title.textContent, this.#back.hidden, this.#open.disabled] = ["Open a file", true, false];
    fill(this.#problem);
    if (!wasShown) return;
    this.format.value = "";
    this.#area.focus();
  }

  #show() {
    if (this.#isShown) return;
    this.#intake.replaceWith(this.#view.element);
    this.#title.textContent = this.#origin.request.filename || "Pasted text";
    this.#back.hidden = Boolean(this.#reopened || this.#origin.request.filename);
    this.#view.reset();
  }

  #leave() {
    this.#asking.abort();
    this.dialog.remove();
  }

  #chosen() {
    if (this.#file.files?.[0]) this.take(this.#file.files[0]);
    // So that choosing the same file again, once mended, counts as a change.
    this.#file.value = "";
  }

  /** @param {KeyboardEvent} event Enter accepts a reading, unless it presses a button. */
  #pressed(event) {
    const presses =
      event.target instanceof Element && event.target.matches("button:not([aria-pressed=true])");
    if (event.key !== "Enter" || !this.#isShown || (presses && !event.repeat)) return;
    event.preventDefault();
    if (!event.repeat) this.#accept();
  }

  /** @param {LoadRequest} changes */
  #change(changes) {
    if (!this.#isShown) return;
    const request = { ...this.#origin.request, ...changes };
    this.#origin = { ...this.#origin, request };
    [this.format.value, this.#constraints.value] = [request.format ?? "", request.constraints ?? ""];
    this.#view.choose(request);
    this.#read(true);
  }

  /** @param {boolean} shown */
  #read(shown) {
    this.#asking.abort();
    this.#asking = new AbortController();
    const [{ signal }, { content, request }] = [this.#asking, this.#origin];
    set(this.#view.element, { "aria-busy": "true" });
    this.#open.disabled = false;
    // Hanging up ends the server's worker, which costs more than letting it finish a small file.
    const options = { content, signal: content.size > 100_000 ? signal : undefined };
    const asked = call("read", { ...request, shown: shown ? "yes" : "" }, options);
    this.#latest = asked.then(
      (reading) => (signal.aborted ? null : this.#answered(reading)),
      (error) => (signal.aborted ? null : this.#failed(error)),
    );
  }

  /** @param {Reading} reading */
  #answered(reading) {
    if (reading.sure && reading.instance) {
      this.#finish(reading.instance);
      return null;
    }
    this.#show();
    this.#view.show(reading, this.#origin.request);
    this.#open.disabled = Boolean(reading.fault);
    return reading.fault ? null : reading;
  }

  /** @param {unknown} error */
  #failed(error) {
    if (this.#isShown) this.#view.fail(messageOf(error));
    else fill(this.#problem, messageOf(error));
    return null;
  }

  async #accept() {
    if (!this.#isShown) {
      const address = addressInLink(this.#area.value);
      if (address) this.#follow(address);
      else if (this.#area.value.trim()) this.take(new Blob([this.#area.value]));
      else fill(this.#problem, "Choose a file or paste some text first.");
      return;
    }
    const { content, request } = this.#origin;
    if (JSON.stringify(request) === this.#reopened) return this.dialog.close();
    const [{ signal }, reading] = [this.#asking, await this.#latest];
    // After a lost connection, this is the way to try again.
    if (!reading) return void (signal.aborted || this.#read(true));
    try {
      set(this.#view.element, { "aria-busy": "true" });
      const whole = { ...request, sheet: reading.sheet };
      const instance = reading.instance ?? (await call("load", whole, { content, signal })).instance;
      if (!signal.aborted) this.#finish(instance);
    } catch (error) {
      if (!signal.aborted) this.#failed(error);
    }
  }

  /** @param {string} query Of a link that may have been made in another copy of vcmcc. */
  async #follow(query) {
    const address = parseAddress(query);
    const page =
      { stepper: "", proof: "proof", build: "build", compare: "compare" }[address.section] ?? "learn";
    try {
      if (page) location.assign(linkTo(query, page));
      else await openAddress(this.mount, address);
      this.dialog.close();
    } catch (error) {
      this.#failed(error);
    }
  }

  /** @param {Doc} instance */
  async #finish(instance) {
    const { mount } = this;
    const { root } = mount;
    this.#asking.abort();
    // A reload may follow at once, so the file is kept first; but slow storage must not hold up the opening.
    await Promise.race([keepOrigin(instance, this.#origin), new Promise((late) => setTimeout(late, 500))]);
    if (!this.dialog.open) return;
    this.dialog.close();
    const wasPasted = !this.#origin.request.filename && !this.#reopened;
    openWithUndo(root, instance, { pasted: wasPasted ? this.#pasted() : undefined });
    const sizes = [
      count(instance.vertices.length, "vertex", "vertices"),
      count(instance.edges.length, "edge"),
    ];
    notify(root, `Read ${sizes.join(" and ")}.`, {
      actions: { Details: () => showReading(mount), Undo: () => work.undo() },
    });
  }
}
