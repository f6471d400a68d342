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

/**
 * The colour depends on the size alone, so it survives edits and a change of algorithm. Eleven is
 * prime and 10,000 leaves 1 over it, so whole sizes, tens and tenths all cycle through every colour.
 * @param {bigint} size
 * @param {bigint} scale how many units make 1
 */
export function colourOf(size, scale) {
  return PALETTE[Number(((size * 10_000n + scale / 2n) / scale) % BigInt(PALETTE.length))];
}

/** For a block of small items of several sizes. */
export const MIXED_COLOUR = "#c9ced8";
