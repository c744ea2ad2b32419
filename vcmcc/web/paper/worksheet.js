// The worksheet and its solution as pages to print. The worksheet never takes more than two.

/** @import { Plotly } from "../graph/plotly.js" */
/** @import { Worksheet } from "../shared/types.js" */
import { Graph } from "../graph/graph.js";
import { fill, h } from "../shared/dom.js";
import { unbroken } from "../shared/words.js";
import { checkFits, preview } from "./preview.js";
import { sheet } from "./sheet.js";

/** @param {Worksheet} worksheet */
function rules({ reset, inOrder }) {
  return [
    [
      "Speed",
      "An unfulfilled constraint still needs k edges. For it, a vertex counts for β edges: its uncovered ones, but at most k. The vertex's speed is the sum of β/k.",
    ],
    [
      "Raise",
      "A slack ŵ is the cost less all offers. The time t is the least slack ÷ speed; skip speed 0. Each constraint gets a new dual z = t ÷ k. It adds β × z to its offer Φ to each vertex, and k × z to its dual value T.",
    ],
    [
      "Buy",
      `The vertex with that least time is bought. In a tie, take ${inOrder ? "the one listed first" : "any one"}. Repeat until every constraint has enough covered edges.`,
    ],
    reset
      ? [
          "Reset",
          "A fulfilled constraint takes back its offers to the vertices not yet bought. Their slacks grow by this refund.",
        ]
      : ["No reset", "On this sheet a fulfilled constraint leaves its offers where they are."],
  ];
}

/**
 * The tables. A run that would not fit on two pages gets a line for each iteration instead.
 * @param {Worksheet} worksheet
 * @param {boolean} solved
 */
function tables({ scene, rows, cells, cover }, solved) {
  const { length } = scene.vertices;
  const narrow = length <= 8 && scene.constraints.length <= 3;
  const room = narrow ? 6 : 3;
  /** @param {string} cell */
  const entry = (cell) => (solved ? unbroken(cells[cell] ?? "–") : "");
  /** @param {number} blank How many a worksheet has, which must tell nothing. */
  const numbers = (blank) => Array.from({ length: solved ? cover.length : blank }, (_, place) => place + 1);
  if (length <= 14 && scene.constraints.length <= 6 && cover.length <= room) {
    const sheets = numbers(Math.min(room, length)).map(
      (number) => sheet(scene, rows, number, { printed: entry }).element,
    );
    return h("div", narrow ? "tables narrow" : "tables", sheets);
  }
  const head = h(
    "tr",
    {},
    ["Iteration", "Time t", "Vertex bought"].map((title) => h("th", {}, title)),
  );
  const lines = numbers(length).map((number) =>
    h(
      "tr",
      {},
      h("th", {}, String(number)),
      ["t", "vertex"].map((row) => h("td", {}, entry(`${number} ${row}`))),
    ),
  );
  return h("table", "working", h("thead", {}, head), h("tbody", {}, lines));
}

/**
 * @param {Plotly} plotly
 * @param {Worksheet} worksheet
 * @param {boolean} solved
 */
export function printWorksheet(plotly, worksheet, solved) {
  const { scene, name, cover, cost, bound, reset } = worksheet;
  const { vertices, edges, constraints } = scene;
  checkFits(scene, "The LaTeX worksheet takes more.");
  const kind = solved ? "Solution" : "Worksheet";
  /** @type {(things: { id: string }[], indices: number[]) => string} */
  const names = (things, indices) => indices.map((index) => things[index].id).join(", ");
  /** @type {(pairs: string[][]) => HTMLElement} */
  const list = (pairs) =>
    h(
      "dl",
      {},
      pairs.flatMap(([term, text]) => [h("dt", {}, h("bdi", {}, term)), h("dd", {}, text)]),
    );
  /** @param {string} answer */
  const blank = (answer) => h("span", "blank", solved ? answer : "");
  const how = reset
    ? "After each raise, multiply the time so far by the number of constraints in that raise. The largest product"
    : "Multiply each t by the number of constraints in that raise. The sum";
  return preview(
    `${name || "Instance"}, ${kind.toLowerCase()}`,
    "size:portrait;margin:12mm",
    async (pages, signal) => {
      const graph = new Graph(plotly, scene, signal);
      const covered = [...edges.keys()].filter((edge) => edges[edge].members.some((v) => cover.includes(v)));
      if (solved) graph.mark({ bought: cover, covered });
      const page = h(
        "article",
        "worksheet",
        h(
          "div",
          "top",
          h("h1", "", `${kind}${name && `: ${name}`}`),
          !solved && h("p", "", "Name ", blank("")),
        ),
        h(
          "p",
          "",
          "A vertex covers every edge that holds it. Run the algorithm below, in exact fractions, to cover enough edges of each constraint cheaply.",
        ),
        graph.element,
        list([
          ["Costs", vertices.map((v) => `${v.id}: ${v.cost[1]}`).join(" · ")],
          ["Edges", edges.map(({ id, members }) => `${id} = {${names(vertices, members)}}`).join(" · ")],
          ...constraints.map(({ id, k, edges: own }) => [
            id,
            `needs ${k} of ${names(edges, own) || "no edges"}`,
          ]),
        ]),
        list(rules(worksheet)),
        tables(worksheet, solved),
        h("p", "", "Cover ", blank(names(vertices, cover)), " at cost ", blank(cost)),
        h("p", "", `${how} is a lower bound: no cover costs less than `, blank(bound)),
        h("p", "muted", `The algorithm is from ${worksheet.citation}`),
      );
      fill(pages, page);
      // A number never breaks. One too wide for its cell is set smaller.
      for (const entry of /** @type {NodeListOf<HTMLElement>} */ (page.querySelectorAll("td > .entry"))) {
        if (!/^[\d≈]\S*$/.test(entry.textContent?.replace("\u00a0", "") ?? "")) continue;
        entry.style.whiteSpace = "nowrap";
        const room = (entry.parentElement?.clientWidth ?? 0) - 3;
        if (entry.offsetWidth > room) entry.style.fontSize = `${room / entry.offsetWidth}em`;
      }
      await graph.layOut();
      // Long names make long lists. With room left for one table to move down, two Letter pages hold this much.
      const most = 1660;
      if (!solved && page.offsetHeight > most) page.style.zoom = String(most / page.offsetHeight);
    },
  );
}
