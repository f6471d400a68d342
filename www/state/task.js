// Async work of which only the latest counts. Everything on the page that waits for a worker or a
// download goes through a task, so that an old answer is never shown and no failure goes unheard.

import { faultOf } from "../api/errors.js";

export class Task {
  /** @type {"idle" | "running" | "done" | "stopped" | "failed"} */
  state = "idle";
  /** @type {import("../api/internal.js").Fault | undefined} why it failed */
  error;

  #onChange;
  /** @type {AbortController | undefined} */
  #current;

  /** @param {() => void} [onChange] is called after each change of state */
  constructor(onChange = () => {}) {
    this.#onChange = onChange;
  }

  get running() {
    return this.state === "running";
  }

  /**
   * Starts work in the place of any that is running. It never rejects.
   *
   * Aborting a call ends its worker, so pass the signal on only to calls that may take long.
   * @template T
   * @param {(signal: AbortSignal) => T | Promise<T>} work
   * @param {(result: T) => void} [use] gets the result, unless the work was stopped or replaced
   * @returns {Promise<boolean>} whether the work ended by itself, well or badly
   */
  async run(work, use) {
    this.#current?.abort();
    this.#current = new AbortController();
    const { signal } = this.#current;
    this.#enter("running");
    try {
      const result = await work(signal);
      if (!signal.aborted) use?.(result);
      if (!signal.aborted) this.#enter("done");
    } catch (thrown) {
      if (!signal.aborted) this.#enter("failed", faultOf(thrown));
    }
    return !signal.aborted;
  }

  /** Stops the work, if it is running. */
  stop() {
    if (!this.running) return;
    this.#current?.abort();
    this.#enter("stopped");
  }

  /** Stops any work, and forgets how the last ended. */
  reset() {
    this.#current?.abort();
    if (this.state !== "idle") this.#enter("idle");
  }

  /** @type {(state: Task["state"], error?: Task["error"]) => void} */
  #enter(state, error) {
    this.state = state;
    this.error = error;
    this.#onChange();
  }
}

/** @param {number} ms */
export const delay = (ms) => new Promise((resolve) => setTimeout(resolve, ms));
