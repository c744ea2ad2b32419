// What Share and the exercises call. It is loaded only when someone prints.

import { loadPlotly } from "../graph/plotly.js";
import { call } from "../shared/api.js";
import { previewSlides, slidesOf } from "./slides.js";
import { printWorksheet } from "./worksheet.js";

/**
 * @param {import("../shared/types.js").RunRequest} request
 * @returns {Promise<import("../shared/types.js").Run>}
 */
async function runOf(request) {
  const answer = await call("run", request);
  if (answer.kind !== "run")
    throw new Error(
      answer.kind === "draft" ? answer.problem : "This run is too large to be drawn step by step.",
    );
  return answer;
}

/**
 * @param {"slides" | "worksheet" | "solution"} kind
 * @param {import("../shared/types.js").RunRequest & import("./slides.js").Look} request The instance, any what-if, and the look.
 */
export async function printOut(kind, request) {
  const plotly = await loadPlotly();
  if (kind !== "slides") return printWorksheet(plotly, await call("worksheet", request), kind === "solution");
  const run = await runOf(request);
  return previewSlides(run.facts.name || "Instance", (pages, signal) =>
    slidesOf(plotly, run, request, pages, signal),
  );
}
