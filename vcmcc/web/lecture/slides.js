// A whole lecture as landscape pages: one for each step that the clicker walks.

/** @import { Lecture } from "../shared/types.js" */
/** @import { Stops } from "./stops.js" */
import { loadPlotly } from "../graph/plotly.js";
import { previewSlides, slidesOf } from "../paper/slides.js";
import { partsOf } from "../proof/parts.js";
import { messageOf } from "../shared/api.js";
import { h } from "../shared/dom.js";
import { heading } from "./stops.js";

/** @type {(lecture: Lecture, source: Stops) => Promise<void>} */
export function printLecture({ title, stops }, source) {
  return previewSlides(title || "Lecture", async (pages, signal) => {
    /** @param {Lecture["stops"][number]} stop */
    async function add(stop) {
      const content = await source.contentOf(stop);
      if (!content) return pages.append(h("section", "vc slide-page title-slide", heading(stop)));
      const { shown, place, first, last } = content;
      if (shown.kind === "run")
        return slidesOf(
          await loadPlotly(),
          shown,
          { ...place, first, last, heading: heading(stop), held: place.time, asks: place.predict },
          pages,
          signal,
        );
      for (const { element, verdicts, draw } of partsOf(shown).slice(first, last + 1)) {
        const parts = [heading(stop), h("div", "argument", element), h("p", "verdicts", verdicts())];
        pages.append(
          h("section", { class: "vc slide-page show proof presenting", style: "--least:20px" }, parts),
        );
        draw();
      }
    }
    for (const [index, stop] of stops.entries())
      await add(stop).catch((error) => Promise.reject(new Error(`Stop ${index + 1}: ${messageOf(error)}`)));
  });
}
