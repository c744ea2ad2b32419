// Finds, on the rendered page, each line through a stranger's label or disc, and each mark or text on another.
// It knows nothing of the layout's own geometry: it walks along the lines as they are drawn.

() => {
  const graph = [...document.querySelectorAll(".graph")].find((each) => each.checkVisibility());
  if (!graph) return ["no drawing is shown"];
  const all = (/** @type {string} */ selector) => [...graph.querySelectorAll(selector)];
  const discs = all(".vertex").map((vertex) => {
    const track = /** @type {SVGCircleElement} */ (vertex.querySelector(".track"));
    const { x, y, width, height } = track.getBoundingClientRect();
    const radius = track.r.baseVal.value + Number(track.getAttribute("stroke-width")) / 2;
    return { name: vertex.getAttribute("data-id"), x: x + width / 2, y: y + height / 2, radius };
  });
  const labels = all(".hub").map((hub) => ({
    name: hub.textContent,
    edge: hub.getAttribute("data-index"),
    box: /** @type {Element} */ (hub.querySelector(".pill")).getBoundingClientRect(),
  }));
  const captions = all('[data-role="title"] text, [data-role="note"] text').map((text) => {
    const { x, y, width, height } = text.getBoundingClientRect();
    // A line of text is taller than its letters.
    return {
      name: text.textContent,
      edge: null,
      box: new DOMRect(x, y + height * 0.15, width, height * 0.7),
    };
  });
  const boxes = [...labels, ...captions];
  /** @type {(box: DOMRect, x: number, y: number) => number} */
  const distance = ({ left, right, top, bottom }, x, y) =>
    Math.hypot(Math.max(left - x, 0, x - right), Math.max(top - y, 0, y - bottom));
  const found = new Set();
  if (graph.getAttribute("data-detail") !== "label") found.add("the edges have no labels");
  for (const element of all("path.handle")) {
    const path = /** @type {SVGPathElement} */ (element);
    const edge = path.getAttribute("data-index");
    const matrix = path.getScreenCTM() ?? undefined;
    const points = Array.from({ length: Math.ceil(path.getTotalLength()) }, (_, along) =>
      path.getPointAtLength(along).matrixTransform(matrix),
    );
    for (const disc of discs) {
      const nearest = Math.min(...points.map(({ x, y }) => Math.hypot(x - disc.x, y - disc.y)));
      if (nearest > 2 && nearest < disc.radius + 1) found.add(`edge ${edge} runs through ${disc.name}`);
    }
    for (const { name, box } of boxes.filter((label) => label.edge !== edge)) {
      if (points.some(({ x, y }) => distance(box, x, y) === 0))
        found.add(`edge ${edge} runs through ${name}`);
    }
  }
  boxes.forEach(({ name, box }, place) => {
    for (const { name: other, box: it } of boxes.slice(0, place)) {
      if (box.left < it.right && it.left < box.right && box.top < it.bottom && it.top < box.bottom)
        found.add(`${name} lies on ${other}`);
    }
    for (const disc of discs)
      if (distance(box, disc.x, disc.y) < disc.radius) found.add(`${name} lies on ${disc.name}`);
  });
  discs.forEach((disc, place) => {
    for (const other of discs.slice(0, place)) {
      if (Math.hypot(disc.x - other.x, disc.y - other.y) < disc.radius + other.radius)
        found.add(`${disc.name} lies on ${other.name}`);
    }
  });
  return [...found];
};
