// A button that opens a given instance in the stepper.

/** @import { Mount, View } from "../shared/shapes.js" */
import { button } from "../shared/dom.js";
import { example } from "../shell/example.js";
import { work } from "../work/work.js";

/**
 * @param {Mount} mount
 * @returns {View}
 */
export default function opener({ root, data, go }) {
  let { instance } = data;
  const open = () => {
    example.show(null);
    work.open(instance, { place: { predict: false } });
    go("step_through");
  };
  root.append(button(data.label, open, { class: "primary" }));
  return {
    update(next) {
      instance = next.instance;
    },
  };
}
