// The calls that may search, each in whichever module it needs.
//
// The module that a page loads first has no linear program. Its search stops where that would get
// its first turn, which takes a moment, and a small instance is settled long before. Only then is
// the lab loaded, to run the whole search. If it cannot be loaded, the first module does its best.

import { DEFAULT_ALGORITHM } from "./algorithms.js";
import { faultOf } from "./errors.js";
import { fromJson } from "./serialize.js";
import { laterSeed, Team } from "./team.js";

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
  /** @type {Team | undefined} */
  #team;
  #needsLab;
  #seen;
  #attemptsWithoutLab = 0;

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
    this.#needsLab = Boolean(pins) || (isSearch(options) && startsInLab(pools, instance));
  }

  /**
   * A search goes on from where the last attempt stopped. Any other algorithm starts again.
   * @param {Attempt} attempt
   * @returns {Promise<Solved>}
   */
  async run({ timeLimitMs, onProgress, ...attempt }) {
    const [{ solver, lab }, { signal, resumable }] = [this.#pools, attempt];
    let spentMs = 0;
    const listener =
      onProgress && this.#seen.onlyAhead((best, ms) => onProgress(best, spentMs + ms));
    /** @param {RunOptions} [changes] */
    const inSolver = (changes) => {
      const options = { ...this.#options, timeLimitMs: timeLimitMs - spentMs, ...changes };
      return solver.call("solve", [this.#instance, options], { signal, onProgress: listener });
    };
    // The first module cannot go on where it stopped, so each attempt takes another seed.
    const withoutLab = () =>
      inSolver({ withoutLab: true, seed: laterSeed(this.#options, this.#attemptsWithoutLab++) });

    const first = this.#needsLab ? undefined : await inSolver();
    if (first) {
      // A search stops before its limit by twice what reading took, to leave time for writing.
      if (!isSearch(this.#options) || !first.cutShort || 3 * first.ms >= timeLimitMs) return first;
      [this.#needsLab, this.#seen.best, spentMs] = [true, first, first.ms];
    }
    const inLab = async () => {
      if (first) {
        // Loading counts towards the time limit, unless the page is waiting to go on anyway.
        const loadingMs = await load(lab, resumable ? Infinity : timeLimitMs - spentMs, signal);
        if (loadingMs === undefined) return first;
        if (!resumable) spentMs += loadingMs;
      }
      this.#team ??= new Team(lab, this.#instance, this.#options, this.#pins);
      const leftMs = Math.max(0, timeLimitMs - spentMs);
      return this.#team.run({ ...attempt, timeLimitMs: leftMs, onProgress: listener });
    };
    const last = await (this.#pins ? inLab() : orElse(inLab(), withoutLab));
    return this.#seen.best?.cutShort && isAhead(this.#seen.best, last) ? this.#seen.best : last;
  }
}

/**
 * @param {Pools} pools
 * @param {string} instance
 * @param {RunOptions & { timeLimitMs: number }} options
 * @param {Listeners<"trace">} listeners
 */
export async function trace(pools, instance, options, listeners) {
  const onProgress = listeners.onProgress && new Seen(options).onlyAhead(listeners.onProgress);
  /** @type {(pool: Pool, changes?: RunOptions) => Promise<import("./index.js").Trace>} */
  const ask = async (pool, changes) =>
    fromJson(
      await pool.call("trace", [instance, { ...options, ...changes }], {
        ...listeners,
        onProgress,
      }),
    );

  if (!isSearch(options)) return ask(pools.solver);
  const first = startsInLab(pools, instance) ? undefined : await ask(pools.solver);
  if (first && (!first.solution.stopped || first.solution.provenOptimal)) return first;
  const inLab = async () => {
    if (!first) return ask(pools.lab);
    const loadingMs = await load(pools.lab, options.timeLimitMs, listeners.signal);
    if (loadingMs === undefined) return first;
    return ask(pools.lab, { timeLimitMs: options.timeLimitMs - loadingMs });
  };
  return orElse(inLab(), () => ask(pools.solver, { withoutLab: true }));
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
  if (!first.unsure || pools.lab === pools.solver) return first;
  return orElse(ask(pools.lab), async () => first);
}

/**
 * Starts one of a pool's workers. If that takes too long, it goes on for the sake of later calls.
 * @param {Pool} pool
 * @param {number} limitMs
 * @param {AbortSignal} [signal]
 * @returns {Promise<number | undefined>} how long it took, or nothing once the limit is reached
 */
function load(pool, limitMs, signal) {
  const start = performance.now();
  return new Promise((resolve, reject) => {
    const timer = limitMs < 2 ** 31 ? setTimeout(resolve, limitMs) : undefined;
    pool
      .call("start", [], { signal })
      .then(() => resolve(Math.min(limitMs, performance.now() - start)), reject)
      .finally(() => clearTimeout(timer));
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
