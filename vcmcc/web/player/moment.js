// One step of a run, unpacked. Nothing here computes the algorithm: it reads and interpolates.

/** @import { Segment } from "../shared/shapes.js" */
/** @import { Run, Target } from "../shared/types.js" */
/** @import { Exact } from "./counting.js" */
import { ease } from "../shared/motion.js";
import { between, passing, shown } from "./counting.js";
import { Held } from "./held.js";

/** How long each event's animation takes at normal speed, in milliseconds. */
export const DURATION = { start: 0, raise: 1300, select: 0, fulfil: 700, reset: 1800, done: 0 };

export class Moment {
  /** @type {Segment[][]} */
  #settled = [];
  /** @type {Moment | null} */
  #before = null;
  /** Whether the visitor holds time still within this step's raise. */
  held = false;
  /** The share of the raise at which it is held. */
  share = 1;
  /** @type {Held | null} */
  #exact = null;
  /** @type {Moment | null} */
  #witness = null;

  /**
   * @param {Run} run
   * @param {number} index
   */
  constructor(run, index) {
    this.run = run;
    this.index = index;
    this.step = run.steps[index];
    this.cover = run.order.slice(0, this.step.bought);
    this.unfulfilled = new Set(this.step.unfulfilled);
  }

  /** The step before; at the start, the start itself. */
  get before() {
    this.#before ??= new Moment(this.run, Math.max(this.index - 1, 0));
    return this.#before;
  }

  /**
   * The step whose duals are shown. At the end the resets have emptied them, and their peak proves the bound.
   * @returns {Moment}
   */
  get witness() {
    const { run, step } = this;
    this.#witness ??= step.event === "done" && run.peak > 0 ? new Moment(run, run.peak) : this;
    return this.#witness;
  }

  /** @param {Target["kind"]} kind Those of this kind that the step's sentence names. */
  named(kind) {
    return this.step.words.flatMap((word) =>
      typeof word !== "string" && word.kind === kind ? word.index : [],
    );
  }

  /** @param {number} share Time stands still at the notch that is nearest to this share of the raise. */
  hold(share) {
    const { notches } = this;
    this.held = notches > 0;
    this.share = notches ? Math.round(Math.min(Math.max(share, 0), 1) * notches) / notches : 1;
    this.#exact = notches ? new Held(this.run, this.step, this.fraction) : null;
  }

  /** @returns {Exact} The same as `share`. */
  get fraction() {
    const notches = this.notches || 1;
    return [BigInt(Math.round(this.share * notches)), BigInt(notches)];
  }

  /**
   * A vertex's numbers. `slack`, `speed` and `time` are null once it is bought; `time` also at speed 0.
   * @param {number} vertex
   */
  vertex(vertex) {
    const [offers, betas, slack, speed, time, refund, load] = this.run.rows[this.step.rows[vertex]];
    return {
      offers: this.run.offers[offers],
      betas: this.run.betas[betas],
      slack,
      speed,
      time,
      refund,
      load,
      rank: this.cover.indexOf(vertex) + 1,
      tight: this.step.event === "raise" && this.step.ties.includes(vertex),
    };
  }

  /**
   * The dual value that a constraint holds, as text.
   * @param {number} constraint
   */
  dualValue(constraint) {
    const { values, rounds } = this.run;
    const round = this.step.held[constraint] - 1;
    return (values ? values[constraint][round]?.[1] : rounds[round]?.elapsed)?.[1] ?? "0";
  }

  /** @param {number} edge Its price, as text, in a run that has prices. */
  price(edge) {
    const { prices } = this.run;
    return prices?.amounts[prices.rows[prices.steps[this.index]][edge]][1] ?? "0";
  }

