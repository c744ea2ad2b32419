// The last few files that were opened, each under the instance that was read from it.

/** @import { Doc, LoadRequest } from "../shared/types.js" */
import { eraseRecord, fingerprint, listOf, readFrom, readRecord, update, writeRecord } from "./storage.js";
import { outline } from "./version.js";

/** @typedef {{ content: Blob, request: LoadRequest }} Origin A file, and how to read it. */

const [LIST, MOST] = ["vcmcc.1.origins", 8];

/** @type {[string, Origin] | null} It is at hand before it has been written, and where storage is refused. */
let newest = null;

/** @param {Doc} instance An edit gives it another name. */
const recordOf = (instance) => `${LIST}.${fingerprint(outline(instance))}`;

/**
 * @param {Doc} instance
 * @param {Origin} origin
 */
export async function keepOrigin(instance, origin) {
  const record = recordOf(instance);
  newest = [record, origin];
  update(LIST, (earlier) => {
    const records = [record, ...listOf(earlier, "string").filter((other) => other !== record)];
    records.slice(MOST).forEach(eraseRecord);
    return records.slice(0, MOST);
  });
  // Safari's private windows keep bytes, but no Blob.
  await writeRecord(record, { bytes: await origin.content.arrayBuffer(), request: origin.request });
}

/** @param {Doc} instance */
export function hasOrigin(instance) {
  return listOf(readFrom("localStorage", LIST), "string").includes(recordOf(instance));
}

/**
 * @param {Doc} instance
 * @returns {Promise<Origin | null>}
 */
export async function originOf(instance) {
  const record = recordOf(instance);
  if (newest?.[0] === record) return newest[1];
  const kept = await readRecord(record);
  return kept ? { content: new Blob([kept.bytes]), request: kept.request } : null;
}
