// One column as shapes. Only the columns in view are ever turned into shapes.

import { binName } from "../text/names.js";
import { formatNumber, formatsOf, formatUnits } from "../text/numbers.js";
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
 * @property {boolean} cut whether it is drawn shorter than it is
 *
 * @typedef {object} BinShape
 * @property {number} height of the demand line
 * @property {boolean} covered
 * @property {boolean} squeezed whether the bin has a smaller scale than the others
 * @property {string} name
 * @property {string} fill "load / demand"
 * @property {string} pay the revenue, ticked if it is earned
 * @property {string} waste
 *
 * @typedef {object} ColumnShape
 * @property {number} index into the layout's columns
 * @property {number} x of its middle
 * @property {number} y of its floor
 * @property {number} width of its items
 * @property {number} top of its stack
 * @property {Block[]} blocks
 * @property {BinShape} [bin]
 * @property {string[]} caption the lines under a column of the tray
 */

const THINNEST = 5;
const SHORTEST_LABELLED = 10;

/**
 * @param {Layout} layout
 * @param {number} index
 * @returns {ColumnShape}
 */
export function shapeOf(layout, index) {
  const { summary, slot, plot, perRow, tallest } = layout;
  const column = layout.columns[index];
  const demand = column.bin === undefined ? 0n : summary.bins[column.bin].demand;
  const squeezed = demand > tallest;
  const scale = squeezed ? (0.88 * plot) / Number(demand) : plot / (tallest * HEADROOM);
  const width = Math.min(72, Math.round(slot * 0.68 - 2));
  const blocks = stack(layout, column.items, scale, width);
  const times = column.copies > 1 ? `×${formatNumber(column.copies)}` : "";

  /** @type {ColumnShape} */
  const shape = {
    index,
    x: layout.left + ((index % perRow) + 0.5) * slot,
    y: Math.floor(index / perRow) * layout.rowHeight + ABOVE + plot,
    width,
    top: Math.min(plot, Number(column.load) * scale),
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
  const [load, waste] = [
    format.size(column.load),
    column.load > demand ? format.size(column.load - demand) : "",
  ];
  const name = fitted(
    binName(summary, column.bin),
    TYPE.name,
    slot - 4 - widthOf(times && ` ${times}`, TYPE.name),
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
    squeezed,
    name: `${name} ${times}`.trim(),
    fill: firstThatFits(room, ...fills),
    pay: column.covered ? tick + revenue : revenue,
    waste: waste && firstThatFits(room, `${waste} wasted`, `+${waste}`),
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
    const [run, height] = [runs.at(-1), Number(size) * scale];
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
    const text = size === undefined ? "" : formatUnits(size, summary.sizeScale);
    const name = summary.items[items[0]].name;
    const labels =
      items.length === 1
        ? [name ? `${text} ${name}` : text, text]
        : [text ? `${text}×${count}` : `${count} items`];
    const label =
      labels.find((label) => widthOf(label, TYPE.small) <= width - 4) ??
      fitted(labels[labels.length - 1], TYPE.small, width + 4);
    const drawn = Math.max(2, Math.min(height, plot - bottom));
    return {
      items,
      bottom,
      height: drawn,
      colour: size === undefined ? MIXED_COLOUR : colourOf(size, summary.sizeScale),
      label: drawn < SHORTEST_LABELLED ? "" : label,
      cut: bottom + height > plot + 0.5,
    };
  });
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
