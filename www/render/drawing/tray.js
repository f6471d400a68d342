// The tray: the items as rows of chips, under the bins.

import { markOf } from "../text/names.js";
import { formatNumber, formatsOf } from "../text/numbers.js";
import { itemCount } from "../totals.js";
import { colourOf } from "./colours.js";
import { fitted, TYPE, widthOf } from "./label-widths.js";

/** @import { Picture } from "../../api/index.js" */
/** @import { Summary } from "../../api/internal.js" */
/** @import { Column } from "./columns.js" */
/** @import { Block } from "./shapes.js" */

/**
 * @typedef {object} TrayGrid
 * @property {number} perRow
 * @property {number} slot a chip's share of the width
 * @property {number} pitch the height of a row
 * @property {boolean} named whether the chips have room for names
 */

/** Up to this many, each item has a chip of its own. Past it, items that are alike share one. */
export const MAX_CHIPS = 60;
export const CHIP_GAP = 4;
const WIDEST = 150;
/** A longer label is set in small type. */
export const SHORT = 7;

/**
 * A chip for every item, each always in the same place. One that is in a bin knows where.
 * @param {Summary} summary
 * @param {Picture | undefined} picture
 * @param {boolean} hasRoom whether the copies of an item can each have one
 * @returns {Column[]}
 */
export function everyChip(summary, picture, hasRoom) {
  const entries = summary.items.filter(({ whole }) => !whole).length;
  if (entries > MAX_CHIPS) return unplacedChips(summary, picture);
  /** @type {NonNullable<Column["home"]>[][]} */
  const homes = summary.items.map(() => []);
  for (const [stack, { bin, items }] of picture?.bins.entries() ?? [])
    for (const item of items) if (homes[item].length < MAX_CHIPS) homes[item].push({ bin, stack });
  const unplaced = unplacedCounts(summary, picture);

  /** @param {number} item */
  const chipOf = (item) => ({ copies: 1, items: [item], load: summary.items[item].size });
  const pieces = picture?.unusedItems.filter((item) => summary.items[item].whole) ?? [];
  /**
   * An item that is split is in no one bin. What is left of it lies in its place.
   * @type {(item: number, copy: number) => Column}
   */
  const placed = (item, copy) => {
    const home = homes[item][copy];
    const rest = home ? -1 : pieces.findIndex((piece) => summary.items[piece].cutFrom === item);
    return rest < 0 ? { ...chipOf(item), home: home ?? {} } : chipOf(pieces.splice(rest, 1)[0]);
  };

  const eachCopy = hasRoom && itemCount(summary) <= MAX_CHIPS;
  const chips = summary.items.slice(0, entries).flatMap(({ count }, item) => {
    const left = unplaced[item];
    if (!eachCopy) return left > 0 ? { ...chipOf(item), copies: left } : placed(item, 0);
    return Array.from({ length: count }, (_, copy) =>
      copy < count - left ? placed(item, copy) : chipOf(item),
    );
  });
  return [...chips, ...pieces.map(chipOf)];
}

/**
 * Chips for the items that are in no bin, largest first.
 * @param {Summary} summary
 * @param {Picture} [picture]
 * @param {boolean} [brief] whether items that are alike share a chip, however few they are
 * @returns {Column[]}
 */
export function unplacedChips(summary, picture, brief) {
  const unplaced = unplacedCounts(summary, picture);
  const eachCopy = !brief && unplaced.reduce((sum, count) => sum + count, 0) <= MAX_CHIPS / 2;
  /** @type {Map<string | number, Column>} */
  const chips = new Map();
  for (const [item, count] of unplaced.entries()) {
    const { size } = summary.items[item];
    const kind = markOf(summary, item) + size;
    const twin = chips.get(kind);
    if (eachCopy)
      for (let copy = 0; copy < count; copy += 1)
        chips.set(chips.size, { copies: 1, items: [item], load: size });
    else if (twin) twin.copies += count;
    else if (count > 0) chips.set(kind, { copies: count, items: [item], load: size, mixed: true });
  }
  return [...chips.values()].sort((a, b) => Number(b.load - a.load));
}

/** @type {(summary: Summary, picture?: Picture) => number[]} */
function unplacedCounts({ items }, picture) {
  const counts = items.map(({ count }) => (picture ? 0 : count));
  for (const item of picture?.unusedItems ?? []) counts[item] += 1;
  return counts;
}

/**
 * Chips lose their names where those would take too many rows.
 * @param {Summary} summary
 * @param {Column[]} chips all that it may have to hold
 * @param {{ width: number, least: number, mostRows: number }} room `least` is a chip's least size
 * @returns {TrayGrid}
 */
export function trayGrid(summary, chips, { width, least, mostRows }) {
  /** @param {boolean} named */
  const grid = (named) => {
    const widths = chips
      .slice(0, MAX_CHIPS)
      .map((chip) => textOf(summary, chip, named))
      .map((text) => widthOf(text, text.length > SHORT ? TYPE.small : TYPE.size) + 8);
    const slot = Math.min(WIDEST, Math.max(least, ...widths)) + CHIP_GAP;
    const perRow = Math.max(1, Math.floor((width + CHIP_GAP) / slot));
    return { slot, perRow, pitch: least + CHIP_GAP, named };
  };
  const withNames = grid(true);
  return chips.length <= mostRows * withNames.perRow ? withNames : grid(false);
}

/** @type {(summary: Summary, chip: Column, named: boolean) => string} */
function textOf(summary, { items: [item], copies, mixed }, named) {
  const { size, name } = summary.items[item];
  const times = copies > 1 ? `×${formatNumber(copies)}` : "";
  const number = formatsOf(summary).size(size) + times;
  const mark = markOf(summary, item);
  if (!named || !name || (mixed && copies > 1)) return mark + number;
  const room = WIDEST - 8 - widthOf(`${mark} ${number}`, TYPE.small);
  return `${mark}${fitted(name, TYPE.small, room)} ${number}`;
}

/** @type {(summary: Summary, chip: Column, grid: TrayGrid) => Block} */
export function chipBlock(summary, chip, { slot, pitch, named }) {
  const { whole, primes } = summary.items[chip.items[0]];
  const text = fitted(textOf(summary, chip, named), TYPE.small, slot - CHIP_GAP);
  const height = pitch - CHIP_GAP;
  return {
    items: chip.items,
    bottom: 0,
    height,
    middle: height / 2,
    colour: colourOf(summary, chip.items[0]),
    name: whole ? text : "",
    label: whole ? `of ${formatsOf(summary).size(whole)}${primes}` : text,
    cut: false,
  };
}
