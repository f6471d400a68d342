// What a user's own experiment found.

import { findAlgorithm, nameOf } from "../../api/algorithms.js";
import { countOf, formatNumber } from "../text/numbers.js";
import { alpha, alphasOf, bandsTo, duel, mean, shareOf } from "./statistics.js";

/** @import { ExperimentResult } from "../../api/index.js" */
/** @import { Figure, Table } from "./table.js" */

const MAX_SIZES = 10;

/**
 * A quick algorithm proves the optimum only where it is optimal itself, and α over those instances
 * would flatter it. So α needs an algorithm that sets out to prove.
 * @param {ExperimentResult} result
 */
const proverOf = ({ algorithms }) => algorithms.find((id) => findAlgorithm(id)?.proves);

/**
 * What was run, so that it can be run again.
 * @param {import("../../api/index.js").ExperimentOptions} options
 * @param {ExperimentResult} result
 */
export function settingsText(
  { bins, items, demand, revenue, size, kind, fill, first, seed = 0 },
  { seeds },
) {
  const given = Object.entries({ bins, items, demand, revenue, size, kind, fill, first, seed })
    .filter(([, value]) => value !== undefined)
    .map(([key, value]) => `${key} ${[...new Set([value].flat())].join("–")}`);
  return `${countOf(seeds.length, "instance")}: ${given.join(", ")}.`;
}

/**
 * @param {ExperimentResult} result
 * @returns {Table}
 */
export function ratioTable(result) {
  const prover = proverOf(result);
  const ids = prover ? result.algorithms.filter((id) => id !== prover) : [];
  const figures = ids.flatMap((id) => {
    const alphas = alphasOf(result, id);
    return bandsTo([1.01, 1.05, 1.1, 1.25, 1.5, 2]).map(
      ({ label, holds }) =>
        /** @type {Figure} */ ({
          group: nameOf(id),
          measure: label,
          unit: "%",
          ours: shareOf(alphas, holds),
        }),
    );
  });
  const proved = result.optima.filter((optimum) => optimum !== null).length;
  const rest =
    proved < result.optima.length
      ? " The others are left out, and they may be the harder ones."
      : "";
  return {
    id: "alpha",
    title: "The distribution of α",
    groups: "Algorithm",
    finding:
      ids.length > 0
        ? `The optimum was proved for ${formatNumber(proved)} of ${countOf(result.optima.length, "instance")}.${rest}`
        : "α needs the optimum and something to set against it. Include Branch and bound, and one more algorithm. A quick algorithm proves only the easy optima, which would flatter it.",
    note: "α is optimum ÷ revenue, and 1 when the optimum is 0.",
    figures,
  };
}

/**
 * @param {ExperimentResult} result
 * @param {string} [own] whose wins are counted
 * @returns {Table}
 */
export function duelTable({ algorithms, revenues }, own = algorithms[0]) {
  const figures = algorithms
    .filter((id) => id !== own)
    .flatMap((id) =>
      duel(revenues[own], revenues[id]).map(
        (ours, index) =>
          /** @type {Figure} */ ({
            group: nameOf(id),
            measure: ["Wins", "Ties", "Losses"][index],
            unit: "%",
            ours,
          }),
      ),
    );
  return {
    id: "wins",
    title: `Wins, ties and losses of ${nameOf(own)}`,
    subject: nameOf(own),
    groups: "Against",
    finding: figures.length > 0 ? "" : "This needs two algorithms or more.",
    note: "To win is to earn more on the same instance.",
    figures,
  };
}

/**
 * @param {ExperimentResult} result
 * @returns {Table}
 */
export function timeTable({ algorithms, bins, items, times }) {
  const sizes = bins.map((count, index) => count + items[index]);
  const least = sizes.reduce((a, b) => Math.min(a, b), Infinity);
  const most = sizes.reduce((a, b) => Math.max(a, b), 0);
  const width = Math.ceil((most - least + 1) / MAX_SIZES);
  /** @type {number[][]} */
  const members = Array.from({ length: MAX_SIZES }, () => []);
  for (const [index, size] of sizes.entries())
    members[Math.floor((size - least) / width)].push(index);

  const figures = members.flatMap((indices, band) => {
    const start = least + band * width;
    const end = Math.min(most, least + (band + 1) * width - 1);
    const group =
      start === end ? formatNumber(start) : `${formatNumber(start)}–${formatNumber(end)}`;
    return (indices.length > 0 ? algorithms : []).map((id) => ({
      group,
      size: (start + end) / 2,
      measure: nameOf(id),
      unit: /** @type {const} */ ("ms"),
      ours: mean(indices.map((index) => times[id][index])),
    }));
  });
  return {
    id: "time",
    title: "Time against size",
    groups: "Bins + items",
    finding: "",
    note: "The mean time for one instance, with sorting and checking. The clock may tick as rarely as every 0.1 ms, so shorter times need many instances.",
    figures,
  };
}

/**
 * @typedef {object} WorstCase
 * @property {number} index of the instance
 * @property {number} seed
 * @property {string} algorithm
 * @property {string} rival who earned most
 * @property {boolean} proved whether that is the optimum
 * @property {number} revenue
 * @property {number} best
 * @property {number} ratio
 */

/**
 * For each algorithm, the instances where it fell furthest behind the best of the others.
 * @param {ExperimentResult} result
 * @param {number} count
 * @returns {WorstCase[]}
 */
export function worstCases(result, count) {
  const { algorithms, revenues, optima, seeds } = result;
  const rivals = seeds.map((_, index) =>
    algorithms.reduce(
      (best, id) => (revenues[id][index] > revenues[best][index] ? id : best),
      proverOf(result) ?? algorithms[0],
    ),
  );
  return algorithms.flatMap((algorithm) => {
    /** @type {WorstCase[]} */
    const worst = [];
    for (const [index, rival] of rivals.entries()) {
      const revenue = revenues[algorithm][index];
      const best = revenues[rival][index];
      const ratio = alpha(best, revenue);
      if (ratio <= (worst[count - 1]?.ratio ?? 1)) continue;
      worst.push({
        index,
        seed: seeds[index],
        algorithm,
        rival,
        proved: optima[index] !== null,
        revenue,
        best,
        ratio,
      });
      worst.sort((a, b) => b.ratio - a.ratio).splice(count);
    }
    return worst;
  });
}

/**
 * A header, and then one row for each instance.
 * @param {ExperimentResult} result
 */
export function* instanceRows({ algorithms, seeds, bins, items, optima, revenues, times }) {
  yield [
    "instance",
    "seed",
    "bins",
    "items",
    "optimum",
    ...algorithms,
    ...algorithms.map((id) => `${id} ms`),
  ];
  for (const [index, seed] of seeds.entries()) {
    yield [
      index + 1,
      seed,
      bins[index],
      items[index],
      optima[index] ?? "",
      ...algorithms.map((id) => revenues[id][index]),
      ...algorithms.map((id) => times[id][index].toFixed(4)),
    ];
  }
}
