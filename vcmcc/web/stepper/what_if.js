// The ways to change a run on the "Step through" page. None touches the stored instance, until Keep.

/** @import { Run, Target } from "../shared/types.js" */
/** @import { Player } from "../player/player.js" */
import { loadPlotly } from "../graph/plotly.js";
import { tryout } from "../player/tryout.js";
import { call, messageOf } from "../shared/api.js";
import { button, fill, h } from "../shared/dom.js";
import { host } from "../shared/host.js";
import { listenForKeys } from "../shared/keys.js";
import { shortNames } from "../shared/names.js";
import { notify } from "../shared/notice.js";
import { work } from "../work/work.js";

/** @typedef {Partial<Pick<typeof work.place, "reset" | "choices" | "changes">>} Setting */

/** @type {Setting} */
const UNCHANGED = { reset: true, choices: {}, changes: {} };

/**
 * The step of a run that stands where this step of another does, or as near as it gets.
 * @param {Run} run
 * @param {{ iteration: number, event: string }} step
 */
function sameIteration({ steps }, { iteration, event }) {
  const same = steps.findIndex(
    (step) => step.event === event && (event === "done" || step.iteration === iteration),
  );
  return same >= 0
    ? same
    : steps.findLastIndex((step) => step.iteration <= iteration && step.event !== "done");
}

export class WhatIf {
  #asking = new AbortController();

