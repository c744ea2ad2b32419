// The Learn page: the lesson, Practise, a lecture and the glossary. Each place in it has an address.

/** @import { Child } from "../shared/dom.js" */
/** @import { Mount } from "../shared/shapes.js" */
/** @import { Material } from "../shared/types.js" */
/** @import { Address } from "../work/places.js" */
import { loadPlotly } from "../graph/plotly.js";
import { lecture } from "../lecture/section.js";
import { newestOnly } from "../shared/api.js";
import { fill, h, segmented } from "../shared/dom.js";
import { host } from "../shared/host.js";
import { arrive } from "../shell/arrival.js";
import { parseAddress, readAddress, writeAddress } from "../work/places.js";
import { readFrom, writeTo } from "../work/storage.js";
import { glossary } from "./glossary.js";
import { lesson } from "./lesson.js";
import { practise } from "./practise.js";

/**
 * @typedef {object} Visit What a section is opened with.
 * @property {Mount} mount
 * @property {Material} material
 * @property {Address} address
 * @property {HTMLElement} tools Room for its controls, beside the tabs.
 * @property {AbortSignal} signal Aborted when another place opens.
 * @property {(address: string) => void} open Go to another place, from which the browser's Back returns.
 */
/** @typedef {(visit: Visit) => Child[]} Section */

const OPEN_SECTION = "vcmcc.1.section";
const TITLES = { lesson: "Lesson", practise: "Practise", lecture: "Lecture", glossary: "Glossary" };
/** @type {Record<string, Section>} */
const SECTIONS = { lesson, practise, lecture, glossary };
/** @type {Record<string, string>} The addresses of the sections that earlier releases had. */
const FORMER = { cover: "practise&own&cover", work: "practise&own", exercises: "practise" };

/** @param {Address} address */
const isOurs = ({ section }) => Object.hasOwn(SECTIONS, section);

/** @param {Mount} mount */
export default async function learn(mount) {
  const { root, signal } = mount;
  const asked = readAddress();
  loadPlotly().catch(() => {});
  /** @type {[Material, unknown]} */
  const [material] = await Promise.all([newestOnly(signal)("lesson", {}), arrive(mount)]);
  if (signal.aborted) return;
  const [section, tools] = [h("div", "section"), h("div", "tools")];
  const tabs = segmented("Section", TITLES, open);
  let life = new AbortController();
  signal.addEventListener("abort", () => life.abort());

  /** @param {Address} address */
  function show(address) {
    const name = isOurs(address) ? address.section : "lesson";
    life.abort();
    life = new AbortController();
    tabs.mark(name);
    writeTo("sessionStorage", OPEN_SECTION, JSON.stringify(name));
    fill(tools);
    fill(section, SECTIONS[name]({ mount, material, address, tools, signal: life.signal, open }));
  }

  /** @param {string} address */
  function open(address) {
    writeAddress(address, true);
    show(parseAddress(address));
  }

  root.classList.add("learn");
  root.prepend(h("div", "toolbar", !host.inFile && tabs.element, tools), section);
  // A file's own header follows the address. An address with no section is that of another page.
  if (!host.inFile)
    addEventListener("popstate", () => isOurs(readAddress()) && show(readAddress()), { signal });
  const last = readFrom("sessionStorage", OPEN_SECTION) ?? "lesson";
  show(isOurs(asked) ? asked : parseAddress(String(FORMER[last] ?? last)));
}
