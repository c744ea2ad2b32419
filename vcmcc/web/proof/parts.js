// The proof's six parts: what each says, its formula and its picture. A part is also a slide.

/** @import { Child } from "../shared/dom.js" */
/** @import { Finding, Proof } from "../shared/types.js" */
/** @import { Picture } from "./chart.js" */
import { h } from "../shared/dom.js";
import { typeset } from "../shared/math.js";
import { equals, unbroken } from "../shared/words.js";
import { bands } from "./bands.js";
import { caps, offers } from "./bars.js";
import { chart } from "./chart.js";
import { flow } from "./flow.js";
import { numberLine, staircase } from "./guarantee.js";
import { billTable, inequalityTable, tick } from "./tables.js";

/**
 * Sentences and formulas are our own, with their mathematics between dollar signs.
 * @typedef {object} Content
 * @property {string} title
 * @property {string} sentence
 * @property {string[]} formula In pieces, between which a line may end.
 * @property {string} symbols The formula's symbols in plain words.
 * @property {string | false} [more] What a reader is also told, and an audience is not.
 * @property {string[]} lemmas
 * @property {boolean} [unsupported] Whether a rule that the formula needs is off.
 * @property {Picture} picture
 * @property {Child} [control]
 * @property {Child} [table]
 */

const GISTS = ["it ends", "true slacks", "equal duals", "bounded bills", "staircase", "cost bound"];

/** The lemma that each rule serves, and the sample on which that fails without it. */
const RULES = /** @type {const} */ ([
  ["cap", "Lemma 5", "Why the cap matters"],
  ["balance", "Lemma 4", "Why the rate matters"],
  ["reset", "Lemma 5", "Why the reset matters"],
]);

/** @param {Proof} proof */
const caveat = ({ without }) => without && `Without ${without}, the proof does not apply.`;

/**
 * A tick or a cross. What fits only by luck gets neither.
 * @type {(finding: Finding, words: string) => HTMLElement}
 */
const sign = ([, holds, , applies], words) =>
  holds && !applies ? h("b", "muted", `– ${words}`) : tick(holds, words);

/**
 * The claim, or the first lemma that fails.
 * @param {Proof} proof
 */
function claim(proof) {
  const { findings, guarantee } = proof;
  const [failed, off] = [findings.find(([, holds]) => !holds), RULES.find(([rule]) => !proof[rule])];
  if (failed) return [caveat(proof), `${failed[0]} is the first to fail.`, failed[2]];
  if (off)
    return [
      caveat(proof),
      `This run happens to break no lemma, but the sample “${off[2]}” breaks ${off[1]}.`,
    ];
  return [
    `The claim: on this instance the algorithm cannot cost more than ${guarantee} times the optimum. A checker`,
    "that does not trust the solver has redone each step of Hong and Kao's proof on this run, in exact fractions.",
  ];
}

/**
 * The claim, and a tick for each lemma.
 * @param {Proof} proof
 */
export function summary(proof) {
  return h(
    "div",
    "claim",
    h("p", "", unbroken(claim(proof).filter(Boolean).join(" "))),
    h(
      "p",
      { class: "ticks", "data-testid": "ticks" },
      proof.findings.map((finding, place) => h("span", "", sign(finding, finding[0]), ` ${GISTS[place]}`)),
    ),
  );
}

/** @param {Proof} proof */
export function partsOf(proof) {
  const lemmas = [equalValues, whoPays, boundedBills, harmonicStairs, theGuarantee];
  return [noneOverpaid(proof), ...lemmas.map((lemma) => part(proof, lemma(proof)))];
}

