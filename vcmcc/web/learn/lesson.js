// The guided lesson: a chapter's words on the left, its live picture and task on the right.

import { loadPlotly } from "../graph/plotly.js";
import { messageOf, newestOnly } from "../shared/api.js";
import { button, fill, h, set } from "../shared/dom.js";
import { clicker, listenForKeys } from "../shared/keys.js";
import { typeset } from "../shared/math.js";
import { notify } from "../shared/notice.js";
import { Presenter } from "../shared/presenter.js";
import { keepRoom } from "../shared/ruler.js";
import { writeAddress } from "../work/places.js";
import { chapterOfRelease, lessonProgress, noteChapter } from "../work/progress.js";
import { findCover, followRun } from "./activities.js";

/** @type {import("./activities.js").Kept[]} How far each activity has got. A reload starts them afresh. */
const kept = [];

/** @param {string} text A formula and its words, if it starts with a tab. */
function paragraph(text) {
  const [words, formula, note] = text.split("\t").map(typeset);
  return formula ? h("p", "formula", formula, h("span", "muted", note)) : h("p", "", words);
}

/** @type {import("./view.js").Section} */
export function lesson({ mount: { root }, material, address, signal, open: leaveFor }) {
  const { chapters } = material;
  const progress = lessonProgress();
  const dots = chapters.map((_, index) => button("", () => open(index)));
  const words = h("div", { class: "words", tabindex: 0, role: "group", "aria-label": "Chapter text" });
  const moral = h("p", { class: "moral", role: "status", "data-testid": "moral" });
  const activity = h("div", "activity");
  const onward = button("", () =>
    progress.chapter < chapters.length - 1 ? open(progress.chapter + 1) : leaveFor("practise"),
  );
  /** @param {Error} problem */
  const waiting = (problem) => fill(activity, h("p", "", problem.message));
  let life = new AbortController();
  signal.addEventListener("abort", () => life.abort());

  /** @type {() => boolean} While a chapter loads, a press waits for it. */
  let advance = () => true;
  const next = () => advance() || (progress.chapter < chapters.length - 1 && open(progress.chapter + 1));
  const back = () => open(Math.max(progress.chapter - 1, 0));
  const presenter = new Presenter(root, { next, back, onChange() {} }, signal);
  listenForKeys(() => (presenter.on ? clicker(next, back) : { PageDown: next, PageUp: back }), signal);

  function showProgress() {
    presenter.counter.textContent = `${progress.chapter + 1} / ${chapters.length}`;
    progress.done = lessonProgress().done;
    for (const [index, dot] of dots.entries()) {
      const done = progress.done.includes(index);
      const label = `Chapter ${index + 1}: ${chapters[index].title}${done ? " (done)" : ""}`;
      set(fill(dot, done ? `${index + 1}✓` : `${index + 1}`), {
        "aria-pressed": index === progress.chapter,
        "aria-label": label,
        title: label,
      });
    }
    const finished =
      progress.done.length === chapters.length ? "Lesson complete. Try an exercise" : "Try an exercise";
    fill(onward, progress.chapter < chapters.length - 1 ? "Next chapter →" : finished).className =
      progress.done.includes(progress.chapter) ? "primary" : "";
  }

  /**
   * @param {number} index
   * @param {boolean} [asNewPlace] Whether the browser's Back is to return to the chapter that is open now.
   */
  async function open(index, asNewPlace = index !== progress.chapter) {
    const chapter = chapters[index];
    progress.chapter = index;
    noteChapter(index, false);
    writeAddress(`lesson=${chapter.topic}`, asNewPlace);
    set(page, { "data-picture": chapter.picture });
    if (page.getBoundingClientRect().top < 0) root.scrollIntoView();
    showProgress();
    life.abort();
    const mine = new AbortController();
    life = mine;
    // Practise shows a sample without opening it, so the visitor's own instance stays.
    const links = chapter.links.map(([label, place]) =>
      button(label, () => leaveFor(`practise&${place}`), { class: "link" }),
    );
    // While presenting it is all that the room reads, so the moral takes its place in the end.
    const gist = h("div", "gist", h("p", "", typeset(chapter.gist)));
    keepRoom(gist, [chapter.gist, chapter.moral].map(typeset));
    fill(
      words,
      h("h1", "", chapter.title),
      gist,
      chapter.paragraphs.map(paragraph),
      links.map((link) => h("p", "", link)),
    );
    fill(activity);
    fill(moral);
    advance = () => true;
    kept[index] ??= { chosen: new Set(), answered: 0 };
    const own = kept[index];
    const done = () => {
      // The next visit starts afresh, so that a chapter that was only shown can still earn its tick.
      delete kept[index];
      fill(moral, own.earned && h("b", "right", "✓ Done. "), typeset(chapter.moral));
      fill(gist, h("p", "", typeset(chapter.moral)));
      noteChapter(index, Boolean(own.earned));
      showProgress();
    };
    try {
      const asking = newestOnly(mine.signal, waiting)("activity", { chapter: index });
      const [plotly, prepared] = await Promise.all([loadPlotly(), asking]);
      if (mine.signal.aborted) return;
      const start = prepared.stops.length ? followRun : findCover;
      const running = start({ ...prepared, plotly, chapter, done, kept: own, signal: mine.signal });
      advance = running.advance;
      fill(activity, running.parts);
    } catch (error) {
      advance = () => false;
      fill(activity, h("p", "problem", messageOf(error)));
    }
  }

  const page = h(
    "div",
    "split lesson",
    h("div", "prose", h("div", { class: "chapters", role: "group", "aria-label": "Chapters" }, dots), words),
    activity,
    moral,
    h("div", "onward", onward, presenter.button),
  );
  const asked = address.topic || address.chapter;
  const named = address.topic
    ? chapters.findIndex(({ topic }) => topic === asked)
    : chapterOfRelease(Number(asked) - 1);
  open(chapters[named] ? named : Math.min(progress.chapter, chapters.length - 1), false);
  if (asked !== null && !chapters[named]) notify(root, `There is no chapter “${asked}”.`, { error: true });
  return [page];
}
