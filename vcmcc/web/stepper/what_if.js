// The ways to change a run on the "Step through" page. None touches the stored instance, until Keep.

/** @import { Player } from "../player/player.js" */
/** @import { Run, Target } from "../shared/types.js" */
/** @import { Place } from "../work/places.js" */
import { loadPlotly } from "../graph/plotly.js";
import { tryout } from "../player/tryout.js";
import { call, messageOf } from "../shared/api.js";
import { button, fill, h } from "../shared/dom.js";
import { host } from "../shared/host.js";
import { listenForKeys } from "../shared/keys.js";
import { shortNames } from "../shared/names.js";
import { notify } from "../shared/notice.js";
import { count, listed } from "../shared/words.js";
import { ruleSwitches } from "../shell/rules.js";
import { settingOf } from "../work/places.js";
import { work } from "../work/work.js";

/** @typedef {EventTarget & Pick<typeof work, "instance" | "place" | "revision" | "move">} Subject */
/** @typedef {{ iteration: number, event: string }} Step */

/**
 * The step of a run that stands where this step of another does, or as near as it gets.
 * @param {Run} run
 * @param {Step} step
 */
function sameIteration({ steps }, { iteration, event }) {
  const same = steps.findIndex(
    (step) => step.event === event && (event === "done" || step.iteration === iteration),
  );
  const before = steps.findLastIndex((step) => step.iteration <= iteration && step.event !== "done");
  return same >= 0 ? same : Math.max(before, 0);
}

export class WhatIf {
  #asking = new AbortController();
  /** @type {Partial<Place>} Where the visitor left the algorithm's own run. */
  #left = {};
  /** @type {{ revision: string, place: Place } | null} The what-if that Keep has just made an edit. */
  #kept = null;

  /**
   * @param {Player} player
   * @param {() => void} refresh Fetches the run at the visitor's place afresh.
   * @param {AbortSignal} signal
   * @param {Subject} [subject] Whose run it is.
   */
  constructor(player, refresh, signal, subject = work) {
    this.subject = subject;
    this.player = player;
    this.refresh = refresh;
    const back = () => this.goBack();
    const keys = () => ({
      ...(player.shown?.run.whatIf && { Backspace: back, ...(!player.presenter.on && { Escape: back }) }),
      ...(this.#kept?.revision === work.revision && { "Ctrl+z": () => work.undo(this.#kept?.place) }),
    });
    listenForKeys(keys, signal);
    const forget = () => {
      this.#asking.abort();
      this.#left = {};
    };
    subject.addEventListener("change", forget, { signal });
    signal.addEventListener("abort", forget);
  }

  /**
   * Show a run at the visitor's place.
   * @param {Run} run
   * @param {Partial<Place>} place
   * @param {AbortSignal} signal
   */
  async show(run, place, signal) {
    const { subject, player } = this;
    const { revision } = subject;
    const plotly = await loadPlotly();
    if (signal.aborted || revision !== subject.revision) return;
    subject.move({ ...place, choices: run.choices });
    fill(player.banner.actions, this.actions(run));
    player.load(plotly, run, subject.place);
  }

  /**
   * @param {Run} run
   * @returns {import("../shared/dom.js").Child[]} The buttons beside the words “What if”.
   */
  actions(run) {
    return [
      run.whatIf?.edited &&
        button("Keep", () => this.#keep(), { title: "Make this an edit of the instance" }),
      button("Go back", () => this.goBack(), { title: "Backspace" }),
    ];
  }

  goBack() {
    this.#change({ ...settingOf({}), view: this.player.view, ...this.#left });
  }

  /**
   * Later choices belonged to the old run, so they go.
   * @param {number} iteration
   * @param {string} vertex
   */
  chooseTie(iteration, vertex) {
    const earlier = Object.entries(this.subject.place.choices).filter(([when]) => Number(when) < iteration);
    this.#change(
      { choices: { ...Object.fromEntries(earlier), [iteration]: vertex } },
      { iteration, event: "raise" },
    );
  }

  /**
   * @param {Target} target A vertex, for its cost, or a constraint, for its k.
   * @param {DOMRect} anchor
   */
  tryNumber({ kind, index }, anchor) {
    const { player } = this;
    if (!player.shown) return;
    const { run, moment } = player.shown;
    const { vertices, constraints } = run.whatIf?.edited ?? this.subject.instance;
    const [{ view }, opened] = [player, this.subject.place];
    const { changes, choices } = opened;
    const isCost = kind === "vertex";
    const { id } = (isCost ? vertices : constraints)[index];
    /** @param {string} text */
    const tryOut = async (text) => {
      if (!isCost && !/^\d{1,9}$/.test(text)) throw new Error("k is a whole number of edges, from 0 up.");
      const changed = isCost
        ? { costs: { ...changes.costs, [id]: text } }
        : { k: { ...changes.k, [id]: Number(text) } };
      // A tie that one number dissolves may be back with the next.
      await this.#redo({ changes: { ...changes, ...changed }, choices, view }, moment.step);
    };
    const needed = isCost ? 0 : moment.step.residual[index];
    tryout(player.root, anchor, {
      label: isCost ? `Cost of ${id}` : `Edges that ${id} needs at the start, k`,
      note:
        isCost || needed === constraints[index].k
          ? ""
          : `At this step it still needs ${count(needed, "edge")}.`,
      value: `${isCost ? vertices[index].cost : constraints[index].k}`,
      tryOut,
      onCancel: () => this.#change({ ...opened, view }),
      onAccept: () => {
        const paired = player.shown?.run.whatIf?.published;
        if (paired && !run.whatIf && view === "drawing") player.switcher.choose("pair");
      },
    });
  }

  /** @param {() => void} close The contents of the "What if…" menu. */
  menu(close) {
    const run = this.player.shown?.run;
    const rules = ruleSwitches("run", (changed) => {
      close();
      const onlyReset = Object.keys(changed).join() === "reset";
      this.#change(
        changed,
        run?.steps[onlyReset ? this.player.lastCommonStep : Math.min(this.player.index, 1)],
      );
    });
    if (!run || !host.python) return rules;
    if (work.place.predict)
      return [...rules, h("p", "muted", "Costs, k and ties stay as they are in predict mode.")];
    const { vertices } = run.scene;
    const ties = run.steps.filter(({ event, ties }) => event === "raise" && ties.length > 1);
    const rows = ties.map(({ iteration, vertex, ties: tied }) =>
      h(
        "div",
        { class: "button-row", role: "group", "aria-label": `Tie in iteration ${iteration}` },
        h("span", "", `Iteration ${iteration}`),
        tied.map((index) =>
          button(
            shortNames(vertices, 20)[index],
            () => {
              close();
              this.chooseTie(iteration, vertices[index].id);
            },
            { "aria-pressed": index === vertex },
          ),
        ),
      ),
    );
    return [
      ...rules,
      h("h2", "", "Try another cost or k"),
      h("p", "muted", "Click a vertex, or what a constraint needs."),
      ...(rows.length ? [h("h2", "", "Break a tie another way"), ...rows] : []),
    ];
  }

