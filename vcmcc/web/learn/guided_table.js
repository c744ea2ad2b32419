// The lesson's table: two iterations, checked cell by cell.

import { grade, Note, sheet } from "../paper/sheet.js";
/** @import { Cell, Row, TableTask } from "../shared/types.js" */
/** @import { Activity } from "./activities.js" */
/** @import { Field } from "../paper/sheet.js" */
import { mark } from "../player/answers.js";
import { Moment } from "../player/moment.js";
import { button, fill, h, segmented, set } from "../shared/dom.js";
import { lessonTable } from "../work/progress.js";
import { staged } from "./widgets.js";

/** As in learn.css. There, what stands under the table is out of sight. */
const PHONE = "(max-width: 860px)";

/**
 * The working with its result left open, so that a second try is still the learner's own; or else the hint.
 * @param {Cell} cell
 * @param {Row} row
 */
function unfinished({ worked, hint }, { key }) {
  const working = worked.replace(/= [\d/]+\.$/, "= ?");
  return key !== "refund" && working !== worked ? working : hint;
}

/** @type {Activity<TableTask>} */
export function guidedTable(setting) {
  const { run, key, rows, given, done, kept } = setting;
  const stage = staged(setting, 0);
  const feedback = h("p", { class: "feedback", role: "status", "data-testid": "feedback" });
  /** @type {Record<string, string>} The right entries so far, shown ones too. After a reload, a finished table starts afresh. */
  const entries = { ...lessonTable.cells(), ...kept.entries };
  kept.entries = entries;
  /** @type {Record<string, string>} The first wrong entry in each cell. */
  const slipped = {};
  const frame = h("div", "sheet");
  const note = new Note();
  const foot = h("div", "", feedback);
  const sheets = [1, 2].map((iteration) => {
    const start = new Moment(
      run,
      run.steps.findLastIndex((step) => step.iteration === iteration - 1),
    );
    const slacks = run.scene.vertices.map((_, vertex) => start.vertex(vertex).slack ?? "–");
    return sheet(run.scene, rows, iteration, { slacks });
  });
  for (const { name, row, input } of sheets[1].fields) {
    if (row.key.startsWith("offer") && key.cells[name] && !given.includes(name))
      set(input, { placeholder: `was ${key.cells[name.replace("2", "1")].answers[0]}` });
  }
  const all = sheets.flatMap(({ fields }) => fields);
  const open = () =>
    all.filter(({ name, input }) => key.cells[name] && !input.matches("[data-right], [readonly]"));
  const tabs = segmented("Iteration", { 1: "Iteration 1", 2: "Iteration 2" }, (iteration) => {
    fill(frame, sheets[Number(iteration) - 1].element);
    const early = Number(open()[0]?.name[0]) < Number(iteration);
    fill(feedback, early && "Finish iteration 1 first. The worked cells here appear once it is done.");
    note.hide();
    showProgress();
  });
  const help = button("", () => {
    const turning = !open()[0]?.input.isConnected;
    advance();
    if (turning) open()[0]?.input.focus();
  });
  /** @type {(field: Field, tone: string, verdict: string, text: string) => void} */
  function say({ input }, tone, verdict, text) {
    fill(feedback, h("b", tone, verdict), " ", text);
    if (matchMedia(PHONE).matches) return note.show(input, feedback);
    note.hide();
    if (feedback.parentNode !== foot) foot.append(feedback);
  }

  for (const field of all) {
    const { input, name } = field;
    const cell = key.cells[name];
    if (!cell || given.includes(name)) set(input, { readonly: true, tabindex: -1 });
    if (!cell) continue;
    if (entries[name] && mark(cell, [entries[name]]).right)
      grade(Object.assign(input, { value: entries[name] }), true);
    set(input, {
      onfocus: () =>
        input.value && input.matches("[data-right], [readonly]")
          ? say(field, "", "", cell.worked)
          : ask(field),
      onchange: () => check(field),
      onkeydown: (event) => {
        if (event.key !== "Enter") return;
        event.preventDefault();
        if (check(field)) onward();
      },
    });
  }

  /** The worked examples appear row by row, and the purchase at the end, so that they give nothing away. */
  function showProgress() {
    const [next] = open();
    const iteration = sheets.findIndex(({ element }) => element.parentNode === frame) + 1;
    const finished = !next || Number(next.name[0]) > iteration;
    const last = run.steps.findLastIndex((step) => step.iteration === iteration - Number(!finished));
    stage.show(new Moment(run, Math.max(last, 0)));
    stage.paint(1);
    fill(help, finished ? "On to iteration 2" : "Show the next row");
    set(help, { class: finished ? "primary" : "", hidden: !next });
    const end = next
      ? all.findLastIndex(({ name, row }) => row === next.row && name[0] === next.name[0])
      : all.length;
    for (const { name, input } of all.slice(0, end + 1))
      if (input.matches("[readonly]")) input.value = key.cells[name]?.answers[0] ?? "–";
  }

  /** @param {Field} field */
  function ask(field) {
    const { label, name, input } = field;
    if (!input.ariaInvalid) say(field, "", `${label}.`, key.cells[name].hint);
  }

  /**
   * @param {Field} field
   * @param {boolean} [own] Whether the learner made the entry.
   */
  function check(field, own = true) {
    const { input, name, row } = field;
    if (!input.value.trim()) return false;
    const cell = key.cells[name];
    const { right, why } = mark(cell, [input.value]);
    grade(input, right);
    if (right && own && !entries[name]) lessonTable.enter(name, input.value);
    if (right) entries[name] = input.value;
    if (!right) slipped[name] ??= input.value;
    const working = !right && slipped[name] === input.value ? unfinished(cell, row) : cell.worked;
    say(field, right ? "right" : "wrong", right ? "✓ Right." : "✗ Not quite.", `${why} ${working}`);
    showProgress();
    if (open().length) return right;
    kept.earned ||= 2 * Object.keys(lessonTable.cells()).length > Object.keys(entries).length;
    lessonTable.clear();
    done();
    return right;
  }

  function onward() {
    const [next] = open();
    if (next) (next.input.isConnected ? next.input : help).focus();
  }

  /** Fill in the next open row. */
  function advance() {
    const [next] = open();
    if (!next) return false;
    if (!next.input.isConnected) {
      tabs.choose(next.name[0]);
      return true;
    }
    for (const field of open().filter(({ row, input }) => row === next.row && input.isConnected)) {
      field.input.value = key.cells[field.name].answers[0];
      check(field, false);
      say(field, "", "", key.cells[field.name].worked);
    }
    return true;
  }

  if (!open().length) done();
  tabs.choose(open()[0]?.name[0] ?? "1");
  const picture = h(
    "div",
    "beside",
    stage.frame,
    h("div", "paper", h("div", "picks", tabs.element, help), frame),
  );
  return { picture, controls: [foot], advance };
}
