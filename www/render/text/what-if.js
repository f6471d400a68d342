// The answers to "Why not?" and "What extra item would earn more?", as sentences.

import { amountsOf, withUnit } from "./numbers.js";

/** @import { Answer, Lack, Summary } from "../../api/internal.js" */

/** Insisting on something never raises the optimum, but one search can be luckier than another. */
const AHEAD = " That beats the earlier answer, whose search is not finished.";

/**
 * @param {Summary} summary
 * @param {Lack | undefined} lack
 * @param {boolean} [ofGroups] whether the user knows the bins as groups
 */
export function shortfallText(summary, lack, ofGroups) {
  if (!lack && ofGroups)
    return "Nothing would help, because you have all the groups that you asked for.";
  if (!lack) return "No extra item would earn more, because every bin that pays is covered.";
  const { size, revenue } = amountsOf(summary);
  const item = size(lack.sizeUnits);
  const gain = revenue(lack.gainUnits);
  if (ofGroups && summary.bins.length === 1)
    return `Add something of ${item}. ${lack.proved ? "Nothing smaller is enough." : "The time ran out, so less may do."}`;
  // An unproved gain is over a search of its own, which may differ from the answer on show.
  return lack.proved
    ? `One more item of ${item} would earn ${gain} more. Nothing smaller would help.`
    : `One more item of ${item} would let you earn ${revenue(lack.revenueUnits)}. The time ran out, so a smaller item may do.`;
}

/**
 * The item of a shortfall, for a field. The sentence may have rounded it.
 * @type {(summary: Summary, lack: Lack) => string}
 */
export const sizeToAdd = ({ sizeStyle }, { exactSize }) => withUnit(exactSize, sizeStyle);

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
  const ahead = free && free.revenue < answer.revenue ? AHEAD : "";
  if (answer.revenue < answer.bound)
    return `${subject} earns ${earned} in the best answer found, and at most ${revenue(answer.bound)}.${ahead}`;
  if (!free || ahead) return `${subject} earns at most ${earned}.${ahead}`;
  const proved = free.revenue === free.bound;
  if (free.revenue === answer.revenue)
    return `${subject} earns ${earned}, which is just as much${proved ? "" : " as the best found"}.`;
  return `${subject} earns at most ${earned}, which is ${proved ? "" : "at least "}${revenue(free.revenue - answer.revenue)} less.`;
}

/**
 * Which rule keeps a bin from being covered, and what dropping it would earn.
 * @param {Summary} summary
 * @param {{ kind: string, phrase?: string, answer?: Answer }} obstacle
 * @param {Answer | undefined} now the best with every rule
 */
export function obstacleText(summary, { kind, phrase, answer }, now) {
  if (kind === "none") return "No rule stands in the way.";
  if (!answer) return "The time ran out before it was clear whether a rule stands in the way.";
  const { revenue } = amountsOf(summary);
  const blame =
    {
      rule: `The rule “${phrase}” stands in the way. Without it`,
      apart: "Keeping items apart stands in the way. Without that",
      own: "Its rules stand in the way together. Without them",
    }[kind] ?? "Several rules stand in the way together. With no rules at all";
  const least = answer.revenue < answer.bound ? "at least " : "";
  const instead =
    now && now.revenue !== answer.revenue ? `, in place of ${revenue(now.revenue)}` : "";
  return `${blame}, it could be covered, and you would earn ${least}${revenue(answer.revenue)}${instead}.`;
}
