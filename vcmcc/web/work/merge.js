// Putting together what was drawn and what was typed while the text could not be read.

/** @import { Doc } from "../shared/types.js" */
import { freeName, rename } from "./edits.js";

class Conflict extends Error {}

/** @type {(a: unknown, b: unknown) => boolean} */
const same = (a, b) => JSON.stringify(a) === JSON.stringify(b);

/**
 * Both sides' changes to an instance; or null if they contradict each other.
 * @param {Doc} base
 * @param {Doc} drawn
 * @param {Doc} typed
 * @returns {Doc | null}
 */
export function merge(base, drawn, typed) {
  const apart = withOwnNames(base, drawn, typed);
  try {
    const merged = {
      ...typed,
      name: value(base.name, drawn.name, typed.name),
      vertices: things(base.vertices, apart.vertices, typed.vertices, (was, d, t) => {
        // Two new vertices of one name may or may not be one vertex.
        if (!was) throw new Conflict();
        const cost = value(String(was.cost), String(d.cost), String(t.cost));
        return { ...(was.x === d.x && was.y === d.y ? t : d), cost: cost === String(t.cost) ? t.cost : cost };
      }),
      edges: things(base.edges, apart.edges, typed.edges, (was, d, t) => ({
        ...t,
        vertices: value(was?.vertices, d.vertices, t.vertices),
      })),
      constraints: things(base.constraints, apart.constraints, typed.constraints, (was, d, t) => ({
        ...t,
        k: value(was?.k, d.k, t.k),
        edges: members(was?.edges ?? [], d.edges, t.edges),
      })),
    };
    const [vertices, edges] = [merged.vertices, merged.edges].map((all) => new Set(all.map(({ id }) => id)));
    const whole =
      merged.edges.every((edge) => edge.vertices.every((id) => vertices.has(id))) &&
      merged.constraints.every((constraint) => constraint.edges.every((id) => edges.has(id)));
    // An edge's name may have passed to another edge in the text, and the drawing's changes would go with it.
    const shifted =
      isRenumbered(base, typed) && !same([base.edges, base.constraints], [drawn.edges, drawn.constraints]);
    return whole && !shifted ? merged : null;
  } catch (error) {
    if (error instanceof Conflict) return null;
    throw error;
  }
}

/** @type {(before: Doc, after: Doc) => boolean} Edges that are numbered by their lines may pass their names on. */
function isRenumbered(before, after) {
  const [was, is] = [before, after].map(({ edges }) => new Map(edges.map((edge) => [edge.id, endsOf(edge)])));
  const [had, has] = [new Set(was.values()), new Set(is.values())];
  return [...was].some(([id, ends]) => {
    const now = is.get(id);
    return now !== undefined && now !== ends && (has.has(ends) || had.has(now));
  });
}

/** @param {Doc["edges"][number]} edge */
const endsOf = ({ vertices }) => JSON.stringify(vertices.toSorted());

/**
 * The drawing, with another name for each new edge and constraint whose name the text has given out too.
 * @type {(base: Doc, drawn: Doc, typed: Doc) => Doc}
 */
function withOwnNames(base, drawn, typed) {
  let doc = drawn;
  for (const [kind, list] of /** @type {const} */ ([
    ["edge", "edges"],
    ["constraint", "constraints"],
  ])) {
    const [old, taken] = [base, typed].map((side) => new Set(side[list].map(({ id }) => id)));
    for (const { id } of drawn[list].filter(({ id }) => taken.has(id) && !old.has(id)))
      doc = rename(doc, { kind, id }, freeName({ ...doc, [list]: [...doc[list], ...typed[list]] }, kind));
  }
  return doc;
}

/**
 * @template T
 * @param {T | undefined} was
 * @param {T} drawn
 * @param {T} typed
 */
function value(was, drawn, typed) {
  if (same(drawn, was) || same(drawn, typed)) return typed;
  if (same(typed, was)) return drawn;
  throw new Conflict();
}

/** @type {(was: string[], drawn: string[], typed: string[]) => string[]} */
function members(was, drawn, typed) {
  const [old, kept] = [new Set(was), new Set(drawn)];
  return [
    ...new Set([
      ...typed.filter((id) => kept.has(id) || !old.has(id)),
      ...drawn.filter((id) => !old.has(id)),
    ]),
  ];
}

/**
 * @template {{ id: string }} T
 * @param {T[]} base
 * @param {T[]} drawn
 * @param {T[]} typed
 * @param {(was: T | undefined, drawn: T, typed: T) => T} both
 * @returns {T[]}
 */
function things(base, drawn, typed, both) {
  const sides = [base, drawn, typed].map((all) => new Map(all.map((thing) => [thing.id, thing])));
  /** @param {T} thing Without its place, and with its numbers as text. */
  const meaning = (thing) =>
    Object.entries(thing)
      .filter(([key]) => key !== "x" && key !== "y")
      .map(String)
      .sort();
  return [...new Set([...typed, ...drawn].map(({ id }) => id))].flatMap((id) => {
    const [was, d, t] = sides.map((side) => side.get(id));
    if (d && t) return [both(was, d, t)];
    const only = /** @type {T} */ (d ?? t);
    if (was && !same(meaning(was), meaning(only))) throw new Conflict();
    return was ? [] : [only];
  });
}
