// The steps of a proof as pictures and sentences: the items poured, and then into whole bins.

import { binName } from "../text/names.js";
import { amountsOf, formatNumber, withUnit } from "../text/numbers.js";
import { setInWords, setOf } from "./sets.js";

/** @import { Picture } from "../../api/index.js" */
/** @import { Appraisal, Poured, Summary } from "../../api/internal.js" */
/** @typedef {{ summary: Summary, picture: Picture }} Sketched something that a drawing can show */

/**
 * The instance's bins with water in the place of its items.
 * @param {Summary} summary
 * @param {[bin: number, amount: bigint][]} fills how much all the copies of a bin get together
 * @returns {Sketched}
 */
export function withWater(summary, fills) {
  /** @type {Summary["items"]} */
  const items = [];
  /** @type {Picture["bins"]} */
  const bins = [];
  /** @type {(size: bigint) => number[]} */
  const water = (size) => [items.push({ size, count: 0, isWater: true }) - 1];
  for (const [bin, amount] of fills) {
    const { demand } = summary.bins[bin];
    const full = amount >= demand ? water(demand) : [];
    for (let copies = Number(amount / demand); copies > 0; copies -= 1)
      bins.push({ bin, items: full, load: 0 });
    if (amount % demand > 0n)
      bins.push({ bin, items: water(amount % demand), load: 0, short: true });
  }
  return { summary: { ...summary, items }, picture: { revenue: 0, bins, unusedItems: [] } };
}

/** @type {(summary: Summary, poured: Poured) => string} */
export function pouringText(summary, { fills, earned, step, bound }) {
  const { size, revenue } = amountsOf(summary);
  const start = `The items add up to ${size(summary.totalSize)}.`;
  if (fills.length === 0) return `${start} No bin that pays can be covered with that.`;
  const hasHuge = summary.bins.some(({ demand }) => demand > summary.totalSize);
  const pour = `${hasHuge ? "Leave out any bin that needs more. Pour" : "Pour"} the items like water into the bins that pay most for their demand.`;
  const last = fills.find(([bin, amount]) => amount % summary.bins[bin].demand > 0n);
  if (!last) return `${start} ${pour} The full bins pay ${revenue(earned)}.`;

  const { demand, revenue: pay } = summary.bins[last[0]];
  const part = last[1] % demand;
  const isExact = (pay * part) % demand === 0n;
  const fraction = Number((pay * part) % demand) / Number(demand);
  const nearly = (Number(earned) + fraction) / Number(summary.revenueScale);
  const places = String(summary.revenueScale).length + 1;
  const rounded = Number(nearly.toFixed(places));
  const about = Math.abs(rounded - nearly) < 1e-9 ? "" : "about ";
  const total = isExact
    ? revenue(earned)
    : about + withUnit(formatNumber(rounded), summary.revenueStyle);
  const whole = step === summary.revenueScale ? "a whole number" : `a multiple of ${revenue(step)}`;
  const share = `Bin ${binName(summary, last[0])} gets ${size(part)} of ${size(demand)}, and pays that share of ${revenue(pay)}, which makes ${total} in all.`;
  const rounding =
    isExact && bound === earned
      ? ""
      : ` Every revenue is ${whole}, so round down to ${revenue(bound)}.`;
  return `${start} ${pour} ${share}${rounding}`;
}

/**
 * The best set of bins that the total size affords, filled to their demands.
 * @type {(summary: Summary, bySize: Appraisal) => Sketched}
 */
export const wholeBins = (summary, bySize) =>
  withWater(
    summary,
    setOf(summary, bySize, "chosen").parts.map(({ bin, copies }) => [
      bin,
      BigInt(copies) * summary.bins[bin].demand,
    ]),
  );

/** @type {(summary: Summary, bySize: Appraisal) => string} */
export function wholeBinsText(summary, bySize) {
  const { size, revenue } = amountsOf(summary);
  const total = size(summary.totalSize);
  const chosen = setOf(summary, bySize, "chosen");
  const richer = setOf(summary, bySize, "richer");
  const raised = bySize.bins.find(({ demand, origins }) =>
    origins.some(([bin]) => summary.bins[bin].demand < demand),
  );
  const low = raised?.origins.find(([bin]) => summary.bins[bin].demand < raised.demand)?.[0] ?? 0;
  return [
    `Only a full bin pays, so choose bins whose demands add up to ${total} or less.`,
    raised &&
      `The sizes make only some loads, so a demand is rounded up: ${size(summary.bins[low].demand)} counts as ${size(raised.demand)}.`,
    chosen.pay === bySize.bound && chosen.parts.length > 0
      ? `The best choice is ${setInWords(summary, chosen)}, which needs ${size(chosen.cost)} and pays ${revenue(chosen.pay)}.`
      : `No such choice pays more than ${revenue(bySize.bound ?? 0n)}.`,
    richer.cost > bySize.budget &&
      `One that pays more, such as ${setInWords(summary, richer)}, needs ${size(richer.cost)}.`,
  ]
    .filter(Boolean)
    .join(" ");
}

/**
 * What a ceiling means for the best revenue that is known.
 * @type {(summary: Summary, bound: bigint, best: bigint) => string}
 */
export function conclusionText(summary, bound, best) {
  const { revenue } = amountsOf(summary);
  return bound <= best
    ? `So nothing earns more than ${revenue(best)}.`
    : `So nothing earns more than ${revenue(bound)}. That still leaves room above ${revenue(best)}.`;
}
