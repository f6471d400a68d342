// Places the bins on a grid that wraps, on one scale for every algorithm, and the tray under them.

import { formatNumber, formatsOf } from "../text/numbers.js";
import { itemCount } from "../totals.js";
import { binColumns } from "./columns.js";
import { beltChips, stationColumns, unseenText } from "./conveyor.js";
import { TYPE, widthOf } from "./label-widths.js";
import { sketchOf } from "./sketch.js";
import { everyChip, trayGrid, unplacedChips } from "./tray.js";

/** @import { Picture } from "../../api/index.js" */
/** @import { Summary } from "../../api/internal.js" */
/** @import { Column } from "./columns.js" */

/**
 * @typedef {object} Layout
 * @property {Summary} summary
 * @property {Column[]} columns the bins, and then the chips of the tray
 * @property {number} firstTray the index of the first chip
 * @property {number} perRow
 * @property {number} slot a bin's share of the width, in pixels
 * @property {number} left where the first bin's slot begins
 * @property {number} plot the pixels from a bin's floor to the ceiling
 * @property {number} below the pixels under its floor, for its captions
 * @property {number} rowHeight
 * @property {number} width
 * @property {number} height
 * @property {number} tallest the largest demand, in units
 * @property {number} headroom the ceiling, as a multiple of that. An item that passes it is cut short.
 * @property {boolean} ownScales whether the demands differ so much that each bin has its own scale
 * @property {boolean} named whether items have names
 * @property {boolean} isBrief whether a bin has only its name under it
 * @property {import("./sketch.js").Conveyor} [conveyor] if the picture is an online algorithm's step
 * @property {number} captions how many rows of them are under a bin's name
 * @property {string[]} legend what the rows of captions are called, if there is room to say
 * @property {import("./tray.js").TrayGrid & { left: number, top: number, label: string }} tray
 *
 * @typedef {object} Room
 * @property {boolean} [steady] every item keeps a place in the tray, and an unlimited supply keeps an
 *   empty bin, so that nothing else moves while the items do
 * @property {boolean} [snug] keeps no room for a tray that is empty
 * @property {boolean} [brief] leaves out the demands and the revenues, for whoever says them in words,
 *   and gives unused items that are alike one chip
 * @property {Picture} [peer] keeps room for the tray of that picture too
 * @property {boolean} [roomy] for a file, where no one can point at a bin: it takes more rows rather
 *   than squeeze a caption
 * @property {boolean} [touch] makes the chips large enough for a finger
 * @property {number} [tallestPlot]
 * @property {number} [height] the rows fill it, as far as they stay legible
 * @property {number} [fit] the rows shrink a good deal to stay within this height
 * @property {(bins: Column[]) => Column[]} [arrange] sorts the bins, or leaves some out
 * @property {number} [mostChips]
 * @property {Frame} [frame]
 *
 * @typedef {object} Frame what a page keeps free for its own controls. It is the same for a result and
 *   for its steps, so that the bins stay where they are.
 * @property {number} [below]
 * @property {number} [spare] pixels after the last bin
 * @property {number} [tail] pixels after the tray's rows
 * @property {number} [headroom]
 * @property {"every" | "unplaced" | "none"} [chips]
 * @property {string[]} [legend]
 */

export const HEADROOM = 1.25;
export const ABOVE = 20;
export const BELOW = 64;
const NAME_ALONE = 24;
export const CHARACTER_WIDTH = 6.9;
/** A drawing that is this wide names its rows of captions, in a gutter on the left. */
const GUTTER = { width: 58, from: 480 };
const NARROWEST_SLOT = 40;
const STATION_SLOT = 54;
const WIDEST_SLOT = 132;
/** Items with names get wider columns. */
const NAMED_SLOT = { least: 76, most: 170 };
/** A finger gets larger chips, and less so where there are more than a few. */
const CHIP = { usual: 28, touch: 44, crowded: 34, few: 14 };
const TRAY_GAP = 8;
export const BELT = { left: 44, height: 10 };

