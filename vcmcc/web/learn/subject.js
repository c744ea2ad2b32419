// What is practised on: an exercise, a sample, a lecturer's file or the visitor's own instance, by its address.

/** @import { Doc, ExerciseRequest } from "../shared/types.js" */
import { host } from "../shared/host.js";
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

/** @param {ExerciseRequest} exercise */
export function addressOf({ seed, level, series, tie, resetMatters }) {
  const options = [series !== 2 && `series=${series}`, tie && "tie", resetMatters && "reset"];
  return [`exercise=${seed}`, `level=${level}`, ...options.filter(Boolean)].join("&");
}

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
 * @param {URLSearchParams} query
 * @param {Offered} offered
 * @returns {Subject | null} null if the address names none.
 */
export function subjectOf(query, { samples, files = [], exercises = [] }) {
  const lacks = host.inFile ? "This file has no" : "There is no";
  const [sample, file] = [query.get("sample"), query.get("file")];
  if (query.has("exercise")) {
    const exercise = {
      seed: Number(query.get("exercise") || 1),
      level: Number(query.get("level") ?? 1),
      series: Number(query.get("series") ?? 2),
      tie: query.has("tie"),
      resetMatters: query.getAll("reset").some((value) => value !== "off"),
    };
    const address = addressOf(exercise);
    if (host.python || exercises.some((each) => addressOf(each) === address)) return { address, exercise };
    const title = `exercise ${query.get("exercise")} at level ${query.get("level") ?? 1} ${variantOf(exercise)}`;
    return { address, lacking: `${lacks} ${title.trim()}.` };
  }
  if (sample !== null) {
    const address = `practise&sample=${encodeURIComponent(sample)}`;
    if (Object.hasOwn(samples, sample)) return { address, instance: samples[sample] };
    return { address, lacking: `${lacks} sample “${sample}”.` };
  }
  if (file !== null) {
    const [address, instance] = [`practise&file=${encodeURIComponent(file)}`, files[Number(file) - 1]];
    return instance
      ? { address, instance }
      : { address, lacking: `${lacks} instance “${file}” from a lecturer.` };
  }
  if (!query.has("own")) return null;
  if (host.python) return { address: OWN, instance: work.instance };
  return { address: OWN, lacking: "This file cannot work on an instance of your own." };
}

/**
 * @param {ExerciseRequest} exercise
 * @param {Offered} offered
 */
export function exerciseAfter(exercise, { exercises = [] }) {
  if (host.python) return { ...exercise, seed: exercise.seed + 1 };
  const place = exercises.findIndex((each) => addressOf(each) === addressOf(exercise));
  return exercises[(place + 1) % exercises.length];
}
