// An instance as it is being typed. Every field is the user's text, untouched. The solver reads
// text as well as numbers and takes an empty field as left out, so it can judge any draft.

/** @import { Instance } from "../api/index.js" */

/**
 * @typedef {Partial<Record<(typeof RULE_FIELDS.bins)[number], string>>} BinRules `accepts` is a list
 *   in JSON, and `sameGroup` is "yes".
 * @typedef {Partial<Record<(typeof RULE_FIELDS.items)[number], string>>} Labels
 * @typedef {{ name: string, demand: string, revenue: string, count: string } & BinRules} BinRow
 * @typedef {{ name: string, size: string, count: string } & Labels} ItemRow
 *
 * @typedef {object} Draft
 * @property {string} [title]
 * @property {true} [stock] if the title is ours. It describes these very numbers, so an edit drops it.
 * @property {string} [sizeFormat] from a file, whose numbers come without their unit
 * @property {string} [revenueFormat]
 * @property {import("../api/internal.js").Pins} [pins] They are no part of the instance.
 * @property {string} [code] the user's own algorithm. That is no part of it either.
 * @property {BinRow[]} bins
 * @property {ItemRow[]} items
 */

/** A row has these only where they are used. */
export const RULE_FIELDS = /** @type {const} */ ({
  bins: ["maxItems", "maxLoad", "jointLoss", "accepts", "sameGroup"],
  items: ["group", "apart"],
});

/** @param {unknown} value */
const text = (value) => String(value ?? "");

/**
 * Those of a row's fields that are filled, each in another form.
 * @type {(row: any, fields: readonly string[], change: (value: any, field: string) => unknown) => object}
 */
const filled = (row, fields, change) =>
  Object.fromEntries(
    fields
      .filter((field) => row[field] || row[field] === 0)
      .map((field) => [field, change(row[field], field)]),
  );

/** @param {Labels} item */
const hasLabels = ({ group, apart }) => text(group) + text(apart) !== "";

/** @type {(value: unknown, field: string) => string} */
const ruleAsText = (value, field) =>
  field === "sameGroup" ? "yes" : field === "accepts" ? JSON.stringify(value) : text(value);

/** @type {(value: string, field: string) => unknown} */
const ruleOfText = (value, field) =>
  field === "sameGroup" || (field === "accepts" ? JSON.parse(value) : value);

/**
 * The version of the formats that it needs. A group alone is no rule.
 * @param {Draft} draft
 */
export const versionOf = ({ bins, items }) =>
  bins.some((bin) => RULE_FIELDS.bins.some((rule) => bin[rule])) || items.some(({ apart }) => apart)
    ? 2
    : 1;

/**
 * @param {Instance} instance
 * @param {true} [stock]
 * @returns {Draft}
 */
export function draftOf({ version, title, sizeFormat, revenueFormat, bins, items }, stock) {
  const fields = Number(version) === 1 ? { bins: [], items: ["group"] } : RULE_FIELDS;
  return {
    title: title == null ? undefined : text(title),
    stock,
    sizeFormat: text(sizeFormat) || undefined,
    revenueFormat: text(revenueFormat) || undefined,
    bins: bins.map(({ name, demand, revenue, count, ...rules }) => ({
      name: text(name),
      demand: text(demand),
      revenue: text(revenue),
      count: count === "unlimited" ? "∞" : text(count),
      ...filled(rules, fields.bins, ruleAsText),
    })),
    items: items.map((item) => {
      if (typeof item !== "object") return { name: "", size: text(item), count: "" };
      const row = { name: text(item.name), size: text(item.size), count: text(item.count) };
      return hasLabels(item) ? { ...row, ...filled(item, fields.items, text) } : row;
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
  bins.some(({ demand, revenue, maxLoad = "", jointLoss = "" }) =>
    isFreeForm(demand + revenue + maxLoad + jointLoss),
  ) || items.some(({ size }) => isFreeForm(size));

/** @type {WeakMap<Draft, Instance>} */
const instances = new WeakMap();

/**
 * The draft without its empty fields. The same draft gives the same object.
 * @param {Draft} draft
 * @returns {Instance}
 */
export function instanceFrom(draft) {
  const instance = instances.get(draft) ?? {
    ...(versionOf(draft) > 1 && { version: 2 }),
    title: draft.title,
    ...(isTyped(draft) && { typed: true }),
    ...(draft.sizeFormat && { sizeFormat: draft.sizeFormat }),
    ...(draft.revenueFormat && { revenueFormat: draft.revenueFormat }),
    bins: draft.bins.map(({ name, demand, revenue, count, ...rules }) => ({
      name: name || undefined,
      demand,
      revenue: revenue || undefined,
      count: count || undefined,
      ...filled(rules, RULE_FIELDS.bins, ruleOfText),
    })),
    items: draft.items.map((row) => {
      const { name, size, count } = row;
      const item = { name: name || undefined, size, count: count || undefined };
      if (hasLabels(row)) return { ...item, ...filled(row, RULE_FIELDS.items, text) };
      return size && !count && !name ? size : item;
    }),
  };
  instances.set(draft, instance);
  return instance;
}
