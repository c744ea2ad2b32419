// Bars inside outlines: the offers inside each cost (Lemma 3), and each bill inside its limit (Lemma 5).

/** @import { Proof } from "../shared/types.js" */
/** @import { Picture, Room } from "./chart.js" */
import { shortNames } from "../shared/names.js";
import { colour, hasColours } from "../shared/words.js";
import { at, keyed, LINE, namesWithin } from "./chart.js";

/**
 * @typedef {{ size: number, kind: string, tint: string, title: string, text?: string }} Block
 * @typedef {{ index: number, blocks: Block[], limit: number, words: string, holds: boolean }} Bar
 */

/** @param {number} bars */
const heightFor = (bars) => bars * (bars > 8 ? 1.7 : 2.5);

/**
 * @param {Proof} proof
 * @param {() => number} step
 * @returns {Picture}
 */
export function offers(proof, step) {
  const { vertices, constraints, costs, steps } = proof;
  /** @type {(place: number) => Block[]} */
  const blocksOf = (place) =>
    proof.offers[place].map(([i, [size, text]]) => ({
      size,
      kind: "solid",
      tint: i === null ? "var(--vc-neutral)" : colour(i, constraints),
      title: i === null ? `The constraints offer ${text}` : `${constraints[i].id} offers ${text}`,
      text: i === null ? "many constraints" : constraints[i].id,
    }));
  /** @param {number} balance */
  function wordsOf(balance) {
    const [load, cost, fits, , slack] = proof.balances[balance];
    return `${load} ${fits ? "≤" : ">"} ${cost}${slack === null ? ", bought" : ""}`;
  }
  /** @param {Room} room */
  function paint(room) {
    const { pictured, balances } = steps[step()];
    const bars = pictured.map(([index, place]) => ({
      index,
      blocks: blocksOf(place),
      limit: costs[index],
      words: wordsOf(balances[index]),
      holds: proof.balances[balances[index]][2],
    }));
    // The bars keep their scale while the slider moves.
    const longest = [...proof.balances.keys()].map(wordsOf).reduce((a, b) => (b.length > a.length ? b : a));
    return drawn(vertices, bars, room, longest);
  }
  const shown = steps[0].pictured.length;
  const offering = proof.bills.map(({ constraint }) => constraint).sort((a, b) => a - b);
  const names = shortNames(constraints, Math.floor(120 / offering.length));
  const whose = hasColours(constraints.length)
    ? ["offers from", ...offering.map((i) => keyed("solid", names[i], colour(i, constraints)))]
    : [keyed("solid", "a constraint's offer")];
  return {
    label: "The offers to each vertex, inside its cost",
    height: heightFor(shown),
    paint,
    key: [
      ...whose,
      keyed("limit", "the cost"),
      shown < vertices.length && `(the ${shown} tightest vertices)`,
    ],
  };
}

/** @type {["earlier" | "last" | "later", string, string][]} */
const PAYMENTS = [
  ["earlier", "solid", "for earlier vertices"],
  ["last", "hatched", "for the last vertex"],
  ["later", "crossed", "after it is fulfilled, which the reset would prevent"],
];

/** @type {(proof: Proof) => Picture} */
export function caps({ bills, constraints }) {
  const shown = bills.filter(({ pictured }) => pictured);
  const bars = shown.map((bill) => ({
    index: bill.constraint,
    blocks: PAYMENTS.map(([which, kind, words]) => ({
      size: bill[which][0],
      kind,
      tint: colour(bill.constraint, constraints),
      title: `${bill[which][1]} ${words}`,
    })),
    limit: bill.cap[0],
    words: `${bill.charge[1]} ${bill.holds ? "≤" : ">"} ${bill.cap[1]}${bill.holds ? "" : " ✗"}`,
    holds: bill.holds,
  }));
  const used = PAYMENTS.filter(([which]) => shown.some((bill) => bill[which][0] > 0));
  return {
    label: "Each constraint's bill against its limit",
    height: heightFor(bars.length),
    paint: (room) => drawn(constraints, bars, room),
    key: [
      ...used.map(([, kind, words], place) => keyed(kind, place ? words : `paid ${words}`)),
      keyed("limit", "the limit"),
      shown.length < bills.length && `(the ${shown.length} closest to their limits)`,
    ],
  };
}

/** @type {(things: { id: string }[], bars: Bar[], room: Room, longest?: string) => HTMLElement[]} */
function drawn(things, bars, room, longest = "") {
  const pitch = Math.min(room.height / bars.length, 3.4);
  const shown = bars.map(({ index }) => index);
  const { names, width } = namesWithin(things, shown, 0.3 * room.width, pitch / LINE, room);
  const lengths = bars.map(({ blocks, limit }) =>
    Math.max(
      limit,
      blocks.reduce((sum, { size }) => sum + size, 0),
    ),
  );
  const left = width + 0.5;
  const free =
    room.width - left - 0.5 - Math.max(...[longest, ...bars.map(({ words }) => words)].map(room.widthOf));
  const scale = Math.max(free, 1) / (Math.max(...lengths) || 1);
  const height = Math.max(0.66 * pitch, Math.min(0.88 * pitch, LINE));
  return bars.flatMap(({ index, blocks, limit, words, holds }, place) => {
    const middle = room.height / 2 + (place + 0.5 - bars.length / 2) * pitch;
    const y = middle - height / 2;
    let x = left;
    const filled = blocks
      .filter(({ size }) => size > 0)
      .map(({ size, kind, tint, title, text = "" }) => {
        const box = { x, y, width: size * scale, height, tint, title };
        x += box.width;
        return at(kind, box, height >= 1 && room.widthOf(text) + 0.3 < box.width && text);
      });
    return [
      at("label before", { x: width, y: middle, title: things[index].id }, names[place]),
      ...filled,
      at("limit", { x: left, y, width: limit * scale, height }),
      at(holds ? "label" : "label wrong", { x: left + lengths[place] * scale + 0.4, y: middle }, words),
    ];
  });
}
