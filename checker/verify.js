// Verifies a certificate: a proof that no solution of an instance earns more than some bound.
// docs/certificates.md gives the format, and says why each step is valid. Amounts are BigInts.
// Counts and prices are small whole Numbers, whose sums stay below 2⁵³ and so are exact too.

/** @typedef {{ above: bigint, below: bigint }} Fraction */
/** @typedef {{ size: bigint, count: number }} Items all the items of one size */
/** @typedef {{ revenue: bigint, count: number }} Payers some bins that pay the same */
// All the bins of one demand, the best-paying first. From `least` to `most` of them are covered.
// The `settled` ones have their items already, and no other holds a cover that is `banned`.
/** @typedef {{ settled: number, least: number, most: number, banned: Set<string> }} Decided */
/** @typedef {{ demand: bigint, payers: Payers[] } & Decided} Bins */
/** @typedef {{ items: Items[], bins: Bins[] }} Case */
/** @typedef {{ split: any, holds: boolean }[]} Path the decisions that lead to a case */
/** @typedef {{ cost: bigint, revenue: bigint }} Purchase */
/** @typedef {(first: number, load: bigint) => number} LeastPrice */
/** @typedef {(steps: number) => void} Spend */

const MAX_STEPS = 200_000;
const MAX_DEPTH = 2000;
const MAX_SIZES = 5000;
const MAX_PRICE = 2 ** 30;
const MAX_TABLE_WIDTH = 2 ** 20;
const MAX_CASE_WORK = 2e7;
const MAX_WORK = 1e9;

// Rules only forbid, so a bound that ignores them is still true.
/** @type {(instance: any, certificate: any) => Promise<{ upperBound: number }>} */
export async function verify(instance, certificate) {
  insist(certificate?.version === 1, "It must be an object with the version 1.");
  insist(Array.isArray(certificate.steps), "Its steps must be a list.");
  insist(certificate.steps.length <= MAX_STEPS, `It has more than ${MAX_STEPS} steps.`);
  const bound = fractionOf(certificate.bound, "Its bound");
  const { whole, revenueUnit } = read(instance);
  const limit = (bound.above * revenueUnit.below) / (bound.below * revenueUnit.above);

  let work = 0;
  for (const { path, leaf } of leavesOf(certificate.steps)) {
    const before = work;
    /** @type {Spend} */
    const spend = (steps) => {
      work += steps;
      insist(work <= MAX_WORK && work - before <= MAX_CASE_WORK, "It takes too long to check.");
    };
    const isClosed = leaf.exhaustive
      ? optimumOf(whole, spend) <= limit
      : closes(leaf, caseOf(whole, path, spend), limit, spend);
    // A long check lets a page answer its user now and then.
    if (work >> 22 > before >> 22) await new Promise((resolve) => setTimeout(resolve));
    if (!isClosed) insist(false, `Step ${certificate.steps.indexOf(leaf) + 1} allows more.`);
  }
  // The last bit remembers a remainder, so that this is the float nearest to the bound.
  const shifted = bound.above << 256n;
  const nearest = Number((shifted / bound.below) | BigInt(shifted % bound.below > 0n));
  return { upperBound: nearest / 2 ** 256 };
}

/** @type {(isTrue: unknown, cause: string) => asserts isTrue} */
const insist = (isTrue, cause) => {
  if (isTrue) return;
  const error = new Error(`The certificate is not accepted. ${cause}`);
  throw Object.assign(error, { code: "invalid-certificate", problems: [] });
};

/** @type {(value: any, most: number) => boolean} */
const isUpTo = (value, most) => Number.isInteger(value) && value >= 0 && value <= most;
/** @type {(a: bigint, b: bigint) => bigint} */
const gcd = (a, b) => (b === 0n ? a : gcd(b, a % b));
/** @type {(a: bigint, b: bigint) => bigint} */
const divideUp = (a, b) => (a + b - 1n) / b;
/** @type {(a: bigint, b: bigint) => number} */
const compare = (a, b) => (a < b ? -1 : Number(a > b));
/** @type {<T>(list: T[], term: (entry: T, index: number) => bigint) => bigint} */
const sum = (list, term) => list.reduce((total, entry, index) => total + term(entry, index), 0n);
/** @type {(items: Items[]) => bigint} */
const totalSize = (items) => sum(items, ({ size, count }) => size * BigInt(count));

