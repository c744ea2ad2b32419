// The constraints' rows during a run. The block of a dual z is k cells, each z wide, so a row is as long as
// its dual value, and the axis is time.

/** @import { Run, Target } from "../shared/types.js" */
/** @import { Term } from "./inequality.js" */
import { fill, h, refill, set } from "../shared/dom.js";
import { m, mathWidth } from "../shared/math.js";
import { lazyRows, reveal } from "../shared/rows.js";
import { roomOf } from "../shared/ruler.js";
import { colour, equals, standsFor } from "../shared/words.js";
import { Axis } from "./axis.js";
import { blocksOf } from "./blocks.js";
import { flag, percent, write } from "./gauges.js";
import { Moment } from "./moment.js";
import { Needs } from "./needs.js";
import { members } from "./notation.js";

/** With more rows than this, those that a reset has emptied are folded away. */
const MOST_UNFOLDED = 4;
/** Ems. A block with narrower cells is drawn in one piece, and a sliver has none. */
const LEAST_CELL = 0.22;
/** Ems: what the blocks keep before the names are cut, and the narrowest row that has room for its value. */
const [LEAST_LANE, LEAST_VALUED] = [4.5, 36];

export class Duals extends Needs {
  /** Whether the blocks are marked as the page's own. Those of a run beside it are not. */
  marked = true;
  /** @type {Duals[]} Runs that stand side by side share one scale. */
  peers = [this];
  #progress = 1;
  #secret = false;
  #valued = false;
  #scale = 1;
  #tail = 0;
  #room = { width: 0, widthOf: (/** @type {string} */ text) => text.length / 2 };
  #folded = h("p", "folded muted");
  /** @type {() => void} */
  #paintRows;

  /**
   * @param {Run} run
   * @param {AbortSignal} signal
   * @param {HTMLElement} [scroller] Given where the rows do not scroll by themselves.
   */
  constructor(run, signal, scroller) {
    super(run.scene, signal);
    this.run = run;
    this.moment = new Moment(run, 0);
    this.blocks = run.duals.map(blocksOf);
    this.axis = new Axis(run, this.blocks);
    this.scroller = scroller ?? this.element;
    this.lanes = this.rows.map(({ lane }) => {
      const [bar, edge] = [h("div", "blocks"), h("span", "edge")];
      lane.append(bar, edge);
      /** @type {(progress: number) => void} */
      const move = () => {};
      return { bar, edge, move, drawn: "" };
    });
    this.element.prepend(this.axis.element);
    this.element.append(this.#folded);
    const rows = this.rows.map(({ row }) => row);
    this.#paintRows = lazyRows(
      this.scroller,
      rows,
      (index) => this.#paintRow(index),
      signal,
      run.rounds.length,
    );
  }

  /** @param {{ formulas: boolean, bars: boolean }} switches The formulas name the sets and write each row's value. */
  follow({ formulas, bars }) {
    if (formulas === this.symbolic && (formulas || bars) === this.numbered) return;
    [this.symbolic, this.numbered] = [formulas, formulas || bars];
    this.fit();
  }

