// A file with only bins or only items replaces that half of the draft, and leaves the other.

import { checkUnits } from "../api/pairs.js";

/** @import { Draft } from "./draft.js" */

/** @type {(draft: Draft) => string} */
export const unitOf = ({ sizeFormat = "" }) => sizeFormat.replace(/0(\.0+)?/, "").trim();

/**
 * Whether the bare numbers of two drafts are in different units, of which one converts to the other.
 * @type {(client: import("../api/client.js").Client, one: Draft, other: Draft) => Promise<boolean>}
 */
export async function needConverting(client, one, other) {
  const [from, to] = [one, other].map(unitOf);
  if (!from || !to || from === to) return false;
  return checkUnits(client, from, to).then(
    () => true,
    () => false,
  );
}

/**
 * @param {Draft} before
 * @param {Draft} read
 * @param {{ only: "bins" | "items", adds: boolean, converts: boolean }} how With `adds`, the items go
 *   after those before. With `converts`, one half has its unit written beside its numbers.
 * @returns {Draft}
 */
export function withHalf(before, read, { only, adds, converts }) {
  /** @type {(text: string, draft: Draft) => string} */
  const marked = (text, draft) =>
    converts && /^[\d./]+$/.test(text) ? `${text} ${unitOf(draft)}` : text;
  const ofBins = only === "bins" ? read : before;
  const keepsUnit = converts && (adds || only === "bins");
  return {
    title: before.stock ? undefined : before.title,
    sizeFormat: keepsUnit ? before.sizeFormat : (read.sizeFormat ?? before.sizeFormat),
    revenueFormat: ofBins.revenueFormat,
    pins: adds ? before.pins : undefined,
    bins:
      converts && !adds
        ? ofBins.bins.map((bin) => ({ ...bin, demand: marked(bin.demand, ofBins) }))
        : ofBins.bins,
    items: adds
      ? before.items.concat(read.items.map((item) => ({ ...item, size: marked(item.size, read) })))
      : only === "items"
        ? read.items
        : before.items,
  };
}
