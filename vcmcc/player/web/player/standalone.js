// The player in an exported HTML file, with no server behind it.

/** @import { Run } from "../shared/types.js" */
import { loadPlotly } from "../graph/plotly.js";
import { h } from "../shared/dom.js";
import { sizes } from "../shared/words.js";
import { Player } from "./player.js";

/** @type {{ run: Run, predict: boolean }} */
const { run, predict } = JSON.parse(document.getElementById("run")?.textContent ?? "");
const dark = matchMedia("(prefers-color-scheme: dark)");
const followTheme = () => {
  document.documentElement.dataset.vcTheme = dark.matches ? "dark" : "light";
};
dark.addEventListener("change", followTheme);
followTheme();

const root = document.body.appendChild(h("main", "vc standalone"));
const player = new Player(root, {}, new AbortController().signal);
const heading = [h("h1", "", run.facts.name || "vcmcc"), h("span", "facts", sizes(run.facts))];
root.append(h("div", "toolbar", heading, h("div", "actions", player.controls)), ...player.parts);
player.load(await loadPlotly(), run, { step: 0, predict });
