// An experiment's findings as tables, which the page draws and the command prints.

import { forPrograms } from "../text/names.js";

/** @import { Estimate } from "./statistics.js" */

/**
 * @typedef {object} Figure one number. It has no estimate until an instance has been run.
 * @property {string} group
 * @property {string} measure
 * @property {"%" | "s" | "ms" | ""} unit
 * @property {number} [size] of the instances, where time is set against that
 * @property {Estimate} [ours]
 * @property {number} [paper]
 * @property {boolean} [agrees] with the paper, within sampling error
 *
 * @typedef {object} Table
 * @property {string} id
 * @property {string} title
 * @property {string} [subject] the algorithm that all its figures are about
 * @property {string} groups what its groups are
 * @property {string} finding what the figures say, or "" while there are none
 * @property {string} note
 * @property {Figure[]} figures
 */

const significant = new Intl.NumberFormat("en", { maximumSignificantDigits: 3 });

/** @type {(value: number, unit: Figure["unit"]) => string} */
function digits(value, unit) {
  if (!Number.isFinite(value)) return "∞";
  if (unit === "%") return value.toFixed(2);
  return unit === "" ? value.toFixed(4) : significant.format(value);
}

/** @param {Figure} figure */
export function textsOf({ ours, paper, agrees, unit }) {
  const gap = ours && paper !== undefined ? ours.value - paper : 0;
  const differs = `${Math.abs(gap).toFixed(2)} ${gap > 0 ? "above" : "below"}`;
  const unjudged = ours && paper !== undefined && unit === "%" ? "too few" : "";
  return {
    ours: ours ? `${digits(ours.value, unit)} ${unit}`.trim() : "–",
    interval:
      ours && ours.high < Infinity ? `${digits(ours.low, unit)}–${digits(ours.high, unit)}` : "",
    paper: paper === undefined ? "" : `${paper.toLocaleString("en")} ${unit}`,
    verdict: agrees === undefined ? unjudged : agrees ? "in line" : differs,
  };
}

/**
 * The figures by group, in their order.
 * @param {Table} table
 */
export function groupsOf({ figures }) {
  return [...new Set(figures.map(({ group }) => group))].map((group) => ({
    group,
    figures: figures.filter((figure) => figure.group === group),
  }));
}

/**
 * A header, and then a row for each figure of each table.
 * @param {Table[]} tables
 */
export function figureRows(tables) {
  const records = tables.flatMap((table) =>
    recordsOf(table).map((record) => ({ table: table.id, ...record })),
  );
  return [Object.keys(records[0]), ...records.map(Object.values)];
}

/**
 * Every figure as one flat record, for CSV and JSON.
 * @param {Table} table
 */
export function recordsOf({ figures }) {
  return figures.map(({ group, measure, unit, ours, paper, agrees }) => ({
    group,
    measure: forPrograms(measure),
    unit,
    value: ours?.value,
    low: ours?.low,
    high: ours?.high,
    instances: ours?.sample ?? 0,
    paper,
    agrees,
  }));
}

/**
 * Whether it is plotted as a line for each measure, and not as bars.
 * @param {Table} table
 */
export const isOfLines = ({ id }) => id === "time" || id === "open-bins";
