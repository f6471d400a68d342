// The calls behind predictions, counterexamples, experiments, scores and the online games. A plain figure
// has none of them.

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

  /**
   * The conveyor after a person's moves, and what they have covered.
   * @param {Instance} instance
   * @param {number | undefined} openBins
   * @param {number[]} lanes one for each item so far, or -1 where it was thrown away
   */
  async playOnline(instance, openBins, lanes) {
    const json = await solver.lab.call("playOnline", [serialize(instance), { openBins }, lanes]);
    const { steps, solution } = fromJson(json);
    return { step: steps[0], solution };
  },

  /** @param {number} depth */
  adversary: (depth) => solver.lab.call("adversary", [depth]),

  /** @type {(depth: number, loads: number[]) => Promise<import("../internal.js").Trap>} */
  trap: (depth, loads) => solver.lab.call("trap", [depth, loads]),

  /**
   * One of a numbered series of streams.
   * @param {{ mean: number, deviation: number } | { low: number, high: number }} shape
   * @param {{ count: number, seed: number, index?: number }} which
   */
  async drawSizes(shape, { count, seed, index = 0 }) {
    const isBell = "mean" in shape;
    const [one, other] = isBell ? [shape.mean, shape.deviation] : [shape.low, shape.high];
    return [...(await solver.lab.call("drawSizes", [isBell, one, other, count, seed, index]))];
  },

  /** @param {ExperimentOptions} [options] */
  experiment: (options) => experiment(solver.poolFor(options ?? {}), options),

  /** @type {(series: Series[], listeners: Parameters<typeof runSeries>[2]) => Promise<void>} */
  runSeries: (series, listeners) => runSeries(solver.lab, series, listeners),

  /** @type {(code: string, seed: number, signal?: AbortSignal) => Promise<Score>} */
  score: (code, seed, signal) => solver.sandbox.call("score", [code, seed], { signal, long: true }),
});
