// The calls behind games, predictions, explanations and counterexamples.

import { fromJson, serialize } from "./serialize.js";

/** @import { Instance, SolveOptions } from "../index.js" */
/** @import { Counterexample, Guess, Move } from "../internal.js" */

/** @param {import("../workers/handover.js").Handover} solver */
export const teachingCalls = (solver) => ({
  /**
   * @param {Instance} instance
   * @param {Move[]} moves
   */
  play: async (instance, moves) =>
    fromJson(await solver.call("play", [serialize(instance), moves])),

  /**
   * @param {Instance} instance
   * @param {Move[]} moves
   * @param {AbortSignal} [signal]
   */
  async hint(instance, moves, signal) {
    const json = serialize(instance);
    const hint = await solver.run(
      ({ pool, withoutLab }) =>
        pool.call("hint", [json, moves, withoutLab], { signal, long: true }),
      { signal },
    );
    return fromJson(hint);
  },

  /**
   * @param {Instance} instance
   * @param {SolveOptions} options
   * @param {Guess} guess
   */
  judge: async (instance, options, guess) =>
    fromJson(await solver.lab.call("judge", [serialize(instance), options, guess])),

  /**
   * @param {Instance} instance
   * @param {bigint} revenue
   */
  why: async (instance, revenue) => solver.call("why", [serialize(instance), revenue]),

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
});
