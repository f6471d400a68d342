// Every algorithm's result on one instance, never on two.

import { DEFAULT_TIME_LIMIT_MS } from "../api/client.js";
import { Search } from "./search.js";
import { delay, Task } from "./task.js";

/** @import { Client } from "../api/client.js" */
/** @import { Instance } from "../api/index.js" */
/** @import { Algorithm, Answer, Fault, Settings, Summary } from "../api/internal.js" */

/**
 * @typedef {object} Result
 * @property {Task["state"]} state
 * @property {Answer} [best] the best so far
 * @property {Fault} [error]
 * @property {Search["history"]} [history]
 *
 * @typedef {object} Plan which algorithms run
 * @property {Algorithm[]} algorithms
 * @property {string[]} [shown] for a figure, those that it shows. A search that is not among them
 *   runs just briefly, for them to be measured against.
 */

/** A slow algorithm gets this long unasked. */
const SLOW_LIMIT_MS = 1000;
const SLOW_DELAY_MS = 100;
/** Where figures share the workers, a search first gets this long among the quick calls. */
const BRIEF = { timeLimitMs: 300, brief: true };

export class Board {
  /** @type {Map<string, Result>} */
  results = new Map();

  #client;
  #plan;
  /** @type {Map<string, Search>} the results that may take long */
  #searches = new Map();
  /** @type {Map<string, number>} the time limits of the searches that have not ended by themselves */
  #unfinished = new Map();
  #slowOnes = new Task();

  /**
   * @param {Client} client
   * @param {{ instance: Instance, settings: Settings, summary: Summary }} subject
   * @param {Plan} plan
   * @param {() => void} onChange
   */
  constructor(client, { instance, settings, summary }, plan, onChange) {
    this.instance = instance;
    this.settings = settings;
    this.summary = summary;
    this.#client = client;
    this.#plan = plan;
    for (const { id, pace } of plan.algorithms.filter(({ pace }) => pace !== "quick")) {
      this.#searches.set(
        id,
        new Search(client, instance, { ...settings, algorithm: id }, onChange),
      );
      this.#unfinished.set(id, pace === "slow" ? SLOW_LIMIT_MS : DEFAULT_TIME_LIMIT_MS);
    }
  }

  async runQuickOnes() {
    const ids = this.#paced("quick");
    const outcomes = await this.#client.answerEach(this.instance, this.settings, ids);
    for (const [index, outcome] of outcomes.entries())
      this.results.set(ids[index], { state: outcome.error ? "failed" : "done", ...outcome });
  }

  /** Starts what has not run yet, or was paused. It resolves when the searches have ended. */
  start() {
    // The slow ones go one at a time, after the edit is painted, so as not to crowd the page out.
    this.#slowOnes.run(async (signal) => {
      await delay(SLOW_DELAY_MS);
      for (const id of this.#paced("slow")) if (!signal.aborted) await this.#run(id);
    });
    return Promise.all(this.#paced("search").map((id) => this.#run(id)));
  }

  /** Stops all work, until `start`. */
  pause() {
    this.#slowOnes.stop();
    for (const search of this.#searches.values()) search.stop();
  }

  /**
   * Stops an algorithm for good, and keeps its best so far.
   * @param {string} id
   */
  stop(id) {
    this.#unfinished.delete(id);
    this.#searches.get(id)?.stop();
  }

  /**
   * Lets a stopped algorithm go on, until it ends or the user stops it.
   * @param {string} id
   */
  keepSearching(id) {
    this.#unfinished.set(id, Infinity);
    return this.#run(id);
  }

  /** @param {string} id */
  async #run(id) {
    const [search, timeLimitMs] = [this.#searches.get(id), this.#unfinished.get(id)];
    if (!search || timeLimitMs === undefined || search.state === "running") return;
    const { shown } = this.#plan;
    const first = shown && !search.best ? [BRIEF] : [];
    this.results.set(id, search);
    // Figures leave the other cores to the page that they are in.
    const workers = shown ? 1 : this.#client.spareCores();
    const ended = await search.run(
      shown?.includes(id) === false && first.length > 0
        ? first
        : [...first, { timeLimitMs, workers }],
    );
    if (ended) this.#unfinished.delete(id);
  }

  /** @param {Algorithm["pace"]} pace */
  #paced(pace) {
    return this.#plan.algorithms.filter((one) => one.pace === pace).map(({ id }) => id);
  }
}
