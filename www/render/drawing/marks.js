// Shapes as SVG, drawn around the middle of their column's floor.

import { TYPE, widthOf } from "./label-widths.js";
import { ABOVE, BELOW } from "./layout.js";
import { markup as svg } from "./markup.js";

/** @import { BinShape, Block, ColumnShape } from "./shapes.js" */

/** @type {(name: string, covered: boolean) => string} the classes that `PAINT` knows it by */
const paint = (name, covered) => (covered ? `${name} ${name}-covered` : name);

export const hatchPattern = svg`
  <pattern id="hatch" width="7" height="7" patternUnits="userSpaceOnUse" patternTransform="rotate(45)">
    <line class="hatch" x1="3.5" x2="3.5" y2="7" />
  </pattern>`;

/**
 * The bin behind its items, the captions under it, and a clear patch that makes all of it one target.
 * @param {ColumnShape} shape
 * @param {BinShape} bin
 */
export function binMark({ width, top }, { height, covered, name, fill, pay }) {
  const half = width / 2 + 3;
  const pill = Math.max(2 * half, widthOf(pay, TYPE.pay) + 6);
  return svg`
    <rect fill="#fff" fill-opacity="0" x=${-half - 2} y=${-Math.max(height, top) - ABOVE}
      width=${2 * half + 4} height=${Math.max(height, top) + ABOVE + BELOW - 4} />
    <rect class=${paint("inside", covered)} x=${-half} y=${-height} width=${2 * half} height=${height} />
    <path class=${paint("wall", covered)} d="M${-half} ${-height}V1H${half}V${-height}" />
    <text class="caption name" y="17">${name}</text>
    <text class="caption" y="31">${fill}</text>
    <rect class=${paint("pill", covered)} x=${-pill / 2} y="37" width=${pill} height="20" rx="10" />
    <text class="caption ${paint("pay", covered)}" y="51">${pay}</text>`;
}

/**
 * What lies over the items: the demand line, and the note on waste.
 * @param {ColumnShape} shape
 * @param {BinShape} bin
 */
export function demandMark({ width, top }, { height, covered, note }) {
  const half = width / 2 + (width > 40 ? 8 : 4);
  return svg`
    <line class=${paint("demand", covered)} x1=${-half} x2=${half} y1=${-height} y2=${-height} />
    <text class="caption" y=${-Math.max(top, height) - 6}>${note}</text>`;
}

/**
 * An item, around its own bottom edge. Whatever passes the demand line is hatched. It takes its
 * colour from the group around it, so that a page can change that.
 * @param {ColumnShape} shape
 * @param {Block} block
 */
export function itemMark({ width, bin }, { bottom, height, name, label, cut }) {
  const gap = height > 4 ? 1 : 0;
  const wasted = bin?.wastes ? Math.min(height, bottom + height - bin.height) : 0;
  // Keep the label off the demand line, in the larger of the two parts.
  const kept = height - wasted;
  const middle =
    wasted > 0 && Math.max(kept, wasted) > (name ? 24 : 13)
      ? kept >= wasted || kept > (name ? 26 : 20)
        ? kept / 2
        : kept + wasted / 2
      : height / 2;
  return svg`
    <rect class="body" x=${-width / 2} y=${gap - height} width=${width} height=${height - gap} rx="3" />
    ${wasted > 0.5 ? svg`<rect x=${-width / 2} y=${-height} width=${width} height=${wasted} fill="url(#hatch)" />` : ""}
    ${cut ? breakMark(width, height - 8) : ""}
    ${name && svg`<text class="caption size small" y=${-middle - 2}>${name}</text>`}
    <text
      class="caption size ${name || height < 18 || widthOf(label, TYPE.size) > width - 3 ? "small" : ""}"
      y=${gap / 2 - middle + (name ? 5.5 : 0)} dy="0.36em">${label}</text>`;
}

/**
 * The caption under a column of the tray, and the rule that sets the tray off.
 * @param {ColumnShape} shape
 * @param {import("./layout.js").Layout} layout
 */
export function trayMark({ index, caption }, { firstTray, perRow, slot, plot }) {
  const divided = index === firstTray && index % perRow > 0;
  return svg`
    ${divided ? svg`<line class="divider" x1=${-slot / 2} x2=${-slot / 2} y1=${-plot} y2="57" />` : ""}
    ${caption.map((line, row) => svg`<text class="caption" y=${17 + 14 * row}>${line}</text>`)}`;
}

/**
 * Singles a bin out, by a band behind it and an arrow above it.
 * @param {import("./layout.js").Layout} layout
 */
export function flagMark({ slot, plot }) {
  return svg`
    <g class="flag">
      <rect class="band" x=${1 - slot / 2} y=${-plot - ABOVE} width=${slot - 2}
        height=${plot + ABOVE + BELOW - 1} rx="6" />
      <path class="arrow" d="M-5 ${-plot - ABOVE}h10l-5 5z" />
    </g>`;
}

/**
 * The zigzag that says "not to scale".
 * @param {number} width
 * @param {number} height
 */
function breakMark(width, height) {
  const tooth = width / 6;
  return svg`<path class="break" d="M${-width / 2} ${2 - height}${` l${tooth} -4 l${tooth} 4`.repeat(3)}" />`;
}