// Reads 7, "2.5", "1e3", "1/3" or "1 1/2". A decimal is rounded to nine places, as in the format.
/** @type {(value: unknown, what: string) => Fraction} */
function fractionOf(value, what) {
  const text = ["number", "string"].includes(typeof value) ? String(value).trim() : "";
  const cause = `${what} is not a plain number, such as 2.5 or 1/3.`;
  insist(text.length <= 100, cause);
  const [, mixed = "0", above, below] = /^(?:(\d+) +)?(\d+) *\/ *(0*[1-9]\d*)$/.exec(text) ?? [];
  if (below) return { above: BigInt(mixed) * BigInt(below) + BigInt(above), below: BigInt(below) };
  const [, whole, decimals = "", exponent = "0"] =
    /^\+?(\d*)(?:\.(\d*))?(?:e([+-]?\d{1,3}))?$/i.exec(text) ?? [];
  insist(whole || decimals, cause);
  const shift = BigInt(Number(exponent) - decimals.length + 9);
  const digits = BigInt(whole + decimals) * 10n ** (shift > 0n ? shift : 0n);
  const dropped = 10n ** (shift < 0n ? -shift : 0n);
  insist(digits / dropped < 10n ** 30n, `${what} is too large.`);
  return { above: (digits + dropped / 2n) / dropped, below: 10n ** 9n };
}

// Reads amounts that may share one unit, such as "$4.20". It converts none. In typed text, only
// some words are known to be units, and not multiples such as "k".
/** @type {(values: unknown[], what: string, isTyped: boolean) => Fraction[]} */
function amountsOf(values, what, isTyped) {
  const units = new Set();
  return values.map((value) => {
    if (typeof value !== "string" || value.length > 100) return fractionOf(value, what);
    const [, before, digits, after] = /^([^\p{N}.+−-]*)(.*?)([^\p{N}.]*)$/su.exec(value) ?? [];
    const unit = (before + after).trim();
    if (unit) units.add(unit);
    const isUnit = !isTyped || /^(\p{Sc}|[kcm]?[mgl]|in|ft|lb|oz|min|h)?$/u.test(unit);
    insist(isUnit && units.size <= 1, `${what} has a unit that may need converting.`);
    return fractionOf(digits, what);
  });
}

// The largest amount of which all these are whole multiples.
/** @param {Fraction[]} amounts */
function unitOf(amounts) {
  const unit = { above: 0n, below: 1n };
  for (const { above, below } of amounts) {
    const common = gcd(above, below);
    unit.above = gcd(unit.above, above / common);
    unit.below *= below / common / gcd(unit.below, below / common);
    insist(unit.below < 2n ** 64n, "The instance has too many different denominators.");
  }
  return { above: unit.above || 1n, below: unit.below };
}

/** @type {(amount: Fraction, unit: Fraction) => bigint} */
const inUnits = (amount, unit) => divideUp(amount.above * unit.below, amount.below * unit.above);
/** @param {any} value */
const orOne = (value) => (typeof value === "string" ? value.trim() || 1 : (value ?? 1));

/** @param {unknown} value */
function countOf(value) {
  if (typeof value === "string" && /^(unlimited|∞)$/i.test(value.trim())) return Infinity;
  const { above, below } = fractionOf(orOne(value), "A count");
  insist(above % below === 0n, "A count is not a whole number.");
  return Number(above / below);
}

