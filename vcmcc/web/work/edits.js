// Every change that the editor can make, as a function from one draft to the next.
// Things are named by id, and an id that has gone meanwhile makes the change a no-op.

/** @import { Point } from "../shared/shapes.js" */
/** @import { Doc, Target } from "../shared/types.js" */
import { count, listed } from "../shared/words.js";

/** @typedef {{ kind: Target["kind"], id: string }} Thing */

const CONTROL = /[\p{Cc}\p{Cs}\p{Zl}\p{Zp}\ufffe\uffff]/u;
const LISTS = /** @type {const} */ ({ vertex: "vertices", edge: "edges", constraint: "constraints" });

/**
 * @param {Doc} doc
 * @param {Thing} thing
 */
export function exists(doc, { kind, id }) {
  return doc[LISTS[kind]].some((each) => each.id === id);
}

/**
 * The first free name: a, b, … z, v27 for vertices, and the next number for edges and constraints.
 * @param {Doc} doc
 * @param {Target["kind"]} kind
 */
export function freeName(doc, kind) {
  const taken = new Set(doc[LISTS[kind]].map(({ id }) => id));
  for (let number = kind === "vertex" ? 1 : taken.size + 1; ; number++) {
    const letter = kind === "vertex" && number <= 26;
    const id = letter
      ? String.fromCharCode(96 + number)
      : `${{ vertex: "v", edge: "e", constraint: "P" }[kind]}${number}`;
    if (!taken.has(id)) return id;
  }
}

/**
 * Why a thing cannot take this name, or null if it can.
 * @param {Doc} doc
 * @param {Thing} thing
 * @param {string} id
 */
export function nameProblem(doc, thing, id) {
  if (!id) return `The ${thing.kind} needs a name.`;
  if (CONTROL.test(id)) return "A name cannot hold a control character.";
  return id !== thing.id && exists(doc, { ...thing, id })
    ? `Another ${thing.kind} is already called “${id}”.`
    : null;
}

/** @param {string} text */
export function isCost(text) {
  return /^(\d+\.?\d*|\.\d+|\d+\/\d*[1-9]\d*)$/.test(text);
}

/** @type {(doc: Doc, name: string) => Doc} */
export const setName = (doc, name) => ({ ...doc, name: name.split(CONTROL).join(" ") || undefined });

/** @type {(doc: Doc, id: string, at: Point) => Doc} */
export const addVertex = (doc, id, at) => ({ ...doc, vertices: [...doc.vertices, { id, cost: 1, ...at }] });

/** @type {(doc: Doc, id: string, parts: Partial<Doc["vertices"][number]>) => Doc} */
export const changeVertex = (doc, id, parts) => ({
  ...doc,
  vertices: changed(doc.vertices, id, (v) => ({ ...v, ...parts })),
});

/** @type {(doc: Doc, members: string[]) => Doc} */
export function addEdge(doc, members) {
  const vertices = members.filter((id) => exists(doc, { kind: "vertex", id }));
  return vertices.length ? { ...doc, edges: [...doc.edges, { id: freeName(doc, "edge"), vertices }] } : doc;
}

/**
 * Put a vertex into an edge, or take it out. An edge keeps its last vertex.
 * @type {(doc: Doc, edge: string, vertex: string) => Doc}
 */
export function toggleMember(doc, edge, id) {
  if (!exists(doc, { kind: "vertex", id })) return doc;
  const edges = changed(doc.edges, edge, (e) => ({ ...e, vertices: toggled(e.vertices, id) }));
  return edges.every(({ vertices }) => vertices.length) ? { ...doc, edges } : doc;
}

/** @type {(doc: Doc, id: string) => Doc} */
export const addConstraint = (doc, id) => ({
  ...doc,
  constraints: [...doc.constraints, { id, edges: [], k: 1 }],
});

/** @type {(doc: Doc, constraint: string, edge: string) => Doc} */
export function togglePaint(doc, constraint, id) {
  if (!exists(doc, { kind: "edge", id })) return doc;
  return {
    ...doc,
    constraints: changed(doc.constraints, constraint, (c) => ({ ...c, edges: toggled(c.edges, id) })),
  };
}

