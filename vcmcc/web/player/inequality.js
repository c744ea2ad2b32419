// The inequality (∗) of one vertex: in symbols, and term under term in numbers. Long sums are folded.

/** @import { Child } from "../shared/dom.js" */
/** @import { Run } from "../shared/types.js" */
import { button, fill, h, set } from "../shared/dom.js";
import { m, mathWidth } from "../shared/math.js";
import { shortNames } from "../shared/names.js";
import { keepFitted, roomOf } from "../shared/ruler.js";
import { colour, equals, name, standsFor } from "../shared/words.js";
import { sizeOf } from "./counting.js";
import { write } from "./gauges.js";
import { Moment } from "./moment.js";
import { setSymbol, vertexSymbol } from "./notation.js";

/**
 * One term, or a constraint's terms from the raise `first` to `last`, folded into their Φ.
 * @typedef {object} Term
 * @property {number} vertex
 * @property {number} constraint
 * @property {number} first
 * @property {number} last
 * @property {number} beta 0 where it is folded.
 * @property {number} size
 * @property {number} after The size of the constraint's earlier terms.
 * @property {boolean} struck Whether its z are reset in this step.
 */
/** @typedef {(numbers: ReturnType<Moment["at"]>) => string} Moving A number that changes within the step. */
/** @typedef {{ term?: Term, symbols: Node, factor: string, to: string, moving?: Moving, struck: boolean }} Column */

/** Ems between two terms, with their plus sign. */
const GAP = 1.9;
const MOST_TERMS = 16;
/** Ems. In less room, the vertex's name has a line of its own. */
const NARROW = 30;

export class Inequality {
  element = h("div", { class: "inequality", role: "group", "data-testid": "inequality" });
  /** @type {number | null} The vertex that was pointed at, until the next step. */
  #chosen = null;
  #progress = 1;
  /** Whether it stands at the duals' peak, as it does in the last step. */
  #atPeak = false;
  /** @type {{ element: HTMLElement, moving: Moving }[]} */
  #counters = [];
  /** @type {Map<Element, Term>} */
  #terms = new Map();
  #verdict = h("span", "verdict");
  /** @type {ReturnType<typeof roomOf> | null} */
  #room = null;

  /**
   * @param {Run} run
   * @param {AbortSignal} signal
   */
  constructor(run, signal) {
    this.moment = new Moment(run, 0);
    keepFitted(this.element, () => this.fit(), signal);
  }

  get vertex() {
    return this.#chosen ?? this.moment.step.subject;
  }

  fit() {
    this.#room = roomOf(this.element);
    this.#write();
  }

  /**
   * @param {Moment} moment
   * @param {number | null} [vertex] In place of the step's own.
   */
  show(moment, vertex = null) {
    this.moment = moment.witness;
    this.#atPeak = moment.witness !== moment;
    this.#chosen = vertex;
    this.#write();
  }

  /** @param {number} vertex */
  turnTo(vertex) {
    if (vertex === this.vertex) return;
    this.#chosen = vertex;
    this.#write();
  }

