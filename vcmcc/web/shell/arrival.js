// What a page opens with: the kept work, then the file that the server was started with, then the address.

/** @import { Mount } from "../shared/shapes.js" */
/** @import { Doc } from "../shared/types.js" */
/** @import { Opening } from "../work/work.js" */
import { call, messageOf } from "../shared/api.js";
import { host, readAddress, writeAddress } from "../shared/host.js";
import { dismiss, notify } from "../shared/notice.js";
import { readFrom, writeTo } from "../work/storage.js";
import { readTyped } from "../work/typed.js";
import { isOwn, titleOf } from "../work/version.js";
import { work } from "../work/work.js";
import { placeIn } from "./link.js";

const LAUNCH = "vcmcc.1.launch";

/** @param {Mount} mount */
export async function arrive({ root, data, signal }) {
  await work.restore(givenInstances(data));
  const warning = "This browser will not keep your work past a reload. Save it as a file from Share.";
  work.addEventListener("unsaved", () => notify(root, warning, { error: true }), { signal, once: true });
  // A notice's Undo would take back the wrong thing once anything else has changed.
  work.addEventListener("change", () => dismiss(root), { signal });
  root.addEventListener("offline", () =>
    notify(root, "The vcmcc server is not answering. Your work is safe in this browser."),
  );
  const given = givenInstances(data);
  // A file without Python can show only what it holds, whatever another file has left in this browser.
  if (!host.python && JSON.stringify(given[work.now.sample ?? ""]) !== JSON.stringify(work.instance)) {
    const [sample, instance] = Object.entries(given)[0];
    work.open(instance, { sample });
  }
  if (data.view !== "editor/view") await catchUp(root);
  const query = readAddress();
  // Practise shows a sample without opening it.
  if (query.has("practise")) return;
  const [token, sample] = [
    query.get("share"),
    query.has("file") ? `file=${query.get("file")}` : query.get("sample"),
  ];
  try {
    if (isNew(data.launch) && token === null && sample === null) {
      const { instance, notices } = await call("launch", {});
      openWithUndo(root, instance, { notices });
    } else if (token !== null) {
      const { instance, ...place } = await call("unlink", { token });
      openWithUndo(root, instance, { place: { ...placeIn(query), ...place } });
    } else if (sample !== null) {
      if (!Object.hasOwn(given, sample))
        throw new Error(
          `There is no ${query.has("file") ? "file" : "sample"} “${query.get("file") ?? sample}”.`,
        );
      if (work.now.sample === sample && JSON.stringify(given[sample]) === JSON.stringify(work.instance))
        work.move(placeIn(query));
      else openWithUndo(root, given[sample], { sample, place: placeIn(query) });
    }
  } catch (error) {
    notify(root, [messageOf(error), "Your own work is unchanged."], { error: true });
  }
  // Otherwise a reload would open the link again, over whatever was done since. A file's address follows the work.
  if (!host.inFile && (token !== null || sample !== null)) writeAddress("");
}

/**
 * The instances that come with the page: a course's files, each under its address, and the samples by name.
 * @param {{ samples: Record<string, Doc>, files?: Doc[] }} data
 * @returns {Record<string, Doc>}
 */
export function givenInstances({ samples, files = [] }) {
  return { ...Object.fromEntries(files.map((file, index) => [`file=${index + 1}`, file])), ...samples };
}

/**
 * Have any text read that was left unread, and say if the instance does not follow its text.
 * @param {HTMLElement} root
 */
async function catchUp(root) {
  const answer = work.now.unread ? await readTyped(work, call) : null;
  const { error } = work.now;
  if (error)
    notify(
      root,
      `Your text on the Build page has an error, so this is the last version without one. ${error}`,
      {
        error: true,
      },
    );
  else if (answer && "warning" in answer && answer.warning) notify(root, answer.warning, { error: true });
}

/**
 * Open an instance, and offer the way back if it takes the place of the visitor's own.
 * @param {HTMLElement} root
 * @param {Doc} instance
 * @param {Opening & { notices?: string[] }} [options]
 */
export function openWithUndo(root, instance, { notices = [], ...options } = {}) {
  const own = isOwn(work.now);
  const replaced = titleOf(work.now);
  work.open(instance, options);
  const lines = notices.length ? notices : [`Opened ${titleOf(work.now)} in place of ${replaced}.`];
  if (own || notices.length) notify(root, lines, { actions: { Undo: () => work.undo() } });
}

/**
 * Whether to open the server's file. A tab that has opened it keeps its edits through a restart;
 * a new tab gets the file once for each run of the server.
 * @param {{ content: string, run: string } | null} mark
 */
function isNew(mark) {
  if (!mark) return false;
  const [tab, browser] = [readFrom("sessionStorage", LAUNCH), readFrom("localStorage", LAUNCH)];
  writeTo("sessionStorage", LAUNCH, JSON.stringify(mark));
  writeTo("localStorage", LAUNCH, JSON.stringify(mark));
  return tab ? tab.content !== mark.content : browser?.run !== mark.run;
}
