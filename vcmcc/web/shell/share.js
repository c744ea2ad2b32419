// What Share offers of the open instance. Everything is made from what is on the screen.

/** @import { Player } from "../player/player.js" */
/** @import { Mount } from "../shared/shapes.js" */
/** @import { Doc, Run } from "../shared/types.js" */
/** @import { Place } from "../work/places.js" */
/** @import { Thing, Way } from "./share_dialog.js" */
import { labelOf } from "../player/transport.js";
import { call } from "../shared/api.js";
import { button, download, h, select } from "../shared/dom.js";
import { host } from "../shared/host.js";
import { notify } from "../shared/notice.js";
import { addStop, fileOf, ownLecture } from "../work/lectures.js";
import { addressOf, isWhatIf, linkTo, settingOf } from "../work/places.js";
import { work } from "../work/work.js";
import { example } from "./example.js";
import { fileStem, showShare } from "./share_dialog.js";

/** @typedef {() => { place: Partial<Place>, parts: string[] }} ProofOnShow With the titles of its parts. */
/** @typedef {Record<string, [label: string, step: number, until?: number | "end"]>} Walks How far a stop may walk. */

const FROM_DISK =
  "It starts with a path on your disk, so a click opens it only for you. Tell others to paste it into “Open a file…”, in their own full course file or in the app.";

/** Whoever has added one stop is likely to add another. */
let first = "";

/**
 * @param {Mount} mount
 * @param {{ player?: Player, proof?: ProofOnShow }} [page] What it has on show.
 */
export function shareButton(mount, page = {}) {
  const open = () => showShare(mount.root, thingsOf(mount, page), first);
  return host.python && button("Share", open, { "aria-haspopup": "dialog" });
}

/** @type {(mount: Mount, page: { player?: Player, proof?: ProofOnShow }) => Parameters<typeof showShare>[1]} */
function thingsOf(mount, { player, proof }) {
  player?.pause();
  const [instance, run, argument] = [example.instance ?? work.instance, player?.shown?.run, proof?.()];
  // Other pages show the rules in force, but no step.
  /** @type {Partial<Place>} */
  const place = example.instance
    ? {}
    : player
      ? work.place
      : settingOf(argument?.place ?? { ...work.place, changes: {} });
  const request = { instance, ...place, frame: place.frame ?? undefined, time: place.time ?? undefined };
  const stem = fileStem(instance.name) + (run?.whatIf ? "_what_if" : "");
  /** @type {(ending: string, kind: string) => Way} */
  const file = (ending, kind) => [
    "Download",
    async () => download(stem + ending, (await call("export", { ...request, kind })).text),
  ];
  /** @type {(kind: "slides" | "worksheet" | "solution") => Record<string, Way>} */
  const pages = (kind) => ({
    "Print or PDF": [
      "Show the pages",
      async () => (await import("../paper/printing.js")).printOut(kind, request),
    ],
  });
  /** @type {(kind: "png" | "svg") => Way} */
  const picture = (kind) => [
    "Download",
    async () => player && download(`${stem}_step_${player.index}.${kind}`, await player.pictureFile(kind)),
  ];
  async function course() {
    const own = Boolean(example.instance) || (!work.now.sample && instance.edges.length > 0);
    const lecture = ownLecture().stops.length ? fileOf(ownLecture()) : undefined;
    download("course.html", (await call("course", { instance: own ? instance : undefined, lecture })).text);
  }
  const stop = run
    ? newStop(mount, "steps", place, walksOf(run, place))
    : !!argument?.parts.length && newStop(mount, "proof", place, walksOfProof(argument.parts));
  return {
    Link: link(instance, place),
    "Add to lecture": stop,
    "This step's picture": run && {
      note: "The sentence, the picture and the mathematics, as they stand.",
      ways: { PNG: picture("png"), SVG: picture("svg") },
    },
    Slides: { note: "A page for each step.", ways: pages("slides") },
    Worksheet: {
      note: "The problem, the rules and empty tables.",
      ways: { ...pages("worksheet"), LaTeX: file(".tex", "worksheet") },
    },
    Solution: {
      note: "The worksheet, filled in.",
      ways: { ...pages("solution"), LaTeX: file(".solution.tex", "solution") },
    },
    "The instance": {
      note: "To open here again, or in another program.",
      ways: { JSON: file(".json", "json"), Text: file(".txt", "text"), HIF: file(".hif.json", "hif") },
    },
    "Every step's numbers": {
      note: "For a spreadsheet or a program.",
      ways: { CSV: file(".trace.csv", "trace-csv"), JSON: file(".trace.json", "trace-json") },
    },
    "This player, offline": {
      note: "One file that steps through this run with no network.",
      ways: { HTML: file(".html", "html") },
    },
    "A whole course, offline": !host.inFile && {
      note: "One file with the lesson, the samples, exercises, your lecture and any instance of your own that is open.",
      ways: { HTML: ["Download", course] },
    },
  };
}

