// The course file: the app's own views, each with an address after the #. Calls are answered from the
// file's recordings, and in a full file by Python where those end.

/** @import { Course, Later } from "../shared/types.js" */
import build from "../editor/view.js";
import learn from "../learn/view.js";
import proof from "../proof/view.js";
import { answerBy, Problem } from "../shared/api.js";
import { fill, h, segmented } from "../shared/dom.js";
import { host } from "../shared/host.js";
import { notify } from "../shared/notice.js";
import stepThrough from "../stepper/view.js";
import {
  addresses,
  addressOf,
  currentQuery,
  followFileAddress,
  readAddress,
  sampleAddress,
  settingOf,
  writeAddress,
} from "../work/places.js";
import { keyHere, readHere, update } from "../work/storage.js";
import { work } from "../work/work.js";
import { unpacked } from "./parts.js";
import { Python } from "./python.js";
import { Answers } from "./recorded.js";

const KEPT = "vcmcc.1.course";
/** @type {Record<string, { title: string, view: (mount: import("../shared/shapes.js").Mount) => unknown }>} */
const SECTIONS = {
  lesson: { title: "Lesson", view: learn },
  stepper: { title: "Step through", view: stepThrough },
  build: { title: "Build", view: build },
  practise: { title: "Practise", view: learn },
  proof: { title: "Proof", view: proof },
  lecture: { title: "Lecture", view: learn },
  glossary: { title: "Glossary", view: learn },
};

/** @type {(course: Course, python: Python | null) => import("../shared/api.js").Source} */
function source({ lesson }, python) {
  const answers = new Answers();
  answers.add([lesson]);
  /** @type {Promise<void> | undefined} */
  let rest;
  if (!python) host.holds = (name, request) => answers.find(name, request) !== undefined;
  return async (name, request, options) => {
    const early = answers.find(name, request);
    if (early) return early;
    rest ??= unpacked("recordings").then((text) => answers.add(JSON.parse(text)));
    await rest;
    const rough = () => answers.find(name, request, true);
    const worked = () =>
      python?.answer(name, request, options).catch((error) => rough() ?? Promise.reject(error));
    const found = answers.find(name, request) ?? worked() ?? rough();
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
  let section = "";
  let life = new AbortController();
  const offered = Object.keys(SECTIONS).filter((name) => python || name !== "build");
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
    const named = readAddress().section;
    if (!offered.includes(named)) return;
    // The lesson's links lead to Practise without opening another view.
    tabs.mark(named);
    // The lesson knows its own place, also when its chapters have changed.
    update(keyHere(KEPT), () => ({ address: named === "lesson" ? named : currentQuery() }));
  }

  /** These sections show the visitor's instance, so their address follows that. */
  function follow() {
    const { sample } = work.now;
    const rules = { ...settingOf(work.place), choices: {} };
    if (section === "stepper") writeAddress(sample ? addressOf(work.place, sampleAddress(sample)) : section);
    if (section === "proof")
      writeAddress(sample ? addressOf(rules, section, sampleAddress(sample)) : section);
    if (section === "build") writeAddress(section);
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
    const [root, address, named] = [h("div", "vc"), currentQuery(), readAddress().section];
    fill(main, root);
    const shown = offered.includes(named) ? named : "lesson";
    section = "";
    aside.hidden = !python || shown === "lesson";
    tabs.mark(named === "licences" ? "" : shown);
    if (named === "licences") return showLicences(root);
    if (shown !== named) writeAddress("lesson");
    const data = { ...course.data, view: shown === "build" ? "editor/view" : shown, launch: null };
    /** @param {string} page */
    const toPage = (page) => visit(page === "build" ? page : page === "learn" ? "lesson" : "stepper");
    await SECTIONS[shown].view({ root, data, signal, go: toPage, send() {} });
    if (signal.aborted) return;
    section = shown;
    follow();
    if (shown === named || !address) return;
    const lacking =
      named === "compare"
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
  Object.assign(host, { inFile: true, python: python !== null });
  addresses.addEventListener("write", remember);
  const kept = readHere("localStorage", KEPT)?.address;
  const first = course.data.lectures.course ? "lecture" : "";
  followFileAddress(typeof kept === "string" && !first ? kept.replace(/^chapter=.*/, "lesson") : first, open);
  document.body.prepend(header, main);
  // Build needs Python at once. Any other section is drawn first.
  if (readAddress().section === "build") python?.start();
  await open();
  setTimeout(() => python?.start(), 600);
}
