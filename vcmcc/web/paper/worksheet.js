// The worksheet and its solution as pages to print. The worksheet never takes more than two.

/** @import { Plotly } from "../graph/plotly.js" */
/** @import { Child } from "../shared/dom.js" */
/** @import { Worksheet } from "../shared/types.js" */
import { Graph } from "../graph/graph.js";
import { fill, h } from "../shared/dom.js";
import { typeset } from "../shared/math.js";
import { unbroken } from "../shared/words.js";
import { checkFits, preview } from "./preview.js";
import { sheet } from "./sheet.js";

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
  const { scene, name, cover, cost, bound, words } = worksheet;
  const { vertices, edges, constraints } = scene;
  checkFits(scene, "The LaTeX worksheet takes more.");
  const kind = solved ? "Solution" : "Worksheet";
  /** @type {(things: { id: string }[], indices: number[]) => string} */
  const names = (things, indices) => indices.map((index) => things[index].id).join(", ");
  /** @type {(pairs: Child[][]) => HTMLElement} */
  const list = (pairs) =>
    h(
      "dl",
      {},
      pairs.flatMap(([term, text]) => [h("dt", {}, h("bdi", {}, term)), h("dd", {}, text)]),
    );
  /** @param {string} answer */
  const blank = (answer) => h("span", "blank", solved ? answer : "");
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
        h("p", "", typeset(words.task)),
        graph.element,
        list([
          ["Costs", vertices.map((v) => `${v.id}: ${v.cost[1]}`).join(" · ")],
          ["Edges", edges.map(({ id, members }) => `${id} = {${names(vertices, members)}}`).join(" · ")],
          ...constraints.map(({ id, k, edges: own }) => [
            id,
            `needs ${k} of ${names(edges, own) || "no edges"}`,
          ]),
        ]),
        list(words.rules.map(([title, text]) => [title, h("span", "", typeset(text))])),
        tables(worksheet, solved),
        h("p", "", "Cover ", blank(names(vertices, cover)), " at cost ", blank(cost)),
        h("p", "", typeset(words.bound), " ", blank(bound)),
        h("p", "muted", words.credit),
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
