// The API's calls, on either platform.

import { toError } from "./errors.js";
import { experiment, runSeries } from "./experiment.js";
import { fileCalls } from "./files.js";
import { checked, GENERATE_RULES, SOLVE_RULES, withPairs } from "./options.js";
import { Pool } from "./pool.js";
import { serialize } from "./serialize.js";

/** @import { BincoverError, ExperimentOptions, GeneratedInstance, GenerateOptions, Instance, Picture, Solution, SolveOptions, Trace } from "./index.js" */
/** @import { Algorithm, Call, Contender, Counterexample, Failure, Guess, Hint, Move, Platform, Summary } from "./internal.js" */
/** @import { Series } from "./experiment.js" */
/** @import { Listeners } from "./pool.js" */

export const DEFAULT_ALGORITHM = "branch-and-bound";
export const DEFAULT_TIME_LIMIT_MS = 10_000;

/** @typedef {ReturnType<typeof createClient>} Client */

/**
 * Nothing is loaded or started until the first call.
 * @param {Platform} platform
 */
export function createClient(platform) {
  const [pool, files] = [new Pool(platform, "solver"), fileCalls(platform)];

  /** @type {(name: Call["name"], instance: Instance, ...rest: unknown[]) => Promise<any>} */
  const ask = async (name, instance, ...rest) =>
    JSON.parse(await pool.call(name, [serialize(instance), ...rest]));

  /** @type {(name: "solve" | "trace", instance: Instance, options?: SolveOptions) => Promise<any>} */
  async function run(name, instance, options) {
    const { signal, onProgress, ...settings } = checked(options, SOLVE_RULES);
    const request = {
      algorithm: DEFAULT_ALGORITHM,
      timeLimitMs: DEFAULT_TIME_LIMIT_MS,
      ...settings,
    };
    /** @type {Listeners["onProgress"]} */
    const onReport =
      onProgress && ((json, elapsedMs) => onProgress({ ...JSON.parse(json), elapsedMs }));
    return JSON.parse(
      await pool.call(name, [serialize(instance), request], { signal, onProgress: onReport }),
    );
  }

  return {
    ...files,

    /** @returns {Promise<string>} the script of an offline page */
    offlineScript: () => platform.readBundle("offline.js"),

    /** Lets the idle workers go. */
    rest() {
      pool.rest();
      files.rest();
    },

    /** @type {(instance: Instance, options?: SolveOptions) => Promise<Solution>} */
    solve: (instance, options) => run("solve", instance, options),

    /**
     * Runs several quick algorithms in one trip to a worker.
     * @param {Instance} instance
     * @param {SolveOptions[]} requests
     * @returns {Promise<{ solution?: Solution, error?: BincoverError }[]>}
     */
    async solveEach(instance, requests) {
      /** @type {(string | Failure)[]} */
      const answers = await pool.call("solveEach", [serialize(instance), requests]);
      return answers.map((answer) =>
        typeof answer === "string" ? { solution: JSON.parse(answer) } : { error: toError(answer) },
      );
    },

    /** @type {(instance: Instance, options?: SolveOptions) => Promise<Trace>} */
    trace: (instance, options) => run("trace", instance, options),

    /**
     * @param {GenerateOptions} [options]
     * @returns {Promise<GeneratedInstance>}
     */
    generate: async (options) =>
      pool.call("generate", [withPairs(checked(options, GENERATE_RULES))]),

    /** @param {ExperimentOptions} [options] */
    experiment: (options) => experiment(pool, options),

    /** @type {(series: Series[], listeners: Parameters<typeof runSeries>[2]) => Promise<void>} */
    runSeries: (series, listeners) => runSeries(pool, series, listeners),

    /** @returns {Promise<Contender[]>} */
    contenders: () => pool.call("contenders", []),

    /**
     * @param {Instance} instance
     * @returns {Promise<Summary>}
     */
    describe: async (instance) => pool.call("describe", [serialize(instance)]),

    /** @returns {Promise<Algorithm[]>} */
    algorithms: () => pool.call("algorithms", []),

    /** @type {(instance: Instance, moves: Move[]) => Promise<Picture>} */
    play: (instance, moves) => ask("play", instance, moves),

    /** @type {(instance: Instance, moves: Move[]) => Promise<Hint>} */
    hint: (instance, moves) => ask("hint", instance, moves),

    /** @type {(instance: Instance, options: SolveOptions, guess: Guess) => Promise<{ broke?: string }>} */
    judge: (instance, options, guess) => ask("judge", instance, options, guess),

    /** @type {(instance: Instance, revenue: number) => Promise<string | undefined>} */
    why: async (instance, revenue) => pool.call("why", [serialize(instance), revenue]),

    /**
     * @param {SolveOptions} options the algorithm and its settings
     * @param {string} rival
     * @param {number} seed
     * @param {number} tries
     * @param {{ signal?: AbortSignal, onProgress?: (worst: Counterexample | null, tried: number) => void }} [listeners]
     * @returns {Promise<Counterexample | null>}
     */
    async hunt(options, rival, seed, tries, { signal, onProgress } = {}) {
      /** @type {Listeners["onProgress"]} */
      const onReport = onProgress && ((json, tried) => onProgress(JSON.parse(json), tried));
      return JSON.parse(
        await pool.call("hunt", [options, rival, seed, tries], { signal, onProgress: onReport }),
      );
    },
  };
}
