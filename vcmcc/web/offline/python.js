// Python in the page: one worker, which answers calls in turn and can be stopped.

import { Problem } from "../shared/api.js";
import { button, fill, h } from "../shared/dom.js";
import { packed, unpacked } from "./parts.js";

/** Milliseconds: before the page says that someone waits, and that a call may go on once nobody does. */
const [PATIENCE, GRACE] = [700, 5000];
/** Reading and laying out a first instance loads most of what any call needs. */
const WARM_UP = { text: "a b\nb c d\nd a", instance: { vertices: [], edges: [] } };
/** A worker that fails without a reason. Any reason that another attempt gave says more. */
const NO_WORKER = new Error("This page may not run a worker.");

/**
 * @typedef {object} Job
 * @property {{ name: string, body: Uint8Array, query: string }} message
 * @property {(text: string) => void} resolve
 * @property {(problem: Problem) => void} reject
 * @property {boolean} awaited
 */

export class Python {
  element = h("div", { class: "vc python", role: "status", "data-testid": "python" });
  /** @type {Worker | null} */
  #worker = null;
  /** @type {Promise<void> | null} */
  #started = null;
  #ready = false;
  /** @type {Job[]} The first is being answered. */
  #jobs = [];
  #busy = false;
  /** @type {(problem: Error) => void} Ends the wait for the worker. */
  #interrupt = () => {};
  #timer = 0;

  /** @param {string[]} parts The names of the file's parts that make Python. */
  constructor(parts) {
    this.parts = parts;
  }

  /** Start it behind the page. A failure is told only to those who ask it something. */
  start() {
    const body = new TextEncoder().encode(JSON.stringify(WARM_UP));
    if (this.#started) return;
    this.#jobs.push({
      message: { name: "parse", body, query: "{}" },
      resolve() {},
      reject() {},
      awaited: false,
    });
    this.#work();
  }

  /** @type {import("../shared/api.js").Source} */
  answer = async (name, request, { content, signal }) => {
    const body = content
      ? new Uint8Array(await content.arrayBuffer())
      : new TextEncoder().encode(JSON.stringify(request));
    return new Promise((resolve, reject) => {
      const job = {
        message: { name, body, query: JSON.stringify(content ? request : {}) },
        resolve,
        reject,
        awaited: true,
      };
      signal?.addEventListener("abort", () => this.#abandon(job));
      this.#jobs.push(job);
      this.#tell();
      this.#work();
    });
  };

  /** @param {Job} job */
  #abandon(job) {
    job.awaited = false;
    job.reject(new Problem({ error: "Nobody waits for this any more." }));
    if (this.#jobs[0] !== job) this.#jobs = this.#jobs.filter((other) => other !== job);
    else setTimeout(() => this.#jobs[0] === job && this.#ready && this.#end(), GRACE);
    this.#tell();
  }

  /** The worker is ended, since nothing else interrupts it. It holds nothing of the visitor's. */
  #end() {
    this.#worker?.terminate();
    [this.#started, this.#ready] = [null, false];
    this.#interrupt(new Problem({ error: "Stopped. Your work is as it was; change it, or try again." }));
  }

  async #work() {
    if (this.#busy) return;
    this.#busy = true;
    for (let job = this.#jobs[0]; job; job = this.#jobs[0]) {
      try {
        this.#started ??= this.#start();
        await this.#started;
        // Warming up is only worth it while nobody waits.
        if (job.awaited || this.#jobs.length === 1) job.resolve(await this.#send(job.message));
      } catch (error) {
        const failed = new Problem({
          error: `Python could not do that: ${/** @type {Error} */ (error).message}`,
        });
        // After running out of memory, say, it could not go on.
        if (!(error instanceof Problem)) this.#end();
        job.reject(error instanceof Problem ? error : failed);
      }
      this.#jobs.shift();
      this.#tell();
    }
    this.#busy = false;
  }

  async #start() {
    /** @type {Error | undefined} */
    let cause;
    try {
      const names = [...this.parts, "plotly", "font"];
      const parts = Object.fromEntries(
        await Promise.all(names.map(async (name) => [name, await packed(name)])),
      );
      const source = await unpacked("worker.js");
      // From a disk only the first kind of address works, and under some hosts' rules only the second.
      const addresses = [
        () => `data:text/javascript,${encodeURIComponent(source)}`,
        () => URL.createObjectURL(new Blob([source], { type: "text/javascript" })),
      ];
      for (const address of typeof WebAssembly === "undefined" ? [] : addresses) {
        try {
          this.#worker = new Worker(address(), { type: "module" });
          await this.#send({ parts });
          this.#ready = true;
          return this.#tell();
        } catch (error) {
          this.#worker?.terminate();
          if (!cause || error !== NO_WORKER) cause = /** @type {Error} */ (error);
        }
      }
    } catch (error) {
      cause = /** @type {Error} */ (error);
    }
    const why = cause?.message ?? "It has no WebAssembly.";
    throw new Problem({
      error: `Python cannot start in this browser, so your own instances and changed numbers cannot be run here. The lesson, the samples and the first exercises still work. (${why.slice(0, 160)})`,
    });
  }

  /**
   * @param {object} message
   * @returns {Promise<string>}
   */
  #send(message) {
    const worker = /** @type {Worker} */ (this.#worker);
    return new Promise((resolve, reject) => {
      this.#interrupt = reject;
      worker.onmessage = ({ data }) => (data.failure ? reject(new Error(data.failure)) : resolve(data.text));
      worker.onerror = (event) => {
        event.preventDefault();
        reject(event.message ? new Error(event.message) : NO_WORKER);
      };
      worker.postMessage(message);
    });
  }

  /** Say what is going on, but only to someone who has been waiting. */
  #tell() {
    clearTimeout(this.#timer);
    if (!this.#jobs.some(({ awaited }) => awaited)) return void fill(this.element);
    const stop = () => {
      for (const job of this.#jobs.splice(1))
        job.reject(new Problem({ error: "Stopped. Your work is as it was." }));
      this.#end();
    };
    const say = () =>
      this.#ready && this.#jobs[0].awaited
        ? fill(this.element, "Python is working… ", button("Stop", stop))
        : fill(
            this.element,
            this.#ready ? "Python is getting ready…" : "Python is starting, which takes a few seconds…",
          );
    if (this.element.firstChild) say();
    else this.#timer = window.setTimeout(say, PATIENCE);
  }
}
