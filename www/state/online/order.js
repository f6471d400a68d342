// The order in which the items arrive.

import { succeeding } from "../lineage.js";

/** @import { Summary } from "../../api/internal.js" */
/** @import { Draft } from "../draft.js" */

/** To be shuffled, each copy of an item needs a row of its own. */
export const MAX_SHUFFLED = 20_000;

/**
 * @param {Draft} draft
 * @param {Summary} summary that of the draft
 * @param {1 | -1} direction 1 puts the smallest first
 * @returns {Draft}
 */
export function sorted(draft, { items }, direction) {
  /** @type {(one: number, other: number) => number} */
  const bySize = (one, other) => direction * Number(items[one].size - items[other].size);
  return { ...draft, items: [...items.keys()].sort(bySize).map((index) => draft.items[index]) };
}

/**
 * @param {Draft} draft
 * @param {Summary} summary
 * @param {() => number} random gives a number from 0 up to 1
 * @returns {Draft}
 */
export function shuffled(draft, summary, random) {
  const items = draft.items.flatMap((row, index) => {
    const { count } = summary.items[index];
    if (count <= 1) return row;
    const copies = Array.from({ length: count }, () => ({ ...row, count: "" }));
    succeeding(copies[0], row);
    return copies;
  });
  for (let last = items.length - 1; last > 0; last -= 1) {
    const other = Math.floor(random() * (last + 1));
    [items[last], items[other]] = [items[other], items[last]];
  }
  return { ...draft, items };
}

/** @type {(draft: Draft, from: number, to: number) => Draft} */
export const moved = (draft, from, to) => ({
  ...draft,
  items: draft.items.toSpliced(from, 1).toSpliced(to, 0, draft.items[from]),
});
