// The part of the drawing that Plotly makes: two traces, for the lines and the discs.

/** @import { Point } from "../shared/shapes.js" */
/** @import { Scene } from "../shared/types.js" */
/** @import { Plan, Size } from "./fit.js" */
/** @import { Plotly } from "./plotly.js" */
import { fromScreen, toScreen } from "./fit.js";
import { strands } from "./glyphs.js";
import { CONFIG } from "./plotly.js";

/**
 * Draw the figure, and find the elements that Plotly made for each vertex and edge.
 * @param {Plotly} plotly
 * @param {HTMLElement} host
 * @param {Scene} scene
 * @param {Plan} plan
 * @param {Size} size
 * @param {boolean} pans
 */
export async function drawFigure(plotly, host, scene, { look, camera }, size, pans) {
  /** @param {Point} point */
  const at = (point) => toScreen(point, camera, size);
  /** @param {(Point | null)[]} pixels A null breaks a line. */
  const through = (pixels) => {
    const points = pixels.map((pixel) => pixel && fromScreen(pixel, camera, size));
    const [x, y] = [points.map((point) => point?.x ?? null), points.map((point) => point?.y ?? null)];
    return { type: "scatter", hoverinfo: "skip", x, y };
  };
  const centres = scene.vertices.map(at);
  const lines = scene.edges.flatMap((edge, index) => {
    const ends = edge.members.map((vertex) => centres[vertex]);
    return strands(edge, at(edge), ends, scene.constraints, look).map((line) => ({ ...line, index }));
  });
  const data = [
    {
      ...through(lines.flatMap(({ from, to }) => [from, to, null])),
      mode: "lines",
      line: { simplify: false },
    },
    { ...through(centres), mode: "markers", marker: { size: 2 * look.radius - 1 } },
  ];
  /** @type {(middle: number, half: number) => object} */
  const axis = (middle, half) => ({ visible: false, type: "linear", range: [middle - half, middle + half] });
  const layout = {
    ...size,
    xaxis: axis(camera.x, size.width / 2 / camera.scaleX),
    yaxis: axis(camera.y, size.height / 2 / camera.scaleY),
    dragmode: pans ? "pan" : false,
    showlegend: false,
    hovermode: false,
    margin: { l: 0, r: 0, t: 0, b: 0 },
    paper_bgcolor: "transparent",
    plot_bgcolor: "transparent",
  };
  const plot = await plotly.react(host, data, layout, CONFIG);

  /** @type {Record<"vertex" | "edge", Element[][]>} */
  const parts = { vertex: centres.map(() => []), edge: scene.edges.map(() => []) };
  // Plotly makes a path for each stretch of a line.
  host.querySelectorAll(".js-line").forEach((element, place) => {
    if (!lines[place]) return;
    /** @type {SVGElement} */ (element).style.cssText += lines[place].style;
    parts.edge[lines[place].index].push(element);
  });
  host.querySelectorAll(".point").forEach((element, index) => {
    element.classList.add("disc");
    parts.vertex[index].push(element);
  });
  return { plot, parts };
}