// The instance as one case, in whole units. It leaves out what can earn nothing.
/** @param {any} instance */
function read(instance) {
  const { version, typed, sizeFormat, bins, items } = Object(instance);
  insist(Array.isArray(bins) && Array.isArray(items), "The instance needs bins and items.");
  insist([1, 2].includes(Number(orOne(version))), "The instance has an unknown version.");
  const entries = Array.from(items, (size) => (size && typeof size === "object" ? size : { size }));
  const lengths = [...entries.map(({ size }) => size), ...Array.from(bins, (bin) => bin?.demand)];
  if (typed === true && sizeFormat) lengths.push(sizeFormat);
  const amounts = amountsOf(lengths, "A size or a demand", typed === true);
  const pay = Array.from(bins, (bin) => orOne(bin.revenue));
  const revenues = amountsOf(pay, "A revenue", typed === true);

  const given = entries.map(({ count }, index) => ({ ...amounts[index], count: countOf(count) }));
  const useful = given.filter(({ above, count }) => above > 0n && count > 0);
  const copies = useful.reduce((total, { count }) => total + count, 0);
  insist(copies <= 2_000_000, "The instance has more than 2,000,000 items.");
  const sizeUnit = unitOf(useful);
  const counts = new Map();
  for (const { size, count } of useful.map((item) => ({ ...item, size: inUnits(item, sizeUnit) })))
    counts.set(size, (counts.get(size) ?? 0) + count);
  /** @type {Case} */
  const whole = { items: Array.from(counts, ([size, count]) => ({ size, count })), bins: [] };
  whole.items.sort((a, b) => compare(b.size, a.size));

  const total = totalSize(whole.items);
  const paying = revenues.flatMap((revenue, index) => {
    // Every load is a whole number of units, so a demand may be rounded up to one.
    const demand = inUnits(amounts[entries.length + index], sizeUnit);
    const count = countOf(bins[index].count);
    insist(demand > 0n, "A demand is 0.");
    return demand <= total && revenue.above > 0n && count > 0 ? { demand, revenue, count } : [];
  });
  const revenueUnit = unitOf(paying.map(({ revenue }) => revenue));
  const sorted = paying.map((bin) => ({ ...bin, revenue: inUnits(bin.revenue, revenueUnit) }));
  sorted.sort((a, b) => compare(a.demand, b.demand) || compare(b.revenue, a.revenue));
  for (const { demand, revenue, count } of sorted) {
    if (whole.bins.at(-1)?.demand !== demand)
      whole.bins.push({ demand, payers: [], settled: 0, least: 0, most: 0, banned: new Set() });
    const alike = whole.bins[whole.bins.length - 1];
    // Each covered bin takes an item, and its demand in size.
    const most = Math.min(alike.most + count, copies, Number(total / demand));
    alike.payers.push({ revenue, count: most - alike.most });
    alike.most = most;
  }
  return { whole, revenueUnit };
}

// Each step takes the next open case. A split parts that in two, and any other step closes it.
/** @type {(steps: any[]) => Generator<{ path: Path, leaf: any }>} */
export function* leavesOf(steps) {
  /** @type {Path[]} */
  const open = [[]];
  for (const split of steps) {
    const path = open.pop();
    insist(path, "It goes on after its last case.");
    insist(path.length < MAX_DEPTH, `It is more than ${MAX_DEPTH} steps deep.`);
    if (split?.prices || split?.exhaustive) yield { path, leaf: split };
    else open.push([...path, { split, holds: false }], [...path, { split, holds: true }]);
  }
  insist(open.length === 0, "It leaves a case open.");
}

/** @type {(whole: Case, path: Path, spend: Spend) => Case} */
function caseOf(whole, path, spend) {
  spend(whole.items.length + whole.bins.length + path.length);
  const items = whole.items.map((alike) => ({ ...alike }));
  const bins = whole.bins.map((alike) => ({ ...alike }));
  for (const { split, holds } of path) {
    insist(isUpTo(split?.bins, bins.length - 1), "A split names bins that do not exist.");
    const alike = bins[split.bins];
    const { cover, atMost } = split;
    if (cover === undefined) {
      insist(isUpTo(atMost, alike.most - 1) && atMost >= alike.least, "A split parts nothing.");
      if (holds) alike.most = atMost;
      else alike.least = atMost + 1;
      continue;
    }
    insist(Array.isArray(cover), "A cover must be a list.");
    spend(cover.length + alike.banned.size);
    for (const item of cover) {
      insist(isUpTo(item, items.length - 1), "A cover names a size that does not exist.");
      if (holds) items[item].count -= 1;
      insist(items[item].count >= 0, "A cover takes more items than are left.");
    }
    if (holds) alike.settled += 1;
    else alike.banned = new Set(alike.banned).add(`,${cover}`);
    alike.least = Math.max(alike.least, alike.settled);
    insist(alike.least <= alike.most, "A cover is for a bin that is not left.");
  }
  return { items, bins };
}