/** @type {(proof: Proof, content: Content) => { element: HTMLElement, draw: () => void, verdicts: () => Child[] }} */
function part(
  proof,
  { title, sentence, formula, symbols, more, lemmas, unsupported, picture, control, table },
) {
  const findings = proof.findings.filter(([lemma]) => lemmas.includes(lemma));
  const doubted = unsupported || findings.some(([, holds, , applies]) => !holds || !applies);
  const { element: figure, draw } = chart(picture);
  /** @type {(finding: Finding, ending: string) => HTMLElement} */
  function verdict(finding, ending) {
    const [lemma, holds, , applies] = finding;
    return sign(finding, `${lemma} ${holds ? (applies ? "holds" : "is not claimed") : "fails"}${ending}`);
  }
  const element = h(
    "section",
    "lemma",
    h("div", "statement", h("h2", "", title), h("p", "", typeset(unbroken(sentence)))),
    h("div", "exhibit", control, figure),
    h(
      "div",
      "reasons",
      h(
        "p",
        "formula",
        doubted && h("span", "muted", "With all three rules: "),
        typeset(formula.map((piece) => `$${piece}$`).join(" ")),
      ),
      h("p", "muted", typeset(symbols), more && h("span", "more", " ", typeset(unbroken(more)))),
      findings.map((finding) => h("p", "finding", verdict(finding, "."), ` ${unbroken(finding[2])}`)),
    ),
    table,
  );
  const verdicts = () => [
    proof.without && h("mark", "", caveat(proof)),
    ...findings.map((finding) => verdict(finding, " on this run")),
  ];
  return { element, draw, verdicts };
}

/**
 * The first part, which follows a slider. It opens on the moment of the lower bound.
 * @param {Proof} proof
 */
function noneOverpaid(proof) {
  const slider = h("input", {
    type: "range",
    max: proof.steps.length - 1,
    value: proof.peak,
    "aria-label": "Moment",
    oninput: () => {
      follow();
      made.draw();
    },
  });
  const [moment, table] = [h("span"), inequalityTable(proof)];
  function follow() {
    const step = slider.valueAsNumber;
    const words = `step ${step}, ${proof.steps[step].event}`;
    moment.textContent = `At ${words}${step === proof.peak ? ": the lower bound is reached" : ""}`;
    slider.setAttribute("aria-valuetext", words);
    table.show(step);
  }
  follow();
  const made = part(proof, {
    title: "1. The run ends in a cover, and no vertex is overpaid",
    sentence:
      "The offers to a vertex always fit inside its cost. Until it is bought, the room left is its slack.",
    formula: ["Σ_{i} Σ_{A ∌ v} β_{i}(v, A) z_{i,A}", "≤ w_{v}\u2003(∗)"],
    symbols:
      `Each earlier cover $A$ has a dual $z$ for constraint $i$, and $β$ counts ${proof.cap ? "the needed" : "all the"} edges` +
      " that vertex $v$ would add. Their products are the offers, and $w$ is the cost.",
    more:
      proof.reset &&
      "A reset sets $z$ to 0, so its terms vanish here, at bought vertices too. The bill is a separate record," +
        " of the offers at each purchase, and no reset changes it: the stepper's rings show it, and so does part 3.",
    lemmas: ["Lemma 2", "Lemma 3"],
    picture: offers(proof, () => slider.valueAsNumber),
    control: h("p", "moment", slider, moment),
    table: table.element,
  });
  return made;
}

/** @param {Proof} proof */
function valuesUnder({ balance, reset }) {
  if (!balance)
    return {
      title: "2. Nothing keeps the dual values equal",
      sentence:
        "Without the rate $1/k$, each grows by its $k$ per unit of time, so the neediest band is the thickest.",
    };
  return {
    title: `2. ${reset ? "The" : "Only the"} unfulfilled constraints hold equal dual values`,
    sentence: reset
      ? "Each one's dual value grows by 1 per unit of time, so their bands are always equally thick."
      : "Each grows by 1 per unit of time. With no reset, a fulfilled one stops growing and keeps its band.",
  };
}

