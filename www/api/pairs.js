// A file of bins and a file of items make one instance.

import { toError } from "./errors.js";

/** @import { Contents } from "./internal.js" */

/**
 * @param {Contents} one
 * @param {Contents} other
 * @returns {Contents | undefined} undefined unless they are such a pair, in either order
 * @throws if they are, but in different units
 */
export function joined(one, other) {
  if (!one.only || !other.only || one.only === other.only) return undefined;
  if (one.unit && other.unit && one.unit !== other.unit)
    throw toError({
      code: "invalid-file",
      message: `The ${one.only} are in ${one.unit}, but the ${other.only} are in ${other.unit}. Use one unit, because none is converted.`,
    });
  return {
    instance: { ...other.instance, ...one.instance, [other.only]: other.instance[other.only] },
    format: one.format,
    choices: [],
    warnings: [one, other].flatMap((half) => {
      const where = `In the file of ${half.only}: `;
      return ownWarnings(half).map(({ code, message, brief }) => ({
        code,
        message: where + message,
        brief: where + brief,
      }));
    }),
  };
}

/**
 * A file's warnings, without the one that it lacks a list.
 * @param {Contents} contents
 */
export const ownWarnings = ({ warnings, only }) =>
  warnings.filter(({ code }) => !only || code !== "missing-list");
