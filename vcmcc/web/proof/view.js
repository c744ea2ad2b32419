// The Proof page: the paper's analysis on the current run. Presenting shows its parts one at a time.

/** @import { Child } from "../shared/dom.js" */
/** @import { Mount } from "../shared/shapes.js" */
/** @import { Undrawn } from "../shared/types.js" */
import { messageOf, newestOnly } from "../shared/api.js";
import { button, fill, h } from "../shared/dom.js";
import { host } from "../shared/host.js";
import { clicker, listenForKeys } from "../shared/keys.js";
import { menu } from "../shared/menu.js";
import { Presenter } from "../shared/presenter.js";
import { keepFitted } from "../shared/ruler.js";
import { arrive } from "../shell/arrival.js";
import { ruleSwitches } from "../shell/rules.js";
import { shareButton } from "../shell/share.js";
import { toolbar } from "../shell/toolbar.js";
import { chosenChanges, whichNumbers } from "../shell/unkept.js";
import { settingOf } from "../work/places.js";
import { work } from "../work/work.js";
import { partsOf, summary } from "./parts.js";

/** @param {Mount} mount */
export default async function proofPage(mount) {
  const { root, signal, go } = mount;
  await arrive(mount);
  /** @type {ReturnType<typeof partsOf>} */
  let parts = [];
  let place = 0;
  const [body, verdicts, probe] = [h("div", "argument"), h("p", "verdicts"), h("div", "probe")];
  /** @param {number} by */
  const move = (by) => () => {
    place = Math.max(Math.min(place + by, parts.length - 1), 0);
    draw();
  };
  const [next, back] = [move(1), move(-1)];
  const presenter = new Presenter(
    root,
    { next, back, isReady: () => parts.length > 0, onChange: draw },
    signal,
  );
  const keys = { ...clicker(next, back), " ": next, Home: move(-Infinity), End: move(Infinity) };
  listenForKeys(() => (presenter.on ? keys : {}), signal);
  const ask = newestOnly(signal, (problem) =>
    standIn(h("p", "", `${problem.message} The proof will appear when it is back.`)),
  );
  const whatIf = menu("What if…", (close) =>
    ruleSwitches("proof", (rules) => {
      close();
      work.move({ ...rules, step: 0 });
      refresh();
    }),
  );
  root.classList.add("proof");
  const proof = () => ({
    place: { ...settingOf(work.place), changes: chosenChanges() },
    parts: parts.map(({ element }) => element.querySelector("h2")?.textContent ?? ""),
  });
  const share = shareButton(mount, { proof });
  root.prepend(toolbar(mount, whatIf, presenter.button, share), body, verdicts, probe);
  keepFitted(probe, draw, signal);
  work.addEventListener("change", refresh, { signal });
  refresh();

  async function refresh() {
    standIn(
      h("p", { class: "muted waiting", role: "status" }, "Running the algorithm and checking its proof…"),
    );
    root.setAttribute("aria-busy", "true");
    try {
      const setting = { ...settingOf(work.place), changes: chosenChanges() };
      const answer = await ask("proof", { instance: work.instance, ...setting });
      if (answer.kind === "draft")
        standIn(
          h("p", "", answer.problem),
          host.python && button("Finish it in Build", () => go("build"), { class: "primary" }),
        );
      else if (answer.kind === "undrawn") standIn(h("p", "", whyUndrawn(answer)));
      else {
        parts = partsOf(answer);
        const source = h("p", "muted", `The lemmas are numbered as in ${answer.citation}`);
        fill(body, summary(answer), ...parts.map(({ element }) => element), source);
        draw();
      }
    } catch (error) {
      standIn(h("p", { class: "problem", role: "alert" }, messageOf(error)));
    }
    body.prepend(whichNumbers(refresh) ?? "");
    if (!parts.length) presenter.switchTo(false);
    root.removeAttribute("aria-busy");
  }

  /** @param {Child[]} contents */
  function standIn(...contents) {
    parts = [];
    fill(body, h("div", "instead", contents));
    draw();
  }

  function draw() {
    presenter.button.disabled = !parts.length;
    presenter.counter.textContent = `${place + 1} / ${parts.length}`;
    root.classList.toggle("slides", parts.length > 0);
    fill(verdicts, presenter.on && parts[place]?.verdicts());
    for (const [index, { element }] of parts.entries()) element.hidden = presenter.on && index !== place;
    for (const part of parts) if (!part.element.hidden) part.draw();
  }
}

/** @param {Undrawn} answer */
function whyUndrawn({ why, large }) {
  const elsewhere = " “Step through” gives its cost and lower bound, and “Compare” its optimum.";
  return large && !host.inFile ? why + elsewhere : why;
}