/** @param {Proof} proof */
function billsUnder({ cap, reset, f }) {
  const within = `each constraint's bill within $f + 1 = ${f + 1}$ times its dual value.`;
  if (cap && reset)
    return { title: "4. Each bill has a limit", sentence: `The cap and the reset keep ${within}` };
  const missing = [!cap && "the cap", !reset && "the reset"].filter(Boolean).join(" and ");
  return {
    title: "4. A bill may pass its limit",
    sentence: `Without ${missing}, the proof cannot keep ${within}`,
  };
}

/** @type {(proof: Proof) => Content} */
const equalValues = (proof) => ({
  ...valuesUnder(proof),
  formula: ["Σ_{A} k_{i}(A) z_{i,A} = T\u2003", "for every i ∈ K"],
  symbols:
    "A dual value adds up the edges still needed, $k$, times the dual $z$, over the earlier covers $A$." +
    " $T$ is the time so far, and $K$ holds the unfulfilled constraints.",
  more: "Since no vertex is overpaid, the stack is never higher than the optimum.",
  lemmas: ["Lemma 4"],
  unsupported: !proof.balance,
  picture: bands(proof),
});

/** @type {(proof: Proof) => Content} */
const whoPays = (proof) => ({
  title: "3. Who pays for each vertex",
  sentence: "Every bought vertex is paid for in full by the constraints' offers.",
  formula: ["w_{v} = Σ_{i} Φ_{v,i}"],
  symbols: "$w$ is the cost of vertex $v$, and $Φ$ is what constraint $i$ offers it when it is bought.",
  lemmas: [],
  picture: flow(proof),
});

/** @type {(proof: Proof) => Content} */
const boundedBills = (proof) => ({
  ...billsUnder(proof),
  formula: ["cost(P_{i}) = earlier + last", "≤ f T_{i} + T_{i}", "= (f + 1) T_{i}"],
  symbols:
    "$T_{i}$ is the dual value of constraint $P_{i}$ when it is fulfilled, and $f$ the size of the largest edge.",
  more:
    "The earlier vertices cover fewer edges than it needs, and each edge pays at most $f$ of them." +
    ` ${proof.cap ? "The cap makes" : "Only the cap would make"} the last vertex count for no more than is still needed.`,
  lemmas: ["Lemma 5"],
  unsupported: !proof.cap || !proof.reset,
  picture: caps(proof),
  table: billTable(proof),
});

/** @type {(proof: Proof) => Content} */
const harmonicStairs = (proof) => ({
  title: "5. The harmonic staircase",
  sentence: proof.balance
    ? "A constraint that finishes while $j$ are unfulfilled holds at most $1/j$ of the lower bound."
    : "Without equal values, one that finishes while $j$ are unfulfilled may hold more than $1/j$ of the lower bound.",
  formula: ["T ≤ lower bound / j"],
  symbols: "$T$ is its dual value then. For the first to finish, $j$ is $r$, the number of constraints.",
  lemmas: ["Lemma 6"],
  picture: staircase(proof),
});

/** @type {(proof: Proof) => Content} */
function theGuarantee(proof) {
  const { without, f, bills, harmonic, guarantee, scale } = proof;
  const factor = `${f + 1} × ${harmonic} ${equals(guarantee)}`;
  return {
    title: without ? "6. The guarantee is gone" : "6. The guarantee",
    sentence: without
      ? `Without ${without}, the proof cannot keep the cost within ${factor} times the lower bound.`
      : `The cover costs at most ${factor} times the lower bound, and the optimum is no less than that bound.`,
    formula: ["cost(S) ≤ (f + 1) Σ_{i} T_{i}", "≤ (f + 1) H_{r} · lower bound", "≤ (f + 1) H_{r} · OPT"],
    symbols: "$S$ is the cover, OPT the optimum, and $H_{r}$ the harmonic number $1 + 1/2 + … + 1/r$.",
    more: `Here $f = ${f}$ and $r = ${bills.length}$.`,
    lemmas: ["Theorem 1"],
    picture: numberLine(proof),
    control: scale.needsApp && h("p", "muted", "Finding this instance's exact optimum needs the app."),
  };
}
