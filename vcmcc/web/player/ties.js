// Breaking a tie another way, from the sentence that mentions it.

/** @import { Scene, Step } from "../shared/types.js" */
import { button } from "../shared/dom.js";
import { shortNames } from "../shared/names.js";

/** The letters of all the buttons together. The other vertices come round as each is taken. */
const MOST_LETTERS = 32;

/**
 * The other vertices of a raise's tie, from the one after that which was taken.
 * @param {Step} step
 */
export function rivals({ event, ties, vertex }) {
  const place = ties.indexOf(vertex ?? -1);
  return event === "raise" ? [...ties.slice(place + 1), ...ties.slice(0, place)] : [];
}

/**
 * @param {Scene} scene
 * @param {Step} step
 * @param {(iteration: number, vertex: string) => void} onChoice
 */
export function tieButtons({ vertices }, step, onChoice) {
  const names = shortNames(vertices, 22);
  let letters = 0;
  const offered = rivals(step).filter((vertex, place) => {
    letters += names[vertex].length + 2;
    return !place || letters <= MOST_LETTERS;
  });
  const buttons = offered.flatMap((vertex, place) => {
    const { id } = vertices[vertex];
    const props = { class: "tie", "aria-label": `Take ${id} instead`, title: place ? null : "T" };
    const label = offered.length > 1 ? names[vertex] : `Take ${names[vertex]} instead`;
    return [" ", button(label, () => onChoice(step.iteration, id), props)];
  });
  return offered.length > 1 ? [" Take instead:", ...buttons] : buttons;
}
