// One column as shapes. Only the columns in view are ever turned into shapes.

import { binName, copyMark, markOf } from "../text/names.js";
import { formatNumber, formatsOf } from "../text/numbers.js";
import { colourOf, MIXED_COLOUR } from "./colours.js";
import { fitted, TYPE, widthOf } from "./label-widths.js";
import { ABOVE, CHARACTER_WIDTH, rowOf } from "./layout.js";
import { CHIP_GAP, chipBlock } from "./tray.js";

/** @import { Layout } from "./layout.js" */

/**
 * Heights are in pixels above the column's floor.
 * @typedef {object} Block an item, or a run of items too thin to draw apart
 * @property {number[]} items
 * @property {number} bottom
 * @property {number} height
 * @property {number} middle how far above its bottom its label is
 * @property {string} colour
 * @property {string} label
 * @property {string} name for a line above the label, if there is room for one
 * @property {boolean} cut whether it is drawn shorter than it is
 * @property {string} [joint] what is lost where it meets the item below
 *
 * @typedef {object} BinShape
 * @property {number} height of the demand line
 * @property {number} [ceiling] the height of its greatest load, if that is in view
 * @property {boolean} covered
 * @property {string} name
 * @property {string} demand
 * @property {number} gap how much of the demand line gives way to a label
 * @property {string} pay the revenue, ticked if it is earned
 * @property {boolean} wastes
 * @property {string} note above the stack: the waste, the lack, or that the supply is unlimited
 *
 * @typedef {object} ColumnShape
 * @property {number} index into the layout's columns
 * @property {number} x of its middle
 * @property {number} y of its floor
 * @property {number} width of its items
 * @property {number} top of its stack
 * @property {number} scale pixels for each unit of size
 * @property {Block[]} blocks
 * @property {BinShape} [bin]
 * @property {boolean} [isChip]
 * @property {boolean} [isPlaced] whether it is a chip whose item is in a bin
 */

const THINNEST = 5;
const SHORTEST_LABELLED = 11;
const SHORTEST_NAMED = 14;
const TWO_LINES = 27;

/**
 * @param {Layout} layout
 * @param {number} index
 * @returns {ColumnShape}
 */
export function shapeOf(layout, index) {
  const { summary, slot, plot, perRow, tallest, headroom, ownScales, named } = layout;
  const column = layout.columns[index];
  if (column.bin === undefined) return chipShape(layout, index);
  const { demand } = summary.bins[column.bin];
  const scale = plot / ((ownScales ? Number(demand) : tallest) * headroom);
  const plain = slot < 64 ? slot - 14 : Math.min(84, slot * 0.68 + 6);
  const width = Math.round(named ? Math.min(136, slot - 18) : plain);
  const height = Math.max(2, Number(demand) * scale);
  const { maxLoad, jointLoss } = summary.rules?.bins[column.bin] ?? {};
  // A near ceiling must not melt into the demand line.
  const ceiling = Math.max(height + 3, Number(maxLoad) * scale);
  const blocks = stack(layout, column.items, scale, width, jointLoss).map((block) =>
    clearOf(height, block),
  );
  const crossed = blocks.find((block) => isCrossed(height, block));
  const widths = [crossed?.name, crossed?.label].map((text = "") => widthOf(text, TYPE.size));
  return {
    index,
    x: layout.left + ((index % perRow) + 0.5) * slot,
    y: rowOf(layout, index).top + ABOVE + plot,
    width,
    top: Math.min(plot, Number(column.load) * scale),
    scale,
    blocks,
    bin: {
      height,
      ceiling: ceiling <= plot + 3 ? ceiling : undefined,
      gap: crossed ? Math.max(...widths) + 6 : 0,
      covered: Boolean(column.covered),
      wastes: column.load > demand,
      ...captionsOf(layout, column),
    },
  };
}

/** @type {(layout: Layout, index: number) => ColumnShape} */
function chipShape(layout, index) {
  const { summary, columns, firstTray, tray } = layout;
  const block = chipBlock(summary, columns[index], tray);
  return {
    index,
    x: tray.left + (((index - firstTray) % tray.perRow) + 0.5) * tray.slot,
    y: rowOf(layout, index).top + block.height,
    width: tray.slot - CHIP_GAP,
    top: block.height,
    scale: 0,
    blocks: [block],
    isChip: true,
    isPlaced: Boolean(columns[index].home),
  };
}

/** @type {(layout: Layout, column: import("./columns.js").Column) => Pick<BinShape, "name" | "demand" | "pay" | "note">} */
function captionsOf({ summary, slot }, { bin = 0, copy, copies, load, covered, name: given }) {
  const { demand, revenue } = summary.bins[bin];
  const format = formatsOf(summary);
  const room = Math.floor(slot / CHARACTER_WIDTH);
  const which = copies > 1 && copies < Infinity ? ` ×${formatNumber(copies)}` : copyMark(copy);
  const name = fitted(binName(summary, bin), TYPE.name, slot - 4 - widthOf(which, TYPE.name));
  const pay = shorten(format.revenue(revenue), room - 2);
  const tick = widthOf(`✓ ${pay}`, TYPE.pay) + 8 > slot ? "✓" : "✓ ";

  const off = format.size(load > demand ? load - demand : demand - load);
  let notes = [""];
  if (copies === Infinity) notes = ["as many as needed", "unlimited", "any"];
  else if (load > demand) notes = [`${off} wasted`, `+${off}`, "waste"];
  else if (load < demand && load > 0n) notes = [`${off} short`, `−${off}`, "short"];
  return {
    name: given ?? name + which,
    demand: shorten(format.size(demand), room),
    pay: covered ? tick + pay : pay,
    note: firstThatFits(room, ...notes),
  };
}

