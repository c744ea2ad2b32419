// The player: it holds a whole run and paints any step of it, with no help from the server.

/** @import { Plotly } from "../graph/plotly.js" */
/** @import { Run, Target } from "../shared/types.js" */
/** @import { Manner } from "./caption.js" */
/** @import { Switches } from "./view_menu.js" */
import { pictureFile, printAsPicture } from "../graph/picture_file.js";
import { button, fill, h, set } from "../shared/dom.js";
import { listenForKeys } from "../shared/keys.js";
import { Animator } from "../shared/motion.js";
import { Presenter } from "../shared/presenter.js";
import { keepRoom } from "../shared/ruler.js";
import { targetOf } from "../shared/words.js";
import { Caption } from "./caption.js";
import { sizeOf, written } from "./counting.js";
import { describe, watchHover } from "./hover.js";
import { DURATION, Moment } from "./moment.js";
import { standing } from "./pair.js";
import { watchPointing } from "./pointing.js";
import { QuestionCard } from "./question.js";
import { Quiz } from "./quiz.js";
import { Status } from "./status.js";
import { rivals } from "./ties.js";
import { Transport } from "./transport.js";
import { VIEWS, ViewMenu } from "./view_menu.js";
import { Views } from "./views.js";
import { WhatIfBanner } from "./what_if_banner.js";

/** How long Play rests on a step once its animation is over, at normal speed. */
const READING_TIME = 1700;
/** Edges and constraints together. */
const MOST_ANIMATED = 250;

/**
 * @typedef {object} Hooks
 * @property {(place: Place) => void} [onMove]
 * @property {(iteration: number, vertex: string) => void} [onTieChoice] Absent where the run cannot be changed.
 * @property {(target: Target, anchor: DOMRect) => void} [onNumber] A cost or a k was chosen. Absent likewise.
 * @property {(by: number) => boolean} [leaves] Asked before each step on or back. True if the owner has taken it.
 */
