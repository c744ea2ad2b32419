// Unnamed edges are numbered by their lines, so adding or deleting a line can give a constraint other edges.

/** @import { Doc } from "../shared/types.js" */
import { listed } from "../shared/words.js";
import { endsOf, renumbered } from "./merge.js";

/**
 * The constraints that name the same edges as before and yet hold others; or null if there is none.
 * @param {Doc} before
 * @param {Doc} after
 * @returns {{ message: string, mended: Doc } | null} `mended` gives each its own edges again, if they are still there.
 */
export function drift(before, after) {
  const passed = before.name === after.name ? renumbered(before, after) : new Set();
  if (!passed.size) return null;
  const [was, is] = [before, after].map(({ edges }) => new Map(edges.map((edge) => [edge.id, edge])));
  /** @type {(edges: typeof was, ids: string[]) => Doc["edges"]} */
  const among = (edges, ids) => ids.flatMap((id) => edges.get(id) ?? []);
  const lists = new Map(before.constraints.map(({ id, edges }) => [id, edges.join("\n")]));
  const moved = after.constraints.filter(
    ({ id, edges }) =>
      lists.get(id) === edges.join("\n") &&
      edges.some((edge) => passed.has(edge)) &&
      among(was, edges).map(endsOf).sort().join() !== among(is, edges).map(endsOf).sort().join(),
  );
  if (!moved.length) return null;
  /** @param {Doc["edges"]} edges */
  const spelled = (edges) =>
    listed(
      edges.map(({ vertices }) => `{${listed(vertices, 4)}}`),
      4,
    );
  /** @param {string[]} ids */
  function ownEdges(ids) {
    const wanted = among(was, ids).map(endsOf);
    const found = after.edges.filter(
      (edge) => wanted.includes(endsOf(edge)) && wanted.splice(wanted.indexOf(endsOf(edge)), 1),
    );
    return found.map(({ id }) => id);
  }
  const [{ id, edges }, ...others] = moved;
  const also = others.length
    ? ` ${listed(
        others.map(({ id }) => id),
        4,
      )} changed too.`
    : "";
  return {
    message: `The edges were renumbered, so ${id} now has ${spelled(among(is, edges))} in place of ${spelled(among(was, edges))}.${also}`,
    mended: {
      ...after,
      constraints: after.constraints.map((c) => (moved.includes(c) ? { ...c, edges: ownEdges(c.edges) } : c)),
    },
  };
}
