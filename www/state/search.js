// One algorithm that may take long, on one instance: its best so far, over any number of attempts.

import { lesser } from "../render/totals.js";
import { Task } from "./task.js";

/** @import { Client } from "../api/client.js" */
/** @import { Instance } from "../api/index.js" */
/** @import { Answer, Fault, Pins, Settings } from "../api/internal.js" */

/**
 * @typedef {{ ms: number, revenue: bigint, bound: bigint }} Moment
 *
 * @typedef {Readonly<{
 *   state: Task["state"],
 *   best?: Answer,
 *   error?: Fault,
 *   history?: readonly Moment[],
 *   isLightening?: boolean,
 *   lighter?: Answer,
 * }>} Result Where an algorithm has got to. The bound of `best` is the lowest of any attempt, and
 *   `history` says how the two moved. `lighter` earns the same with less load, and waits to replace `best`.
 */

/** How often the history moves on when nothing improves. */
const TICK_MS = 250;
/** A lighter answer is shown no more often than this. */
const LIGHTER_MS = 700;
/** A search that ends sooner than this gives the same stacks, whatever was solved before it. */
const WARM_START_MS = 100;

export class Search {
  /** @type {Result} Each change replaces it. */
  result = Object.freeze({ state: "idle" });

  #client;
  #instance;
  #options;
  #onChange;
  #task = new Task(() => this.#record());
  /** @type {ReturnType<Client["attempts"]> | undefined} */
  #attempt;
  #start = 0;
  /** Whether the last attempt ran out of time. */
  #cutShort = false;
  #lightening = new Task(() => this.#record());
  /** @type {Answer | undefined} the best of the lightening, until it is shown */
  #lighter;
  /** @type {Answer | undefined} to the instance before the edit, until the search has heard it */
  #earlier;

  /**
   * @param {Client} client
   * @param {Instance} instance
   * @param {Settings & Partial<Pins> & { algorithm: string }} options
   * @param {() => void} onChange
   */
  constructor(client, instance, options, onChange) {
    this.#client = client;
    this.#instance = instance;
    this.#options = options;
    this.#onChange = onChange;
  }

  /**
   * Makes one more attempt, in stages, from where the last one stopped. A stage runs only if the
   * one before it ran out of time.
   * @param {{ timeLimitMs: number, brief?: boolean, workers?: number }[]} stages A brief one
   *   reports no progress, so it need not wait for a worker behind the long calls.
   * @returns {Promise<boolean>} whether it ended by itself
   */
  async run(stages) {
    this.#start = performance.now() - (this.result.history?.at(-1)?.ms ?? 0);
    const clock = setInterval(() => this.#record(), TICK_MS);
    const warmStart = setTimeout(() => this.#hearEarlier(), WARM_START_MS);
    const ended = await this.#task.run(async (signal) => {
      this.#attempt ??= this.#client.attempts(this.#instance, this.#options);
      for (const { brief, ...stage } of stages) {
        const onProgress = (/** @type {Answer} */ answer) => this.#record(answer);
        const answer = await this.#attempt({ ...stage, signal }, brief ? undefined : onProgress);
        this.#record(answer);
        this.#cutShort = answer.cutShort;
        if (!this.#cutShort) return;
      }
    });
    clearInterval(clock);
    clearTimeout(warmStart);
    return ended;
  }

  /**
   * After an edit, most covers of the last answer still hold, and a long search starts from those.
   * @param {Search | undefined} earlier the search of the instance before the edit
   */
  succeed(earlier) {
    if (!earlier) return;
    const { best } = earlier.result;
    // In a run of quick edits, a search may be given up before it has heard anything.
    this.#earlier = best?.solution.provenOptimal ? best : (earlier.#earlier ?? best);
  }

  #hearEarlier() {
    if (this.#earlier) this.#attempt?.suggest(this.#earlier.solution.bins);
    this.#earlier = undefined;
  }

  /**
   * Goes on to less load, once the revenue is proved. A lighter answer replaces the best at a pace
   * that can be followed, and never while someone is reading that.
   * @param {number} timeLimitMs
   * @param {() => boolean} isBeingRead
   * @returns {Promise<boolean>} whether it ended by itself
   */
  async lighten(timeLimitMs, isBeingRead) {
    const { best } = this.result;
    const attempt = this.#attempt;
    if (!attempt || !best?.solution.provenOptimal || best.solution.leastLoad) return true;
    const show = () => {
      if (this.#lighter && (this.#lighter.load === this.result.best?.load || !isBeingRead()))
        this.showLighter();
      else if (this.#lighter !== this.result.lighter) this.#record();
    };
    /** @param {Answer} answer */
    const keep = (answer) => {
      this.#lighter = better(this.#lighter ?? this.result.best, answer);
    };
    const clock = setInterval(show, LIGHTER_MS);
    const ended = await this.#lightening.run(async (signal) => {
      const suggested = (this.#lighter ?? best).solution.bins;
      keep(await attempt({ timeLimitMs, minimizeLoad: true, suggested, signal }, keep));
      show();
    });
    clearInterval(clock);
    if (!ended && this.#lighter) this.#record();
    return ended;
  }

  showLighter() {
    const lighter = this.#lighter;
    this.#lighter = undefined;
    this.#record(lighter);
  }

  /**
   * Hears of an answer that it may not have found.
   * @param {Answer} answer
   */
  suggest({ revenue, solution }) {
    if (revenue > (this.result.best?.revenue ?? 0n)) this.#attempt?.suggest(solution.bins);
  }

  /** Its best so far stays. */
  stop() {
    this.#task.stop();
    this.#lightening.stop();
  }

  /** @param {Answer} [answer] */
  #record(answer) {
    const { state, error } = this.#task;
    const best = better(this.result.best, answer);
    const { history = [] } = this.result;
    this.result = Object.freeze({
      state: state === "done" && this.#cutShort ? "stopped" : state,
      error,
      best,
      isLightening: this.#lightening.running,
      lighter: best && this.#lighter && this.#lighter.load < best.load ? this.#lighter : undefined,
      history:
        best && !this.result.best?.solution.provenOptimal
          ? extended(history, performance.now() - this.#start, best)
          : history,
    });
    this.#onChange();
  }
}

/**
 * An algorithm that cannot pause starts again, and is shown once it has caught up.
 * @type {(known: Answer | undefined, found: Answer | undefined) => Answer | undefined}
 */
function better(known, found) {
  if (!known || !found) return known ?? found;
  if (known.solution.provenOptimal && !found.solution.provenOptimal) return known;
  if (known.solution.provenOptimal && found.load >= known.load) {
    // The stacks stay as they are, and only what is known of their load moves.
    const { loadBound } = found;
    if (loadBound === undefined || loadBound <= (known.loadBound ?? -1n)) return known;
    const leastLoad = loadBound === known.load || undefined;
    const solution = { ...known.solution, leastLoad, loadBound: found.solution.loadBound };
    return { ...known, solution, loadBound };
  }
  const bound = lesser(found.bound, known.bound);
  return { ...(found.revenue >= known.revenue ? found : known), bound };
}

/**
 * A stretch in which nothing changed keeps only its two ends.
 * @type {(history: readonly Moment[], ms: number, best: Answer) => Moment[]}
 */
function extended(history, ms, { revenue, bound }) {
  const isLevel = history.at(-2)?.revenue === revenue && history.at(-2)?.bound === bound;
  return [...(isLevel ? history.slice(0, -1) : history), { ms, revenue, bound }];
}
