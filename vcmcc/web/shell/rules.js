// The switches for the algorithm's three rules, as a menu offers them.

/** @import { Place } from "../work/places.js" */
import { button, h } from "../shared/dom.js";
import { host } from "../shared/host.js";
import { RULES, settingOf } from "../work/places.js";
import { work } from "../work/work.js";

const WORDS = {
  cap: [
    "Switch the cap off",
    "A vertex is then paid for every uncovered edge, even those that are not needed.",
  ],
  balance: ["Switch the balanced rate off", "A constraint that needs more edges then offers more in all."],
  reset: ["Switch the reset off", "A fulfilled constraint then keeps its offers."],
};
const TEXTBOOK = { cap: false, balance: false, reset: false };

/**
 * A file without Python offers only the settings that it holds.
 * @param {"run" | "proof"} call What the page will ask for.
 * @param {(rules: Partial<Place>) => void} choose
 */
export function ruleSwitches(call, choose) {
  const { place, instance } = work;
  /** @param {Partial<Place>} rules */
  const possible = (rules) => host.holds(call, { instance, ...settingOf({ ...place, ...rules }) });
  const switches = RULES.filter((rule) => possible({ [rule]: !place[rule] })).map((rule) => {
    const box = h("input", {
      type: "checkbox",
      checked: !place[rule],
      onchange: () => choose({ [rule]: !place[rule] }),
    });
    return h(
      "div",
      "rule",
      h("label", "check", box, h("b", "", WORDS[rule][0])),
      h("p", "muted", WORDS[rule][1]),
    );
  });
  const isTextbook = RULES.every((rule) => !place[rule]);
  const toggle = () => choose(isTextbook ? { cap: true, balance: true, reset: true } : TEXTBOOK);
  const textbook = [
    button("Textbook pricing", toggle, { "aria-pressed": isTextbook }),
    h("p", "muted", "All three off: each constraint raises the prices of its uncovered edges evenly."),
  ];
  return [...switches, possible(TEXTBOOK) && h("div", "rule", textbook)];
}
