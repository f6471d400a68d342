// The units of a draft's demands and sizes. A number that names none is *bare*. It is in the unit of the
// draft's format, or else in the first unit that another number names.

import { checkUnits } from "../api/calls/pairs.js";
import { isFreeForm } from "./draft.js";
import { succeeding } from "./lineage.js";

/** @import { Client } from "../api/client.js" */
/** @import { Draft } from "./draft.js" */

/** @typedef {"demand" | "size" | "maxLoad" | "jointLoss"} Amount */
/** @typedef {{ bare: string, isBare: (text: string) => boolean }} Units `bare` is "" if there is none. */

/** @param {Draft} draft */
export const amountsIn = ({ bins, items }) =>
  bins
    .map(({ demand }) => demand)
    .concat(items.map(({ size }) => size))
    .concat(bins.flatMap(({ maxLoad, jointLoss }) => [maxLoad || [], jointLoss || []].flat()));

/** @type {(draft: Draft) => string} for a label */
export const formatUnit = ({ sizeFormat = "" }) => sizeFormat.replace(/0(\.0+)?/, "").trim();

/** @type {(client: Client, draft: Draft) => Promise<Units>} */
export async function unitsIn(client, draft) {
  const texts = [...new Set([draft.sizeFormat ?? "", ...amountsIn(draft)].filter(isFreeForm))];
  const units = texts.length > 0 ? await client.unitsOf(texts) : [];
  const named = new Set(texts.filter((_, index) => units[index]));
  return {
    bare: units.find(Boolean) ?? "",
    isBare: (text) => text.trim() !== "" && !named.has(text),
  };
}

/**
 * Whether these are two units, of which one converts to the other.
 * @type {(client: Client, one: string, other: string) => Promise<boolean>}
 */
export async function needConverting(client, one, other) {
  if (!one || !other || one === other) return false;
  return checkUnits(client, one, other).then(
    () => true,
    (error) => (error.code === "invalid-instance" ? false : Promise.reject(error)),
  );
}

/**
 * The draft with its unit beside each bare number, so that those keep their meaning among others.
 * @param {Draft} draft
 * @param {Units} units
 * @param {(row: object, field: Amount) => boolean} [isMeant] if only some numbers are
 * @returns {Draft}
 */
export function withUnitsNamed(draft, { bare, isBare }, isMeant = () => true) {
  /**
   * @type {<Field extends Amount, Row extends Partial<Record<Field, string>>>(rows: Row[], field:
   *   Field) => Row[]}
   */
  const named = (rows, field) =>
    rows.map((row) =>
      isBare(row[field] ?? "") && isMeant(row, field)
        ? succeeding({ ...row, [field]: `${row[field]} ${bare}` }, row)
        : row,
    );
  const bins = named(named(named(draft.bins, "demand"), "maxLoad"), "jointLoss");
  return { ...draft, bins, items: named(draft.items, "size") };
}
