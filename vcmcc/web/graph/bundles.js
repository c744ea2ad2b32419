// Parallel edges of the same constraints are drawn once.

/** @import { Scene } from "../shared/types.js" */

/**
 * The scene with one edge for each bundle. `first` is the index of that edge in the scene, and `bundleOf` gives
 * each edge's bundle.
 * @param {Scene} scene
 */
export function bundled(scene) {
  /** @type {Map<string, number>} */
  const places = new Map();
  /** @type {(Scene["edges"][number] & { first: number, ids: string[], price?: string })[]} */
  const edges = [];
  const bundleOf = scene.edges.map((edge, first) => {
    const key = `${edge.members.toSorted()};${edge.constraints}`;
    const place = places.get(key) ?? edges.push({ ...edge, first, ids: [] }) - 1;
    places.set(key, place);
    edges[place].ids.push(edge.id);
    return place;
  });
  return { ...scene, edges, bundleOf };
}
