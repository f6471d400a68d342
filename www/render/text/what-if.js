// The answers to "Why not?" and "What would it take?", as sentences.

import { amountsOf } from "./numbers.js";

/** @import { Answer, Lack, Summary } from "../../api/internal.js" */

/**
 * @param {Summary} summary
 * @param {Lack | undefined} lack
 */
export function shortfallText(summary, lack) {
  if (!lack) return "No extra item would earn more, because every bin that pays is covered.";
  const { size, revenue } = amountsOf(summary);
  const [item, gain] = [size(lack.sizeUnits), revenue(lack.gainUnits)];
  return lack.proved
    ? `One more item of ${item} would earn ${gain} more. Nothing smaller would help.`
    : `With one more item of ${item}, ${revenue(lack.revenueUnits)} can be earned, which is ${gain} more than the best found without it. The time ran out, so a smaller item may do.`;
}

/**
 * What a demand costs. It claims no more than the two searches have proved.
 * @param {Summary} summary
 * @param {string} subject such as "Covering F"
 * @param {Answer} answer the best that meets the demand
 * @param {Answer | undefined} free the best without it
 */
export function costText(summary, subject, answer, free) {
  const { revenue } = amountsOf(summary);
  const earned = revenue(answer.revenue);
  if (answer.revenue < answer.bound)
    return `${subject} earns ${earned} in the best answer found, and at most ${revenue(answer.bound)}.`;
  if (!free || free.revenue < answer.revenue) return `${subject} earns at most ${earned}.`;
  const proved = free.revenue === free.bound;
  if (free.revenue === answer.revenue)
    return `${subject} earns ${earned}, which is just as much${proved ? "" : " as the best found"}.`;
  return `${subject} earns at most ${earned}, which is ${proved ? "" : "at least "}${revenue(free.revenue - answer.revenue)} less.`;
}
