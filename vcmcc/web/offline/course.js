// The course file: the app's own views, each with an address after the #. Calls are answered from the
// file's recordings, and in a full file by Python where those end.

/** @import { Course, Later } from "../shared/types.js" */
import build from "../editor/view.js";
import learn from "../learn/view.js";
import proof from "../proof/view.js";
import { answerBy, Problem } from "../shared/api.js";
import { fill, h, segmented } from "../shared/dom.js";
import { host, readAddress, writeAddress } from "../shared/host.js";
import { notify } from "../shared/notice.js";
import { addressOf } from "../shell/link.js";
import stepThrough from "../stepper/view.js";
import { readFrom, update } from "../work/storage.js";
import { work } from "../work/work.js";
import { unpacked } from "./parts.js";
import { Python } from "./python.js";
import { Answers } from "./recorded.js";

const KEPT = "vcmcc.1.course";
/** Each with its view, and the keys by which an address names it. The first key is its own address. */
const SECTIONS = {
  lesson: { title: "Lesson", view: learn, keys: ["lesson", "chapter"] },
  practise: { title: "Practise", view: learn, keys: ["practise", "exercise"] },
  proof: { title: "Proof", view: proof, keys: ["proof"] },
  build: { title: "Build", view: build, keys: ["build"] },
  stepper: { title: "Step through", view: stepThrough, keys: ["stepper", "sample", "file", "share"] },
  glossary: { title: "Glossary", view: learn, keys: ["glossary"] },
};
/** @typedef {keyof typeof SECTIONS} Section */
/** @type {Section[]} */
const ORDER = ["lesson", "stepper", "build", "practise", "proof", "glossary"];

/** @returns {Section | undefined} */
function addressedSection() {
  const query = readAddress();
  const all = /** @type {Section[]} */ (Object.keys(SECTIONS));
  return all.find((name) => SECTIONS[name].keys.some((key) => query.has(key)));
}

/** @type {(course: Course, python: Python | null) => import("../shared/api.js").Source} */
function source({ lesson }, python) {
  const answers = new Answers();
  answers.add([lesson]);
  /** @type {Promise<void> | undefined} */
  let rest;
  return async (name, request, options) => {
    const early = answers.find(name, request);
    if (early) return early;
    rest ??= unpacked("recordings").then((text) => answers.add(JSON.parse(text)));
    await rest;
    const found = answers.find(name, request) ?? python?.answer(name, request, options);
    if (found) return found;
    throw new Problem({
      error: "This file lacks that. A full course file has it, and so does the vcmcc app.",
    });
  };
}

/** @param {HTMLElement} root */
async function showLicences(root) {
  /** @type {Later["licences"]} */
  const licences = JSON.parse(await unpacked("licences"));
  const each = licences.map(([title, text]) => h("details", {}, h("summary", {}, title), h("pre", {}, text)));
  fill(root, h("div", "licences", h("h1", "", "What this file embeds, and under which terms"), each));
}

/** @param {Course} course */
export default async function start(course) {
  const python = course.python.length ? new Python(course.python) : null;
  answerBy(source(course, python));
  /** @type {Section | undefined} */
  let section;
  let life = new AbortController();
  const offered = ORDER.filter((name) => python || name !== "build");
  const titles = Object.fromEntries(offered.map((name) => [name, SECTIONS[name].title]));
  const tabs = segmented("Section", titles, visit);
  const licences = h(
    "a",
    { href: "#licences", onclick: (event) => [event.preventDefault(), visit("licences")] },
    "Licences",
  );
  const aside = h("span", "", "Compare needs the vcmcc app · ");
  const header = h("header", "vc course", tabs.element, python?.element, h("span", "muted", aside, licences));
  const main = h("main");

  function remember() {
    // The lesson knows its own place, also when its chapters have changed.
    const address = addressedSection() === "lesson" ? "lesson" : host.query;
    if (addressedSection()) update(KEPT, (/** @type {object | null} */ kept) => ({ ...kept, address }));
  }

  /** The stepper and Proof show the visitor's instance, so their address follows that. */
  function follow() {
    if (section === "stepper") writeAddress(addressOf(work.now.sample, work.place) || "stepper");
    if (section === "proof")
      writeAddress(
        ["proof", addressOf(work.now.sample, { reset: work.place.reset })].filter(Boolean).join("&"),
      );
  }

  /** @param {string} address */
  function visit(address) {
    writeAddress(address, true);
    open();
  }

  async function open() {
    life.abort();
    life = new AbortController();
    const { signal } = life;
    const [root, address, query] = [h("div", "vc"), host.query, readAddress()];
    fill(main, root);
    const named = addressedSection();
    const shown = named && offered.includes(named) ? named : "lesson";
    section = undefined;
    aside.hidden = !python || shown === "lesson";
    tabs.mark(query.has("licences") ? "" : shown);
    if (query.has("licences")) return showLicences(root);
    if (shown !== named) host.query = "lesson";
    const data = { ...course.data, view: shown === "build" ? "editor/view" : shown, launch: null };
    /** @param {string} page */
    const toPage = (page) => visit(page === "build" ? page : page === "learn" ? "lesson" : "stepper");
    await SECTIONS[shown].view({ root, data, signal, go: toPage, send() {} });
    if (signal.aborted) return;
    section = shown;
    remember();
    follow();
    if (shown === named || !address) return;
    const lacking = query.has("compare")
      ? "Compare needs the vcmcc app."
      : named
        ? "This file lacks Build. A full course file has it, and so does the vcmcc app."
        : `This course has no place “${address}”.`;
    notify(root, lacking, { error: true });
  }

  // After a click, Space must play the run and not press the tab again.
  header.addEventListener("mousedown", (event) => {
    event.preventDefault();
    focus();
  });
  for (const type of ["change", "move"]) work.addEventListener(type, follow);
  addEventListener("hashchange", () => {
    host.query = location.hash.slice(1);
    open();
  });
  const query =
    location.hash.slice(1) || readFrom("localStorage", KEPT)?.address?.replace(/^chapter=.*/, "lesson") || "";
  Object.assign(host, { inFile: true, python: python !== null, query, onAddress: remember });
  document.body.prepend(header, main);
  // Build needs Python at once. Any other section is drawn first.
  if (addressedSection() === "build") python?.start();
  await open();
  setTimeout(() => python?.start(), 600);
}