/**
 * @param {Summary} summary
 * @param {Picture | undefined} picture without one, every item is in the tray
 * @param {number} width
 * @param {Room} [room]
 * @returns {Layout}
 */
export function layOut(summary, picture, width, room = {}) {
  const { steady = false, roomy = false, arrange, frame = {} } = room;
  const { spare = 0, headroom = HEADROOM } = frame;
  const { largest: tallest, isSkewed: ownScales } = spreadOf(summary.bins);
  const gutter = width >= GUTTER.from ? GUTTER.width : 0;
  const named = summary.items.slice(0, 50).some(({ name }) => name);

  const { conveyor } = sketchOf(picture);
  const allBins = conveyor
    ? stationColumns(summary, conveyor)
    : binColumns(summary, picture, steady && !room.frame);
  const bins = (!conveyor && arrange?.(allBins)) || allBins;
  // A conveyor's bins come and go, and must not move the rest.
  const places = conveyor?.places ?? bins.length;
  const inner = width - gutter - (conveyor ? 0 : spare);
  const narrowest = conveyor ? STATION_SLOT : narrowestSlot(summary, allBins, roomy);
  const fitting = inner / Math.max(named ? NAMED_SLOT.least : 0, narrowest);
  // A squeeze is better than a second row, which halves the height of all.
  const fits = places <= (roomy ? fitting : inner / Math.max(NARROWEST_SLOT, 0.85 * narrowest));
  const perRow = Math.max(1, fits ? places : Math.floor(fitting));
  const widest = Math.max(named ? NAMED_SLOT.most : WIDEST_SLOT, narrowest);
  const slot = Math.min(widest, inner / perRow);
  const left = gutter + (room.frame && gutter ? 0 : (inner - slot * perRow) / 2);
  const rows = Math.max(1, Math.ceil(places / perRow));

  const { chips, kept, ...tray } = conveyor
    ? beltOf(summary, conveyor.belt, width, room.touch)
    : trayOf(summary, picture, room, { width, gutter, left });
  // A conveyor that wraps would lose its belt from view, if each row repeated the same two numbers.
  const isBrief = room.brief || (conveyor && rows > 1 && areAlike(summary.bins));
  const below = isBrief ? NAME_ALONE : (frame.below ?? BELOW);
  const fit = (conveyor && room.height) || room.fit;
  const plot = plotOf(rows, width, ABOVE + below, kept, { ...room, fit });
  const rowHeight = ABOVE + plot + below;
  const trayHeight = chips.length > 0 ? heightOf(chips.length, tray) : 0;
  return {
    summary,
    columns: bins.concat(chips),
    firstTray: bins.length,
    perRow,
    slot,
    left,
    plot,
    below,
    rowHeight,
    width,
    height: rows * rowHeight + Math.max(kept, trayHeight),
    tallest,
    headroom,
    ownScales,
    named,
    conveyor,
    isBrief: Boolean(isBrief),
    captions: frame.legend?.length ?? 2,
    legend:
      gutter > 0 && bins.length > 0 && !isBrief ? (frame.legend ?? ["demand", "revenue"]) : [],
    tray: { ...tray, top: rows * rowHeight + TRAY_GAP },
  };
}

/**
 * What is said beside a drawing, wherever that is shown.
 * @param {Layout} layout
 */
export const captionOf = ({ summary, ownScales, conveyor }) =>
  [
    summary.rules?.caption,
    ownScales && "Not to one scale: each bin has its own.",
    unseenText(conveyor),
  ]
    .filter(Boolean)
    .join(" ");

/** @param {Summary["bins"]} bins */
const areAlike = (bins) =>
  bins.every(({ demand, revenue }) => demand === bins[0].demand && revenue === bins[0].revenue);

