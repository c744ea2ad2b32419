// Addresses of a place in a run. A share link's token holds the instance and the step, and the rest of its
// query says what else was on show. A sample or a course's file is just named.

/** @import { Doc } from "../shared/types.js" */
/** @import { Place } from "../work/work.js" */
import { call } from "../shared/api.js";
import { host } from "../shared/host.js";

/** @param {Partial<Place>} place */
function beyondTheStep({ reset = true, choices, changes = {}, frame, view, predict }) {
  const usual = reset && !Object.keys({ ...choices, ...changes }).length ? "drawing" : "";
  /** @type {(key: string, numbers?: Record<string, string | number>) => string[]} */
  const pairs = (key, numbers = {}) =>
    Object.entries(numbers).map(([id, number]) => `${key}=${encodeURIComponent(`${number}:${id}`)}`);
  const parts = [
    view && view !== usual && `view=${view}`,
    typeof frame === "number" && `frame=${frame}`,
    predict && "predict",
  ];
  return [...parts.filter(Boolean), ...pairs("cost", changes.costs), ...pairs("k", changes.k)];
}

/**
 * @param {Doc} instance
 * @param {Partial<Place>} place
 */
export async function linkTo(instance, place) {
  const { step, reset, choices } = place;
  const { token } = await call("link", { instance, step, reset, choices });
  const query = [`share=${token}`, ...beyondTheStep(place)].join("&");
  return host.inFile
    ? `${location.href.split("#")[0]}#${query}`
    : new URL(`../../../?${query}`, import.meta.url).href;
}

/**
 * The query that opens a sample or a course's file at a place. For the visitor's own instance there is none.
 * @param {string | null} sample A file goes by its address, such as "file=1".
 * @param {Partial<Place>} place
 */
export function addressOf(sample, place) {
  if (!sample) return "";
  const ties = Object.entries(place.choices ?? {}).map(
    ([when, id]) => `take=${encodeURIComponent(`${when}:${id}`)}`,
  );
  const parts = [
    place.step && `step=${place.step}`,
    place.reset === false && "reset=off",
    ...ties,
    ...beyondTheStep(place),
  ];
  return [sample.startsWith("file=") ? sample : `sample=${sample}`, ...parts.filter(Boolean)].join("&");
}

/**
 * @param {URLSearchParams} query
 * @returns {Place}
 */
export function placeIn(query) {
  /** @param {string} key */
  const pairs = (key) =>
    query.getAll(key).map((pair) => [pair.slice(pair.indexOf(":") + 1), pair.split(":")[0]]);
  const [costs, k] = [pairs("cost"), pairs("k").map(([id, number]) => [id, Number(number)])];
  return {
    step: Number.parseInt(query.get("step") ?? "", 10) || 0,
    reset: query.get("reset") !== "off",
    choices: Object.fromEntries(pairs("take").map(([id, when]) => [when, id])),
    view: query.get("view") ?? "",
    frame: query.has("frame") ? Number(query.get("frame")) : null,
    predict: query.has("predict"),
    changes: costs.length + k.length ? { costs: Object.fromEntries(costs), k: Object.fromEntries(k) } : {},
  };
}
