// The searches that go beyond a board: the best answer that obeys the pins, why a bin is not covered,
// and what it would take to earn more.

import { DEFAULT_ALGORITHM } from "../api/algorithms.js";
import { DEFAULT_TIME_LIMIT_MS } from "../api/client.js";
import { insisting, NO_PINS, pinCount } from "./pins.js";
import { Search } from "./search.js";
import { Task } from "./task.js";

/** @import { Client } from "../api/client.js" */
/** @import { Lack, Pins } from "../api/internal.js" */
/** @import { Board } from "./board.js" */

/** @typedef {{ board: Board, pins: Pins, search?: Search }} Subject It has a search if it has pins. */

export class WhatIf {
  /** @type {Subject | undefined} the last that had an answer, or a reason why there is none */
  shown;
  /** @type {Required<Subject> & { bin: number, copies: number } | undefined} "Why not this bin?" */
  question;
  /** @type {Lack | undefined} what it would take, once `asking` is done */
  lack;
  asking;

  #client;
  #onChange;
  /** @type {Subject | undefined} */
  #latest;
  /** Whether its search was paused, and must go on. */
  #interrupted = false;

  /**
   * @param {Client} client
   * @param {() => void} onChange
   */
  constructor(client, onChange) {
    this.#client = client;
    this.#onChange = onChange;
    this.asking = new Task(onChange);
  }

  /** Whether what is shown is about to be replaced. */
  get pending() {
    return this.shown !== this.#latest;
  }

  /** The search whose answer stands in for the board's own, if there is one. */
  get standIn() {
    return [this.question, this.shown].find((subject) => subject?.search?.best);
  }

  /**
   * Call it whenever the board is current. It does nothing unless something has changed.
   * @param {Board} board
   * @param {Pins} [pins]
   */
  follow(board, pins = NO_PINS) {
    if (board !== this.#latest?.board || pins !== this.#latest.pins) {
      // A trial that the user keeps goes on with what it has found.
      const { question } = this;
      const kept =
        question?.board === board && question.pins === pins ? question.search : undefined;
      this.pause();
      this.closeQuestion();
      this.asking.reset();
      this.#latest = {
        board,
        pins,
        search: kept ?? (pinCount(pins) > 0 ? this.#search(board, pins) : undefined),
      };
      this.#interrupted = kept?.state !== "done";
    }
    const { search } = this.#latest;
    if (this.#interrupted) search?.run([{ timeLimitMs: DEFAULT_TIME_LIMIT_MS }]);
    this.#interrupted = false;
    if (!search || search.best || search.error) this.shown = this.#latest;
  }

  /** Stops all work, until `follow`. */
  pause() {
    this.#interrupted ||= this.#latest?.search?.state === "running";
    this.#latest?.search?.stop();
    if (this.question?.search.state === "running") this.closeQuestion();
    if (this.asking.running) this.asking.reset();
  }

  /**
   * @param {number} bin
   * @param {number} copies how many of it to insist on
   */
  askWhyNot(bin, copies) {
    if (!this.shown) return;
    this.closeQuestion();
    const [{ board }, pins] = [this.shown, insisting(this.shown.pins, bin, copies)];
    this.question = { board, pins, bin, copies, search: this.#search(board, pins) };
    this.question.search.run([{ timeLimitMs: DEFAULT_TIME_LIMIT_MS }]);
  }

  closeQuestion() {
    const { question } = this;
    this.question = undefined;
    if (!question) return;
    question.search.stop();
    this.#onChange();
  }

  askWhatItTakes() {
    if (!this.shown) return;
    const { board, pins } = this.shown;
    const options = { seed: board.settings.seed, ...pins };
    this.asking.run(
      (signal) => this.#client.lack(board.instance, { ...options, signal }),
      (lack) => (this.lack = lack),
    );
  }

  /** @type {(board: Board, pins: Pins) => Search} */
  #search({ instance, settings }, pins) {
    return new Search(
      this.#client,
      instance,
      { ...settings, ...pins, algorithm: DEFAULT_ALGORITHM },
      this.#onChange,
    );
  }
}
