// Tells a solution from the files that hold instances.

import { decoded } from "../classroom/record.js";

/** @import { View } from "./packing.js" */
/** @import { Source } from "./source.js" */

const MAX_BYTES = 50_000_000;

/**
 * Its entries, with only the keys that are checked.
 * @param {Source} source
 * @returns {Promise<View["solution"]>} undefined if it is no solution
 */
export async function solutionIn({ name, content }) {
  const { bins, items, unusedItems } = (await jsonIn(content).catch(() => undefined)) ?? {};
  if (!Array.isArray(bins) || items !== undefined) return undefined;
  const isSolution =
    bins.length > 0
      ? bins.some((entry) => entry?.bin !== undefined && entry.items !== undefined)
      : unusedItems !== undefined;
  if (!isSolution) return undefined;
  return { name, bins: bins.map((entry) => ({ bin: entry?.bin, items: entry?.items })) };
}

/** @param {Source["content"]} content */
async function jsonIn(content) {
  if (typeof content === "string") return JSON.parse(content);
  /** @param {Blob} blob */
  const textOf = async (blob) => decoded(new Uint8Array(await blob.arrayBuffer()));
  const isObject = /^\s*\{/.test(await textOf(content.slice(0, 200)));
  return isObject && content.size <= MAX_BYTES ? JSON.parse(await textOf(content)) : undefined;
}
