// Places in a run, and the addresses that name them. Every address is read, checked and spelled here.

/** @import { Changes, Doc, ExerciseRequest } from "../shared/types.js" */
import { host } from "../shared/host.js";

/**
 * @typedef {object} Place All that is on show of an instance's run.
 * @property {number} step
 * @property {boolean} cap
 * @property {boolean} balance
 * @property {boolean} reset
 * @property {Record<number, string>} choices The vertex to take at a tie, by iteration.
 * @property {Changes} changes A what-if's numbers, which are not yet an edit.
 * @property {boolean} predict
 * @property {string} view Empty for the one that suits the run.
 * @property {number | null} frame The step as Both runs counts it.
 * @property {string | null} time The share of this step's raise at which time is held, such as "1/2".
 * @property {boolean} formulas
 * @property {boolean} bars
 * @property {boolean} prices
 */
/**
 * @typedef {object} Address What an address names.
 * @property {string} section Empty if it names none.
 * @property {string | null} sample A course's file goes by its address, such as "file=1".
 * @property {string | null} token A share link's. It holds the instance, the step, the reset and the ties.
 * @property {ExerciseRequest | null} exercise
 * @property {string | null} topic That of a chapter of the lesson.
 * @property {string | null} chapter Its number in the lesson of ten chapters, whose addresses still work.
 * @property {string | null} lecture Which one: "own", "course" or "example".
 * @property {number} stop Of the lecture, from 1.
 * @property {boolean} own Whether Practise is to use the visitor's instance.
 * @property {boolean} cover Whether Practise is to check a cover.
 * @property {Partial<Place>} place
 * @property {string[]} dropped Its parts that make no sense.
 */

/** @type {Place} */
export const BEGINNING = {
  step: 0,
  cap: true,
  balance: true,
  reset: true,
  choices: {},
  changes: {},
  predict: false,
  view: "",
  frame: null,
  time: null,
  formulas: false,
  bars: false,
  prices: false,
};
export const RULES = /** @type {const} */ (["cap", "balance", "reset"]);
const FLAGS = /** @type {const} */ (["predict", "formulas", "bars", "prices"]);
const VIEWS = ["", "pair", "drawing", "table", "numbers"];
/** The keys by which an address names each section. The first that it has counts. */
const SECTIONS = {
  licences: ["licences"],
  lecture: ["lecture"],
  practise: ["practise", "exercise"],
  lesson: ["lesson", "chapter"],
  proof: ["proof"],
  build: ["build"],
  compare: ["compare"],
  stepper: ["stepper", "sample", "file", "share"],
  glossary: ["glossary"],
};

/** @param {Partial<Place>} place What stays switched on from one instance to the next. */
export const switchesOf = ({ formulas = false, bars = false }) => ({ formulas, bars });

/** @param {Partial<Place>} place All that decides its run, as a request has it. */
export const settingOf = ({ cap = true, balance = true, reset = true, choices = {}, changes = {} }) => ({
  cap,
  balance,
  reset,
  choices,
  changes,
});

/** @param {Partial<Place>} place */
export const isWhatIf = (place) =>
  RULES.some((rule) => place[rule] === false) ||
  Object.keys({ ...place.choices, ...place.changes }).length > 0;

/** @param {unknown} value */
const isCount = (value) => Number.isInteger(value) && Number(value) >= 0 && Number(value) <= 1e9;

/** @param {string | null} text Anything but a whole number stays as it is, for the check to refuse. */
const counted = (text) => (/^\d{1,10}$/.test(text ?? "") ? Number(text) : text);

/** @param {string} text A switch's value. Any other word stays as it is, for the check to refuse. */
const switched = (text) =>
  /^(off|no|false|0)$/i.test(text) ? false : /^(|on|yes|true|1)$/i.test(text) || text;

/**
 * @param {string} text An address's query, such as "sample=a_tie&step=2".
 * @returns {Address} Its place has yet to be fitted to an instance.
 */
