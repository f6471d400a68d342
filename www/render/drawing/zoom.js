// How large a drawing can be in a box that does not scroll.

import { layOut } from "./layout.js";

/** @import { Picture } from "../../api/index.js" */
/** @import { Summary } from "../../api/internal.js" */
/** @import { Room } from "./layout.js" */

/** A shorter column has no room for its items' sizes. */
const LEAST_PLOT = 125;
/** If only a part can be shown, it may as well be this much larger than the least. */
const EXCERPT_ZOOM = 1.9;

/**
 * The largest zoom at which each of the pictures fits.
 * @param {Summary} summary
 * @param {(Picture | undefined)[]} pictures
 * @param {{ width: number, height: number, least: number, most: number, steady: boolean }} box
 *   Its size is in pixels, and the zoom stays between `least` and `most`.
 * @returns {{ zoom: number, columns: number }} with how many columns fit, if not all do
 */
export function zoomFor(summary, pictures, { width, height, least, most, steady }) {
  /** @param {number} zoom */
  const layouts = (zoom) =>
    pictures.map((picture) =>
      layOut(summary, picture, width / zoom, { steady, snug: true, height: height / zoom }),
    );
  /** @type {(layout: import("./layout.js").Layout, zoom: number) => boolean} */
  const isRoomy = (layout, zoom) => layout.height <= height / zoom && layout.plot >= LEAST_PLOT;
  if (layouts(least).some((layout) => layout.height > height / least)) {
    const zoom = EXCERPT_ZOOM * least;
    const [{ rowHeight, perRow }] = layouts(zoom);
    return { zoom, columns: Math.max(1, Math.floor(height / zoom / rowHeight)) * perRow };
  }
  // A second row for one or two columns halves the height of all, so one row is worth smaller type.
  const inOneRow = largest(least, most, (zoom) =>
    layouts(zoom).every((one) => one.height === one.rowHeight && isRoomy(one, zoom)),
  );
  const inAny = largest(least, most, (zoom) => layouts(zoom).every((one) => isRoomy(one, zoom)));
  return { zoom: inOneRow > least && inOneRow > 0.7 * inAny ? inOneRow : inAny, columns: Infinity };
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

/** In an excerpt, the leftovers get this many columns at most. */
const TRAY_COLUMNS = 8;

/**
 * As much of a large picture as fits in some columns: a run of bins, and the largest leftovers.
 * @param {Summary} summary
 * @param {Picture | undefined} picture
 * @param {number} columns
 * @param {number} [bin] one that must be among them
 * @returns {{ picture: Picture, arrange: Room["arrange"] }}
 */
export function excerptOf(summary, picture, columns, bin) {
  const whole = layOut(summary, picture, 1000);
  const tray = whole.columns.slice(whole.firstTray, whole.firstTray + TRAY_COLUMNS);
  const sizes = new Set(tray.flatMap(({ items }) => items.map((item) => summary.items[item].size)));
  const unused =
    picture?.unusedItems ?? summary.items.flatMap(({ count }, item) => Array(count).fill(item));
  const room = Math.max(1, columns - TRAY_COLUMNS);
  return {
    picture: {
      revenue: 0,
      bins: picture?.bins ?? [],
      unusedItems: unused.filter((item) => sizes.has(summary.items[item].size)),
    },
    arrange(bins) {
      const at = Math.max(
        0,
        bins.findIndex((column) => column.bin === bin),
      );
      return bins.slice(at - (at % room), at - (at % room) + room);
    },
  };
}
