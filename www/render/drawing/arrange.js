// Which of a large answer's bins are drawn, and in what order.

import { binName } from "../text/names.js";

/** @import { Summary } from "../../api/internal.js" */
/** @import { Column } from "./columns.js" */

/** @typedef {{ find: string, show: keyof typeof FILTERS, sort: keyof typeof ORDERS }} Arrangement */

/** @type {Arrangement} */
export const AS_LISTED = { find: "", show: "all", sort: "listed" };

/** @type {(summary: Summary, column: Column) => bigint} */
export const wasteOf = ({ bins }, { bin = 0, load, covered }) =>
  covered ? load - bins[bin].demand : 0n;

/** @satisfies {Record<string, [label: string, keeps: (summary: Summary, column: Column) => unknown]>} */
export const FILTERS = {
  all: ["All bins", () => true],
  covered: ["Covered", (_, { covered }) => covered],
  uncovered: ["Not covered", (_, { covered }) => !covered],
  wasteful: ["With waste", wasteOf],
};

/** @satisfies {Record<string, [label: string, key: (summary: Summary, column: Column) => bigint | string]>} */
export const ORDERS = {
  listed: ["As listed", () => 0n],
  revenue: ["Most revenue", ({ bins }, { bin = 0 }) => -bins[bin].revenue],
  demand: ["Most demand", ({ bins }, { bin = 0 }) => -bins[bin].demand],
  waste: ["Most waste", (summary, column) => -wasteOf(summary, column)],
  name: ["By name", (summary, { bin = 0 }) => binName(summary, bin)],
};

const byName = new Intl.Collator("en", { numeric: true }).compare;

/** @param {string} text */
const folded = (text) => text.trim().toLowerCase().normalize("NFD").replace(/\p{M}/gu, "");

/**
 * A bin is found by its own name or by that of an item in it. One with the very name comes first.
 * @param {Summary} summary
 * @param {Column[]} columns
 * @param {Arrangement} arrangement
 * @param {number} [selected] a bin that stays, even if a question about it changes what it is
 */
export function arranged(summary, columns, { find, show, sort }, selected) {
  const wanted = folded(find);
  /** @param {Column} column */
  function distance({ bin = 0, items }) {
    const names = [
      binName(summary, bin),
      ...items.map((item) => summary.items[item].name ?? ""),
    ].map(folded);
    return names.includes(wanted) ? 0 : names.some((name) => name.includes(wanted)) ? 1 : Infinity;
  }
  return columns
    .filter((column) => column.bin === selected || FILTERS[show][1](summary, column))
    .map((column) => ({
      column,
      distance: wanted ? distance(column) : 0,
      key: ORDERS[sort][1](summary, column),
    }))
    .filter(({ distance }) => distance < Infinity)
    .sort(
      (a, b) =>
        a.distance - b.distance ||
        (typeof a.key === "string" ? byName(a.key, `${b.key}`) : Number(a.key - BigInt(b.key))),
    )
    .map(({ column }) => column);
}

/**
 * Draws the covered bins that hold the same sizes as one column, however few they are.
 * @param {Summary} summary
 * @returns {(columns: Column[]) => Column[]}
 */
export const alikeTogether = (summary) => (columns) => {
  /** @type {Map<string, Column>} */
  const kinds = new Map();
  for (const column of columns) {
    const key = `${column.bin} ${column.items.map((item) => summary.items[item].size).sort()}`;
    const twin = kinds.get(key);
    kinds.set(key, {
      ...(twin ?? column),
      copy: undefined,
      copies: column.copies + (twin?.copies ?? 0),
    });
  }
  return [...kinds.values()];
};
