// What a lecture's stops show. All are fetched in advance, so that the clicker never waits.

/** @import { Doc, LectureStop, StopAnswer } from "../shared/types.js" */
import { call } from "../shared/api.js";
import { h } from "../shared/dom.js";
import { BEGINNING, isWhatIf, parseAddress } from "../work/places.js";

/** @typedef {NonNullable<Awaited<ReturnType<Stops["contentOf"]>>>} Content */

/** Letters. More are set smaller. */
const LONG = 150;

/** @param {string} address */
const placeAt = (address) => ({ ...BEGINNING, ...parseAddress(address).place });

export class Stops {
  /** @type {Map<string, Promise<StopAnswer>>} */
  #answers = new Map();

  /** @param {Record<string, Doc>} samples */
  constructor(samples) {
    this.samples = samples;
  }

  /** @param {LectureStop} stop Its run or proof, its place, and the steps that it walks. Null for a title slide. */
  async contentOf({ instance: own, sample = "", page = "steps", address = "", until }) {
    const instance = own ?? this.samples[sample];
    if (!instance) return null;
    const setting = address.split("&").filter((part) => /^(cap|balance|reset|take|cost|k)=/.test(part));
    const request = { instance, page, address: setting.join("&") };
    const key = JSON.stringify(request);
    const answer = this.#answers.get(key) ?? call("stop", request);
    this.#answers.set(key, answer);
    answer.catch(() => this.#answers.delete(key));
    const { shown, end } = await answer;
    const place = placeAt(address);
    const first = Math.min(place.step, end);
    // With Predict, a stop walks at least to the answer of its first question.
    const asked =
      place.predict && shown.kind === "run" ? shown.questions.find(({ step }) => step > first) : null;
    const last = Math.min(Math.max(until === "end" ? end : (until ?? 0), asked?.step ?? first), end);
    return { instance, shown, place, first, last };
  }

  /** @param {LectureStop[]} stops */
  async fetchAll(stops) {
    for (const stop of stops) await this.contentOf(stop).catch(() => {});
  }
}

/** @param {LectureStop} stop Its words, as the room sees them. */
export function heading({ title, remark }) {
  const words = remark && h("p", { "data-testid": "remark" }, `${remark}`);
  const isLong = `${title}${remark}`.length > LONG;
  return h("div", isLong ? "stop-words long" : "stop-words", title && h("h1", "", `${title}`), words);
}

/** @param {LectureStop} stop What tells it from other stops on its instance, such as "Step 4, what if". */
export function whereabouts({ instance, sample, page, address = "" }) {
  if (!instance && !sample) return "";
  const place = placeAt(`${address}`);
  const where = page === "proof" ? `Proof, part ${place.step + 1}` : `Step ${place.step}`;
  return [where, isWhatIf(place) && "what if", place.predict && "Predict"].filter(Boolean).join(", ");
}
