/** @import { Summary } from "../../api/internal.js" */
import { formatNumber, formatsOf } from "./numbers.js";

/**
 * A, B, … Z, AA, AB, …, like a spreadsheet's columns, and like `src/model/letters.rs`.
 * @param {number} index
 * @returns {string}
 */
export function letters(index) {
  const last = String.fromCharCode(65 + (index % 26));
  return index < 26 ? last : letters(Math.floor(index / 26) - 1) + last;
}

/**
 * @param {Summary} summary
 * @param {number} bin
 */
export function binName(summary, bin) {
  return summary.bins[bin].name ?? letters(bin);
}

/**
 * "Crate", or "Crate #2" for one of its several copies.
 * @param {Summary} summary
 * @param {{ bin?: number, copy?: number }} column
 */
export function copyName(summary, { bin = 0, copy }) {
  return binName(summary, bin) + copyMark(copy);
}

/** @param {number | undefined} copy from 0 */
export const copyMark = (copy) => (copy === undefined ? "" : ` #${copy + 1}`);

/**
 * Its name, with its group and what it is kept apart by where there are rules: "Fillet, cod".
 * @type {(summary: Summary, item: number) => string}
 */
export const itemName = ({ items, rules }, item) =>
  [items[item].name, rules?.items[item].words].filter(Boolean).join(", ");

/**
 * What tells an item's group in a drawing, with a space after it.
 * @type {(summary: Summary, item: number) => string}
 */
export const markOf = ({ rules }, item) => rules?.items[item].mark ?? "";

/**
 * The sizes of some items, with runs of one item counted: ["4", "3×5 (offcut)"].
 * @param {Summary} summary
 * @param {number[]} items
 * @param {number} [most] how many terms to write before "…"
 */
export function itemTerms(summary, items, most = Infinity) {
  const terms = [];
  for (let start = 0, end = 0; start < items.length; start = end) {
    if (terms.length === most) return [...terms, "…"];
    while (items[end] === items[start]) end += 1;
    const { size, name = itemName(summary, items[start]) } = summary.items[items[start]];
    const times = end - start > 1 ? `×${formatNumber(end - start)}` : "";
    terms.push(`${formatsOf(summary).size(size)}${times}${name ? ` (${name})` : ""}`);
  }
  return terms;
}

/**
 * The words of some text, as part of a file's name.
 * @param {string} [text]
 */
export const fileStem = (text = "") =>
  text
    .match(/[\p{L}\p{M}\p{N}_]+/gu)
    ?.join("-")
    .slice(0, 60)
    .replace(/\p{Surrogate}/u, "");

/** @param {string[]} names of the lines of a typed list that are no items */
export function leftOutText(names) {
  if (names.length === 0) return "";
  const quoted = names.slice(0, 8).map((name) => `“${name}”`);
  return `Totals and the charges between them are not items, so this leaves out ${quoted.join(", ")}.`;
}

/**
 * Programs look a CSV's or a JSON's figures up by their labels, so those keep the paper's name for the
 * algorithm `revenue`.
 * @param {string} label
 */
export const forPrograms = (label) => label.replace("Revenue first", "Revenue");

/**
 * A bin's name, with the number of the copy unless it is the only one.
 * @type {(summary: Summary, place: { bin: number, copy?: number }) => string}
 */
export const placeName = (summary, { bin, copy }) =>
  copyName(summary, { bin, copy: summary.bins[bin].count > 1 || copy ? copy : undefined });

/**
 * The offer to read a table without its faulty rows.
 * @param {{ label: string }[]} rows
 */
export const leaveOutText = (rows) =>
  rows.length === 1 ? `Leave out row ${rows[0].label}` : `Leave out the ${rows.length} faulty rows`;

/** @type {Record<string, string>} */
const RULE_NAMES = {
  maxItems: "number of items",
  maxLoad: "upper limit",
  jointLoss: "loss at a joint",
};

/**
 * The cause of a problem for the page, where a rule is not known by its key.
 * @param {string} cause
 */
export const inPlainWords = (cause) =>
  cause.replace(/^The (\w+) /, (_, key) => `The ${RULE_NAMES[key] ?? key} `);
