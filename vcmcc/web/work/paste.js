// Text pasted outside Build is listed in the menu from the moment that it is there, whether or not it can be read.

/** @import { Version } from "./version.js" */
import { addressInLink } from "./places.js";
import { save } from "./saved.js";
import { EMPTY, isMostlySelected, newId } from "./version.js";

/**
 * @param {HTMLTextAreaElement} area
 * @returns {() => Version | undefined} The entry for what is in it now, which `work.open` takes as `pasted`.
 */
export function keepPasted(area) {
  /** @type {Version | undefined} */
  let kept;
  area.addEventListener("beforeinput", () => {
    if (isMostlySelected(area)) kept = undefined;
  });
  area.addEventListener("input", () => {
    const [before, id] = [kept, kept?.id ?? newId()];
    const source = addressInLink(area.value) ? "" : area.value;
    kept = {
      id,
      instance: EMPTY,
      sample: null,
      text: { state: "unread", source },
      edited: true,
      time: Date.now(),
    };
    save(kept, before);
  });
  return () => kept;
}
