// The Lecture section of Learn: which lecture, its list of stops, and the open stop.

/** @import { Child } from "../shared/dom.js" */
/** @import { Mount } from "../shared/shapes.js" */
/** @import { Lecture } from "../shared/types.js" */
/** @import { Address } from "../work/places.js" */
import { call, messageOf } from "../shared/api.js";
import { button, download, fill, h, select } from "../shared/dom.js";
import { host } from "../shared/host.js";
import { notify } from "../shared/notice.js";
import { fileStem, showShare } from "../shell/share_dialog.js";
import {
  changeLecture,
  fileOf,
  keptLectures,
  lectures,
  ownLecture,
  replaceLecture,
} from "../work/lectures.js";
import { writeAddress } from "../work/places.js";
import { StopList } from "./list.js";
import { Show } from "./show.js";
import { printLecture } from "./slides.js";
import { Stops } from "./stops.js";

const EMPTY =
  "Your lecture has no stops yet. On Step through or Proof, set up what the room is to see, and choose “Add to lecture” in Share.";
/** @type {Record<string, string>} */
const NAMES = { own: "Your lecture", former: "Your former lecture" };

/** @type {(visit: { mount: Mount, address: Address, tools: HTMLElement, signal: AbortSignal, open: (address: string) => void }) => Child[]} */
export function lecture({ mount, address, tools, signal, open }) {
  const { root, data } = mount;
  /** @type {Record<string, Lecture>} */
  const all = { ...data.lectures, ...(host.python && keptLectures()) };
  const usual = all.course ? "course" : all.own?.stops.length ? "own" : "example";
  const name = Object.hasOwn(all, address.lecture ?? "") ? `${address.lecture}` : usual;
  const isOwn = name === "own";
  const current = () => (isOwn ? ownLecture() : all[name]);
  const source = new Stops(data.samples);
  /** The stop for which the list was last drawn. */
  let listed = "";
  const show = new Show(source, moved, signal);
  const [list, empty] = [new StopList(mount, show, signal), h("p", "muted", EMPTY)];
  const { presenter } = show.player;

  function moved() {
    writeAddress(`lecture=${name}&stop=${show.index + 1}${show.step ? `&step=${show.step}` : ""}`);
    empty.hidden = show.stops.length > 0;
    if (listed !== `${show.index} of ${show.stops.length}`) list.draw(isOwn);
    listed = `${show.index} of ${show.stops.length}`;
  }

  function edited() {
    show.stops = current().stops;
    show.reword();
  }

  function editedElsewhere() {
    edited();
    title.value = current().title;
    listed = "";
    show.open(show.index, show.step);
  }

  /** @param {Lecture} other */
  function makeOwn(other) {
    const { words, undo } = replaceLecture(other);
    notify(root, words, { actions: undo ? { Undo: undo } : {} });
  }

  async function openFile() {
    const [content] = picker.files ?? [];
    try {
      makeOwn(await call("lecture", {}, { content: content.slice(0, data.lectureLimits.bytes + 1) }));
    } catch (error) {
      notify(root, `${content.name}: ${messageOf(error)}`, { error: true });
    }
    picker.value = "";
  }

  function share() {
    const [whole, stem] = [current(), fileStem(current().title || "lecture")];
    const course = async () =>
      download(`${stem}.html`, (await call("course", { lecture: fileOf(whole) })).text);
    showShare(root, {
      "The lecture": {
        note: "To keep, to open here again, or to give to “vcmcc course”.",
        ways: { JSON: ["Download", () => download(`${stem}.lecture.json`, fileOf(whole))] },
      },
      Slides: {
        note: "A page for each step of each stop.",
        ways: { PDF: ["Show the pages", () => printLecture(whole, source)] },
      },
      "A whole course, offline": !host.inFile && {
        note: "One file that opens with this lecture, and needs no network. To try other costs in it, make it with “vcmcc course --full”.",
        ways: { HTML: ["Download", course] },
      },
    });
  }

  const titles = Object.entries(all).map(([key, { title }]) => [
    key,
    NAMES[key] ?? (title || "This course's lecture"),
  ]);
  const which = select(Object.fromEntries(titles), {
    "aria-label": "Lecture",
    onchange: () => open(`lecture=${which.value}`),
  });
  which.value = name;
  /** @param {{ target: HTMLInputElement }} event */
  const rename = ({ target }) => changeLecture(() => ({ title: target.value }));
  const label = "The lecture's title";
  const title = h("input", {
    "aria-label": label,
    placeholder: label,
    maxlength: data.lectureLimits.title,
    value: current().title,
    oninput: rename,
  });
  /** @type {HTMLInputElement} */
  const picker = h("input", { type: "file", accept: ".json", hidden: true, onchange: openFile });
  const changes = isOwn
    ? [
        button("Add a title slide", () => list.addTitleSlide()),
        button("Open a file…", () => picker.click()),
        picker,
      ]
    : [host.python && button("Copy and change", () => makeOwn(current()))];
  fill(tools, which, h("div", "actions", changes, button("Share", share), presenter.button));
  lectures.addEventListener("replace", () => open("lecture=own"), { signal });
  if (isOwn) lectures.addEventListener("change", edited, { signal });
  if (isOwn) lectures.addEventListener("elsewhere", editedElsewhere, { signal });
  // A clicker has no key for Present, so in a file its first press fills the screen, and does no more.
  const clicked = new AbortController();
  /** @param {KeyboardEvent} event */
  function present(event) {
    if (!event.key.startsWith("Page")) return;
    if (!presenter.on) event.preventDefault();
    presenter.switchTo(true);
    clicked.abort();
  }
  if (host.inFile && !isOwn)
    addEventListener("keydown", present, {
      capture: true,
      signal: AbortSignal.any([signal, clicked.signal]),
    });

  show.stops = current().stops;
  show.open(address.stop - 1, Number(address.place.step) || 0);
  source.fetchAll(show.stops);
  return [h("div", "lecture", h("div", "script", isOwn && title, empty, list.element), show.element)];
}
