// What the page draws over an answer: its pins, and what is selected.

import { nothing, svg } from "lit";

/** @import { Picture } from "../../api/index.js" */
/** @import { Pins } from "../../api/internal.js" */
/** @import { Layout } from "../../render/drawing/layout.js" */
/** @import { ColumnShape } from "../../render/drawing/shapes.js" */
/** @import { Selection } from "./controller.js" */

/** @type {(x: number, y: number) => unknown} */
const pinAt = (x, y) => svg`
  <g class="pin" transform="translate(${x} ${y})">
    <circle r="8" fill="var(--ink)" stroke="var(--panel)" />
    <path transform="rotate(35)"
      d="M-2.5 -5.5h5v1.2l-0.9 0.6v3l2 1.6v1h-3v4h-1.2v-4h-3v-1l2 -1.6v-3l-0.9 -0.6z"
      fill="var(--panel)" />
  </g>`;

/**
 * Which of its bin's stacks a stack is. A picture lists them bin by bin.
 * @param {Picture} picture
 * @param {{ bin?: number, stack?: number }} column
 */
export const copyOf = ({ bins }, { bin, stack }) =>
  stack === undefined ? undefined : stack - bins.findIndex((cover) => cover.bin === bin);

/**
 * @param {Layout} layout
 * @param {ColumnShape} shape
 * @param {Picture} picture one that obeys the pins, so pinned items are at the bottom of their stacks
 * @param {Pins} pins
 */
export function pinMarks(layout, { index, x, y, width, blocks, bin }, picture, { cover, place }) {
  const column = layout.columns[index];
  const copy = copyOf(picture, column);
  if (copy === undefined || !bin) return nothing;
  let pinned = place.filter((pin) => pin.bin === column.bin && pin.copy === copy).length;
  const onItems = blocks.map(({ items, bottom, height }) => {
    pinned -= items.length;
    return pinned + items.length > 0 ? pinAt(x - width / 2, y - bottom - height / 2) : nothing;
  });
  const insisted = copy < cover.filter((other) => other === column.bin).length;
  return svg`<g pointer-events="none">${onItems}${insisted ? pinAt(x - width / 2, y - (bin?.height ?? 0)) : nothing}</g>`;
}

/**
 * @param {Layout} layout
 * @param {ColumnShape} shape
 * @param {Selection} selection
 */
export function selectionMarks(layout, { index, x, y, width, top, blocks, bin }, selection) {
  /** @type {(half: number, high: number, height: number) => unknown} */
  const frame = (half, high, height) =>
    svg`<rect class="selected" x=${x - half} y=${y - high} width=${2 * half} height=${height} rx="4"
      fill="none" stroke="var(--accent)" stroke-width="2.5" pointer-events="none" />`;
  if (selection.list === "items")
    return blocks.map(({ items, bottom, height }) =>
      items.includes(selection.index) ? frame(width / 2, bottom + height, height) : nothing,
    );
  if (!bin || layout.columns[index].bin !== selection.index) return nothing;
  const high = Math.max(top, bin.height, bin.ceiling ?? 0) + 18;
  return frame(Math.min(layout.slot / 2 - 1, width / 2 + 14), high, high + 22);
}
