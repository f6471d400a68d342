// The numbers that a lesson quotes. They come from the solver, so the text cannot drift from it.

/** @import { Client } from "../api/client.js" */
/** @import { Instance } from "../api/index.js" */

/** @typedef {ReturnType<typeof factsFrom>} Facts */

/** @param {Client} client */
export function factsFrom(client) {
  /** @type {(algorithm: string, instance: Instance) => Promise<number>} */
  const earns = async (algorithm, instance) =>
    (await client.solve(instance, { algorithm })).revenue;
  return {
    earns,
    optimum: (/** @type {Instance} */ instance) => earns("branch-and-bound", instance),
    /** The bound that every quick algorithm reports. */
    pouringBound: async (/** @type {Instance} */ instance) =>
      (await client.solve(instance, { algorithm: "heuristic" })).upperBound,
    describe: client.describe,
    /** @type {(algorithm: string, instance: Instance) => Promise<number>} */
    async steps(algorithm, instance) {
      const { steps, leftOut } = await client.trace(instance, { algorithm });
      return steps.length + leftOut;
    },
  };
}
