// Numbers as people read them. Sizes and revenues are whole units of a scale, as Rust holds them.
// The steps' sentences are written in `src/trace/words.rs`, and a test holds both to one rule.

/** @import { Style, Summary } from "../../api/internal.js" */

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
 * A quantity as a fraction if that is short, and either the user writes fractions or no decimal is
 * exact. Otherwise it is a decimal.
 * @param {bigint} units
 * @param {bigint} scale how many units make 1
 * @param {Partial<Style>} [style]
 */
export function formatUnits(units, scale, { places = 0, fractions, mixed } = {}) {
  const common = gcd(units, scale);
  const above = units / common;
  const below = scale / common;
  if ((fractions ? below > 1n : BILLION % below !== 0n) && below < 1000n)
    return mixed && above > below
      ? `${formatNumber(above / below)} ${above % below}/${below}`
      : `${above}/${below}`;
  const billionths = (above * BILLION + below / 2n) / below;
  const decimals = String(billionths % BILLION)
    .padStart(9, "0")
    .replace(/0+$/, "")
    .padEnd(places, "0");
  return formatNumber(billionths / BILLION) + (decimals && `.${decimals}`);
}

/** @type {(a: bigint, b: bigint) => bigint} */
export const gcd = (a, b) => (b === 0n ? a : gcd(b, a % b));

/**
 * The formats of one instance's sizes and revenues, without their units.
 * @param {Summary} summary
 */
export function formatsOf({ sizeScale, sizeStyle, revenueScale, revenueStyle }) {
  return {
    size: (/** @type {bigint} */ units) => formatUnits(units, sizeScale, sizeStyle),
    // Totals are compared by eye, which is easier with 228 1/3 than with 685/3.
    revenue: (/** @type {bigint} */ units) =>
      formatUnits(units, revenueScale, { ...revenueStyle, mixed: true }),
  };
}

/**
 * The same with their units, for a sentence or a list: "$4.20", "120 cm".
 * @param {Summary} summary
 * @returns {ReturnType<typeof formatsOf>}
 */
export function amountsOf(summary) {
  const { size, revenue } = formatsOf(summary);
  return {
    size: (units) => withUnit(size(units), summary.sizeStyle),
    revenue: (units) => withUnit(revenue(units), summary.revenueStyle),
  };
}

/** @type {(number: string, style: Style) => string} */
export const withUnit = (number, { unit, unitFirst }) =>
  unitFirst ? `${unit}${/\p{L}$/u.test(unit) ? " " : ""}${number}` : `${number} ${unit}`.trim();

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
