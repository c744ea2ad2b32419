// Hovering a vertex, an edge, a constraint or a dual: what lights up, and the numbers beside the pointer.

/** @import { Child } from "../shared/dom.js" */
/** @import { Scene, Target } from "../shared/types.js" */
/** @import { Moment } from "./moment.js" */
import { fill, h } from "../shared/dom.js";
import { m } from "../shared/math.js";
import { count, equals, listed, name, ordinal, targetOf } from "../shared/words.js";

/** @typedef {(Child | Child[])[]} Lines */

/**
 * Watch everything in `area` that stands for something.
 * @param {HTMLElement} area
 * @param {{ focus: (target: Target | null, element: Element | null) => void, describe: (target: Target, element: Element) => Lines }} handlers
 * @param {AbortSignal} signal
 * @returns {() => void} Brings an open tooltip up to date.
 */
export function watchHover(area, { focus, describe }, signal) {
  const tooltip = area.appendChild(h("div", { class: "tooltip", role: "tooltip", hidden: true }));
  /** @type {Element | null} */
  let over = null;
  let pointer = { x: 0, y: 0 };

  function refresh() {
    if (over && !over.isConnected) return enter(null);
    const target = targetOf(over);
    const lines = target && over ? describe(target, over) : [];
    tooltip.hidden = !lines.length;
    if (!lines.length) return;
    fill(
      tooltip,
      lines.map((line) => line && h("div", "", line)),
    );
    const { offsetWidth: width, offsetHeight: height } = tooltip;
    tooltip.style.left = `${Math.max(pointer.x + width + 30 > innerWidth ? pointer.x - width - 22 : pointer.x + 22, 4)}px`;
    tooltip.style.top = `${pointer.y + height + 30 > innerHeight ? pointer.y - height - 16 : pointer.y + 22}px`;
  }

  /** @param {Element | null} element */
  function enter(element) {
    if (element === over) return;
    over = element;
    focus(targetOf(element), element);
    refresh();
  }

  /** @param {PointerEvent} event */
  function moved(event) {
    pointer = { x: event.clientX, y: event.clientY };
    enter(event.target instanceof Element ? event.target.closest("[data-kind]") : null);
  }

  area.addEventListener("pointermove", moved, { signal });
  area.addEventListener("pointerdown", moved, { signal });
  area.addEventListener("pointerleave", (event) => event.pointerType === "touch" || enter(null), { signal });
  // A pointer left lying on the drawing must not dim a lecture that is driven by keys.
  document.addEventListener("keydown", () => enter(null), { signal });
  signal.addEventListener("abort", () => tooltip.remove());
  return refresh;
}

/**
 * What a thing is, whatever the step.
 * @param {Scene} scene
 * @param {Target} target
 * @param {number} [most] How many of a constraint's edges to name.
 */
export function describeShape(scene, target, most) {
  const { vertices, edges, constraints } = scene;
  const { kind, index } = target;
  const title = name(scene, target);
  if (kind === "vertex") return ["Vertex ", title, `, cost ${vertices[index].cost[1]}`];
  if (kind === "edge")
    return ["Edge ", title, ` = {${listed(edges[index].members.map((vertex) => vertices[vertex].id))}}`];
  const { k, edges: own } = constraints[index];
  return [
    "Constraint ",
    title,
    `: cover ${k} of ${
      listed(
        own.map((edge) => edges[edge].id),
        most,
      ) || "no edges"
    }`,
  ];
}

/**
 * @param {Moment} moment
 * @param {Target} target
 * @param {Element} element
 * @param {boolean} secret Leave out what would give the next step away.
 * @returns {Lines}
 */
export function describe(moment, target, element, secret) {
  const { scene, duals, rounds, values, cap } = moment.run;
  const now = moment.at();
  const { kind, index } = target;
  const title = name(scene, target);
  /** @param {number} constraint */
  const constraintName = (constraint) => name(scene, { kind: "constraint", index: constraint });
  if (element.hasAttribute("data-round")) {
    const round = Number(element.getAttribute("data-round"));
    const midway = moment.share < 1 && round === moment.step.iteration - 1;
    const [residual, z] = duals[index][round];
    const added = (values?.[index][round][0] ?? rounds[round].t)[1];
    const value = midway ? moment.count("0", added, moment.share, (held) => held.added(index)) : added;
    return [
      [
        m`z_{${index + 1},A}`,
        ": the dual of ",
        title,
        ` for the set A = ${round ? `{${listed(moment.setOf(round))}}` : "∅"}`,
      ],
      `A is what had been bought before iteration ${round + 1}.`,
      `z ${equals(midway ? now.z(index) : z)}, while k = ${count(residual, "more edge")} ${residual === 1 ? "was" : "were"} needed`,
      `Value k × z ${equals(value)}${round < moment.step.held[index] ? "" : ", now reset to 0"}`,
      element.matches(".term") &&
        `β counts the vertex's uncovered edges there, ${cap ? "but k at most" : "with no cap"}.`,
    ];
  }
  if (kind === "vertex") {
    const { offers, slack, speed, time, rank } = moment.vertex(index);
    const raised = moment.step.event === "raise";
    return [
      describeShape(scene, target),
      ...offers
        .slice(0, 8)
        .map(([constraint]) => [
          rank ? "Paid Φ by " : "Offer Φ from ",
          constraintName(constraint),
          `: ${now.offer(index, constraint)}`,
        ]),
      offers.length > 8 && `and ${offers.length - 8} more`,
      slack === null ? `Bought ${ordinal(rank)}` : `Slack ŵ, still unpaid: ${now.slack(index)}`,
      slack !== null && !secret && `Speed ${raised ? "in this raise" : "now"}: ${speed}`,
      slack !== null && !secret && `Time to tight${raised ? " when it began" : ""}: ${time ?? "never"}`,
    ];
  }
  if (kind === "edge") {
    const { members, constraints } = scene.edges[index];
    const by = members
      .filter((vertex) => moment.cover.includes(vertex))
      .map((vertex) => scene.vertices[vertex].id);
    return [
      describeShape(scene, target),
      `Counts for ${listed(constraints.map((constraint) => scene.constraints[constraint].id)) || "no constraint"}`,
      by.length ? `Covered by ${listed(by)}` : "Not covered",
      element.querySelector(".price") && `Price: ${now.price(index)}`,
    ];
  }
  const residual = moment.step.residual[index];
  return [
    describeShape(scene, target),
    residual ? `Still needs k = ${count(residual, "edge")}` : "Needs no more edges",
    `Dual value: ${now.value(index)}`,
  ];
}
