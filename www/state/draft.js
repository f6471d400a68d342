// An instance as it is being typed. Every field is the user's text, untouched. The solver reads
// text as well as numbers and takes an empty field as left out, so it can judge any draft.

/** @import { Instance } from "../api/index.js" */

/**
 * @typedef {{ name: string, demand: string, revenue: string, count: string }} BinRow
 * @typedef {{ name: string, size: string, count: string }} ItemRow
 *
 * @typedef {object} Draft
 * @property {string} [title]
 * @property {true} [stock] if the title is ours. It describes these very numbers, so an edit drops it.
 * @property {string} [sizeFormat] from a file, whose numbers come without their unit
 * @property {string} [revenueFormat]
 * @property {import("../api/internal.js").Pins} [pins] They are no part of the instance.
 * @property {BinRow[]} bins
 * @property {ItemRow[]} items
 */

/** @param {unknown} value */
const text = (value) => String(value ?? "");

/**
 * @param {Instance} instance
 * @param {true} [stock]
 * @returns {Draft}
 */
export function draftOf({ title, sizeFormat, revenueFormat, bins, items }, stock) {
  return {
    title: title == null ? undefined : text(title),
    stock,
    sizeFormat: text(sizeFormat) || undefined,
    revenueFormat: text(revenueFormat) || undefined,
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

/**
 * Whether a number has more than digits, a point or a slash. It is then read as a table's would be.
 * @param {string} text
 */
export const isFreeForm = (text) => /[^\d./]/.test(text);

/** @param {Draft} draft */
const isTyped = ({ bins, items }) =>
  bins.some(({ demand, revenue }) => isFreeForm(demand) || isFreeForm(revenue)) ||
  items.some(({ size }) => isFreeForm(size));

/** @type {WeakMap<Draft, Instance>} */
const instances = new WeakMap();

/**
 * The draft without its empty fields. The same draft gives the same object.
 * @param {Draft} draft
 * @returns {Instance}
 */
export function instanceFrom(draft) {
  const instance = instances.get(draft) ?? {
    title: draft.title,
    ...(isTyped(draft) && { typed: true }),
    ...(draft.sizeFormat && { sizeFormat: draft.sizeFormat }),
    ...(draft.revenueFormat && { revenueFormat: draft.revenueFormat }),
    bins: draft.bins.map(({ name, demand, revenue, count }) => ({
      name: name || undefined,
      demand,
      revenue: revenue || undefined,
      count: count || undefined,
    })),
    items: draft.items.map(({ name, size, count }) =>
      size && !count && !name ? size : { name: name || undefined, size, count: count || undefined },
    ),
  };
  instances.set(draft, instance);
  return instance;
}
