// Figure 2 of the paper, in our words and with its numbers and symbols.

/** @import { Run, Step } from "../shared/types.js" */
import { fill, h, set } from "../shared/dom.js";
import { typeset } from "../shared/math.js";

/** @type {Record<Step["event"], [number: string, inFull: string, lead: string]>} In the figure's order. */
const LINES = {
  start: [
    "1",
    "Bought $S ← ∅$, unfulfilled $K ← {1, …, r}$, duals $z_{i,A} ← 0$.",
    "$S ← ∅$, $K ← {1, …, r}$, all $z_{i,A} ← 0$.",
  ],
  done: ["2", "Repeat until $K$ is empty; then $S$ is the answer.", "$K = ∅$, so stop."],
  raise: [
    "2a",
    "Raise $z_{i,S}$ at rate $1/k_{i}(S)$ for each $i ∈ K$, until some vertex $v ∉ S$ is tight in $(∗)$: offered its whole cost.",
    "Raise each $z_{i,S}$ at rate $1/k_{i}(S)$.",
  ],
  select: ["2b", "Buy it: $S ← S ∪ {v}$.", "Buy: $S ← S ∪ {v}$."],
  fulfil: [
    "2c",
    "If $i$ needs no more, $k_{i}(S) = 0$, then $K ← K ∖ {i}$,",
    "$k_{i}(S) = 0$, so $K ← K ∖ {i}$.",
  ],
  reset: ["2c", "and reset: $z_{i,A} ← 0$ for every set $A$.", "Reset each $z_{i,A} ← 0$."],
};

/** @typedef {Pick<Run, "cap" | "balance" | "reset">} Rules */

const PUBLISHED = { cap: true, balance: true, reset: true };

/** @type {(words: string, rules: Rules) => ReturnType<typeof typeset>} A line as these rules have it. */
function inForce(words, { cap, balance }) {
  const rated = balance ? words : words.replace("$1/k_{i}(S)$", "$1$");
  return typeset(cap ? rated : rated.replace("$(∗)$:", "$(∗)$, with no cap on $β$:"));
}

/**
 * A step's line, to lead its sentence.
 * @param {Step["event"]} event
 * @param {Rules} rules
 * @param {HTMLElement} [badge] It gets the line's number.
 */
export function lead(event, rules, badge = h("span", "line-number")) {
  const [number, , words] = LINES[event];
  if (badge.textContent !== number) badge.textContent = number;
  return h("span", { "data-testid": "line" }, badge, " ", h("span", "lead", inForce(words, rules), " "));
}

/**
 * Just the number of a step's line.
 * @param {Step["event"]} event
 * @param {boolean} current Whether it is the page's current line, and not that of a run beside it.
 */
export function lineNumber(event, current) {
  return h("span", { class: "line-number", "data-testid": current ? "line" : null }, LINES[event][0]);
}

export class Figure2 {
  /** @type {Rules} */
  #rules = PUBLISHED;
  #lines = Object.entries(LINES).map(([event, [number, words]]) =>
    h(
      "li",
      { "data-line": event, class: number.length > 1 ? "inner" : null },
      h("b", "", event !== "reset" && number),
      h("span", "", typeset(words)),
    ),
  );
  element = h("ol", { class: "figure-2", "aria-label": "The algorithm: Figure 2 of the paper" }, this.#lines);

  /**
   * @param {Step["event"] | null} event Its line is lit.
   * @param {Rules} [rules]
   */
  show(event, rules = PUBLISHED) {
    if (rules !== this.#rules) fill(this.#lines[2].children[1], inForce(LINES.raise[1], rules));
    this.#rules = rules;
    for (const line of this.#lines) {
      set(line, { "aria-current": line.dataset.line === event ? "step" : null });
      line.classList.toggle("off", line.dataset.line === "reset" && !rules.reset);
    }
    return this;
  }
}
