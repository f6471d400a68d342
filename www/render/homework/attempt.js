// Marks one attempt by playing it again. The student's page, the gradebook and the command all use this.

import { algorithmOf } from "../../api/algorithms.js";
import { messageOf } from "../../api/errors.js";
import { mark } from "../teach/exercise.js";
import { scoreOf } from "../teach/record.js";
import { formatNumber, formatsOf } from "../text/numbers.js";
import { revenueOf } from "../totals.js";
import { checkSize, rivalIn, SEARCH } from "./sheet.js";

/** @import { Client } from "../../api/client.js" */
/** @import { Attempt } from "./record.js" */
/** @import { Beating, Predicting, Problem, Solving } from "./sheet.js" */

/**
 * @typedef {object} Mark
 * @property {number} score from 0 to 1
 * @property {string} text
 * @property {string[]} mistakes in words that are the same for every student
 */

/**
 * Throws if the attempt could not have been made on this problem.
 * @type {(client: Client, problem: Problem, attempt: Attempt) => Promise<Mark>}
 */
export function markAttempt(client, problem, attempt) {
  if (problem.kind === "predict") return markGuesses(client, problem, attempt);
  return problem.kind === "solve"
    ? markMoves(client, problem, attempt)
    : markInstance(client, problem, attempt);
}

/** @type {(client: Client, problem: Predicting, attempt: Attempt) => Promise<Mark>} */
async function markGuesses(client, { exercise }, { guesses = [] }) {
  const { length } = exercise.questions;
  if (guesses.length > length) throw new Error("It has more answers than there are questions.");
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
  if (moves.length > 100) throw new Error("It has more moves than there are items.");
  const picture = await client.play(instance, moves);
  const [earned, { revenue }] = [revenueOf(summary, picture), formatsOf(summary)];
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

/** @type {(client: Client, problem: Beating, attempt: Attempt) => Promise<Mark>} */
async function markInstance(client, { task, total }, { instance = { bins: [], items: [] } }) {
  /** @type {(text: string, mistake: string) => Mark} */
  const wrong = (text, mistake) => ({ score: 0, text, mistakes: [mistake] });
  let summary, own;
  try {
    summary = await checkSize(client, instance);
    own = await client.answer(instance, rivalIn(task));
  } catch (error) {
    if (/** @type {{ code?: string }} */ (error).code === "load-failed") throw error;
    return wrong(messageOf(error), "The instance is not one that the task takes.");
  }
  const [{ size, revenue }, best] = [formatsOf(summary), await client.answer(instance, SEARCH)];
  const ratio =
    own.revenue > 0n
      ? `The ratio is ${formatNumber(Number((1000n * best.revenue) / own.revenue) / 1000)}.`
      : "";
  const text =
    `${algorithmOf(task.algorithm).name} earns ${revenue(own.revenue)}, and ${revenue(best.revenue)} is possible. ${ratio}`.trim();
  if (best.revenue === own.revenue)
    return wrong(text, "The algorithm does not fall short on the instance.");
  // The ratio is exact to nine places, as every number is.
  if (best.revenue * 10n ** 9n < own.revenue * BigInt(Math.round((task.ratio ?? 1) * 1e9)))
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
