// The Share dialog: choose what, then get it. Everything is made from what is on the screen.

/** @import { Player } from "../player/player.js" */
import { call, messageOf } from "../shared/api.js";
import { button, download, fill, h } from "../shared/dom.js";
import { host } from "../shared/host.js";
import { addressOf, isWhatIf, linkTo, settingOf } from "../work/places.js";
import { work } from "../work/work.js";
import { example } from "./example.js";

/**
 * What can be had, with its formats. A format is its label, the file's ending and the kind of export.
 * @type {Record<string, { note: string, formats: [label: string, ending: string, kind: string][] }>}
 */
const THINGS = {
  Link: { note: "It holds the instance and this step. Nothing is stored anywhere else.", formats: [] },
  "This step's picture": {
    note: "The sentence, the picture and the mathematics, as they stand.",
    formats: [
      ["PNG", ".png", "png"],
      ["SVG", ".svg", "svg"],
    ],
  },
  Slides: { note: "A page for each step.", formats: [["Print or PDF", "", "slides"]] },
  Worksheet: {
    note: "The problem, the rules and empty tables.",
    formats: [
      ["Print or PDF", "", "worksheet"],
      ["LaTeX", ".tex", "worksheet"],
    ],
  },
  Solution: {
    note: "The worksheet, filled in.",
    formats: [
      ["Print or PDF", "", "solution"],
      ["LaTeX", ".solution.tex", "solution"],
    ],
  },
  "The instance": {
    note: "To open here again, or in another program.",
    formats: [
      ["JSON", ".json", "json"],
      ["Text", ".txt", "text"],
      ["HIF", ".hif.json", "hif"],
    ],
  },
  "Every step's numbers": {
    note: "For a spreadsheet or a program.",
    formats: [
      ["CSV", ".trace.csv", "trace-csv"],
      ["JSON", ".trace.json", "trace-json"],
    ],
  },
  "This player, offline": {
    note: "One file that steps through this run with no network.",
    formats: [["HTML", ".html", "html"]],
  },
  "A whole course, offline": {
    note: "One file with the lesson, the samples, exercises and any instance of your own that is open.",
    formats: [["HTML", ".html", "course"]],
  },
};

const FROM_DISK =
  "It holds the instance and this step. It starts with a path on your disk, so a click opens it only for you. Tell others to paste it into “Open a file…”, in their own full course file or in the app.";

/** @type {(instance: import("../shared/types.js").Doc, place: Partial<typeof work.place>) => Promise<string>} */
async function shareLink(instance, { step, reset, choices, ...rest }) {
  const { token } = await call("link", { instance, step, reset, choices });
  // The token holds those three, but the usual view depends on them.
  const view =
    rest.view === "drawing" && isWhatIf({ reset, choices }) && !isWhatIf(rest) ? "view=drawing" : "";
  return linkTo(addressOf(rest, `share=${token}`, view));
}

/**
 * @param {HTMLElement} root
 * @param {Player} [player] Given on the page that shows a step.
 * @param {() => object} [changes] Given on another page that may show a what-if's numbers.
 */
export function shareButton(root, player, changes = () => ({})) {
  return (
    host.python && button("Share", () => showShare(root, changes(), player), { "aria-haspopup": "dialog" })
  );
}

