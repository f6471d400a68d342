// The drawing as an SVG file.

import { binDetails } from "../render/drawing/details.js";
import { layOut, OWN_SCALES } from "../render/drawing/layout.js";
import {
  binMark,
  demandMark,
  flagMark,
  hatchPattern,
  itemMark,
  trayMark,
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

/**
 * @param {Summary} summary
 * @param {Picture} picture
 * @param {{ heading?: string[], flagged?: number, steady?: boolean, tallestPlot?: number }} [options]
 */
export function drawingSvg(summary, picture, { heading = [], flagged, ...room } = {}) {
  let layout = layOut(summary, picture, 720, { tallestPlot: 300, roomy: true, ...room });
  if (layout.columns.length > 40) layout = layOut(summary, picture, 1200, { roomy: true, ...room });
  const shown = Math.min(layout.columns.length, MAX_COLUMNS);
  const untold = layout.columns.length - shown;
  const lines = [
    ...heading,
    ...(layout.ownScales ? [OWN_SCALES] : []),
    ...(untold > 0 ? [`${countOf(untold, "more column")} did not fit.`] : []),
  ];
  const top = MARGIN + LINE * lines.length;
  const width = layout.width + 2 * MARGIN;
  const height = top + Math.max(1, Math.ceil(shown / layout.perRow)) * layout.rowHeight + MARGIN;

  const columns = Array.from({ length: shown }, (_, index) => {
    const column = layout.columns[index];
    const shape = shapeOf(layout, index);
    const items = shape.blocks.map(
      (block) =>
        markup`<g fill=${block.colour} transform="translate(0 ${-block.bottom})">${itemMark(shape, block)}</g>`,
    );
    const marks = shape.bin
      ? [
          markup`<title>${binDetails(summary, column)}</title>`,
          column.bin === flagged ? flagMark(layout) : "",
          binMark(shape, shape.bin),
          items,
          demandMark(shape, shape.bin),
        ]
      : [trayMark(shape, layout), items];
    return markup`<g transform="translate(${MARGIN + shape.x} ${top + shape.y})">${marks}</g>`;
  });
  const longest = Math.floor(layout.width / 8.5);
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
      ${captions}${columns}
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
