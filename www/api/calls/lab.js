// The calls behind predictions, counterexamples, experiments and scores. A plain figure has none of them.

import { experiment, runSeries } from "./experiment.js";
import { fromJson, serialize } from "./serialize.js";

/** @import { ExperimentOptions, Instance, SolveOptions } from "../index.js" */
/** @import { Counterexample, Guess, Score } from "../internal.js" */
/** @import { Series } from "./experiment.js" */

/** @param {import("../workers/handover.js").Handover} solver */
export const labCalls = (solver) => ({
  /**
   * @param {Instance} instance
   * @param {SolveOptions} options
   * @param {Guess} guess
   */
  judge: async (instance, options, guess) =>
    fromJson(await solver.lab.call("judge", [serialize(instance), options, guess])),

  /**
   * @param {SolveOptions} options the algorithm and its settings
   * @param {string} rival
   * @param {number} seed
   * @param {number} tries
   * @param {object} [listeners]
   * @param {AbortSignal} [listeners.signal]
   * @param {(worst: Counterexample | null, tried: number) => void} [listeners.onProgress]
   */
  hunt: async (options, rival, seed, tries, { signal, onProgress } = {}) =>
    fromJson(
      await solver.poolFor(options).call("hunt", [options, rival, seed, tries], {
        signal,
        onProgress: onProgress && ((worst, tried) => onProgress(fromJson(worst), tried)),
      }),
    ),

  /** @param {ExperimentOptions} [options] */
  experiment: (options) => experiment(solver.poolFor(options ?? {}), options),

  /** @type {(series: Series[], listeners: Parameters<typeof runSeries>[2]) => Promise<void>} */
  runSeries: (series, listeners) => runSeries(solver.lab, series, listeners),

  /** @type {(code: string, seed: number, signal?: AbortSignal) => Promise<Score>} */
  score: (code, seed, signal) => solver.sandbox.call("score", [code, seed], { signal, long: true }),
});
