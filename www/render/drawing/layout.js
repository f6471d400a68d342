// Places the columns on a grid that wraps, on one scale for every algorithm.

import { formatNumber, formatsOf } from "../text/numbers.js";
import { binColumns, trayColumns } from "./columns.js";
import { TYPE, widthOf } from "./label-widths.js";

/** @import { Picture } from "../../api/index.js" */
/** @import { Summary } from "../../api/internal.js" */
/** @import { Column } from "./columns.js" */

/**
 * @typedef {object} Layout
 * @property {Summary} summary
 * @property {Column[]} columns
 * @property {number} firstTray the index of the tray's first column
 * @property {number} perRow
 * @property {number} slot a column's share of the width, in pixels
 * @property {number} left the margin that centres a short row
 * @property {number} plot the pixels from a column's floor to its ceiling
 * @property {number} rowHeight
 * @property {number} width
 * @property {number} height
 * @property {number} tallest the largest demand, in units
 * @property {number} trayTallest the size that is as tall in the tray as that demand is in its bin
 * @property {boolean} ownScales whether the demands differ so much that each bin has its own scale
 * @property {boolean} named whether items have names
 *
 * @typedef {object} Room
 * @property {boolean} [steady] keeps room in the tray for every item
 * @property {boolean} [snug] keeps no room for a tray that is empty
 * @property {Picture} [peer] keeps room for what that picture leaves over
 * @property {boolean} [roomy] for a file, where no one can point at a bin: it takes more rows rather
 *   than squeeze a caption
 * @property {number} [tallestPlot]
 * @property {number} [leastPlot]
 * @property {number} [height] the rows fill it, as far as they stay legible
 * @property {number} [fit] the rows shrink a good deal to stay within this height
 * @property {(bins: Column[]) => Column[]} [arrange] sorts the bins, or leaves some out
 */

/** The ceiling, as a multiple of the tallest bin. An item that passes it is cut short. */
export const HEADROOM = 1.3;
/** Said wherever it is true. */
export const OWN_SCALES = "Not to one scale: each bin has its own, as do the leftovers.";
export const ABOVE = 20;
export const BELOW = 62;
export const CHARACTER_WIDTH = 6.6;
/** Room kept for the tray even when it is empty, so that bins stay put between algorithms. */
const TRAY_SLOTS = 2;
/** Items with names get wider columns. */
const NAMED_SLOT = { least: 76, most: 170 };

/**
 * @param {Summary} summary
 * @param {Picture | undefined} picture without one, every item is in the tray
 * @param {number} width
 * @param {Room} [room]
 * @returns {Layout}
 */
export function layOut(
  summary,
  picture,
  width,
  {
    steady = false,
    snug = false,
    roomy = false,
    peer,
    tallestPlot = Infinity,
    leastPlot = 190,
    height,
    fit = Infinity,
    arrange,
  } = {},
) {
  const demands = summary.bins.map((bin) => bin.demand);
  const sizes = summary.items.map((item) => item.size);
  const { largest: tallest, isSkewed: ownScales } = spreadOf(demands.length > 0 ? demands : sizes);
  const everyItem = () => summary.items.flatMap(({ count }, item) => Array(count).fill(item));
  const unused = picture?.unusedItems ?? everyItem();
  const trayTallest = ownScales
    ? spreadOf(steady ? sizes : unused.map((item) => sizes[item])).largest
    : tallest;
  const trayOf = (/** @type {number[]} */ items) =>
    trayColumns(summary, items, trayTallest * HEADROOM);
  const allBins = binColumns(summary, picture, steady);
  const bins = arrange?.(allBins) ?? allBins;
  const tray = trayOf(unused);
  const named = summary.items.slice(0, 50).some(({ name }) => name);
  const kept = Math.max(
    tray.length,
    Math.min(8, trayOf(steady ? everyItem() : (peer?.unusedItems ?? [])).length),
  );

  const slots =
    bins.length + Math.max(kept, snug ? 0 : named ? 1 : TRAY_SLOTS, bins.length > 0 ? 0 : 1);
  const fitting =
    width / Math.max(named ? NAMED_SLOT.least : 0, narrowestSlot(summary, allBins, roomy));
  // A slight squeeze is better than a second row for one column.
  const perRow = slots <= (roomy ? 1 : 1.1) * fitting ? slots : Math.max(1, Math.floor(fitting));
  const slot = Math.min(Math.max(named ? NAMED_SLOT.most : 120, width / fitting), width / perRow);
  const rows = Math.max(1, Math.ceil((bins.length + kept) / perRow));
  const single = Math.max(leastPlot, Math.min(420, width * 0.54, tallestPlot));
  const natural = Math.round(rows > 2 ? 136 : Math.max(120, single / rows));
  /** @param {number} share of the height */
  const plotIn = (share) => Math.floor(share) - ABOVE - BELOW;
  const plot = height
    ? Math.max(40, Math.min(100, plotIn(height)), plotIn(height / rows))
    : Math.min(natural, Math.max(56, plotIn(fit / rows)));
  const rowHeight = ABOVE + plot + BELOW;
  return {
    summary,
    columns: bins.concat(tray),
    firstTray: bins.length,
    perRow,
    slot,
    left: (width - slot * perRow) / 2,
    plot,
    rowHeight,
    width,
    height: rows * rowHeight,
    tallest,
    trayTallest,
    ownScales,
    named,
  };
}

/**
 * The largest value, and whether it would flatten a quarter of them to a few pixels.
 * @param {bigint[]} values
 */
function spreadOf(values) {
  const sorted = Float64Array.from(values.map(Number).filter((value) => value > 0)).sort();
  const largest = sorted.at(-1) ?? 1;
  return { largest, isSkewed: largest > 25 * sorted[Math.floor((sorted.length - 1) / 4)] };
}

/**
 * Wide enough for the captions of most bins: "load/demand", the revenue and the name.
 * @param {Summary} summary
 * @param {Column[]} columns
 * @param {boolean} roomy
 */
function narrowestSlot(summary, columns, roomy) {
  const format = formatsOf(summary);
  // A load is unknown before an algorithm has run, but it is written much as the items are.
  const sizes = summary.items.slice(0, 50).map(({ size }) => format.size(size));
  const fractionLength = Math.max(
    0,
    ...sizes.map((size) => (size.includes("/") ? size.length : 0)),
  );
  const lengths = columns.slice(0, 50).map(({ bin = 0, copy, copies }) => {
    const { demand, revenue, name = "" } = summary.bins[bin];
    return Math.max(
      2 * format.size(demand).length +
        (summary.sizeScale > 1n && !summary.sizeStyle.places ? 3 : 1) +
        (roomy ? 3 : 0),
      fractionLength && fractionLength + format.size(demand).length + 4,
      format.revenue(revenue).length + 3,
      Math.min(widthOf(name, TYPE.name) / 7 + 0.4, 11) +
        (copies > 1 || copy !== undefined ? formatNumber(copies).length + 2.5 : 0),
    );
  });
  const usual =
    lengths.sort((a, b) => a - b)[Math.floor((roomy ? 0.999 : 0.8) * lengths.length)] ?? 0;
  return Math.min(
    roomy ? 240 : 120,
    Math.max(roomy ? 8.1 : 5, usual) * (CHARACTER_WIDTH + 0.6) + 2,
  );
}
