// The items that are typed on one line, with their labels: `4, 6×3, Milk 3.49 [groceries]`.

import { labelsIn } from "./labelled-lines.js";

/** @import { Client } from "../api/client.js" */
/** @import { ItemRow } from "./draft.js" */

/** A comma or a semicolon after a bracket that is not escaped. */
const AFTER_LABEL = /(?<=[^\\]\])\s*[,;]/;

/** @type {(entry: string[]) => ItemRow} */
const rowOf = ([size, count, name]) => ({ size, count, name });

/**
 * A label goes to the one item that it follows.
 * @param {Client} client
 * @param {string} typed
 * @returns {Promise<{ items: ItemRow[], leftOut: string[] }>} with the names of the entries that are totals
 */
export async function typedItems(client, typed) {
  const parts = typed.split(AFTER_LABEL).map(labelsIn);
  if (!parts.some(({ group, apart }) => group || apart)) {
    const { entries, leftOut } = await client.splitSizes(typed);
    return { items: entries.map(rowOf), leftOut };
  }

  const lines = await client.splitLines(parts.map(({ text }) => text).join("\n"));
  const items = lines.flatMap(({ entries, fault }, index) => {
    if (fault) throw new Error(fault);
    const { text: _, ...labels } = parts[index];
    const last = entries.length - 1;
    return entries.map((entry, at) => ({ ...rowOf(entry), ...(at === last && labels) }));
  });
  return { items, leftOut: lines.flatMap(({ leftOut }) => leftOut) };
}