/** @type {(instance: Doc, place: Partial<Place>) => Thing} */
function link(instance, { step, reset, choices, ...rest }) {
  const field = h("input", {
    readonly: true,
    "aria-label": "Address",
    onfocus: (event) => event.target.select(),
  });
  const ready = call("link", { instance, step, reset, choices }).then(({ token }) => {
    // The token holds those three, but the usual view depends on them.
    const unusual = rest.view === "drawing" && isWhatIf({ reset, choices }) && !isWhatIf(rest);
    field.value = linkTo(addressOf(rest, `share=${token}`, unusual ? "view=drawing" : ""));
  });
  ready.catch(() => {});
  async function copy() {
    await ready;
    field.select();
    // The clipboard API is missing on a classroom's plain-HTTP address.
    const copied = await navigator.clipboard?.writeText(field.value).then(
      () => true,
      () => false,
    );
    return copied || document.execCommand("copy") ? "Copied" : "Press Ctrl+C";
  }
  const caveat = location.protocol === "file:" ? FROM_DISK : "Nothing is stored anywhere else.";
  return {
    note: `It holds the instance and this step. ${caveat}`,
    field,
    ready,
    ways: { Link: ["Copy link", copy] },
  };
}

/** @type {(run: Run, place: Partial<Place>) => Walks} */
function walksOf({ scene, steps }, { step: from = 0, predict }) {
  /** @type {Walks} */
  const walks = { "": [predict ? "Ask the next question" : "Show only this step", from] };
  if (from < steps.length - 1) walks.end = ["Walk to the end", from, "end"];
  for (let to = from + 1; to < steps.length - 1; to++)
    walks[`to ${to}`] = [`Walk to step ${to}: ${labelOf(scene, steps[to], 24)}`, from, to];
  return walks;
}

/** @type {(titles: string[]) => Walks} */
const walksOfProof = (titles) => ({
  end: ["Walk through the whole proof", 0, "end"],
  ...Object.fromEntries(titles.map((title, part) => [`only ${part}`, [`Only ${title}`, part]])),
});

/**
 * @param {Mount} mount
 * @param {"steps" | "proof"} page
 * @param {Partial<Place>} place
 * @param {Walks} walks
 * @returns {Thing}
 */
function newStop({ root, data }, page, place, walks) {
  const { instance, sample } = work.now;
  const labels = Object.entries(walks).map(([key, [label]]) => [key, label]);
  const walk = select(Object.fromEntries(labels), { "aria-label": "How far to walk" });
  const words = {
    "aria-label": "Remark",
    placeholder: "A remark for the room, if you like",
    autofocus: true,
  };
  const remark = h("input", { ...words, autocomplete: "off" });
  function add() {
    const [{ length }, most] = [remark.value.trim(), data.lectureLimits.remark];
    if (length > most)
      throw new Error(`A remark has at most ${most} characters, and this one has ${length}.`);
    const [, step, until] = walks[walk.value];
    const stop = {
      title: (instance.name ?? "").slice(0, data.lectureLimits.title),
      remark: remark.value.trim(),
      ...(sample && Object.hasOwn(data.samples, sample) ? { sample } : { instance }),
      page,
      address: addressOf({ ...place, step }),
      until,
    };
    const number = addStop(stop, data.lectureLimits) + 1;
    first = "Add to lecture";
    const show = () => location.assign(linkTo(`lecture=own&stop=${number}`, "learn"));
    notify(root, `Added as stop ${number}.`, { actions: { "Show the lecture": show } });
  }
  return { note: remark, field: walk, ways: { Stop: ["Add", add] } };
}
