// What was read from a file, in totals that its owner can check.

import { itemCount, totalDemand } from "../totals.js";
import { amountsOf, countOf } from "./numbers.js";

/**
 * "13 items, with a total size of 11,100 mm."
 * @param {import("../../api/internal.js").Summary} summary
 * @param {"bins" | "items" | null} [only]
 */
export function totalsInWords(summary, only) {
  const { size } = amountsOf(summary);
  const demand = totalDemand(summary);
  const bins =
    demand === undefined
      ? `${countOf(summary.bins.length, "kind")} of bin, with no limit on their number.`
      : `${countOf(summary.binCount, "bin")}, with a total demand of ${size(demand)}.`;
  const items = `${countOf(itemCount(summary), "item")}, with a total size of ${size(summary.totalSize)}.`;
  return only === "bins" ? bins : only === "items" ? items : `${bins} ${items}`;
}
