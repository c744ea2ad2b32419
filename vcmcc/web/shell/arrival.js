// What a page opens with: the kept work, then the file that the server was started with, then the address.

/** @import { Mount } from "../shared/shapes.js" */
/** @import { Doc } from "../shared/types.js" */
/** @import { Address, Place } from "../work/places.js" */
/** @import { Opening } from "../work/work.js" */
import { call, messageOf } from "../shared/api.js";
import { host } from "../shared/host.js";
import { dismiss, notify } from "../shared/notice.js";
import {
  addressOf,
  BEGINNING,
  droppedWords,
  fitted,
  isWhatIf,
  readAddress,
  settingOf,
  switchesOf,
  writeAddress,
} from "../work/places.js";
import { readFrom, refusals, writeTo } from "../work/storage.js";
import { readTyped } from "../work/typed.js";
import { isOwn, titleOf } from "../work/version.js";
import { work } from "../work/work.js";

const LAUNCH = "vcmcc.1.launch";
const REFUSED =
  "This browser's storage is full or switched off, so your latest work will not outlast this page. Save an instance as a file from Share, or delete some from the menu.";

/** @param {Mount} mount */
export async function arrive(mount) {
  const { root, data, signal } = mount;
  const given = givenInstances(data);
  await work.restore(given);
  // After whatever else the same action has to say.
  const warn = () => setTimeout(() => notify(root, REFUSED, { error: true }));
  refusals.addEventListener("refusal", warn, { signal });
  // A notice's Undo would take back the wrong thing once anything else has changed.
  work.addEventListener("change", () => dismiss(root), { signal });
  root.addEventListener("offline", () =>
    notify(root, "The vcmcc server is not answering. Your work is safe in this browser."),
  );
  // A file without Python can show only what it holds, and no file has another's numbered instances.
  if ((!host.python || work.now.sample?.startsWith("file=")) && !isOpen(given, work.now.sample ?? "")) {
    const [sample, instance] = Object.entries(given)[0];
    work.open(instance, { sample });
  }
  if (data.view !== "editor/view") await catchUp(root);
  const address = readAddress();
  // These show an instance without opening it.
  if (address.section === "practise" || address.section === "lecture") return;
  const named = address.token !== null || address.sample !== null;
  const launched = isNew(data.launch) && !named;
  if (!launched && !named && !Object.keys(address.place).length) return;
  try {
    if (launched) {
      const { instance, notices } = await call("launch", {});
      openWithUndo(root, instance, { notices });
    } else await openAddress(mount, address);
  } catch (error) {
    notify(root, [messageOf(error), "Your own work is unchanged."], { error: true });
  }
  // Otherwise a reload would open the link again, over whatever was done since. A file's address follows the work.
  if (!host.inFile && !launched) writeAddress("");
}

/**
 * Open the instance that an address names, if any, at as much of its place as fits.
 * @param {Mount} mount
 * @param {Address} address
 */
export async function openAddress({ root, data }, { token, sample, place: wanted }) {
  const given = givenInstances(data);
  if (token === null && sample !== null && !Object.hasOwn(given, sample))
    throw new Error(
      `There is no ${sample.startsWith("file=") ? `file “${sample.slice(5)}”` : `sample “${sample}”`}.`,
    );
  const { instance, ...linked } =
    token !== null
      ? await call("unlink", { token })
      : { instance: sample === null ? work.instance : given[sample] };
  const { place, problem } = await checked({ ...wanted, ...linked }, instance);
  if (token !== null) openWithUndo(root, instance, { place: { predict: false, ...place } });
  else if (sample === null || isOpen(given, sample))
    work.move({ ...BEGINNING, ...switchesOf(work.place), ...place });
  else openWithUndo(root, instance, { sample, place: { predict: false, ...place } });
  if (problem) notify(root, problem, { error: true });
}

/**
 * As much of a place as an instance's run has, and what to say of the rest.
 * @param {Partial<Place>} wanted
 * @param {Doc} instance
 */
export async function checked(wanted, instance) {
  const { place, dropped } = fitted(wanted, instance);
  let why = "";
  // Only Python can tell whether a cost is one, and only a file whether it holds a run.
  if (isWhatIf(place) && (place.changes || !host.python)) {
    const setting = settingOf(place);
    why = await call("run", { instance, ...setting }).then(
      (answer) => (answer.kind === "draft" ? answer.problem : ""),
      (error) => (error.offline ? "" : messageOf(error)),
    );
    const unfit = host.python ? { changes: setting.changes } : setting;
    if (why) dropped.push(...addressOf(unfit).split("&").map(decodeURIComponent));
    if (why) Object.assign(place, host.python ? { changes: {} } : settingOf({}));
  }
  return { place, problem: dropped.length ? `${droppedWords(dropped)} ${why}`.trim() : "" };
}

/** @type {(given: Record<string, Doc>, sample: string) => boolean} */
const isOpen = (given, sample) =>
  work.now.sample === sample && JSON.stringify(given[sample]) === JSON.stringify(work.instance);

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
  const answer = work.now.text.state === "unread" ? await readTyped(work, call) : null;
  const { text } = work.now;
  const warning =
    text.state === "faulty"
      ? `Your text on the Build page has an error, so this is the last version without one. ${text.error}`
      : answer && "warning" in answer && answer.warning;
  if (warning) notify(root, warning, { error: true });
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
