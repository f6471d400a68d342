// All the bins of a layout at once, as a grid of small cells.

import { wasteOf } from "./arrange.js";

/** @import { Layout } from "./layout.js" */

/** A cell is never smaller than this, so past that one cell stands for several bins. */
const NARROWEST = 3;
const WIDEST = 22;
const MOST_ROWS = 4;

/**
 * A cell is filled from below with the share of its bins that are covered. The cap on top of that is
 * their waste: at least two pixels if there is any, and half the cell if it is as much as their demand.
 * @param {Layout} layout
 */
export function overviewOf({ summary, columns, firstTray: count, width }) {
  const most = MOST_ROWS * Math.floor(width / NARROWEST);
  const perCell = Math.max(1, Math.ceil(count / most));
  const cells = Math.ceil(count / perCell);
  const rows = Math.max(1, Math.min(MOST_ROWS, Math.ceil((cells * 7) / width)));
  const perRow = Math.max(1, Math.ceil(cells / rows));
  const step = Math.min(WIDEST, width / perRow);
  const rise = rows > 2 ? 12 : 20;

  /** @type {(cell: number, from?: number, to?: number) => string} a path, with heights from its floor */
  const box = (cell, from = 0, to = rise - 2) =>
    `M${((cell % perRow) * step).toFixed(1)} ${(Math.floor(cell / perRow) + 1) * rise - 1 - from}h${(step - 1).toFixed(1)}v${from - to}h${(1 - step).toFixed(1)}z`;
  const paths = { all: "", covered: "", waste: "" };
  const totals = { covered: 0, uncovered: 0, waste: 0n };
  for (let cell = 0; cell < cells; cell += 1) {
    const group = columns.slice(cell * perCell, Math.min(count, (cell + 1) * perCell));
    let covered = 0;
    let waste = 0n;
    let demand = 0n;
    for (const column of group) {
      const copies = column.copies < Infinity ? column.copies : 1;
      totals[column.covered ? "covered" : "uncovered"] += copies;
      if (!column.covered) continue;
      totals.waste += wasteOf(summary, column) * BigInt(copies);
      covered = covered + 1;
      waste = waste + wasteOf(summary, column);
      demand = demand + summary.bins[column.bin ?? 0].demand;
    }
    const top = ((rise - 2) * covered) / group.length;
    const cap = waste > 0n ? Math.max(2, (top * Number(waste)) / Number(waste + demand)) : 0;
    paths.all += box(cell);
    if (covered > 0) paths.covered += box(cell, 0, top);
    if (cap > 0) paths.waste += box(cell, Math.max(0, top - cap), top);
  }

  return {
    paths,
    totals,
    perCell,
    height: rows * rise,
    /** @param {number} column */
    cellOf: (column) => box(Math.floor(column / perCell)),
    /** @type {(x: number, y: number) => number} */
    columnAt: (x, y) => {
      const row = Math.min(rows - 1, Math.floor(y / rise));
      const place = Math.min(perRow - 1, Math.floor(x / step));
      return Math.max(0, Math.min(count - 1, (row * perRow + place) * perCell));
    },
  };
}
