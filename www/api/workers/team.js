// The whole search, on one worker or several.
//
// A running wasm function cannot receive messages, so the search goes in short stretches. Between
// two, each worker hears what the others have found, and the search can stop and lose nothing.
// The first worker, the *lead*, is one of the pool's. The *helpers* start with other seeds if the
// search lasts, and end with it. They then share the methods out, by their *sides*.

import { abortError } from "../errors.js";

/** @import { PinOptions, RunOptions, Searched, Solved } from "../internal.js" */
/** @import { Hold, Pool } from "./pool.js" */

/**
 * @typedef {object} Attempt
 * @property {number} timeLimitMs
 * @property {number} [workers]
 * @property {boolean} [resumable] whether another attempt may follow
 * @property {boolean} [minimizeLoad] in the place of the search's own option
 * @property {{ bin: number, items: number[] }[]} [suggested] covers from elsewhere. The search takes
 *   them over if those without a fault earn more than its best.
 * @property {AbortSignal} [signal]
 * @property {(best: Solved, ms: number) => void} [onProgress]
 *
 * @typedef {object} Deadline
 * @property {() => number} left the milliseconds until it
 * @property {number} graceMs
 *
 * @typedef {{ pool: Pool, seed: number, hold: Hold, news?: string, side?: "lead" | "helper" }} Member
 */

const STRETCH_MS = 50;
/** Starting a worker takes about this long, so a shorter search would not gain by helpers. */
const HELP_AFTER_MS = 100;
/** Past its time limit, a search that may go on later gets this long to reach a pause. */
const GRACE_MS = 50;
/** Once it is stopped, the lead gets this long to reach a pause before its worker is ended. */
const STOP_MS = 300;

/** For each helper in turn. One without a side runs every method. */
const SIDES = /** @type {const} */ (["helper", undefined, "helper"]);

let teams = 0;

export class Team {
  #id = ++teams;
  #subject;
  #stretchMs;
  /** @type {Member[]} the lead, and then its latest helpers */
  #members;
  #helpersSoFar = 0;
  /** @type {string | undefined} for the lead's next stretch */
  #suggested;
  #hasPaused = false;

  /**
   * @param {Pool} pool
   * @param {string} instance
   * @param {RunOptions} options
   * @param {PinOptions} [pins]
   */
  constructor(pool, instance, options, pins = { cover: [], place: [] }) {
    this.#subject = { instance, options, pins };
    // Every stretch sends the instance and writes a solution, so a large one gets long stretches.
    this.#stretchMs = Math.max(STRETCH_MS, instance.length / 2000);
    this.#members = [{ pool, seed: options.seed ?? 0, hold: { queuedMs: 0 } }];
  }

  /**
   * Searches on from where the last attempt stopped.
   * @param {Attempt} attempt
   * @returns {Promise<Solved>}
   */
  async run(attempt) {
    const { signal, suggested, minimizeLoad } = attempt;
    if (minimizeLoad) this.#subject.options = { ...this.#subject.options, minimizeLoad };
    if (suggested) this.suggest(suggested);
    const [lead] = this.#members;
    const over = new AbortController();
    let stop = () => {};
    try {
      return await new Promise((resolve, reject) => {
        stop = () => {
          over.abort();
          reject(abortError(signal?.reason));
        };
        if (signal?.aborted) return stop();
        signal?.addEventListener("abort", stop);
        this.#lead(attempt, over.signal, resolve).then(resolve, reject);
      });
    } finally {
      signal?.removeEventListener("abort", stop);
      // With no reason, it would build an exception, which takes longer than a small search.
      over.abort("ended");
      lead.side = undefined;
      lead.pool.release(lead.hold);
    }
  }

  /** @param {NonNullable<Attempt["suggested"]>} covers */
  suggest(covers) {
    this.#suggested = JSON.stringify(covers.map(({ bin, items }) => [bin, items]));
  }

  /**
   * @param {Attempt} attempt
   * @param {AbortSignal} over
   * @param {(best: Solved) => void} onProved is called if a helper proves the optimum
   */
  async #lead({ timeLimitMs, workers = 1, resumable, minimizeLoad, onProgress }, over, onProved) {
    const [lead] = this.#members;
    // Waiting for other searches does not count towards the time limit.
    const start = performance.now() - lead.hold.queuedMs;
    const elapsed = () => performance.now() - start - lead.hold.queuedMs;
    const left = () => Math.max(0, timeLimitMs - elapsed());
    const deadline = { left, graceMs: resumable ? GRACE_MS : 0 };
    const listener =
      onProgress && ((/** @type {Solved} */ best) => over.aborted || onProgress(best, elapsed()));

