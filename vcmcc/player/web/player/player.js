// The player: it holds a whole run and paints any step of it, with no help from the server.

/** @import { Plotly } from "../graph/plotly.js" */
/** @import { Child } from "../shared/dom.js" */
/** @import { Run } from "../shared/types.js" */
import { related } from "../graph/graph.js";
import { button, fill, h, segmented, set } from "../shared/dom.js";
import { Animator } from "../shared/motion.js";
import { listed, name, shorten, targetOf } from "../shared/words.js";
import { Bars } from "./bars.js";
import { describe, watchHover } from "./hover.js";
import { DURATION, Moment } from "./moment.js";
import { Numbers } from "./numbers.js";
import { QuestionCard } from "./question.js";
import { Quiz } from "./quiz.js";
import { Stage } from "./stage.js";
import { Transport } from "./transport.js";

/** @type {[event: string, depth: number, text: string][]} */
const PSEUDOCODE = [
  ["start", 0, "start with the cover S empty and every constraint in K"],
  ["", 0, "while K holds an unfulfilled constraint:"],
  ["raise", 1, "raise each one's dual z at rate 1/k, until a vertex is tight"],
  ["select", 1, "buy that vertex: add it to S"],
  ["fulfil", 1, "remove the fulfilled constraints from K"],
  ["reset", 1, "reset their z to 0, so their offers Φ return to the slacks"],
  ["done", 0, "return S"],
];
/** How long Play rests on a step once its animation is over, at normal speed. */
const READING_TIME = 1700;
/** Edges and constraints together. */
const MOST_ANIMATED = 250;

/**
 * @typedef {object} Hooks
 * @property {(place: { step: number, predict: boolean }) => void} [onMove]
 * @property {(iteration: number, vertex: string) => void} [onTieChoice] Absent where the run cannot be changed.
 */

