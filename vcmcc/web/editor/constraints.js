// The list of constraints: name, k, painting, and the presets.

/** @import { Session } from "./session.js" */
import { button, h, set } from "../shared/dom.js";
import { item, menu } from "../shared/menu.js";
import { ignoringRepeats } from "../shared/repeats.js";
import { colour, count } from "../shared/words.js";
import { addConstraint, anyEdges, freeName, onePerEdge, setDemand } from "../work/edits.js";
import { liveField, nameField } from "./fields.js";

export class Constraints {
  /** @type {ReturnType<typeof row>[]} */
  #rows = [];
  #list = h("div", { class: "list", role: "group", "aria-label": "Constraints" });

  /** @param {Session} session */
  constructor(session) {
    this.session = session;
    const add = () => {
      session.apply((doc) => {
        const id = freeName(doc, "constraint");
        Object.assign(session, { selected: { kind: "constraint", id }, picked: [] });
        return addConstraint(doc, id);
      });
      this.#list.scrollTop = this.#list.scrollHeight;
    };
    const actions = h(
      "div",
      "actions",
      button("Add constraint", add),
      menu("Presets", (close) => presets(session, close)),
    );
    this.element = h(
      "section",
      "quotas",
      h("div", "heading", h("h2", "", "Constraints"), actions),
      this.#list,
    );
  }

  /** Rows are kept and updated, so that the one being typed in keeps the focus. */
  show() {
    const { length } = this.session.doc.constraints;
    for (const gone of this.#rows.splice(length)) gone.element.remove();
    while (this.#rows.length < length) {
      const added = row(this.session, this.#rows.length);
      this.#rows.push(added);
      this.#list.append(added.element);
    }
    for (const each of this.#rows) each.show();
  }
}

/**
 * @param {Session} session
 * @param {number} index
 */
function row(session, index) {
  const constraint = () => session.doc.constraints[index];
  const thing = () => /** @type {const} */ ({ kind: "constraint", id: constraint().id });
  const painting = () => session.selected?.kind === "constraint" && session.selected.id === constraint().id;
  /** @type {(k: number, gesture?: string) => void} */
  const demand = (k, gesture) => session.apply((doc) => setDemand(doc, thing().id, k), { gesture });
  const name = nameField(session, thing);
  const k = liveField(
    session,
    "k, the number of edges to cover",
    (text) => {
      if (!/^\d+$/.test(text)) return "k is a whole number from 0 up.";
      demand(Number(text), "k");
      return null;
    },
    6,
  );
  const size = h("span", "size");
  const paint = button("Paint", () => session.set({ selected: painting() ? null : thing(), picked: [] }));
  const element = h(
    "div",
    { class: "constraint", role: "group" },
    name.element,
    "needs",
    h(
      "span",
      "stepper",
      button("−", () => constraint().k > 0 && demand(constraint().k - 1), { "aria-label": "Lower k" }),
      k.element,
      button("+", () => demand(constraint().k + 1), { "aria-label": "Raise k" }),
    ),
    size,
    paint,
    ignoringRepeats(
      button("×", () => session.delete(thing()), { class: "quiet", "aria-label": "Delete constraint" }),
    ),
  );
  function show() {
    const { id, edges, k: wanted } = constraint();
    const style = `--colour:${colour(index, session.doc.constraints, painting() ? index : -1)}`;
    set(element, { "aria-label": `Constraint ${id}`, style });
    set(paint, { "aria-pressed": painting() });
    name.show(id);
    k.show(String(wanted));
    const short = wanted > edges.length;
    size.textContent = `of ${short && edges.length ? "only " : ""}${count(edges.length, "edge")}`;
    size.classList.toggle("wrong", short);
  }
  return { element, show };
}

/**
 * @param {Session} session
 * @param {() => void} close
 */
function presets(session, close) {
  const { length } = session.doc.edges;
  if (!length) return [h("p", "", "Draw some edges first.")];
  /** @param {Parameters<Session["apply"]>[0]} change */
  const choose = (change) => () => {
    close();
    session.apply(change);
  };
  return [
    item(
      "All edges",
      "One constraint over every edge: plain vertex cover.",
      choose((doc) => anyEdges(doc, length)),
    ),
    item("One per edge", "Each edge has its own constraint: greedy set cover.", choose(onePerEdge)),
    item(
      "Any k edges",
      "Partial cover. It starts at half; set k in the list.",
      choose((doc) => anyEdges(doc, Math.ceil(length / 2))),
    ),
    session.doc.constraints.length > 0 &&
      h("p", "muted", "A preset replaces the constraints. Undo brings them back."),
  ];
}
