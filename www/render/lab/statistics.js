// Estimates from samples, each with its 95 % interval.

/** @typedef {{ value: number, low: number, high: number, sample: number }} Estimate */

const Z = 1.96;

/**
 * A share in per cent, with Wilson's interval, which stays true near 0 and 100.
 * @param {number} hits
 * @param {number} sample
 * @returns {Estimate | undefined}
 */
export function share(hits, sample) {
  if (sample === 0) return undefined;
  const middle = (hits + (Z * Z) / 2) / (sample + Z * Z);
  const reach = (Z * Math.sqrt((hits * (sample - hits)) / sample + (Z * Z) / 4)) / (sample + Z * Z);
  return {
    value: (100 * hits) / sample,
    low: hits === 0 ? 0 : 100 * (middle - reach),
    high: hits === sample ? 100 : 100 * (middle + reach),
    sample,
  };
}

/**
 * The share of `values` that pass a test.
 * @template T
 * @param {T[]} values
 * @param {(value: T, index: number) => boolean} passes
 */
export function shareOf(values, passes) {
  let hits = 0;
  for (let index = 0; index < values.length; index += 1)
    if (passes(values[index], index)) hits += 1;
  return share(hits, values.length);
}

/**
 * The mean of values of 0 or more, times `factor`.
 * @param {number[]} values
 * @returns {Estimate | undefined}
 */
export function mean(values, factor = 1) {
  const sample = values.length;
  if (sample === 0) return undefined;
  const average = values.reduce((sum, value) => sum + value, 0) / sample;
  const squares = values.reduce((sum, value) => sum + (value - average) ** 2, 0);
  const reach = Z * Math.sqrt(squares / (sample - 1) / sample);
  const [low, high] = Number.isFinite(reach) ? [average - reach, average + reach] : [0, Infinity];
  return { value: average * factor, low: Math.max(0, low) * factor, high: high * factor, sample };
}

/**
 * Whether two shares differ by no more than the sampling error of both (Newcombe, 1998).
 * @param {Estimate} one
 * @param {Estimate} other
 */
export function agree(one, other) {
  const [lower, higher] = one.value < other.value ? [one, other] : [other, one];
  const reach = Math.hypot(higher.value - higher.low, lower.high - lower.value);
  return higher.value - lower.value <= reach;
}

/** @type {(optimum: number, revenue: number) => number} */
export const alpha = (optimum, revenue) => (optimum === 0 ? 1 : optimum / revenue);

/**
 * An algorithm's α on each instance whose optimum was proved, and on no other.
 * @param {import("../../api/index.js").ExperimentResult} result
 * @param {string} id
 */
export function alphasOf({ optima, revenues }, id) {
  const alphas = [];
  for (const [index, optimum] of optima.entries())
    if (optimum !== null) alphas.push(alpha(optimum, revenues[id][index]));
  return alphas;
}

/**
 * The bands of α that end at 1, at each of `ends`, and at infinity.
 * @param {number[]} ends
 */
export function bandsTo(ends) {
  return [1, ...ends, Infinity].map((end, index, all) => {
    const start = all[index - 1] ?? 0;
    const label = end === 1 ? "α = 1" : end === Infinity ? `α > ${start}` : `${start} < α ≤ ${end}`;
    return { label, holds: (/** @type {number} */ value) => value > start && value <= end };
  });
}

/**
 * How often `one` earns more than `other`, the same, and less.
 * @param {number[]} one
 * @param {number[]} other
 */
export function duel(one, other) {
  return [1, 0, -1].map((sign) =>
    shareOf(one, (revenue, index) => Math.sign(revenue - other[index]) === sign),
  );
}
