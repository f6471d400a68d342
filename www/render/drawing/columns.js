// The bins of a picture, as columns.

import { markOf } from "../text/names.js";
import { loadIn } from "../totals.js";

/** @import { Picture } from "../../api/index.js" */
/** @import { Summary } from "../../api/internal.js" */

/**
 * @typedef {object} Column
 * @property {number} [bin] an index into the bins; a chip of the tray has none
 * @property {number} [copy] which copy of that bin, from 0, if it is one of several
 * @property {number} copies how many identical bins or items it stands for
 * @property {number[]} items from the bottom up
 * @property {boolean} [covered]
 * @property {number} [stack] an index into the picture's bins, if it holds items
 * @property {bigint} load
 * @property {{ bin?: number, stack?: number }} [home] where a chip's item is, if it has been placed
 * @property {string} [name] on a conveyor, what it is called in the place of its bin's name
 * @property {boolean} [flagged] on a conveyor, whether it has just taken an item
 * @property {boolean} [mixed] whether a chip stands for items that have only their size in common
 */

/** Up to these numbers, every copy is drawn. Past them, identical ones share a column. */
const MAX_COPIES = 12;
const MAX_ENTRIES = 300;

/**
 * @param {Summary} summary
 * @param {Picture} [picture]
 * @param {boolean} [spare] whether an unlimited supply keeps an empty bin after its covered ones
 * @returns {Column[]}
 */
export function binColumns(summary, picture, spare) {
  /** @type {Column[][]} */
  const coversOf = summary.bins.map(() => []);
  for (const [stack, { bin, items, short }] of picture?.bins.entries() ?? []) {
    coversOf[bin].push({
      bin,
      copies: 1,
      items,
      load: loadIn(summary, bin, items),
      covered: !short,
      stack,
    });
  }

  const acrossEntries = summary.bins.length > MAX_ENTRIES;
  /** @type {Map<string | number, Column>} */
  const columns = new Map();
  summary.bins.forEach(({ demand, revenue, name, count }, bin) => {
    const covers = coversOf[bin];
    const kind = acrossEntries
      ? `${demand} ${revenue} ${name} ${summary.rules?.bins[bin].sentence}`
      : bin;
    /** @type {(column: Column, grouped: boolean) => void} */
    const add = (column, grouped) => {
      const sizes = () =>
        column.items.map((item) => markOf(summary, item) + summary.items[item].size);
      const key = grouped || acrossEntries ? `${kind}:${sizes()}` : columns.size;
      const twin = columns.get(key);
      if (twin) Object.assign(twin, { copies: twin.copies + column.copies, copy: undefined });
      else columns.set(key, column);
    };

    /** @param {number} copy */
    const numbered = (copy) => (count > 1 && !acrossEntries ? copy : undefined);
    for (const [copy, cover] of covers.entries())
      add(Object.assign(cover, { copy: numbered(copy) }), covers.length > MAX_COPIES);
    const uncovered = count - covers.length;
    if (count <= MAX_COPIES) {
      for (let copy = covers.length; copy < count; copy += 1)
        add({ bin, copy: numbered(copy), copies: 1, items: [], load: 0n }, false);
    } else if (uncovered > 0 && (spare || count < Infinity || covers.length === 0)) {
      add({ bin, copies: uncovered, items: [], load: 0n }, true);
    }
  });
  return [...columns.values()];
}

/**
 * @param {Column} column
 * @param {number[]} bins those to flag, where the picture does not say itself
 * @param {number} [copy] which of their copies, if not all
 */
export const isFlagged = ({ flagged, bin = -1, copy: own }, bins, copy) =>
  flagged ?? (bins.includes(bin) && (own === undefined || own === (copy ?? own)));
