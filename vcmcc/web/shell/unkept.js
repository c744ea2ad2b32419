// Proof and Practise follow the numbers of a what-if that is not kept, say so, and offer those of the instance.

/** @import { Changes } from "../shared/types.js" */
import { button, h } from "../shared/dom.js";
import { listed } from "../shared/words.js";
import { work } from "../work/work.js";

/** @type {Changes | null} The what-if that the visitor has set aside. */
let declined = null;

/** The numbers to use in place of the instance's own. */
export const chosenChanges = () => (work.place.changes === declined ? {} : work.place.changes);

/**
 * Nothing, unless there is a what-if with other numbers.
 * @param {() => void} onSwitch
 */
export function whichNumbers(onSwitch) {
  const { changes } = work.place;
  const numbers = [
    ...Object.entries(changes.costs ?? {}).map(([id, cost]) => `${id} at cost ${cost}`),
    ...Object.entries(changes.k ?? {}).map(([id, k]) => `${id} needing ${k}`),
  ];
  if (!numbers.length) return null;
  const [words, other] =
    changes === declined
      ? ["the stored instance, not your what-if", "Show the what-if"]
      : ["your what-if", "Show the stored instance"];
  function switchOver() {
    declined = changes === declined ? null : changes;
    onSwitch();
  }
  const offer = button(other, switchOver, { class: "link" });
  return h("p", { "data-testid": "numbers" }, `This is ${words} with ${listed(numbers, 3)}. `, offer);
}
