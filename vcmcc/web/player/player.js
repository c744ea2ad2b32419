// The player: it holds a whole run and paints any step of it, with no help from the server.

/** @import { Plotly } from "../graph/plotly.js" */
/** @import { Run, Target } from "../shared/types.js" */
import { pictureFile } from "../graph/picture_file.js";
import { button, fill, h, segmented, set } from "../shared/dom.js";
import { Animator } from "../shared/motion.js";
import { Presenter } from "../shared/presenter.js";
import { targetOf } from "../shared/words.js";
import { Caption } from "./caption.js";
import { describe, watchHover } from "./hover.js";
import { DURATION, Moment } from "./moment.js";
import { banner, standing } from "./pair.js";
import { QuestionCard } from "./question.js";
import { Quiz } from "./quiz.js";
import { Status } from "./status.js";
import { Transport } from "./transport.js";
import { numberAt } from "./tryout.js";
import { VIEWS, Views } from "./views.js";

/** How long Play rests on a step once its animation is over, at normal speed. */
const READING_TIME = 1700;
/** Edges and constraints together. */
const MOST_ANIMATED = 250;

/**
 * @typedef {object} Hooks
 * @property {(place: Place) => void} [onMove]
 * @property {(iteration: number, vertex: string) => void} [onTieChoice] Absent where the run cannot be changed.
 * @property {(target: Target, anchor: DOMRect) => void} [onNumber] A cost or a k was chosen. Absent likewise.
 */
/** @typedef {{ step: number, predict: boolean, frame?: number | null, view?: string }} Place `frame` counts in Both runs. */