  /** @param {number} rounds The largest dual value after so many raises. */
  #longest(rounds) {
    return Math.max(...this.blocks.map((own) => own[Math.min(rounds, own.length) - 1]?.end ?? 0), 0);
  }

  fit() {
    if (!this.element.clientWidth) return;
    const { width, widthOf } = roomOf(this.element);
    /** @param {string[]} texts */
    const widest = (texts) => widthOf(texts.reduce((a, b) => (b.length > a.length ? b : a), "0.00"));
    const rounds = this.peers.flatMap(({ run }) => run.rounds);
    const z = widest(this.peers.flatMap(({ run }) => run.duals.flat()).map(([, text]) => text));
    const time = widthOf("time t = ") + 0.2 + widest(rounds.map(({ t }) => t[1]));
    const value = widest(rounds.map(({ elapsed }) => elapsed[1]));
    this.#valued = this.symbolic && width > LEAST_VALUED;
    const symbol = this.symbolic ? mathWidth(m`z_{1,S} = `) : 2;
    const tail = Math.max(symbol + (this.#valued ? z + 3.4 + value : Math.max(z, value)), time);
    this.#tail = tail;
    super.fit(tail + LEAST_LANE);
    this.element.style.setProperty("--tail", `${tail + 0.7}em`);
    this.#room = roomOf(this.axis.lane);
    this.show(this.moment, this.#secret);
    this.paint();
  }

  /**
   * @param {Moment} moment
   * @param {boolean} [secret] Do not let the scale tell how long the run will be.
   */
  show(moment, secret = false) {
    this.moment = moment;
    this.#secret = secret;
    const { step, before, witness } = moment;
    const rounds = secret ? witness.step.iteration : Number.POSITIVE_INFINITY;
    this.#scale = 1 / (Math.max(...this.peers.map((peer) => peer.#longest(rounds))) || 1);
    let folded = 0;
    this.rows.forEach(({ row }, index) => {
      const ticked = !moment.unfulfilled.has(index);
      this.mark(index, step.residual[index], ticked);
      row.classList.toggle("acting", step.fulfilled.includes(index));
      const empty = ticked && step.event !== "start" && !witness.step.held[index] && !before.step.held[index];
      row.hidden = this.rows.length > MOST_UNFOLDED && empty && !step.fulfilled.includes(index);
      folded += Number(row.hidden);
    });
    write(this.#folded, folded ? `✓ ${folded} ${folded < this.rows.length ? "more " : ""}fulfilled` : "");
    this.#folded.hidden = !folded;
    set(this.element, { "data-at": step.event === "start" || step.event === "done" ? step.event : "run" });
    this.axis.show(moment, {
      scale: this.#scale,
      width: this.#room.width,
      tail: this.#tail,
      formulas: this.symbolic,
    });
    if (this.rows.length > MOST_UNFOLDED && step.fulfilled.length && this.scroller === this.element)
      reveal(this.scroller, this.rows[step.fulfilled[0]].row);
  }

  /** @param {number} [progress] */
  paint(progress = this.#progress) {
    this.#progress = progress;
    this.axis.paint(progress);
    this.#paintRows();
  }

  /**
   * @param {Target | null} target
   * @param {number[]} lit The constraints that belong to it.
   * @param {Term | null} [term] Its z are framed.
   */
  focus(target, lit, term) {
    flag(this.rows, "lit", lit);
    const inFocus = target?.kind === "constraint" ? target.index : -1;
    this.rows.forEach(({ row }, index) => {
      set(row, { style: `--colour:${colour(index, this.scene.constraints, inFocus)}` });
    });
    for (const block of this.list.querySelectorAll(".block.lit")) block.classList.remove("lit");
    const blocks = term ? [...this.lanes[term.constraint].bar.children].slice(term.first, term.last + 1) : [];
    for (const block of blocks) block.classList.add("lit");
  }

  /** @param {number} index */
  #paintRow(index) {
    const lane = this.lanes[index];
    const state = `${this.moment.index} ${this.#scale} ${this.#room.width} ${this.symbolic}`;
    if (lane.drawn !== state) lane.move = this.#drawRow(index);
    lane.drawn = state;
    lane.move(this.#progress);
  }

  /**
   * Draw a row as it stands in this step.
   * @param {number} index
   * @returns {(progress: number) => void} Paints what moves in it.
   */
  #drawRow(index) {
    const { bar, edge } = this.lanes[index];
    const { step, before, witness } = this.moment;
    const held = witness.step.held[index];
    const had = witness === this.moment ? before.step.held[index] : held;
    const blocks = this.blocks[index].slice(0, Math.max(held, had));
    const rising = held > had;
    const elements = blocks.map((_, round) => this.#block(index, round, rising && round === had));
    refill(bar, elements);
    const last = blocks.at(-1);
    set(bar, { class: held < had ? "blocks emptied" : "blocks", style: null });
    edge.hidden = !last || (held === had && step.event !== "done" && !this.#valued);
    if (!last || edge.hidden) return () => {};

    const [number, value] = [h("span"), h("span")];
    const z = this.symbolic ? m`z_{${index + 1},${rising ? m`S` : m`A`}}` : m`z`;
    const valued = (this.#valued || step.event === "done") && held > 0;
    const worded = this.#valued && "value ";
    fill(
      edge,
      rising && h("span", "line"),
      held !== had && h("b", "", z, number),
      valued && h("span", "value", worded, value),
    );
    return (progress) => {
      const { moment } = this;
      const part = moment.eased(progress);
      const end = rising ? last.start + (last.end - last.start) * part : last.end;
      set(edge, { style: `left:${percent(end * this.#scale)}` });
      if (valued) write(value, rising ? moment.at(progress).value(index) : witness.dualValue(index));
      if (held < had) {
        write(number, "\u00a0= 0");
        bar.style.setProperty("--left", `${1 - part}`);
      }
      if (!rising) return;
      const text = moment.at(progress).z(index);
      write(number, `\u00a0${equals(text)}`);
      elements[had].style.width = percent((end - last.start) * this.#scale);
      if (this.marked) set(elements[had], { "data-value": moment.held ? text : last.z });
    };
  }

  /**
   * The block of one z. It is made afresh only when its look changes.
   * @param {number} index
   * @param {number} round
   * @param {boolean} rising
   */
  #block(index, round, rising) {
    const { k, z, start, end } = this.blocks[index][round];
    const stands = round < this.moment.step.held[index];
    const look = `${rising} ${stands} ${this.#scale} ${this.#room.width}`;
    const old = this.lanes[index].bar.children[round];
    if (old instanceof HTMLElement && old.dataset.look === look) return old;
    const { id } = this.scene.constraints[index];
    const width = (end - start) * this.#scale * this.#room.width;
    const cells = width < 2 * LEAST_CELL ? 0 : width / k < LEAST_CELL ? 1 : k;
    /** @type {(text: string, room: number) => boolean} */
    const fits = (text, room) => !rising && this.#room.widthOf(text) + 0.3 <= room;
    const inEach = cells === k && fits(z, width / k);
    // Across several cells, a z alone could be taken for their length together.
    const label = !inEach && [`${k} × ${z}`, `${k}×${z}`, z].find((text) => fits(text, width));
    const whose = round < 8 ? members(this.run, round) : `of the first ${round} bought`;
    return h(
      "div",
      {
        class: `block${rising ? " rising" : ""}${end === start ? " zero" : ""}`,
        style: `margin-left:calc(${percent(start * this.#scale)} - ${end === start ? 2 : 0}px);width:${percent((end - start) * this.#scale)}`,
        role: "img",
        "aria-label": `z of ${id} and the set ${whose}: ${z}${stands ? "" : ", reset to 0"}`,
        "data-look": look,
        "data-round": round,
        ...standsFor({ kind: "constraint", index }),
        ...(stands &&
          this.marked && {
            "data-testid": "dual",
            "data-constraint": id,
            "data-iteration": round + 1,
            "data-value": z,
          }),
      },
      Array.from({ length: cells }, () => h("span", "cell", inEach && z)),
      label && h("span", "label", label),
    );
  }
}