  /**
   * @param {Player} player
   * @param {AbortSignal} signal
   */
  constructor(player, signal) {
    this.player = player;
    const back = () => this.#change(UNCHANGED);
    this.buttons = {
      keep: button("Keep", () => this.#keep(), { title: "Make this an edit of the instance" }),
      back: button("Go back", back, { title: "Backspace" }),
    };
    /** @type {() => import("../shared/keys.js").Keys} */
    const keys = () =>
      player.shown?.run.whatIf ? { Backspace: back, ...(!player.presenter.on && { Escape: back }) } : {};
    listenForKeys(keys, signal);
    for (const [source, type] of /** @type {const} */ ([
      [work, "change"],
      [signal, "abort"],
    ]))
      source.addEventListener(type, () => this.#asking.abort(), { signal });
  }

  /**
   * Show a run at the visitor's place.
   * @param {Run} run
   * @param {Partial<typeof work.place>} [place]
   * @param {AbortSignal} [signal]
   */
  async show(run, place = {}, signal = undefined) {
    const { revision } = work;
    const plotly = await loadPlotly();
    if (signal?.aborted || revision !== work.revision) return;
    work.move({ ...place, choices: run.choices });
    fill(this.player.whatIfActions, run.whatIf?.edited && this.buttons.keep, this.buttons.back);
    this.player.load(plotly, run, work.place);
  }

  /**
   * Later choices belonged to the old run, so they go.
   * @param {number} iteration
   * @param {string} vertex
   */
  chooseTie(iteration, vertex) {
    const earlier = Object.entries(work.place.choices).filter(([when]) => Number(when) < iteration);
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
    const { vertices, constraints } = run.whatIf?.edited ?? work.instance;
    const [{ view }, { changes = {} }] = [player, work.place];
    const isCost = kind === "vertex";
    const { id } = (isCost ? vertices : constraints)[index];
    /** @param {string} text */
    const tryOut = async (text) => {
      if (!isCost && !/^\d{1,9}$/.test(text)) throw new Error("k is a whole number of edges, from 0 up.");
      const changed = isCost
        ? { costs: { ...changes.costs, [id]: text } }
        : { k: { ...changes.k, [id]: Number(text) } };
      await this.#redo({ changes: { ...changes, ...changed } }, moment.step, view);
    };
    tryout(player.root, anchor, {
      label: isCost ? `Cost of ${id}` : `Edges that ${id} asks for, k`,
      value: `${isCost ? vertices[index].cost : constraints[index].k}`,
      tryOut,
      onClose: (changed) => {
        const paired = player.shown?.run.whatIf?.published;
        if (changed && paired && !run.whatIf && view === "drawing") player.switcher.choose("pair");
      },
    });
  }

  /** @param {() => void} close The contents of the "What if…" menu. */
  menu(close) {
    const run = this.player.shown?.run;
    const { reset, predict } = work.place;
    /** @type {(act: () => void) => () => void} */
    const closing = (act) => () => {
      close();
      act();
    };
    const toggle = closing(() => this.#change({ reset: !reset }, run?.steps[this.player.lastCommonStep]));
    const off = [
      h(
        "label",
        "check",
        h("input", { type: "checkbox", checked: !reset, onchange: toggle }),
        h("b", "", "Switch the reset off"),
      ),
      h("p", "muted", "A fulfilled constraint then keeps its offers, and the guarantee is gone."),
    ];
    if (!run || !host.python) return off;
    if (predict) return [...off, h("p", "muted", "Costs, k and ties stay as they are in predict mode.")];
    const { vertices, constraints } = run.scene;
    const ties = run.steps.filter(({ event, ties }) => event === "raise" && ties.length > 1);
    const rows = ties.map(({ iteration, vertex, ties: tied }) =>
      h(
        "div",
        { class: "button-row", role: "group", "aria-label": `Tie in iteration ${iteration}` },
        h("span", "", `Iteration ${iteration}`),
        tied.map((index) =>
          button(
            shortNames(vertices, 20)[index],
            closing(() => this.chooseTie(iteration, vertices[index].id)),
            { "aria-pressed": index === vertex },
          ),
        ),
      ),
    );
    const example = `such as that of ${shortNames(vertices, 20)[0]} or of ${shortNames(constraints, 20)[0]}`;
    return [
      ...off,
      h("h2", "", "Try another cost or k"),
      h("p", "muted", `Click the number where it is shown, ${example}. By keyboard, press Enter on its bar.`),
      h("h2", "", "Break a tie another way"),
      rows.length ? rows : h("p", "muted", "This run has no tie."),
    ];
  }

  /**
   * @param {Setting} setting
   * @param {{ iteration: number, event: string }} [step]
   */
  #change(setting, step = this.player.shown?.moment.step) {
    const { root, view } = this.player;
    // A run that is not on show has no place to keep, and the page fetches it afresh.
    if (!step) return this.onUnshown(setting);
    this.#redo(
      setting,
      step,
      view === "drawing" && setting !== UNCHANGED && !this.player.shown?.run.whatIf ? "" : view,
    ).catch((error) => notify(root, messageOf(error), { error: true }));
  }

  /** @type {(setting: Setting) => void} */
  onUnshown = () => {};

  /**
   * Run it again. If that fails, the run on show stays.
   * @param {Setting} setting
   * @param {{ iteration: number, event: string }} step
   * @param {string} view
   */
  async #redo(setting, step, view) {
    this.#asking.abort();
    this.#asking = new AbortController();
    const { signal } = this.#asking;
    const { reset, choices, changes } = { ...work.place, ...setting };
    const run = await call("run", { instance: work.instance, reset, choices, changes }, { signal }).catch(
      (error) => {
        if (!signal.aborted) throw error;
      },
    );
    if (!run || signal.aborted) return;
    if (run.kind !== "run")
      throw new Error(
        run.kind === "draft" ? run.problem : "That run has too many long fractions to step through.",
      );
    const place = {
      reset,
      changes: run.whatIf?.edited ? changes : {},
      step: Math.max(sameIteration(run, step), 0),
      frame: null,
      view,
    };
    await this.show(run, place, signal);
  }

  #keep() {
    const { shown, view } = this.player;
    const edited = shown?.run.whatIf?.edited;
    if (!edited) return;
    const { place, now } = work;
    // The page fetches the run once the change has been told, so the place is in time.
    work.edit({ ...edited, description: work.instance.description });
    work.move({ ...place, changes: {}, frame: null, view: view === "pair" ? "" : view });
    if (now.error) notify(this.player.root, "Your text with an error stays in the menu, under Your own.");
  }
}
