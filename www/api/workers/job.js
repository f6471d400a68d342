// One algorithm on one instance, and the workers that run it.

import { DEFAULT_ALGORITHM } from "../algorithms.js";
import { laterSeed, Team } from "./team.js";

/** @import { Trace } from "../index.js" */
/** @import { Json, PinOptions, RunOptions, Solved } from "../internal.js" */
/** @import { Handover, Turn } from "./handover.js" */
/** @import { Attempt } from "./team.js" */

/** An instance of more characters than this would take too long to search twice. */
const LARGE = 100_000;

export class Job {
  #handover;
  #instance;
  #options;
  #pins;
  #isSearch;
  /** @type {Team | undefined} */
  #team;
  /** @type {Solved | undefined} the best that has been reported */
  #reported;
  #attemptsWithoutLab = 0;

  /**
   * @param {Handover} handover
   * @param {string} instance
   * @param {RunOptions} options
   * @param {PinOptions} [pins]
   */
  constructor(handover, instance, options, pins) {
    this.#handover = handover;
    this.#instance = instance;
    this.#options = options;
    this.#pins = pins;
    this.#isSearch =
      options.code === undefined && (options.algorithm ?? DEFAULT_ALGORITHM) === DEFAULT_ALGORITHM;
  }

  /**
   * A search goes on from where the last attempt stopped. Any other algorithm starts again.
   * @param {Attempt} attempt
   * @returns {Promise<Solved>}
   */
  async solve(attempt) {
    const last = await this.#run(attempt, (pool, options, listeners) => {
      if (pool !== this.#handover.lab || !(this.#isSearch || this.#pins))
        return pool.call("solve", [this.#instance, options], listeners);
      this.#team ??= new Team(pool, this.#instance, this.#options, this.#pins);
      return this.#team.run({ ...attempt, ...listeners, timeLimitMs: options.timeLimitMs });
    });
    // After a handover, time may run out before the search is back where it was.
    const best = this.#reported;
    if (!this.#isSearch || !last.cutShort || !best || !isAhead(best, last)) return last;
    const json = JSON.stringify({ ...JSON.parse(best.json), stopped: true });
    return { ...best, json, cutShort: true };
  }

  /** @type {Team["suggest"]} For a search that has begun. */
  suggest(covers) {
    this.#team?.suggest(covers);
  }

  /**
   * @param {Attempt} attempt
   * @returns {Promise<Json<Trace>>}
   */
  trace(attempt) {
    return this.#run(attempt, (pool, options, listeners) =>
      this.#pins
        ? pool.call("tracePinned", [this.#instance, options, this.#pins], listeners)
        : pool.call("trace", [this.#instance, options], listeners),
    );
  }

  /**
   * @template T
   * @param {Attempt} attempt
   * @param {(
   *   pool: Turn["pool"],
   *   options: RunOptions & { timeLimitMs: number },
   *   listeners: Pick<Attempt, "signal" | "onProgress">,
   * ) => Promise<T>} send
   */
  #run({ timeLimitMs, resumable, signal, onProgress }, send) {
    /** @param {Turn} turn */
    const work = ({ pool, withoutLab, spentMs }) => {
      const options = { ...this.#options, timeLimitMs: timeLimitMs - spentMs, withoutLab };
      // The light module cannot go on where it stopped, so each attempt takes another seed.
      if (withoutLab) options.seed = laterSeed(options, this.#attemptsWithoutLab++);
      return send(pool, options, {
        signal,
        onProgress:
          onProgress && ((best, ms) => this.#isNews(best) && onProgress(best, spentMs + ms)),
      });
    };
    // The light module knows neither pins nor code.
    if (this.#pins || this.#options.code !== undefined)
      return work({ pool: this.#handover.poolFor(this.#options), withoutLab: false, spentMs: 0 });
    return this.#handover.run(work, {
      // Whoever means to go on later would wait for the lab anyway.
      timeLimitMs: resumable ? Infinity : timeLimitMs,
      large: this.#isSearch && this.#instance.length > LARGE,
      signal,
    });
  }

  /**
   * After a handover, the search goes over the same ground, and that is no progress.
   * @param {Solved} best
   */
  #isNews(best) {
    if (this.#isSearch && this.#reported && !isAhead(best, this.#reported)) return false;
    this.#reported = best;
    return true;
  }
}

/** @type {(one: Solved, other: Solved) => boolean} */
const isAhead = (one, other) =>
  one.revenue >= other.revenue &&
  one.bound <= other.bound &&
  (one.bound - one.revenue < other.bound - other.revenue ||
    (one.bound === one.revenue && loadGap(one) < loadGap(other)));

/** @param {Solved} best */
const loadGap = ({ load, loadBound = 0n }) => load - loadBound;
