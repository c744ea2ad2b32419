// The Build page. The draft lives in the browser, so no answer from the server can undo an edit.

/** @import { Mount } from "../shared/shapes.js" */
/** @import { Tool } from "./session.js" */
import { call, messageOf, newestOnly } from "../shared/api.js";
import { button, fill, h, isTyping, segmented, set } from "../shared/dom.js";
import { latinKey } from "../shared/keys.js";
import { item, menu } from "../shared/menu.js";
import { notify } from "../shared/notice.js";
import { arrive } from "../shell/arrival.js";
import { showLoader } from "../shell/loader.js";
import { shareButton } from "../shell/share.js";
import { toolbar } from "../shell/toolbar.js";
import { setName } from "../work/edits.js";
import { EMPTY, outline } from "../work/version.js";
import { work } from "../work/work.js";
import { Canvas } from "./canvas.js";
import { withComments } from "./comments.js";
import { Constraints } from "./constraints.js";
import { liveField } from "./fields.js";
import { join, listen } from "./gestures.js";
import { Inspector } from "./inspector.js";
import { randomMenu } from "./random.js";
import { Session } from "./session.js";
import { TextPanel } from "./text.js";

/** Edits must rest this many milliseconds before the server is asked about them. */
const PAUSE = 50;
let costsSeed = 0;
const SHAPES = [
  ["automatic", "Automatic", "Keeps every line clear of labels and vertices."],
  ["circle", "Circle", "All vertices on a ring."],
  ["sides", "Two sides", "Two rows, with every edge between them."],
  ["tree", "Tree", "Level by level, down from the centre."],
  ["planar", "Planar", "No lines cross."],
];