// Whether these prices show that nothing in the case earns more than `limit`. The covered bins
// cannot cost more than all the items together.
/** @type {(leaf: any, at: Case, limit: bigint, spend: Spend) => boolean} */
function closes(leaf, at, limit, spend) {
  const { prices, fee = 0 } = leaf;
  const areSizes = prices === "sizes";
  const costs = areSizes ? at.bins.map(({ demand }) => demand) : costsOf(leaf, at, spend);
  const tags = areSizes ? at.items.map(({ size }) => size) : prices.map(BigInt);
  const all = sum(at.items, ({ count }, index) => BigInt(count) * tags[index]);
  const owed = sum(at.bins, ({ least, settled }, index) => costs[index] * BigInt(least - settled));
  if (owed > all) return true;

  // Each optional bin pays a fee, and as many fees are given back as there could be such bins.
  insist(isUpTo(fee, Number.MAX_SAFE_INTEGER), "A fee must be a whole number of 0 or more.");
  let certain = BigInt(fee) * mostOptional(at);
  /** @type {Purchase[]} */
  const offers = [];
  for (const [index, { payers, least, most }] of at.bins.entries()) {
    spend(payers.length);
    let rank = 0;
    for (const { revenue, count } of payers) {
      certain += revenue * BigInt(Math.max(0, Math.min(rank + count, least) - rank));
      let optional = revenue > fee ? Math.min(rank + count, most) - Math.max(rank, least) : 0;
      rank += count;
      // Any number of copies is a sum of some of the bundles 1, 2, 4, … and the rest.
      for (let bundle = 1; optional > 0; bundle *= 2) {
        const copies = BigInt(Math.min(bundle, optional));
        offers.push({ cost: copies * costs[index], revenue: copies * (revenue - BigInt(fee)) });
        optional -= bundle;
      }
    }
  }
  return !affordsMore(offers, all - owed, limit - certain, spend);
}

// The most optional bins whose demands fit in the total size. The least demanding ones come first.
/** @param {Case} at */
function mostOptional({ items, bins }) {
  let room = totalSize(items) - sum(bins, (bin) => bin.demand * BigInt(bin.least - bin.settled));
  return sum(bins, ({ demand, least, most }) => {
    const fitting = BigInt(Math.max(0, Math.min(most - least, Number(room / demand))));
    room -= fitting * demand;
    return fitting;
  });
}

// For each demand, a cost that none of its allowed covers is below.
/** @type {(leaf: any, at: Case, spend: Spend) => bigint[]} */
function costsOf({ prices, grain = 1, costs }, { items, bins }, spend) {
  insist(Array.isArray(prices) && prices.length === items.length, "Each size needs one price.");
  insist(prices.length <= MAX_SIZES, `It prices more than ${MAX_SIZES} sizes.`);
  for (const price of prices)
    insist(isUpTo(price, MAX_PRICE), `A price must be a whole number from 0 to ${MAX_PRICE}.`);
  insist(isUpTo(grain, 2 ** 62) && grain > 0, "A grain must be a whole number above 0.");
  const leastPrice = priceTable({ items, bins }, prices, BigInt(grain), spend);

  return bins.map(({ demand, settled, most, banned }, index) => {
    if (settled === most) return 0n;
    // Tries every cover that has no item to spare, by adding ever smaller items.
    /** @type {(first: number, lack: bigint, money: number, cover: string) => boolean} */
    const hasCheaper = (first, lack, money, cover) => {
      if (lack <= 0n) return money > 0 && !banned.has(cover);
      for (let item = first; item < items.length && leastPrice(item, lack) < money; item += 1) {
        const { size, count } = items[item];
        const most = Math.min(count, Number(divideUp(lack, size)));
        spend(1 + most);
        for (let copies = 1; copies <= most; copies += 1) {
          const stack = cover + `,${item}`.repeat(copies);
          const left = lack - size * BigInt(copies);
          if (hasCheaper(item + 1, left, money - copies * prices[item], stack)) return true;
        }
      }
      return false;
    };
    const cost = costs?.[index] ?? leastPrice(0, demand);
    insist(isUpTo(cost, MAX_PRICE), `A cost must be a whole number from 0 to ${MAX_PRICE}.`);
    insist(!hasCheaper(0, demand, cost, ""), "A cover is cheaper than its stated cost.");
    return BigInt(cost);
  });
}

