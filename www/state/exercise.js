// An exercise in predicting a greedy algorithm: an instance, and the steps to be asked about.

import { itemCount } from "../render/totals.js";

/** @import { GenerateOptions } from "../api/index.js" */

/** @type {GenerateOptions} Students hand in their seeds, so these ranges must never change. */
const RANGES = { bins: 5, items: 8, demand: [4, 14], revenue: [10, 60], size: [2, 9] };
const MAX_ROWS = 24;

/**
 * @param {import("../api/client.js").Client} client
 * @param {import("./board.js").Board} board
 * @param {import("../api/internal.js").Algorithm} algorithm
 * @param {number} [seed] draws an instance. Without one, that of the board is used.
 * @returns {Promise<import("../render/teach/record.js").Exercise>}
 */
export async function prepareExercise(client, { instance: given, settings }, algorithm, seed) {
  const instance = seed === undefined ? given : await client.generate({ ...RANGES, seed });
  const summary = await client.describe(instance);
  if (summary.bins.length > MAX_ROWS || itemCount(summary) > MAX_ROWS)
    throw new Error(
      `An exercise takes up to ${MAX_ROWS} bins and ${MAX_ROWS} items. Choose a smaller instance, or enter a seed.`,
    );
  const { steps } = await client.trace(instance, { ...settings, algorithm: algorithm.id });
  const questions = [...steps.keys()].filter((index) => steps[index].decides);
  if (questions.length === 0)
    throw new Error("There are no bins to predict. Add some, or enter a seed.");
  return { algorithm, settings, seed, instance, summary, steps, questions };
}
