// The things to do in the lesson. Each fills the picture and the controls, and says when it is done.
// All that they show comes prepared, from teaching/activities.py.

/** @import { Plotly } from "../graph/plotly.js" */
/** @import { Child } from "../shared/dom.js" */
/** @import { AsideTask, BoundTask, CoverTask, QuizTask, RaiseTask, ResetTask, Run, StarTask } from "../shared/types.js" */
import { Graph } from "../graph/graph.js";
import { Figure2 } from "../player/figure2.js";
import { Inequality } from "../player/inequality.js";
import { DURATION, Moment } from "../player/moment.js";
import { button, fill, h, segmented } from "../shared/dom.js";
import { typeset } from "../shared/math.js";
import { Animator } from "../shared/motion.js";
import { count } from "../shared/words.js";
import { chooser } from "./chooser.js";
import { guidedTable } from "./guided_table.js";
import { ledger, questions, readout, slider, staged } from "./widgets.js";

/**
 * @typedef {object} Kept How far an activity has got.
 * @property {Set<number>} chosen
 * @property {number} answered
 * @property {boolean} [earned] Whether the learner has answered for themselves.
 * @property {boolean} [finished]
 * @property {number} [place] That of a slider or a switch.
 * @property {Record<string, string>} [entries]
 */
/** @typedef {{ plotly: Plotly, run: Run, done: () => void, kept: Kept, signal: AbortSignal }} Setting */
/**
 * @typedef {object} Running
 * @property {Child | Child[]} picture
 * @property {Child[]} [controls]
 * @property {ReturnType<typeof questions>} [quiz]
 * @property {() => boolean} [advance] Does the next thing for a clicker, if any is left before the questions.
 */
/**
 * @template Prepared
 * @typedef {(setting: Setting & Prepared) => Running} Activity
 */

/** @type {Activity<CoverTask>} */
function cover({ plotly, run, reports, done, kept, signal }) {
  let shown = false;
  /** @param {number[]} chosen */
  function judge(chosen) {
    const report = reports[chosen.join()];
    kept.earned ||= report.isCover && !shown;
    if (report.isCover) done();
    return report;
  }
  const { picture, controls, advance } = chooser(plotly, run.scene, signal, judge, {
    script: run.order,
    chosen: kept.chosen,
  });
  function onward() {
    shown = true;
    const moved = advance();
    shown = false;
    return moved;
  }
  return { picture, controls, advance: onward };
}

/** @type {Activity<StarTask>} */
function star(setting) {
  const { plotly, stars, kept, signal } = setting;
  const picture = h("div", "stage");
  const text = readout();
  const fewest = stars[0].leaves;
  kept.place ??= 3;
  let life = new AbortController();
  signal.addEventListener("abort", () => life.abort());
  const control = slider("Leaves", fewest, fewest + stars.length - 1, kept, (leaves) => {
    const { scene, x, summary } = stars[leaves - fewest];
    life.abort();
    life = new AbortController();
    const graph = new Graph(plotly, scene, life.signal);
    graph.showShares(x);
    fill(picture, graph.element);
    fill(text, `${count(leaves, "leaf", "leaves")}. ${summary}`);
  });
  return {
    picture,
    controls: [control.element, text],
    quiz: questions(setting),
    advance: () => control.advance(3),
  };
}

/** @type {Activity<AsideTask>} */
function aside(setting) {
  const { plotly, run, reports, kept, signal } = setting;
  const table = h("div");
  /** @param {number[]} chosen */
  async function judge(chosen) {
    // The chooser asks before it has handed over its graph.
    const report = await reports[chosen.join()];
    graph.caption(report.captions);
    fill(table, ledger(["Still needed", "Inequality"], report.rows));
    return report;
  }
  const options = { script: run.order.slice(0, 1), chosen: kept.chosen, verb: "Set aside", write: typeset };
  const { picture, controls, graph, advance } = chooser(plotly, run.scene, signal, judge, options);
  return { picture, controls: [...controls, table], quiz: questions(setting), advance };
}

