// A session whose boards also hold the result of the user's own code. A change of the code runs that
// alone, and leaves the other algorithms as they are.

import { CODE, optionsOf } from "../api/algorithms.js";
import { faultOf } from "../api/errors.js";
import { Session } from "./session.js";
import { delay, Task } from "./task.js";

/** @import { Client } from "../api/client.js" */
/** @import { Board } from "./board.js" */
/** @import { Result } from "./search.js" */

/** A change waits this long for the code's result, so that nothing flickers. */
const GRACE_MS = 150;
/** Half a word is often an error, so one is told only once the typing pauses. */
const TYPING_MS = 500;

export class CodeSession extends Session {
  #client;
  #onChange;
  /** @type {string | undefined} */
  #code;
  /** @type {Board | undefined} that of the other algorithms */
  #others;
  /** @type {{ summary?: Board["summary"], code?: string }} what was last run */
  #run = {};
  /** @type {{ result: Result, code?: string }} If the code fails, its last good answer stays, with its code. */
  #own = { result: { state: "idle" } };
  /** @type {Board | undefined} */
  #published;
  #running = new Task();
  #isWaiting = false;
  #isPaused = false;

  /**
   * @param {Client} client
   * @param {() => void} onChange
   * @param {string[]} [shown]
   */
  constructor(client, onChange, shown) {
    super(client, () => this.#follow(this.board), shown);
    this.#client = client;
    this.#onChange = onChange;
  }

  get pending() {
    return super.pending || this.#isWaiting;
  }

  /** @param {string | undefined} code */
  write(code) {
    if (code === this.#code) return;
    this.#code = code;
    this.#follow(this.#others);
  }

  pause() {
    this.#isPaused = true;
    if (this.#running.running) this.#run = { summary: this.#run.summary };
    this.#running.reset();
    super.pause();
  }

  resume() {
    this.#isPaused = false;
    super.resume();
  }

  /** @param {Board | undefined} others */
  #follow(others) {
    const code = this.#code;
    this.#others = others;
    if (code === undefined) {
      this.#running.reset();
      this.#run = {};
      this.#isWaiting = false;
    } else if (others && !this.#isPaused) {
      if (others.summary !== this.#run.summary || code !== this.#run.code)
        this.#start(others, code);
    }
    this.#publish();
  }

  /** @type {(others: Board, code: string) => void} */
  #start({ instance, settings, summary }, code) {
    const isNew = summary !== this.#run.summary;
    this.#run = { summary, code };
    if (isNew) this.#own = { result: { state: "running" }, code };
    else this.#admitDelay();
    if (isNew && this.#published && this.#published.summary !== summary) this.#wait(summary);
    this.#running.run(
      /** @returns {Promise<{ result: Result, code?: string }>} */
      async (signal) => {
        try {
          const options = { ...optionsOf({ settings, code }, CODE.id), signal };
          return {
            result: { state: "done", best: await this.#client.answer(instance, options) },
            code,
          };
        } catch (thrown) {
          if (!isNew) await delay(TYPING_MS);
          const { best } = this.#own.result;
          const result = /** @type {const} */ ({ state: "failed", error: faultOf(thrown), best });
          return { result, code: best ? this.#own.code : code };
        }
      },
      (own) => {
        this.#own = own;
        this.#isWaiting = false;
        this.#publish();
      },
    );
  }

  async #admitDelay() {
    const run = this.#run;
    await delay(GRACE_MS);
    if (run !== this.#run || !this.#running.running) return;
    this.#own = { ...this.#own, result: { ...this.#own.result, state: "running" } };
    this.#publish();
  }

  /** @param {Board["summary"]} summary */
  async #wait(summary) {
    this.#isWaiting = true;
    await delay(GRACE_MS);
    if (!this.#isWaiting || this.#run.summary !== summary) return;
    this.#isWaiting = false;
    this.#publish();
  }

  #publish() {
    const others = this.#others;
    if (!this.#isWaiting) {
      const hasOwn = others && others.summary === this.#run.summary;
      this.#published = hasOwn ? withOwn(others, this.#own) : others;
    }
    this.board = this.#published;
    this.#onChange();
  }
}

/** @type {(board: Board, own: { result: Result, code?: string }) => Board} */
const withOwn = (board, { result, code }) =>
  Object.freeze({
    ...board,
    code,
    results: new Map(board.results).set(CODE.id, Object.freeze(result)),
  });
