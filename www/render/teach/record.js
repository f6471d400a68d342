// A prediction exercise as a text file, for a student to hand in.

import { binName, itemTerms } from "../text/names.js";
import { formatsOf } from "../text/numbers.js";

/** @import { Instance, Step } from "../../api/index.js" */
/** @import { Algorithm, Settings, Summary } from "../../api/internal.js" */

/**
 * @typedef {object} Exercise
 * @property {Algorithm} algorithm
 * @property {Settings} settings
 * @property {number} [seed] of the instance, if it was drawn
 * @property {Instance} instance
 * @property {Summary} summary
 * @property {Step[]} steps
 * @property {number[]} questions the steps that decide a bin
 *
 * @typedef {{ bin: number, items: number[], broke?: string, rule?: string, text: string }} Prediction
 */

/** @type {Record<string, unknown>} */
const DEFAULTS = { fill: "smallest", first: "by coin", seed: 0, minimizeLoad: "brief" };

/**
 * @param {Exercise} exercise
 * @param {Prediction[]} answers
 */
export function recordOf({ algorithm, settings, seed, summary }, answers) {
  const { size, revenue } = formatsOf(summary);
  const options = algorithm.options.map(
    (option) => `${option} ${settings[option] ?? DEFAULTS[option]}`,
  );
  const bins = summary.bins.map(
    (bin, index) =>
      `${binName(summary, index)} ${size(bin.demand)}:${revenue(bin.revenue)}${bin.count === 1 ? "" : ` ×${bin.count}`}`,
  );
  const items = summary.items.flatMap(({ count }, item) => Array(count).fill(item));
  const lines = answers.flatMap(({ bin, items, broke, text }, index) => [
    `${index + 1}. Predicted: ${guessInWords(summary, bin, items)}`,
    `   ${broke ? `Wrong. ${broke}` : "Right."}`,
    `   The algorithm: ${text}`,
  ]);
  return [
    "Bin covering: predict the next step",
    `Algorithm: ${algorithm.name}${options.length > 0 ? ` (${options.join(", ")})` : ""}`,
    `Instance: ${seed === undefined ? "given" : `seed ${seed}`}`,
    `Bins (demand:revenue): ${bins.join(", ")}`,
    `Items: ${itemTerms(summary, items).join(", ")}`,
    `Score: ${scoreOf(answers)} of ${answers.length}`,
    "",
    ...lines,
    "",
  ].join("\n");
}

/** @param {Prediction[]} answers */
export const scoreOf = (answers) => answers.filter(({ broke }) => !broke).length;

/**
 * "bin A, with 4 + 5", or "bin A, left uncovered".
 * @type {(summary: Summary, bin: number, items: number[]) => string}
 */
export const guessInWords = (summary, bin, items) =>
  `bin ${binName(summary, bin)}, ${items.length > 0 ? `with ${itemTerms(summary, items).join(" + ")}` : "left uncovered"}`;
