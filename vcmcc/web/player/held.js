// The numbers of a raise while time is held within it. They are sums of Python's exact times, never of rounded texts.

/** @import { Run, Step } from "../shared/types.js" */
/** @import { Exact } from "./counting.js" */
import { exactly, plus, times } from "./counting.js";

/** @type {Exact} */
const ZERO = [0n, 1n];
/** @type {(text: string) => Exact} */
const read = (text) => exactly(text) ?? ZERO;
/** @type {(number: number) => Exact} */
const whole = (number) => [BigInt(number), 1n];

export class Held {
  /** @type {Exact[][]} By constraint: the sums of its first 0, 1, 2, … duals. */
  #sums = [];

  /**
   * @param {Run} run
   * @param {Step} step A raise.
   * @param {Exact} share Of it that has passed.
   */
  constructor(run, step, share) {
    this.run = run;
    this.step = step;
    this.time = times(read(run.exact.times[step.iteration - 1]), share);
  }

  /**
   * @param {number} constraint
   * @param {number} [round] By default, this one.
   */
  z(constraint, round = this.step.iteration - 1) {
    const { run, step } = this;
    const time = round === step.iteration - 1 ? this.time : read(run.exact.times[round]);
    return run.balance ? times(time, [1n, BigInt(run.duals[constraint][round][0])]) : time;
  }

  /**
   * What one z adds to its constraint's dual value.
   * @param {number} constraint
   * @param {number} [round] By default, this one.
   */
  added(constraint, round = this.step.iteration - 1) {
    return times(whole(this.run.duals[constraint][round][0]), this.z(constraint, round));
  }

  /** @param {number} constraint Its dual value. */
  value(constraint) {
    const rounds = [...Array(this.step.held[constraint]).keys()];
    return rounds.map((round) => this.added(constraint, round)).reduce(plus, ZERO);
  }

  /**
   * What a vertex is offered.
   * @param {number} vertex
   * @param {number} [by] A constraint; by default, all of them.
   */
  offer(vertex, by) {
    const terms = this.run.terms[vertex].filter(([constraint]) => by === undefined || constraint === by);
    return terms.reduce((sum, [constraint, beta, first, last]) => {
      const sums = this.#sumsOf(constraint);
      const [from, to] = [first, last + 1].map((round) => sums[Math.min(round, sums.length - 1)]);
      return plus(sum, times(whole(beta), plus(to, times(from, whole(-1)))));
    }, ZERO);
  }

  /** @param {number} vertex */
  slack(vertex) {
    return plus(read(this.run.exact.costs[vertex]), times(this.offer(vertex), whole(-1)));
  }

  /** @param {number} edge One that is still uncovered. */
  price(edge) {
    const shares = this.run.scene.edges[edge].constraints.flatMap((i) => this.#sumsOf(i).slice(-1));
    return shares.reduce(plus, ZERO);
  }

  /** @param {number} constraint */
  #sumsOf(constraint) {
    this.#sums[constraint] ??= [ZERO];
    const sums = this.#sums[constraint];
    while (sums.length <= this.step.held[constraint])
      sums.push(plus(sums[sums.length - 1], this.z(constraint, sums.length - 1)));
    return sums;
  }
}
