// Prices as a picture and as sentences: each bin's cheapest cover, and the sum that falls short.

import { binName } from "../text/names.js";
import { amountsOf, formatNumber, gcd } from "../text/numbers.js";
import { setInWords, setOf, sumInWords } from "./sets.js";

/** @import { Path } from "../../api/calls/proving.js" */
/** @import { Picture } from "../../api/index.js" */
/** @import { Appraisal, Summary } from "../../api/internal.js" */

/**
 * @typedef {object} Built a cover that a student is building
 * @property {number} bin
 * @property {number[]} stack ranks of sizes
 *
 * @typedef {import("./steps.js").Sketched & { columns: { bin?: number, cost?: bigint }[] }} Priced
 *   Its items are the appraisal's sizes. A column has a `bin` if a cover of that could be built.
 */

/** @type {(appraisal: Appraisal, bin: number) => number} -1 if it can earn nothing */
export const classOf = ({ bins }, bin) =>
  bins.findIndex(({ origins }) => origins.some(([one, count]) => one === bin && count > 0));

/** @type {(appraisal: Appraisal, stack: number[], key: "size" | "price") => bigint} */
export const totalOf = ({ items }, stack, key) =>
  stack.reduce((sum, item) => sum + items[item][key], 0n);

/**
 * The smallest whole numbers in the proportions of the sizes.
 * @param {Appraisal} appraisal
 */
export function sizesAsPrices({ items }) {
  const unit = items.reduce((common, { size }) => gcd(common, size), 0n);
  return items.map(({ size }) => Number(size / unit));
}

/** @type {(summary: Summary, appraisal: Appraisal) => string} */
export function tagsInWords(summary, { items }) {
  const { size: format } = amountsOf(summary);
  const tags = items.map(({ size, price }) => `${format(size)} costs ${formatNumber(price)}`);
  return `The prices by size: ${tags.join(", ")}.`;
}

/**
 * Each bin with its cheapest cover, after those that the case has settled. Only the best set that the
 * prices afford is drawn as covered.
 * @type {(summary: Summary, appraisal: Appraisal, path: Path, built?: Built) => Priced}
 */
export function cheapestCovers(summary, appraisal, path, built) {
  /** @type {Summary["bins"]} */
  const bins = [];
  /** @type {Picture["bins"]} */
  const stacks = [];
  /** @type {Priced["columns"]} */
  const columns = [];
  /** @type {(bin: number, name: string, items: number[], isPaid: boolean) => void} */
  function add(bin, name, items, isPaid) {
    const index = bins.push({ ...summary.bins[bin], name, count: 1 }) - 1;
    if (items.length > 0) stacks.push({ bin: index, items, load: 0, short: !isPaid || undefined });
  }

  const settled = appraisal.bins.map(() => 0);
  for (const { split, holds } of path) {
    if (!holds || !split.cover) continue;
    const bin = binAt(appraisal.bins[split.bins].origins, settled[split.bins]);
    settled[split.bins] += 1;
    add(bin, binName(summary, bin), split.cover, true);
    columns.push({});
  }
  const chosen = new Map(
    setOf(summary, appraisal, "chosen").parts.map(({ bin, copies }) => [bin, copies]),
  );
  for (const bin of summary.bins.keys()) {
    const alike = appraisal.bins[classOf(appraisal, bin)];
    if (alike && isUsedUp(alike, bin)) continue;
    const copies = appraisal.bound === undefined ? 0 : (chosen.get(bin) ?? 0);
    const name = binName(summary, bin) + (copies > 1 ? ` ×${formatNumber(copies)}` : "");
    const { cost, cover = [] } = alike ?? {};
    if (built?.bin === bin) {
      const isCovered = totalOf(appraisal, built.stack, "size") >= summary.bins[bin].demand;
      add(bin, binName(summary, bin), built.stack, isCovered);
    } else {
      add(bin, name, cost === undefined ? [] : cover, copies > 0 && !built);
    }
    columns.push(cost === undefined ? {} : { bin, cost });
  }
  const items = appraisal.items.map(({ size, count }) => ({ size, count }));
  const picture = { revenue: 0, bins: stacks, unusedItems: [] };
  return { summary: { ...summary, bins, items }, picture, columns };
}

/** @type {(origins: [bin: number, copies: number][], rank: number) => number} */
function binAt(origins, rank) {
  let left = rank;
  for (const [bin, copies] of origins) {
    if (left < copies) return bin;
    left -= copies;
  }
  return origins[0][0];
}

