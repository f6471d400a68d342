// The columns in view as live SVG, in which each bin and item can be pointed at and focused.

import { nothing, svg } from "lit";
import { isFlagged } from "../../render/drawing/columns.js";
import { binDetails, itemDetails } from "../../render/drawing/details.js";
import {
  binMark,
  demandMark,
  flagMark,
  itemMark,
  numbersMark,
} from "../../render/drawing/marks.js";
import { shapeOf } from "../../render/drawing/shapes.js";
import { same } from "../../render/drawing/spots.js";
import { drawn } from "./marks.js";

/** @import { Layout } from "../../render/drawing/layout.js" */
/** @import { Block, ColumnShape } from "../../render/drawing/shapes.js" */
/** @import { Spot } from "../../render/drawing/spots.js" */
/** @import { Places } from "./glide.js" */

/**
 * @typedef {object} Highlights
 * @property {Spot} [pointed]
 * @property {Spot} [tabStop]
 * @property {Spot} [lifted] the item that is being dragged
 * @property {Spot[]} chosen
 * @property {number[]} flagged bins
 * @property {number} [flaggedCopy] which of their copies, if not all
 * @property {string} flagMeaning
 * @property {string} buttons what has a button's role: "items", "chips" or nothing
 * @property {(column: number) => boolean | undefined} hasFields
 */

/**
 * @param {Layout} layout
 * @param {ColumnShape[]} shapes
 * @param {Highlights} highlights
 */
export function drawColumns(layout, shapes, { pointed, tabStop, lifted, ...marked }) {
  /** @type {Places} */
  const places = new Map();
  /** @type {Map<number, number>} */
  const copiesSeen = new Map();

  /** @type {(shape: ColumnShape, block: Block, position: number) => unknown} */
  const drawBlock = (shape, block, position) => {
    const spot = { column: shape.index, block: position };
    const copy = copiesSeen.get(block.items[0]) ?? 0;
    // The chip of a placed item only stands for it. The item itself is in its bin, and glides.
    const key = shape.isPlaced ? undefined : `${block.items[0]} ${copy}`;
    if (key) {
      copiesSeen.set(block.items[0], copy + 1);
      places.set(key, { x: shape.x, y: shape.y - block.bottom });
    }
    const part = shape.isChip ? "item unused" : "item";
    const isButton = marked.buttons === "items" || (marked.buttons === "chips" && shape.isChip);
    const chosen = marked.chosen.some((other) => same(spot, other));
    const classes = [
      "item",
      same(spot, pointed) && "active",
      chosen && "chosen",
      same(spot, lifted) && "lifted",
    ];
    // Someone who works the page by voice calls a button by the words that they see on it.
    const seen = `${block.name} ${block.label}`.trim();
    const label = [
      isButton && seen.includes(" ") ? `${seen}: ` : "",
      itemDetails(layout.summary, layout.columns[shape.index], block.items),
      chosen ? " Selected." : "",
    ].join("");
    return svg`
      <g part=${key ? part : nothing} class=${classes.filter(Boolean).join(" ")} fill=${block.colour}
        transform="translate(0 ${-block.bottom})" role=${isButton ? "button" : "img"}
        aria-label=${label} tabindex=${same(spot, tabStop) ? 0 : -1}
        data-spot="${shape.index} ${position}" data-item=${key ?? nothing}
      >${drawn(itemMark(shape, block))}</g>`;
  };

  /** @param {ColumnShape} shape */
  const drawColumn = (shape) => {
    const column = layout.columns[shape.index];
    const spot = { column: shape.index, block: -1 };
    const blocks = shape.blocks.map((block, position) => drawBlock(shape, block, position));
    const place = `translate(${shape.x} ${shape.y})`;
    if (!shape.bin) return svg`<g transform=${place}>${blocks}</g>`;
    const parts = shape.bin.covered ? "bin covered" : "bin";
    const flagged = isFlagged(column, marked.flagged, marked.flaggedCopy);
    const label = binDetails(layout.summary, column) + (flagged ? ` ${marked.flagMeaning}` : "");
    const behind = [
      flagged ? flagMark(layout) : "",
      binMark(shape, shape.bin, layout),
      marked.hasFields(shape.index) ? "" : numbersMark(shape, shape.bin, layout),
    ];
    return svg`
      <g part=${parts} class="${parts} ${same(spot, pointed) ? "active" : ""}" transform=${place}
        role="group" aria-label=${label} tabindex=${same(spot, tabStop) ? 0 : -1}
        data-spot="${shape.index} -1"
      >${drawn(behind)}${blocks}${drawn(demandMark(shape, shape.bin))}</g>`;
  };

  return {
    columns: shapes.map((shape) => ({ key: shape.index, marks: drawColumn(shape) })),
    places,
  };
}

/**
 * @param {EventTarget | null | undefined} target
 * @returns {Spot | undefined}
 */
export function spotOf(target) {
  const spot =
    target instanceof Element
      ? target.closest("[data-spot]")?.getAttribute("data-spot")
      : undefined;
  const [column, block] = spot?.split(" ").map(Number) ?? [];
  return spot ? { column, block } : undefined;
}

/**
 * @param {Layout} layout
 * @param {{ spot: Spot, x: number, y: number }} carried
 */
export function carriedMark(layout, { spot, x, y }) {
  const shape = layout.columns[spot.column] && shapeOf(layout, spot.column);
  const block = shape?.blocks[spot.block];
  if (!block) return nothing;
  const mark = itemMark({ ...shape, bin: undefined, isPlaced: false }, block);
  return svg`
    <g class="carried" fill=${block.colour} transform="translate(${x} ${y + block.height / 2})"
    >${drawn(mark)}</g>`;
}
