// An online algorithm's step as columns: the open bins, the covered ones leaving, and the belt of items.

import { formatNumber } from "../text/numbers.js";
import { loadOf } from "../totals.js";

/** @import { Summary } from "../../api/internal.js" */
/** @import { Column } from "./columns.js" */
/** @import { Conveyor } from "./sketch.js" */

/** @type {(summary: Summary, conveyor: Conveyor) => Column[]} */
export const stationColumns = (summary, { stations }) =>
  stations.map(({ bin, copy, items, lane, name, flagged }) => ({
    bin,
    copy: summary.bins[bin].count > 1 ? copy : undefined,
    copies: 1,
    items,
    load: loadOf(summary, items),
    covered: lane === null,
    name: name ?? undefined,
    flagged,
  }));

/** @type {(summary: Summary, items: number[]) => Column[]} */
export const beltChips = (summary, items) =>
  items.map((item) => ({ copies: 1, items: [item], load: summary.items[item].size }));

/** @param {Conveyor | undefined} conveyor */
export const unseenText = (conveyor) =>
  conveyor?.unseen ? `Open bins that are out of view: ${formatNumber(conveyor.unseen)}.` : "";
