// A run as landscape pages, each with a step's sentence, picture and mathematics.

/** @import { Plotly } from "../graph/plotly.js" */
/** @import { Run } from "../shared/types.js" */
import { Bars } from "../player/bars.js";
import { lead } from "../player/figure2.js";
import { Inequality } from "../player/inequality.js";
import { Moment } from "../player/moment.js";
import { banner } from "../player/pair.js";
import { Stage } from "../player/stage.js";
import { Status } from "../player/status.js";
import { fill, h } from "../shared/dom.js";
import { sentence } from "../shared/words.js";
import { checkFits, preview } from "./preview.js";

/**
 * @param {Plotly} plotly
 * @param {Run} run
 */
export function printSlides(plotly, run) {
  const { facts, scene, steps, whatIf } = run;
  checkFits(scene, "Present the offline player instead.");
  const changed = whatIf && banner(whatIf);
  return preview(
    `${facts.name || "Instance"}, slides`,
    "size:1280px 720px;margin:0",
    async (pages, signal) => {
      const [stage, bars] = [new Stage(plotly, run, signal), new Bars(run, signal)];
      const [status, inequality] = [new Status(signal), new Inequality(run, signal)];
      const [words, number] = [h("p", "said"), h("span", "muted")];
      const rows = scene.vertices.length + scene.constraints.length;
      const page = h(
        "section",
        { class: "slide-page", style: `--least:${Math.min(20, 370 / (rows + 10))}px` },
        words,
        stage.element,
        h("div", "aside", bars.element, status.totals),
        bars.below,
        h("div", "last", inequality.element, h("p", "", changed && h("mark", "", changed), number)),
      );
      pages.append(page);
      /** @param {number} index */
      function turnTo(index) {
        const moment = new Moment(run, index);
        const verdict = index === steps.length - 1 && whatIf && ` ${whatIf.verdict}`;
        fill(words, h("span", "", lead(moment.step.event), sentence(scene, moment.step, true), verdict));
        fill(number, `Step ${index} of ${steps.length - 1}`);
        status.show(moment, null);
        stage.show(moment);
        bars.show(moment, false);
        inequality.show(moment);
        for (const part of [stage, bars, inequality]) part.paint(1);
        return page.cloneNode(true);
      }
      turnTo(0);
      await document.fonts.ready;
      for (const part of [bars, status, inequality]) part.fit();
      await stage.graph.layOut();
      fill(pages, [...steps.keys()].map(turnTo));
      pages.style.setProperty("--zoom", `${Math.min(innerWidth / 1310, 1)}`);
    },
  );
}
