// Keeps a board of results in step with an instance that keeps changing.

import { ALGORITHMS, DEFAULT_ALGORITHM } from "../api/algorithms.js";
import { willNotChange } from "../api/calls/serialize.js";
import { BoardKeeper, isSameSubject } from "./board.js";
import { delay, Task } from "./task.js";

/** @import { Client } from "../api/client.js" */
/** @import { Instance } from "../api/index.js" */
/** @import { Fault, Settings } from "../api/internal.js" */
/** @import { Board } from "./board.js" */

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
  /** @type {import("./board.js").Plan["isBeingRead"]} */
  isBeingRead;

  #client;
  #onChange;
  #shown;
  /** @type {BoardKeeper | undefined} */
  #keeper;
  #opening = new Task(() => {
    this.error = this.#opening.error ?? this.error;
    this.#publish();
  });
  /** @type {Promise<unknown> | undefined} ends when the last opening has let go of its worker */
  #lastOpening;
  /** @type {{ instance: () => Instance, settings: Settings } | undefined} what has no board yet */
  #wanted;
  #paused = false;
  #isDue = false;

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
    this.#keeper?.pause();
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
      (keeper) => {
        this.#keeper = keeper;
        this.error = undefined;
        this.#wanted = undefined;
      },
    );
    await this.#lastOpening;
  }

  /** Stops all work, for as long as no one is looking. */
  pause() {
    this.#paused = true;
    this.#opening.stop();
    this.#keeper?.pause();
  }

  resume() {
    if (!this.#paused) return;
    this.#paused = false;
    if (this.#wanted) this.show(this.#wanted.instance, this.#wanted.settings);
    else this.#keeper?.start();
    this.#publish();
  }

  /**
   * Stops an algorithm for good, and keeps its best so far.
   * @param {string} id
   */
  stop(id) {
    this.#keeper?.stop(id);
    this.#publish();
  }

  /**
   * Lets a stopped algorithm go on, until it ends or the user stops it.
   * @param {string} id
   */
  keepSearching(id) {
    this.#keeper?.keepSearching(id);
    this.#publish();
  }

  /** @type {BoardKeeper["keepLightening"]} */
  keepLightening(goesOn) {
    this.#keeper?.keepLightening(goesOn);
    this.#publish();
  }

  /** Shows the lighter answer that has been waiting. */
  showLighter() {
    this.#keeper?.search?.showLighter();
    this.#publish();
  }

  /**
   * An answer that obeys pins is an answer without them too.
   * @param {Board} board the one that it is for
   * @param {import("../api/internal.js").Answer} answer
   */
  suggest(board, answer) {
    if (isSameSubject(board, this.#keeper?.board)) this.#keeper?.search?.suggest(answer);
  }

  /**
   * @param {Instance} instance
   * @param {Settings} settings
   * @param {AbortSignal} signal
   * @returns {Promise<BoardKeeper>} once the quick algorithms are on its board
   */
  async #open(instance, settings, signal) {
    willNotChange(instance);
    const subject = { instance, settings, summary: await this.#client.describe(instance) };
    signal.throwIfAborted();
    const plan = { algorithms: this.algorithms, shown: this.#shown, isBeingRead: this.isBeingRead };
    const keeper = new BoardKeeper(this.#client, subject, plan, () => {
      if (keeper === this.#keeper) this.#publishSoon();
    });
    keeper.search?.succeed(this.#keeper?.search);
    await keeper.runQuickOnes();
    signal.throwIfAborted();
    signal.addEventListener("abort", () => keeper.pause());
    await Promise.race([keeper.start(), delay(GRACE_MS)]);
    return keeper;
  }

  #publish() {
    this.board = this.#keeper?.board;
    this.#onChange();
  }

  async #publishSoon() {
    if (this.#isDue) return;
    this.#isDue = true;
    await delay(REDRAW_MS);
    this.#isDue = false;
    this.#publish();
  }
}
