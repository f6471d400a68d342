// How the adversary set its trap, in words.

import { itemTerms } from "../text/names.js";
import { countOf } from "../text/numbers.js";

/** @import { Adversary, Trap } from "../../api/internal.js" */

/**
 * A ratio to two places.
 * @param {number} share
 */
export const ratioText = (share) => share.toFixed(2);

/**
 * No online algorithm covers a greater share of the optimum against it: ½ + 1/(2H).
 * @param {Adversary} adversary
 */
export function ceilingOf({ depth }) {
  const terms = Array.from({ length: depth }, (_, index) => 1 / (index + 1));
  return 0.5 + 0.5 / terms.reduce((sum, term) => sum + term);
}

/**
 * @param {Adversary} adversary
 * @param {Trap} trap
 * @param {string} who "you", or an algorithm's name
 */
export function trapInWords({ small, demand }, { cases, chosen }, who) {
  const { lack, size, count, ready } = cases[chosen];
  const held = ready === 0 ? "no bin" : `only ${countOf(ready, "bin")}`;
  return [
    `After ${small} items of size 1, ${who} had ${held} with ${lack} or more.`,
    `So the adversary sent ${count} items of ${size}, which each lack ${lack} of the ${demand} that a bin needs.`,
    `Any other bin takes two of them. In hindsight, there were enough 1s for every one.`,
  ].join(" ");
}

/** @param {Adversary} adversary */
export const limitInWords = (adversary) =>
  `The adversary has a trap for any way of placing the 1s, so no online player passes ${ratioText(Math.ceil(100 * ceilingOf(adversary)) / 100)} here. With ever more 1s and kinds of large item, that falls towards ½, but very slowly.`;

/**
 * What the covered bins hold, such as "3 of (99 + 99), 1 of (99 + 1)".
 * @type {(summary: import("../../api/internal.js").Summary, picture: import("../../api/index.js").Picture) => string}
 */
export function stacksInWords(summary, { bins }) {
  /** @type {Map<string, number>} */
  const counts = new Map();
  for (const { items } of bins) {
    const falling = items.toSorted((a, b) => Number(summary.items[b].size - summary.items[a].size));
    const stack = itemTerms(summary, falling).join("\u00a0+\u00a0");
    counts.set(stack, (counts.get(stack) ?? 0) + 1);
  }
  return Array.from(counts, ([stack, count]) => `${count}\u00a0of\u00a0(${stack})`).join(", ");
}