/** @type {(root: HTMLElement, changes: object, player?: Player) => void} */
function showShare(root, changes, player) {
  player?.pause();
  const instance = example.instance ?? work.instance;
  // Other pages show the rules in force, but no step.
  /** @type {Partial<typeof work.place>} */
  const place = example.instance ? {} : player ? work.place : { ...settingOf(work.place), changes };
  const request = { instance, ...place, frame: place.frame ?? undefined, time: place.time ?? undefined };
  const lacking = [!player?.shown && "png", host.inFile && "course"];
  const offered = Object.keys(THINGS).filter((what) =>
    THINGS[what].formats.every(([, , kind]) => !lacking.includes(kind)),
  );
  const radios = offered.map((value, place) =>
    h("input", { type: "radio", name: "what", value, checked: !place, onchange: () => choose(value) }),
  );
  const [note, problem] = [h("p", "muted"), h("p", { class: "problem", role: "alert" })];
  const field = h("input", {
    readonly: true,
    "aria-label": "Address",
    onfocus: (event) => event.target.select(),
  });
  const format = h("select", { "aria-label": "Format", onchange: relabel });
  const action = h("button", { class: "primary", autofocus: true });
  /** @type {HTMLDialogElement} */
  const dialog = h(
    "dialog",
    { class: "share", "aria-label": "Share", onclose: () => dialog.remove(), closedby: "any" },
    h(
      "div",
      "top",
      h("h2", "", "Share"),
      button("×", () => dialog.close(), { class: "quiet", "aria-label": "Close" }),
    ),
    h(
      "form",
      { onsubmit: submitted },
      h(
        "div",
        { role: "radiogroup", "aria-label": "What to share" },
        radios.map((radio) => h("label", "check", radio, radio.value)),
      ),
      note,
      problem,
      h("div", "get", field, format, action),
    ),
  );
  const asFile = () => radios.find(({ value }) => value === "The instance")?.click();
  const instead = button("Take the file instead", asFile, { class: "link" });
  let chosen = THINGS.Link;
  const link = shareLink(instance, place).then((address) => Object.assign(field, { value: address }));
  choose("Link");
  root.appendChild(dialog).showModal();
  // After a mouse click Space must reach the page, not open this dialog again.
  dialog.addEventListener("close", () => document.activeElement?.matches(":focus-visible") || root.focus());

  /** @param {string} what */
  function choose(what) {
    chosen = THINGS[what];
    fill(note, chosen === THINGS.Link && location.protocol === "file:" ? FROM_DISK : chosen.note);
    fill(problem);
    fill(
      format,
      chosen.formats.map(([label]) => h("option", {}, label)),
    );
    field.hidden = chosen !== THINGS.Link;
    format.hidden = chosen.formats.length < 2;
    relabel();
    if (!field.hidden) link.catch((error) => field.hidden || fill(problem, messageOf(error), " ", instead));
  }

  function relabel() {
    action.textContent = !field.hidden
      ? "Copy link"
      : chosen.formats[format.selectedIndex][1]
        ? "Download"
        : "Show the pages";
  }

  /** @param {SubmitEvent} event */
  async function submitted(event) {
    event.preventDefault();
    try {
      if (!field.hidden) return await copyLink();
      Object.assign(action, { disabled: true, textContent: "Making it…" });
      await make(...chosen.formats[format.selectedIndex]);
      dialog.close();
    } catch (error) {
      fill(problem, messageOf(error));
      relabel();
    }
    action.disabled = false;
  }

  /** @type {(label: string, ending: string, kind: string) => Promise<void>} */
  async function make(_, ending, kind) {
    const stem = fileStem(instance) + (player?.shown?.run.whatIf ? "_what_if" : "");
    if (player && (kind === "png" || kind === "svg"))
      download(`${stem}_step_${player.index}${ending}`, await player.pictureFile(kind));
    else if (kind === "course") {
      const own = Boolean(example.instance) || (!work.now.sample && instance.edges.length > 0);
      download("course.html", (await call("course", { instance, own })).text);
    } else if (ending) download(stem + ending, (await call("export", { ...request, kind })).text);
    else await (await import("../paper/printing.js")).printOut(/** @type {"slides"} */ (kind), request);
  }

  async function copyLink() {
    (await link).select();
    // The clipboard API is missing on a classroom's plain-HTTP address.
    const copied = await navigator.clipboard?.writeText(field.value).then(
      () => true,
      () => false,
    );
    action.textContent = copied || document.execCommand("copy") ? "Copied" : "Press Ctrl+C";
  }
}

/** @param {import("../shared/types.js").Doc} instance */
export function fileStem({ name = "" }) {
  return (
    name
      .replace(/[^\p{L}\p{N}]+/gu, "_")
      .replace(/^_|_$/g, "")
      .toLowerCase()
      .slice(0, 60) || "instance"
  );
}
