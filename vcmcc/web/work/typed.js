// Having the typed text read, on whichever page that falls due.

/** @import { Calls, ParseAnswer } from "../shared/types.js" */
/** @import { Work } from "./work.js" */
import { drift } from "./drift.js";

const KEPT_APART =
  "The text and the drawing were changed in ways that do not fit together. This is the text; the drawing is in the menu, under Your own.";

/**
 * @param {Work} work
 * @param {(name: "parse", request: Calls["parse"]["request"]) => Promise<ParseAnswer>} ask
 * @param {string} [format] The answer to a question. The text is then rewritten, so that none remains.
 * @returns {Promise<Error | (ParseAnswer & { apart: boolean, warning: string }) | null>} null if that text has gone
 *   meanwhile. The warning is of what the reading has done unasked.
 */
export async function readTyped(work, ask, format = "") {
  const { id, text, base, instance, automatic = false } = work.now;
  if (text === null) return null;
  const placed = [...work.past, work.now].findLast(({ typed }) => !typed)?.instance;
  const request = { text, format, instance: base ?? instance, automatic: automatic && !base };
  const earlier =
    placed?.vertices[0]?.x !== undefined && placed !== instance && !base ? { earlier: placed } : {};
  const answer = await ask("parse", { ...request, ...earlier }).catch((/** @type {Error} */ error) => error);
  if (work.now.id !== id || work.now.text !== text) return null;
  if (answer instanceof Error) {
    if (!("offline" in answer && answer.offline)) work.amend({ unread: false, error: answer.message });
    return answer;
  }
  const together = work.follow(answer.instance, { ...answer, rewrite: Boolean(format) });
  const moved = drift(base ?? instance, answer.instance)?.message ?? "";
  return { ...answer, apart: !together, warning: together ? moved : `${KEPT_APART} ${moved}`.trim() };
}
