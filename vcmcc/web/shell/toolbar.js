// The row above every page: which instance is open, its sizes, and the page's own buttons.

/** @import { Child } from "../shared/dom.js" */
/** @import { Mount } from "../shared/shapes.js" */
import { button, h } from "../shared/dom.js";
import { host } from "../shared/host.js";
import { item, menu } from "../shared/menu.js";
import { notify } from "../shared/notice.js";
import { ignoringRepeats } from "../shared/repeats.js";
import { sizes } from "../shared/words.js";
import { ageOf, keepListed, keyOf, loadSaved, savedEntries } from "../work/saved.js";
import { isUnfinished } from "../work/version.js";
import { work } from "../work/work.js";
import { givenInstances, openWithUndo } from "./arrival.js";
import { example } from "./example.js";
import { readingItem, showLoader } from "./loader.js";

const UNTITLED = "Untitled";
/** In milliseconds. */
const DOUBLE_CLICK = 500;

/**
 * @param {Mount} mount
 * @param {Child[]} buttons
 */
export function toolbar(mount, ...buttons) {
  const title = h("span");
  const facts = h("span", { class: "facts", "data-testid": "facts" });
  const picker = menu(title, (close) => choices(mount, close), {
    class: "opener picker",
    "data-testid": "picker",
  });

  function show() {
    const { name, vertices, edges, constraints } = example.instance ?? work.instance;
    const f = edges.reduce((most, edge) => Math.max(most, edge.vertices.length), 0);
    title.textContent = name || UNTITLED;
    facts.textContent = sizes({
      vertices: vertices.length,
      edges: edges.length,
      f,
      r: constraints.filter((c) => c.k).length,
    });
  }
  for (const source of [work, example]) source.addEventListener("change", show, { signal: mount.signal });
  show();
  return h("div", "toolbar", picker, facts, buttons.length > 0 && h("div", "actions", buttons));
}

/**
 * @param {Mount} mount
 * @param {() => void} close
 */
function choices(mount, close) {
  const { root, data, go } = mount;
  const samples = givenInstances(data);
  /** @type {(title: string, note: string, current: boolean, choose: () => unknown) => HTMLElement} */
  const entry = (title, note, current, choose) => {
    const chosen = () => {
      close();
      choose();
    };
    return item(title, note, chosen, { "aria-current": current ? "true" : null });
  };
  keepListed(work.now);
  const own = savedEntries().map((kept) => {
    const current = kept.key === keyOf(work.now);
    async function reopen() {
      const saved = current ? work.now : await loadSaved(kept);
      if (!saved)
        return notify(root, "This browser no longer holds that instance. Open its file again.", {
          error: true,
        });
      if (!current) openWithUndo(root, saved.instance, { saved });
      if (isUnfinished(saved) && data.view !== "editor/view") go("build");
    }
    async function remove() {
      const list = row.parentElement;
      row.remove();
      // Not at once, or the second click of a double click would fall on the page beneath.
      setTimeout(() => list?.isConnected && close(), DOUBLE_CLICK);
      notify(root, `Deleted ${kept.title}.`, { actions: { Undo: await work.delete(kept, samples) } });
    }
    const row = h(
      "div",
      "kept",
      entry(kept.title, `${kept.summary}, ${ageOf(kept)}`, current, reopen),
      button("×", remove, { class: "quiet", "aria-label": `Delete ${kept.title}`, title: "Delete" }),
    );
    return ignoringRepeats(row);
  });
  const open = () => {
    close();
    showLoader(mount);
  };
  return [
    h(
      "div",
      "catalogue",
      h("h2", "", data.files?.length ? "This course's instances, and the samples" : "Samples"),
      Object.entries(samples).map(([sample, instance]) =>
        entry(
          instance.name || UNTITLED,
          work.place.predict ? "" : (instance.description ?? ""),
          sample === work.now.sample,
          () => openWithUndo(root, instance, { sample }),
        ),
      ),
      host.python && [
        h("h2", "", "Your own"),
        item(
          "Open a file…",
          "Upload or paste: set notation, a table, a matrix, Python, a graph tool's file or a link.",
          open,
        ),
        readingItem(mount, close),
        ...own,
      ],
    ),
  ];
}
