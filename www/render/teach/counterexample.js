// What the search for counterexamples found, as an instance and in words.

import { CODE } from "../../api/algorithms.js";
import { formatNumber } from "../text/numbers.js";

/** @import { Algorithm, Counterexample } from "../../api/internal.js" */

/**
 * How many instances one search tries. A user's code takes far longer on each.
 * @param {Algorithm} algorithm
 */
export const triesFor = (algorithm) => (algorithm === CODE ? 12_000 : 300_000);

/** @param {Algorithm} algorithm */
export const rivalName = ({ pace, name }) => (pace === "search" ? "the optimum" : name);

/**
 * @param {Algorithm} algorithm
 * @param {Counterexample} worst
 * @returns {import("../../api/index.js").Instance}
 */
export const instanceOfWorst = (algorithm, { bins, unlimited, sizes }) => ({
  title: `Where ${algorithm === CODE ? "your algorithm" : algorithm.name} falls behind`,
  bins: bins.map(([demand, revenue]) => ({
    demand,
    revenue,
    count: unlimited ? "unlimited" : undefined,
  })),
  items: sizes,
});

/** @type {(algorithm: Algorithm, rival: Algorithm, worst: Counterexample | null) => string} */
export function worstInWords({ name }, rival, worst) {
  if (!worst)
    return `${name} never earned less than ${rivalName(rival)} in this search. That proves nothing about other instances.`;
  const { revenue, rivalRevenue } = worst;
  const ratio =
    revenue === 0
      ? "No ratio is worse."
      : `The ratio is ${formatNumber(Math.round((100 * rivalRevenue) / revenue) / 100)}.`;
  return `${name} earns ${revenue}, and ${rivalName(rival)} ${rivalRevenue}. ${ratio}`;
}
