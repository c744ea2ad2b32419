// Practise: choose an instance, and then check a cover, work the table or predict the run.

/** @import { Plotly } from "../graph/plotly.js" */
/** @import { Child } from "../shared/dom.js" */
/** @import { Doc, Row, Scene } from "../shared/types.js" */
/** @import { Offered, Subject } from "./subject.js" */
/** @import { Section } from "./view.js" */
/** @import { Address, Place } from "../work/places.js" */
import { loadPlotly } from "../graph/plotly.js";
import { Player } from "../player/player.js";
import { call, messageOf, newestOnly } from "../shared/api.js";
import { button, fill, h, segmented } from "../shared/dom.js";
import { host } from "../shared/host.js";
import { menu } from "../shared/menu.js";
import { notify } from "../shared/notice.js";
import { checked } from "../shell/arrival.js";
import { chosenChanges, whichNumbers } from "../shell/unkept.js";
import {
  addressOf,
  BEGINNING,
  droppedWords,
  exerciseAddress,
  isWhatIf,
  parseAddress,
  RULES,
  settingOf,
  switchesOf,
  writeAddress,
} from "../work/places.js";
import { formerEntries, tableOf } from "../work/progress.js";
import { keyHere, readHere, writeTo } from "../work/storage.js";
import { isOwn } from "../work/version.js";
import { work } from "../work/work.js";
import { chooser } from "./chooser.js";
import { workByHand } from "./marking.js";
import { handouts, subjects } from "./menus.js";
import { exerciseAfter, FIRST_EXERCISE, OWN, subjectOf, titleOf } from "./subject.js";

/**
 * @typedef {object} Setting What an activity works with.
 * @property {Plotly} plotly
 * @property {Doc} instance
 * @property {Scene} scene
 * @property {Row[]} rows
 * @property {Subject} subject
 * @property {Partial<Place>} place
 * @property {HTMLElement} extras Room for its controls.
 * @property {AbortSignal} signal
 */

/** The address of the last thing practised. */
const LAST = "vcmcc.2.exercise";
const NO_COVERS =
  "This file cannot check covers of so many vertices. A full course file can, and so can the vcmcc app.";
const ALL_RULES = "All three rules are in force here, although your what-if switches some off.";
const TITLES = { cover: "Check a cover", table: "Work the table", predict: "Predict" };
/** @type {Record<string, (setting: Setting) => Child | Promise<Child>>} */
const ACTIVITIES = { cover: checkCover, table: workTable, predict: play, watch: play };

/** @param {Address} address */
const activityOf = ({ cover, place }) =>
  cover ? "cover" : place.predict ? "predict" : "step" in place || isWhatIf(place) ? "watch" : "table";

/** @type {(subject: string, activity: string) => string} */
const placeOf = (subject, activity) =>
  ["cover", "predict"].includes(activity) ? `${subject}&${activity}` : subject;

/** @param {string} address */
function remember(address) {
  writeAddress(address);
  writeTo("localStorage", keyHere(LAST), JSON.stringify(address));
}

/**
 * What an address names; or else the last thing practised, the visitor's own work or the first exercise.
 * @param {Address} asked
 * @param {Offered} offered
 */
function find(asked, offered) {
  const others = [
    String(readHere("localStorage", LAST)),
    isOwn(work.now) ? OWN : "",
    exerciseAddress(FIRST_EXERCISE),
  ];
  const places = [asked, ...others.map(parseAddress)].flatMap((query) => {
    const subject = subjectOf(query, offered);
    return subject ? { subject, query } : [];
  });
  return places.find(({ subject, query }) => query === asked || !subject.lacking) ?? places[0];
}

