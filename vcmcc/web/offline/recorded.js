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
   * @param {boolean} [roughly] Whether a table's key will do that is bare, or breaks some tie another way.
   * @returns {string | undefined} The answer's JSON.
   */
  find(name, request, roughly = false) {
    const { instance, choices = {} } = request;
    const wanted = [keyOf(name, request), roughly && keyOf(name, { ...request, bare: true })];
    const found = (this.#byContent.get(contentOf(instance)) ?? []).filter((recorded) => {
      const [called, asked] = recorded;
      if (called !== name) return false;
      if (!this.#keys.has(recorded)) this.#keys.set(recorded, keyOf(name, JSON.parse(asked)));
      return wanted.includes(this.#keys.get(recorded) ?? "");
    });
    if (name !== "answers") return Object.keys(choices).length ? undefined : found[0]?.[3];
    /** @param {Recorded} recorded The first iteration in which it breaks a tie another way. */
    const parting = ([, , ties]) =>
      ties.find(
        ([when, tied, taken]) => taken !== (tied.includes(choices[when]) ? choices[when] : tied[0]),
      )?.[0] ?? Infinity;
    const furthest = roughly ? Math.max(...found.map(parting)) : Infinity;
    return found.find((recorded) => parting(recorded) === furthest)?.[3];
  }
}