export class Player {
  /** @type {{ run: Run, views: Views, moment: Moment, hover: () => void, life: AbortController } | null} */
  shown = null;
  /** @type {number[]} The run's step at each place on the timeline. Beside another run, it sometimes waits. */
  #track = [0];
  #place = 0;
  /** @type {Quiz | null} */
  #quiz = null;
  /** @type {QuestionCard | null} */
  #card = null;
  /** The view that the visitor chose, if any. */
  #chosen = "";
  #timer = 0;
  #animator = new Animator();
  /** @type {HTMLElement[]} */
  #pictured;
  /** @type {Caption} */
  #caption;
  #picture = h("div", { class: "left", onclick: (event) => this.#card?.point(targetOf(event.target)) });
  #panel = h("div", { class: "panel", onclick: (event) => this.#card?.point(targetOf(event.target)) });
  #below = h("div", "below-drawing");
  #foot = h("div", { class: "foot" });
  #whatIf = h("mark");
  /** For the owner's buttons, beside the words that say that this is a what-if. */
  whatIfActions = h("span", "choices");
  #otherView = button("", () => this.switcher.choose(this.view === "pair" ? "drawing" : "pair"), {
    class: "other-view",
  });
  #banner = h(
    "div",
    { class: "what-if", "data-testid": "what-if" },
    this.#whatIf,
    this.#otherView,
    this.whatIfActions,
  );
  /** The view on show. */
  view = "";

  /**
   * @param {HTMLElement} root
   * @param {Hooks} hooks
   * @param {AbortSignal} signal
   */
  constructor(root, hooks, signal) {
    this.root = root;
    this.hooks = hooks;
    this.#caption = new Caption(signal);
    this.status = new Status(signal, hooks.onTieChoice);
    const manual =
      (/** @type {(place: number) => void} */ act) =>
      (place = 0) => {
        this.pause();
        act(place);
      };
    const actions = {
      next: manual(() => this.#next()),
      back: manual(() => this.#seek(this.#place - (this.#card ? 0 : 1))),
      // Reaching past an unanswered question poses it.
      seek: manual((place) => {
        const blocked = this.#quiz?.waiting.length && place > this.#quiz.frontier;
        if (blocked && this.#card && !this.#card.settled) return;
        this.#seek(place);
        if (blocked) this.#next();
      }),
      toggle: () => (this.#timer ? this.pause() : this.#play()),
      drag: (/** @type {number} */ notches) => this.shown?.views.bars?.duals.time.move(notches),
    };
    const isReady = () => this.shown !== null;
    this.presenter = new Presenter(root, { ...actions, isReady, onChange: () => this.#write() }, signal);
    this.transport = new Transport(this.presenter.button, actions, signal);
    this.predictButton = button("Predict", () => this.predict(!this.#quiz), {
      "aria-pressed": false,
      title: "Answer a question before each step is shown",
    });
    this.switcher = segmented("View", VIEWS, (view) => {
      this.#chosen = view === "pair" ? "" : view;
      this.#switchTo(view, this.index);
    });
    const { totals, remark } = this.status;
    this.body = h(
      "div",
      "body",
      this.#picture,
      h("div", "right", this.#panel, totals, remark, this.#caption.figure.element),
    );
    const { element: narration, popover } = this.#caption;
    this.#pictured = [narration, this.#banner, this.body, this.#below, this.#foot];
    this.parts = [...this.#pictured, this.transport.element];
    root.append(popover);
    /** For the toolbar. */
    this.controls = [this.switcher.element, this.predictButton];
    // So that a click on the drawing leaves the focus here, not on Streamlit's frame.
    root.tabIndex = -1;
    root.classList.add("player");
    // A clicked button must not take the focus, or Space would press it again instead of playing.
    root.addEventListener("mousedown", (event) => {
      const keyless =
        ".transport, .segmented button, .remark button, .zoomer, .actions > button, .what-if button, .axis, .row, .plain";
      if (event.target instanceof Element && event.target.closest(keyless)) {
        event.preventDefault();
        root.focus({ preventScroll: true });
      }
    });
    /** @param {Event} event */
    const chooseNumber = ({ target: element }) => {
      const target = numberAt(element);
      if (!target || this.#quiz || !(element instanceof Element)) return;
      this.pause();
      hooks.onNumber?.(target, element.getBoundingClientRect());
    };
    set(root, { onclick: chooseNumber, "data-numbers": hooks.onNumber ? "changeable" : null });
    root.addEventListener("keydown", (event) => {
      if (event.key !== "Enter" || !(event.target instanceof Element && event.target.matches(".row"))) return;
      event.preventDefault();
      chooseNumber(event);
    });
    root.addEventListener("focusin", ({ target }) => {
      if (target instanceof Element && target.matches(".row"))
        this.shown?.views.focus(targetOf(target), target);
    });
    root.addEventListener("focusout", () => this.shown?.views.focus(null, null));
    signal.addEventListener("abort", () => this.unload());
    this.unload();
  }

  /** The step of the run. */
  get index() {
    return this.#track[this.#place];
  }

  /** This step, or an earlier one if the run with the reset switched may already differ. */
  get lastCommonStep() {
    const firstFulfil = this.shown?.run.steps.findIndex(({ event }) => event === "fulfil") ?? 0;
    return Math.min(this.index, Math.max(firstFulfil, 0));
  }

  /**
   * @param {Plotly} plotly
   * @param {Run} run
   * @param {Place} place
   */
  load(plotly, run, { step, predict, frame, view }) {
    // The table and the numbers are kept, but whether to draw depends on the run.
    if (this.#chosen === "drawing" || (run.whatIf && this.#chosen === "table")) this.#chosen = "";
    this.unload();
    const life = new AbortController();
    const views = new Views(plotly, run, life.signal);
    const index = Math.min(Math.max(step, 0), run.steps.length - 1);
    /** @type {NonNullable<Player["shown"]>} */
    const shown = { run, views, moment: new Moment(run, index), hover: () => {}, life };
    shown.hover = watchHover(
      this.root,
      {
        focus: (target, element) => views.focus(target, element),
        describe: (target, element) =>
          describe(views.momentAt(element) ?? shown.moment, target, element, this.#secret),
      },
      life.signal,
    );
    this.shown = shown;
    for (const part of [...this.parts, ...this.controls]) part.hidden = false;
    this.#quiz = predict ? new Quiz(run, index) : null;
    const rows = run.scene.vertices.length + run.scene.constraints.length;
    set(this.root, { "data-testid": "player", "data-rows": rows > 9 ? "many" : "few" });
    this.status.remark.classList.toggle("roomy", run.facts.description.length > 68);
    this.#banner.hidden = !run.whatIf;
    this.#whatIf.textContent = run.whatIf ? banner(run.whatIf) : "";
    this.#open(index, view);
    if (this.view === "pair" && this.#track[frame ?? -1] === index) this.#seek(frame ?? 0);
  }

  unload() {
    this.pause();
    this.#animator.stop();
    this.shown?.life.abort();
    this.shown = this.#card = null;
    fill(this.#picture);
    for (const part of [this.#panel, this.#below, this.#foot]) fill(part);
    for (const part of [...this.parts, ...this.controls]) part.hidden = true;
    set(this.root, { "data-testid": null, "data-step": null, "data-event": null });
  }

  /** @param {boolean} on */
  predict(on) {
    if (!this.shown) return;
    const { run } = this.shown;
    this.pause();
    const from = on && run.questions.every(({ step }) => step <= this.index) ? 0 : this.index;
    this.#quiz = on ? new Quiz(run, from) : null;
    this.#card = null;
    this.#open(from);
  }

  /** @param {"svg" | "png"} kind */
  pictureFile(kind) {
    // A picture shows the end of the step, unless time was dragged.
    if (!this.shown?.moment.held) this.#animator.run(0, (progress) => this.#paint(progress));
    this.shown?.views.focus(null, null);
    return pictureFile(this.#pictured, kind);
  }

  /**
   * Show the view that suits the run, unless one was chosen.
   * @param {number} step
   * @param {string} [wanted]
   */
  #open(step, wanted = "") {
    if (!this.shown) return;
    const { whatIf, scene } = this.shown.run;
    const paired = Boolean(whatIf?.published) && !this.#quiz;
    set(this.switcher.element.children[0], { hidden: !paired });
    this.#otherView.hidden = !paired;
    const possible = Object.hasOwn(VIEWS, wanted) && (paired || wanted !== "pair");
    const view = possible ? wanted : this.#chosen || (!scene.legible ? "table" : paired ? "pair" : "drawing");
    this.switcher.mark(view);
    this.#switchTo(view, step);
  }

  /**
   * @param {string} view
   * @param {number} step
   */
  #switchTo(view, step) {
    if (!this.shown) return;
    const { run, views } = this.shown;
    const [picture, panel] = views.switchTo(view);
    this.view = view;
    for (const part of [this.body, this.root]) set(part, { "data-view": view });
    this.#otherView.textContent = view === "pair" ? VIEWS.drawing : VIEWS.pair;
    fill(this.#below, views.open.bars?.below);
    if (views.bars) views.bars.duals.time.onDrag = (progress) => this.#hold(progress);
    if (this.#picture.firstChild !== picture) fill(this.#picture, picture);
    fill(this.#panel, panel);
    const { pair } = views.open;
    const { frames = [], parting = null } = run.whatIf ?? {};
    this.#track = pair ? frames.map(([own]) => own) : [...run.steps.keys()];
    const steps = pair ? frames.map((_, frame) => pair.stepOf(frame)) : run.steps;
    this.transport.load(run.scene, steps, parting === null ? null : this.#track.indexOf(frames[parting][0]));
    this.#place = this.#track.indexOf(step);
    if (!this.#card) return this.#seek(this.#place);
    this.#write();
    views.paint(1);
  }

  /**
   * Show a place on the timeline at once, or as far towards it as predict mode allows.
   * @param {number} place
   * @param {boolean} [animated]
   */
  #seek(place, animated = false) {
    if (!this.shown) return;
    const { run, views } = this.shown;
    this.#place = Math.max(Math.min(place, this.#quiz?.frontier ?? this.#track.length - 1), 0);
    if (this.#quiz) this.#quiz.seen = Math.max(this.#quiz.seen, this.index);
    this.#card = null;
    this.shown.moment = new Moment(run, this.index);
    this.#write();
    this.#animator.run(animated ? this.#duration : 0, (progress) => this.#paint(progress));
    const frame = views.open.pair ? this.#place : null;
    this.hooks.onMove?.({ step: this.index, predict: this.#quiz !== null, frame, view: this.view });
  }

  /** @param {number} progress Time stands still there, within this step's raise. */
  #hold(progress) {
    if (!this.shown) return;
    this.pause();
    this.#animator.stop();
    this.shown.moment.held = true;
    this.#paint(progress);
  }

  /** @param {number} progress */
  #paint(progress) {
    this.shown?.views.paint(progress);
    this.status.paint(progress);
  }

  /** Whether speeds and times must stay hidden: they are those of a raise not yet predicted. */
  get #secret() {
    return (
      this.#quiz !== null &&
      (this.#card !== null || (this.index >= this.#quiz.seen && this.shown?.moment.step.event !== "raise"))
    );
  }

  get #duration() {
    if (!this.shown) return 0;
    const { run, views, moment } = this.shown;
    const { event, iteration } = views.open.pair?.stepOf(this.#place) ?? moment.step;
    const instant = !views.open.pair && event === "raise" && run.rounds[iteration - 1].t[0] === 0;
    // Near the drawing limit the frames come too slowly to be motion, and would only hold up the next press.
    const huge = run.scene.edges.length + run.scene.constraints.length > MOST_ANIMATED;
    return instant || huge ? 0 : DURATION[event] / this.transport.speed;
  }

  get #atEnd() {
    return this.#place === this.#track.length - 1;
  }

  #next() {
    if (!this.shown || this.#atEnd) return;
    if (this.#card && !this.#card.settled) return this.#card.help();
    const quiz = this.#quiz;
    if (!quiz || this.index < quiz.frontier) return this.#seek(this.#place + 1, true);
    this.pause();
    /** @param {boolean} atFirstTry */
    const settled = (atFirstTry) => {
      quiz.record(atFirstTry);
      this.#write();
    };
    this.#card = new QuestionCard(quiz.waiting[0], this.shown.moment, settled, () => this.#next());
    this.#write();
    this.#card.focus();
  }

  #play() {
    if (!this.shown || (this.#card && !this.#card.settled)) return;
    const tick = () => {
      if (this.#atEnd) this.#seek(0);
      else this.#next();
      if (this.#card || this.#atEnd) return this.pause();
      this.#timer = window.setTimeout(tick, this.#duration + READING_TIME / this.transport.speed);
    };
    this.transport.play.textContent = "Pause";
    tick();
  }

  pause() {
    if (this.transport.play.textContent !== "Play") this.transport.play.textContent = "Play";
    clearTimeout(this.#timer);
    this.#timer = 0;
  }

  /** Everything in words, and the numbers that do not count along with the bars. */
  #write() {
    if (!this.shown) return;
    const { views, moment, hover } = this.shown;
    const [card, quiz, { pair }] = [this.#card, this.#quiz, views.open];
    const answer = card?.settled ? card.targets : [];
    views.show(moment, { frame: this.#place, predicting: quiz !== null, secret: this.#secret, answer });
    set(this.root, {
      "data-step": this.index,
      "data-event": moment.step.event,
      "data-asking": card?.question.kind,
      "data-predicting": quiz !== null,
    });
    set(this.predictButton, { "aria-pressed": quiz !== null });
    const words = card
      ? [h("b", "title", "Predict."), " ", card.question.prompt]
      : pair
        ? [standing(pair.whatIf, this.#place)]
        : undefined;
    this.#caption.show(moment, this.presenter.on, words);
    this.status.show(moment, quiz);
    const foot = card?.element ?? (pair ? null : views.inequality.element);
    if (this.#foot.firstChild !== foot) fill(this.#foot, foot);
    this.transport.show(this.#place, quiz?.seen ?? null);
    this.presenter.counter.textContent = this.transport.counter.textContent;
    hover();
  }
}
