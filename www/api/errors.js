/** @import { BincoverError } from "./index.js" */
/** @import { Failure } from "./internal.js" */

/**
 * @param {Failure} failure
 * @param {unknown} [cause]
 * @returns {BincoverError}
 */
export function toError({ code, message, problems = [], preview }, cause) {
  const error = new Error(message, cause === undefined ? undefined : { cause });
  if (code === "aborted") error.name = "AbortError";
  return Object.assign(error, { code, problems }, preview && { preview });
}

/**
 * The message of whatever was thrown.
 * @param {unknown} thrown
 */
export function messageOf(thrown) {
  return thrown instanceof Error ? thrown.message : String(thrown);
}
