/** @import { Summary } from "../../api/internal.js" */

/** Light enough for dark text in either theme. Neighbouring sizes get distant hues. */
const PALETTE = [
  "#c5d98b",
  "#d9c2a3",
  "#9ec9e9",
  "#a6dbbd",
  "#f6d587",
  "#f3b4a0",
  "#cbb7ea",
  "#8fd3d6",
  "#f0b0cd",
  "#b3bdf2",
  "#f7c390",
];

/** @type {WeakMap<Summary, { sizes: BigUint64Array, colours: Uint8Array }>} */
const known = new WeakMap();

/**
 * That of its size, or of its mark if it has one. Beside marked items, the others are grey.
 * @param {Summary} summary
 * @param {number} item
 */
export function colourOf(summary, item) {
  const { items, rules } = summary;
  if (items[item].isWater) return PALETTE[2];
  if (rules?.hasMarks)
    return PALETTE[(2 + 3 * (rules.items[item].tone ?? NaN)) % PALETTE.length] ?? MIXED_COLOUR;
  const size = items[item].whole ?? items[item].size;
  const { sizes, colours } = known.get(summary) ?? assign(summary);
  let low = 0;
  let high = sizes.length - 1;
  while (low < high) {
    const middle = (low + high) >> 1;
    if (sizes[middle] < size) low = middle + 1;
    else high = middle;
  }
  return PALETTE[colours[low]];
}

/**
 * Each size has a colour of its own choosing, so that most survive an edit. Eleven is prime and
 * 10,000 leaves 1 over it, so whole sizes, tens and tenths all cycle through every colour. But if one
 * of the ten sizes just below it has that colour, it takes the next that is free.
 * @param {Summary} summary
 */
function assign(summary) {
  const { items, sizeScale } = summary;
  const sizes = BigUint64Array.from(new Set(items.map(({ size, whole }) => whole ?? size))).sort();
  const colours = new Uint8Array(sizes.length);
  const { length } = PALETTE;
  const lastUse = PALETTE.map(() => -length);
  for (const [rank, size] of sizes.entries()) {
    let colour = Number(((size * 10_000n + sizeScale / 2n) / sizeScale) % BigInt(length));
    while (rank - lastUse[colour] < length) colour = (colour + 1) % length;
    colours[rank] = colour;
    lastUse[colour] = rank;
  }
  known.set(summary, { sizes, colours });
  return { sizes, colours };
}

/** For a block of small items of several sizes. */
export const MIXED_COLOUR = "#c9ced8";
