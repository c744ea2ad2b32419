// What is practised on: an exercise, a sample, a lecturer's file or the visitor's own instance, by its address.

/** @import { Doc, ExerciseRequest } from "../shared/types.js" */
import { host } from "../shared/host.js";
import { givenInstances } from "../shell/arrival.js";
import { exerciseAddress, sampleAddress } from "../work/places.js";
import { work } from "../work/work.js";

/** @typedef {{ samples: Record<string, Doc>, files?: Doc[], exercises?: ExerciseRequest[] }} Offered */
/**
 * @typedef {object} Subject It has an instance, or an exercise to ask for, or else it is lacking.
 * @property {string} address
 * @property {Doc} [instance]
 * @property {ExerciseRequest} [exercise]
 * @property {string} [lacking] What to say in its place.
 */

export const OWN = "practise&own";
/** @type {ExerciseRequest} */
export const FIRST_EXERCISE = { seed: 1, level: 1, series: 2, tie: false, resetMatters: false };

/**
 * Only the first series, which is no longer offered, is named.
 * @param {ExerciseRequest} exercise
 * @param {Doc} instance
 */
export const titleOf = ({ series }, { name = "" }) =>
  series === 1 ? `${name}, series 1` : name.replace(", series 2", "");

/**
 * What sets an exercise apart from the plain one of its number, in words.
 * @param {ExerciseRequest} exercise
 */
export function variantOf({ series, tie, resetMatters }) {
  const words = [
    series !== 2 && `of series ${series}`,
    tie && "with a tie",
    resetMatters && "where the reset matters",
  ];
  return words.filter(Boolean).join(", ");
}

/**
 * @param {import("../work/places.js").Address} named
 * @param {Offered} offered
 * @returns {Subject | null} null if the address names none.
 */
export function subjectOf({ exercise, sample, own }, offered) {
  const lacks = host.inFile ? "This file has no" : "There is no";
  if (exercise) {
    const address = exerciseAddress(exercise);
    if (host.python || offered.exercises?.some((each) => exerciseAddress(each) === address))
      return { address, exercise };
    const title = `exercise ${exercise.seed} at level ${exercise.level} ${variantOf(exercise)}`;
    return { address, lacking: `${lacks} ${title.trim()}.` };
  }
  if (sample !== null) {
    const [address, given] = [`practise&${sampleAddress(sample)}`, givenInstances(offered)];
    if (Object.hasOwn(given, sample)) return { address, instance: given[sample] };
    const what = sample.startsWith("file=")
      ? `instance “${sample.slice(5)}” from a lecturer`
      : `sample “${sample}”`;
    return { address, lacking: `${lacks} ${what}.` };
  }
  if (!own) return null;
  if (host.python) return { address: OWN, instance: work.instance };
  return { address: OWN, lacking: "This file cannot work on an instance of your own." };
}

/**
 * @param {ExerciseRequest} exercise
 * @param {Offered} offered
 */
export function exerciseAfter(exercise, { exercises = [] }) {
  if (host.python) return { ...exercise, seed: exercise.seed + 1 };
  const place = exercises.findIndex((each) => exerciseAddress(each) === exerciseAddress(exercise));
  return exercises[(place + 1) % exercises.length];
}