/** @type {Section} */
export function practise({ mount, material, address: asked, tools, signal, open }) {
  const { subject, query } = find(asked, mount.data);
  const activity = activityOf(query);
  const [title, extras, body] = [h("span"), h("div", "actions"), h("div", "section")];
  /** @type {(address: string, wanted?: string) => void} The control that was used keeps the focus. */
  const choose = (address, wanted = activity) => {
    const used = tools.querySelector(":focus-visible");
    open(placeOf(address, wanted));
    const again = [...tools.querySelectorAll("button")].find(
      (each) => each.textContent === used?.textContent,
    );
    if (used) (again ?? tools.querySelector("button"))?.focus();
  };
  const activities = segmented("Activity", TITLES, (name) => choose(subject.address, name));
  activities.mark(activity);
  const { exercise } = subject;
  title.textContent = exercise
    ? `Exercise ${exercise.seed}`
    : subject.instance
      ? subject.instance.name || "Untitled"
      : "Choose another";
  fill(
    tools,
    menu(title, (close) => subjects(mount, material.levels, subject, choose, close), {
      class: "opener picker",
      "data-testid": "picker",
    }),
    exercise && button("Another", () => choose(exerciseAddress(exerciseAfter(exercise, mount.data)))),
    !subject.lacking && activities.element,
    extras,
  );
  // Only opening a file, or undoing that, changes the visitor's instance from here.
  work.addEventListener("change", () => work.now.exercise || choose(OWN), { signal });

  /** @param {string} message */
  function standIn(message) {
    fill(body, h("p", { class: "instead", role: "alert" }, message));
  }

  async function start() {
    const ask = newestOnly(signal, (problem) => standIn(problem.message));
    const { instance: given } = subject;
    const isOpen = JSON.stringify(given) === JSON.stringify(work.instance) && !isWhatIf(query.place);
    const changes = isOpen ? chosenChanges() : {};
    const asking = given
      ? ask("picture", { instance: given, changes })
      : exercise && ask("exercise", exercise);
    if (!asking) return standIn(subject.lacking ?? "");
    const [plotly, workpiece] = await Promise.all([loadPlotly(), asking]);
    if (signal.aborted) return;
    const instance = given && !Object.keys(changes).length ? given : workpiece.instance;
    if (!host.holds("cover", { instance, vertices: [] })) {
      activities.element.querySelector("[value=cover]")?.remove();
      if (activity === "cover") return standIn(NO_COVERS);
    }
    if (exercise) title.textContent = titleOf(exercise, instance);
    const { place, problem } = await checked(query.place, instance);
    if (query.dropped.length || problem)
      notify(mount.root, problem || droppedWords(query.dropped), { error: true });
    remember(placeOf(subject.address, activity));
    fill(
      extras,
      menu("Handouts", (close) => handouts(mount, instance, subject, close)),
    );
    fill(
      body,
      isOpen && whichNumbers(() => choose(subject.address)),
      isOpen && RULES.some((rule) => !work.place[rule]) && h("p", "", ALL_RULES),
      await ACTIVITIES[activity]({ ...workpiece, plotly, instance, subject, place, extras, signal }),
    );
  }
  start().catch((error) => standIn(messageOf(error)));
  return [body];
}

/** @param {Setting} setting */
function checkCover({ plotly, instance, scene, signal }) {
  const ask = newestOnly(signal);
  /** @param {number[]} chosen */
  const judge = (chosen) =>
    ask("cover", { instance, vertices: chosen.map((index) => scene.vertices[index].id) });
  const { picture, controls } = chooser(plotly, scene, signal, judge);
  const task = h("p", "", "Click vertices to buy them, and again to put them back.");
  return h("div", "split practise", h("div", "activity", picture), h("div", "words", task, controls));
}

/** @param {Setting} setting */
function workTable({ plotly, instance, scene, rows, subject, signal }) {
  /** @type {import("./marking.js").Source} */
  const source = {
    table: tableOf(scene, formerEntries(subject.address, subject.address === OWN ? work.revision : null)),
    answers: (choices, cells) => call("answers", { instance, choices, cells }),
  };
  return workByHand(plotly, { scene, rows }, source, signal);
}

/** @param {Setting} setting */
async function play({ plotly, instance, subject, place, extras, signal }) {
  const setting = settingOf(place);
  const run = await newestOnly(signal)("run", { instance, ...setting });
  if (run.kind !== "run") throw new Error("This run is too large to be drawn step by step.");
  const root = h("div", "vc");
  /** @param {import("../player/player.js").Place} moved */
  const onMove = (moved) => {
    work.move(switchesOf(moved));
    remember(addressOf({ ...setting, ...moved, step: 0 }, subject.address, `step=${moved.step}`));
  };
  const player = new Player(root, { onMove }, signal);
  root.prepend(...player.parts);
  extras.prepend(player.menu.element);
  player.load(plotly, run, { ...BEGINNING, ...switchesOf(work.place), ...place });
  return root;
}
