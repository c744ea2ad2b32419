// An exported file with one instance's run: the player, on runs that were worked out at export.

/** @import { Place } from "../player/player.js" */
/** @import { Run, Runs } from "../shared/types.js" */
import { loadPlotly } from "../graph/plotly.js";
import { Player } from "../player/player.js";
import { h } from "../shared/dom.js";
import { sizes } from "../shared/words.js";

/** @param {Run} run The one that the switch leads to. */
function switchName({ cap, balance, reset }) {
  const off = [!cap && "the cap", !balance && "the rate 1/k", !reset && "the reset"].filter(Boolean);
  return off.length === 3 ? "What if: textbook pricing" : `What if: switch ${off.join(" and ")} off`;
}

/** @param {{ runs: Runs, place: Place & Pick<Run, "cap" | "balance" | "reset"> }} data At least one of the runs is there. */
export default async function single({ runs, place }) {
  const plotly = await loadPlotly();
  const root = document.body.appendChild(h("main", "vc standalone"));
  const player = new Player(
    root,
    { onMove: (moved) => Object.assign(place, moved) },
    new AbortController().signal,
  );
  const any = /** @type {Run} */ (runs.on ?? runs.off);
  const load = () => player.load(plotly, (off.checked ? runs.off : runs.on) ?? any, place);
  function toggle() {
    Object.assign(place, { step: player.lastCommonStep, frame: null, view: "" });
    off.blur();
    load();
  }
  const off = h("input", {
    type: "checkbox",
    checked: !(place.cap && place.balance && place.reset),
    onchange: toggle,
  });
  const whatIf = runs.on && runs.off && h("label", "check switch", off, switchName(runs.off));
  const heading = [h("h1", "", any.facts.name || "vcmcc"), h("span", "facts", sizes(any.facts))];
  root.append(h("div", "toolbar", heading, h("div", "actions", player.controls, whatIf)), ...player.parts);
  load();
}
