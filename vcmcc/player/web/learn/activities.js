// The things to do in the lesson. Each fills the picture and the controls, and says when it is done.

/** @import { Plotly } from "../graph/plotly.js" */
/** @import { Child } from "../shared/dom.js" */
/** @import { Doc, Question, Run } from "../shared/types.js" */
import { Graph } from "../graph/graph.js";
import { describe, watchHover } from "../player/hover.js";
import { DURATION, Moment } from "../player/moment.js";
import { QuestionCard } from "../player/question.js";
import { Stage } from "../player/stage.js";
import { messageOf, newestOnly } from "../shared/api.js";
import { button, fill, h, set } from "../shared/dom.js";
import { Animator } from "../shared/motion.js";
import { count, targetOf } from "../shared/words.js";
import { chooser } from "./chooser.js";

/**
 * @typedef {object} Setting
 * @property {Plotly} plotly
 * @property {Doc} instance
 * @property {Run} run
 * @property {number} step
 * @property {Question[]} questions
 * @property {string[]} before Captions.
 * @property {string[]} after
 * @property {() => void} done
 * @property {AbortSignal} signal
 */
/** @typedef {(setting: Setting) => Running} Activity */
/** @typedef {{ picture: HTMLElement, controls: Child[], advance: () => boolean }} Running `advance` does the next thing for a clicker, if any is left. */

/** @type {Activity} */
function cover({ plotly, instance, run, done, signal }) {
  return chooser(plotly, instance, run.scene, signal, ({ isCover }) => isCover && done(), run.order);
}

/** @type {Activity} */
function counting({ plotly, instance, run, done, signal }) {
  return chooser(
    plotly,
    instance,
    run.scene,
    signal,
    (report, graph, chosen) => {
      const rows = report.counting ?? [];
      graph.caption(
        rows.map(([reach, beta], v) =>
          chosen.has(v) ? "bought" : reach > beta ? `β = ${beta},\ncapped from ${reach}` : `β = ${beta}`,
        ),
      );
      if (chosen.size === 1 && !chosen.has(0) && rows[0][1] === 1) done();
    },
    [1],
  );
}

/** @type {Activity} */
function star({ plotly, done, signal }) {
  const picture = h("div", "stage");
  const text = readout();
  const ask = newestOnly(signal, (problem) => fill(text, problem.message));
  let life = new AbortController();
  signal.addEventListener("abort", () => life.abort());
  const control = slider("Leaves", 2, 12, 3, async (leaves) => {
    try {
      const { scene, x, summary } = await ask("star", { leaves });
      life.abort();
      life = new AbortController();
      const graph = new Graph(plotly, scene, life.signal);
      graph.showShares(x);
      fill(picture, graph.element);
      fill(text, `${count(leaves, "leaf", "leaves")}. ${summary}`);
      if (leaves >= 8) done();
    } catch (error) {
      fill(text, messageOf(error));
    }
  });
  return { picture, controls: [control.element, text], advance: () => control.advance(3) };
}

/** @type {Activity} */
function raise(setting) {
  const { run, step, done } = setting;
  const stage = staged(setting, step);
  const text = readout();
  const { t } = run.rounds[0];
  const control = slider("Time", 0, 12, 0, (notch) => {
    const time = (t[0] * notch) / 12;
    stage.paint(notch / 12);
    const prices = run.scene.constraints.map(({ id, k }) => `${id} offers z = ${time} ÷ ${k} per edge`);
    fill(text, `Time ${time}: ${prices.join(", and ")}.`);
    if (notch === 12) done();
  });
  return { picture: stage.element, controls: [control.element, text], advance: () => control.advance(4) };
}

/** @type {Activity} */
function ask(setting) {
  const { run, step, before, after, done, signal } = setting;
  const stage = staged(setting, step);
  const animator = new Animator();
  signal.addEventListener("abort", () => animator.stop());
  stage.graph.caption(before);
  const play = () => {
    const moment = new Moment(run, step + 1);
    stage.show(moment);
    animator.run(DURATION[moment.step.event], (progress) => stage.paint(progress));
  };
  const again = button("Watch it again", play, { hidden: true });
  const quiz = questions(setting, stage, () => {
    stage.graph.caption(after);
    play();
    again.hidden = false;
    done();
  });
  return { picture: stage.element, controls: [quiz.element, again], advance: quiz.advance };
}

/** @type {Activity} */
function walk(setting) {
  const stage = staged(setting, 0);
  const text = readout();
  const control = slider("Step", 0, setting.run.steps.length - 1, 0, (index) => {
    const moment = new Moment(setting.run, index);
    stage.show(moment);
    stage.paint(1);
    fill(
      text,
      `${moment.step.title}: cost `,
      h("b", "", moment.step.cost),
      ", lower bound ",
      h("b", "", moment.step.bound),
      ".",
    );
  });
  const quiz = questions(setting, stage, setting.done);
  const advance = () => control.advance(1) || quiz.advance();
  return { picture: stage.element, controls: [control.element, text, quiz.element], advance };
}

/** @type {Record<string, Activity>} */
export const ACTIVITIES = { cover, count: counting, star, raise, ask, walk };

/**
 * @param {Setting} setting
 * @param {number} step
 */
function staged({ plotly, run, signal }, step) {
  const stage = new Stage(plotly, run, signal);
  stage.show(new Moment(run, step));
  stage.paint(1);
  watchHover(
    stage.element,
    {
      focus: (target) => stage.graph.focus(target),
      describe: (target, element) =>
        stage.element.matches(".moving") ? [] : describe(stage.moment, target, element, true),
    },
    signal,
  );
  return stage;
}

/**
 * The questions, one after another.
 * @param {Setting} setting
 * @param {Stage} stage
 * @param {() => void} onFinished
 */
function questions({ questions: all }, stage, onFinished) {
  const element = h("div");
  let onward = () => {};
  let last = false;
  /** @type {QuestionCard} */
  let card;
  /** @param {number} place */
  function pose(place) {
    last = place === all.length - 1;
    const number = all.length > 1 ? `Question ${place + 1} of ${all.length}. ` : "";
    stage.spotlight([]);
    onward = () => {
      pose(place + 1);
      card.focus();
    };
    card = new QuestionCard(
      { ...all[place], prompt: number + all[place].prompt },
      stage.moment,
      () => {
        stage.spotlight(card.targets);
        if (last) onFinished();
      },
      last ? undefined : onward,
    );
    set(stage.element, { "data-asking": all[place].kind });
    fill(element, card.element);
  }
  pose(0);
  stage.element.addEventListener("click", (event) => card.point(targetOf(event.target)));
  function advance() {
    if (card.settled && last) return false;
    if (card.settled) onward();
    else card.reveal();
    return true;
  }
  return { element, advance };
}

const readout = () => h("p", { class: "readout", role: "status", "data-testid": "readout" });

/**
 * @param {string} label
 * @param {number} min
 * @param {number} max
 * @param {number} value
 * @param {(value: number) => unknown} onSlide Also called once at the start.
 */
function slider(label, min, max, value, onSlide) {
  const input = h("input", {
    type: "range",
    min,
    max,
    value,
    oninput: (event) => onSlide(event.target.valueAsNumber),
  });
  onSlide(value);
  /** @param {number} by */
  function advance(by) {
    if (input.valueAsNumber === max) return false;
    input.valueAsNumber += by;
    onSlide(input.valueAsNumber);
    return true;
  }
  return { element: h("label", "slider", label, input), advance };
}
