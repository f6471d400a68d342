// Keeps every algorithm's result in step with an instance that keeps changing.

import { DEFAULT_ALGORITHM, DEFAULT_TIME_LIMIT_MS } from "../api/client.js";
import { pin } from "../api/serialize.js";

/** @import { Client } from "../api/client.js" */
/** @import { BincoverError, Instance, Solution, SolveOptions } from "../api/index.js" */
/** @import { Algorithm, Summary } from "../api/internal.js" */

/**
 * @typedef {Pick<SolveOptions, "fill" | "first" | "seed">} Settings
 *
 * @typedef {object} Result
 * @property {"running" | "done" | "stopped" | "failed"} state
 * @property {Solution} [solution] the best so far
 * @property {BincoverError} [error]
 * @property {Moment[]} history how the best and the bound moved, up to now
 *
 * @typedef {{ ms: number, revenue: number, bound: number }} Moment
 *
 * @typedef {object} Board the results of one instance, never of two
 * @property {Instance} instance
 * @property {Settings} settings
 * @property {Summary} summary
 * @property {Map<string, Result>} results
 * @property {Map<string, AbortController>} runs
 */

/** A slow algorithm gets this long unasked. */
const SLOW_LIMIT_MS = 1000;
/** Where sessions share the workers, a search first gets this long among the quick calls. */
const PROBE_MS = 300;
const SLOW_DELAY_MS = 100;
/** With more rows than this, solving waits for a pause in the typing. */
const MANY_ROWS = 5000;
const TYPING_MS = 300;
/** A search can improve far more often than anyone can read. */
const REDRAW_MS = 60;
/** A search that ends this soon is shown together with the quick results, so nothing flickers. */
const GRACE_MS = 20;
/** How often the plot of a search moves on when nothing improves. */
const TICK_MS = 250;

export class Session {
  /** @type {Algorithm[]} */
  algorithms = [];
  /** @type {Board | undefined} the last valid instance's results */
  board;
  /** @type {BincoverError | undefined} why the latest instance has no board */
  error;
  /** Whether the latest instance is still on its way to the board. */
  pending = false;

  #client;
  #onChange;
  #only;
  /** @type {{ instance: () => Instance, settings: Settings } | undefined} */
  #next;
  #closed = false;
  #changeIsDue = false;

  /**
   * @param {Client} client
   * @param {() => void} onChange
   * @param {string[]} [only] for a figure, the algorithms that it shows. Unless the search is among
   *   them, it runs just briefly, for them to be measured against.
   */
  constructor(client, onChange, only) {
    this.#only = only;
    this.#client = client;
    this.#onChange = onChange;
  }

  /**
   * Solves a new instance. Of the edits that arrive in the meantime, only the last is solved.
   * @param {() => Instance} instance gives one that will not be changed afterwards
   * @param {Settings} settings
   */
  async show(instance, settings) {
    this.#next = { instance, settings };
    this.#closed = false;
    stopAll(this.board);
    if (this.pending) return;
    this.pending = true;
    this.#onChange();
    while (this.#next) {
      const next = this.#next;
      this.#next = undefined;
      if (
        (this.board?.summary.bins.length ?? 0) + (this.board?.summary.items.length ?? 0) >
        MANY_ROWS
      )
        await pause(TYPING_MS);
      if (this.#next || this.#closed) continue;
      try {
        const board = await this.#openBoard(next.instance(), next.settings);
        if (this.#next || this.#closed) stopAll(board);
        else this.#publish(board);
      } catch (error) {
        this.error = /** @type {BincoverError} */ (error);
      }
    }
    this.pending = false;
    this.#onChange();
  }

  /**
   * Stops an algorithm, and keeps its best so far.
   * @param {string} id
   */
  stop(id) {
    this.board?.runs.get(id)?.abort();
  }

  /**
   * Runs a stopped algorithm again, until it ends or the user stops it.
   * @param {string} id
   */
  keepSearching(id) {
    if (this.board) this.#run(this.board, id, Infinity);
  }

  /** Stops all work. */
  close() {
    this.#closed = true;
    this.#next = undefined;
    stopAll(this.board);
  }

  /**
   * @param {Instance} instance
   * @param {Settings} settings
   * @returns {Promise<Board>} once the quick algorithms are on it
   */
  async #openBoard(instance, settings) {
    if (this.algorithms.length === 0) {
      this.algorithms = (await this.#client.algorithms()).filter(
        ({ id }) => id === DEFAULT_ALGORITHM || (this.#only?.includes(id) ?? true),
      );
    }
    pin(instance);
    const summary = await this.#client.describe(instance);
    const board = { instance, settings, summary, results: new Map(), runs: new Map() };
    const quick = this.#paced("quick").map(({ id }) => ({ ...settings, algorithm: id }));
    for (const [index, { solution, error }] of (
      await this.#client.solveEach(instance, quick)
    ).entries()) {
      const history = solution
        ? [{ ms: 0, revenue: solution.revenue, bound: solution.upperBound }]
        : [];
      board.results.set(quick[index].algorithm, {
        state: error ? "failed" : "done",
        solution,
        error,
        history,
      });
    }
    if (this.#next || this.#closed) return board;
    const searches = this.#paced("search").map(({ id }) =>
      this.#run(board, id, DEFAULT_TIME_LIMIT_MS),
    );
    await Promise.race([Promise.all(searches), pause(GRACE_MS)]);
    return board;
  }

  /** @param {Board} board */
  #publish(board) {
    this.board = board;
    this.error = undefined;
    this.#runSlowOnes(board);
  }

  /**
   * One at a time, and after the edit is painted, so that on few cores the page is not crowded out.
   * @param {Board} board
   */
  async #runSlowOnes(board) {
    await pause(SLOW_DELAY_MS);
    for (const { id } of this.#paced("slow")) {
      if (board !== this.board || this.pending || this.error || this.#closed) return;
      await this.#run(board, id, SLOW_LIMIT_MS);
    }
  }

  /** @param {Algorithm["pace"]} pace */
  #paced(pace) {
    return this.algorithms.filter((algorithm) => algorithm.pace === pace);
  }

