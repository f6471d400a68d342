// One column as shapes. Only the columns in view are ever turned into shapes.

import { binName, copyMark } from "../text/names.js";
import { formatNumber, formatsOf } from "../text/numbers.js";
import { colourOf, MIXED_COLOUR } from "./colours.js";
import { fitted, TYPE, widthOf } from "./label-widths.js";
import { ABOVE, CHARACTER_WIDTH, HEADROOM } from "./layout.js";

/** @import { Layout } from "./layout.js" */

/**
 * Heights are in pixels above the column's floor.
 * @typedef {object} Block an item, or a run of items too thin to draw apart
 * @property {number[]} items
 * @property {number} bottom
 * @property {number} height
 * @property {string} colour
 * @property {string} label
 * @property {string} name for a line above the label, if there is room for one
 * @property {boolean} cut whether it is drawn shorter than it is
 *
 * @typedef {object} BinShape
 * @property {number} height of the demand line
 * @property {boolean} covered
 * @property {string} name
 * @property {string} fill "load / demand"
 * @property {string} pay the revenue, ticked if it is earned
 * @property {boolean} wastes
 * @property {string} note above the stack: the waste, or that the supply is unlimited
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
 * @property {string[]} caption the lines under a column of the tray
 */

const THINNEST = 5;
const SHORTEST_LABELLED = 10;
const TWO_LINES = 25;

/**
 * @param {Layout} layout
 * @param {number} index
 * @returns {ColumnShape}
 */
export function shapeOf(layout, index) {
  const { summary, slot, plot, perRow, tallest, trayTallest, ownScales, named } = layout;
  const column = layout.columns[index];
  const demand = column.bin === undefined ? 0n : summary.bins[column.bin].demand;
  const fullHeight = column.bin === undefined ? trayTallest : ownScales ? Number(demand) : tallest;
  const scale = plot / (fullHeight * HEADROOM);
  const width = Math.round(named ? Math.min(136, slot - 18) : Math.min(72, slot * 0.68 - 2));
  const blocks = stack(layout, column.items, scale, width);
  const unlimited = column.copies === Infinity;
  const times = column.copies > 1 && !unlimited ? `×${formatNumber(column.copies)}` : "";

  /** @type {ColumnShape} */
  const shape = {
    index,
    x: layout.left + ((index % perRow) + 0.5) * slot,
    y: Math.floor(index / perRow) * layout.rowHeight + ABOVE + plot,
    width,
    top: Math.min(plot, Number(column.load) * scale),
    scale,
    blocks,
    caption: [],
  };
  if (column.bin === undefined) {
    const label = slot < 60 ? ["left", "over"] : ["left over"];
    const leads = index === layout.firstTray || index % perRow === 0;
    return { ...shape, caption: [times, ...(leads ? label : [])].filter(Boolean) };
  }

  const format = formatsOf(summary);
  const room = Math.floor(slot / CHARACTER_WIDTH);
  const load = format.size(column.load);
  const waste = column.load > demand ? format.size(column.load - demand) : "";
  const which = times ? ` ${times}` : copyMark(column.copy);
  const name = fitted(
    binName(summary, column.bin),
    TYPE.name,
    slot - 4 - widthOf(which, TYPE.name),
  );
  const needed = format.size(demand);
  // Between fractions, another slash would be misread.
  const fills = `${load}${needed}`.includes("/")
    ? [`${load} of ${needed}`, `… of ${needed}`]
    : [`${load}${slot < 60 ? "/" : " / "}${needed}`, `${load}/${needed}`, `…/${needed}`];
  const revenue = shorten(format.revenue(summary.bins[column.bin].revenue), room - 2);
  const tick = widthOf(`✓ ${revenue}`, TYPE.pay) + 8 > slot ? "✓" : "✓ ";
  shape.bin = {
    height: Math.max(2, Number(demand) * scale),
    covered: Boolean(column.covered),
    name: name + which,
    fill: firstThatFits(room, ...fills),
    pay: column.covered ? tick + revenue : revenue,
    note: unlimited
      ? firstThatFits(room, "as many as needed", "unlimited", "any")
      : waste && firstThatFits(room, `${waste} wasted`, `+${waste}`),
    wastes: waste !== "",
  };
  return shape;
}

/**
 * @param {Layout} layout
 * @param {number[]} items
 * @param {number} scale pixels for each unit of size
 * @param {number} width
 * @returns {Block[]}
 */
function stack({ summary, plot }, items, scale, width) {
  /** @type {{ items: number[], bottom: number, height: number, size?: bigint }[]} */
  const runs = [];
  for (const item of items) {
    const { size } = summary.items[item];
    const run = runs.at(-1);
    const height = Number(size) * scale;
    const bottom = run ? run.bottom + run.height : 0;
    const thin = height < THINNEST && run && (run.size === size || run.height < THINNEST);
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
    const {
      name = "",
      whole,
      primes,
    } = items.every((item) => item === items[0]) ? summary.items[items[0]] : {};
    const part = whole && `${text} of ${formatsOf(summary).size(whole)}${primes}`;
    const one = part && widthOf(part, TYPE.small) <= width + 4 ? part : text;
    const number = items.length === 1 ? one : text ? `${text}×${count}` : `${count} items`;
    const drawn = Math.max(2, Math.min(height, plot - bottom));
    return {
      items,
      bottom,
      height: drawn,
      colour:
        size === undefined
          ? MIXED_COLOUR
          : colourOf(summary, summary.items[items[0]].whole ?? size),
      ...labelsOf(name, number, width, drawn),
      cut: bottom + height > plot + 0.5,
    };
  });
}

/**
 * The name and the size on one line, or else on two, or else the one that tells more.
 * @type {(name: string, number: string, width: number, height: number) => Pick<Block, "name" | "label">}
 */
function labelsOf(name, number, width, height) {
  if (height < SHORTEST_LABELLED) return { name: "", label: "" };
  const both = `${name} ${number}`.trim();
  const size = fitted(number, TYPE.small, width + 4);
  if (widthOf(both, TYPE.small) <= width - 4) return { name: "", label: both };
  const short = fitted(name, TYPE.small, width - 2);
  if (!name || (short !== name && short.length < 5)) return { name: "", label: size };
  return height < TWO_LINES ? { name: "", label: short } : { name: short, label: size };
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
