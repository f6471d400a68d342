// Sums of an instance's numbers, in its exact units. A picture also carries its loads and its
// revenue as floats, but two different totals can be the same float, so the page uses these.

/** @import { Picture } from "../api/index.js" */
/** @import { Summary } from "../api/internal.js" */

/** @type {(summary: Summary, items: number[]) => bigint} */
export const loadOf = (summary, items) =>
  items.reduce((sum, item) => sum + summary.items[item].size, 0n);

/**
 * The same in a bin, which may lose some at each joint.
 * @type {(summary: Summary, bin: number, items: number[]) => bigint}
 */
export const loadIn = (summary, bin, items) =>
  loadOf(summary, items) -
  (summary.rules?.bins[bin].jointLoss ?? 0n) * BigInt(Math.max(0, items.length - 1));

/** @type {(summary: Summary, picture: Picture) => bigint} */
export const revenueOf = (summary, { bins }) =>
  bins.reduce((sum, { bin, short }) => (short ? sum : sum + summary.bins[bin].revenue), 0n);

/** @type {(summary: Summary) => bigint | undefined} undefined with unlimited supply */
export const totalDemand = ({ bins, binCount }) =>
  binCount === Infinity
    ? undefined
    : bins.reduce((sum, { demand, count }) => sum + demand * BigInt(count), 0n);

/** @param {Summary} summary */
export const itemCount = ({ items }) => items.reduce((sum, { count }) => sum + count, 0);

/** @type {(one: bigint, other: bigint) => bigint} */
// biome-ignore lint/complexity/useMathMinMax: Math.min throws on a bigint.
export const lesser = (one, other) => (one < other ? one : other);
