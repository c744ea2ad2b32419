// Leaving a lecture's script to try a cost, a k or a tie. Nothing of it is kept, and the visitor's work is not touched.

/** @import { Player } from "../player/player.js" */
/** @import { Place } from "../work/places.js" */
/** @import { Content } from "./stops.js" */
import { button } from "../shared/dom.js";
import { WhatIf } from "../stepper/what_if.js";
import { addressOf, BEGINNING, settingOf } from "../work/places.js";
import { EMPTY } from "../work/version.js";

/** It stands in for the visitor's work. */
class Scratch extends EventTarget {
  instance = EMPTY;
  place = BEGINNING;
  revision = "";

  /** @param {Partial<Place>} parts */
  move(parts) {
    this.place = { ...this.place, ...parts };
  }
}

export class Detour extends WhatIf {
  #script = "";

  /**
   * @param {Player} player
   * @param {() => void} onReturn
   * @param {AbortSignal} signal
   */
  constructor(player, onReturn, signal) {
    super(player, onReturn, signal, new Scratch());
  }

  /** @param {Content | null} content The stop that is now on show. */
  leaveFrom(content) {
    Object.assign(this.subject, { instance: content?.instance ?? EMPTY, place: content?.place ?? BEGINNING });
    this.#script = this.#setting;
    this.subject.dispatchEvent(new Event("change"));
  }

  get #setting() {
    return addressOf(settingOf(this.subject.place));
  }

  get isTaken() {
    return this.#setting !== this.#script;
  }

  actions() {
    return [this.isTaken && button("Back to the lecture", () => this.goBack(), { title: "Backspace" })];
  }

  goBack() {
    if (this.isTaken) this.refresh();
  }
}
