// Shapes as SVG, drawn around the middle of their column's floor.

import { TYPE, widthOf } from "./label-widths.js";
import { ABOVE, BELT } from "./layout.js";
import { markup as svg } from "./markup.js";
import { SHORT } from "./tray.js";

/** @import { Layout } from "./layout.js" */
/** @import { BinShape, Block, ColumnShape } from "./shapes.js" */

/** @type {(name: string, covered: boolean) => string} the classes that `PAINT` knows it by */
const paint = (name, covered) => (covered ? `${name} ${name}-covered` : name);

export const hatchPattern = svg`
  <pattern id="hatch" width="7" height="7" patternUnits="userSpaceOnUse"
    patternTransform="rotate(45)">
    <line class="hatch" x1="3.5" x2="3.5" y2="7" />
  </pattern>`;

/**
 * How far under the floor the middles of the demand, the revenue and any further caption are.
 * @param {Layout} layout
 */
export const captionRows = ({ below, captions }) =>
  Array.from({ length: captions }, (_, row) => 22 + ((row + 0.5) * (below - 24)) / captions);

/**
 * The bin behind its items, its name, and a clear patch that makes all of it one target.
 * @param {ColumnShape} shape
 * @param {BinShape} bin
 * @param {Layout} layout
 */
export function binMark({ width, top }, { height, covered, name }, { below }) {
  const half = width / 2 + 3;
  const high = Math.max(height, top) + ABOVE;
  return svg`
    <rect fill="#fff" fill-opacity="0" x=${-half - 2} y=${-high}
      width=${2 * half + 4} height=${high + below - 4} />
    <rect class=${paint("inside", covered)} x=${-half} y=${-height}
      width=${2 * half} height=${height} />
    <path class=${paint("wall", covered)} d="M${-half} ${-height}V1H${half}V${-height}" />
    <text class="caption name" y="17">${name}</text>`;
}

/**
 * A bin's demand and its revenue, under its name.
 * @param {ColumnShape} shape
 * @param {BinShape} bin
 * @param {Layout} layout
 */
export function numbersMark({ width }, { covered, demand, pay }, layout) {
  if (layout.isBrief) return "";
  const [first, second] = captionRows(layout);
  const pill = Math.max(Math.min(width + 6, 60), widthOf(pay, TYPE.pay) + 6);
  return svg`
    <text class="caption needs" y=${first} dy="0.36em">${demand}</text>
    <rect class=${paint("pill", covered)} x=${-pill / 2} y=${second - 10}
      width=${pill} height="20" rx="10" />
    <text class="caption ${paint("pay", covered)}" y=${second} dy="0.36em">${pay}</text>`;
}

/**
 * What lies over the items: the demand line, with a gap for any label in its way, any ceiling and
 * joints, and the note.
 * @param {ColumnShape} shape
 * @param {BinShape} bin
 */
export function demandMark({ width, top, blocks }, { height, ceiling = 0, covered, note, gap }) {
  const half = width / 2 + (width > 48 ? 8 : 4);
  const line =
    gap > 0
      ? `M${-half} ${-height}H${-Math.min(half, gap / 2)}M${half} ${-height}H${Math.min(half, gap / 2)}`
      : `M${-half} ${-height}H${half}`;
  const joints = blocks.map(({ bottom, joint = "" }) => {
    const reach = widthOf(joint, TYPE.small) / 2;
    return (
      joint &&
      svg`
      <path class="ceiling" d="M${-width / 2} ${-bottom}h${width}" />
      <rect class="joint" x=${width / 2 + 4 - 2 * reach} y=${-bottom - 6} width=${2 * reach + 4} height="12" rx="6" />
      <text class="caption small" x=${width / 2 + 6 - reach} y=${-bottom} dy="0.36em">${joint}</text>`
    );
  });
  return svg`
    <path class=${paint("demand", covered)} d=${line} />
    ${ceiling ? svg`<path class="ceiling" d="M${-half} ${3 - ceiling}v-3H${half}v3" />` : ""}
    ${joints}
    <text class="caption" y=${-Math.max(top, height, ceiling) - 6}>${note}</text>`;
}

/**
 * An item, around its own bottom edge. Whatever passes the demand line is hatched. It takes its
 * colour from the group around it, so that a page can change that.
 * @param {ColumnShape} shape
 * @param {Block} block
 */
