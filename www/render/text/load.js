// How near an answer is to the least load.

import { amountsOf } from "./numbers.js";

/** @import { Answer, Summary } from "../../api/internal.js" */

/**
 * Empty unless the revenue is proved, and some bin is covered.
 * @type {(summary: Summary, answer: Answer) => string}
 */
export function loadText(summary, { solution, load, loadBound }) {
  if (!solution.provenOptimal || solution.bins.length === 0) return "";
  const { size } = amountsOf(summary);
  const waste = solution.bins.reduce((left, { bin }) => left - summary.bins[bin].demand, load);
  const start = waste > 0n ? `In all, ${size(waste)} is wasted.` : "Nothing is wasted.";
  if (solution.leastLoad) return `${start} No answer that earns as much uses less.`;
  if (loadBound === undefined) return `${start} Another answer may earn as much and use less.`;
  return `${start} An answer that earns as much could use at most ${size(load - loadBound)} less.`;
}