/** @type {Activity<RaiseTask>} */
function raise(setting) {
  const { run, notches, kept, signal } = setting;
  const inequality = new Inequality(run, signal);
  const stage = staged(setting, 1, (vertex) => inequality.turnTo(vertex));
  stage.duals.formulas = true;
  inequality.show(stage.moment);
  const [table, now] = [h("div"), h("span")];
  const last = notches.length - 1;
  const control = slider("Time", 0, last, kept, (notch) => {
    const { time, captions, rows } = notches[notch];
    stage.moment.hold(notch / last);
    for (const part of [stage, inequality]) part.paint(notch / last);
    stage.graph.caption(captions);
    fill(table, ledger(["Constraint", "Price", "Dual value $k × z$"], rows));
    fill(now, time);
  });
  control.element.append(now);
  return {
    picture: [stage.frame, inequality.element],
    controls: [control.element, table],
    quiz: questions(setting),
    advance: () => control.advance(1),
  };
}

/** @type {Activity<QuizTask>} */
function figure(setting) {
  const { picture, quiz } = quizzed(setting);
  return { picture: [new Figure2().show("raise").element, picture], quiz };
}

/** @type {Activity<BoundTask>} */
function bound(setting) {
  const { plotly, run, reports, captions, steps, kept, signal } = setting;
  const table = h("div");
  let raised = kept.place ?? 0;
  /** @param {number[]} chosen */
  function judge(chosen) {
    const report = reports[chosen.join()];
    const chain = report.chains[raised];
    fill(table, chain && ledger(["Price", "$k$ ≤ your $β$", "$k × z$ ≤ offers"], chain.rows));
    if (!chain) return report;
    const summary = `Dual total ${chain.total} ≤ offers on your cover ${chain.offers} ≤ its cost ${chain.cost}.`;
    return { ...report, summary };
  }
  const script = [...run.scene.vertices.keys()].filter((vertex) => vertex % 2 === 0);
  const { picture, controls, graph, rejudge, advance } = chooser(plotly, run.scene, signal, judge, {
    script,
    chosen: kept.chosen,
  });
  const moments = segmented("Moment", { 0: "First raise", 1: "Second" }, (value) => {
    raised = Number(value);
    kept.place = raised;
    const moment = new Moment(run, steps[raised]);
    graph.fillRings((vertex) => moment.segments(vertex, 1));
    graph.caption(captions[raised]);
    rejudge();
  });
  moments.choose(String(raised));
  const [picks, summary] = controls;
  picks.append(moments.element);
  function onward() {
    if (advance()) return true;
    if (raised) return false;
    moments.choose("1");
    return true;
  }
  return { picture, controls: [picks, summary, table], quiz: questions(setting), advance: onward };
}

/** @type {Activity<ResetTask>} */
function reset(setting) {
  const { run, step, captions, after, kept, signal } = setting;
  const stage = staged(setting, step);
  const animator = new Animator();
  signal.addEventListener("abort", () => animator.stop());
  stage.graph.caption(captions);
  function play() {
    kept.place = 1;
    watch.textContent = "Watch it again";
    fill(quiz.element, watch);
    stage.spotlight([]);
    stage.graph.caption(after);
    stage.show(new Moment(run, step + 1));
    animator.run(DURATION.reset, (progress) => stage.paint(progress));
    return true;
  }
  const watch = button("Now watch the reset", play, { class: "primary", hidden: true });
  const quiz = questions(setting, stage, () => {
    watch.hidden = false;
  });
  quiz.element.append(watch);
  if (kept.place) play();
  return { picture: stage.frame, quiz, advance: () => quiz.advance() || (!kept.place && play()) };
}

/** @param {Setting & QuizTask} setting */
function quizzed(setting) {
  const stage = staged(setting, setting.step);
  stage.graph.caption(setting.captions);
  return { picture: stage.frame, quiz: questions(setting, stage) };
}

/** @type {Record<string, Activity<any>>} */
export const ACTIVITIES = {
  cover,
  star,
  aside,
  raise,
  figure,
  table: guidedTable,
  bound,
  reset,
  bill: quizzed,
  guarantee: quizzed,
};