  /** @param {number} [progress] */
  paint(progress = this.#progress) {
    this.#progress = progress;
    const numbers = this.moment.at(this.#atPeak ? 1 : progress);
    for (const { element, moving } of this.#counters) write(element, moving(numbers));
    this.#verdict.classList.toggle("early", progress < 1);
  }

  /**
   * The term that an element stands for: a cell here, or the block of a z that is in it. Its cells light up.
   * @param {Element | null} element
   */
  light(element) {
    const [round, constraint] = ["data-round", "data-index"].map((key) =>
      Number(element?.getAttribute(key) ?? -1),
    );
    const ofBlock = [...this.#terms.values()].find(
      (term) => term.constraint === constraint && term.first <= round && round <= term.last,
    );
    const lit = (element && this.#terms.get(element)) ?? ofBlock ?? null;
    for (const [cell, term] of this.#terms) cell.classList.toggle("lit", term === lit);
    return lit;
  }

  /** Its terms that stand at this step, or fall in it. */
  #standing() {
    const { moment, vertex } = this;
    const { run, step, before } = moment;
    /** @type {Term[]} */
    const terms = [];
    for (const [constraint, beta, first, last] of run.terms[vertex]) {
      const held = Math.max(step.held[constraint], before.step.held[constraint]);
      for (let round = first; round <= Math.min(last, held - 1); round++) {
        const previous = terms.at(-1);
        const after = previous?.constraint === constraint ? previous.after + previous.size : 0;
        const size = beta * sizeOf(run.duals[constraint][round][1]);
        terms.push({
          vertex,
          constraint,
          first: round,
          last: round,
          beta,
          size,
          after,
          struck: !step.held[constraint],
        });
      }
    }
    return terms;
  }

  /**
   * The ways to write the left side, longest first.
   * @returns {Generator<Column[]>}
   */
  *#foldings() {
    const { moment, vertex } = this;
    const { run, step, before } = moment;
    const terms = this.#standing();
    const v = () => vertexSymbol(run.scene, vertex);
    /** @param {Term} term */
    const rises = (term) => step.event === "raise" && term.first === step.iteration - 1;
    /** @type {(term: Term) => Column} */
    const single = (term) => {
      const [i, z] = [term.constraint + 1, run.duals[term.constraint][term.first][1]];
      const symbols = m`β_{${i}}(${v()},${"\u2009"}${setSymbol(run, term.first)})${"\u2009"}z_{${i},${setSymbol(run, term.first)}}`;
      return {
        term,
        symbols,
        factor: `${term.beta} × `,
        to: z,
        moving: rises(term) ? (numbers) => numbers.z(term.constraint) : undefined,
        struck: term.struck,
      };
    };
    /** @type {(own: Term[], earlier: boolean) => Column} */
    const folded = (own, earlier) => {
      const { constraint, struck } = own[0];
      const last = own[own.length - 1];
      const term = { ...own[0], last: last.last, beta: 0, size: last.after + last.size };
      const phi = m`Φ_{${v()},${constraint + 1}}`;
      const still = earlier || struck || !rises(last);
      const symbols = earlier ? h("span", "", "old ", phi) : phi;
      return {
        term,
        symbols,
        factor: "",
        to: (earlier || struck ? before : moment).at(1).offer(vertex, constraint),
        moving: still ? undefined : (numbers) => numbers.offer(vertex, constraint),
        struck,
      };
    };
    const groups = [...new Set(terms.map(({ constraint }) => constraint))].map((i) =>
      terms.filter(({ constraint }) => constraint === i),
    );
    if (terms.length && terms.length <= MOST_TERMS) yield terms.map(single);
    if (step.event === "raise" && groups.length && groups.length <= MOST_TERMS)
      yield groups.flatMap((own) => {
        const earlier = own.filter((term) => !rises(term));
        return [...(earlier.length ? [folded(earlier, true)] : []), ...own.filter(rises).map(single)];
      });
    if (groups.length && groups.length <= MOST_TERMS) yield groups.map((own) => folded(own, false));
    const { load, refund } = moment.vertex(vertex);
    const sum = terms.length
      ? m`Σ_{i} Φ_{${v()},i}`
      : m`Σ_{i,A} β_{i}(${v()},${"\u2009"}A)${"\u2009"}z_{i,A}`;
    /** @type {Moving | undefined} */
    const moving = step.event === "raise" ? (numbers) => numbers.load(vertex) : undefined;
    const back = refund
      ? [{ symbols: h("span", "", "refunded ", m`Φ`), factor: "", to: refund, struck: true }]
      : [];
    yield [{ symbols: sum, factor: "", to: load, moving, struck: false }, ...back];
  }

  #write() {
    const room = this.#room;
    if (!room?.width) return;
    const { moment, vertex } = this;
    const { scene } = moment.run;
    const { load, slack, tight } = moment.vertex(vertex);
    const [old, cost] = [moment.before.vertex(vertex).load, scene.vertices[vertex].cost[1]];
    const symbol = vertexSymbol(scene, vertex);
    const narrow = room.width < NARROW;
    const letters = room.width > 36 || narrow ? 18 : 8;
    const called = shortNames(scene.vertices, letters)[vertex];
    const verdict = this.#atPeak
      ? "at the peak"
      : tight
        ? "tight"
        : slack !== null
          ? ""
          : load === cost || narrow
            ? "bought"
            : "bought, then z reset";
    const meaning = moment.run.cap ? "offers ≤ cost " : "uncapped offers ≤ cost ";
    const digit = room.widthOf("0");
    const totalWidth = digit * Math.max(load.length, old.length, 4) + 1.1;
    const heads = [`(∗) for ${symbol instanceof Node ? "v = " : ""}${called}`, meaning];
    const fixed =
      (narrow ? 0 : Math.max(...heads.map(room.widthOf))) +
      totalWidth +
      Math.max(digit * cost.length, 1.9) +
      5 +
      room.widthOf(verdict.length > 6 ? verdict : "bought");
    /** @param {Column} column */
    const widthOf = ({ symbols, factor, to }) =>
      Math.max(mathWidth(symbols), digit * (factor.length + Math.max(to.length, 4))) + GAP;
    /** @type {Column[]} */
    let columns = [];
    for (columns of this.#foldings())
      if (columns.reduce((sum, column) => sum + widthOf(column), fixed - GAP) <= room.width) break;

    this.#terms.clear();
    this.#counters = [];
    /** @param {Moving} moving */
    const counter = (moving) => {
      const element = h("span");
      this.#counters.push({ element, moving });
      return element;
    };
    /** @type {(column: Column, place: number, content: Child | Child[]) => Child[]} */
    const cell = ({ term, struck, moving }, place, content) => {
      const style = term && `color:${colour(term.constraint, scene.constraints)}`;
      const element = h(
        struck ? "s" : "span",
        { class: `term${moving && !this.#atPeak ? " rising" : ""}`, style },
        content,
      );
      if (term) {
        this.#terms.set(element, term);
        set(element, {
          ...standsFor({ kind: "constraint", index: term.constraint }),
          "data-round": term.beta ? term.first : null,
        });
      }
      if (struck) element.append(h("span", "spoken", " (struck out: reset to 0)"));
      return [place > 0 && h("span", "sign", " + "), element];
    };
    const price = button(cost, () => {}, {
      class: "plain",
      "data-number": "cost",
      "data-of": vertex,
      "aria-label": `Cost of ${scene.vertices[vertex].id}: ${cost}`,
    });
    fill(this.#verdict, verdict && [" ", h(verdict === "tight" ? "mark" : "span", "", verdict)]);
    const who = [
      m`(∗)`,
      " for ",
      symbol instanceof Node && m`v = `,
      name(scene, { kind: "vertex", index: vertex }, letters),
      " ",
    ];
    const inSymbols = columns.flatMap((column, place) => cell(column, place, column.symbols));
    const inNumbers = columns.flatMap((column, place) =>
      cell(column, place, [column.factor, column.moving ? counter(column.moving) : column.to]),
    );
    const summed = columns.length > 1 || columns[0].factor;
    const total = h(
      "b",
      { class: "total", style: `min-width:${summed ? totalWidth : 0}em` },
      summed && counter((numbers) => ` ${equals(numbers.load(vertex))}`),
    );
    fill(
      set(this.element, {
        "aria-label": `The inequality of ${scene.vertices[vertex].id}: its offers add up to at most its cost`,
        "data-narrow": narrow,
        style: `--cells:${2 * columns.length + 4 - Number(narrow)}`,
      }),
      h(
        "div",
        "",
        h("span", "who", who),
        inSymbols,
        h("span"),
        h("span", "sign", " ≤ "),
        h("span", "", m`w_{${vertexSymbol(scene, vertex)}}`),
        h("span", "", " "),
      ),
      h(
        "div",
        "",
        h("span", "who muted", meaning),
        inNumbers,
        total,
        h("span", "sign", " ≤ "),
        price,
        this.#verdict,
      ),
    );
    this.paint();
  }
}
