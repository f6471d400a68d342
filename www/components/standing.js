// How one result stands against the others, in numbers and words.

import { countOf, formatNumber, formatsOf } from "../text/numbers.js";
import { PROOFS } from "../text/proofs.js";

/** @import { Algorithm } from "../api/internal.js" */
/** @import { Board } from "./session.js" */

/**
 * What results are measured against: the optimum if any algorithm proved it, else the best bound.
 * @param {Board} board
 */
export function yardstick({ results }) {
  return {
    revenue: Math.min(
      ...[...results.values()].map(({ history }) => history.at(-1)?.bound ?? Infinity),
    ),
    proved: [...results.values()].some(({ solution }) => solution?.provenOptimal),
  };
}

/**
 * The search is named for what it has achieved.
 * @param {Algorithm} algorithm
 * @param {Board} board
 */
export function displayName({ id, name, pace }, board) {
  if (pace !== "search") return name;
  return board.results.get(id)?.solution?.provenOptimal ? "Optimal" : "Best found";
}

/**
 * The sentence beside the total.
 * @param {Algorithm} algorithm
 * @param {Board} board
 */
export function headline(algorithm, board) {
  const { summary } = board;
  const { state, solution, error } = board.results.get(algorithm.id) ?? { state: "running" };
  if (error) return error.message;
  if (!solution)
    return `${algorithm.name} ${state === "running" ? "is working…" : "was stopped before it had a solution."}`;
  if (summary.binCount === 0) return "There are no bins, so nothing can be earned.";
  if (summary.totalSize === 0) return "There are no items to fill the bins with.";

  const covered = solution.bins.length;
  const bins =
    summary.binCount === Infinity
      ? countOf(covered, "bin")
      : `${formatNumber(covered)} of ${countOf(summary.binCount, "bin")}`;
  const { revenue } = formatsOf(summary);
  const top = yardstick(board);
  if (algorithm.pace === "search") {
    return solution.provedBy
      ? `The optimum covers ${bins}, as proved by ${PROOFS[solution.provedBy]}.`
      : `The best found ${state === "running" ? "so far " : ""}covers ${bins}. The optimum is at most ${revenue(top.revenue)}.`;
  }
  const covers = `${algorithm.name} ${state === "done" ? "" : "so far "}covers ${bins}`;
  if (solution.revenue >= top.revenue) return `${covers}, which is optimal.`;
  const gap = revenue(top.revenue - solution.revenue);
  return `${covers}, ${top.proved ? gap : `at most ${gap}`} short of the optimum.`;
}

/**
 * The result in a few words.
 * @param {Algorithm} algorithm
 * @param {Board} board
 * @param {boolean} stale
 */
export function glance(algorithm, board, stale) {
  const solution = board.results.get(algorithm.id)?.solution;
  const total = solution ? formatsOf(board.summary).revenue(solution.revenue) : "–";
  return `${displayName(algorithm, board)}: ${total}${stale ? " (out of date)" : ""}`;
}
