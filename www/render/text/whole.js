// Whole numbers as people type them into a field, an attribute or a flag.

import { invalidOption } from "../../api/errors.js";

/**
 * Reads "12000", "12,000" or "12 000". Anything else gives undefined.
 * @param {unknown} entry
 */
export function readWhole(entry) {
  const text = String(entry).trim();
  return /^(\d+|[1-9]\d{0,2}([, ]\d{3})+)$/.test(text)
    ? Number(text.replace(/\D/g, ""))
    : undefined;
}

/**
 * @param {unknown} entry
 * @returns {number | undefined} undefined if the field is empty
 * @throws if it holds no seed
 */
export function readSeed(entry) {
  const seed = readWhole(entry);
  if (String(entry).trim() && !Number.isSafeInteger(seed))
    throw invalidOption("seed", "The seed must be a whole number of up to 15 digits.");
  return seed;
}
