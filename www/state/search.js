// One algorithm that may take long, on one instance: its best so far, over any number of attempts.

import { lesser } from "../render/totals.js";
import { Task } from "./task.js";

/** @import { Client } from "../api/client.js" */
/** @import { Instance } from "../api/index.js" */
/** @import { Answer, Pins, Settings } from "../api/internal.js" */

/** @typedef {{ ms: number, revenue: bigint, bound: bigint }} Moment */

/** How often the history moves on when nothing improves. */
const TICK_MS = 250;

export class Search {
  /** @type {Answer | undefined} Its bound is the lowest that any attempt has reached. */
  best;
  /** @type {Moment[]} how the best and the bound moved, up to now */
  history = [];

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

  get state() {
    return this.#task.state === "done" && this.#cutShort ? "stopped" : this.#task.state;
  }

  get error() {
    return this.#task.error;
  }

  /**
   * Makes one more attempt, in stages, from where the last one stopped. A stage runs only if the
   * one before it ran out of time.
   * @param {{ timeLimitMs: number, brief?: boolean, workers?: number }[]} stages A brief one
   *   reports no progress, so it need not wait for a worker behind the long calls.
   * @returns {Promise<boolean>} whether it ended by itself
   */
  async run(stages) {
    this.#start = performance.now() - (this.history.at(-1)?.ms ?? 0);
    const clock = setInterval(() => this.#record(), TICK_MS);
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
    return ended;
  }

  /** Its best so far stays. */
  stop() {
    this.#task.stop();
  }

  /** @param {Answer} [answer] */
  #record(answer) {
    const { best = answer, history } = this;
    if (best && answer) {
      // An algorithm that cannot pause starts again, and is shown once it has caught up.
      const bound = lesser(answer.bound, best.bound);
      this.best = { ...(answer.revenue >= best.revenue ? answer : best), bound };
    }
    if (this.best) {
      const { revenue, bound } = this.best;
      // A stretch in which nothing changed keeps only its two ends.
      if (history.at(-2)?.revenue === revenue && history.at(-2)?.bound === bound) history.pop();
      history.push({ ms: performance.now() - this.#start, revenue, bound });
    }
    this.#onChange();
  }
}
