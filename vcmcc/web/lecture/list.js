// The list of a lecture's stops. In the visitor's own lecture, the open stop can be reworded, moved and deleted.

/** @import { Mount } from "../shared/shapes.js" */
/** @import { LectureStop } from "../shared/types.js" */
/** @import { Show } from "./show.js" */
import { messageOf } from "../shared/api.js";
import { button, fill, h } from "../shared/dom.js";
import { listenForKeys } from "../shared/keys.js";
import { item } from "../shared/menu.js";
import { dismiss, notify } from "../shared/notice.js";
import { ignoringRepeats } from "../shared/repeats.js";
import { addStop, changeLecture } from "../work/lectures.js";
import { whereabouts } from "./stops.js";

/** @param {(stops: LectureStop[]) => LectureStop[]} change */
const changeStops = (change) => changeLecture(({ stops }) => ({ stops: change(stops) }));

export class StopList {
  element = h("ol", { class: "stops", "aria-label": "Stops" });
  /** @type {[stop: LectureStop, place: number][]} */
  #deleted = [];

  /**
   * @param {Mount} mount
   * @param {Show} show
   * @param {AbortSignal} signal
   */
  constructor({ root, data }, show, signal) {
    this.root = root;
    this.most = data.lectureLimits;
    this.show = show;
    // With nothing to bring back, the key must still not reach a field that was left long ago.
    listenForKeys(() => ({ "Ctrl+z": () => this.#restore() }), signal);
  }

  #restore() {
    const gone = this.#deleted.pop();
    dismiss(this.root);
    if (gone) this.#insert(...gone);
  }

  /** @param {boolean} editable */
  draw(editable) {
    const { show, element } = this;
    const pressed = element.querySelector("button:focus-visible");
    const rows = show.stops.map((stop, index) => {
      const isOpen = index === show.index;
      if (isOpen && editable) return h("li", { "aria-current": "step" }, this.#fields(stop, index));
      const note = [whereabouts(stop), stop.remark].filter(Boolean).join(" · ");
      const opener = item(`${stop.title || "Untitled"}`, note, () => show.open(index), { title: note });
      return h("li", { "aria-current": isOpen ? "step" : null }, opener);
    });
    fill(element, rows);
    const row = rows[show.index];
    if (row)
      element.scrollTop = Math.min(
        Math.max(element.scrollTop, row.offsetTop + row.offsetHeight - element.clientHeight),
        row.offsetTop,
      );
    // The keyboard's focus stays with the open stop.
    const buttons = [...(row?.querySelectorAll("button") ?? [])];
    if (pressed) (buttons.find(({ ariaLabel }) => ariaLabel === pressed.ariaLabel) ?? buttons[0])?.focus();
  }

  addTitleSlide() {
    const place = this.show.stops.length ? this.show.index + 1 : 0;
    if (this.#insert({ title: "A new title" }, place)) this.element.querySelector("input")?.select();
  }

  /** @type {(stop: LectureStop, place: number) => boolean} */
  #insert(stop, place) {
    try {
      this.show.open(addStop(stop, this.most, place));
      return true;
    } catch (error) {
      notify(this.root, messageOf(error), { error: true });
      return false;
    }
  }

  /** @type {(stop: LectureStop, index: number) => HTMLElement[]} */
  #fields(stop, index) {
    const { show } = this;
    /** @type {(tag: "input" | "textarea", key: "title" | "remark", label: string) => HTMLElement} */
    const field = (tag, key, label) => {
      /** @param {{ target: HTMLInputElement }} event */
      const write = ({ target }) => {
        changeStops((stops) => stops.with(index, { ...stops[index], [key]: target.value }));
        if (target.value.length >= this.most[key])
          notify(this.root, `A ${key} ends at ${this.most[key]} characters.`);
      };
      const box = h(tag, {
        "aria-label": label,
        placeholder: label,
        maxlength: this.most[key],
        oninput: write,
      });
      return Object.assign(box, { value: stop[key] ?? "" });
    };
    /** @type {(label: string, arrow: string, to: number) => HTMLElement} */
    const mover = (label, arrow, to) => {
      function move() {
        if (!show.stops[to]) return;
        changeStops((stops) => stops.with(index, stops[to]).with(to, stops[index]));
        show.open(to);
      }
      return button(arrow, move, { "aria-label": label, title: label, "aria-disabled": !show.stops[to] });
    };
    const remove = () => {
      this.#deleted.push([show.stops[index], index]);
      changeStops((stops) => stops.toSpliced(index, 1));
      show.open(index);
      notify(this.root, `Deleted stop ${index + 1}.`, { actions: { Undo: () => this.#restore() } });
    };
    const deleter = ignoringRepeats(button("Delete", remove, { "aria-label": `Delete stop ${index + 1}` }));
    const tools = h(
      "div",
      "button-row",
      mover("Move up", "↑", index - 1),
      mover("Move down", "↓", index + 1),
      deleter,
    );
    return [field("input", "title", "Title"), field("textarea", "remark", "Remark"), tools];
  }
}
