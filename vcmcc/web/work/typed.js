// Having the typed text read, on whichever page that falls due.

/** @import { Calls, ParseAnswer } from "../shared/types.js" */
/** @import { Work } from "./work.js" */
import { baseOf, sourceOf } from "./version.js";

const KEPT_APART =
  "The text and the drawing were changed in ways that do not fit together. This is the text; the drawing is in the menu, under Your own.";

/**
 * @param {Work} work
 * @param {(name: "parse", request: Calls["parse"]["request"]) => Promise<ParseAnswer>} ask
 * @param {string} [format] The answer to a question. The text is then rewritten, so that none remains.
 * @returns {Promise<Error | (ParseAnswer & { warning: string }) | null>} null if that text has gone meanwhile.
 *   The warning is of what the reading has done unasked.
 */
export async function readTyped(work, ask, format = "") {
  const { id, instance, automatic = false } = work.now;
  const [source, base] = [sourceOf(work.now), baseOf(work.now)];
  if (source === null) return null;
  const placed = [...work.state.past, work.now].findLast(({ typed }) => !typed)?.instance;
  const request = { text: source, format, instance: base ?? instance, automatic: automatic && !base };
  const earlier =
    placed?.vertices[0]?.x !== undefined && placed !== instance && !base ? { earlier: placed } : {};
  const answer = await ask("parse", { ...request, ...earlier }).catch((/** @type {Error} */ error) => error);
  if (work.now.id !== id || sourceOf(work.now) !== source) return null;
  if (answer instanceof Error) {
    if (!("offline" in answer && answer.offline))
      work.amend({ text: { state: "faulty", source, error: answer.message, base: baseOf(work.now) } });
    return answer;
  }
  work.follow(answer.instance, { ...answer, rewrite: Boolean(format) });
  return { ...answer, warning: work.now.id === id ? "" : KEPT_APART };
}
