// Keeps a board of results in step with an instance that keeps changing.

import { ALGORITHMS, DEFAULT_ALGORITHM } from "../api/algorithms.js";
import { pin } from "../api/serialize.js";
import { Board } from "./board.js";
import { delay, Task } from "./task.js";

/** @import { Client } from "../api/client.js" */
/** @import { Instance } from "../api/index.js" */
/** @import { Fault, Settings } from "../api/internal.js" */

/** With more rows than this, solving waits for a pause in the typing. */
const MANY_ROWS = 5000;
const TYPING_MS = 300;
/** A search can improve far more often than anyone can read. */
const REDRAW_MS = 60;
/** A search that ends this soon is shown together with the quick results, so nothing flickers. */
const GRACE_MS = 20;

export class Session {
  /** @type {Board | undefined} the last valid instance's results */
  board;
  /** @type {Fault | undefined} why the latest instance has no board */
  error;

  #client;
  #onChange;
  #shown;
  #opening = new Task(() => {
    this.error = this.#opening.error ?? this.error;
    this.#onChange();
  });
  /** @type {Promise<unknown> | undefined} ends when the last opening has let go of its worker */
  #lastOpening;
  /** @type {{ instance: () => Instance, settings: Settings } | undefined} what has no board yet */
  #wanted;
  #paused = false;
  #redrawIsDue = false;

  /**
   * @param {Client} client
   * @param {() => void} onChange
   * @param {string[]} [shown] for a figure, the algorithms that it shows
   */
  constructor(client, onChange, shown) {
    this.#client = client;
    this.#onChange = onChange;
    this.#shown = shown;
    this.algorithms = ALGORITHMS.filter(
      ({ id }) => id === DEFAULT_ALGORITHM || (shown?.includes(id) ?? true),
    );
  }

  /** Whether the latest instance is still on its way to the board. */
  get pending() {
    return this.#opening.running;
  }

  /**
   * Solves a new instance. Of the edits that arrive in the meantime, only the last is solved.
   * @param {() => Instance} instance gives one that will not be changed afterwards
   * @param {Settings} settings
   */
  async show(instance, settings) {
    this.#wanted = { instance, settings };
    this.board?.pause();
    if (this.#paused) return;
    const earlier = this.#lastOpening;
    this.#lastOpening = this.#opening.run(
      async (signal) => {
        if (earlier) await earlier;
        const { bins = [], items = [] } = this.board?.summary ?? {};
        if (!signal.aborted && bins.length + items.length > MANY_ROWS) await delay(TYPING_MS);
        signal.throwIfAborted();
        return this.#open(instance(), settings, signal);
      },
      (board) => ([this.board, this.error, this.#wanted] = [board, undefined, undefined]),
    );
    await this.#lastOpening;
  }

  /** Stops all work, for as long as no one is looking. */
  pause() {
    this.#paused = true;
    this.#opening.stop();
    this.board?.pause();
  }

  resume() {
    if (!this.#paused) return;
    this.#paused = false;
    if (this.#wanted) this.show(this.#wanted.instance, this.#wanted.settings);
    else this.board?.start();
  }

  /**
   * @param {Instance} instance
   * @param {Settings} settings
   * @param {AbortSignal} signal
   * @returns {Promise<Board>} once the quick algorithms are on it
   */
  async #open(instance, settings, signal) {
    pin(instance);
    const subject = { instance, settings, summary: await this.#client.describe(instance) };
    signal.throwIfAborted();
    const plan = { algorithms: this.algorithms, shown: this.#shown };
    const board = new Board(this.#client, subject, plan, () => {
      if (board === this.board) this.#redrawSoon();
    });
    await board.runQuickOnes();
    signal.throwIfAborted();
    signal.addEventListener("abort", () => board.pause());
    await Promise.race([board.start(), delay(GRACE_MS)]);
    return board;
  }

  async #redrawSoon() {
    if (this.#redrawIsDue) return;
    this.#redrawIsDue = true;
    await delay(REDRAW_MS);
    this.#redrawIsDue = false;
    this.#onChange();
  }
}
