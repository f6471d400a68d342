export const SEED_FAULT = "The seed must be a whole number of up to 15 digits.";

/**
 * The number in a seed field. An empty field is 0, and anything else gives undefined.
 * @param {unknown} text
 */
export function readSeed(text) {
  return /^\s*\d{0,15}\s*$/.test(String(text)) ? Number(text) : undefined;
}
