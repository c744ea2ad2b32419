// A small still drawing of a scene, in the stepper's look.

import { bundled } from "../graph/bundles.js";
/** @import { Scene } from "../shared/types.js" */
import { fit, toScreen } from "../graph/fit.js";
import { hubGlyph, spokes } from "../graph/glyphs.js";
import { captionTexts, disc } from "../graph/lettering.js";
import { fill, h, set, svg } from "../shared/dom.js";

export class Preview {
  element = h("div", { class: "graph small", "data-testid": "preview" });
  /** @type {Scene | null} */
  #scene = null;

  constructor() {
    new ResizeObserver(() => this.#draw()).observe(this.element);
  }

  /**
   * @param {Scene | null} scene
   * @param {string} otherwise
   */
  show(scene, otherwise) {
    this.#scene = scene;
    if (scene) this.#draw();
    else fill(this.element, h("p", "muted", otherwise));
  }

  #draw() {
    const [scene, size] = [
      this.#scene && bundled(this.#scene),
      { width: this.element.clientWidth, height: this.element.clientHeight },
    ];
    if (!scene || !size.width || !size.height) return;
    // It is fitted to a larger panel and shrunk, since the smallest type of a full drawing would crowd it.
    const panel = { width: size.width * 1.2, height: size.height * 1.2 };
    const { look, camera, words } = fit(scene, panel, this.element);
    const centres = scene.vertices.map((vertex) => toScreen(vertex, camera, panel));
    const hubs = scene.edges.map((edge) => toScreen(edge, camera, panel));
    const lines = scene.edges.flatMap((edge, index) => {
      const ends = edge.members.map((member) => centres[member]);
      return spokes(edge, hubs[index], ends, scene.constraints, look);
    });
    const labels = scene.edges.map((edge, index) =>
      set(hubGlyph(edge, look), { transform: `translate(${hubs[index].x} ${hubs[index].y})` }),
    );
    const discs = centres.map(({ x, y }, index) =>
      svg(
        "g",
        { transform: `translate(${x} ${y})` },
        disc(words[index], scene.vertices[index].cost[1], look),
        captionTexts(words[index]),
      ),
    );
    const props = {
      class: "direct",
      viewBox: `0 0 ${panel.width} ${panel.height}`,
      "font-size": look.font,
      role: "img",
      "aria-label": "The instance, as it was read",
    };
    fill(this.element, svg("svg", props, lines, labels, discs));
  }
}