/** @param {Mount} mount */
export default async function build(mount) {
  const { root, signal, data, go } = mount;
  await arrive(mount);
  const session = new Session();
  const canvas = new Canvas(session);
  const inspector = new Inspector(session);
  const constraints = new Constraints(session);
  const text = new TextPanel(read, changed, signal);
  const name = liveField(session, "Title", (title) => {
    session.apply((doc) => setName(doc, title), { gesture: "title" });
    return null;
  });
  const hint = h("p", { class: "hint", role: "status", "data-testid": "hint" });
  const live = h("p", { class: "live", role: "status", "data-testid": "live" });
  const ask = newestOnly(signal, (problem) => fill(live, h("span", "", problem.message)));
  const askForCosts = newestOnly(signal, (problem) => session.set({ message: problem.message }));
  const [undo, redo] = [
    button("Undo", () => work.undo(), { title: "Ctrl+Z" }),
    button("Redo", () => work.redo(), { title: "Ctrl+Shift+Z or Ctrl+Y" }),
  ];
  const tools = segmented("Tool", { vertex: "Vertex", edge: "Edge", hyperedge: "Hyperedge" }, (tool) =>
    session.set({ tool: /** @type {Tool} */ (tool), selected: null, picked: [] }),
  );
  const tooLarge = h(
    "p",
    "too-large",
    "This instance is too large to draw. “Step through” gives its result, and Undo goes back.",
  );
  let [timer, workId, painted, reframe, revealed] = [0, "", "", true, false];

  canvas.element.append(inspector.inPlace, tooLarge);
  set(root, {
    class: "vc editor",
    // So that a click leaves the focus here. On Streamlit's frame, the next key would outline that.
    tabindex: -1,
    "data-testid": "editor",
    ondragover: (event) => hasFile(event) && event.preventDefault(),
    ondrop: dropped,
  });
  root.prepend(
    toolbar(
      mount,
      button("Open a file…", () => showLoader(mount)),
      randomMenu(root),
      button("Find nice costs", findCosts, { title: "Whole costs that keep the fractions small" }),
      shareButton(mount),
      button("Step through →", () => go("step_through"), { class: "primary" }),
    ),
    h(
      "div",
      "body",
      h(
        "div",
        "left",
        h(
          "div",
          "tools",
          tools.element,
          h("div", "actions", undo, redo, menu("Tidy layout", shapes), button("Clear", clear)),
        ),
        h("div", "guide", hint, inspector.buttons),
        canvas.element,
        live,
      ),
      h(
        "div",
        "right",
        h("label", "naming", "Title", set(name.element, { placeholder: "Untitled" })),
        constraints.element,
        text.element,
      ),
    ),
  );
  listen(canvas, session, () => inspector.focus());
  session.addEventListener("redraw", redraw);
  work.addEventListener("change", changed, { signal });
  document.addEventListener("keydown", pressed, { signal });
  const observer = new ResizeObserver(() => {
    canvas.refit();
    redraw();
  });
  observer.observe(canvas.element);
  signal.addEventListener("abort", () => observer.disconnect());
  tools.choose("vertex");
  changed();

  function redraw() {
    const { doc, selected } = session;
    const fits = Object.entries(data.drawingLimit).every(
      ([things, most]) => doc[/** @type {"edges"} */ (things)].length <= most,
    );
    const drawing = canvas.draw(fits ? doc : EMPTY);
    const chosen =
      selected &&
      selected.kind !== "constraint" &&
      drawing?.[selected.kind === "vertex" ? "vertices" : "edges"].find(({ id }) => id === selected.id);
    inspector.show(
      chosen ? canvas.onScreen(chosen) : null,
      selected?.kind === "edge" ? canvas.look.font : canvas.look.radius,
    );
    name.show(doc.name ?? "");
    tooLarge.hidden = fits;
    constraints.element.hidden = !fits;
    if (fits) constraints.show();
    if (selected?.kind === "constraint" && innerWidth <= 1000 && selected.id !== painted)
      canvas.element.scrollIntoView({ block: "center" });
    painted = selected?.id ?? "";
    hint.textContent = fits ? session.hint : "";
    undo.disabled = !work.state.past.length;
    redo.disabled = !work.state.future.length;
  }

  function changed() {
    if (workId !== work.now.id) {
      // An empty canvas is about to be drawn on, and must hold still.
      [workId, reframe, revealed] = [work.now.id, work.instance.vertices.length > 0, false];
      Object.assign(session, { selected: null, picked: [] });
      canvas.refit();
    } else if (work.state.left?.text.state === "faulty") {
      notify(root, "The text had an error. That stays in the menu, and the text follows the drawing again.", {
        actions: { Undo: () => work.undo() },
      });
    }
    text.show();
    session.prune();
    root.setAttribute("aria-busy", "true");
    clearTimeout(timer);
    timer = window.setTimeout(review, PAUSE);
  }

  async function review() {
    const { revision, now } = work;
    try {
      const answer = await ask("review", {
        instance: now.sample ? { ...now.instance, description: undefined } : now.instance,
      });
      if (revision !== work.revision) return;
      if (answer.instance) work.amend({ instance: answer.instance });
      if (answer.scene) canvas.adopt(answer.scene);
      if (reframe || answer.instance) canvas.refit();
      reframe = false;
      text.write(
        answer.text === null
          ? null
          : withComments("comments" in now.text ? now.text.comments : [], answer.text),
      );
      const reveal = () => {
        revealed = true;
        fill(cover, answer.cover);
      };
      // Someone may be about to work it by hand.
      const cover = h(
        "span",
        "",
        revealed ? answer.cover : button("Show the algorithm's cover", reveal, { class: "link" }),
      );
      set(fill(live, h("span", "of-draft", answer.line, " ", answer.cover && cover)), {
        "data-ready": String(answer.ready),
      });
      redraw();
    } catch (error) {
      fill(live, h("span", "problem", messageOf(error)));
    }
    root.removeAttribute("aria-busy");
  }

  /** @param {{ automatic: boolean, warning: string }} answer What came of the text. */
  function read({ automatic, warning }) {
    if (warning) notify(root, warning, { error: true });
    if (!automatic) return;
    canvas.refit();
    redraw();
  }

  /** @param {() => void} close */
  function shapes(close) {
    return SHAPES.map(([shape, title, note]) =>
      item(title, note, () => {
        close();
        tidy(shape);
      }),
    );
  }

  /** @param {string} shape */
  async function tidy(shape) {
    try {
      session.set({ message: "Tidying…" });
      /** @type {import("../shared/types.js").Doc["vertices"]} */
      const laidOut = (await call("tidy", { instance: session.doc, shape })).instance.vertices;
      const places = new Map(laidOut.map(({ id, x, y }) => [id, { x, y }]));
      reframe = true;
      canvas.refit();
      // Only the places are taken, so that an edit made meanwhile stays.
      session.apply(
        (doc) => ({ ...doc, vertices: doc.vertices.map((v) => ({ ...v, ...places.get(v.id) })) }),
        { keepText: true },
      );
    } catch (error) {
      session.set({ message: messageOf(error) });
    }
  }

  async function findCosts() {
    const { doc } = session;
    try {
      session.set({ message: "Looking for nice costs…" });
      const { instance, summary } = await askForCosts("costs", { instance: doc, seed: ++costsSeed });
      if (outline(doc) !== outline(session.doc))
        throw new Error("The instance has changed meanwhile. Ask again.");
      // Only the costs are taken, so that a vertex moved meanwhile stays.
      const costs = new Map(instance.vertices.map(({ id, cost }) => [id, cost]));
      const vertices = session.doc.vertices.map((v) => ({ ...v, cost: costs.get(v.id) ?? v.cost }));
      session.apply((now) => ({ ...now, vertices }));
      session.set({ message: summary });
    } catch (error) {
      session.set({ message: messageOf(error) });
    }
  }

  function clear() {
    work.open(EMPTY);
    tools.choose("vertex");
  }

  /** @param {DragEvent} event */
  function dropped(event) {
    if (!hasFile(event)) return;
    event.preventDefault();
    root.querySelector("dialog")?.close();
    showLoader(mount, event.dataTransfer?.files[0]);
  }

  /** @param {KeyboardEvent} event */
  function pressed(event) {
    const key = event.key.toLowerCase();
    const { target } = event;
    const ours = target instanceof HTMLElement && target.closest(".in-place, .constraint, .naming, .text");
    if (isTyping(event) && !ours) return;
    const field = isTyping(event) ? /** @type {HTMLInputElement} */ (target) : null;
    const letter = latinKey(event).toLowerCase();
    if ((event.ctrlKey || event.metaKey) && (letter === "z" || letter === "y")) {
      event.preventDefault();
      if (field instanceof HTMLInputElement) field.blur();
      if (letter === "y" || event.shiftKey) work.redo();
      else work.undo();
    } else if (field?.closest(".naming, .text")) return;
    else if (key === "escape") session.set({ selected: null, picked: [] });
    else if (key === "enter" && session.tool === "hyperedge" && session.picked.length) {
      event.preventDefault();
      join(session, session.picked);
    } else if (session.selected && key === "delete" && (!field || inspector.untouched(field))) {
      event.preventDefault();
      session.delete(session.selected);
    } else if (!field && /^(\S|backspace)$/.test(key) && !event.ctrlKey && !event.metaKey)
      inspector.focus(key);
  }
}

/** @param {DragEvent} event */
function hasFile(event) {
  return event.dataTransfer?.types.includes("Files") ?? false;
}