/** @type {(line: number, block: Block) => boolean} whether the demand line would run through its label */
const isCrossed = (line, { bottom, middle, name, label }) =>
  label !== "" && Math.abs(bottom + middle - line) < (name ? 14 : 8);

/**
 * Moves a label off the demand line, if either part of its item has room for it.
 * @type {(line: number, block: Block) => Block}
 */
function clearOf(line, block) {
  const kept = line - block.bottom;
  const wasted = block.height - kept;
  const needed = block.name ? 28 : 16;
  if (kept <= 0 || wasted <= 0) return block;
  if (kept >= needed && (kept >= wasted || kept > needed + 6))
    return { ...block, middle: kept / 2 };
  return wasted >= needed ? { ...block, middle: kept + wasted / 2 } : block;
}

/**
 * @param {Layout} layout
 * @param {number[]} items
 * @param {number} scale pixels for each unit of size
 * @param {number} width
 * @param {bigint} [loss] An item on top of another is drawn shorter by this.
 * @returns {Block[]}
 */
function stack({ summary, plot }, items, scale, width, loss = 0n) {
  /** @type {{ items: number[], bottom: number, height: number, size?: bigint }[]} */
  const runs = [];
  for (const item of items) {
    const { size, whole } = summary.items[item];
    const run = runs.at(-1);
    const height = Number(run ? size - loss : size) * scale;
    const bottom = run ? run.bottom + run.height : 0;
    const isApart = whole || (run && summary.items[run.items[0]].whole);
    const thin =
      height < THINNEST && !isApart && run && (run.size === size || run.height < THINNEST);
    if (run && (thin || bottom > plot - THINNEST)) {
      run.items.push(item);
      run.height += height;
      if (run.size !== size) run.size = undefined;
    } else {
      runs.push({ items: [item], bottom, height, size });
    }
  }

  return runs.map(({ items, bottom, height, size }) => {
    const count = formatNumber(items.length);
    const text = size === undefined ? "" : formatsOf(summary).size(size);
    const mark = items.length === 1 ? markOf(summary, items[0]) : "";
    const {
      name = "",
      whole,
      primes,
    } = items.every((item) => item === items[0]) ? summary.items[items[0]] : {};
    const part = whole && `${text} of ${formatsOf(summary).size(whole)}${primes}`;
    const number = items.length === 1 ? text : text ? `${text}×${count}` : `${count} items`;
    const drawn = Math.max(2, Math.min(height, plot - bottom));
    return {
      items,
      bottom,
      height: drawn,
      middle: drawn / 2,
      colour: size === undefined ? MIXED_COLOUR : colourOf(summary, items[0]),
      // A piece means nothing without its label, so it keeps that however thin it is.
      ...(part ? { name: "", label: part } : labelsOf(name, number, mark, width, drawn)),
      joint: loss && bottom ? `−${formatsOf(summary).size(loss)}` : undefined,
      cut: bottom + height > plot + 0.5,
    };
  });
}

/**
 * The name and the size on one line, or else on two, or else the one that tells more.
 * @type {(name: string, number: string, mark: string, width: number, height: number) => Pick<Block, "name" | "label">}
 */
function labelsOf(name, number, mark, width, height) {
  if (height < SHORTEST_LABELLED) return { name: "", label: "" };
  // Letters reach lower than digits do.
  if (name && height < SHORTEST_NAMED) return labelsOf("", number, mark, width, height);
  const both = mark + `${name} ${number}`.trim();
  if (widthOf(both, TYPE.small) <= width - 4) return { name: "", label: both };
  const isRoomy = widthOf(mark + number, TYPE.small) <= width + 4;
  const size = isRoomy ? mark + number : fitted(number, TYPE.small, width + 4);
  const short = fitted(mark + name, TYPE.small, width - 2);
  const isTall = height >= TWO_LINES;
  if (!name || (short !== mark + name && short.length < 5))
    return { name: isTall && !isRoomy ? mark : "", label: size };
  return isTall
    ? { name: short, label: fitted(number, TYPE.small, width + 4) }
    : { name: "", label: short };
}

/** @type {(room: number, ...texts: string[]) => string} */
const firstThatFits = (room, ...texts) =>
  texts.find((text) => text.length <= room) ?? shorten(texts[texts.length - 1], room);

/** @type {(text: string, room: number) => string} */
function shorten(text, room) {
  const characters = [...text];
  return characters.length <= Math.max(room, 2)
    ? text
    : `${characters.slice(0, Math.max(room - 1, 1)).join("")}…`;
}
