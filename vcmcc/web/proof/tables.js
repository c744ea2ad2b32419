// The proof's numbers in full: every vertex's inequality (∗) at one step, and every constraint's bill.

/** @import { Child } from "../shared/dom.js" */
/** @import { Proof } from "../shared/types.js" */
import { fill, h } from "../shared/dom.js";
import { typeset } from "../shared/math.js";
import { asSet } from "../shared/names.js";
import { colour, count, equals } from "../shared/words.js";

/** Terms that are written out: in one inequality, and in all together. */
const [MOST_TERMS, MOST_IN_ALL] = [24, 500];

/** A tick or a cross, with a word so that it does not rest on colour. */
export const tick = (/** @type {boolean} */ holds, word = holds ? "holds" : "fails") =>
  h("b", holds ? "right" : "wrong", `${holds ? "✓" : "✗"} ${word}`);

/** @type {(label: string, header: string[], body: HTMLElement) => HTMLElement} */
function table(label, header, body) {
  const head = h("tr", {}, ...header.map((text) => h("th", { scope: "col" }, typeset(text))));
  const props = { class: "sheet", tabindex: 0, role: "group", "aria-label": label };
  return h("div", props, h("table", {}, h("thead", {}, head), body));
}

/** @type {(name: string, ...cells: Child[]) => HTMLElement} */
const row = (name, ...cells) =>
  h("tr", {}, h("th", { scope: "row" }, name), ...cells.filter(Boolean).map((cell) => h("td", {}, cell)));

/** @param {Proof} proof */
export function inequalityTable(proof) {
  const body = h("tbody");
  const header = ["Vertex", "Offers, $β × z$, against the cost", "Room left", "Slack $ŵ$", "Check"];
  /** @param {number} step */
  function show(step) {
    const { held, balances } = proof.steps[step];
    const rows = proof.vertices.map(({ id }, vertex) => {
      const [load, cost, fits, room, slack, holds] = proof.balances[balances[vertex]];
      const terms = written(proof, vertex, held);
      const total = h("b", "", `${terms.length ? equals(load) : load} ${fits ? "≤" : ">"} ${cost}`);
      return row(id, h("div", "sum", terms, " ", total), room, slack ?? "bought", tick(holds));
    });
    fill(body, rows);
  }
  return { element: table("Inequality (∗) of each vertex", header, body), show };
}

/**
 * The terms of a vertex's (∗) that are not 0, each constraint's followed by its name.
 * @type {(proof: Proof, vertex: number, held: number[]) => Child[]}
 */
function written({ vertices, constraints, terms, duals, order }, vertex, held) {
  const standing = terms[vertex].flatMap(([constraint, beta, first, last]) =>
    duals[constraint]
      .slice(first, Math.min(last + 1, held[constraint]))
      .map((z, offset) => ({ constraint, beta, z, round: first + offset }))
      .filter(({ z }) => z !== "0"),
  );
  const shown = standing.slice(0, Math.min(MOST_TERMS, Math.floor(MOST_IN_ALL / vertices.length)));
  const pieces = shown.flatMap(({ constraint, beta, z, round }, place) => {
    const { id } = constraints[constraint];
    const title = `${id}, while the cover A was ${asSet(vertices, order.slice(0, round), 80)}`;
    return [
      place > 0 && " + ",
      h(
        "span",
        { class: "product", style: `color:${colour(constraint, constraints)}`, title },
        `${beta} × ${z}`,
      ),
      shown[place + 1]?.constraint !== constraint && h("span", "muted", ` from ${id}`),
    ];
  });
  const rest = standing.length - shown.length;
  return rest ? [...pieces, ` + ${count(rest, "more term")}`] : pieces;
}

/** @param {Proof} proof */
export function billTable({ bills, vertices, constraints }) {
  const late = bills.some(({ later }) => later[0] > 0);
  const payments = ["Earlier", "Last", ...(late ? ["After it is fulfilled"] : [])];
  const rows = bills.map(({ constraint, value, earlier, last, lastVertex, later, charge, cap, holds }) =>
    row(
      constraints[constraint].id,
      value[1],
      earlier[1],
      h("div", "sum", `${last[1]} for ${vertices[lastVertex].id}`),
      late && later[1],
      charge[1],
      cap[1],
      tick(holds),
    ),
  );
  const header = ["Constraint", "Dual value $T$", ...payments, "In all", "Limit", "Check"];
  return table("What each constraint pays", header, h("tbody", {}, rows));
}
