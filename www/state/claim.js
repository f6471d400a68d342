// Tells a solution or a certificate from the files that hold instances.

import { decoded } from "../classroom/record.js";

/** @import { View } from "./packing.js" */
/** @import { Source } from "./source.js" */
/** @typedef {{ solution?: View["solution"], certificate?: { bound: unknown } }} Claim */

const MAX_BYTES = 50_000_000;

/**
 * A solution's entries keep only the keys that are checked. It may come with its certificate, as
 * `certify` gives them.
 * @param {Source} source
 * @returns {Promise<Claim | undefined>} undefined if it holds neither
 */
export async function claimIn({ name, content }) {
  const data = (await jsonIn(content).catch(() => undefined)) ?? {};
  if (Array.isArray(data.steps) && data.bound !== undefined) return { certificate: data };
  const { bins, items, unusedItems } = data.solution ?? data;
  if (!Array.isArray(bins) || items !== undefined) return undefined;
  const isSolution =
    bins.length > 0
      ? bins.some((entry) => entry?.bin !== undefined && entry.items !== undefined)
      : unusedItems !== undefined;
  if (!isSolution) return undefined;
  const entries = bins.map((entry) => ({ bin: entry?.bin, items: entry?.items }));
  return { solution: { name, bins: entries }, certificate: data.certificate ?? undefined };
}

/** @param {Source["content"]} content */
async function jsonIn(content) {
  if (typeof content === "string") return JSON.parse(content);
  /** @param {Blob} blob */
  const textOf = async (blob) => decoded(new Uint8Array(await blob.arrayBuffer()));
  const isObject = /^\s*\{/.test(await textOf(content.slice(0, 200)));
  return isObject && content.size <= MAX_BYTES ? JSON.parse(await textOf(content)) : undefined;
}
