// What clicks, taps and drags on the canvas do.

/** @import { Point } from "../shared/shapes.js" */
/** @import { Canvas } from "./canvas.js" */
/** @import { Thing } from "../work/edits.js" */
/** @import { Session } from "./session.js" */
import { set } from "../shared/dom.js";
import {
  addEdge,
  addVertex,
  changeVertex,
  freeName,
  toggled,
  toggleMember,
  togglePaint,
} from "../work/edits.js";
import { work } from "../work/work.js";

/** A press that strays no further than this many pixels is a click. */
const SLOP = 6;

/**
 * @param {Canvas} canvas
 * @param {Session} session
 * @param {() => void} onPointed Called when a mouse has just selected something.
 */
export function listen(canvas, session, onPointed) {
  const { surface } = canvas;
  /** @type {{ pointer: number, thing: Thing | null, path: Point[], grip: Point, dragging: boolean } | null} */
  let press = null;

  /** @param {PointerEvent} event */
  function pointOf({ clientX, clientY }) {
    const { left, top } = surface.getBoundingClientRect();
    return { x: clientX - left, y: clientY - top };
  }

  /** @param {string} id */
  function spotOf(id) {
    const { x = 0, y = 0 } = session.doc.vertices.find((vertex) => vertex.id === id) ?? {};
    return canvas.onScreen({ x, y });
  }

  surface.addEventListener("pointerdown", (event) => {
    if (event.button !== 0 || !event.isPrimary) return;
    const [thing, at] = [thingAt(event), pointOf(event)];
    const centre = thing?.kind === "vertex" ? spotOf(thing.id) : at;
    press = {
      pointer: event.pointerId,
      thing,
      path: [at],
      grip: { x: centre.x - at.x, y: centre.y - at.y },
      dragging: false,
    };
    surface.setPointerCapture(event.pointerId);
    // A field that keeps the focus would go on showing the last selection's text.
    if (document.activeElement instanceof HTMLElement) document.activeElement.blur();
    work.endGesture();
  });

  surface.addEventListener("pointermove", (event) => {
    if (press?.pointer !== event.pointerId) return;
    const { thing, path, grip } = press;
    const at = pointOf(event);
    press.dragging ||= Math.hypot(at.x - path[0].x, at.y - path[0].y) > SLOP;
    if (!press.dragging) return;
    path.push(at);
    if (thing?.kind !== "vertex")
      set(canvas.trace, { d: `M${path.map(({ x, y }) => `${x} ${y}`).join("L")}Z`, class: "trace loop" });
    else if (session.tool === "edge")
      set(canvas.trace, {
        d: `M${spotOf(thing.id).x} ${spotOf(thing.id).y}L${at.x} ${at.y}`,
        class: "trace",
      });
    else {
      const to = canvas.inDraft({ x: at.x + grip.x, y: at.y + grip.y });
      session.apply((doc) => changeVertex(doc, thing.id, to), { gesture: "drag", keepText: true });
    }
  });

  /** @param {PointerEvent} event */
  function release(event) {
    if (press?.pointer !== event.pointerId) return;
    const { thing, path, dragging } = press;
    press = null;
    set(canvas.trace, { d: null });
    if (event.type === "pointercancel") return;
    if (!dragging) {
      click(session, thing, canvas.inDraft(path[0]));
      if (event.pointerType === "mouse") onPointed();
    } else if (thing?.kind !== "vertex") {
      join(
        session,
        session.doc.vertices.map(({ id }) => id).filter((id) => encloses(path, spotOf(id))),
      );
    } else if (session.tool === "edge") {
      const end = thingAt(event);
      if (end?.kind === "vertex" && end.id !== thing.id) join(session, [thing.id, end.id]);
    }
  }
  surface.addEventListener("pointerup", release);
  surface.addEventListener("pointercancel", release);
}

/**
 * @param {Session} session
 * @param {Thing | null} thing
 * @param {Point} at
 */
function click(session, thing, at) {
  const { selected, picked, tool } = session;
  if (selected?.kind === "constraint" && thing?.kind === "edge") {
    session.apply((doc) => togglePaint(doc, selected.id, thing.id));
  } else if (selected?.kind === "edge" && session.regrouping && thing?.kind === "vertex") {
    const before = session.doc;
    session.apply((doc) => toggleMember(doc, selected.id, thing.id));
    if (session.doc === before)
      session.set({ message: `${selected.id} needs at least one vertex. Delete it instead?` });
  } else if (thing?.kind === "edge") {
    session.set({
      selected: selected?.kind === "edge" && selected.id === thing.id ? null : thing,
      picked: [],
    });
  } else if (thing) {
    if (tool === "vertex") session.set({ selected: thing });
    else if (tool === "edge" && picked.length && picked[0] !== thing.id) join(session, [picked[0], thing.id]);
    else session.set({ selected: null, picked: toggled(picked, thing.id) });
  } else if (tool === "hyperedge" && picked.length) {
    join(session, picked);
  } else if (tool === "vertex" && (!selected || session.justAdded)) {
    session.apply((doc) => {
      const id = freeName(doc, "vertex");
      Object.assign(session, { selected: { kind: "vertex", id }, justAdded: true });
      return addVertex(doc, id, at);
    });
  } else session.set({ selected: null, picked: [] });
}

/**
 * Make an edge of these vertices, if there are any.
 * @param {Session} session
 * @param {string[]} members
 */
export function join(session, members) {
  session.set({ picked: [], selected: null });
  session.apply((doc) => addEdge(doc, members));
}

/**
 * @param {PointerEvent} event
 * @returns {Thing | null}
 */
function thingAt({ clientX, clientY }) {
  const element = document.elementFromPoint(clientX, clientY)?.closest("[data-id]");
  if (!element) return null;
  return {
    kind: element.getAttribute("data-kind") === "vertex" ? "vertex" : "edge",
    id: element.getAttribute("data-id") ?? "",
  };
}

/**
 * Whether a point lies inside a loop: a ray from it crosses the loop an odd number of times.
 * @param {Point[]} loop
 * @param {Point} point
 */
function encloses(loop, { x, y }) {
  const crossings = loop.filter((a, index) => {
    const b = loop[(index + 1) % loop.length];
    return a.y > y !== b.y > y && x < a.x + ((y - a.y) * (b.x - a.x)) / (b.y - a.y);
  });
  return crossings.length % 2 === 1;
}
