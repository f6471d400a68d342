// Shares the trials of experiments out among workers, and gathers their results in order.

import { CODE, DEFAULT_CONTENDERS } from "../algorithms.js";
import { invalidOption, toError } from "../errors.js";
import { MAX_WORKERS } from "../workers/pool.js";
import { checked, EXPERIMENT_RULES, withPairs } from "./options.js";
import { TRIAL_HEAD } from "./serialize.js";

/** @import { ExperimentOptions, ExperimentResult } from "../index.js" */
/** @import { Pool } from "../workers/pool.js" */

/** Long enough that messages cost little, and short enough that a stop loses little. */
const BATCH_MS = 40;

/** One experiment under way. */
export class Series {
  #request;
  #handedOut = 0;
  #batchSize = 1;
  /** @type {Map<number, Float64Array>} batches that are done before an earlier one */
  #early = new Map();

  /** @param {Omit<ExperimentOptions, "signal" | "onProgress" | "workers">} options */
  constructor({ algorithms = DEFAULT_CONTENDERS, instances = 1000, ...settings }) {
    const hasCode = settings.code !== undefined;
    if (!hasCode && algorithms.includes(CODE.id))
      throw invalidOption("code", 'The algorithm "code" needs the option "code".');
    const ids = [...new Set(hasCode ? [...algorithms, CODE.id] : algorithms)];
    /** @type {<T>(make: () => T) => Record<string, T>} */
    const each = (make) => Object.fromEntries(ids.map((id) => [id, make()]));
    this.total = instances;
    this.#request = withPairs(settings);
    /** @type {ExperimentResult} it grows as batches arrive */
    this.result = {
      algorithms: ids,
      seeds: [],
      bins: [],
      items: [],
      optima: [],
      revenues: each(() => []),
      times: each(() => []),
      milliseconds: each(() => 0),
    };
  }

  get hasWork() {
    return this.#handedOut < this.total;
  }

  /**
   * Rejects if the experiment could fail halfway.
   * @param {Pool} pool
   * @param {AbortSignal} signal
   */
  check(pool, signal) {
    return this.#call(pool, 0, 0, signal);
  }

  /**
   * @param {Pool} pool
   * @param {AbortSignal} signal
   */
  async runBatch(pool, signal) {
    const first = this.#handedOut;
    const start = performance.now();
    const count = Math.min(this.#batchSize, this.total - first);
    this.#handedOut += count;
    this.#early.set(first, await this.#call(pool, first, count, signal));
    const fitting = Math.round((count * BATCH_MS) / (performance.now() - start + 0.1));
    this.#batchSize = Math.max(1, Math.min(8 * count, fitting));

    // Results are always those of the first trials, so a stopped run is a fair sample.
    for (
      let next = this.result.seeds.length;
      this.#early.has(next);
      next = this.result.seeds.length
    ) {
      this.#append(/** @type {Float64Array} */ (this.#early.get(next)));
      this.#early.delete(next);
    }
  }

  /** @type {(pool: Pool, first: number, count: number, signal: AbortSignal) => Promise<Float64Array>} */
  #call(pool, first, count, signal) {
    const request = this.#request;
    return pool.call("trials", [request, request, this.result.algorithms, first, count], {
      signal,
    });
  }

  /** @param {Float64Array} numbers */
  #append(numbers) {
    const { algorithms, seeds, bins, items, optima, revenues, times, milliseconds } = this.result;
    for (let at = 0; at < numbers.length; at += TRIAL_HEAD + 2 * algorithms.length) {
      seeds.push(numbers[at]);
      bins.push(numbers[at + 1]);
      items.push(numbers[at + 2]);
      optima.push(Number.isNaN(numbers[at + 3]) ? null : numbers[at + 3]);
      for (const [index, id] of algorithms.entries()) {
        const time = numbers[at + TRIAL_HEAD + 2 * index + 1];
        revenues[id].push(numbers[at + TRIAL_HEAD + 2 * index]);
        times[id].push(time);
        milliseconds[id] += time;
      }
    }
  }
}

/**
 * Runs experiments one after another, with no worker idle in between.
 * @param {Pool} pool
 * @param {Series[]} series
 * @param {{ workers?: number, signal?: AbortSignal, onBatch?: () => void }} listeners
 */
export async function runSeries(pool, series, { workers = pool.cores, signal, onBatch }) {
  const run = new AbortController();
  const abort = () => run.abort(signal?.reason);
  if (signal?.aborted) abort();
  signal?.addEventListener("abort", abort);
  const next = () => series.find(({ hasWork }) => hasWork);
  async function work() {
    for (let one = next(); one; one = next()) {
      await one.runBatch(pool, run.signal);
      if (!run.signal.aborted) onBatch?.();
    }
  }
  try {
    for (const one of series) await one.check(pool, run.signal);
    await Promise.all(Array.from({ length: Math.min(workers, MAX_WORKERS) }, work));
    if (signal?.aborted) throw toError({ code: "aborted", message: "The call was aborted." });
  } finally {
    // If one worker's batch has failed, this stops the others.
    run.abort();
    signal?.removeEventListener("abort", abort);
  }
}

/**
 * @param {Pool} pool
 * @param {ExperimentOptions} [options]
 */
export async function experiment(pool, options) {
  const { signal, onProgress, workers, ...settings } = checked(options, EXPERIMENT_RULES);
  const series = new Series(settings);
  const { result, total } = series;
  const onBatch = () => onProgress?.({ done: result.seeds.length, total, result });
  await runSeries(pool, [series], { workers, signal, onBatch });
  return result;
}
