// Where a constraint's duals lie along its row.

/** @import { Run } from "../shared/types.js" */
import { sizeOf } from "./counting.js";

/** @typedef {{ k: number, z: string, start: number, end: number }} Block In units of dual value. */

/**
 * Each block is k × z long, and starts where the one before it ends.
 * @param {Run["duals"][number]} duals
 * @returns {Block[]}
 */
export function blocksOf(duals) {
  let end = 0;
  return duals.map(([k, z]) => {
    const start = end;
    end += k * sizeOf(z);
    return { k, z, start, end };
  });
}
