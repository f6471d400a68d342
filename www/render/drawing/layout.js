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
 * @property {number} tallest the largest demand that is drawn to scale, in units
 */

/** The ceiling, as a multiple of the tallest bin. An item that passes it is cut short. */
export const HEADROOM = 1.3;
export const ABOVE = 20;
export const BELOW = 62;
export const CHARACTER_WIDTH = 6.6;
/** Room kept for the tray even when it is empty, so that bins stay put between algorithms. */
const TRAY_SLOTS = 2;

/**
 * @param {Summary} summary
 * @param {Picture | undefined} picture without one, every item is in the tray
 * @param {number} width
 * @param {{ steady?: boolean, roomy?: boolean, peer?: Picture, tallestPlot?: number, height?: number }} [room] `steady` keeps room
 *   in the tray for every item, and `peer` for what that picture leaves over. The rows fill `height`, as far as they stay legible.
 *   `roomy` is for a file, where no one can point at a bin: it takes more rows rather than squeeze a caption.
 * @returns {Layout}
 */
export function layOut(
  summary,
  picture,
  width,
  { steady = false, roomy = false, peer, tallestPlot = Infinity, height } = {},
) {
  const demands = summary.bins.map((bin) => Number(bin.demand));
  const tallest = tallestOrdinary(
    demands.length > 0 ? demands : summary.items.map((item) => Number(item.size)),
  );
  const everyItem = () => summary.items.flatMap(({ count }, item) => Array(count).fill(item));
  const trayOf = (/** @type {number[]} */ items) => trayColumns(summary, items, tallest * HEADROOM);
  const bins = binColumns(summary, picture);
  const tray = trayOf(picture?.unusedItems ?? everyItem());
  const kept = Math.max(
    tray.length,
    Math.min(8, trayOf(steady ? everyItem() : (peer?.unusedItems ?? [])).length),
  );

  const [slots, fitting] = [
    bins.length + Math.max(kept, TRAY_SLOTS),
    width / narrowestSlot(summary, bins, roomy),
  ];
  // A slight squeeze is better than a second row for one column.
  const perRow = slots <= (roomy ? 1 : 1.1) * fitting ? slots : Math.max(1, Math.floor(fitting));
  const slot = Math.min(Math.max(120, width / fitting), width / perRow);
  const rows = Math.max(1, Math.ceil((bins.length + kept) / perRow));
  const single = Math.max(190, Math.min(420, width * 0.54, tallestPlot));
  const natural = Math.round(rows > 2 ? 136 : Math.max(120, single / rows));
  const plot = height ? Math.max(100, Math.floor(height / rows) - ABOVE - BELOW) : natural;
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
  };
}

/**
 * The largest value, leaving out any so far above the median that they would flatten the rest.
 * @param {number[]} values
 */
function tallestOrdinary(values) {
  const sorted = Float64Array.from(values.filter((value) => value > 0)).sort();
  const median = sorted[Math.floor((sorted.length - 1) / 2)];
  return sorted.findLast((value) => value <= 15 * median) ?? 1;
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
  const lengths = columns.slice(0, 50).map(({ bin = 0, copies }) => {
    const { demand, revenue, name = "" } = summary.bins[bin];
    return Math.max(
      2 * format.size(demand).length + (summary.sizeScale > 1n ? 3 : 1) + (roomy ? 3 : 0),
      fractionLength && fractionLength + format.size(demand).length + 4,
      format.revenue(revenue).length + 3,
      Math.min(widthOf(name, TYPE.name) / 7 + 0.4, 11) +
        (copies > 1 ? formatNumber(copies).length + 3 : 0),
    );
  });
  const usual =
    lengths.sort((a, b) => a - b)[Math.floor((roomy ? 0.999 : 0.8) * lengths.length)] ?? 0;
  return Math.min(
    roomy ? 240 : 120,
    Math.max(roomy ? 8.1 : 5, usual) * (CHARACTER_WIDTH + 0.6) + 2,
  );
}
