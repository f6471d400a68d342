// How large a drawing can be in a box that does not scroll.

import { layOut } from "./layout.js";

/** @import { Picture } from "../../api/index.js" */
/** @import { Summary } from "../../api/internal.js" */
/** @import { Room } from "./layout.js" */

/** A shorter column has no room for its items' sizes. */
const LEAST_PLOT = 125;
/** Type is made larger than the least only while the bins keep this height. */
const ROOMY_PLOT = 180;

/**
 * The largest zoom at which each of the pictures fits.
 * @param {Summary} summary
 * @param {(Picture | undefined)[]} pictures
 * @param {{ width: number, height: number, least: number, most: number, steady: boolean }} box
 *   Its size is in pixels, and the zoom stays between `least` and `most`.
 * @returns {{ zoom: number, excerpt?: { bins: number, chips: number } }} with how much fits, if not
 *   all does
 */
export function zoomFor(summary, pictures, { width, height, least, most, steady }) {
  /** @param {number} zoom */
  const layouts = (zoom) =>
    pictures.map((picture) =>
      layOut(summary, picture, width / zoom, { steady, snug: true, height: height / zoom }),
    );
  /** @type {(layout: import("./layout.js").Layout, zoom: number) => boolean} */
  const isRoomy = (layout, zoom) => layout.height <= height / zoom && layout.plot >= ROOMY_PLOT;
  if (layouts(least).some((layout) => layout.height > height / least)) {
    const [{ plot, rowHeight, perRow, tray }] = layouts(least);
    const rows = Math.floor((height / least - 2 * tray.pitch) / (rowHeight - plot + LEAST_PLOT));
    return { zoom: least, excerpt: { bins: Math.max(1, rows) * perRow, chips: tray.perRow } };
  }
  // A second row for one or two columns halves the height of all, so one row is worth smaller type.
  const inOneRow = largest(least, most, (zoom) =>
    layouts(zoom).every((one) => one.firstTray <= one.perRow && isRoomy(one, zoom)),
  );
  const inAny = largest(least, most, (zoom) => layouts(zoom).every((one) => isRoomy(one, zoom)));
  return { zoom: inOneRow > least && inOneRow > 0.7 * inAny ? inOneRow : inAny };
}

/** @type {(least: number, most: number, fits: (zoom: number) => boolean) => number} */
function largest(least, most, fits) {
  let low = least;
  let high = most;
  for (let round = 0; round < 6; round += 1) {
    const zoom = round === 0 ? most : (low + high) / 2;
    if (fits(zoom)) low = zoom;
    else high = zoom;
  }
  return low;
}

/**
 * The run of `count` columns in which a bin is.
 * @param {number} count
 * @param {number} [bin]
 * @returns {Room["arrange"]}
 */
export const runAround = (count, bin) => (columns) => {
  const at = Math.max(
    0,
    columns.findIndex((column) => column.bin === bin),
  );
  return columns.slice(at - (at % count), at - (at % count) + count);
};
