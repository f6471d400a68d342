// How one result stands against the others, in numbers and words.

import { CODE } from "../api/algorithms.js";
import { amountsOf, countOf, formatNumber } from "../render/text/numbers.js";
import { lesser } from "../render/totals.js";

/** @import { Algorithm } from "../api/internal.js" */
/** @import { Board } from "./board.js" */

/**
 * What results are measured against: the optimum if any algorithm proved it, else the best bound.
 * @param {Board} board
 */
export function upperBound({ results }) {
  const answers = [...results.values()].flatMap(({ best }) => best ?? []);
  const [first = 0n, ...others] = answers.map(({ bound }) => bound);
  return {
    revenue: others.reduce(lesser, first),
    proved: answers.some(({ solution }) => solution.provenOptimal),
  };
}

/**
 * The search is named for what it has achieved.
 * @param {Algorithm} algorithm
 * @param {Board} board
 */
export function displayName({ id, name, pace }, board) {
  if (pace !== "search") return name;
  return board.results.get(id)?.best?.solution.provenOptimal ? "Best possible" : "Best found";
}

/**
 * The sentence beside the total.
 * @param {Algorithm} algorithm
 * @param {Board} board
 */
export function headline(algorithm, board) {
  const { summary } = board;
  const { state, best, error } = board.results.get(algorithm.id) ?? { state: "running" };
  if (error) return `${best ? "Out of date. " : ""}${error.message}`;
  if (best && algorithm === CODE && state === "running")
    return `Out of date. ${algorithm.name} is working…`;
  if (!best)
    return `${algorithm.name} ${state === "running" ? "is working…" : "was stopped before it had a solution."}`;
  if (summary.binCount === 0) return "There are no bins, so nothing can be earned.";
  if (summary.totalSize === 0n) return "There are no items to fill the bins with.";

  const { solution } = best;
  const covered = solution.bins.length;
  const bins =
    summary.binCount === Infinity
      ? countOf(covered, "bin")
      : `${formatNumber(covered)} of ${countOf(summary.binCount, "bin")}`;
  const { revenue } = amountsOf(summary);
  const top = upperBound(board);
  if (algorithm.pace === "search") {
    return solution.provedBy
      ? `The best answer covers ${bins}, and nothing earns more.`
      : `The best found ${state === "running" ? "so far " : ""}covers ${bins}, and nothing earns more than ${revenue(top.revenue)}.`;
  }
  const covers = `${algorithm.name} ${state === "done" ? "" : "so far "}covers ${bins}`;
  if (best.revenue >= top.revenue) return `${covers}, and nothing earns more.`;
  const gap = revenue(top.revenue - best.revenue);
  return `${covers}, ${top.proved ? gap : `at most ${gap}`} short of the best.`;
}

/**
 * Whether there is a proof to ask about.
 * @type {(algorithm: Algorithm, board: Board) => boolean}
 */
export const hasProof = ({ id, pace }, { results, summary }) =>
  pace === "search" &&
  Boolean(results.get(id)?.best?.solution.provedBy) &&
  summary.totalSize > 0 &&
  summary.binCount > 0;
