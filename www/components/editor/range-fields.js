// The fields for the ranges of a random instance, and how they are read.

import { html } from "lit";
import { invalidOption } from "../../api/errors.js";
import { formatNumber } from "../../render/text/numbers.js";
import { readWhole } from "../../render/text/whole.js";

/** @typedef {Record<"bins" | "items" | "demand" | "revenue" | "size", [number, number]>} Ranges */

/** The API takes more, but the page would crawl. */
const MAX_ROWS = 100_000;

/**
 * Four cells of a grid for each range.
 * @param {Ranges} ranges what the fields start with
 * @param {string | undefined} faulty the range to mark
 * @param {string} [idle] a range that plays no part
 */
export function rangeFields(ranges, faulty, idle) {
  return Object.entries(ranges).map(([key, [low, high]]) => {
    const label = key[0].toUpperCase() + key.slice(1);
    /** @type {(end: string, value: number) => unknown} */
    const field = (end, value) =>
      html`<input
        name=${key}
        aria-label="${label} ${end}"
        value=${value}
        inputmode="numeric"
        autocomplete="off"
        ?disabled=${key === idle}
        aria-invalid=${key === faulty}
      />`;
    return html`<span>${label}</span>${field("from", low)}<span class="muted">to</span
      >${field("to", high)}`;
  });
}

/**
 * Throws if a field holds no whole number. The solver judges the rest.
 * @param {FormData} form
 * @returns {Partial<Ranges>}
 */
export function readRanges(form) {
  const keys = ["bins", "items", "demand", "revenue", "size"].filter((key) => form.has(key));
  return Object.fromEntries(
    keys.map((key) => {
      const ends = form.getAll(key).map((text) => readWholeField(key, text));
      if ((key === "bins" || key === "items") && Math.max(...ends) > MAX_ROWS)
        throw invalidOption(key, `On the page, "${key}" may be at most ${formatNumber(MAX_ROWS)}.`);
      return [key, ends];
    }),
  );
}

/**
 * @param {string} key
 * @param {unknown} entry
 */
function readWholeField(key, entry) {
  const whole = readWhole(entry);
  const text = String(entry).trim();
  if (whole !== undefined) return whole;
  throw invalidOption(
    key,
    text ? `In "${key}", “${text.slice(0, 40)}” is not a whole number.` : `Fill in "${key}".`,
  );
}
