// The API's calls, on either platform.

import { checked, GENERATE_RULES, SOLVE_RULES } from "./options.js";
import { Pool } from "./pool.js";
import { serialize } from "./serialize.js";

/** @import { GeneratedInstance, GenerateOptions, Instance, Solution, SolveOptions } from "./index.js" */
/** @import { Algorithm, Platform, Summary } from "./internal.js" */

export const DEFAULT_ALGORITHM = "branch-and-bound";
export const DEFAULT_TIME_LIMIT_MS = 10_000;

/** @typedef {ReturnType<typeof createClient>} Client */

/**
 * Nothing is loaded or started until the first call.
 * @param {Platform} platform
 */
export function createClient(platform) {
  const pool = new Pool(platform);
  return {
    /**
     * @param {Instance} instance
     * @param {SolveOptions} [options]
     * @returns {Promise<Solution>}
     */
    async solve(instance, options) {
      const { signal, onProgress, ...settings } = checked(options, SOLVE_RULES);
      const request = {
        algorithm: DEFAULT_ALGORITHM,
        timeLimitMs: DEFAULT_TIME_LIMIT_MS,
        ...settings,
      };
      /** @type {import("./pool.js").Listeners["onProgress"]} */
      const onReport =
        onProgress && ((json, elapsedMs) => onProgress({ ...JSON.parse(json), elapsedMs }));
      return JSON.parse(
        await pool.call("solve", [serialize(instance), request], { signal, onProgress: onReport }),
      );
    },

    /**
     * @param {GenerateOptions} [options]
     * @returns {Promise<GeneratedInstance>}
     */
    async generate(options) {
      const { seed, ...ranges } = checked(options, GENERATE_RULES);
      const pairs = Object.entries(ranges).map(([key, range]) => [
        key,
        typeof range === "number" ? [range, range] : [...range],
      ]);
      return pool.call("generate", [{ seed, ...Object.fromEntries(pairs) }]);
    },

    /**
     * @param {Instance} instance
     * @returns {Promise<Summary>}
     */
    describe: async (instance) => pool.call("describe", [serialize(instance)]),

    /** @returns {Promise<Algorithm[]>} */
    algorithms: () => pool.call("algorithms", []),
  };
}