export class Player {
  /** @type {{ run: Run, stage: Stage, bars: Bars, numbers: Numbers, hover: () => void, life: AbortController } | null} */
  shown = null;
  index = 0;
  /** @type {Quiz | null} */
  #quiz = null;
  /** @type {QuestionCard | null} */
  #card = null;
  #view = "bars";
  #timer = 0;
  #animator = new Animator();
  #narration = h("p", { class: "narration", role: "status", tabindex: 0, "data-testid": "narration" });
  #remark = h("p", { class: "remark", "data-testid": "remark" });
  #left = h("div", "left");
  #panel = h("div", "panel");
  #foot = h("div", "foot");
  #cover = h("span", { "data-testid": "cover" });
  #bound = h("span", { "data-testid": "bound" });
  #lines = PSEUDOCODE.map(([event, depth, text]) =>
    h("li", { "data-line": event, style: `--depth:${depth}` }, text),
  );
  #code = h("ol", { class: "pseudocode", "aria-label": "The algorithm" }, this.#lines);

  /**
   * @param {HTMLElement} root
   * @param {Hooks} hooks
   * @param {AbortSignal} signal
   */
  constructor(root, hooks, signal) {
    this.root = root;
    this.hooks = hooks;
    const manual =
      (/** @type {(step: number) => void} */ act) =>
      (step = 0) => {
        this.#pause();
        act(step);
      };
    this.transport = new Transport(
      root,
      {
        next: manual(() => this.#next()),
        back: manual(() => this.seek(this.index - (this.#card ? 0 : 1))),
        // Reaching past an unanswered question poses it.
        seek: manual((step) => {
          const blocked = this.#quiz?.waiting.length && step > this.#quiz.frontier;
          if (blocked && this.#card && !this.#card.settled) return;
          this.seek(step);
          if (blocked) this.#next();
        }),
        toggle: () => (this.#timer ? this.#pause() : this.#play()),
      },
      signal,
    );
    this.predictButton = button("Predict", () => this.predict(!this.#quiz), {
      "aria-pressed": false,
      title: "Answer a question before each step is shown",
    });
    const views = segmented("View", { bars: "Bars", numbers: "Numbers" }, (view) => this.#switchTo(view));
    this.body = h(
      "div",
      "body",
      this.#left,
      h("div", "right", h("div", "tabs", views.element, this.#bound), this.#panel, this.#foot),
    );
    this.parts = [this.#narration, this.body, this.transport.element];
    views.choose("bars");
    // So that a click on the drawing leaves the focus here, not on Streamlit's frame.
    root.tabIndex = -1;
    root.classList.add("player");
    // A clicked button must not take the focus, or Space would press it again instead of playing.
    root.addEventListener("mousedown", (event) => {
      if (
        event.target instanceof Element &&
        event.target.closest(".transport, .tabs button, .remark button, .zoomer, .actions > button")
      ) {
        event.preventDefault();
        if (document.activeElement instanceof HTMLElement) document.activeElement.blur();
      }
    });
    signal.addEventListener("abort", () => this.unload());
    this.unload();
  }

  /**
   * @param {Plotly} plotly
   * @param {Run} run
   * @param {{ step: number, predict: boolean }} place
   */
  load(plotly, run, { step, predict }) {
    this.unload();
    const life = new AbortController();
    const stage = new Stage(plotly, run, life.signal);
    const bars = new Bars(run, life.signal);
    const hover = watchHover(
      this.root,
      {
        focus: (target) => {
          stage.graph.focus(target);
          bars.focus(target, related(run.scene, target));
        },
        describe: (target, element) => describe(stage.moment, target, element, this.#secret),
      },
      life.signal,
    );
    this.shown = { run, stage, bars, numbers: new Numbers(run, life.signal), hover, life };
    stage.element.addEventListener("click", (event) => this.#card?.point(run.scene, targetOf(event.target)));
    fill(
      this.#left,
      this.#remark,
      stage.element,
      h("p", "totals", this.#cover, h("span", "legend", "ring = share of the cost offered")),
    );
    for (const part of [...this.parts, this.predictButton]) part.hidden = false;
    this.transport.load(run);
    this.index = Math.min(Math.max(step, 0), run.steps.length - 1);
    this.#quiz = predict ? new Quiz(run, this.index) : null;
    set(this.root, { "data-testid": "player" });
    this.#switchTo(this.#view);
  }

  unload() {
    this.#pause();
    this.#animator.stop();
    this.shown?.life.abort();
    this.shown = this.#card = null;
    fill(this.#left);
    fill(this.#panel);
    for (const part of [...this.parts, this.predictButton]) part.hidden = true;
    set(this.root, { "data-testid": null, "data-step": null, "data-event": null });
  }

  /** @param {boolean} on */
  predict(on) {
    if (!this.shown) return;
    const { run } = this.shown;
    this.#pause();
    const from = on && run.questions.every(({ step }) => step <= this.index) ? 0 : this.index;
    this.#quiz = on ? new Quiz(run, from) : null;
    this.seek(from);
  }

  /**
   * Show a step at once, or as far towards it as predict mode allows.
   * @param {number} step
   * @param {boolean} [animated]
   */
  seek(step, animated = false) {
    if (!this.shown) return;
    const { run, stage, bars } = this.shown;
    this.index = Math.max(Math.min(step, this.#quiz?.frontier ?? run.steps.length - 1), 0);
    if (this.#quiz) this.#quiz.seen = Math.max(this.#quiz.seen, this.index);
    this.#card = null;
    const moment = new Moment(run, this.index);
    const duration = animated ? this.#duration(moment) : 0;
    stage.show(moment, duration);
    this.#write();
    this.#animator.run(duration, (progress) => {
      stage.paint(progress);
      if (this.#view === "bars") bars.paint(progress);
    });
    this.hooks.onMove?.({ step: this.index, predict: this.#quiz !== null });
  }

  /** Whether speeds and times must stay hidden: they are those of a raise not yet predicted. */
  get #secret() {
    return (
      this.#quiz !== null &&
      (this.#card !== null ||
        (this.index >= this.#quiz.seen && this.shown?.stage.moment.step.event !== "raise"))
    );
  }

  /** @param {Moment} moment */
  #duration({ step, run }) {
    const instant = step.event === "raise" && run.rounds[step.iteration - 1].t[0] === 0;
    // Near the drawing limit the frames come too slowly to be motion, and would only hold up the next press.
    const huge = run.scene.edges.length + run.scene.constraints.length > MOST_ANIMATED;
    return instant || huge ? 0 : DURATION[step.event] / this.transport.speed;
  }

  #next() {
    if (!this.shown || this.index === this.shown.run.steps.length - 1) return;
    if (this.#card && !this.#card.settled) return this.#card.help();
    const quiz = this.#quiz;
    if (!quiz || this.index < quiz.frontier) return this.seek(this.index + 1, true);
    this.#pause();
    this.#card = new QuestionCard(
      quiz.waiting[0],
      this.shown.stage.moment,
      (atFirstTry) => quiz.record(atFirstTry),
      () => this.#next(),
    );
    this.#write();
    this.#card.focus();
  }

  #play() {
    if (!this.shown || (this.#card && !this.#card.settled)) return;
    const { run, stage } = this.shown;
    const last = run.steps.length - 1;
    const tick = () => {
      if (this.index === last) this.seek(0);
      else this.#next();
      if (this.#card || this.index === last) return this.#pause();
      this.#timer = window.setTimeout(
        tick,
        this.#duration(stage.moment) + READING_TIME / this.transport.speed,
      );
    };
    this.transport.play.textContent = "Pause";
    tick();
  }

  #pause() {
    if (this.transport.play.textContent !== "Play") this.transport.play.textContent = "Play";
    clearTimeout(this.#timer);
    this.#timer = 0;
  }

  /** @param {string} view */
  #switchTo(view) {
    this.#view = view;
    set(this.body, { "data-view": view });
    if (!this.shown) return;
    fill(this.#panel, (view === "bars" ? this.shown.bars : this.shown.numbers).element);
    if (!this.#card) return this.seek(this.index);
    this.#write();
    this.shown.bars.paint(1);
  }

  /** Everything in words and numbers. It is exact from the first frame of a step. */
  #write() {
    if (!this.shown) return;
    const { run, stage, bars, numbers, hover } = this.shown;
    const { moment } = stage;
    const { step } = moment;
    const card = this.#card;
    if (this.#view === "bars") bars.show(moment, this.#quiz !== null);
    else numbers.show(moment, this.#secret);
    set(this.root, { "data-step": this.index, "data-event": step.event, "data-asking": card?.question.kind });
    set(this.predictButton, { "aria-pressed": this.#quiz !== null });
    const words = card
      ? card.question.prompt
      : step.words.map((word) => (typeof word === "string" ? word : name(run.scene, word, 32)));
    fill(this.#narration, h("span", "", h("b", "title", card ? "Predict." : `${step.title}.`), " ", words));
    fill(this.#remark, this.#remarks(moment));
    const members = listed(
      moment.cover.map((vertex) => shorten(run.scene.vertices[vertex].id, 12)),
      8,
    );
    fill(
      this.#cover,
      "Cover ",
      h("b", "", `S = ${members ? `{${members}}` : "∅"}`),
      ", cost ",
      h("b", "", step.cost),
    );
    fill(this.#bound, "Lower bound: no cover costs less than ", h("b", "", step.bound));
    for (const line of this.#lines) {
      set(line, {
        "aria-current": line.dataset.line === step.event ? "step" : null,
        class: line.dataset.line === "reset" && !run.reset ? "off" : null,
      });
    }
    const foot = card?.element ?? this.#code;
    if (this.#foot.firstChild !== foot) fill(this.#foot, foot);
    this.transport.show(run, this.index, this.#quiz?.seen ?? null);
    // Measuring forces a layout, so a text that surely fits is spared it.
    const box = this.#narration;
    if ((box.textContent?.length ?? 0) > 220)
      box.firstElementChild?.classList.toggle("long", box.scrollHeight > box.clientHeight + 1);
    hover();
  }

  /**
   * The line above the graph: the score, a tie to break, how a what-if ends, or what to watch for.
   * @param {Moment} moment
   * @returns {Child[]}
   */
  #remarks({ run, step }) {
    const quiz = this.#quiz;
    if (quiz) {
      const whatIf =
        run.whatIf && h("mark", "", run.reset ? "A tie is broken your way." : "The reset is off.");
      const title = !quiz.asked ? "Predict mode: " : step.event === "done" ? "Your score: " : "So far: ";
      return [
        h("b", "", title),
        quiz.asked ? `${quiz.score}. ` : "press Next, and answer before each step is shown. ",
        whatIf,
      ];
    }
    const { onTieChoice } = this.hooks;
    if (onTieChoice && step.event === "raise" && step.ties.length > 1) {
      const others = step.ties
        .filter((vertex) => vertex !== step.vertex)
        .map((vertex) => run.scene.vertices[vertex].id);
      const choices = others.slice(0, 5).map((id) =>
        button(shorten(id, 10), () => onTieChoice(step.iteration, id), {
          "aria-label": `Take ${id} instead`,
        }),
      );
      return [h("b", "", "A tie. "), "What if it took another? ", ...choices];
    }
    if (run.whatIf) {
      const { step: parting, text } = run.whatIf;
      return [h("mark", "", text), " ", parting !== null && button("Go there", () => this.seek(parting))];
    }
    return run.facts.description ? [h("b", "", "Watch for this: "), run.facts.description] : [];
  }
}
