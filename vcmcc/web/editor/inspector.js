// The selected vertex's or edge's name and cost, typed in place, and the buttons beside the hint.

/** @import { Point } from "../shared/shapes.js" */
/** @import { Session } from "./session.js" */
import { button, h, set } from "../shared/dom.js";
import { changeVertex, isCost } from "../work/edits.js";
import { liveField, nameField } from "./fields.js";
import { join } from "./gestures.js";

export class Inspector {
  /** @param {Session} session */
  constructor(session) {
    this.session = session;
    /** @type {(cost: string, gesture?: string) => void} */
    const setCost = (cost, gesture) => {
      const id = session.selected?.id ?? "";
      session.apply((doc) => changeVertex(doc, id, { cost }), { gesture });
    };
    this.name = nameField(session, () => session.selected);
    this.cost = liveField(
      session,
      "Cost",
      (text) => {
        if (!isCost(text)) return "A cost is a number from 0 up, such as 3, 2.5 or 7/2.";
        setCost(text, "cost");
        return null;
      },
      24,
    );
    this.cost.element.addEventListener("keydown", ({ key, ctrlKey, metaKey }) => {
      if (key.length === 1 && !ctrlKey && !metaKey && this.untouched(this.cost.element)) this.focus(key);
    });
    this.costLabel = h("label", "", "cost", this.cost.element);
    this.inPlace = h("div", "in-place", this.name.element, this.costLabel);
    const digits = [..."123456789"].map((digit) =>
      button(digit, () => setCost(digit), { "aria-label": `Cost ${digit}` }),
    );
    this.digits = h("div", "digits", "Cost", digits);
    this.finish = button("Make the edge", () => join(session, session.picked), { class: "primary" });
    this.remove = button("Delete", () => session.selected && session.delete(session.selected));
    this.regroup = button("Change its vertices", () => session.set({ regrouping: !session.regrouping }));
    this.buttons = h("div", "context", this.digits, this.regroup, this.finish, this.remove);
  }

  /**
   * @param {Point | null} at Where the selection is on the canvas.
   * @param {number} radius
   */
  show(at, radius) {
    const { selected, picked, tool, doc } = this.session;
    const vertex = selected?.kind === "vertex" ? doc.vertices.find(({ id }) => id === selected.id) : null;
    this.inPlace.hidden = this.remove.hidden = !at;
    this.digits.hidden = this.costLabel.hidden = !vertex;
    set(this.regroup, { hidden: selected?.kind !== "edge", "aria-pressed": this.session.regrouping });
    this.finish.hidden = tool !== "hyperedge" || !picked.length;
    const frame = this.inPlace.parentElement;
    if (!at || !selected || !frame) return;
    this.name.show(selected.id);
    this.cost.show(String(vertex?.cost ?? 1));
    const { offsetWidth: width, offsetHeight: height } = this.inPlace;
    const below = at.y + radius + 6;
    this.inPlace.style.left = `${Math.min(Math.max(at.x - width / 2, 2), frame.clientWidth - width - 2)}px`;
    this.inPlace.style.top = `${below + height < frame.clientHeight ? below : at.y - radius - 6 - height}px`;
  }

  /**
   * Whether a field is just as the click left it. Delete then means the vertex or the edge, not the text.
   * @param {HTMLInputElement} field
   */
  untouched(field) {
    return (
      field === this.#first &&
      field.value !== "" &&
      field.selectionStart === 0 &&
      field.selectionEnd === field.value.length
    );
  }

  /** The field that a click leads to. */
  get #first() {
    return (this.session.selected?.kind === "vertex" ? this.cost : this.name).element;
  }

  /**
   * So that a cost or a name can be typed straight away.
   * @param {string} [key] The one that is about to be typed.
   */
  focus(key = "") {
    if (this.inPlace.hidden) return;
    (/^\p{L}$/u.test(key) ? this.name.element : this.#first).focus({ preventScroll: true });
  }
}