/** @type {(summary: Summary, touch?: boolean) => number} */
function chipSize(summary, touch) {
  if (!touch) return CHIP.usual;
  return itemCount(summary) > CHIP.few ? CHIP.crowded : CHIP.touch;
}

/** @type {(chips: number, grid: import("./tray.js").TrayGrid) => number} */
const heightOf = (chips, { perRow, pitch }) => TRAY_GAP + Math.ceil(chips / perRow) * pitch;

/**
 * @param {Summary} summary
 * @param {Picture | undefined} picture
 * @param {Room} room
 * @param {{ width: number, gutter: number, left: number }} across
 * @returns the chips, their grid, and the height that is `kept` for them whatever the picture is
 */
function trayOf(summary, picture, room, { width, gutter, left }) {
  const { steady, brief, peer, touch, height, fit, frame } = room;
  const { snug, mostChips } = frame?.chips === "none" ? { snug: true, mostChips: 0 } : room;
  const showsEvery = frame?.chips ? frame.chips === "every" : steady;
  const least = chipSize(summary, touch);
  // A hand that moves items must see all the chips. Otherwise those past a few rows are scrolled to.
  const fewRows = height ? Math.max(1, Math.floor((0.2 * height) / least)) : 4;
  const across = width - (frame?.tail ?? 0);
  // Copies of an item share a chip where that spares the scrolling.
  const eachCopy = Boolean(fit) || itemCount(summary) * (least + 8) <= fewRows * (across - gutter);
  const every = (/** @type {Picture | undefined} */ one) => everyChip(summary, one, eachCopy);
  const chips = (showsEvery ? every(picture) : unplacedChips(summary, picture, brief)).slice(
    0,
    mostChips,
  );
  const others =
    steady || frame ? every(undefined) : peer ? unplacedChips(summary, peer, brief) : [];
  // Pieces of items come and go, and must not move the rest.
  const most = (steady || frame || others.length > chips.length ? others : chips).slice(
    0,
    mostChips,
  );

  const label = showsEvery || !picture ? "items" : "not used";
  const start = gutter || (label === "items" ? 0 : GUTTER.width);
  const grid = trayGrid(summary, most, { width: across - start, least, mostRows: fewRows });
  const keptChips = Math.min(most.length, fit ? Infinity : fewRows * grid.perRow);
  const keptGrid = { ...grid, perRow: frame ? Math.floor(across / grid.slot) || 1 : grid.perRow };
  const isShort = most.length * grid.slot <= across - left;
  return {
    ...grid,
    chips,
    kept:
      snug && most.length === 0 ? 0 : heightOf(Math.max(1, keptChips), gutter ? grid : keptGrid),
    left: isShort ? Math.max(start, left) : start,
    label: start > 0 ? label : "",
  };
}

/**
 * A conveyor's tray is one row of the items to come, in their order.
 * @type {(summary: Summary, belt: number[], width: number, touch?: boolean) => ReturnType<typeof trayOf>}
 */
function beltOf(summary, belt, width, touch) {
  const left = BELT.left;
  const usual = beltChips(summary, [...summary.items.slice(0, 60).keys()]);
  const least = touch ? CHIP.crowded : CHIP.usual;
  const grid = trayGrid(summary, usual, { width: width - left, least, mostRows: 0 });
  const chips = beltChips(summary, belt.slice(0, grid.perRow));
  return { ...grid, chips, kept: heightOf(1, grid) + BELT.height, left, label: "next" };
}

/**
 * @param {number} rows
 * @param {number} width
 * @param {number} margins of each row
 * @param {number} tray its height
 * @param {Room} room
 */
