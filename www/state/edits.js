// Changes to a draft's two lists. Each gives a new draft or list, and shares the rows that it leaves alone.

import { letters } from "../render/text/names.js";
import { isFreeForm } from "./draft.js";
import { succeeding } from "./lineage.js";

/** @import { BinRow, Draft } from "./draft.js" */

/**
 * @template {"bins" | "items"} List
 * @param {Draft} draft
 * @param {List} list
 * @param {Draft[List]} rows
 * @returns {Draft}
 */
export function withRows({ stock, ...draft }, list, rows) {
  const edited = { ...draft, title: stock ? undefined : draft.title, [list]: rows };
  if (rows.length > 0) return edited;
  // Whoever clears the items starts afresh, and could not otherwise be rid of a file's unit. But a bare
  // demand would then take its unit from another demand.
  const { bins, items, sizeFormat, revenueFormat } = edited;
  const isNeeded =
    items.length > 0 || new Set(bins.map(({ demand }) => isFreeForm(demand))).size > 1;
  return {
    ...edited,
    sizeFormat: isNeeded ? sizeFormat : undefined,
    revenueFormat: bins.length > 0 ? revenueFormat : undefined,
  };
}

/** @type {(draft: Draft, list: "bins" | "items", index: number, field: string, text: string | undefined) => Draft} */
export function withField(draft, list, index, field, text) {
  const rows = draft[list].map((row, other) => (other === index ? { ...row, [field]: text } : row));
  return withRows(draft, list, /** @type {never} */ (rows));
}

/**
 * A bin without a name is called after its place. So the later ones keep their letters as names.
 * @param {BinRow[]} rows
 * @param {number} index
 */
export const withoutBin = (rows, index) =>
  rows
    .map((row, place) =>
      place > index && !row.name.trim() ? succeeding({ ...row, name: letters(place) }, row) : row,
    )
    .toSpliced(index, 1);

/**
 * A new bin starts as a copy of the last, so the instance stays valid. It gets a letter that is free.
 * @param {BinRow[]} rows
 */
export function withNewBin(rows) {
  const last = rows.at(-1) ?? { demand: "10", revenue: "10" };
  const taken = new Set(rows.map(({ name }) => name));
  let place = rows.length;
  while (taken.has(letters(place))) place += 1;
  return [...rows, { ...last, name: place > rows.length ? letters(place) : "", count: "" }];
}
