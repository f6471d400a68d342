// The drawing as an SVG file.

import { binDetails } from "../render/drawing/details.js";
import { captionOf, layOut, rowOf } from "../render/drawing/layout.js";
import {
  binMark,
  demandMark,
  flagMark,
  hatchPattern,
  itemMark,
  legendMark,
  numbersMark,
} from "../render/drawing/marks.js";
import { markup, toText } from "../render/drawing/markup.js";
import { COLOURS, PAINT } from "../render/drawing/paint.js";
import { shapeOf } from "../render/drawing/shapes.js";
import { countOf } from "../render/text/numbers.js";

/** @import { Picture } from "../api/index.js" */
/** @import { Summary } from "../api/internal.js" */

const MAX_COLUMNS = 2000;
const MARGIN = 12;
const LINE = 22;
const forAFile = { roomy: true, snug: true };

/**
 * @param {Summary} summary
 * @param {Picture} picture
 * @param {{ heading?: string[], untitled?: boolean, flagged?: number, steady?: boolean, tallestPlot?: number }} [options]
 */
export function drawingSvg(summary, picture, { heading = [], untitled, flagged, ...room } = {}) {
  let layout = layOut(summary, picture, 720, { tallestPlot: 300, ...forAFile, ...room });
  if (layout.firstTray > 36) layout = layOut(summary, picture, 1200, { ...forAFile, ...room });
  const shown = Math.min(layout.columns.length, MAX_COLUMNS);
  const untold = layout.columns.length - shown;
  const longest = Math.floor(layout.width / 8.5);
  const wrapped = new RegExp(`[^ ].{0,${longest - 1}}(?= |$)`, "g");
  const lines = [
    ...(untitled ? [] : heading),
    ...(captionOf(layout).match(wrapped) ?? []),
    ...(untold > 0 ? [`${countOf(untold, "more column")} did not fit.`] : []),
  ];
  const top = MARGIN + LINE * lines.length;
  const width = layout.width + 2 * MARGIN;
  const height = top + (untold > 0 ? rowOf(layout, shown - 1).bottom : layout.height) + MARGIN;

  const shapes = Array.from({ length: shown }, (_, index) => shapeOf(layout, index));
  const columns = shapes.map((shape) => {
    const column = layout.columns[shape.index];
    const items = shape.blocks.map(
      (block) =>
        markup`<g fill=${block.colour} transform="translate(0 ${-block.bottom})">${itemMark(shape, block)}</g>`,
    );
    const marks = shape.bin
      ? [
          markup`<title>${binDetails(summary, column)}</title>`,
          (column.flagged ?? column.bin === flagged) ? flagMark(layout) : "",
          binMark(shape, shape.bin, layout),
          numbersMark(shape, shape.bin, layout),
          items,
          demandMark(shape, shape.bin),
        ]
      : items;
    return markup`<g transform="translate(${shape.x} ${shape.y})">${marks}</g>`;
  });
  const captions = lines.map(
    (line, index) =>
      markup`<text x=${MARGIN} y=${MARGIN + 14 + LINE * index} font-size="15"
        font-weight=${index === 0 ? 700 : 400}
        fill=${COLOURS.ink[0]}>${line.length > longest ? `${line.slice(0, longest - 1)}…` : line}</text>`,
  );
  return painted(
    toText(markup`<svg xmlns="http://www.w3.org/2000/svg" width=${width} height=${height}
      viewBox="0 0 ${width} ${height}" role="img" font-family="Inter, Helvetica, Arial, sans-serif">
      <title>${heading.join(". ") || "Bins and items"}</title>
      <defs>${hatchPattern}</defs>
      <rect width=${width} height=${height} fill=${COLOURS.panel[0]} />
      ${captions}
      <g transform="translate(${MARGIN} ${top})">${legendMark(layout, shapes)}${columns}</g>
    </svg>`),
  );
}

/**
 * Replaces each class with its paint, in the light theme. A user's quotes are escaped by now, so
 * their text cannot match.
 * @param {string} svg
 */
function painted(svg) {
  return svg.replace(/ class="([^"]*)"/g, (_, /** @type {string} */ names) =>
    Object.entries(Object.assign({}, ...names.split(" ").map((name) => PAINT[name])))
      .map(
        ([key, value]) =>
          ` ${key}="${String(value).replace(/var\(--(.*)\)/, (_, colour) => COLOURS[colour][0])}"`,
      )
      .join(""),
  );
}

/**
 * Several drawings as one file, each under the one before.
 * @param {string[]} drawings as `drawingSvg` gives them
 */
export function stackedSvg(drawings) {
  let width = 0;
  let height = 0;
  const placed = drawings.map((drawing) => {
    const [across, down] = (/viewBox="0 0 (\S+) (\S+)"/.exec(drawing) ?? []).slice(1).map(Number);
    const top = height;
    width = Math.max(width, across);
    height += down;
    return `<g transform="translate(0 ${top})">${drawing}</g>`;
  });
  const size = `width="${width}" height="${height}" viewBox="0 0 ${width} ${height}"`;
  return `<svg xmlns="http://www.w3.org/2000/svg" ${size}>${placed.join("")}</svg>`;
}
