// An instance that Compare shows in place of the visitor's, without having opened it.

/** @import { Doc } from "../shared/types.js" */

class Example extends EventTarget {
  /** @type {Doc | null} */
  instance = null;

  /** @param {Doc | null} instance */
  show(instance) {
    this.instance = instance;
    this.dispatchEvent(new Event("change"));
  }
}

/** The toolbar and Share refer to it for as long as it is shown. */
export const example = new Example();
