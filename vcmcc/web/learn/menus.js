// Practise's two menus: what to practise on, and how to take it to class.

/** @import { Mount } from "../shared/shapes.js" */
/** @import { Doc, ExerciseRequest, Material } from "../shared/types.js" */
/** @import { Offered, Subject } from "./subject.js" */
import { call, messageOf } from "../shared/api.js";
import { button, download, h, select } from "../shared/dom.js";
import { host } from "../shared/host.js";
import { item } from "../shared/menu.js";
import { notify } from "../shared/notice.js";
import { openWithUndo } from "../shell/arrival.js";
import { showLoader } from "../shell/loader.js";
import { fileStem } from "../shell/share_dialog.js";
import { exerciseAddress } from "../work/places.js";
import { work } from "../work/work.js";
import { FIRST_EXERCISE, OWN, variantOf } from "./subject.js";

/**
 * @param {Mount} mount
 * @param {Material["levels"]} levels
 * @param {Subject} current
 * @param {(address: string) => void} choose
 * @param {() => void} close
 */
export function subjects(mount, levels, current, choose, close) {
  /** @type {Offered} */
  const { samples, files = [], exercises = [] } = mount.data;
  /** @param {string} address */
  const pick = (address) => () => {
    close();
    choose(address);
  };
  /** @param {string} address */
  const marked = (address) => ({ "aria-current": address === current.address ? "true" : null });
  /** @type {(instance: Doc, address: string) => HTMLElement} */
  const entry = ({ name }, address) => item(name || "Untitled", "", pick(address), marked(address));
  /** @param {ExerciseRequest} exercise */
  const recorded = (exercise) =>
    button(
      `${exercise.seed} ${variantOf(exercise)}`.trim(),
      pick(exerciseAddress(exercise)),
      marked(exerciseAddress(exercise)),
    );
  function openFile() {
    close();
    showLoader(mount);
  }
  const byLevel = Object.entries(levels).map(([level, words]) =>
    h(
      "div",
      { class: "exercises", role: "group", "aria-label": `Level ${level}` },
      h("p", "", words),
      exercises.filter((each) => each.level === Number(level)).map(recorded),
    ),
  );
  return [
    h(
      "div",
      "catalogue",
      h("h2", "", "Exercises"),
      host.python
        ? exerciseForm(levels, current.exercise ?? FIRST_EXERCISE, (address) => pick(address)())
        : byLevel,
      files.length > 0 && h("h2", "", "From your lecturer"),
      files.map((instance, index) => entry(instance, `practise&file=${index + 1}`)),
      h("h2", "", "Samples"),
      Object.entries(samples).map(([name, instance]) => entry(instance, `practise&sample=${name}`)),
      host.python && [
        h("h2", "", "Your own"),
        item(
          work.instance.name || "Untitled",
          "The one that is open in Step through.",
          pick(OWN),
          marked(OWN),
        ),
        item("Open a file…", "", openFile),
      ],
    ),
  ];
}

/**
 * @param {Material["levels"]} levels
 * @param {ExerciseRequest} start
 * @param {(address: string) => void} choose
 */
function exerciseForm(levels, start, choose) {
  const level = Object.assign(select(levels, { "aria-label": "Level" }), { value: String(start.level) });
  const seed = h("input", { type: "number", min: 0, value: start.seed });
  const [tie, reset] = [start.tie, start.resetMatters].map((checked) =>
    h("input", { type: "checkbox", checked }),
  );
  const open = () =>
    choose(
      exerciseAddress({
        seed: seed.valueAsNumber || 0,
        level: Number(level.value),
        series: 2,
        tie: tie.checked,
        resetMatters: reset.checked,
      }),
    );
  /** @param {KeyboardEvent} event */
  function onkeydown(event) {
    if (event.key !== "Enter" || !(event.target instanceof HTMLInputElement)) return;
    event.preventDefault();
    open();
  }
  return h(
    "div",
    { class: "exercises any", onkeydown },
    level,
    h("label", "check", "Number", seed),
    h("label", "check", tie, "With a tie"),
    h("label", "check", reset, "The reset matters"),
    button("Open", open, { class: "primary" }),
  );
}

/**
 * @param {Mount} mount
 * @param {Doc} instance
 * @param {Subject} subject
 * @param {() => void} close
 */
export function handouts({ root, go }, instance, { exercise }, close) {
  /** @type {(label: string, act: () => unknown) => HTMLElement} */
  const entry = (label, act) =>
    item(label, "", async () => {
      close();
      try {
        await act();
      } catch (error) {
        notify(root, messageOf(error), { error: true });
      }
    });
  /** @param {"worksheet" | "solution"} kind */
  const print = (kind) => async () => (await import("../paper/printing.js")).printOut(kind, { instance });
  /** @type {(kind: string, ending: string) => () => Promise<void>} */
  const save = (kind, ending) => async () =>
    download(
      fileStem(instance.name) + ending,
      (await call("export", { instance, kind, predict: true })).text,
    );
  function stepThrough() {
    openWithUndo(root, instance, { exercise: true, place: { predict: false } });
    go("step_through");
  }
  return [
    entry("Print the worksheet", print("worksheet")),
    entry("Print the solution", print("solution")),
    host.python && [
      entry("Worksheet (LaTeX)", save("worksheet", ".tex")),
      entry("Solution (LaTeX)", save("solution", ".solution.tex")),
      !host.inFile && entry("Offline player (HTML)", save("html", ".html")),
      exercise && entry("Open in Step through", stepThrough),
    ],
  ];
}
