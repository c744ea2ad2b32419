// The two things to do in the lesson: find a cover, or answer questions along a run.
// All that they show comes prepared, from teaching/activities.py.

/** @import { Plotly } from "../graph/plotly.js" */
/** @import { Child } from "../shared/dom.js" */
/** @import { Activity, Chapter } from "../shared/types.js" */
import { Figure2 } from "../player/figure2.js";
import { describeShape, watchHover } from "../player/hover.js";
import { DURATION, Moment } from "../player/moment.js";
import { QuestionCard } from "../player/question.js";
import { Stage } from "../player/stage.js";
import { StageWithRows } from "../player/stage_with_rows.js";
import { button, fill, h, set } from "../shared/dom.js";
import { typeset } from "../shared/math.js";
import { Animator } from "../shared/motion.js";
import { targetOf } from "../shared/words.js";
import { chooser } from "./chooser.js";

/**
 * @typedef {object} Kept How far an activity has got.
 * @property {Set<number>} chosen
 * @property {number} answered
 * @property {boolean} [earned] Whether the learner has answered for themselves.
 */
/** @typedef {Activity & { plotly: Plotly, chapter: Chapter, done: () => void, kept: Kept, signal: AbortSignal }} Setting */
/** @typedef {{ parts: Child[], advance: () => boolean }} Running `advance` does a clicker's next thing, if any is left. */

/** Milliseconds for which a step that has no motion stays on show. */
const REST = 600;

/** @type {(setting: Setting) => Running} */
export function findCover({ plotly, runs: [run], reports, done, kept, signal }) {
  let shown = false;
  /** @param {number[]} chosen */
  function judge(chosen) {
    const report = reports[chosen.join()];
    kept.earned ||= report.isCover && !shown;
    if (report.isCover) done();
    return report;
  }
  const choice = chooser(plotly, run.scene, signal, judge, { script: run.order, chosen: kept.chosen });
  function advance() {
    shown = true;
    const moved = choice.advance();
    shown = false;
    return moved;
  }
  const task = h("p", "task", "Click vertices to buy them, until every constraint is fulfilled.");
  return { parts: [choice.picture, h("div", "below", task, choice.controls)], advance };
}

/** @type {(setting: Setting) => Running} Each answer plays the run on. The chapter is done after the last. */
export function followRun({ plotly, chapter, runs, stops, done, kept, signal }) {
  const [heading, bought, room, below] = [h("h2"), h("span", "muted"), h("div", "room"), h("div", "below")];
  const figure = chapter.picture === "figure" ? new Figure2() : null;
  const stages = runs.map(stageOf);
  const animator = new Animator();
  signal.addEventListener("abort", () => animator.stop());
  const again = button("Watch again", () => play(stops[place].step + 1), { class: "link" });
  let place = 0;
  /** @type {Stage} */
  let stage;
  /** @type {QuestionCard} */
  let card;

  /** @param {Activity["runs"][number]} run */
  function stageOf(run) {
    const made =
      chapter.picture === "graph" ? new Stage(plotly, run, signal) : new StageWithRows(plotly, run, signal);
    if (made instanceof StageWithRows)
      made.duals.follow({ formulas: chapter.picture !== "rows", bars: false });
    made.element.addEventListener("click", (event) => card.point(targetOf(event.target)));
    return made;
  }

  /** @param {number} step */
  function show(step) {
    const moment = new Moment(runs[stops[place].run], step);
    const names = moment.cover.map((vertex) => moment.run.scene.vertices[vertex].id);
    stage.show(moment);
    figure?.show(moment.step.event);
    fill(bought, names.length > 0 && `Bought ${names.join(", ")}, for ${moment.step.cost}`);
    return moment.step.event;
  }

  /** @param {number} step It is played, and so is each after it as far as this question's answer goes. */
  function play(step) {
    const duration = DURATION[show(step)];
    animator.run(duration || REST, (progress) => {
      stage.paint(duration ? progress : 1);
      if (progress === 1 && step < stops[place].until) play(step + 1);
    });
  }

  function settled() {
    const { step, until } = stops[place];
    kept.answered = place + 1;
    kept.earned ||= card.solved;
    set(stage.element, { "data-asking": null });
    // The pointer may still rest on the answer, which dims all else.
    stage.focus(null);
    again.hidden = until === step;
    if (until > step) play(step + 1);
    if (kept.answered === stops.length) done();
  }

  /** @param {number} wanted */
  function pose(wanted) {
    place = wanted;
    const { run, step, question } = stops[place];
    animator.stop();
    stage = stages[run];
    const frame = stage instanceof StageWithRows ? stage.frame : stage.element;
    if (frame.parentNode !== room) fill(room, frame);
    show(step);
    stage.paint(1);
    const numbered = { ...question, prompt: `${place + 1} of ${stops.length}. ${question.prompt}` };
    card = new QuestionCard(
      numbered,
      stage.moment,
      settled,
      place + 1 < stops.length ? onward : undefined,
      typeset,
    );
    set(stage.element, { "data-asking": question.kind });
    again.hidden = true;
    fill(heading, typeset(stops[place].heading));
    fill(below, card.element);
  }

  function onward() {
    pose(place + 1);
    card.focus();
  }

  function advance() {
    if (card.settled && place + 1 === stops.length) return false;
    if (card.settled) onward();
    else card.reveal();
    return true;
  }

  const picture = h("div", "room", room);
  watchHover(
    picture,
    {
      focus: (target) => stage.focus(target),
      describe: (target) => (target.kind === "vertex" ? [] : [describeShape(runs[0].scene, target)]),
    },
    signal,
  );
  pose(kept.answered % stops.length);
  return { parts: [figure?.element, h("div", "on-show", heading, bought, again), picture, below], advance };
}
