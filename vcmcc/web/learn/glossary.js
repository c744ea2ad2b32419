// Every symbol with its plain words.

import { h } from "../shared/dom.js";
import { m, typeset } from "../shared/math.js";
import { writeAddress } from "../work/places.js";

/** @type {import("./view.js").Section} */
export function glossary({ material: { glossary: entries, citation } }) {
  writeAddress("glossary");
  const terms = entries.map(([symbol, name, meaning]) =>
    h("div", "", h("dt", "", m([symbol])), h("dd", "", h("b", "", `${name}. `), typeset(meaning))),
  );
  return [
    h("dl", { class: "glossary", tabindex: 0, "aria-label": "Glossary" }, terms),
    h("p", "muted", `The algorithm is from ${citation}`),
  ];
}
