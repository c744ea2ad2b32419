// A drawing whose vertices can be bought by clicking, with Python's judgement of the set.

/** @import { Plotly } from "../graph/plotly.js" */
/** @import { Report, Scene } from "../shared/types.js" */
import { Graph } from "../graph/graph.js";
import { describeShape, watchHover } from "../player/hover.js";
import { Needs } from "../player/needs.js";
import { messageOf } from "../shared/api.js";
import { button, fill, h, set } from "../shared/dom.js";
import { shortNames } from "../shared/names.js";
import { targetOf } from "../shared/words.js";

/**
 * @param {Plotly} plotly
 * @param {Scene} scene
 * @param {AbortSignal} signal
 * @param {(chosen: number[]) => Report | Promise<Report>} reportOn Given the vertices in ascending order.
 * @param {object} [options]
 * @param {number[]} [options.script] The vertices that a clicker chooses, in turn.
 * @param {Set<number>} [options.chosen] Those chosen so far. It is kept up to date.
 */
export function chooser(plotly, scene, signal, reportOn, { script = [], chosen = new Set() } = {}) {
  const { picture, buy } = followed(plotly, scene, signal);
  const summary = h("p", { class: "readout", role: "status", "data-testid": "readout" });
  const buttons = scene.vertices.map(({ id }, index) =>
    button(shortNames(scene.vertices, 22)[index], () => toggle(index), {
      "aria-label": `Buy ${id}`,
      "aria-pressed": chosen.has(index),
    }),
  );
  set(picture, { class: "with-rows pickable", onclick: clicked });

  /** @param {MouseEvent} event */
  function clicked(event) {
    const target = targetOf(event.target);
    if (target?.kind === "vertex") toggle(target.index);
  }

  /** @param {number} index */
  function toggle(index) {
    if (!chosen.delete(index)) chosen.add(index);
    set(buttons[index], { "aria-pressed": chosen.has(index) });
    judge();
  }

  async function judge() {
    buy([...chosen].map((index) => scene.vertices[index].id));
    try {
      fill(summary, (await reportOn([...chosen].sort((a, b) => a - b))).summary);
    } catch (error) {
      fill(summary, messageOf(error));
    }
  }
  judge();
  return {
    picture,
    advance() {
      const next = script.find((vertex) => !chosen.has(vertex));
      if (next !== undefined) toggle(next);
      return next !== undefined;
    },
    controls: [h("div", { class: "picks", role: "group", "aria-label": "Vertices" }, buttons), summary],
  };
}

/**
 * A drawing to be looked at and hovered, on which purchases can be marked.
 * @param {Plotly} plotly
 * @param {Scene} scene
 * @param {AbortSignal} signal
 */
export function followed(plotly, scene, signal) {
  const [graph, needs] = [new Graph(plotly, scene, signal), new Needs(scene, signal)];
  const picture = h("div", "with-rows", graph.element, needs.element);
  watchHover(
    picture,
    { focus: (target) => graph.focus(target), describe: (target) => [describeShape(scene, target)] },
    signal,
  );
  /** @param {string[]} ids */
  function buy(ids) {
    const bought = [...scene.vertices.keys()].filter((vertex) => ids.includes(scene.vertices[vertex].id));
    const covered = [...scene.edges.keys()].filter((edge) =>
      scene.edges[edge].members.some((vertex) => bought.includes(vertex)),
    );
    graph.mark({ bought, covered });
    needs.cover(covered);
  }
  return { picture, buy };
}
