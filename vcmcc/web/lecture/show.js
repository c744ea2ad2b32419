// Giving a lecture: the player, the proof or a title under a stop's words, and a clicker that walks through them all.

/** @import { LectureStop } from "../shared/types.js" */
/** @import { Content, Stops } from "./stops.js" */
import { loadPlotly } from "../graph/plotly.js";
import { Player } from "../player/player.js";
import { partsOf } from "../proof/parts.js";
import { messageOf } from "../shared/api.js";
import { fill, h } from "../shared/dom.js";
import { host } from "../shared/host.js";
import { clicker, listenForKeys } from "../shared/keys.js";
import { keepFitted } from "../shared/ruler.js";
import { Detour } from "./detour.js";
import { heading } from "./stops.js";

export class Show {
  element = h("div", "vc show");
  /** @type {LectureStop[]} */
  stops = [];
  index = 0;
  /** Where the script stands within the stop. A detour does not move it. */
  step = 0;
  /** @type {Content | null} */
  #content = null;
  #words = heading({});
  #instead = h("div", "argument");
  #verdicts = h("p", "verdicts");
  #draw = () => {};
  #openings = 0;

  /**
   * @param {Stops} source
   * @param {() => void} onMove
   * @param {AbortSignal} signal
   */
  constructor(source, onMove, signal) {
    this.source = source;
    this.onMove = onMove;
    this.signal = signal;
    /** @type {Player} */
    this.player = new Player(
      this.element,
      {
        onMove: (place) => this.#moved(place),
        leaves: (by) => this.#leaves(by),
        ...(host.python && {
          onTieChoice: (iteration, vertex) => this.detour.chooseTie(iteration, vertex),
          onNumber: (target, anchor) => this.detour.tryNumber(target, anchor),
        }),
      },
      signal,
    );
    this.detour = new Detour(this.player, () => this.open(this.index, this.step), signal);
    this.element.prepend(this.#words, ...this.player.parts, this.#instead, this.#verdicts);
    const [next, back] = [() => this.#leaves(1), () => this.#leaves(-1)];
    listenForKeys(() => (this.player.shown ? {} : { ...clicker(next, back), " ": next }), signal);
    keepFitted(this.element, () => this.#draw(), signal);
  }

  /**
   * @param {number} index
   * @param {number} [step] It is kept within the stop's own steps.
   */
  async open(index, step = 0) {
    this.index = Math.max(Math.min(index, this.stops.length - 1), 0);
    const [stop, opening] = [this.stops[this.index] ?? {}, ++this.#openings];
    const isStale = () => opening !== this.#openings || this.signal.aborted;
    this.step = 0;
    this.#put(stop, null);
    this.reword();
    this.onMove();
    try {
      const [content, plotly] = await Promise.all([this.source.contentOf(stop), loadPlotly()]);
      if (isStale() || !content) return;
      const { shown, place, first, last } = content;
      this.#put(stop, content);
      this.step = Math.max(Math.min(step, last), first);
      if (shown.kind === "proof") return this.#turnTo(this.step);
      const frame = shown.whatIf?.frames.findLastIndex(([own]) => own === this.step);
      const within = this.step > first && { step: this.step, time: null, frame };
      this.player.load(plotly, shown, { ...place, ...within });
    } catch (error) {
      if (!isStale()) fill(this.#instead, h("p", { class: "problem", role: "alert" }, messageOf(error)));
    }
  }

  /** Show the stop's words as they now are. */
  reword() {
    const words = heading(this.stops[this.index] ?? {});
    this.#words.replaceWith(words);
    this.#words = words;
  }

  /**
   * Clear the screen for a stop.
   * @param {LectureStop} stop
   * @param {Content | null} content
   */
  #put({ instance, sample }, content) {
    const { element, player } = this;
    this.#content = content;
    this.#draw = () => {};
    this.detour.leaveFrom(content);
    player.unload();
    element.querySelector(".tryout")?.remove();
    for (const part of [this.#instead, this.#verdicts, player.banner.actions, player.presenter.counter])
      fill(part);
    const kind = !instance && !sample ? "title-slide" : content?.shown.kind === "proof" ? "proof" : "player";
    for (const each of ["title-slide", "proof", "player"]) element.classList.toggle(each, each === kind);
  }

  /** @param {number} step A part of the proof. */
  #turnTo(step) {
    if (this.#content?.shown.kind !== "proof") return;
    const parts = partsOf(this.#content.shown);
    this.step = step;
    this.#draw = parts[step].draw;
    fill(this.#instead, parts[step].element);
    fill(this.#verdicts, parts[step].verdicts());
    fill(this.player.presenter.counter, `${step + 1} / ${parts.length}`);
    this.#draw();
    this.onMove();
  }

  /** @param {import("../player/player.js").Place} place */
  #moved(place) {
    this.detour.subject.move(place);
    if (this.detour.isTaken) return;
    this.step = place.step;
    this.onMove();
  }

  /**
   * Go on or back, unless that is a step for the player to take.
   * @param {number} by
   */
  #leaves(by) {
    const { first = 0, last = 0 } = this.#content ?? {};
    const step = this.player.shown ? this.player.stepAt(by) : this.step + by;
    if (this.detour.isTaken) {
      if (step === undefined) this.detour.goBack();
      return step === undefined;
    }
    const stays = first === last && this.step === first;
    if (this.#content && step !== undefined && !stays && (by > 0 ? step <= last : step >= first)) {
      this.#turnTo(step);
      return !this.player.shown;
    }
    if (this.stops[this.index + by]) this.open(this.index + by, by > 0 ? 0 : Number.POSITIVE_INFINITY);
    return true;
  }
}
