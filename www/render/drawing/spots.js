// Places in a drawing that the pointer or the keyboard can be at.

import { binDetails, itemDetails } from "./details.js";
import { shapeOf } from "./shapes.js";

/** @import { Layout } from "./layout.js" */
/** @import { ColumnShape } from "./shapes.js" */

/**
 * @typedef {{ column: number, block: number }} Spot A block, or with block -1 the bin itself.
 *
 * @typedef {object} Target what is at a spot
 * @property {Spot} spot
 * @property {number} [bin] the bin, or the one that the item is in
 * @property {boolean} [isChip] whether it was reached by its chip in the tray
 * @property {number} [stack] an index into the picture's bins, if the bin holds items
 * @property {number[]} items those of the block
 */

/** @type {(a: Spot, b: Spot | undefined) => boolean} */
export const same = (a, b) => a.column === b?.column && a.block === b.block;

/** @type {(shape: ColumnShape, block: number) => Spot} */
export const nearest = (shape, block) => ({
  column: shape.index,
  block: Math.max(shape.bin ? -1 : 0, Math.min(block, shape.blocks.length - 1)),
});

/**
 * Where a key leads, if it is one that moves.
 * @param {Layout} layout
 * @param {Spot} from
 * @param {string} key
 */
export function spotAfter(layout, from, key) {
  /** @type {Record<string, [number, number] | undefined>} */
  const moves = {
    ArrowLeft: [from.column - 1, -1],
    ArrowRight: [from.column + 1, -1],
    ArrowUp: [from.column, from.block + 1],
    ArrowDown: [from.column, from.block - 1],
    PageUp: [from.column - layout.perRow, -1],
    PageDown: [from.column + layout.perRow, -1],
    Home: [0, -1],
    End: [Infinity, -1],
  };
  const move = moves[key];
  return (
    move &&
    nearest(shapeOf(layout, Math.max(0, Math.min(move[0], layout.columns.length - 1))), move[1])
  );
}

/**
 * The column at a point. Anywhere outside the bins is the tray.
 * @param {Layout} layout
 * @param {{ x: number, y: number }} point
 * @returns {Spot}
 */
export function spotAt({ left, slot, perRow, rowHeight, firstTray }, { x, y }) {
  const place = Math.floor((x - left) / slot);
  const column = Math.floor(y / rowHeight) * perRow + place;
  const inside = place >= 0 && place < perRow && y >= 0 && column < firstTray;
  return { column: inside ? column : Infinity, block: -1 };
}

/**
 * @param {Layout} layout
 * @param {Spot} spot
 * @returns {Target}
 */
export function targetAt(layout, spot) {
  const column = layout.columns[spot.column];
  const items = (column && shapeOf(layout, spot.column).blocks[spot.block]?.items) ?? [];
  const { bin, stack } = column?.home ?? column ?? {};
  return { spot, bin, stack, items, isChip: Boolean(column) && spot.column >= layout.firstTray };
}

/**
 * @param {Layout} layout
 * @param {Spot} spot
 */
export function detailsAt(layout, spot) {
  const column = layout.columns[spot.column];
  if (!column) return "";
  const { items } = targetAt(layout, spot);
  const item = items.length > 0 ? itemDetails(layout.summary, column, items) : "";
  return `${item} ${binDetails(layout.summary, column)}`.trim();
}
