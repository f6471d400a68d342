// Instances and solutions cross to the wasm as JSON text. For large ones that is several times
// quicker than copying objects to a worker and then reading them field by field.

import { toError } from "../errors.js";

/** @type {WeakMap<object, string | undefined>} */
const texts = new WeakMap();

/**
 * Promises that an instance will never change, so that its text is made only once.
 * @param {object} instance
 */
export function willNotChange(instance) {
  if (!texts.has(instance)) texts.set(instance, undefined);
}

/** @param {object} instance */
export function serialize(instance) {
  const text = texts.get(instance) ?? stringify(instance);
  if (texts.has(instance)) texts.set(instance, text);
  return text;
}

/** @param {unknown} instance */
function stringify(instance) {
  try {
    const text = JSON.stringify(instance) ?? "null";
    // The slower path is needed only where JSON has hidden something, or a number is long.
    return /null|\\ud|\{"0":|[\d.]{16}|\de[+-]/.test(text)
      ? (JSON.stringify(instance, unmask) ?? "null")
      : text;
  } catch (cause) {
    const message =
      "An instance must be plain data, like JSON: no BigInt, and nothing that holds itself.";
    throw toError({ code: "invalid-instance", message }, cause);
  }
}

/**
 * JSON writes NaN and Infinity as null, which would pass for a field left out. And the wasm's JSON
 * reader is exact only up to 15 digits, so a longer number goes as text, which is read exactly.
 * @param {string} _key
 * @param {unknown} value
 */
function unmask(_key, value) {
  if (typeof value === "number" && !Number.isFinite(value))
    return value === Infinity ? "∞" : String(value);
  if (typeof value === "number" && /.{16}|e/.test(String(value))) return String(value);
  if (typeof value === "string") return value.replace(/\p{Surrogate}/gu, "\ufffd");
  return ArrayBuffer.isView(value) ? Array.from(/** @type {Float64Array} */ (value)) : value;
}

/**
 * @template T
 * @param {import("../internal.js").Json<T>} json
 * @returns {T}
 */
export const fromJson = (json) => JSON.parse(json);

/** How many numbers come before each trial's revenues. See `trials` in `src/wasm/lab/experiments.rs`. */
export const TRIAL_HEAD = 4;
