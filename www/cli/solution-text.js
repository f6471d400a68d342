import { answerList, listLines } from "../render/text/answer-list.js";
import { loadText } from "../render/text/load.js";
import { amountsOf, countOf, formatNumber } from "../render/text/numbers.js";
import { PROOFS } from "../render/text/proofs.js";
import { printable } from "./terminal.js";

/**
 * A solution as two lines and its list.
 * @param {import("../api/internal.js").Summary} summary
 * @param {import("../api/internal.js").Answer} answer
 * @param {{ pinned: boolean, interrupted: boolean }} how
 */
export function solutionText(summary, answer, { pinned, interrupted }) {
  const { solution, revenue: earned, bound } = answer;
  const { revenue } = amountsOf(summary);
  const optimum = pinned ? "with these pins " : "";
  const verdict = solution.provedBy
    ? `proved optimal ${optimum}by ${PROOFS[solution.provedBy]}`
    : `the optimum ${optimum}is at most ${revenue(bound)}`;
  const remarks = [
    solution.winner && ` (${solution.winner} won)`,
    solution.stopped && (interrupted ? " (stopped by Ctrl+C)" : " (stopped at the time limit)"),
  ];
  const covered =
    summary.binCount === Infinity
      ? countOf(solution.bins.length, "bin")
      : `${formatNumber(solution.bins.length)} of ${countOf(summary.binCount, "bin")}`;
  return [
    `Revenue ${revenue(earned)}, ${verdict}`,
    `${solution.algorithm}${remarks.filter(Boolean).join("")} covers ${covered}${solution.leastLoad && earned > 0n ? ", with the least load" : ""}`,
    ...(solution.leastLoad || answer.loadBound === undefined
      ? []
      : [loadText(summary, answer)].filter(Boolean)),
    "",
    ...listLines(answerList(summary, solution)),
  ]
    .map(printable)
    .join("\n");
}