    // Workers that share a core would only slow each other down.
    const helpers = Math.min(workers, lead.pool.cores) - 1;
    // A lone search that will not go on later has no news to hear, so it never pauses.
    const alone = helpers === 0 && !resumable;
    const pauseMs = alone ? Infinity : this.#stretchMs;
    /** @type {{ helper: Member, stop: AbortController, done: Promise<void> }[]} */
    let helping = [];
    for (;;) {
      const ending = lateSignal(over, alone || !(this.#hasPaused || minimizeLoad) ? 0 : STOP_MS);
      const { best, paused } = await this.#stretch(
        lead,
        pauseMs,
        deadline,
        ending.signal,
        listener,
      ).finally(ending.cancel);
      this.#hasPaused ||= paused;
      const goesOn = paused && left() > 0;
      if (over.aborted || (!goesOn && (!best.cutShort || helping.length === 0))) return best;
      if (!goesOn) break;
      // A pause with the revenue proved is in the search for the least load, which shares nothing.
      if (!best.cutShort) for (const { stop } of helping) stop.abort();
      else if (helping.length < helpers && elapsed() >= HELP_AFTER_MS) {
        lead.side = "lead";
        // The lead has taken in what the helpers of an earlier attempt found.
        this.#members = [lead];
        helping = Array.from({ length: helpers }, () => this.#addHelper(deadline, onProved));
        over.addEventListener(
          "abort",
          () => {
            for (const { stop } of helping) stop.abort();
          },
          { once: true },
        );
      }
    }
    // The helpers end at the same time. One more stretch, of no length, takes in their last news.
    await Promise.all(helping.map(({ helper, done }) => helper.news && done));
    return (await this.#stretch(lead, 0, deadline, over, listener)).best;
  }

  /**
   * @param {Deadline} deadline
   * @param {(best: Solved) => void} onProved
   */
  #addHelper(deadline, onProved) {
    const [lead] = this.#members;
    const seed = laterSeed(lead, ++this.#helpersSoFar);
    const side = SIDES[(this.#members.length - 1) % SIDES.length];
    /** @type {Member} */
    const helper = { pool: lead.pool.sibling(), seed, hold: { queuedMs: 0 }, side };
    this.#members.push(helper);
    const stop = new AbortController();
    const help = async () => {
      for (let going = true; going; ) {
        const { best, paused } = await this.#stretch(
          helper,
          this.#stretchMs,
          deadline,
          stop.signal,
        );
        // One that has proved the revenue may pause again, on its way to the least load.
        going = paused && deadline.left() > 0;
        if (!going && !best.cutShort && best.revenue === best.bound) onProved(best);
      }
    };
    // A helper that fails leaves the search to the others.
    const done = help()
      .catch(() => {})
      .finally(() => helper.pool.rest());
    return { helper, stop, done };
  }

  /**
   * @param {Member} member
   * @param {number} pauseMs
   * @param {Deadline} deadline
   * @param {AbortSignal} signal ends the member's worker
   * @param {(best: Solved) => void} [onProgress]
   * @returns {Promise<Searched>}
   */
  async #stretch(member, pauseMs, { left, graceMs }, signal, onProgress) {
    const { instance, options, pins } = this.#subject;
    const limited = { ...options, seed: member.seed, timeLimitMs: left() + graceMs };
    // Its own news is sent too, in case its worker has been given to another search.
    const news = this.#members.flatMap(({ news }) => news ?? []);
    const stretch = {
      id: this.#id,
      pauseMs: graceMs > 0 ? Math.min(pauseMs, left()) : pauseMs,
      news,
      side: member.side,
      suggested: member === this.#members[0] ? this.#suggested : undefined,
    };
    if (stretch.suggested) this.#suggested = undefined;
    const searched = await member.pool.call("search", [instance, limited, pins, stretch], {
      signal,
      onProgress,
      hold: member.hold,
    });
    member.news = searched.news ?? member.news;
    return searched;
  }
}

/**
 * Seeds end below 2⁵³, and then begin again.
 * @type {(options: { seed?: number }, steps: number) => number}
 */
export const laterSeed = ({ seed = 0 }, steps) =>
  Number((BigInt(seed) + BigInt(steps)) % 2n ** 53n);

/**
 * A signal that follows another after a delay, unless it is cancelled by then.
 * @param {AbortSignal} signal
 * @param {number} ms
 */
function lateSignal(signal, ms) {
  if (ms === 0) return { signal, cancel() {} };
  const late = new AbortController();
  /** @type {ReturnType<typeof setTimeout> | undefined} */
  let timer;
  const follow = () => (timer = setTimeout(() => late.abort(), ms));
  signal.addEventListener("abort", follow);
  const cancel = () => {
    signal.removeEventListener("abort", follow);
    clearTimeout(timer);
  };
  return { signal: late.signal, cancel };
}