  /**
   * @param {Board} board
   * @param {string} id
   * @param {number} timeLimitMs
   */
  async #run(board, id, timeLimitMs) {
    const run = new AbortController();
    let { solution: best, history = [] } = board.results.get(id) ?? {};
    const start = performance.now() - (history.at(-1)?.ms ?? 0);
    /** @type {(state: Result["state"], solution?: Solution, error?: BincoverError) => void} */
    const record = (state, solution, error) => {
      // A second run starts from nothing, and is shown once it has caught up.
      if (solution && (!best || solution.revenue >= best.revenue)) best = solution;
      if (best) {
        const bound = Math.min(
          best.upperBound,
          solution?.upperBound ?? Infinity,
          history.at(-1)?.bound ?? Infinity,
        );
        extend(history, { ms: performance.now() - start, revenue: best.revenue, bound });
      }
      board.results.set(id, { state, solution: best, error, history });
      if (board === this.board) this.#changeSoon();
    };
    const clock = setInterval(record, TICK_MS, "running");
    // With the same seed, a second run would only repeat the first.
    const seed = (board.settings.seed ?? 0) + history.length;

    board.runs.set(id, run);
    record("running");
    try {
      /** @type {(more: SolveOptions) => Promise<Solution>} */
      const solve = (more) =>
        this.#client.solve(board.instance, {
          ...board.settings,
          algorithm: id,
          seed,
          signal: run.signal,
          ...more,
        });
      let solution = this.#only && !best ? await solve({ timeLimitMs: PROBE_MS }) : undefined;
      if (!solution || (solution.stopped && !solution.provenOptimal && this.#only?.includes(id))) {
        if (solution) record("running", solution);
        solution = await solve({
          timeLimitMs,
          onProgress: (progress) => record("running", progress),
        });
      }
      record(solution.stopped && !solution.provenOptimal ? "stopped" : "done", solution);
    } catch (error) {
      if (run.signal.aborted) record("stopped");
      else record("failed", undefined, /** @type {BincoverError} */ (error));
    } finally {
      clearInterval(clock);
    }
  }

  async #changeSoon() {
    if (this.#changeIsDue) return;
    this.#changeIsDue = true;
    await pause(REDRAW_MS);
    this.#changeIsDue = false;
    this.#onChange();
  }
}

/** @param {number} ms */
const pause = (ms) => new Promise((resolve) => setTimeout(resolve, ms));

/** @param {Board | undefined} board */
function stopAll(board) {
  for (const run of board?.runs.values() ?? []) run.abort();
}

/**
 * Adds a moment. A stretch in which nothing changed keeps only its two ends.
 * @param {Moment[]} history
 * @param {Moment} moment
 */
function extend(history, moment) {
  const before = history.at(-2);
  if (before?.revenue === moment.revenue && before.bound === moment.bound) history.pop();
  history.push(moment);
}