/** @type {(alike: Appraisal["bins"][number], bin: number) => boolean} whether each copy is settled */
function isUsedUp({ origins, settled }, bin) {
  const upTo = origins.slice(0, origins.findIndex(([one]) => one === bin) + 1);
  return upTo.reduce((sum, [, copies]) => sum + copies, 0) <= settled;
}

/** @type {(summary: Summary, appraisal: Appraisal) => string} */
export function pricesText(summary, appraisal) {
  const { revenue } = amountsOf(summary);
  const { bins, budget, bound } = appraisal;
  const hasSettled = bins.some(({ settled }) => settled > 0);
  const stock = `${hasSettled ? "The other items" : "All the items"} cost ${formatNumber(budget)} together.`;
  const start = `Each bin shows its cheapest cover, as if it could choose first. ${stock}`;
  if (bound === undefined) {
    const owed = setOf(summary, appraisal, "least");
    return owed.cost > budget
      ? `${start} This case must cover ${setInWords(summary, owed)}, which costs ${sumInWords(owed.parts)}.`
      : `${start} They cannot cover the bins that this case must cover.`;
  }
  const chosen = setOf(summary, appraisal, "chosen");
  const richer = setOf(summary, appraisal, "richer");
  let best = `No set of bins that they afford pays more than ${revenue(bound)}.`;
  if (chosen.pay === bound && chosen.parts.length > 0) {
    const pays = hasSettled ? "brings the revenue to" : "pays";
    best = `The best set of bins that this affords is ${setInWords(summary, chosen)}: it costs ${sumInWords(chosen.parts)}, and ${pays} ${revenue(bound)}.`;
  }
  const more =
    richer.cost > budget
      ? ` One that pays more, such as ${setInWords(summary, richer)}, costs ${sumInWords(richer.parts)}.`
      : "";
  return `${start} ${best}${more}`;
}

/** @type {(summary: Summary, appraisal: Appraisal, path: Path, built: Built) => string} */
export function builtText(summary, appraisal, path, { bin, stack }) {
  const { size } = amountsOf(summary);
  const alike = classOf(appraisal, bin);
  const cheapest = formatNumber(appraisal.bins[alike].cost ?? 0n);
  const name = binName(summary, bin);
  const { demand } = summary.bins[bin];
  if (stack.length === 0)
    return `Select items to cover bin ${name} for less than ${cheapest}, or select another bin.`;
  const cost = sumInWords(stack.map((item) => ({ copies: 1, cost: appraisal.items[item].price })));
  const lack = demand - totalOf(appraisal, stack, "size");
  if (lack > 0n) return `So far that costs ${cost}, and bin ${name} still lacks ${size(lack)}.`;
  const price = totalOf(appraisal, stack, "price");
  if (price >= (appraisal.bins[alike].cost ?? 0n))
    return `That covers bin ${name}, and costs ${cost}. It is not cheaper than ${cheapest}.`;
  // Only a ban can hide a cheaper cover: this one, or this one less what it has to spare.
  const isBanned = path.some(({ split, holds }) => !holds && split.cover && split.bins === alike);
  return isBanned
    ? `That costs ${cost}, but it holds a cover that this case rules out.`
    : `That covers bin ${name}, and costs ${cost}.`;
}

/**
 * The decisions that lead to a case.
 * @type {(summary: Summary, appraisal: Appraisal, path: Path) => string}
 */
export function caseText(summary, { bins, items }, path) {
  const { size } = amountsOf(summary);
  /** @param {Path[number]} decision */
  function sentence({ split: { bins: alike, atMost = 0, cover }, holds }) {
    const { origins, demand } = bins[alike];
    const isAlone = origins.length === 1 && summary.bins[origins[0][0]].count === 1;
    const name = binName(summary, origins[0][0]);
    if (cover) {
      const sum = cover.map((item) => size(items[item].size)).join(" + ");
      if (isAlone) return `Bin ${name} ${holds ? "holds" : "does not hold"} ${sum}.`;
      return `${holds ? "One more" : "No other"} bin that needs ${size(demand)} holds ${sum}.`;
    }
    if (isAlone) return `Bin ${name} is ${holds ? "not " : ""}covered.`;
    const count = holds ? atMost : atMost + 1;
    if (count === 0) return `No bin that needs ${size(demand)} is covered.`;
    const are = count === 1 ? "is" : "are";
    return `At ${holds ? "most" : "least"} ${count} of the bins that need ${size(demand)} ${are} covered.`;
  }
  return path.map(sentence).join(" ");
}
