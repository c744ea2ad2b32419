// Finding a call's answer among those that calls/recording.py worked out in advance.

/** @import { Doc, Recorded, Recording } from "../shared/types.js" */
import { appearance } from "../work/version.js";

/** What a recorded answer does not depend on. It has every cell, and `ties` stand for the choices. */
const IGNORED = ["instance", "cells", "choices", "step", "frame", "view", "predict"];

/** These are in force unless a request says otherwise. Any other switch is off. */
const RULES = ["cap", "balance", "reset"];

/** @param {Doc | null | undefined} doc */
const contentOf = (doc) => (doc ? appearance(doc) : "");

/**
 * The same for requests that mean the same.
 * @param {string} name
 * @param {object} request
 */
function keyOf(name, request) {
  const said = Object.entries(request)
    .filter(([key, value]) => !IGNORED.includes(key) && value !== undefined && value !== RULES.includes(key))
    .map(([key, value]) => `${key}=${JSON.stringify(Array.isArray(value) ? value.toSorted() : value)}`);
  return [name, ...said.filter((pair) => !pair.endsWith("={}")).sort()].join("&");
}

export class Answers {
  /** @type {Map<string, Recorded[]>} By the instance's content. */
  #byContent = new Map();

  /** @param {Recording[]} recordings */
  add(recordings) {
    for (const { instance, answers } of recordings) {
      const content = contentOf(instance);
      this.#byContent.set(content, [...(this.#byContent.get(content) ?? []), ...answers]);
    }
  }

  /** @type {WeakMap<Recorded, string>} */
  #keys = new WeakMap();

  /**
   * @param {string} name
   * @param {{ instance?: Doc, choices?: Record<string, string> }} request
   * @returns {string | undefined} The answer's JSON.
   */
  find(name, request) {
    const { instance, choices = {} } = request;
    const wanted = keyOf(name, request);
    /** @param {Recorded} recorded */
    const fits = (recorded) => {
      const [called, asked, ties] = recorded;
      if (called !== name) return false;
      if (!this.#keys.has(recorded)) this.#keys.set(recorded, keyOf(name, JSON.parse(asked)));
      if (this.#keys.get(recorded) !== wanted) return false;
      if (name !== "answers") return !Object.keys(choices).length;
      return ties.every(
        ([iteration, tied, taken]) =>
          taken === (tied.includes(choices[iteration]) ? choices[iteration] : tied[0]),
      );
    };
    return this.#byContent.get(contentOf(instance))?.find(fits)?.[3];
  }
}
