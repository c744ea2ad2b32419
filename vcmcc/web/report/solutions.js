// One drawing that shows any of several solutions: covers, or an LP's shares.

/** @import { Mount, View } from "../shared/shapes.js" */
/** @import { Amount, Doc, Scene } from "../shared/types.js" */
import { Graph } from "../graph/graph.js";
import { loadPlotly } from "../graph/plotly.js";
import { describeShape, watchHover } from "../player/hover.js";
import { Needs } from "../player/needs.js";
import { fill, h, select, set } from "../shared/dom.js";
import { example } from "../shell/example.js";
import { work } from "../work/work.js";

/** @typedef {{ title: string, note: string, bought?: number[], covered?: number[], shares?: Amount[] }} Solution */

/**
 * @param {Mount} mount
 * @returns {Promise<View>}
 */
export default async function solutions({ root, data, signal }) {
  set(root, { class: "vc solutions" });
  const plotly = await loadPlotly();
  let [life, drawn, chosen] = [new AbortController(), "", ""];
  /** @type {Doc | null} */
  let mine = null;
  // Whoever opens another instance meanwhile wants to see it, and it is on the first tab.
  const toFirstTab = () => /** @type {HTMLElement | null} */ (document.querySelector("[role=tab]"))?.click();
  work.addEventListener("change", () => example.instance && toFirstTab(), { signal });
  signal.addEventListener("abort", () => {
    life.abort();
    if (mine && example.instance === mine) example.show(null);
  });

  /** @param {{ scene: Scene, solutions: Solution[], example: Doc | null }} next */
  function update({ scene, solutions: all, example: given }) {
    const wanted = JSON.stringify([scene, all]);
    if (wanted === drawn || signal.aborted) return;
    drawn = wanted;
    mine = given;
    example.show(mine);
    life.abort();
    life = new AbortController();
    const graph = new Graph(plotly, scene, life.signal);
    const needs = new Needs(scene, life.signal);
    const note = h("p", { class: "muted", role: "status" });
    const list = select(Object.fromEntries(all.map(({ title }) => [title, title])), { onchange: show });
    if (all.some(({ title }) => title === chosen)) list.value = chosen;
    function show() {
      const { title, note: words, bought, covered, shares } = all[list.selectedIndex];
      chosen = title;
      graph.mark({ bought, covered });
      graph.showShares(shares ?? null);
      needs.cover(covered ?? []);
      fill(note, words);
    }
    fill(
      root,
      all.length > 1 && h("label", "check", "On the drawing:", list),
      graph.element,
      needs.element,
      note,
    );
    watchHover(
      root,
      { focus: (target) => graph.focus(target), describe: (target) => [describeShape(scene, target)] },
      life.signal,
    );
    show();
  }
  update(data);
  return { update };
}
