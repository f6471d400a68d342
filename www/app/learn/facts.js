// The numbers that a lesson quotes. They come from the solver, so the text cannot drift from it.

import { DEFAULT_ALGORITHM, DEFAULT_RIVAL } from "../../api/algorithms.js";
import { PRACTICE_SEED, percentOf, percentText } from "../../render/teach/programs.js";
import { formatNumber, formatsOf } from "../../render/text/numbers.js";
import { packingLine } from "../../state/online/examples.js";

/** @import { Client } from "../../api/client.js" */
/** @import { Instance } from "../../api/index.js" */

/** @typedef {ReturnType<typeof factsFrom>} Facts */

/** @param {Client} client */
export function factsFrom(client) {
  /** @type {(algorithm: string, instance: Instance, settings?: import("../../api/internal.js").Settings) => Promise<number>} */
  const earns = async (algorithm, instance, settings) =>
    (await client.solve(instance, { ...settings, algorithm })).revenue;
  return {
    earns,
    packingLine: () => packingLine(client),
    /** @type {(code: string, instance: Instance) => Promise<number>} */
    codeEarns: async (code, instance) => (await client.solve(instance, { code })).revenue,
    /** @param {string} code */
    shareOf: async (code) => percentText(percentOf(await client.score(code, PRACTICE_SEED))),
    optimum: (/** @type {Instance} */ instance) => earns(DEFAULT_ALGORITHM, instance),
    /** The bound that every quick algorithm reports. */
    pouringBound: async (/** @type {Instance} */ instance) =>
      (await client.solve(instance, { algorithm: DEFAULT_RIVAL })).upperBound,
    /** @param {Instance} instance */
    async totalSize(instance) {
      const summary = await client.describe(instance);
      return formatsOf(summary).size(summary.totalSize);
    },
    partitions: async (/** @type {Instance} */ instance) =>
      formatNumber((await client.describe(instance)).partitions),
    /** @type {(algorithm: string, instance: Instance) => Promise<number>} */
    async steps(algorithm, instance) {
      const { steps, leftOut } = await client.trace(instance, { algorithm });
      return steps.length + leftOut;
    },
  };
}
