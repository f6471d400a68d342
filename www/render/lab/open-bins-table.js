// What the experiment on open bins found, as a table.

import { nameOf } from "../../api/algorithms.js";
import { mean } from "./statistics.js";

/**
 * @typedef {object} OpenBinsResult
 * @property {Record<string, number[]>[]} streams for each algorithm, its share with each of `OPEN_BINS`
 * @property {string[]} leftOut the algorithms that cannot obey the rules
 */

export const OPEN_BINS = [1, 2, 3, 4, 6, 8, 12, 16];

/** @type {Record<string, string | undefined>} These take no number of open bins. */
const FIXED = { "next-fit": "always one", "sum-of-squares": "no limit" };

/**
 * @param {OpenBinsResult} result
 * @returns {import("./table.js").Table}
 */
export function openBinsTable({ streams, leftOut }) {
  const ids = Object.keys(streams[0] ?? {});
  const figures = OPEN_BINS.flatMap((size, column) =>
    ids.map((id) => ({
      group: String(size),
      measure: FIXED[id] ? `${nameOf(id)} (${FIXED[id]})` : nameOf(id),
      unit: /** @type {const} */ ("%"),
      size,
      ours: mean(
        streams.map((shares) => shares[id][column]),
        100,
      ),
      id,
    })),
  );
  const [top] = figures.toSorted(
    (one, other) => Number(other.ours?.value) - Number(one.ours?.value),
  );
  const how = top && !FIXED[top.id] ? `, with ${top.size} open` : "";
  const level = figures.filter(({ id, ours }) => id !== top.id && ours?.value === top.ours?.value);
  const equals = [...new Set(level.map(({ id }) => nameOf(id)))];
  const tie = equals.length > 0 ? ` Just as much is covered by ${equals.join(" and ")}.` : "";
  const absent =
    leftOut.length > 0
      ? ` Left out, since they cannot obey the rules: ${leftOut.map(nameOf).join(", ")}.`
      : "";
  return {
    id: "open-bins",
    title: "What more open bins are worth",
    groups: "Open bins",
    finding: top?.ours
      ? `${nameOf(top.id)} covers the most: ${top.ours.value.toFixed(1)} %${how}.${tie}${absent}`
      : "",
    note: "The share is of the bins that the total size allows, or of the number of items if that is less. No algorithm can pass that. What is in the open bins at the end is lost, so on a short stream, more of them can cost more than they gain.",
    figures: figures.map(({ id, ...figure }) => figure),
  };
}
