// For each guarantee, a family of instances on which the algorithm comes ever nearer to it.

import { formatNumber } from "../text/numbers.js";

/**
 * @typedef {object} Family
 * @property {[above: number, below: number]} ratio
 * @property {string} sign the ratio as one character
 * @property {number} constant The algorithm covers at least ratio × (OPT − constant).
 * @property {number} demand
 * @property {(k: number) => [size: number, count: number][]} items
 * @property {number[]} stack indices into those: what the optimum puts in every bin
 * @property {string} trick how it fools the algorithm
 */

export const MAX_SIZE = 20;
export const FIRST_SIZE = 3;

/** @type {Record<string, Family>} */
export const FAMILIES = {
  "next-fit": {
    ratio: [1, 2],
    sign: "½",
    constant: 0,
    demand: 100,
    items: (k) => [
      [99, 2 * k + 1],
      [1, 2 * k + 1],
    ],
    stack: [0, 1],
    trick: "The 99s come first, so Next fit pairs them up. The optimum gives each a 1.",
  },
  "two-thirds": {
    ratio: [2, 3],
    sign: "⅔",
    constant: 1,
    demand: 1000,
    items: (k) => [
      [1000 - 6 * k, 1],
      [499, 6 * k],
      [1, 6 * k],
    ],
    stack: [1, 1, 2, 2],
    trick:
      "The largest item swallows every 1, and each other bin then takes three 499s. The optimum needs just two, and two 1s.",
  },
  "three-quarters": {
    ratio: [3, 4],
    sign: "¾",
    constant: 4,
    demand: 1200,
    items: (k) => [
      [600 - 6 * k, 2],
      [399, 12 * k],
      [1, 12 * k],
    ],
    stack: [1, 1, 1, 2, 2, 2],
    trick:
      "The two largest items swallow every 1, and each other bin then takes four 399s. The optimum needs just three, and three 1s.",
  },
};

/** @param {string} id of an algorithm */
export const hasFamily = (id) => Object.hasOwn(FAMILIES, id);

/** @type {(id: string, size: number) => import("../../api/index.js").Instance} */
export function familyInstance(id, k) {
  const { demand, items } = FAMILIES[id];
  return {
    bins: [{ demand, count: "unlimited" }],
    items: items(k).map(([size, count]) => ({ size, count })),
  };
}

/**
 * Of the optimal solutions, the one that the family was built around.
 * @type {(id: string, size: number) => import("../../api/index.js").Picture}
 */
export function plainOptimum(id, k) {
  const { demand, items, stack } = FAMILIES[id];
  /** @param {number} item */
  const perBin = (item) => stack.filter((other) => other === item).length;
  const covered = items(k)[stack[0]][1] / perBin(stack[0]);
  return {
    revenue: covered,
    bins: Array(covered).fill({ bin: 0, items: stack, load: demand }),
    unusedItems: items(k).flatMap(([, count], item) =>
      Array(count - covered * perBin(item)).fill(item),
    ),
  };
}

/** @param {string} id */
export function guaranteeOf(id) {
  const { sign, constant } = FAMILIES[id];
  return constant === 0 ? `${sign} OPT` : `${sign} (OPT − ${constant})`;
}

/**
 * What a small counterexample does and does not say of a guarantee.
 * @param {string} id
 * @param {number} optimum on that counterexample
 */
export function constantInWords(id, optimum) {
  const { ratio, sign, constant } = FAMILIES[id];
  if (constant === 0)
    return `Its guarantee is ${guaranteeOf(id)}, so with identical bins the optimum is never more than twice as much. A family shows that it stays near that on instances of any size.`;
  const promised = Math.max(0, Math.ceil((ratio[0] * (optimum - constant)) / ratio[1]));
  return `An instance this small shows only the additive constant: with an optimum of ${formatNumber(optimum)}, the guarantee ${guaranteeOf(id)} promises just ${promised}. The ${sign} shows on large instances.`;
}