/**
 * @typedef {object} Place
 * @property {number} step
 * @property {boolean} predict
 * @property {number | null} [frame] It counts in Both runs.
 * @property {string} [view]
 * @property {boolean} [formulas] A switch that is not given stays as it is.
 * @property {boolean} [bars]
 * @property {boolean} [prices]
 * @property {string | null} [time] The share of the step's raise at which time is held, such as "1/2".
 */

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
  /** @type {Switches} */
  switches = { formulas: false, bars: false, prices: false };
  #caption = new Caption();
  #frame = h("div", { class: "frame", onclick: (event) => this.#card?.point(targetOf(event.target)) });
  #foot = h("div", { class: "foot" });
  banner = new WhatIfBanner((view) => this.switcher.choose(view));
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
    this.status = new Status(signal);
    const manual =
      (/** @type {(place: number) => void} */ act) =>
      (place = 0) => {
        this.pause();
        act(place);
      };
    const actions = {
      next: manual(() => (!this.#card && hooks.leaves?.(1)) || this.#next()),
      back: manual(() =>
        this.#card ? this.#seek(this.#place) : hooks.leaves?.(-1) || this.#seek(this.#place - 1),
      ),
      // Reaching past an unanswered question poses it.
      seek: manual((place) => {
        const blocked = this.#quiz?.waiting.length && place > this.#quiz.frontier;
        if (blocked && this.#card && !this.#card.settled) return;
        this.#seek(place);
        if (blocked) this.#next();
      }),
      toggle: () => (this.#timer ? this.pause() : this.#play()),
      drag: (/** @type {number} */ notches) => this.shown?.views.open.duals?.axis.move(notches),
    };
    const onChange = () => {
      this.#keepRoom();
      this.#refresh();
    };
    const isReady = () => Boolean(this.shown ?? hooks.leaves);
    this.presenter = new Presenter(root, { ...actions, isReady, onChange }, signal);
    this.transport = new Transport(this.presenter.button, actions, signal);
    this.predictButton = button("Predict", () => this.predict(!this.#quiz), {
      "aria-pressed": false,
      title: "Answer a question before each step is shown",
    });
    this.menu = new ViewMenu(
      (view) => {
        this.#chosen = view === "pair" ? "" : view;
        this.#switchTo(view, this.index, this.#time);
      },
      (name) => this.#toggle(name),
    );
    this.switcher = this.menu.views;
    const letters = {
      m: () => this.#toggle("formulas"),
      o: () => this.#toggle("bars"),
      p: () => this.#toggle("prices"),
      t: () => this.#takeRival(),
    };
    listenForKeys(() => (this.shown ? letters : {}), signal);
    const { element: narration, popover } = this.#caption;
    this.#pictured = [narration, this.banner.element, this.#frame, this.status.element, this.#foot];
    this.parts = [...this.#pictured, this.transport.element];
    root.append(popover);
    printAsPicture(() => this.shown && this.#atRest(), signal);
    /** For the toolbar. */
    this.controls = [this.menu.element, this.predictButton];
    root.classList.add("player");
    set(root, { "data-numbers": hooks.onNumber ? "changeable" : null });
    /** @type {NonNullable<Hooks["onNumber"]>} */
    const onNumber = (target, anchor) => {
      if (this.#quiz) return;
      this.pause();
      hooks.onNumber?.(target, anchor);
    };
    watchPointing(root, onNumber, (target, row) => this.shown?.views.focus(target, row));
    signal.addEventListener("abort", () => this.unload());
    this.unload();
  }

  /** The step of the run. */
  get index() {
    return this.#track[this.#place];
  }

  /** @type {(by: number) => number | undefined} The step so many places along the timeline. */
  stepAt(by) {
    return this.#track[this.#place + by];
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
  load(plotly, run, { step, predict, frame, view, time, ...switches }) {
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
    const { formulas, bars, prices } = { ...this.switches, ...switches };
    this.switches = { formulas, bars, prices };
    set(this.root, { "data-testid": "player" });
    fill(this.#frame, views.element);
    this.status.load(run);
    this.#open(index, view, time);
    if (this.view === "pair" && frame && (!index || this.#track[frame] === index)) this.#seek(frame);
  }

  unload() {
    this.pause();
    this.#animator.stop();
    this.shown?.life.abort();
    this.shown = this.#card = null;
    for (const part of [this.#frame, this.#foot]) fill(part);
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
    return pictureFile(this.#atRest(), kind);
  }

  /** The parts that make a picture. It shows the end of the step, unless time was dragged. */
  #atRest() {
    this.#refresh();
    this.shown?.views.focus(null, null);
    return this.#pictured;
  }

  /**
   * Show the view that suits the run, unless one was chosen.
   * @param {number} step
   * @param {string} [wanted]
   * @param {Place["time"]} [time]
   */
  #open(step, wanted = "", time = null) {
    if (!this.shown) return;
    const { whatIf, scene } = this.shown.run;
    const paired = Boolean(whatIf?.published) && !this.#quiz;
    set(this.switcher.element.children[0], { hidden: !paired });
    const possible = Object.hasOwn(VIEWS, wanted) && (paired || wanted !== "pair");
    const view = possible ? wanted : this.#chosen || (!scene.legible ? "table" : paired ? "pair" : "drawing");
    this.switcher.mark(view);
    this.#switchTo(view, step, time);
  }

  /**
   * @param {string} view
   * @param {number} step
   * @param {Place["time"]} time
   */
  #switchTo(view, step, time) {
    if (!this.shown) return;
    const { run, views } = this.shown;
    this.view = view;
    set(this.root, { "data-view": view });
    this.banner.show(run.whatIf, view, Boolean(run.whatIf?.published) && !this.#quiz);
    this.#arrange();
    const { pair } = views.open;
    const { frames = [], parting = null } = run.whatIf ?? {};
    this.#track = pair ? frames.map(([own]) => own) : [...run.steps.keys()];
    const steps = pair ? frames.map((_, frame) => pair.stepOf(frame)) : run.steps;
    this.transport.load(run.scene, steps, parting === null ? null : this.#track.indexOf(frames[parting][0]));
    this.#place = this.#track.indexOf(step);
    if (this.#card) return this.#refresh();
    this.#seek(this.#place);
    if (time && views.open.duals) this.#hold(sizeOf(time));
  }

  /** @param {keyof Switches} name */
  #toggle(name) {
    this.switches[name] = !this.switches[name];
    this.#arrange();
    this.#refresh();
  }

  /** Put up the parts that the view and the switches ask for. */
  #arrange() {
    if (!this.shown) return;
    const { run, views } = this.shown;
    views.switchTo(this.view, this.switches);
    if (views.open.duals) views.open.duals.axis.onDrag = (share) => this.#hold(share);
    const prices = run.cap && Boolean(run.prices) && views.stages.length > 0;
    this.menu.mark(this.switches, { formulas: true, bars: Boolean(views.open.duals), prices });
    set(this.root, { "data-formulas": this.switches.formulas });
    this.#keepRoom();
  }

  /** Show the same moment again, at rest. */
  #refresh() {
    this.#write();
    this.#animator.stop();
    this.#paint(this.shown?.moment.share ?? 1);
    this.#report();
  }

  #takeRival() {
    if (!this.shown || this.#quiz) return;
    const { run, step } = this.shown.moment;
    const [rival] = rivals(step);
    if (rival !== undefined) this.hooks.onTieChoice?.(step.iteration, run.scene.vertices[rival].id);
  }

  /**
   * Show a place on the timeline at once, or as far towards it as predict mode allows.
   * @param {number} place
   * @param {boolean} [animated]
   */
  #seek(place, animated = false) {
    if (!this.shown) return;
    const { run } = this.shown;
    this.#place = Math.max(Math.min(place, this.#quiz?.frontier ?? this.#track.length - 1), 0);
    if (this.#quiz) this.#quiz.seen = Math.max(this.#quiz.seen, this.index);
    this.#card = null;
    this.shown.moment = new Moment(run, this.index);
    this.#write();
    this.#animator.run(animated ? this.#duration : 0, (progress) => this.#paint(progress));
    this.#report();
  }

  /** @param {number} share Time stands still there, within this step's raise. */
  #hold(share) {
    if (!this.shown || Number.isNaN(share)) return;
    this.pause();
    this.#animator.stop();
    this.shown.moment.hold(share);
    this.#paint(this.shown.moment.share);
    this.shown.hover();
    this.#report();
  }

  /** @returns {Place["time"]} */
  get #time() {
    const moment = this.shown?.moment;
    return moment && moment.share < 1 ? written(moment.fraction, false) : null;
  }

  #report() {
    if (!this.shown) return;
    const { index: step, view, switches } = this;
    const frame = view === "pair" ? this.#place : null;
    this.hooks.onMove?.({ step, predict: this.#quiz !== null, frame, view, ...switches, time: this.#time });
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
    return instant || huge ? 0 : DURATION[event] / this.menu.speed;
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
      this.#timer = window.setTimeout(tick, this.#duration + READING_TIME / this.menu.speed);
    };
    this.transport.play.textContent = "Pause";
    tick();
  }

  pause() {
    if (this.transport.play.textContent !== "Play") this.transport.play.textContent = "Play";
    clearTimeout(this.#timer);
    this.#timer = 0;
  }

  /** @returns {Manner} */
  get #manner() {
    const [quiz, { formulas }] = [this.#quiz, this.switches];
    const onTie = quiz ? undefined : this.hooks.onTieChoice;
    return { paired: this.view === "pair", brief: this.presenter.on, formulas, onTie };
  }

  /** The sentence and the note get the room of their longest, so that no step moves the picture. */
  #keepRoom() {
    if (!this.shown) return;
    const { run } = this.shown;
    const noted = this.view === "pair" || this.#quiz ? null : run.whatIf;
    this.#caption.keepRoom(run, this.#manner, this.#quiz !== null);
    keepRoom(this.status.note, noted ? [noted.how, noted.verdict] : []);
  }

  /** Everything in words, and the numbers that do not count along with the bars. */
  #write() {
    if (!this.shown) return;
    const { run, views, moment, hover } = this.shown;
    const [card, quiz, { pair, inequality }] = [this.#card, this.#quiz, views.open];
    const answer = card?.settled ? card.targets : [];
    views.show(moment, { frame: this.#place, predicting: quiz !== null, secret: this.#secret, answer });
    set(this.root, {
      "data-step": this.index,
      "data-event": moment.step.event,
      "data-asking": card?.question.kind,
      "data-predicting": quiz !== null,
    });
    set(this.predictButton, { "aria-pressed": quiz !== null });
    this.#caption.show(run, this.#place, this.#manner, card?.question.prompt);
    const bounded = !quiz?.waiting.some(({ step }) => step === run.steps.length - 1);
    this.status.show(moment, { formulas: this.switches.formulas, bounded });
    const frame = run.whatIf?.frames.findIndex(([own]) => own === this.index) ?? 0;
    const stands = run.whatIf && !pair && standing(run.whatIf, frame);
    const note = quiz?.progress(moment.step.event === "done") ?? stands;
    fill(this.status.note, note && h("p", "", note));
    const foot = card?.element ?? inequality?.element ?? null;
    if (this.#foot.firstChild !== foot) fill(this.#foot, foot);
    this.transport.show(this.#place, quiz?.seen ?? null);
    this.presenter.counter.textContent = this.transport.counter.textContent;
    hover();
  }
}
