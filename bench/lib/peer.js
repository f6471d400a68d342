// Runs HiGHS on an instance, and stops it if it overruns.

import { Worker } from "node:worker_threads";

/** @import { Summary } from "../../www/api/internal.js" */

/**
 * @typedef {object} Outcome
 * @property {number} [revenue] of a checked solution. That of an LP file is taken on HiGHS's word.
 * @property {number} [bound]
 * @property {number} [ms] without building the model
 * @property {string} [remark] why there is no revenue
 */

/** @type {Promise<Worker> | undefined} */
let ready;

/** @returns {Promise<Worker>} */
function start() {
  const worker = new Worker(new URL("./highs-worker.js", import.meta.url));
  return new Promise((resolve, reject) => {
    worker.on("message", (message) => message === "ready" && resolve(worker)).on("error", reject);
  });
}

export async function stopPeer() {
  const stopping = ready;
  ready = undefined;
  await (await stopping)?.terminate();
}

/**
 * @param {string | { lp: string }} model the name of one in `models.js`, or the text of an LP file
 * @param {Summary} summary
 * @param {number} seconds
 * @param {number} [earning] asks the assignment model for the least load that earns this. The
 *   outcome then has that load, and its bound, negated.
 * @returns {Promise<Outcome>}
 */
export async function runPeer(model, summary, seconds, earning) {
  if (summary.sizeScale > 1n || summary.revenueScale > 1n) return { remark: "not whole" };
  ready ??= start();
  const worker = await ready;
  return new Promise((resolve) => {
    /** @type {NodeJS.Timeout | undefined} */
    let overrun;
    /** @param {Outcome} outcome */
    const finish = (outcome) => {
      clearTimeout(overrun);
      worker.off("message", onMessage).off("error", onError);
      resolve(outcome);
    };
    /** @param {string} remark */
    const abandon = (remark) => stopPeer().then(() => finish({ remark }));
    const onError = () => abandon("crashed");
    /** @param {Outcome | "started"} message */
    const onMessage = (message) => {
      if (message === "started")
        overrun = setTimeout(abandon, 1000 * (1.5 * seconds + 1), "overran");
      else finish(message);
    };
    worker.on("message", onMessage).on("error", onError);
    worker.postMessage({ model, numbers: { ...numbersOf(summary), earning }, seconds });
  });
}

/**
 * @param {Summary} summary
 * @returns {import("./models.js").Numbers}
 */
function numbersOf({ bins, items, totalSize }) {
  /** @type {Map<number, number>} */
  const counts = new Map();
  for (const { size, count } of items)
    if (size > 0) counts.set(Number(size), (counts.get(Number(size)) ?? 0) + count);
  return {
    bins: bins.map(({ demand, revenue, count }) => ({
      demand: Number(demand),
      revenue: Number(revenue),
      count: Math.min(count, Number(totalSize / demand)),
    })),
    items: [...counts].map(([size, count]) => ({ size, count })).sort((a, b) => b.size - a.size),
    totalSize: Number(totalSize),
  };
}
