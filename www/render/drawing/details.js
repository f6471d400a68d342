// What pointing at a bin or an item says. Screen readers get the same sentences.

import { copyName, itemName, itemTerms } from "../text/names.js";
import { amountsOf, countOf, formatNumber } from "../text/numbers.js";
import { loadIn, loadOf } from "../totals.js";

/** @import { Summary } from "../../api/internal.js" */
/** @import { Column } from "./columns.js" */

/**
 * Empty for a chip.
 * @param {Summary} summary
 * @param {Column} column
 */
export function binDetails(summary, column) {
  const { bin, copies } = column;
  if (bin === undefined) return "";
  const alike =
    copies === Infinity
      ? " (unlimited supply)"
      : copies > 1
        ? ` (${formatNumber(copies)} like it)`
        : "";
  return `Bin ${copyName(summary, column)}${alike} ${binStatus(summary, bin, column)}`;
}

/**
 * What follows a bin's name.
 * @param {Summary} summary
 * @param {number} bin
 * @param {{ items: number[] }} [stack]
 */
export function binStatus(summary, bin, { items } = { items: [] }) {
  const format = amountsOf(summary);
  const load = loadIn(summary, bin, items);
  const lost = loadOf(summary, items) - load;
  const { demand, revenue } = summary.bins[bin];
  const terms = `needs ${format.size(demand)} and pays ${format.revenue(revenue)}.${summary.rules?.bins[bin].sentence ?? ""}`;
  if (items.length === 0) return `${terms} It is not covered.`;
  const sum =
    itemTerms(summary, items, 8).join(" + ") +
    (lost ? ` − ${format.size(lost)} at the joints` : "") +
    (items.length > 1 ? ` = ${format.size(load)}` : "");
  if (load < demand) return `${terms} It holds ${sum}, and lacks ${format.size(demand - load)}.`;
  const waste = load > demand ? `${format.size(load - demand)} wasted` : "nothing wasted";
  return `${terms} It is covered by ${sum}, with ${waste}.`;
}

/**
 * @param {Summary} summary
 * @param {Column} column
 * @param {number[]} items those of one block
 */
export function itemDetails(summary, column, items) {
  const { bin, copies, home } = column;
  const { size, whole } = summary.items[items[0]];
  const name = itemName(summary, items[0]);
  let place = bin === undefined ? "in the tray" : `in bin ${copyName(summary, column)}`;
  if (home) place = home.bin === undefined ? "split" : `used for ${copyName(summary, home)}`;
  const ofSize = `of size ${amountsOf(summary).size(size)}`;
  if (items.length > 1) {
    return `${countOf(items.length, "item")} are ${place}: ${itemTerms(summary, items, 8).join(", ")}.`;
  }
  if (bin === undefined && copies > 1) return `${countOf(copies, "item")} ${ofSize} are ${place}.`;
  if (summary.items[items[0]].isWater) return `Water ${ofSize} is ${place}.`;
  if (whole) return `A piece ${ofSize}, cut from ${amountsOf(summary).size(whole)}, is ${place}.`;
  return `Item ${name ? `“${name}”` : items[0] + 1}, ${ofSize}, is ${place}.`;
}
