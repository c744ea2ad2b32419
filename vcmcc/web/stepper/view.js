// The "Step through" page: fetches the current instance's run and hands it to the player.

/** @import { Mount } from "../shared/shapes.js" */
import { loadPlotly } from "../graph/plotly.js";
import { Player } from "../player/player.js";
import { messageOf, newestOnly } from "../shared/api.js";
import { button, fill, h } from "../shared/dom.js";
import { host } from "../shared/host.js";
import { menu } from "../shared/menu.js";
import { arrive } from "../shell/arrival.js";
import { shareButton } from "../shell/share.js";
import { toolbar } from "../shell/toolbar.js";
import { readFrom } from "../work/storage.js";
import { work } from "../work/work.js";
import { outcomeTable } from "./outcome.js";
import { WhatIf } from "./what_if.js";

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
  const whatIf = new WhatIf(player, signal);
  whatIf.onUnshown = (setting) => {
    work.move(setting);
    refresh();
  };
  const instead = h("div", "instead");
  const ask = newestOnly(signal, (problem) =>
    standIn(h("p", "", `${problem.message} The run will appear when it is back.`)),
  );
  const bar = toolbar(
    mount,
    ...player.controls,
    menu("What if…", (close) => whatIf.menu(close)),
    shareButton(root, player),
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
    // Whoever changed the instance may still have a place to add.
    await null;
    const { reset, choices, changes } = work.place;
    try {
      const answer = await ask("run", { instance: work.instance, reset, choices, changes });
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
      }
    } catch (error) {
      standIn(
        h("p", { class: "problem", role: "alert" }, messageOf(error)),
        host.python && button("Try again", refresh),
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
