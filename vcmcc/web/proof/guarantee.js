// The guarantee's two pictures: the harmonic staircase (Lemma 6), and the cost among its bounds (Theorem 1).

/** @import { Proof } from "../shared/types.js" */
/** @import { Picture, Room } from "./chart.js" */
import { colour, equals } from "../shared/words.js";
import { at, axis, keyed, LINE, namesWithin } from "./chart.js";

/** @type {(proof: Proof) => Picture} */
export function staircase({ bills, constraints, scale: { bound } }) {
  /** @param {Room} room */
  function paint(room) {
    const pitch = Math.min(room.width / bills.length, 14);
    const left = (room.width - pitch * bills.length) / 2;
    const shown = bills.map(({ constraint }) => constraint);
    const { names, width } = namesWithin(constraints, pitch > 1.5 ? shown : [], pitch - 0.3, 3, room);
    const lines = width < pitch ? Math.max(0, ...names.map((name) => name.split("\n").length)) : 0;
    const base = room.height - lines * LINE - 0.3;
    /** @param {number} size */
    const yOf = (size) => base - (size / (bound[0] || 1)) * (base - LINE - 0.2);
    const stairs = bills.flatMap(({ constraint, value, share, stair }, place) => {
      const [x, y, limit] = [left + place * pitch, yOf(value[0]), yOf(stair[0])];
      const [next, middle] = [bills[place + 1], x + pitch / 2];
      const over = value[0] > stair[0];
      const words = `${over ? "over " : ""}${next ? share : "all"} of ${bound[1]}`;
      const fits = room.widthOf(words) < pitch - 0.2;
      const title = `${constraints[constraint].id}: ${value[1]}, at most ${stair[1]}`;
      const box = { x: x + 0.15 * pitch, y, width: 0.7 * pitch, height: base - y };
      const holdsText = box.height >= LINE && room.widthOf(value[1]) < box.width;
      return [
        at("solid", { ...box, tint: colour(constraint, constraints), title }, holdsText && value[1]),
        at("dashes", { x, y: limit, width: pitch }),
        next && at("dashes", { x: x + pitch, y: yOf(next.stair[0]), height: limit - yOf(next.stair[0]) }),
        fits &&
          at(`label centred ${over ? "wrong" : ""}`, { x: middle, y: Math.min(y, limit) - LINE / 2 }, words),
        !fits && !next && at("label before", { x: x + pitch, y: limit - LINE / 2 }, words),
        lines > 0 && at("label centred", { x: middle, y: room.height - (lines * LINE) / 2 }, names[place]),
      ];
    });
    return [...stairs, at("rule", { x: left, y: base, width: pitch * bills.length })];
  }
  return {
    label: "The dual values under the harmonic staircase",
    height: 16,
    paint,
    key: [
      keyed("solid", "dual values, in order of fulfilment"),
      keyed("dashes", "shares of the lower bound"),
    ],
  };
}

/** @type {(proof: Proof) => Picture} */
export function numberLine({ scale: { bound, optimum, cost, ceiling }, findings }) {
  const [least, most] = optimum;
  const within = findings[findings.length - 1][1];
  const flags = [
    { size: bound[0], text: `lower bound ${bound[1]}`, hue: "muted" },
    {
      size: least[0],
      text: `optimum ${most ? `between ${least[1]} and ${most[1]}` : least[1]}`,
      hue: "good",
    },
    { size: cost[0], text: `cost ${cost[1]}`, hue: within ? "accent" : "bad" },
    { size: ceiling[0], text: `guarantee × lower bound ${equals(ceiling[1])}`, hue: "ink" },
  ];
  const end = 1.04 * Math.max(cost[0], ceiling[0]) || 1;

  /** @param {Room} room */
  function paint(room) {
    const pitch = Math.min((room.height - 2.4) / flags.length, 3);
    const base = (room.height + pitch * flags.length) / 2 - 0.6;
    /** @param {number} size */
    const xOf = (size) => (size / end) * room.width;
    // Flags are lower from left to right, so that a label has no pole in its way.
    const ordered = flags.toSorted((a, b) => a.size - b.size);
    const marks = ordered.map(({ size, text, hue }, place) => {
      const [x, height, tint] = [xOf(size), (flags.length - place) * pitch, `var(--vc-${hue})`];
      const width = room.widthOf(text) + 0.5;
      const start = x + width < room.width ? x + 0.15 : Math.max(x - width - 0.1, 0);
      return {
        pole: at("pole", { x, y: base - height, height, tint }),
        label: at("label on-band", { x: start, y: base - height + LINE / 2, tint }, text),
      };
    });
    return [
      most &&
        at("span", { x: xOf(least[0]), y: base, width: xOf(most[0] - least[0]), tint: "var(--vc-good)" }),
      ...axis(end, base, room),
      ...marks.map(({ pole }) => pole),
      ...marks.map(({ label }) => label),
    ];
  }
  return { label: flags.map(({ text }) => text).join(", "), height: 11, paint };
}
