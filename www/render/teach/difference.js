// Where two solutions of one instance part ways.

import { binName } from "../text/names.js";
import { amountsOf } from "../text/numbers.js";
import { loadIn, loadOf } from "../totals.js";

/** @import { Answer, Summary } from "../../api/internal.js" */

/** @typedef {Answer & { name: string }} Side */

const MAX_NAMED = 6;

/**
 * It has as many places as it takes to differ from 1, up to six.
 * @type {(ahead: Side, behind: Side) => string}
 */
function ratioOf(ahead, behind) {
  const ratio = Number(ahead.revenue) / Number(behind.revenue);
  const places = [2, 3, 4, 5, 6].find((count) => Number(ratio.toFixed(count)) > 1);
  return places && ratio < Infinity ? `, a ratio of ${Number(ratio.toFixed(places))}` : "";
}

/**
 * The bins that the two cover a different number of times, and a few sentences on them.
 * @param {Summary} summary
 * @param {Side} one
 * @param {Side} other
 */
export function difference(summary, one, other) {
  const format = amountsOf(summary);
  const [ahead, behind] = one.revenue >= other.revenue ? [one, other] : [other, one];
  const lead = summary.bins.map(() => 0);
  for (const { bin } of ahead.solution.bins) lead[bin] += 1;
  for (const { bin } of behind.solution.bins) lead[bin] -= 1;
  const bins = [...lead.keys()].filter((bin) => lead[bin] !== 0);

  /** @param {1 | -1} sign */
  const extra = (sign) => {
    const own = bins.filter((bin) => sign * lead[bin] > 0);
    const names = own.slice(0, MAX_NAMED).map((bin) => {
      const { revenue, count } = summary.bins[bin];
      return `${count > 1 ? `${sign * lead[bin]} more of ` : ""}${binName(summary, bin)} (${format.revenue(BigInt(sign * lead[bin]) * revenue)})`;
    });
    return new Intl.ListFormat("en").format(
      own.length > MAX_NAMED ? [...names, `${own.length - MAX_NAMED} others`] : names,
    );
  };
  /** @param {Side} side */
  const losses = ({ name, solution }) => {
    const waste = solution.bins.reduce(
      (sum, { bin, items }) => sum + loadIn(summary, bin, items) - summary.bins[bin].demand,
      0n,
    );
    const unused = loadOf(summary, solution.unusedItems);
    const [wasted, left] = [waste, unused].map((amount) =>
      amount > 0n ? format.size(amount) : "nothing",
    );
    return `${name} wastes ${wasted} and leaves ${left} over`;
  };

  const gap = ahead.revenue - behind.revenue;
  if (bins.length === 0) return { bins, text: "Both cover the same bins, so they earn the same." };
  const opening =
    gap > 0
      ? `${ahead.name} earns ${format.revenue(gap)} more${ratioOf(ahead, behind)}: it`
      : `They earn the same in different ways: ${ahead.name}`;
  const trade = [extra(1) && `covers ${extra(1)}`, extra(-1) && `gives up ${extra(-1)}`]
    .filter(Boolean)
    .join(", and ");
  return { bins, text: `${opening} ${trade}. ${losses(behind)}; ${losses(ahead)}.` };
}