function plotOf(rows, width, margins, tray, { height, fit, tallestPlot = Infinity }) {
  /** @type {(total: number, count: number) => number} */
  const within = (total, count) => Math.floor((total - tray) / count) - margins;
  if (height) {
    // Rows that must be scrolled through anyway may as well be legible.
    const isWhole = within(height, rows) >= (fit ? 0 : 60);
    return Math.max(40, isWhole ? within(height, rows) : Math.min(100, within(height, 1)));
  }
  const single = Math.max(170, Math.min(380, width * 0.48, tallestPlot));
  const natural = Math.round(rows > 2 ? 136 : Math.max(120, single / rows));
  return Math.min(natural, Math.max(56, within(fit ?? Infinity, rows)));
}

/**
 * The largest demand, and whether it would flatten a quarter of the bins to a few pixels.
 * @param {Summary["bins"]} bins
 */
function spreadOf(bins) {
  const demands = bins.map(({ demand }) => Number(demand)).filter((demand) => demand > 0);
  const sorted = Float64Array.from(demands).sort();
  const largest = sorted.at(-1) ?? 1;
  return { largest, isSkewed: largest > 25 * sorted[Math.floor((sorted.length - 1) / 4)] };
}

/**
 * Wide enough for the captions of most bins: the name, the demand and the revenue.
 * @param {Summary} summary
 * @param {Column[]} columns
 * @param {boolean} roomy
 */
function narrowestSlot(summary, columns, roomy) {
  const format = formatsOf(summary);
  const lengths = columns.slice(0, 50).map(({ bin = 0, copy, copies }) => {
    const { demand, revenue, name = "" } = summary.bins[bin];
    return Math.max(
      format.size(demand).length + 3,
      format.revenue(revenue).length + 3,
      Math.min(widthOf(name, TYPE.name) / 7 + 0.4, 11) +
        (copies > 1 || copy !== undefined
          ? formatNumber(Math.max(copies, (copy ?? 0) + 1)).length + 2.5
          : 0),
    );
  });
  const usual =
    lengths.sort((a, b) => a - b)[Math.floor((roomy ? 0.999 : 0.8) * lengths.length)] ?? 0;
  return Math.min(
    roomy ? 240 : 120,
    Math.max(roomy ? 8.1 : 5.6, usual) * (CHARACTER_WIDTH + 0.6) + 2,
  );
}

/**
 * The least headroom in which no stack of a picture is cut short that the usual would show whole.
 * @param {Summary} summary
 * @param {Picture} [picture]
 */
export function headroomFor(summary, picture) {
  const { largest, isSkewed } = spreadOf(summary.bins);
  if (isSkewed || !picture) return HEADROOM;
  const loads = binColumns(summary, picture).map(
    ({ bin = 0, load }) => Number(summary.rules?.bins[bin].maxLoad ?? load) / largest,
  );
  return Math.min(
    HEADROOM,
    loads.reduce((most, load) => Math.max(most, load), 1),
  );
}

/**
 * The top and the bottom of the row that a column is in.
 * @type {(layout: Layout, index: number) => { top: number, bottom: number }}
 */
export function rowOf({ firstTray, perRow, rowHeight, tray }, index) {
  const inTray = index >= firstTray;
  const top = inTray
    ? tray.top + Math.floor((index - firstTray) / tray.perRow) * tray.pitch
    : Math.floor(index / perRow) * rowHeight;
  return { top, bottom: top + (inTray ? tray.pitch : rowHeight) };
}

/**
 * The indices of the columns whose rows lie between two heights.
 * @type {(layout: Layout, top: number, bottom: number) => number[]}
 */
export function columnsBetween({ columns, firstTray, perRow, rowHeight, tray }, top, bottom) {
  /** @type {(y: number, round: (rows: number) => number) => number} */
  const indexAt = (y, round) =>
    y <= tray.top
      ? Math.min(firstTray, round(Math.max(0, y) / rowHeight) * perRow)
      : Math.min(columns.length, firstTray + round((y - tray.top) / tray.pitch) * tray.perRow);
  const start = indexAt(top, Math.floor);
  return Array.from({ length: indexAt(bottom, Math.ceil) - start }, (_, offset) => start + offset);
}
