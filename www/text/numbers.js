// Numbers as people read them. This is for display only: Rust has done the arithmetic that counts.

const decimal = new Intl.NumberFormat("en", { maximumFractionDigits: 9, useGrouping: "min2" });

/**
 * A quantity as a decimal where that is exact, and otherwise as a fraction.
 * @param {number} value
 * @param {number} [denominator] the common denominator of the instance's numbers of this kind
 */
export function formatNumber(value, denominator = 1) {
  if (value === Infinity) return "∞";
  const units = Math.round(value * denominator);
  if (denominator > 1 && Number.isSafeInteger(units)) {
    const common = gcd(units, denominator);
    const [above, below] = [units / common, denominator / common];
    // Snapping to the instance's units also clears the noise of a subtraction.
    if (1e9 % below === 0) return decimal.format(above / below);
    if (below < 1000) return `${above}/${below}`;
  }
  return decimal.format(value);
}

/** @type {(a: number, b: number) => number} */
const gcd = (a, b) => (b === 0 ? a : gcd(b, a % b));

/**
 * The formats of one instance's sizes and revenues.
 * @param {import("../api/internal.js").Summary} summary
 */
export function formatsOf({ sizeDenominator, revenueDenominator }) {
  return {
    size: (/** @type {number} */ value) => formatNumber(value, sizeDenominator),
    // Totals are compared by eye, which is easier with 228 1/3 than with 685/3.
    revenue: (/** @type {number} */ value) =>
      formatNumber(value, revenueDenominator).replace(/^(\d+)\/(\d+)$/, (fraction, above, below) =>
        value > 1 ? `${formatNumber(Math.floor(value))} ${above % below}/${below}` : fraction,
      ),
  };
}

/**
 * A share in per cent. It says 100 only when nothing is missing.
 * @param {number} part
 * @param {number} whole
 */
export function formatShare(part, whole) {
  if (part >= whole) return "100 %";
  const percent = (100 * part) / whole;
  return percent > 99
    ? `${Math.min(99.9, Math.floor(percent * 10) / 10)} %`
    : `${Math.round(percent)} %`;
}

/**
 * "1 bin", "3 bins".
 * @param {number} count
 * @param {string} noun
 */
export function countOf(count, noun) {
  return `${formatNumber(count)} ${noun}${count === 1 ? "" : "s"}`;
}
