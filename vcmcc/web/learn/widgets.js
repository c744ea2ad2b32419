// What the lesson's activities are made of: a picture of a step, questions, a slider and a small table.

/** @import { Question } from "../shared/types.js" */
/** @import { Kept, Setting } from "./activities.js" */
import { describe, watchHover } from "../player/hover.js";
import { Moment } from "../player/moment.js";
import { QuestionCard } from "../player/question.js";
import { StageWithRows } from "../player/stage_with_rows.js";
import { fill, h, set } from "../shared/dom.js";
import { typeset } from "../shared/math.js";
import { targetOf } from "../shared/words.js";

/**
 * @param {Setting} setting
 * @param {number} step
 * @param {(vertex: number) => void} [onPoint]
 */
export function staged({ plotly, run, signal }, step, onPoint) {
  const stage = new StageWithRows(plotly, run, signal);
  stage.show(new Moment(run, step));
  stage.paint(1);
  watchHover(
    stage.frame,
    {
      focus(target) {
        stage.focus(target);
        if (target?.kind === "vertex") onPoint?.(target.index);
      },
      describe: (target, element) =>
        stage.element.matches(".moving") ? [] : describe(stage.moment, target, element, true),
    },
    signal,
  );
  return stage;
}

/**
 * A chapter's questions, one after another. The chapter is done after the last.
 * @param {Setting & { questions: Question[] }} setting
 * @param {StageWithRows} [stage] Given where an answer can be clicked on the picture, and lights up there.
 * @param {() => void} [onFinished]
 */
export function questions({ questions: all, run, kept, done }, stage, onFinished) {
  const element = h("div", "asking");
  let onward = () => {};
  let last = false;
  /** @type {QuestionCard} */
  let card;
  /** @param {number} place */
  function pose(place) {
    last = place === all.length - 1;
    const number = all.length > 1 ? `${place + 1} of ${all.length}. ` : "";
    onward = () => {
      pose(place + 1);
      card.focus();
    };
    function settled() {
      kept.answered = place + 1;
      kept.earned ||= card.solved;
      stage?.spotlight(card.targets);
      if (!last) return;
      onFinished?.();
      done();
    }
    const question = { ...all[place], prompt: number + all[place].prompt };
    card = new QuestionCard(
      question,
      stage?.moment ?? new Moment(run, 0),
      settled,
      last ? undefined : onward,
      typeset,
    );
    if (stage) set(stage.element, { "data-asking": question.kind });
    fill(element, card.element);
  }
  pose(Math.min(kept.answered, all.length - 1));
  if (kept.answered === all.length) advance();
  stage?.element.addEventListener("click", (event) => card.point(targetOf(event.target)));
  function advance() {
    if (card.settled && last) return false;
    if (card.settled) onward();
    else card.reveal();
    return true;
  }
  return { element, advance };
}

export const readout = () => h("p", { class: "readout", role: "status", "data-testid": "readout" });

/**
 * @param {string} label
 * @param {number} min
 * @param {number} max
 * @param {Kept} kept
 * @param {(value: number) => unknown} onSlide Also called once at the start.
 */
export function slider(label, min, max, kept, onSlide) {
  /** @param {number} value */
  function slide(value) {
    kept.place = value;
    onSlide(value);
  }
  const input = h("input", {
    type: "range",
    min,
    max,
    value: kept.place ?? min,
    oninput: (event) => slide(event.target.valueAsNumber),
  });
  slide(kept.place ?? min);
  /** @param {number} by */
  function advance(by) {
    if (input.valueAsNumber === max) return false;
    input.valueAsNumber += by;
    slide(input.valueAsNumber);
    return true;
  }
  return { element: h("label", "slider", label, input), advance };
}

/**
 * @param {string[]} titles
 * @param {string[][]} rows
 */
export function ledger(titles, rows) {
  const head = h(
    "tr",
    {},
    titles.map((title) => h("th", { scope: "col" }, typeset(title))),
  );
  const body = rows.map((row) =>
    h(
      "tr",
      {},
      row.map((text) => h("td", {}, typeset(text))),
    ),
  );
  return h("table", "ledger", h("thead", {}, head), h("tbody", {}, body));
}
