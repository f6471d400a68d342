// The searches that go beyond a board: the best answer that obeys the pins, why a bin is not covered,
// and what it would take to earn more.

import { DEFAULT_ALGORITHM } from "../api/algorithms.js";
import { DEFAULT_TIME_LIMIT_MS } from "../api/calls/solving.js";
import { isSameSubject } from "./board.js";
import { obstacleTo } from "./obstacle.js";
import { insisting, NO_PINS, pinCount } from "./pins.js";
import { Search } from "./search.js";
import { Task } from "./task.js";

/** @import { Client } from "../api/client.js" */
/** @import { Fault, Lack, Pins } from "../api/internal.js" */
/** @import { Board } from "./board.js" */
/** @import { Obstacle } from "./obstacle.js" */
/** @import { Result } from "./search.js" */

/**
 * @typedef {{ board: Board, pins: Pins, search?: Search }} Case It has a search if it has pins.
 * @typedef {Readonly<{ board: Board, pins: Pins, result?: Result }>} Pinned the same, as a value
 * @typedef {Readonly<{ bin: number, copies: number, pins: Pins, result: Result }>} Trial
 *
 * @typedef {object} Findings They never change.
 * @property {Pinned} [shown] the last that had an answer, or a reason why there is none
 * @property {boolean} pending whether that is about to be replaced
 * @property {Trial} [trial] "Why not this bin?"
 * @property {{ isSought: boolean, found?: Obstacle }} obstacle the rule that stands in the trial's way
 * @property {{ state: Task["state"], lack?: Lack, error?: Fault }} shortfall what it would take
 */

const ONE_ATTEMPT = [{ timeLimitMs: DEFAULT_TIME_LIMIT_MS }];

export class WhatIf {
  /** @type {Readonly<Findings>} Each change replaces them. */
  findings = { pending: false, obstacle: { isSought: false }, shortfall: { state: "idle" } };

  #client;
  #onChange;
  /** @type {Case | undefined} */
  #latest;
  /** @type {Case | undefined} */
  #shown;
  /** @type {{ bin: number, copies: number, pins: Pins, search: Search } | undefined} */
  #trial;
  #asking = new Task(() => this.#publish());
  /** @type {Lack | undefined} */
  #lack;
  #blaming = new Task(() => this.#publish());
  /** @type {Obstacle | undefined} */
  #obstacle;
  /** Whether the latest search was paused, and must go on. */
  #interrupted = false;

  /**
   * @param {Client} client
   * @param {() => void} onChange
   */
  constructor(client, onChange) {
    this.#client = client;
    this.#onChange = onChange;
  }

  /**
   * Call it with each board of the current instance, and whenever the pins change.
   * @param {Board} board
   * @param {Pins} [pins]
   */
  follow(board, pins = NO_PINS) {
    const isSame = isSameSubject(board, this.#latest?.board);
    if (this.#latest && isSame && pins === this.#latest.pins) {
      this.#latest.board = board;
    } else {
      // A trial that the user keeps goes on with what it has found.
      const isOfThisBoard = isSameSubject(board, this.#shown?.board);
      const kept = isOfThisBoard && this.#trial?.pins === pins ? this.#trial.search : undefined;
      this.pause();
      this.closeTrial();
      this.closeShortfall();
      const search = kept ?? (pinCount(pins) > 0 ? this.#search(board, pins) : undefined);
      this.#latest = { board, pins, search };
      this.#interrupted = kept?.result.state !== "done";
    }
    if (this.#interrupted) this.#latest.search?.run(ONE_ATTEMPT);
    this.#interrupted = false;
    this.#publish();
  }

  /** Stops all work, until `follow`. */
  pause() {
    this.#interrupted ||= this.#latest?.search?.result.state === "running";
    this.#latest?.search?.stop();
    if (this.#trial?.search.result.state === "running" || this.#blaming.running) this.closeTrial();
    if (this.#asking.running) this.closeShortfall();
  }

  /** The search whose answer stands in for the board's own. */
  get #standIn() {
    return [this.#trial, this.#shown].find((one) => one?.search?.result.best)?.search;
  }

  stop() {
    this.#standIn?.stop();
  }

  keepSearching() {
    this.#standIn?.run([{ timeLimitMs: Infinity }]);
  }

  /**
   * @param {number} bin
   * @param {number} copies how many of it to insist on
   */
  async askWhyNot(bin, copies) {
    if (!this.#shown) return;
    this.closeTrial();
    const pins = insisting(this.#shown.pins, bin, copies);
    const { board } = this.#shown;
    const search = this.#search(board, pins);
    this.#trial = { pins, bin, copies, search };
    await search.run(ONE_ATTEMPT);

    const { best, error } = search.result;
    const free = this.#shown.search?.result ?? this.#shown.board.results.get(DEFAULT_ALGORITHM);
    const cost = best && (free?.best?.revenue ?? 0n) - best.bound;
    const isCostly = cost === undefined ? error?.code === "infeasible" : cost > 0n;
    if (!board.summary.rules || !isCostly || this.#trial?.search !== search) return;
    const trial = { bin, pins, freePins: this.#shown.pins, cost };
    this.#blaming.run(
      (signal) => obstacleTo(this.#client, board, trial, signal),
      (obstacle) => (this.#obstacle = obstacle),
    );
  }

  closeTrial() {
    const trial = this.#trial;
    if (!trial) return;
    this.#trial = undefined;
    trial.search.stop();
    this.#blaming.reset();
    this.#publish();
  }

  askShortfall() {
    if (!this.#shown) return;
    const { board, pins } = this.#shown;
    const options = { seed: board.settings.seed, ...pins };
    this.#asking.run(
      (signal) => this.#client.lack(board.instance, { ...options, signal }),
      (lack) => (this.#lack = lack),
    );
  }

  closeShortfall() {
    this.#asking.reset();
  }

  #publish() {
    const result = this.#latest?.search?.result;
    if (!result || result.best || result.error) this.#shown = this.#latest;
    const shown = this.#shown;
    const trial = this.#trial;
    const { state, error } = this.#asking;
    this.findings = Object.freeze({
      shown: shown && { board: shown.board, pins: shown.pins, result: shown.search?.result },
      pending: shown !== this.#latest,
      trial: trial && {
        bin: trial.bin,
        copies: trial.copies,
        pins: trial.pins,
        result: trial.search.result,
      },
      obstacle: {
        isSought: this.#blaming.running,
        found: this.#blaming.state === "done" ? this.#obstacle : undefined,
      },
      shortfall: { state, error, lack: state === "done" ? this.#lack : undefined },
    });
    this.#onChange();
  }

  /** @type {(board: Board, pins: Pins) => Search} */
  #search({ instance, settings }, pins) {
    const options = { ...settings, ...pins, algorithm: DEFAULT_ALGORITHM };
    return new Search(this.#client, instance, options, () => this.#publish());
  }
}
