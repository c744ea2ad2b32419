// The "Step through" page: fetches the current instance's run and hands it to the player.

/** @import { Mount } from "../shared/shapes.js" */
import { loadPlotly } from "../graph/plotly.js";
import { Player } from "../player/player.js";
import { messageOf, newestOnly } from "../shared/api.js";
import { button, fill, h } from "../shared/dom.js";
import { host } from "../shared/host.js";
import { menu } from "../shared/menu.js";
import { notify } from "../shared/notice.js";
import { arrive } from "../shell/arrival.js";
import { shareButton } from "../shell/share.js";
import { toolbar } from "../shell/toolbar.js";
import { droppedWords, isWhatIf, settingOf } from "../work/places.js";
import { readFrom } from "../work/storage.js";
import { work } from "../work/work.js";
import { outcomeTable } from "./outcome.js";
import { WhatIf } from "./what_if.js";

/** @type {(place: typeof work.place, run: import("../shared/types.js").Run) => string[]} What only the run can refuse. */
function refusals({ step, choices }, { steps, scene }) {
  /** @param {[string, string]} choice */
  const isTie = ([when, id]) =>
    steps.some(
      ({ iteration, ties }) => `${iteration}` === when && ties.some((tied) => scene.vertices[tied].id === id),
    );
  const others = Object.entries(choices).filter((choice) => !isTie(choice));
  return [
    step < steps.length
      ? ""
      : `The address has “step=${step}”, but this run ends at step ${steps.length - 1}.`,
    others.length ? droppedWords(others.map((choice) => `take=${choice.join(":")}`)) : "",
  ].filter(Boolean);
}

/** @param {Mount} mount */
export default async function stepThrough(mount) {
  const { root, signal, go } = mount;
  // The download overlaps the first call; a failure is reported when the drawing needs it.
  loadPlotly().catch(() => {});
  await arrive(mount);
  /** @type {Player} */
  const player = new Player(
    root,
    {
      onMove: (place) => work.move(place),
      ...(host.python && {
        onTieChoice: (iteration, vertex) => whatIf.chooseTie(iteration, vertex),
        onNumber: (target, anchor) => whatIf.tryNumber(target, anchor),
      }),
    },
    signal,
  );
  const whatIf = new WhatIf(player, refresh, signal);
  const instead = h("div", "instead");
  const ask = newestOnly(signal, (problem) =>
    standIn(h("p", "", `${problem.message} The run will appear when it is back.`)),
  );
  const bar = toolbar(
    mount,
    ...player.controls,
    menu("What if…", (close) => whatIf.menu(close)),
    shareButton(mount, { player }),
  );
  const welcome =
    !host.inFile &&
    !readFrom("localStorage", "vcmcc.1.lesson") &&
    h(
      "p",
      "welcome",
      "New to this algorithm? ",
      button("Take the guided lesson", () => go("learn"), { class: "link" }),
    );
  root.prepend(bar, welcome || "", ...player.parts, instead);
  work.addEventListener("change", refresh, { signal });
  refresh();

  async function refresh() {
    standIn(h("p", { class: "muted waiting", role: "status" }, "Running the algorithm…"));
    root.setAttribute("aria-busy", "true");
    const { place } = work;
    try {
      const answer = await ask("run", { instance: work.instance, ...settingOf(place) });
      if (answer.kind !== "run") player.presenter.switchTo(false);
      if (answer.kind === "draft")
        standIn(
          h("p", "", answer.problem),
          button("Finish it in Build", () => go("build"), { class: "primary" }),
        );
      else if (answer.kind === "outcome") standIn(outcomeTable(answer));
      else {
        await whatIf.show(answer, {}, signal);
        if (!player.shown) return;
        fill(instead);
        const refused = refusals(place, answer);
        if (refused.length) notify(root, refused);
      }
    } catch (error) {
      standIn(
        h("p", { class: "problem", role: "alert" }, messageOf(error)),
        host.python && button("Try again", refresh),
        isWhatIf(place) && button("Go back", () => whatIf.goBack()),
      );
    }
    root.removeAttribute("aria-busy");
  }

  /** @param {import("../shared/dom.js").Child[]} contents */
  function standIn(...contents) {
    player.unload();
    fill(instead, contents);
  }
}
