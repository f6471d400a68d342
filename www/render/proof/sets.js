// The sets of bins that an appraisal speaks of.

import { binName } from "../text/names.js";
import { formatNumber } from "../text/numbers.js";

/** @import { Appraisal, Summary } from "../../api/internal.js" */

/**
 * @typedef {object} BinSet
 * @property {{ bin: number, copies: number, cost: bigint }[]} parts those that are not settled yet, in
 *   the instance's order, with the cost of one copy
 * @property {bigint} cost of the parts
 * @property {bigint} pay of the parts and the settled bins
 */

const MOST_TERMS = 10;
/** A sum of up to this many characters is kept on one line. */
const SHORT_SUM = 30;

/**
 * Of the bins that have one demand, the best-paying are covered first.
 * @param {Summary} summary
 * @param {Appraisal} appraisal
 * @param {"least" | "chosen" | "richer"} which
 * @returns {BinSet}
 */
export function setOf(summary, { bins }, which) {
  /** @type {BinSet} */
  const set = { parts: [], cost: 0n, pay: 0n };
  for (const { origins, settled, cost = 0n, [which]: covered = 0 } of bins) {
    let rank = 0;
    for (const [bin, count] of origins) {
      const end = Math.min(rank + count, covered);
      const copies = end - Math.max(rank, settled);
      set.pay += BigInt(Math.max(0, end - rank)) * summary.bins[bin].revenue;
      set.cost += BigInt(Math.max(0, copies)) * cost;
      if (copies > 0) set.parts.push({ bin, copies, cost });
      rank += count;
    }
  }
  set.parts.sort((one, other) => one.bin - other.bin);
  return set;
}

/** @type {(copies: number, text: string) => string} */
const times = (copies, text) => (copies > 1 ? `${formatNumber(copies)}\u00a0×\u00a0${text}` : text);

/**
 * "A + 2 × C".
 * @type {(summary: Summary, set: BinSet) => string}
 */
export function setInWords(summary, { parts }) {
  const names = parts.map(({ bin, copies }) => times(copies, binName(summary, bin)));
  const rest = names.length - MOST_TERMS;
  return rest > 1
    ? `${names.slice(0, MOST_TERMS).join(" + ")} + ${formatNumber(rest)} others`
    : names.join(" + ");
}

/**
 * "5 + 2 × 3 = 11", or the total alone if that says as much or the sum is too long to read.
 * @type {(terms: { copies: number, cost: bigint }[]) => string}
 */
export function sumInWords(terms) {
  const total = terms.reduce((sum, { copies, cost }) => sum + BigInt(copies) * cost, 0n);
  const isPlain = terms.length < 2 && !(terms[0]?.copies > 1);
  if (isPlain || terms.length > MOST_TERMS) return formatNumber(total);
  const written = terms.map(({ copies, cost }) => times(copies, formatNumber(cost)));
  const sum = `${written.join(" + ")}\u00a0=\u00a0${formatNumber(total)}`;
  return sum.length > SHORT_SUM ? sum : sum.replaceAll(" ", "\u00a0");
}