// By dynamic programming: no set of the items from `first` on reaches `load` for less. Loads are
// counted in grains, with each size rounded up, so every true cover is still one.
/** @type {(at: Case, prices: number[], grain: bigint, spend: Spend) => LeastPrice} */
function priceTable({ items, bins }, prices, grain, spend) {
  const largest = bins.findLast(({ settled, most }) => settled < most)?.demand ?? 0n;
  const width = Number(divideUp(largest, grain)) + 1;
  insist(width <= MAX_TABLE_WIDTH, "A grain is too fine for the demands.");
  // To save memory, neighbours share a row. More items can only make a load seem cheaper.
  const sharing = Math.ceil((items.length * width) / 2 ** 22);
  /** @type {Int32Array[]} */
  const rows = [];
  let row = new Int32Array(width).fill(MAX_PRICE, 1);
  for (let item = items.length - 1; item >= 0; item -= 1) {
    if (item % sharing === 0) row = row.slice();
    rows[item] = row;
    const size = Math.min(width, Number(divideUp(items[item].size, grain)));
    let left = Math.min(items[item].count, Math.ceil(width / size));
    for (let bundle = 1; left > 0; bundle *= 2) {
      spend(width >> 5);
      const step = size * Math.min(bundle, left);
      const price = prices[item] * Math.min(bundle, left);
      for (let load = width - 1; load > 0; load -= 1)
        row[load] = Math.min(row[load], (load > step ? row[load - step] : 0) + price);
      left -= bundle;
    }
  }
  return (first, load) => rows[first][Number(divideUp(load, grain))];
}

// Whether some of the offers fit in the budget and earn more than `limit`.
/** @type {(offers: Purchase[], budget: bigint, limit: bigint, spend: Spend) => boolean} */
function affordsMore(offers, budget, limit, spend) {
  spend(8 * offers.length);
  const best = offers.filter(({ cost }) => cost <= budget);
  best.sort((a, b) => compare(b.revenue * a.cost, a.revenue * b.cost));
  /** @type {(a: Purchase, b: Purchase) => Purchase} */
  const plus = (a, b) => ({ cost: a.cost + b.cost, revenue: a.revenue + b.revenue });
  const totals = [{ cost: 0n, revenue: 0n }];
  for (const offer of best) totals.push(plus(totals[totals.length - 1], offer));

  // What some money could earn from the offers from `first` on, if a part of one could be bought.
  /** @type {(first: number, money: bigint) => bigint} */
  function poured(first, money) {
    const reach = totals[first].cost + money;
    let end = first;
    for (let leap = 2 ** (32 - Math.clz32(best.length)); leap >= 1; leap /= 2)
      if (end + leap <= best.length && totals[end + leap].cost <= reach) end += leap;
    const part = best[end] ? ((reach - totals[end].cost) * best[end].revenue) / best[end].cost : 0n;
    return totals[end].revenue - totals[first].revenue + part;
  }

  // A choice is dropped if a cheaper one earns as much, or if not even pouring lifts it past the limit.
  let choices = limit < poured(0, budget) ? [totals[0]] : [];
  for (let next = 0; next < best.length && choices.length > 0; next += 1) {
    spend(4 * choices.length);
    const both = choices.concat(choices.map((choice) => plus(choice, best[next])));
    both.sort((a, b) => compare(a.cost, b.cost) || compare(b.revenue, a.revenue));
    let richest = -1n;
    choices = both.filter(({ cost, revenue }) => {
      if (cost > budget || revenue <= richest) return false;
      richest = revenue;
      return revenue + poured(next + 1, budget - cost) > limit;
    });
  }
  return choices.length > 0;
}

// By dynamic programming: the most that each set of the items earns, as the bins come one by one.
/** @type {(whole: Case, spend: Spend) => bigint} */
function optimumOf({ items, bins }, spend) {
  insist(sum(items, ({ count }) => BigInt(count)) <= 12n, "Only 12 items can be tried in full.");
  let loads = [0n];
  for (const size of items.flatMap(({ size, count }) => Array(count).fill(size)))
    loads = loads.flatMap((load) => [load, load + size]);
  const all = loads.length - 1;
  const best = loads.map(() => 0n);
  for (const { demand, payers } of bins) {
    // The lowest bit of a set is its smallest item, and a cover has none to spare.
    const isCover = (set = 0) => loads[set] >= demand && loads[set & (set - 1)] < demand;
    const covers = [...loads.keys()].filter(isCover);
    for (const pay of payers.flatMap(({ revenue, count }) => Array(count).fill(revenue))) {
      spend(all / 2);
      const earned = best.map((before) => before + pay);
      for (const cover of covers)
        for (let set = cover; set <= all; set = (set + 1) | cover)
          if (earned[set ^ cover] > best[set]) best[set] = earned[set ^ cover];
    }
  }
  return best[all];
}
