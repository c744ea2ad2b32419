// A Plotly chart built in Python. It uses the player's copy of plotly.js, where st.plotly_chart would load a second.

/** @import { Mount, View } from "../shared/shapes.js" */
import { CONFIG, loadPlotly } from "../graph/plotly.js";
import { call, messageOf } from "../shared/api.js";
import { h, set } from "../shared/dom.js";
import { notify } from "../shared/notice.js";
import { work } from "../work/work.js";

/** Charts are drawn one at a time, with a pause between, so that the page shows and answers meanwhile. */
let queue = Promise.resolve();
const pause = () => new Promise((resolve) => setTimeout(resolve, 20));

/**
 * @param {Mount} mount
 * @returns {Promise<View>}
 */
export default async function chart({ root, data, signal, go }) {
  const plot = root.appendChild(
    h("div", {
      class: "chart",
      role: "img",
      "aria-label": data.label,
      style: `height:${data.figure.layout.height}px`,
    }),
  );
  const plotly = await loadPlotly();
  let [latest, drawn, listening] = [data, "", false];

  function draw() {
    queue = queue.then(pause).then(plotNow).catch(reportError);
  }

  async function plotNow() {
    const { figure, label } = latest;
    const { fontFamily: family, fontSize } = getComputedStyle(plot);
    const width = plot.clientWidth;
    const top = plot.getBoundingClientRect().top + (plot.closest("section")?.scrollTop ?? 0);
    const room = data.opensTrials ? Math.min(Math.max(innerHeight - top - 8, 250), 520) : 0;
    const wanted = JSON.stringify([figure, width, room]);
    if (!width || wanted === drawn || signal.aborted) return;
    drawn = wanted;
    const scale = Number.parseFloat(fontSize) / 15;
    const height = room || figure.layout.height * scale;
    set(plot, { "aria-label": label, style: `height:${height}px` });
    // Plotly writes into what it is given.
    const { data: traces, layout } = structuredClone(figure);
    const font = { ...layout.font, family, size: (width < 500 ? 14 : 15) * scale };
    for (const axis of [layout.xaxis, layout.yaxis]) if (axis.title) axis.title.font = font;
    const shown = await plotly.react(plot, traces, { ...layout, font, width, height }, CONFIG);
    if (signal.aborted) return;
    set(plot, { "data-drawn": "true" });
    if (data.opensTrials && !listening) shown.on("plotly_click", openTrial);
    listening = true;
  }

  /** @param {{ points: { customdata?: number[] }[] }} event */
  async function openTrial({ points }) {
    if (!points[0]?.customdata) return;
    const [vertices, size, constraints, seed] = points[0].customdata;
    try {
      work.open((await call("trial", { vertices, size, constraints, seed })).instance, {
        place: { predict: false },
      });
      go("step_through");
    } catch (error) {
      notify(root, messageOf(error), { error: true });
    }
  }

  const observer = new ResizeObserver(draw);
  observer.observe(root);
  addEventListener("resize", draw, { signal });
  signal.addEventListener("abort", () => {
    observer.disconnect();
    plotly.purge(plot);
  });
  return {
    update(next) {
      latest = next;
      draw();
    },
  };
}
