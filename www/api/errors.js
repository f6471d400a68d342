/** @import { Failure, Fault } from "./internal.js" */

/**
 * @param {Failure} failure
 * @param {unknown} [cause]
 * @returns {Fault}
 */
export function toError({ code, message, problems = [], preview, line, ...details }, cause) {
  const error = new Error(message, cause === undefined ? undefined : { cause });
  if (code === "aborted") error.name = "AbortError";
  // The details are for the page, and no part of the public error, so they are not listed.
  Object.defineProperty(error, "details", { value: details });
  return Object.assign(error, { code, problems }, preview && { preview }, line && { line });
}

/** @param {unknown} reason of the signal */
export const abortError = (reason) =>
  toError({ code: "aborted", message: "The call was aborted." }, reason);

/**
 * An option, or the field of a form with that name, has a value that makes no sense.
 * @param {string | undefined} option
 * @param {string} message
 */
export const invalidOption = (option, message) =>
  toError({ code: "invalid-option", message, option });

/**
 * Whatever was thrown, as an error with a code.
 * @param {unknown} thrown
 */
export const faultOf = (thrown) =>
  thrown instanceof Error && "details" in thrown
    ? /** @type {Fault} */ (thrown)
    : toError({ code: "internal", message: messageOf(thrown) }, thrown);

/**
 * The message of whatever was thrown.
 * @param {unknown} thrown
 */
export function messageOf(thrown) {
  return thrown instanceof Error ? thrown.message : String(thrown);
}
