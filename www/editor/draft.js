// An instance as it is being typed. Every field is the user's text, untouched. The solver reads
// text as well as numbers and takes an empty field as left out, so a draft is itself an instance.

/** @import { Instance } from "../api/index.js" */

/**
 * @typedef {{ name: string, demand: string, revenue: string, count: string }} BinRow
 * @typedef {{ name: string, size: string, count: string }} ItemRow
 * @typedef {{ title?: string, bins: BinRow[], items: ItemRow[] }} Draft
 */

/** @param {unknown} value */
const text = (value) => String(value ?? "");

/**
 * @param {Instance} instance
 * @returns {Draft}
 */
export function draftOf({ title, bins, items }) {
  return {
    title,
    bins: bins.map(({ name, demand, revenue, count }) => ({
      name: text(name),
      demand: text(demand),
      revenue: text(revenue),
      count: count === "unlimited" ? "∞" : text(count),
    })),
    items: items.map((item) => {
      const { name, size, count } =
        typeof item === "object" ? item : { size: item, name: "", count: "" };
      return { name: text(name), size: text(size), count: text(count) };
    }),
  };
}