export function parseAddress(text) {
  const query = new URLSearchParams(text);
  /** @type {(key: string) => [id: string, number: string][]} */
  const pairs = (key) =>
    query.getAll(key).map((pair) => [pair.slice(pair.indexOf(":") + 1), pair.split(":")[0]]);
  const [costs, k] = [pairs("cost"), pairs("k").map(([id, number]) => [id, counted(number)])];
  const named = [
    ...["step", "frame"].map((key) => [key, counted(query.get(key))]),
    ...["view", "time"].map((key) => [key, query.get(key)]),
    // An exercise's own `reset` may stand beside `reset=off`.
    ...[...RULES, ...FLAGS].map((key) => {
      const values = query.getAll(key).map(switched);
      return [key, values.includes(false) ? false : (values[0] ?? null)];
    }),
    ["choices", query.has("take") ? Object.fromEntries(pairs("take").map(([id, when]) => [when, id])) : null],
    [
      "changes",
      costs.length + k.length ? { costs: Object.fromEntries(costs), k: Object.fromEntries(k) } : null,
    ],
  ];
  /** @type {string[]} */
  const dropped = [];
  /** @type {(key: string, otherwise: number, allowed?: unknown[]) => number} */
  const whole = (key, otherwise, allowed) => {
    const number = counted(query.get(key) || `${otherwise}`);
    const fits = allowed?.includes(number) ?? isCount(number);
    if (!fits) dropped.push(`${key}=${number}`);
    return fits ? Number(number) : otherwise;
  };
  const exercise = {
    seed: whole("exercise", 1),
    level: whole("level", 1, [1, 2, 3]),
    series: whole("series", 2, [1, 2]),
    tie: query.has("tie"),
    resetMatters: query.getAll("reset").some((value) => switched(value) !== false),
  };
  return {
    section: Object.entries(SECTIONS).find(([, keys]) => keys.some((key) => query.has(key)))?.[0] ?? "",
    sample: query.has("file") ? `file=${query.get("file")}` : query.get("sample"),
    token: query.get("share"),
    exercise: query.has("exercise") ? exercise : null,
    topic: query.get("lesson"),
    chapter: query.get("chapter"),
    lecture: query.get("lecture"),
    stop: whole("stop", 1),
    own: query.has("own"),
    cover: query.has("cover"),
    place: Object.fromEntries(named.filter(([, value]) => value !== null)),
    dropped,
  };
}

/**
 * The parts of a place that fit an instance, and the others as an address spells them.
 * @param {any} wanted From an address or from storage, so it may hold anything.
 * @param {Doc} instance
 * @returns {{ place: Partial<Place>, dropped: string[] }}
 */
export function fitted(wanted, { vertices, constraints }) {
  /** @type {string[]} */
  const dropped = [];
  /** @type {(values: any, fits: (key: string, value: any) => unknown, spell: (key: string, value: any) => string) => any} */
  function sound(values, fits, spell) {
    const all = Object.entries(values ?? {});
    dropped.push(...all.filter((entry) => !fits(...entry)).map((entry) => spell(...entry)));
    return Object.fromEntries(all.filter((entry) => fits(...entry)));
  }
  /** @param {unknown} id */
  const isVertex = (id) => vertices.some((vertex) => vertex.id === id);
  const { choices, changes, ...plain } = wanted;
  const place = sound(plain, isPlainPart, (key, value) => `${key}=${value}`);
  const ties = sound(
    choices,
    (when, id) => /^[1-9]\d{0,5}$/.test(when) && isVertex(id),
    (when, id) => `take=${when}:${id}`,
  );
  const costs = sound(
    changes?.costs,
    (id, cost) => isVertex(id) && typeof cost === "string" && /^[^-]*\d/.test(cost),
    (id, cost) => `cost=${cost}:${id}`,
  );
  const k = sound(
    changes?.k,
    (id, number) => isCount(number) && constraints.some((c) => c.id === id && number <= c.edges.length),
    (id, number) => `k=${number}:${id}`,
  );
  if (Object.keys(ties).length) place.choices = ties;
  if (Object.keys({ ...costs, ...k }).length) place.changes = { costs, k };
  return { place, dropped };
}

/** @type {(key: string, value: any) => boolean} */
function isPlainPart(key, value) {
  if (key === "view") return VIEWS.includes(value);
  if (key === "step" || key === "frame") return isCount(value) || (key === "frame" && value === null);
  if (key !== "time") return Object.hasOwn(BEGINNING, key) && typeof value === "boolean";
  const [, top, bottom = 1] = /^(\d{1,3})(?:\/([1-9]\d{0,2}))?$/.exec(value) ?? [];
  return value === null || (typeof value === "string" && Number(top) <= Number(bottom));
}

