// Calls to ui/api. The server keeps nothing between them, so they work straight after a restart.

/** A failure with a message fit to show. */
export class Problem extends Error {
  /** @param {{ error: string, line?: number | null, formats?: Record<string, string>, offline?: boolean }} details */
  constructor({ error, line = null, formats = {}, offline = false }) {
    super(error);
    this.line = line;
    this.formats = formats;
    this.offline = offline;
  }
}

/**
 * @param {string} name
 * @param {object | Blob} body JSON, or a file's bytes.
 * @param {Record<string, string>} [query]
 * @param {AbortSignal} [signal] Hangs up, which makes the server stop working on it.
 * @returns {Promise<any>}
 */
export async function call(name, body = {}, query = {}, signal = undefined) {
  const url = new URL(`../../../vcmcc-api/${name}?${new URLSearchParams(query)}`, import.meta.url);
  const bytes = body instanceof Blob;
  const response = await fetch(url, {
    method: "POST",
    signal,
    headers: { "Content-Type": bytes ? "application/octet-stream" : "application/json" },
    body: bytes ? body : JSON.stringify(body),
  }).catch(() => {
    throw new Problem({
      error: "The vcmcc server is not answering. Your work is safe in this browser.",
      offline: true,
    });
  });
  if (!response.ok) throw new Problem({ error: `The server could not do that (status ${response.status}).` });
  const answer = await response.json();
  if (answer.error) throw new Problem(answer);
  return answer;
}

/**
 * A source of calls of which only the newest counts: an overtaken one is dropped and never settles.
 * While the server is away the newest is tried again every second.
 * @param {AbortSignal} signal
 * @param {(problem: Problem) => void} [onWaiting] Told of the first failure to reach the server.
 */
export function newestOnly(signal, onWaiting) {
  let newest = new AbortController();
  signal.addEventListener("abort", () => newest.abort());
  /** @type {(name: string, body: object) => Promise<any>} */
  return async (name, body) => {
    newest.abort();
    newest = new AbortController();
    const mine = newest.signal;
    const wanted = () => !mine.aborted && !signal.aborted;
    for (let tries = 0; wanted(); tries++) {
      const answer = await call(name, body, {}, mine).catch((problem) => problem);
      if (!wanted()) break;
      if (!(answer instanceof Error)) return answer;
      if (!(answer instanceof Problem && answer.offline)) throw answer;
      if (tries === 0) onWaiting?.(answer);
      await new Promise((resolve) => setTimeout(resolve, 1000));
    }
    return new Promise(() => {});
  };
}

/** @param {unknown} error */
export function messageOf(error) {
  return error instanceof Error ? error.message : String(error);
}
