// The Numbers view: everything needed to check a step by hand.

/** @import { Child } from "../shared/dom.js" */
/** @import { Run, Target } from "../shared/types.js" */
import { h, refill } from "../shared/dom.js";
import { m } from "../shared/math.js";
import { shortNames } from "../shared/names.js";
import { lazyRows } from "../shared/rows.js";
import { colour, name, standsFor } from "../shared/words.js";
import { Moment } from "./moment.js";
import { areNumbered, isSpeltOut, members, setSymbol } from "./notation.js";

/** Past this many constraints a row lists its non-zero entries instead of having a column for each. */
const MOST_COLUMNS = 12;

export class Numbers {
  #secret = false;
  /** @type {string[]} What each row of duals shows, so that an unchanged one is left alone. */
  #painted = [];
  #vertexHead = h("thead");
  #dualHead = h("thead");
  #footnote = h("p", "muted");

  /**
   * @param {Run} run
   * @param {AbortSignal} signal
   */
  constructor(run, signal) {
    const { scene, rounds } = run;
    this.moment = new Moment(run, 0);
    this.matrix = scene.constraints.length <= MOST_COLUMNS;
    /** @type {(kind: Target["kind"], things: unknown[]) => HTMLElement[]} */
    const rows = (kind, things) =>
      things.map((_, index) =>
        h(
          "tr",
          {},
          h(
            "th",
            { scope: "row", ...standsFor({ kind, index }) },
            kind === "constraint" && !areNumbered(scene) && `${index + 1} `,
            name(scene, { kind, index }, 18),
          ),
        ),
      );
    this.vertices = rows("vertex", scene.vertices);
    this.constraints = rows("constraint", scene.constraints);
    /** @type {(label: string, id: string, head: HTMLElement, body: HTMLElement[]) => HTMLElement} */
    const table = (label, id, head, body) =>
      h(
        "div",
        { class: "sheet", tabindex: 0, role: "group", "aria-label": label, style: `--count:${body.length}` },
        h("table", { "data-testid": id }, head, h("tbody", {}, body)),
      );
    const first = table("Numbers of each vertex", "vertex-numbers", this.#vertexHead, this.vertices);
    const second = table("Every dual z", "dual-numbers", this.#dualHead, this.constraints);
    this.element = h("div", { class: "numbers", "data-detail": "numbers" }, first, this.#footnote, second);
    this.painters = [
      lazyRows(first, this.vertices, (index) => this.#paintVertex(index), signal),
      lazyRows(second, this.constraints, (index) => this.#paintConstraint(index), signal, rounds.length),
    ];
  }

  /**
   * @param {Moment} moment
   * @param {boolean} secret Hide what the learner is to work out.
   */
  show(moment, secret) {
    this.moment = moment;
    this.#secret = secret;
    const { scene, rounds, cap, balance } = moment.run;
    const raised = moment.step.event === "raise";
    const span = this.matrix ? scene.constraints.length : 1;
    /** @type {(text: Child | Child[], colspan?: number) => HTMLElement} */
    const head = (text, colspan) =>
      h("th", { scope: "col", colspan, rowspan: colspan ? null : 2, class: "divided" }, text);
    const names = () =>
      this.matrix
        ? scene.constraints.map((_, index) =>
            h(
              "th",
              {
                scope: "col",
                class: index ? null : "divided",
                style: `color:${colour(index, scene.constraints)}`,
                ...standsFor({ kind: "constraint", index }),
              },
              areNumbered(scene) ? scene.constraints[index].id : `${index + 1}`,
            ),
          )
        : h("th", { scope: "col", class: "divided" }, "by constraint");
    refill(
      this.#vertexHead,
      h(
        "tr",
        {},
        h("th", { scope: "col", rowspan: 2 }, "Vertex"),
        head(["Slack ", m`ŵ`]),
        head(balance ? ["Share ", m`β/k`] : ["Edges ", m`β`], span),
        head(raised ? "Speed in this raise" : "Speed in next raise"),
        head("Time to tight"),
        head(["Offers ", m`Φ`], span),
      ),
      h("tr", {}, names(), names()),
    );
    const counted = cap ? "edges that count (* capped)" : "uncovered edges (no cap)";
    const share = balance ? `β/k: ${counted} over edges still needed` : `β: ${counted}, each at rate 1`;
    this.#footnote.textContent = `${share}. Speed: their sum. Time: ${raised ? "old " : ""}slack ÷ speed.`;
    const columns = rounds.slice(0, moment.step.iteration).map(({ t }, round) => {
      const letters = Math.max(Math.floor(36 / rounds.length), 6);
      const newest =
        !isSpeltOut(moment.run, round) &&
        `: +${shortNames(scene.vertices, letters)[moment.run.order[round - 1]]}`;
      const title = round < 20 ? members(moment.run, round) : `The first ${round} bought`;
      return [
        h("th", { scope: "col", title }, m`${setSymbol(moment.run, round)}`, newest),
        h("td", {}, t[1]),
      ];
    });
    refill(
      this.#dualHead,
      h(
        "tr",
        {},
        h("th", { scope: "col" }, "Duals ", m`z_{i,S}`, " by bought set ", m`S`),
        columns.map(([set]) => set),
        h("th", { scope: "col", class: "divided" }, "Needs ", m`k_{i}(S)`),
        h("th", { scope: "col" }, "Value ", m`Σ k z`),
      ),
      h(
        "tr",
        {},
        h("th", { scope: "row" }, "Raised for time ", m`t`),
        columns.map(([, t]) => t),
        h("td", { class: "divided", colspan: 2 }),
      ),
    );
    for (const paint of this.painters) paint();
  }

  /** @param {number} index */
  #paintVertex(index) {
    const { moment } = this;
    const { offers, betas, slack, speed, time, tight } = moment.vertex(index);
    const old = moment.before.vertex(index).slack;
    const open = slack !== null;
    /** @param {string | null} text */
    const outlook = (text) => (open && this.#secret ? "?" : text);
    /** @type {[number, string][]} */
    const shares = betas.map(([i, beta, reach]) => [
      i,
      `${beta}${moment.run.balance ? `/${moment.step.residual[i]}` : ""}${reach > beta ? "*" : ""}`,
    ]);
    const row = this.vertices[index];
    row.className = tight ? "tight" : open ? "" : "bought";
    refill(
      row,
      row.children[0],
      h(
        "td",
        { class: "divided", "data-column": "slack" },
        open && old !== slack && h("span", "muted", `${old} → `),
        h("b", "", slack ?? "bought"),
      ),
      this.#cells("share", this.#secret ? [] : shares, outlook(open ? "0" : "")),
      h("td", { class: "divided", "data-column": "speed" }, outlook(speed)),
      h("td", { class: "divided", "data-column": "time" }, outlook(open ? (time ?? "never") : "")),
      this.#cells(
        "offer",
        offers.map(([i, , text]) => [i, text]),
        "0",
      ),
    );
  }

  /**
   * @param {string} column
   * @param {[constraint: number, text: string][]} entries
   * @param {string | null} otherwise
   */
  #cells(column, entries, otherwise) {
    const { constraints } = this.moment.run.scene;
    /** @type {(text: Child, first: boolean, faint: boolean) => HTMLElement} */
    const cell = (text, first, faint) =>
      h("td", { class: `${first ? "divided " : ""}${faint ? "muted" : ""}`, "data-column": column }, text);
    if (!this.matrix)
      return cell(
        entries.map(([i, text]) => `${constraints[i].id}: ${text}`).join(", ") || otherwise,
        true,
        !entries.length,
      );
    const texts = new Map(entries);
    return constraints.map((_, i) => cell(texts.get(i) ?? otherwise, i === 0, !texts.has(i)));
  }

  /** @param {number} index */
  #paintConstraint(index) {
    const { step, run } = this.moment;
    const state = `${step.iteration} ${step.held[index]} ${step.residual[index]}`;
    if (this.#painted[index] === state) return;
    this.#painted[index] = state;
    const cells = Array.from({ length: step.iteration }, (_, round) => {
      const z = run.duals[index][round]?.[1];
      if (z === undefined) return h("td", "muted", "0");
      const marks = {
        "data-constraint": run.scene.constraints[index].id,
        "data-iteration": round + 1,
        "data-value": z,
      };
      if (round < step.held[index]) return h("td", { "data-testid": "dual", ...marks }, z);
      return h("td", { class: "muted", title: "Reset to 0" }, h("s", {}, z));
    });
    const row = this.constraints[index];
    refill(
      row,
      row.children[0],
      cells,
      h(
        "td",
        {
          class: "divided",
          "data-column": "k",
          "data-number": "k",
          ...standsFor({ kind: "constraint", index }),
        },
        `${step.residual[index]}`,
      ),
      h("td", "", h("b", "", this.moment.dualValue(index))),
    );
  }
}
