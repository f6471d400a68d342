// A file of bins and a file of items make one instance.

/** @import { Client } from "../client.js" */
/** @import { Quantity } from "../index.js" */
/** @import { Contents } from "../internal.js" */

/**
 * @param {Client} client
 * @param {Contents} one
 * @param {Contents} other
 * @returns {Promise<Contents | undefined>} undefined unless they are such a pair, in either order. It
 *   rejects if they are, but in units that do not convert.
 */
export async function joined(client, one, other) {
  if (!one.only || !other.only || one.only === other.only) return undefined;
  const [{ instance: ofBins, unit: from }, { instance: ofItems, unit: to }] =
    one.only === "bins" ? [one, other] : [other, one];
  const instance = { ...other.instance, ...one.instance, bins: ofBins.bins, items: ofItems.items };
  instance.version = Math.max(ofBins.version ?? 1, ofItems.version ?? 1);
  if (from && to && from !== to) {
    await checkUnits(client, from, to);
    /** @param {Quantity | undefined} length */
    const named = (length) => length && `${length} ${from}`;
    // Each demand keeps its own unit, and the solver converts it to that of the sizes.
    const bins = ofBins.bins.map((bin) => ({
      ...bin,
      demand: named(bin.demand),
      maxLoad: named(bin.maxLoad),
      jointLoss: named(bin.jointLoss),
    }));
    Object.assign(instance, { bins, sizeFormat: ofItems.sizeFormat, typed: true });
  }
  return {
    instance,
    tables: [],
    origins: [[], []],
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

/**
 * Rejects unless demands in one unit can be converted to sizes in another.
 * @type {(client: Client, demands: string, sizes: string) => Promise<unknown>}
 */
export const checkUnits = (client, demands, sizes) =>
  client.describe({ typed: true, bins: [{ demand: `1 ${demands}` }], items: [`1 ${sizes}`] });
