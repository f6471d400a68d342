// An exercise in predicting a greedy algorithm: an instance, and the steps to be asked about.

import { itemCount } from "../render/totals.js";

/** @import { Client } from "../api/client.js" */
/** @import { GenerateOptions, Instance } from "../api/index.js" */
/** @import { Exercise, Prediction } from "../render/teach/record.js" */

/** @type {GenerateOptions} Students hand in their seeds, so these ranges must never change. */
const RANGES = { bins: 5, items: 8, demand: [4, 14], revenue: [10, 60], size: [2, 9] };
const MAX_ROWS = 24;

/** @type {(client: Client, seed: number) => Promise<Instance>} */
export const drawExercise = (client, seed) => client.generate({ ...RANGES, seed });

/**
 * @param {Client} client
 * @param {Pick<Exercise, "instance" | "settings" | "summary">} board
 * @param {Exercise["algorithm"]} algorithm
 * @returns {Promise<Exercise>}
 */
export async function prepareExercise(client, { instance, settings, summary }, algorithm) {
  if (summary.bins.length > MAX_ROWS || itemCount(summary) > MAX_ROWS)
    throw new Error(
      `An exercise takes up to ${MAX_ROWS} bins and ${MAX_ROWS} items. Choose a smaller instance, or enter a seed.`,
    );
  const { steps } = await client.trace(instance, { ...settings, algorithm: algorithm.id });
  const questions = [...steps.keys()].filter((index) => steps[index].decides);
  if (questions.length === 0)
    throw new Error("There are no bins to predict. Add some, or enter a seed.");
  return { algorithm, settings, instance, summary, steps, questions };
}

/**
 * @param {Client} client
 * @param {Exercise} exercise
 * @param {number} question from 0
 * @param {{ bin: number, items: number[] }} guess
 * @returns {Promise<Prediction>}
 */
export async function mark(
  client,
  { instance, settings, algorithm, steps, questions },
  question,
  { bin, items },
) {
  const step = questions[question];
  const { broke, rule } = await client.judge(
    instance,
    { ...settings, algorithm: algorithm.id },
    { step, bin, items },
  );
  return { bin, items, broke, rule, text: steps[step].text };
}
