// Marks one attempt by playing it again. The student's page, the gradebook and the command all use this.

import { algorithmOf } from "../api/algorithms.js";
import { faultOf, messageOf } from "../api/errors.js";
import { scoreOf } from "../render/teach/record.js";
import { formatNumber, formatsOf } from "../render/text/numbers.js";
import { revenueOf } from "../render/totals.js";
import { mark } from "./exercise.js";
import { markProgram } from "./programs.js";
import { checkSize, MAX_ROWS, rivalIn, SEARCH } from "./sheet.js";

/** @import { Client } from "../api/client.js" */
/** @import { Attempt } from "./record.js" */
/** @import { Beating, Predicting, Pricing, Problem, Solving } from "./sheet.js" */

/**
 * @typedef {object} Mark
 * @property {number} score from 0 to 1
 * @property {string} text
 * @property {string[]} mistakes in words that are the same for every student
 * @property {boolean} [undecided] whether a longer search might give it full marks
 * @property {import("./programs.js").Program} [program]
 */

/**
 * Whether an instance is to blame for an error. Any other is a failure of ours.
 * @param {unknown} error
 */
export const isRefusal = (error) =>
  ["invalid-instance", "too-large", "not-applicable"].includes(faultOf(error).code);

/** The attempt could not have been made on its problem. */
export class ImpossibleAttempt extends Error {}

/**
 * Throws an `ImpossibleAttempt`, or any other error if the solver fails.
 * @type {(client: Client, problem: Problem, attempt: Attempt) => Promise<Mark>}
 */
export async function markAttempt(client, problem, attempt) {
  try {
    if (problem.kind === "predict") return await markGuesses(client, problem, attempt);
    if (problem.kind === "solve") return await markMoves(client, problem, attempt);
    if (problem.kind === "beat") return await markInstance(client, problem, attempt);
    if (problem.kind === "prices") return await markPrices(client, problem, attempt);
    if (typeof attempt.code !== "string")
      throw new ImpossibleAttempt("The attempt does not fit its task.");
    return await markProgram(client, problem, attempt.code);
  } catch (error) {
    const { code, message } = faultOf(error);
    throw code === "invalid-option" ? new ImpossibleAttempt(message) : error;
  }
}

/** @param {unknown} value */
const isIndex = (value) => Number.isInteger(value) && Number(value) >= 0 && Number(value) < 2 ** 32;

/** @type {(list: unknown, most: number, indicesOf: (entry: any) => unknown[]) => void} */
function checkShape(list, most, indicesOf) {
  const fits = Array.isArray(list) && list.length <= most;
  if (!fits || !list.every((entry) => indicesOf(entry ?? {}).every(isIndex)))
    throw new ImpossibleAttempt("The attempt does not fit its task.");
}

/** @type {(client: Client, problem: Predicting, attempt: Attempt) => Promise<Mark>} */
async function markGuesses(client, { exercise }, { guesses = [] }) {
  const { length } = exercise.questions;
  checkShape(guesses, length, ({ bin, items }) => (Array.isArray(items) ? [bin, ...items] : [-1]));
  const answers = await Promise.all(
    guesses.map((guess, question) => mark(client, exercise, question, guess)),
  );
  const open = guesses.length < length ? `, and ${length - guesses.length} not answered` : "";
  return {
    score: scoreOf(answers) / length,
    text: `${scoreOf(answers)} of ${length} right${open}.`,
    mistakes: answers.flatMap(({ rule }) => rule ?? []),
  };
}

/** @type {(client: Client, problem: Solving, attempt: Attempt) => Promise<Mark>} */
async function markMoves(client, { instance, summary, optimum }, { moves = [] }) {
  checkShape(moves, 100, ({ item, bin, copy }) => [item, bin, copy]);
  const picture = await client.play(instance, moves);
  const earned = revenueOf(summary, picture);
  const { revenue } = formatsOf(summary);
  if (earned === optimum.revenue)
    return { score: 1, text: `It earns ${revenue(earned)}, the optimum.`, mistakes: [] };
  const mistake = picture.bins.some(({ short }) => short)
    ? "Items were left in a bin that they do not cover."
    : "The covered bins earn less than the optimum.";
  return {
    score: 0,
    text: `It earns ${revenue(earned)}, and the optimum is ${revenue(optimum.revenue)}.`,
    mistakes: [mistake],
  };
}

/** @type {(client: Client, problem: Pricing, attempt: Attempt) => Promise<Mark>} */
async function markPrices(client, { instance, summary, optimum }, { prices = [] }) {
  checkShape(prices, MAX_ROWS, (price) => [price]);
  const { bound = 0n } = await client.appraise(instance, prices);
  const { revenue } = formatsOf(summary);
  const text = `These prices show that nothing earns more than ${revenue(bound)}`;
  if (bound <= optimum.revenue) return { score: 1, text: `${text}, the optimum.`, mistakes: [] };
  return {
    score: 0,
    text: `${text}, and the optimum is ${revenue(optimum.revenue)}.`,
    mistakes: ["The prices afford a set of bins that pays more than the optimum."],
  };
}

/** @type {(client: Client, problem: Beating, attempt: Attempt) => Promise<Mark>} */
async function markInstance(client, { task, total }, { instance = { bins: [], items: [] } }) {
  /** @type {(text: string, mistake: string) => Mark} */
  const wrong = (text, mistake) => ({ score: 0, text, mistakes: [mistake] });
  let summary, own;
  try {
    summary = await checkSize(client, instance);
    own = await client.answer(instance, rivalIn(task));
  } catch (error) {
    if (!isRefusal(error)) throw error;
    return wrong(messageOf(error), "The instance is not one that the task takes.");
  }
  const { size, revenue } = formatsOf(summary);
  const best = await client.answer(instance, SEARCH);
  const ratio =
    own.revenue > 0n
      ? `The ratio is ${formatNumber(Number((1000n * best.revenue) / own.revenue) / 1000)}.`
      : "";
  const text =
    `${algorithmOf(task.algorithm).name} earns ${revenue(own.revenue)}, and ${revenue(best.revenue)} is possible. ${ratio}`.trim();
  // The ratio is exact to nine places, as every number is.
  const asked = own.revenue * BigInt(Math.round((task.ratio ?? 1) * 1e9));
  const meetsRatio = (/** @type {bigint} */ earned) =>
    earned > own.revenue && earned * 10n ** 9n >= asked;
  if (!meetsRatio(best.revenue) && meetsRatio(best.bound)) {
    const doubt = "The search could not settle the optimum. A smaller instance would be marked.";
    return { score: 0, text: `${text} ${doubt}`, mistakes: [], undecided: true };
  }
  if (best.revenue === own.revenue)
    return wrong(text, "The algorithm does not fall short on the instance.");
  if (!meetsRatio(best.revenue))
    return wrong(
      `${text} It must be at least ${task.ratio}.`,
      "The algorithm falls short by less than the ratio.",
    );
  if (total !== undefined && summary.totalSize !== BigInt(total) * summary.sizeScale)
    return wrong(
      `${text} But the items add up to ${size(summary.totalSize)}, and not to ${total}.`,
      "The items do not add up to the student's own total.",
    );
  return { score: 1, text, mistakes: [] };
}