/** @param {string[]} dropped */
export const droppedWords = (dropped) =>
  `The address has ${dropped.map((part) => `“${part.slice(0, 60)}”`).join(" and ")}, which does not fit here and was left out.`;

/**
 * @param {Partial<Place>} place
 * @param {string[]} before The parts that name the section and the instance.
 */
export function addressOf(place, ...before) {
  const { step, view, frame, time, changes = {}, choices = {} } = place;
  /** @type {(key: string, pairs: [unknown, unknown][]) => string[]} */
  const spelled = (key, pairs) =>
    pairs.map(([number, id]) => `${key}=${encodeURIComponent(`${number}:${id}`)}`);
  /** @type {(numbers?: object) => [unknown, unknown][]} */
  const byNumber = (numbers = {}) => Object.entries(numbers).map(([id, number]) => [number, id]);
  const parts = [
    ...before,
    step && `step=${step}`,
    ...RULES.map((rule) => place[rule] === false && `${rule}=off`),
    ...spelled("take", Object.entries(choices)),
    view && view !== (isWhatIf(place) ? "" : "drawing") && `view=${view}`,
    typeof frame === "number" && `frame=${frame}`,
    time && `time=${time}`,
    ...FLAGS.map((flag) => place[flag] && flag),
    ...spelled("cost", byNumber(changes.costs)),
    ...spelled("k", byNumber(changes.k)),
  ];
  return parts.filter(Boolean).join("&");
}

/** @param {string} sample */
export const sampleAddress = (sample) =>
  sample.startsWith("file=") ? sample : `sample=${encodeURIComponent(sample)}`;

/** @param {ExerciseRequest} exercise */
export function exerciseAddress({ seed, level, series, tie, resetMatters }) {
  const options = [series !== 2 && `series=${series}`, tie && "tie", resetMatters && "reset"];
  return [`exercise=${seed}`, `level=${level}`, ...options.filter(Boolean)].join("&");
}

/**
 * A whole link to an address of this app or file.
 * @param {string} query
 * @param {string} [page] Of the app.
 */
export const linkTo = (query, page = "") =>
  host.inFile
    ? `${location.href.split("#")[0]}#${query}`
    : new URL(`../../../${page}?${query}`, import.meta.url).href;

/**
 * The address in a pasted link of ours, wherever that was made. Mail may have broken it into lines.
 * @param {string} text
 * @returns {string | null}
 */
export function addressInLink(text) {
  const [, query] =
    /^<?(?:(?:https?|file):\/\/[^?#]*|[^\s?#]*\.html?)[?#]([^>]*)>?$/i.exec(text.trim()) ?? [];
  const joined = query?.replace(/\s*\n\s*/g, "").replace(/^.*#(?=\w)/, "");
  return joined && !/\s/.test(joined) && parseAddress(joined).section ? joined : null;
}

/** A file's address, which a frame that has none of its own must still follow. */
let ofFile = "";
/** Fires "write" with each address that a view has accepted. */
export const addresses = new EventTarget();

export const currentQuery = () => (host.inFile ? ofFile : location.search.slice(1));
export const readAddress = () => parseAddress(currentQuery());

/**
 * Say in the address what is on show, without opening it again.
 * @param {string} query
 * @param {boolean} [asNewPlace] Whether the browser's Back button is to return to the address before.
 */
export function writeAddress(query, asNewPlace = false) {
  const address = host.inFile ? `#${query}` : location.pathname + (query && `?${query}`);
  try {
    history[asNewPlace ? "pushState" : "replaceState"](history.state, "", address);
  } catch {
    // A frame may have no address of its own.
  }
  ofFile = query;
  addresses.dispatchEvent(new Event("write"));
}

/**
 * In a file, take up its address now and whenever the visitor changes it.
 * @param {string} otherwise Where a file with no address opens.
 * @param {() => void} onChange
 */
export function followFileAddress(otherwise, onChange) {
  ofFile = location.hash.slice(1) || otherwise;
  addEventListener("hashchange", () => {
    ofFile = location.hash.slice(1);
    onChange();
  });
}
