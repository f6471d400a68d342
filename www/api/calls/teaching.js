// The calls behind games and explanations.

import { fromJson, serialize } from "./serialize.js";

/** @import { Instance } from "../index.js" */
/** @import { Move } from "../internal.js" */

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
   * @param {bigint} revenue
   */
  why: async (instance, revenue) => solver.call("why", [serialize(instance), revenue]),
});
