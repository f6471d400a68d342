// Every algorithm's result on one instance, never on two.

import { DEFAULT_ALGORITHM } from "../api/algorithms.js";
import { DEFAULT_TIME_LIMIT_MS } from "../api/calls/solving.js";
import { itemCount } from "../render/totals.js";
import { Search } from "./search.js";
import { delay, Task } from "./task.js";

/** @import { Client } from "../api/client.js" */
/** @import { Instance } from "../api/index.js" */
/** @import { Algorithm, Settings, Summary } from "../api/internal.js" */
/** @import { Result } from "./search.js" */

/**
 * @typedef {Readonly<{ instance: Instance, settings: Settings, summary: Summary }>} Subject
 *
 * @typedef {Subject & Readonly<{ results: ReadonlyMap<string, Result>, code?: string }>} Board It never
 *   changes. A new result comes on a new board, with the same `summary`. `code` is the user's own
 *   algorithm, as it was when it gave its result.
 *
 * @typedef {object} Plan which algorithms run
 * @property {Algorithm[]} algorithms
 * @property {string[]} [shown] for a figure, those that it shows. A search that is not among them
 *   runs just briefly, for them to be measured against.
 * @property {() => boolean} [isBeingRead] With this, a proved answer goes on getting lighter, and is
 *   replaced whenever this says no.
 */

/** A slow algorithm gets this long unasked. */
const SLOW_LIMIT_MS = 1000;
const SLOW_DELAY_MS = 100;
const LONG_STREAM = 2000;
/** Where figures share the workers, a search first gets this long among the quick calls. */
const BRIEF = { timeLimitMs: 300, brief: true };

/** @type {(one: Subject | undefined, other: Subject | undefined) => boolean} */
export const isSameSubject = (one, other) => one?.summary === other?.summary;

/** Runs the algorithms on one subject, and makes a new board whenever one of them moves on. */
export class BoardKeeper {
  /** @type {Board} */
  board;

  #client;
  #plan;
  /** @type {Map<string, Search>} the results that may take long */
  #searches = new Map();
  /** @type {Map<string, number>} the time limits of the searches that have not ended by themselves */
  #unfinished = new Map();
  #slowOnes = new Task();
  /** @type {number | undefined} the time limit of the lightening, until that has ended by itself */
  #lighteningMs;

  /**
   * @param {Client} client
   * @param {Subject} subject
   * @param {Plan} plan
   * @param {() => void} onChange
   */
  constructor(client, subject, plan, onChange) {
    this.board = Object.freeze({ ...subject, results: new Map() });
    this.#client = client;
    this.#lighteningMs = subject.settings.minimizeLoad ? Infinity : DEFAULT_TIME_LIMIT_MS;
    // On a long stream, an edit must not wait for the online algorithms.
    const isLong = itemCount(subject.summary) > LONG_STREAM;
    /** @type {(algorithm: Algorithm) => Algorithm} */
    const paced = (algorithm) =>
      isLong && algorithm.online ? { ...algorithm, pace: "slow" } : algorithm;
    this.#plan = { ...plan, algorithms: plan.algorithms.map(paced) };
    for (const { id, pace } of this.#plan.algorithms.filter(({ pace }) => pace !== "quick")) {
      const options = { ...subject.settings, algorithm: id };
      // Lightening then does that, at a pace that can be read.
      if (plan.isBeingRead && options.minimizeLoad) options.minimizeLoad = undefined;
      const search = new Search(client, subject.instance, options, () => {
        this.#enter(id, search.result);
        onChange();
      });
      this.#searches.set(id, search);
      this.#unfinished.set(id, pace === "slow" ? SLOW_LIMIT_MS : DEFAULT_TIME_LIMIT_MS);
    }
  }

  async runQuickOnes() {
    const ids = this.#paced("quick");
    const { instance, settings } = this.board;
    const outcomes = await this.#client.answerEach(instance, settings, ids);
    for (const [index, outcome] of outcomes.entries())
      this.#enter(ids[index], { state: outcome.error ? "failed" : "done", ...outcome });
  }

  /** @type {(id: string, result: Result) => void} */
  #enter(id, result) {
    const results = new Map(this.board.results).set(id, Object.freeze(result));
    this.board = Object.freeze({ ...this.board, results });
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

  /** @param {string} id */
  stop(id) {
    this.#unfinished.delete(id);
    this.#searches.get(id)?.stop();
  }

  /** @param {string} id */
  keepSearching(id) {
    this.#unfinished.set(id, Infinity);
    this.#run(id);
  }

  /** @param {string} id */
  async #run(id) {
    const search = this.#searches.get(id);
    const timeLimitMs = this.#unfinished.get(id);
    if (!search || search.result.state === "running") return;
    if (timeLimitMs === undefined) return void this.#lighten(search);
    const { shown } = this.#plan;
    const first = shown && !search.result.best ? [BRIEF] : [];
    // Figures leave the other cores to the page that they are in.
    const workers = shown ? 1 : this.#client.spareCores();
    const ended = await search.run(
      shown?.includes(id) === false && first.length > 0
        ? first
        : [...first, { timeLimitMs, workers }],
    );
    if (!ended) return;
    this.#unfinished.delete(id);
    this.#lighten(search);
  }

  /** @param {Search} search */
  async #lighten(search) {
    const { isBeingRead } = this.#plan;
    const { best, isLightening } = search.result;
    // An answer has a bound on its load only if the least load is wanted.
    if (!isBeingRead || best?.loadBound === undefined || !best.solution.provenOptimal) return;
    if (this.#lighteningMs === undefined || isLightening) return;
    if (await search.lighten(this.#lighteningMs, isBeingRead)) this.#lighteningMs = undefined;
  }

  /**
   * Goes on looking for less load with no time limit, or stops that for good.
   * @param {boolean} goesOn
   */
  keepLightening(goesOn) {
    this.#lighteningMs = goesOn ? Infinity : undefined;
    if (goesOn && this.search) this.#lighten(this.search);
    else this.search?.stop();
  }

  /** The search that proves optima. */
  get search() {
    return this.#searches.get(DEFAULT_ALGORITHM);
  }

  /** @param {Algorithm["pace"]} pace */
  #paced(pace) {
    return this.#plan.algorithms.filter((one) => one.pace === pace).map(({ id }) => id);
  }
}