export function itemMark({ width, bin, isChip, isPlaced }, block) {
  const { bottom, height, middle, name, label, cut } = block;
  const gap = height > 4 && !isChip ? (height > 24 ? 2 : 1) : 0;
  const wasted = bin?.wastes ? Math.min(height, bottom + height - bin.height) : 0;
  const isLong = isChip && label.length > SHORT;
  const isSmall = name || isLong || height < 18 || widthOf(label, TYPE.size) > width - 3;
  const type = `caption size${isPlaced ? " placed-size" : ""}`;
  const body = isPlaced ? "body placed" : isChip ? "body loose" : "body";
  const hatch = svg`
    <rect x=${-width / 2} y=${-height} width=${width} height=${wasted} fill="url(#hatch)" />`;
  // The label of a thin piece is taller than the piece, and must not lie on the page's own colour.
  const backing = svg`
    <rect x=${-widthOf(label, TYPE.small) / 2} y=${-middle - 6} width=${widthOf(label, TYPE.small)}
      height="12" rx="3" />`;
  return svg`
    <rect class=${body} x=${-width / 2} y=${gap - height} width=${width} height=${height - gap}
      rx=${height > 20 ? 5 : 3} />
    ${wasted > 0.5 ? hatch : ""}
    ${label && height < 11 ? backing : ""}
    ${cut ? breakMark(width, height - 8) : ""}
    ${name && svg`<text class="${type} small" y=${-middle - 2}>${name}</text>`}
    <text class="${type} ${isSmall ? "small" : ""}" y=${gap / 2 - middle + (name ? 6 : 0)}
      dy="0.36em">${label}</text>`;
}

/**
 * The words in the gutter, which name the captions of these rows of bins, and the tray.
 * @param {Layout} layout
 * @param {ColumnShape[]} shapes
 */
export function legendMark(layout, shapes) {
  const { legend, left, perRow, firstTray, columns, tray } = layout;
  /** @type {(text: string, x: number, y: number) => unknown} */
  const word = (text, x, y) =>
    svg`<text class="caption legend" x=${x - 8} y=${y} dy="0.36em">${text}</text>`;
  const rows = captionRows(layout);
  const floors = shapes.filter(({ index }) => index < firstTray && index % perRow === 0);
  const hasChips = columns.length > firstTray;
  const middle = tray.top + tray.pitch / 2 - 2;
  const allUsed = svg`
    <text class="caption" x=${layout.width / 2} y=${middle} dy="0.36em">Every item is used.</text>`;
  // Room is kept for a tray, and an empty one says why it is empty.
  const isEmpty = !hasChips && layout.height > tray.top && layout.summary.totalSize > 0n;
  return [
    layout.conveyor ? conveyorMark(layout, shapes) : isEmpty ? allUsed : "",
    floors.map(({ y }) => legend.map((text, row) => word(text, left + 4, y + rows[row]))),
    hasChips && tray.label ? word(tray.label, tray.left + 4, middle) : "",
  ];
}

/**
 * The belt under the items to come, and the line past which the covered bins leave.
 * @param {Layout} layout
 * @param {ColumnShape[]} shapes
 */
function conveyorMark({ tray, width, slot, plot }, shapes) {
  const top = tray.top + tray.pitch - 2;
  const first = shapes.find(({ bin }) => bin?.covered);
  const exit =
    first && svg`<path class="exit" d="M${first.x - slot / 2} ${first.y - plot}v${plot + 20}" />`;
  return svg`
    <rect class="belt" x=${tray.left} y=${top} width=${width - tray.left - 2}
      height=${BELT.height - 1} rx="4.5" />
    <path class="rollers" d="M${tray.left + 5} ${top + 4.5}H${width - 5}" />
    ${exit ?? ""}`;
}

/**
 * Singles a bin out, by a band behind it and an arrow above it.
 * @param {Layout} layout
 */
export function flagMark({ slot, plot, rowHeight }) {
  return svg`
    <g class="flag">
      <rect class="band" x=${1 - slot / 2} y=${-plot - ABOVE} width=${slot - 2}
        height=${rowHeight - 1} rx="8" />
      <path class="arrow" d="M-5 ${1 - plot - ABOVE}h10l-5 5z" />
    </g>`;
}

/**
 * The zigzag that says "not to scale".
 * @param {number} width
 * @param {number} height
 */
function breakMark(width, height) {
  const teeth = ` l${width / 6} -4 l${width / 6} 4`.repeat(3);
  return svg`<path class="break" d="M${-width / 2} ${2 - height}${teeth}" />`;
}
