// The steps of one algorithm on one board's instance.

import { CODE, optionsOf } from "../api/algorithms.js";
import { isSameSubject } from "./board.js";
import { Task } from "./task.js";

/** @import { Board } from "./board.js" */

/** A trace reruns its algorithm, and a long search is cut off here. */
export const TRACE_LIMIT_MS = 1000;

export class Tracer {
  /** @type {import("../api/index.js").Trace | undefined} */
  trace;

  #task;
  /** @type {{ board?: Board, id?: string }} */
  #of = {};

  /** @param {() => void} onChange */
  constructor(onChange) {
    this.#task = new Task(onChange);
  }

  get running() {
    return this.#task.running;
  }

  get error() {
    return this.#task.error;
  }

  /**
   * Drops the steps, unless they are of this algorithm on this instance.
   * @param {Board | undefined} board
   * @param {string | undefined} id
   * @returns {boolean} whether it dropped them
   */
  aimAt(board, id) {
    const isOther =
      !isSameSubject(board, this.#of.board) ||
      id !== this.#of.id ||
      (id === CODE.id && board?.code !== this.#of.board?.code);
    this.#of = { board, id };
    if (!isOther) return false;
    this.trace = undefined;
    this.#task.reset();
    return true;
  }

  /**
   * Asks for the steps, unless that has been done.
   * @param {import("../api/client.js").Client} client
   */
  fetch(client) {
    const { board, id } = this.#of;
    if (!board || !id || this.#task.state !== "idle") return;
    const isLong = ["running", "stopped"].includes(board.results.get(id)?.state ?? "running");
    const options = {
      ...optionsOf(board, id),
      timeLimitMs: TRACE_LIMIT_MS,
      // A call that reports progress leaves a worker free for the quick ones.
      onProgress: isLong ? () => {} : undefined,
    };
    this.#task.run(
      (signal) => client.trace(board.instance, { ...options, signal }),
      (trace) => (this.trace = trace),
    );
  }

  /** Stops any work, until `fetch`. */
  pause() {
    if (!this.trace) this.#task.reset();
  }
}