  /**
   * The numbers part of the way through this step, as texts.
   * @param {number} [progress] By default, where it rests: at its end, or where time is held.
   */
  at(progress = this.share) {
    const { run, step, before } = this;
    /** @type {(from: string, to: string, exact: (held: Held) => Exact) => string} */
    const count = (from, to, exact) => this.count(from, to, progress, exact);
    /** @type {(moment: Moment, vertex: number, by: number) => string} */
    const offer = (moment, vertex, by) => moment.vertex(vertex).offers.find(([i]) => i === by)?.[2] ?? "0";
    return {
      time: () => count("0", run.rounds[step.iteration - 1].t[1], (held) => held.time),
      /** @param {number} constraint Its rising dual. */
      z: (constraint) =>
        count("0", run.duals[constraint][step.iteration - 1][1], (held) => held.z(constraint)),
      /** @param {number} constraint */
      value: (constraint) =>
        count(before.dualValue(constraint), this.dualValue(constraint), (held) => held.value(constraint)),
      /** @type {(vertex: number, by: number) => string} */
      offer: (vertex, by) =>
        count(offer(before, vertex, by), offer(this, vertex, by), (held) => held.offer(vertex, by)),
      /** @param {number} vertex */
      load: (vertex) =>
        count(before.vertex(vertex).load, this.vertex(vertex).load, (held) => held.offer(vertex)),
      /** @param {number} edge */
      price: (edge) => count(before.price(edge), this.price(edge), (held) => held.price(edge)),
      /** @param {number} vertex Null once it is bought. */
      slack: (vertex) => {
        const [from, to] = [before.vertex(vertex).slack, this.vertex(vertex).slack];
        return from && to && count(from, to, (held) => held.slack(vertex));
      },
    };
  }

  /**
   * The set A of an iteration's duals: what had been bought by then.
   * @param {number} round From 0.
   */
  setOf(round) {
    return this.run.order.slice(0, round).map((vertex) => this.run.scene.vertices[vertex].id);
  }

  /**
   * How far the step's change has come. Time runs evenly in a raise; the other events ease.
   * @param {number} progress
   */
  eased(progress) {
    return this.step.event === "raise" ? progress : ease(progress * 1.25);
  }

  /** At how many places time can be held within this step. They are chosen to keep the numbers short. */
  get notches() {
    const { event, iteration } = this.step;
    return event === "raise" && this.run.rounds[iteration - 1].t[0] ? (this.run.decimal ? 10 : 12) : 0;
  }

  /**
   * A number part of the way from the step before to this one.
   * @param {string} from
   * @param {string} to
   * @param {number} progress
   * @param {(held: Held) => Exact} [exact] The same number, for where time is held and a text is rounded.
   */
  count(from, to, progress, exact) {
    const part = this.eased(progress);
    if (part >= 1 || from === to) return to;
    if (part <= 0) return from;
    if (!this.#exact) return passing(from, to, part);
    const number = between(from, to, this.fraction) ?? exact?.(this.#exact);
    return number ? shown(number, this.run.decimal) : `≈ ${passing(from, to, part)}`;
  }

  /**
   * A vertex's offers part of the way from the step before to this one.
   * @param {number} vertex
   * @param {number} progress
   * @returns {Segment[]}
   */
  segments(vertex, progress) {
    const now = this.#segments(vertex);
    if (progress >= 1) return now;
    const part = this.eased(progress);
    const old = new Map(this.before.#segments(vertex).map((segment) => [segment.constraint, segment]));
    let end = 0;
    return now.map((segment) => {
      const from = old.get(segment.constraint) ?? { start: end, length: 0 };
      end = from.start + from.length;
      const start = from.start + (segment.start - from.start) * part;
      return { ...segment, start, length: from.length + (segment.length - from.length) * part };
    });
  }

  /**
   * Always in the order of the constraints. What a reset has just taken back keeps its place for that step.
   * @param {number} vertex
   */
  #segments(vertex) {
    if (this.#settled[vertex]) return this.#settled[vertex];
    const { offers, refund } = this.vertex(vertex);
    const cost = this.run.scene.vertices[vertex].cost[0];
    const kept = new Set(offers.map(([constraint]) => constraint));
    let start = 0;
    this.#settled[vertex] = (refund ? this.before.vertex(vertex).offers : offers).map(
      ([constraint, size]) => {
        const share = size / cost;
        start += share;
        const gone = !kept.has(constraint);
        return { constraint, start: start - share, length: gone ? 0 : share, ghost: gone ? share : 0 };
      },
    );
    return this.#settled[vertex];
  }
}
