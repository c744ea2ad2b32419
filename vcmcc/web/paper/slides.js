// A run as landscape pages, each with a step's sentence and picture, as the player shows them.

import { sizeOf } from "../player/counting.js";
import { lead } from "../player/figure2.js";
import { Moment } from "../player/moment.js";
import { banner, standing } from "../player/pair.js";
import { Status } from "../player/status.js";
import { Views } from "../player/views.js";
import { fill, h, set } from "../shared/dom.js";
/** @import { Plotly } from "../graph/plotly.js" */
/** @import { Run } from "../shared/types.js" */
import { keepRoom } from "../shared/ruler.js";
import { sentence } from "../shared/words.js";
import { checkFits, preview } from "./preview.js";

/** @typedef {{ view?: string, formulas?: boolean, bars?: boolean, prices?: boolean }} Look */
/** @typedef {{ first?: number, last?: number, heading?: HTMLElement, held?: string | null, asks?: boolean }} Excerpt
 * Some steps only, under some words. The first may have its time held, and each may ask about the next. */

/** @type {(title: string, draw: Parameters<typeof preview>[2]) => Promise<void>} */
export function previewSlides(title, draw) {
  return preview(`${title}, slides`, "size:1280px 720px;margin:0", async (pages, signal) => {
    await draw(pages, signal);
    pages.style.setProperty("--zoom", `${Math.min(innerWidth / 1310, 1)}`);
  });
}

/**
 * Add a run's slides to the pages.
 * @param {Plotly} plotly
 * @param {Run} run
 * @param {Look & Excerpt} look
 * @param {HTMLElement} pages
 * @param {AbortSignal} signal
 */
export async function slidesOf(plotly, run, look, pages, signal) {
  const { scene, steps, whatIf } = run;
  const { view, formulas = false, bars = false, prices = false, first = 0, last = steps.length } = look;
  checkFits(scene, "Present the offline player instead.");
  const paired = (view || "pair") === "pair" && !look.asks && whatIf?.published ? whatIf : null;
  const track = paired ? paired.frames.map(([own]) => own) : [...steps.keys()];
  const frames = [...track.keys()].filter((frame) => first <= track[frame] && track[frame] <= last);
  /** @param {number} frame */
  function wordsOf(frame) {
    if (paired) return [standing(paired, frame)];
    const verdict = frame === track.length - 1 && whatIf && ` ${whatIf.verdict}`;
    const question = look.asks && frame < last && run.questions.find(({ step }) => step === frame + 1);
    const asked = question ? [" ", h("b", "", "Predict. "), question.prompt] : [];
    return [
      formulas && lead(steps[frame].event, run),
      ...sentence(scene, steps[frame], true),
      verdict,
      ...asked,
    ];
  }
  const [views, status] = [new Views(plotly, run, signal), new Status(signal)];
  const [words, number] = [h("div", "narration"), h("span", "muted")];
  const shown = paired ? "pair" : view === "table" || view === "numbers" ? view : "drawing";
  views.switchTo(shown, { formulas, bars, prices });
  status.load(run);
  keepRoom(words, frames.map(wordsOf));
  const rows =
    scene.constraints.length +
    ((bars && !paired) || shown === "table" || shown === "numbers" ? scene.vertices.length : 0);
  const corner = h("p", "", whatIf && h("mark", "", banner(whatIf)), number);
  const page = h(
    "section",
    { class: "slide-page", style: `--least:${Math.min(21, 400 / (rows + 9))}px`, "data-view": shown },
    look.heading,
    words,
    views.element,
    h("div", "last", h("div", "", status.element, views.open.inequality?.element), corner),
  );
  pages.append(page);
  /** @param {number} frame */
  function turnTo(frame) {
    const moment = new Moment(run, track[frame]);
    if (look.held && frame === frames[0]) moment.hold(sizeOf(look.held));
    set(page, { "data-event": moment.step.event });
    fill(words, h("p", "", wordsOf(frame)));
    fill(number, `Step ${frame} of ${track.length - 1}`);
    status.show(moment, { formulas });
    views.show(moment, { frame });
    for (const part of [views, status]) part.paint(moment.share);
    return page.cloneNode(true);
  }
  turnTo(frames[0]);
  await document.fonts.ready;
  // Each part fits itself to its room within the next frames.
  for (const _ of Array(4)) await new Promise(requestAnimationFrame);
  for (const { graph } of views.stages) await graph.layOut();
  page.replaceWith(...frames.map(turnTo));
}
