// The guided lesson: a chapter's words on the left, its live picture and task on the right.

/** @import { Section } from "./view.js" */
import { loadPlotly } from "../graph/plotly.js";
import { messageOf, newestOnly } from "../shared/api.js";
import { button, fill, h, set } from "../shared/dom.js";
import { clicker, listenForKeys } from "../shared/keys.js";
import { Presenter } from "../shared/presenter.js";
import { openWithUndo } from "../shell/arrival.js";
import { readFrom, writeTo } from "../shell/storage.js";
import { ACTIVITIES } from "./activities.js";

const PROGRESS = "vcmcc.1.lesson";

/** @type {Section} */
export function lesson({ root, data, go }, { chapters, glossary }, signal, switchTo) {
  /** @type {{ chapter: number, done: number[] }} */
  const progress = { chapter: 0, done: [], ...readFrom("localStorage", PROGRESS) };
  const dots = chapters.map((_, index) => button("", () => open(index)));
  const words = h("div", { class: "words", tabindex: 0, role: "group", "aria-label": "Chapter text" });
  const bench = h("div", "bench");
  const onward = button("", () =>
    progress.chapter < chapters.length - 1 ? open(progress.chapter + 1) : switchTo("exercises"),
  );
  const ask = newestOnly(signal, (problem) => fill(bench, h("p", "", problem.message)));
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
    writeTo("localStorage", PROGRESS, JSON.stringify(progress));
    for (const [index, dot] of dots.entries()) {
      const done = progress.done.includes(index);
      const label = `Chapter ${index + 1}: ${chapters[index].title}${done ? " (done)" : ""}`;
      set(fill(dot, done ? `${index + 1} ✓` : `${index + 1}`), {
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

  /** @param {number} index */
  async function open(index) {
    const chapter = chapters[index];
    progress.chapter = index;
    showProgress();
    life.abort();
    const mine = new AbortController();
    life = mine;
    const terms = glossary.filter(([symbol]) => chapter.symbols.includes(symbol));
    const samples = chapter.see_also.map((sample) => {
      const visit = () => {
        openWithUndo(root, data.samples[sample], { sample, place: { predict: false } });
        go("step_through");
      };
      return button(data.samples[sample].name, visit, { class: "link" });
    });
    const moral = h("p", { class: "moral", role: "status", "data-testid": "moral" });
    fill(
      words,
      h("h1", "", chapter.title),
      h("p", "gist", chapter.gist),
      chapter.paragraphs.map((paragraph) => h("p", "", paragraph)),
      h(
        "dl",
        "terms",
        terms.map(([symbol, name]) => h("div", "", h("dt", "", symbol), h("dd", "", name))),
      ),
      samples.length > 0 && h("p", "see-also", "Step through: ", samples),
    );
    fill(bench);
    advance = () => true;
    const done = () => {
      if (!moral.firstChild) fill(moral, h("b", "right", "✓ Done. "), chapter.moral);
      progress.done = [...new Set([...progress.done, index])];
      showProgress();
    };
    try {
      const [plotly, prepared] = await Promise.all([loadPlotly(), ask("activity", { chapter: index })]);
      if (mine.signal.aborted) return;
      const setting = {
        ...prepared,
        plotly,
        instance: data.samples[chapter.sample],
        step: chapter.step,
        done,
        signal: mine.signal,
      };
      const { picture, controls, ...running } = ACTIVITIES[chapter.activity](setting);
      advance = running.advance;
      const below = h("div", "below", h("div", "controls", controls), moral);
      fill(bench, h("p", "task", h("b", "", "Your turn. "), chapter.task), picture, below);
    } catch (error) {
      advance = () => false;
      fill(bench, h("p", "problem", messageOf(error)));
    }
  }

  open(Math.min(progress.chapter, chapters.length - 1));
  return [
    h(
      "div",
      "split",
      h(
        "div",
        "reading",
        h("div", { class: "chapters", role: "group", "aria-label": "Chapters" }, dots),
        words,
        h("div", "onward", onward, presenter.button),
      ),
      bench,
    ),
  ];
}