/** @type {(doc: Doc, constraint: string, k: number) => Doc} */
export const setDemand = (doc, id, k) => ({
  ...doc,
  constraints: changed(doc.constraints, id, (c) => ({ ...c, k })),
});

/** @type {(doc: Doc, k: number) => Doc} */
export const anyEdges = (doc, k) => ({
  ...doc,
  constraints: [{ id: "P1", edges: doc.edges.map(({ id }) => id), k }],
});

/** @type {(doc: Doc) => Doc} */
export const onePerEdge = (doc) => ({
  ...doc,
  constraints: doc.edges.map(({ id }, index) => ({ id: `P${index + 1}`, edges: [id], k: 1 })),
});

/** @type {(doc: Doc, thing: Thing, to: string) => Doc} */
export function rename(doc, { kind, id }, to) {
  /** @type {(of: Target["kind"]) => (name: string) => string} */
  const swap = (of) => (name) => (of === kind && name === id ? to : name);
  return {
    ...doc,
    vertices: doc.vertices.map((v) => ({ ...v, id: swap("vertex")(v.id) })),
    edges: doc.edges.map((e) => ({ id: swap("edge")(e.id), vertices: e.vertices.map(swap("vertex")) })),
    constraints: doc.constraints.map((c) => ({
      ...c,
      id: swap("constraint")(c.id),
      edges: c.edges.map(swap("edge")),
    })),
  };
}

/**
 * Delete a thing. A vertex takes its plain edges with it and leaves its hyperedges. No k ever changes.
 * @type {(doc: Doc, thing: Thing) => Doc}
 */
export function remove(doc, { kind, id }) {
  if (kind === "constraint") return { ...doc, constraints: doc.constraints.filter((c) => c.id !== id) };
  const edges =
    kind === "edge"
      ? doc.edges.filter((e) => e.id !== id)
      : doc.edges
          .filter((e) => e.vertices.length > 2 || !e.vertices.includes(id))
          .map((e) => ({ ...e, vertices: e.vertices.filter((v) => v !== id) }));
  const left = new Set(edges.map((e) => e.id));
  return {
    ...doc,
    vertices: doc.vertices.filter((v) => kind !== "vertex" || v.id !== id),
    edges,
    constraints: doc.constraints.map((c) => ({ ...c, edges: c.edges.filter((e) => left.has(e)) })),
  };
}

/**
 * In words, all that a deletion has changed.
 * @type {(thing: Thing, before: Doc, after: Doc) => string}
 */
export function afterRemoving({ kind, id }, before, after) {
  const lost = kind === "vertex" ? before.edges.length - after.edges.length : 0;
  const ends = new Map(before.edges.map((edge) => [edge.id, edge.vertices.length]));
  const smaller = after.edges.filter((edge) => edge.vertices.length !== ends.get(edge.id));
  const [was, f] = [before, after].map(({ edges }) =>
    edges.reduce((most, edge) => Math.max(most, edge.vertices.length), 0),
  );
  const sizes = new Map(before.constraints.map((c) => [c.id, c.edges.length]));
  const shrunk = after.constraints.filter((c) => c.edges.length !== sizes.get(c.id));
  const sentences = [
    `Deleted ${id}${lost ? ` and ${count(lost, "edge")}` : ""}`,
    listed(
      smaller.map((edge) => `${edge.id} is now {${listed(edge.vertices, 3)}}`),
      2,
    ),
    f !== was && f > 0 && `f falls from ${was} to ${f}`,
    listed(
      shrunk.map((c) => `${c.id} still asks for ${c.k}, now of ${count(c.edges.length, "edge")}`),
      2,
    ),
  ];
  return `${sentences.filter(Boolean).join(". ")}.`;
}

/**
 * @template {{ id: string }} T
 * @param {T[]} things
 * @param {string} id
 * @param {(thing: T) => T} change
 */
function changed(things, id, change) {
  return things.map((thing) => (thing.id === id ? change(thing) : thing));
}

/**
 * @param {string[]} ids
 * @param {string} id
 */
export function toggled(ids, id) {
  return ids.includes(id) ? ids.filter((each) => each !== id) : [...ids, id];
}
