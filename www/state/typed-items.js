// Reads the items that are typed, with their labels: `4, 6×3, Milk 3.49 [groceries]`.

import { labelsIn } from "./labelled-lines.js";

/** @import { Client } from "../api/client.js" */
/** @import { ItemRow } from "./draft.js" */

/** A comma or a semicolon after a bracket that is not escaped. */
const AFTER_LABEL = /(?<=[^\\]\])\s*[,;]/;

/** @type {(entry: string[]) => ItemRow} */
const rowOf = ([size, count, name]) => ({ name, size, count });

/**
 * Reads lines whose labels are taken off, and gives each line its labels back beside its rows.
 * @param {Client} client
 * @param {ReturnType<typeof labelsIn>[]} labelled
 */
export async function readLines(client, labelled) {
  const lines = await client.splitLines(labelled.map(({ text }) => text).join("\n"));
  return lines.map(({ entries, leftOut, fault }, index) => {
    const { text: _, ...labels } = labelled[index];
    return { rows: entries.map(rowOf), labels, leftOut, fault };
  });
}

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

  const lines = await readLines(client, parts);
  const items = lines.flatMap(({ rows, labels, fault }) => {
    if (fault) throw new Error(fault);
    return rows.map((row) => (row === rows.at(-1) ? { ...row, ...labels } : row));
  });
  return { items, leftOut: lines.flatMap(({ leftOut }) => leftOut) };
}
