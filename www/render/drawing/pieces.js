// A step at which items are split, as something to draw: each piece becomes an item of its own.

import { revenueOf } from "../totals.js";
import { sketchOf } from "./sketch.js";

/** @import { Picture, Step } from "../../api/index.js" */
/** @import { Summary } from "../../api/internal.js" */

/**
 * A piece keeps its index from step to step, so it glides to the bin where its item is made whole.
 * @param {Summary} summary
 * @param {Step} step
 * @returns {{ summary: Summary, picture: Picture, label?: string }} as they were, if the step splits
 *   nothing. The label is for a revenue that whole items would not earn.
 */
export function inPieces(summary, step) {
  const [stacks, pieces] = sketchOf(step).pieces ?? [];
  if (!stacks || !pieces) return { summary, picture: step };
  const items = [...summary.items];
  const unusedItems = [...step.unusedItems];
  /** @type {Picture["bins"]} */
  const bins = stacks.map(([bin, covered]) => ({
    bin,
    items: [],
    load: 0,
    short: !covered || undefined,
  }));
  /** @type {Map<bigint, bigint>} how much of the split items of each size has been met */
  const met = new Map();
  for (const [item, units, stack] of pieces) {
    const size = BigInt(units);
    const whole = items[item].size;
    // The second 7 that is split is 7′, so that its pieces can be told from those of the first.
    const earlier = met.get(whole) ?? 0n;
    if (size < whole) met.set(whole, earlier + size);
    const primes = "′".repeat(Number((earlier / whole) % 3n));
    const piece = items.push({ ...items[item], size, whole, primes, cutFrom: item, count: 0 }) - 1;
    (bins[stack ?? -1]?.items ?? unusedItems).push(size < whole ? piece : item);
  }
  const picture = { ...step, bins: bins.filter(({ items }) => items.length > 0), unusedItems };
  const isReal = revenueOf(summary, picture) === revenueOf(summary, step);
  return { summary: { ...summary, items }, picture, label: isReal ? undefined : "If split" };
}
