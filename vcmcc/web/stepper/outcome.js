// A run that cannot be stepped through: its result, and its iterations a page at a time.

/** @import { Outcome } from "../shared/types.js" */
import { button, fill, h } from "../shared/dom.js";
import { count, listed } from "../shared/words.js";

const PAGE = 15;

/** @param {Outcome} outcome */
export function outcomeTable({ iterations, cost, bound, ratio, note }) {
  const body = h("tbody");
  const position = h("span", { role: "status" });
  const pages = Math.max(Math.ceil(iterations.length / PAGE), 1);
  let page = 0;

  /** @param {number} wanted */
  function turnTo(wanted) {
    page = Math.min(Math.max(wanted, 0), pages - 1);
    const rows = iterations
      .slice(page * PAGE, (page + 1) * PAGE)
      .map(([vertex, price, t, fulfilled], place) =>
        h(
          "tr",
          {},
          [String(page * PAGE + place + 1), vertex, price, t, listed(fulfilled, 6)].map((text) =>
            h("td", {}, text),
          ),
        ),
      );
    fill(body, rows);
    position.textContent = `Page ${page + 1} of ${pages}`;
  }
  turnTo(0);

  /** @type {(value: string, label: string) => HTMLElement} */
  const figure = (value, label) => h("div", "", h("b", "", value), label);
  return h(
    "div",
    { class: "outcome", "data-testid": "outcome" },
    h("p", "narration", note),
    h(
      "div",
      "figures",
      figure(cost, `the cost of the cover, ${count(iterations.length, "vertex", "vertices")}`),
      figure(bound, "lower bound: no cover costs less"),
      figure(ratio, "proven ratio: cost ÷ lower bound"),
    ),
    h(
      "div",
      { class: "sheet", tabindex: 0, role: "group", "aria-label": "Iterations" },
      h(
        "table",
        {},
        h(
          "thead",
          {},
          h(
            "tr",
            {},
            ["Iteration", "Vertex bought", "Its cost", "Raised for time t", "Fulfilled"].map((text) =>
              h("th", { scope: "col" }, text),
            ),
          ),
        ),
        body,
      ),
    ),
    h(
      "div",
      "pager",
      button("First", () => turnTo(0)),
      button("Earlier", () => turnTo(page - 1)),
      position,
      button("Later", () => turnTo(page + 1)),
      button("Last", () => turnTo(pages)),
    ),
  );
}
