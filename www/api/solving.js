// The calls that may search, each in whichever module it needs.
//
// The module that a page loads first has no linear program. Its search stops where that would get
// its first turn, which takes a moment, and a small instance is settled long before. Only then is
// the lab loaded, to run the whole search. If it cannot be loaded, the first module does its best.

import { DEFAULT_ALGORITHM } from "./algorithms.js";
import { faultOf } from "./errors.js";
import { fromJson } from "./serialize.js";
import { Team } from "./team.js";

/** @import { Listeners, Move, PinOptions, RunOptions, Solved } from "./internal.js" */
/** @import { Pool } from "./pool.js" */
/** @import { Attempt } from "./team.js" */

/** @typedef {{ solver: Pool, lab: Pool }} Pools */
/** @typedef {(best: Solved, ms: number) => void} Listener */

/** An instance of more characters than this would take too long to read twice. */
const LARGE = 100_000;

/** The best that a search has reported. The lab goes over the same ground, and that is no progress. */
class Seen {
  /** @type {Solved | undefined} */
  best;
  #isSearch;

  /** @param {RunOptions} options */
  constructor(options) {
    this.#isSearch = isSearch(options);
  }

  /**
   * @param {Listener} listener
   * @returns {Listener}
   */
  onlyAhead(listener) {
    return (best, ms) => {
      if (this.#isSearch && this.best && !isAhead(best, this.best)) return;
      this.best = best;
      listener(best, ms);
    };
  }
}

/** One algorithm on one instance, in any number of attempts. */
export class Solving {
  #pools;
  #instance;
  #options;
  #pins;
  #team;
  #needsLab;
  #seen;

  /**
   * @param {Pools} pools
   * @param {string} instance
   * @param {RunOptions} options
   * @param {PinOptions} [pins] Only the lab knows them.
   */
  constructor(pools, instance, options, pins) {
    this.#pools = pools;
    this.#instance = instance;
    this.#options = options;
    this.#pins = pins;
    this.#seen = new Seen(options);
    this.#team = new Team(pools.lab, instance, options, pins);
    this.#needsLab = Boolean(pins) || (isSearch(options) && startsInLab(pools, instance));
  }

  /**
   * A search goes on from where the last attempt stopped. Any other algorithm starts again.
   * @param {Attempt} attempt
   * @returns {Promise<Solved>}
   */
  async run({ timeLimitMs, onProgress, ...attempt }) {
    let spentMs = 0;
    const listener =
      onProgress && this.#seen.onlyAhead((best, ms) => onProgress(best, spentMs + ms));
    /** @param {boolean} withoutLab */
    const inSolver = (withoutLab) => {
      const options = { ...this.#options, timeLimitMs: timeLimitMs - spentMs, withoutLab };
      const listeners = { signal: attempt.signal, onProgress: listener };
      return this.#pools.solver.call("solve", [this.#instance, options], listeners);
    };

    if (!this.#needsLab) {
      const first = await inSolver(false);
      // A search stops before its limit by twice what reading took, to leave time for writing.
      if (!isSearch(this.#options) || !first.cutShort || 3 * first.ms >= timeLimitMs) return first;
      [this.#needsLab, this.#seen.best, spentMs] = [true, first, first.ms];
      // Loading counts towards the time limit, unless the page is waiting to go on anyway.
      const [start, leftMs] = [
        performance.now(),
        attempt.resumable ? Infinity : timeLimitMs - spentMs,
      ];
      if (!(await startsWithin(this.#pools.lab, leftMs, attempt.signal))) return first;
      if (!attempt.resumable) spentMs = Math.min(timeLimitMs, spentMs + performance.now() - start);
    }
    const inLab = this.#team.run({
      ...attempt,
      timeLimitMs: timeLimitMs - spentMs,
      onProgress: listener,
    });
    const last = await (this.#pins ? inLab : orElse(inLab, () => inSolver(true)));
    return this.#seen.best?.cutShort && isAhead(this.#seen.best, last) ? this.#seen.best : last;
  }
}

/**
 * @param {Pools} pools
 * @param {string} instance
 * @param {RunOptions} options
 * @param {Listeners<"trace">} listeners
 */
export async function trace(pools, instance, options, listeners) {
  const onProgress = listeners.onProgress && new Seen(options).onlyAhead(listeners.onProgress);
  const ask = async (/** @type {Pool} */ pool, withoutLab = false) =>
    fromJson(
      await pool.call("trace", [instance, { ...options, withoutLab }], {
        ...listeners,
        onProgress,
      }),
    );

  if (!isSearch(options)) return ask(pools.solver);
  const first = startsInLab(pools, instance) ? undefined : await ask(pools.solver);
  if (first && (!first.solution.stopped || first.solution.provenOptimal)) return first;
  return orElse(ask(pools.lab), () => ask(pools.solver, true));
}

/**
 * @param {Pools} pools
 * @param {string} instance
 * @param {Move[]} moves
 * @param {AbortSignal} [signal]
 */
export async function hint(pools, instance, moves, signal) {
  const ask = async (/** @type {Pool} */ pool) =>
    fromJson(await pool.call("hint", [instance, moves], { signal, long: true }));
  const first = await ask(pools.solver);
  if (first.reachable !== null || pools.lab === pools.solver) return first;
  return orElse(ask(pools.lab), async () => first);
}

/**
 * Starts a worker, and says whether that took less than `ms`. A failure is left to the next call.
 * @param {Pool} pool
 * @param {number} ms
 * @param {AbortSignal} [signal]
 * @returns {Promise<boolean>}
 */
function startsWithin(pool, ms, signal) {
  return new Promise((resolve) => {
    const timer = ms < 2 ** 31 ? setTimeout(resolve, ms, false) : undefined;
    const started = () => {
      clearTimeout(timer);
      resolve(true);
    };
    pool.call("splitSizes", ["", true], { signal }).then(started, started);
  });
}

/** @param {RunOptions} options */
const isSearch = ({ algorithm = DEFAULT_ALGORITHM }) => algorithm === DEFAULT_ALGORITHM;

/** @type {(pools: Pools, instance: string) => boolean} */
const startsInLab = ({ solver, lab }, instance) =>
  lab === solver || lab.hasIdleWorker || instance.length > LARGE;

/** @type {(one: Solved, other: Solved) => boolean} */
const isAhead = (one, other) =>
  one.revenue >= other.revenue &&
  one.bound <= other.bound &&
  one.bound - one.revenue < other.bound - other.revenue;

/** @type {<T>(inLab: Promise<T>, withoutLab: () => Promise<T>) => Promise<T>} */
const orElse = (inLab, withoutLab) =>
  inLab.catch((error) =>
    faultOf(error).code === "load-failed" ? withoutLab() : Promise.reject(error),
  );
