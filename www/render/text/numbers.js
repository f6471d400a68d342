// Numbers as people read them. Sizes and revenues are whole units of a scale, as Rust holds them.
// The steps' sentences are written in `src/trace/words.rs`, and a test holds both to one rule.

/** @import { Summary } from "../../api/internal.js" */

const [plain, grouped] = [false, true].map(
  (useGrouping) => new Intl.NumberFormat("en", { maximumFractionDigits: 9, useGrouping }),
);
const BILLION = 1_000_000_000n;

/**
 * A count or a ratio.
 * @param {number | bigint} value
 */
export const formatNumber = (value) => (value < 10_000 ? plain : grouped).format(value);

/**
 * A quantity as a fraction if that is short and no decimal is exact, and otherwise as a decimal.
 * @param {bigint} units
 * @param {bigint} scale how many units make 1
 * @param {boolean} [mixed] whether 7/3 is written 2 1/3
 */
export function formatUnits(units, scale, mixed) {
  const common = gcd(units, scale);
  const [above, below] = [units / common, scale / common];
  if (BILLION % below !== 0n && below < 1000n)
    return mixed && above > below
      ? `${formatNumber(above / below)} ${above % below}/${below}`
      : `${above}/${below}`;
  const billionths = (above * BILLION + below / 2n) / below;
  const decimals = String(billionths % BILLION)
    .padStart(9, "0")
    .replace(/0+$/, "");
  return formatNumber(billionths / BILLION) + (decimals && `.${decimals}`);
}

/** @type {(a: bigint, b: bigint) => bigint} */
const gcd = (a, b) => (b === 0n ? a : gcd(b, a % b));

/**
 * The formats of one instance's sizes and revenues.
 * @param {Summary} summary
 */
export function formatsOf({ sizeScale, revenueScale }) {
  return {
    size: (/** @type {bigint} */ units) => formatUnits(units, sizeScale),
    // Totals are compared by eye, which is easier with 228 1/3 than with 685/3.
    revenue: (/** @type {bigint} */ units) => formatUnits(units, revenueScale, true),
  };
}

/**
 * A share in per cent. It says 100 only when nothing is missing.
 * @param {bigint} part
 * @param {bigint} whole
 */
export function formatShare(part, whole) {
  if (part >= whole) return "100 %";
  const percent = (100 * Number(part)) / Number(whole);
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