  /**
   * @param {Partial<Place>} parts
   * @param {Step} [step]
   */
  #change(parts, step = this.player.shown?.moment.step) {
    const { root, view, shown } = this.player;
    if (step) {
      const suited = view === "drawing" && !shown?.run.whatIf ? "" : view;
      this.#redo({ view: suited, ...parts }, step).catch((error) =>
        notify(root, messageOf(error), { error: true }),
      );
    } else {
      this.subject.move(parts);
      this.refresh();
    }
  }

  /**
   * Run it again. If that fails, the run on show stays.
   * @param {Partial<Place>} parts
   * @param {Step} step Where to stand, unless the parts say.
   */
  async #redo(parts, step) {
    this.#asking.abort();
    this.#asking = new AbortController();
    const { signal } = this.#asking;
    const { shown, index, view } = this.player;
    const { instance, place } = this.subject;
    if (!shown?.run.whatIf) this.#left = { step: index, view, time: place.time };
    const setting = settingOf({ ...place, ...parts });
    const run = await call("run", { instance, ...setting }, { signal }).catch((error) => {
      if (!signal.aborted) throw error;
    });
    if (!run || signal.aborted) return;
    if (run.kind !== "run")
      throw new Error(
        run.kind === "draft" ? run.problem : "That run has too many long fractions to step through.",
      );
    const changes = run.whatIf?.edited ? setting.changes : {};
    await this.show(
      run,
      { step: sameIteration(run, step), frame: null, time: null, ...parts, changes },
      signal,
    );
  }

  #keep() {
    const { shown, view, root } = this.player;
    const edited = shown?.run.whatIf?.edited;
    if (!edited) return;
    const { place, now } = work;
    const kept = { ...place, changes: {}, frame: null, view: view === "pair" ? "" : view };
    work.edit({ ...edited, description: work.instance.description }, { place: kept });
    this.#kept = { revision: work.revision, place };
    const { costs = {}, k = {} } = place.changes;
    const numbers = [
      ...Object.entries(costs).map(([id, cost]) => `${id} costs ${cost}`),
      ...Object.entries(k).map(([id, number]) => `${id} needs ${count(number, "edge")}`),
    ];
    const aside =
      now.text.state === "faulty" ? " Your text with an error stays in the menu, under Your own." : "";
    notify(root, `Kept: now ${listed(numbers, 3)}.${aside}`, { actions: { Undo: () => work.undo(place) } });
  }
}
