// Shapes as SVG, drawn around the middle of their column's floor.

import { css, nothing, svg } from "lit";
import { ABOVE, BELOW, CHARACTER_WIDTH } from "./layout.js";

/** @import { BinShape, Block, ColumnShape } from "./shapes.js" */

export const markStyles = css`
  text { font-size: 11.5px; font-variant-numeric: normal; fill: var(--muted); text-anchor: middle; cursor: default; }
  .name { font-weight: 700; font-size: 12.5px; fill: var(--ink); }
  .inside { fill: var(--ground); }
  .wall { fill: none; stroke: var(--wall); stroke-width: 1.5; }
  .demand { pointer-events: none; stroke: var(--muted); stroke-width: 1.5; stroke-dasharray: 4 3; }
  .pill { fill: var(--line); }
  .pay { font-weight: 700; }
  .covered .inside { fill: var(--good-wash); }
  .covered .wall { stroke: var(--good); stroke-width: 2; }
  .covered .demand { stroke: light-dark(#14532f, #2c9a60); }
  .covered .pill { fill: var(--good); }
  .covered .pay { fill: var(--panel); }
  .size { fill: #1a2230; font-weight: 700; font-size: 13px; dominant-baseline: central; }
  .size.small { font-size: 10.5px; }
  .hatch { stroke: #fff; stroke-width: 2.5; opacity: 0.7; }
  .break { fill: none; stroke: var(--panel); stroke-width: 3; }
  .flag rect { fill: var(--note-wash); }
  .flag path { fill: var(--ink); }
  .divider { stroke: var(--line); }
`;

export const hatchPattern = svg`
  <pattern id="hatch" width="7" height="7" patternUnits="userSpaceOnUse" patternTransform="rotate(45)">
    <line class="hatch" x1="3.5" x2="3.5" y2="7" />
  </pattern>`;

/**
 * The bin behind its items, the captions under it, and a clear patch that makes all of it one target.
 * @param {ColumnShape} shape
 * @param {BinShape} bin
 */
export function binMark({ width, top }, { height, covered, name, fill, revenue }) {
  const half = width / 2 + 3;
  const pay = covered ? `✓ ${revenue}` : revenue;
  const pill = Math.max(2 * half, pay.length * CHARACTER_WIDTH + 7);
  return svg`
    <rect fill="transparent" x=${-half - 2} y=${-Math.max(height, top) - ABOVE} width=${2 * half + 4} height=${Math.max(height, top) + ABOVE + BELOW - 4} />
    <rect class="inside" x=${-half} y=${-height} width=${2 * half} height=${height} />
    <path class="wall" d="M${-half} ${-height}V1H${half}V${-height}" />
    <text class="name" y="17">${name}</text>
    <text y="31">${fill}</text>
    <rect class="pill" x=${-pill / 2} y="37" width=${pill} height="20" rx="10" />
    <text class="pay" y="51">${pay}</text>`;
}

/**
 * What lies over the items: the demand line, and the note on waste.
 * @param {ColumnShape} shape
 * @param {BinShape} bin
 */
export function demandMark({ width, top }, { height, waste, squeezed }) {
  const half = width / 2 + (width > 40 ? 8 : 4);
  return svg`
    <line class="demand" x1=${-half} x2=${half} y1=${-height} y2=${-height} />
    ${squeezed ? breakMark(2 * half, height * 0.3) : nothing}
    <text y=${-Math.max(top, height) - 6}>${waste || (squeezed && width > 50 ? "not to scale" : "")}</text>`;
}

/**
 * An item, around its own bottom edge. Whatever passes the demand line is hatched.
 * @param {ColumnShape} shape
 * @param {Block} block
 */
export function itemMark({ width, bin }, { bottom, height, colour, label, cut }) {
  const gap = height > 4 ? 1 : 0;
  const wasted = bin?.waste ? Math.min(height, bottom + height - bin.height) : 0;
  // Keep the label off the demand line, in the larger of the two parts.
  const kept = height - wasted;
  const middle =
    wasted > 0 && Math.max(kept, wasted) > 13
      ? kept >= wasted || kept > 20
        ? kept / 2
        : kept + wasted / 2
      : height / 2;
  return svg`
    <rect class="body" x=${-width / 2} y=${gap - height} width=${width} height=${height - gap} rx="3" fill=${colour} />
    ${wasted > 0.5 ? svg`<rect x=${-width / 2} y=${-height} width=${width} height=${wasted} fill="url(#hatch)" />` : nothing}
    ${cut ? breakMark(width, height - 8) : nothing}
    <text class="size ${height < 18 || label.length * 8 > width ? "small" : ""}" y=${gap / 2 - middle}>${label}</text>`;
}

/**
 * The caption under a column of the tray, and the rule that sets the tray off.
 * @param {ColumnShape} shape
 * @param {import("./layout.js").Layout} layout
 */
export function trayMark({ index, caption }, { firstTray, perRow, slot, plot }) {
  const divided = index === firstTray && index % perRow > 0;
  return svg`
    ${divided ? svg`<line class="divider" x1=${-slot / 2} x2=${-slot / 2} y1=${-plot} y2="57" />` : nothing}
    ${caption.map((line, row) => svg`<text y=${17 + 14 * row}>${line}</text>`)}`;
}

/**
 * Singles a bin out, by a band behind it and an arrow above it.
 * @param {import("./layout.js").Layout} layout
 */
export function flagMark({ slot, plot }) {
  return svg`
    <g class="flag">
      <rect x=${1 - slot / 2} y=${-plot - ABOVE} width=${slot - 2} height=${plot + ABOVE + BELOW - 1} rx="6" />
      <path d="M-5 ${2 - plot - ABOVE}h10l-5 6z" />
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
