// The experiments of Jabari, Moazzami and Ghodousian (2016): its classes, the figures that it
// prints, and the runs that repeat and extend them.

import { HEURISTIC_PARTS } from "../algorithms.js";
import { Series } from "./experiment.js";

/**
 * @typedef {object} PaperClass
 * @property {[number, number]} bins
 * @property {[number, number]} items
 * @property {number} instances
 * @property {[heuristic: number, equal: number, hellwig: number]} more Tables 2 and 3, in per cent
 * @property {Record<string, number[]>} [alpha] Table 1, in per cent for each band
 * @property {Record<string, number>} [seconds] Table 4
 */

/** @type {PaperClass[]} */
export const CLASSES = [
  {
    bins: [2, 6],
    items: [3, 7],
    instances: 10_000,
    more: [31.28, 68.11, 0.6],
    alpha: { heuristic: [88.45, 10.2, 0.33, 0, 0], hellwig: [62.07, 28.56, 7.77, 0.24, 0.02] },
  },
  {
    bins: [6, 8],
    items: [7, 10],
    instances: 10_000,
    more: [61.96, 36.07, 1.97],
    alpha: { heuristic: [63.05, 36.73, 0.22, 0, 0], hellwig: [24.46, 69.42, 5.8, 0.29, 0.03] },
  },
  {
    bins: [8, 10],
    items: [10, 12],
    instances: 1000,
    more: [73.8, 24.1, 0.21],
    alpha: { heuristic: [39.6, 60.4, 0, 0, 0], hellwig: [9.8, 86.5, 3.4, 0.3, 0] },
  },
  large([20, 40], [30, 50], [99.18, 0.77, 0.05], { heuristic: 35, hellwig: 57 }),
  large([50, 80], [50, 100], [95.82, 4.14, 0.04], { heuristic: 107, hellwig: 169 }),
  large([100, 150], [100, 200], [97.06, 2.94, 0], { heuristic: 298, hellwig: 478 }),
  large([150, 200], [200, 300], [99.99, 0, 0.01], { heuristic: 686, hellwig: 1128 }),
];

/**
 * @type {(bins: PaperClass["bins"], items: PaperClass["items"], more: PaperClass["more"], seconds:
 *   PaperClass["seconds"]) => PaperClass}
 */
function large(bins, items, more, seconds) {
  return { bins, items, instances: 10_000, more, seconds };
}

const SAMPLE = 1000;
/** The Hungarian step takes milliseconds where the rest takes microseconds. */
const HUNGARIAN_SAMPLE = 300;

export const CAUTIONS = [
  "The paper does not give the ranges of its values. Demand 1–10, size 1–8 and revenue 1–100 were fitted to its tables, so agreement is a calibration and not an independent confirmation.",
  "Hellwig is a reconstruction from an outline of that algorithm, not checked against its full text.",
];

/** @typedef {ReturnType<typeof planPaper>} Plan */

/**
 * For each class, the paper's own run, and two samples from the start of the same instances.
 * @param {{ seed?: number, instances?: number }} [options] `instances` caps each run
 */
export function planPaper({ seed = 0, instances: most = Infinity } = {}) {
  const classes = CLASSES.map((printed, index) => {
    const { bins, items, alpha } = printed;
    // Classes that shared a seed would share their first bins too.
    const own = (seed % 2 ** 50) * CLASSES.length + index;
    /** @type {(instances: number, algorithms: string[]) => Series} */
    const series = (instances, algorithms) =>
      new Series({ bins, items, seed: own, instances: Math.min(most, instances), algorithms });
    const rivals = ["heuristic", "hellwig"];
    const optimum = "branch-and-bound";
    return {
      printed,
      label: `${bins.join("–")} × ${items.join("–")}`,
      main: series(printed.instances, alpha ? [...rivals, optimum] : rivals),
      sample: series(SAMPLE, [...rivals, "heuristic-largest", ...HEURISTIC_PARTS, optimum]),
      hungarian: series(alpha ? 0 : HUNGARIAN_SAMPLE, ["heuristic-hungarian"]),
    };
  });
  const main = classes.map((runs) => runs.main);
  const extra = [...classes.map((runs) => runs.hungarian), ...classes.map((runs) => runs.sample)];
  return { classes, main, extra, all: [...main, ...extra] };
}

/** @param {Series[]} series */
export function progressOf(series) {
  return {
    done: series.reduce((sum, { result }) => sum + result.seeds.length, 0),
    total: series.reduce((sum, { total }) => sum + total, 0),
  };
}
