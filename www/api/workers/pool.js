// A small pool of workers that share one compiled wasm module.
//
// A running wasm function cannot receive messages, so aborting a call ends its worker. A spare is
// kept warm, which makes that cheap. Long calls always leave one worker to the rest.

import { abortError, messageOf, toError } from "../errors.js";

/**
 * @import { Arguments, Call, CallName, Listeners, ModuleName, Platform, Reply, Result, Thread }
 *   from "../internal.js"
 */

/**
 * @typedef {object} Order a call, with whoever waits for it
 * @property {Call} call
 * @property {boolean} long
 * @property {boolean} [last]
 * @property {Hold} [hold]
 * @property {number} [queuedAt] when it began to wait for other calls
 * @property {(...progress: never) => void} [onProgress]
 * @property {(result: unknown) => void} resolve
 * @property {(error: unknown) => void} reject
 *
 * @typedef {object} Hold A series of calls that want the same worker, for what it remembers.
 * @property {number} queuedMs how long they have waited for other calls
 * @property {Order} [last] its latest call, until it is released
 * @property {Order} [begun] its latest call to have begun. From then until it is released, no one
 *   else gets its worker. One that still waits keeps none, or four could wait for each other.
 *
 * @typedef {{ thread: Thread, order?: Order, hold?: Hold, deadline?: ReturnType<typeof setTimeout> }} Member
 */

export const MAX_WORKERS = 4;

export class Pool {
  #platform;
  #name;
  /** @type {WebAssembly.Module | WebAssembly.Module[] | undefined} */
  #module;
  #compiling = false;
  #resting = false;
  /** @type {Set<Member>} */
  #members = new Set();
  /** @type {Set<Order>} */
  #waiting = new Set();

  /**
   * @param {Platform} platform
   * @param {ModuleName} name
   */
  constructor(platform, name) {
    this.#name = name;
    this.#platform = platform;
  }

  get cores() {
    return this.#platform.cores();
  }

  /**
   * Calls one of the wasm's functions in a worker.
   * @template {CallName} Name
   * @param {Name} name
   * @param {Arguments<Name>} args
   * @param {Listeners<Name>} [listeners]
   * @returns {Promise<Result<Name>>}
   */
  call(name, args, { signal, onProgress, last, hold, long = Boolean(onProgress) } = {}) {
    this.#resting = false;
    let abort = () => {};
    const result = new Promise((resolve, reject) => {
      const order = {
        call: { name, args, wantsProgress: Boolean(onProgress) },
        onProgress,
        long,
        last,
        hold,
        resolve,
        reject,
      };
      abort = () => this.#cancel(order, abortError(signal?.reason));
      if (signal?.aborted) return abort();
      signal?.addEventListener("abort", abort);
      if (hold) hold.last = order;
      this.#waiting.add(order);
      this.#dispatch();
    });
    return result.finally(() => signal?.removeEventListener("abort", abort));
  }

  get isLoaded() {
    return this.#module !== undefined;
  }

  /** A pool of other workers, which run the module that this one has loaded. */
  sibling() {
    const pool = new Pool(this.#platform, this.#name);
    pool.#module = this.#module;
    return pool;
  }

  /**
   * Lets others use the worker. A later call with the same hold still goes to it, unless another
   * hold has taken it since.
   * @param {Hold} hold
   */
  release(hold) {
    hold.last = undefined;
    hold.begun = undefined;
    this.#dispatch();
  }

  /** Ends each worker as soon as it has nothing to do. The next call starts new ones. */
  rest() {
    this.#resting = true;
    for (const member of [...this.#members]) if (!member.order) this.#retire(member, undefined);
  }

  #dispatch() {
    for (const order of this.#waiting) {
      if (!this.#module) return void this.#compile();
      order.queuedAt ??= performance.now();
      const own = order.hold && [...this.#members].find(({ hold }) => hold === order.hold);
      const long = [...this.#members].filter(
        (one) => one !== own && (one.order ?? one.hold?.begun)?.long,
      );
      if (own?.order || (order.long && long.length >= MAX_WORKERS - 1)) continue;
      if (order.hold) order.hold.queuedMs += performance.now() - order.queuedAt;
      order.queuedAt = performance.now();
      const member = own ?? this.#idleMember();
      if (!member) continue;
      this.#waiting.delete(order);
      try {
        member.thread.post(order.call);
      } catch (cause) {
        // Nothing was sent, so the worker is still free.
        const message = `The options must be plain data: ${messageOf(cause)}`;
        order.reject(toError({ code: "invalid-option", message }, cause));
        continue;
      }
      member.order = order;
      if (order.hold) {
        if (order.hold.last === order) order.hold.begun = order;
        member.hold = order.hold;
        this.#members.delete(member);
        this.#members.add(member);
      }
      member.thread.setBusy(true);
      if (order.long || order.call.name === "solve") this.#idleMember(); // The warm spare.
    }
  }

  async #compile() {
    if (this.#compiling) return;
    this.#compiling = true;
    try {
      const { compile } = this.#platform;
      this.#module = await (this.#name === "sandbox"
        ? Promise.all([compile("lab"), compile("sandbox")])
        : compile(this.#name));
      this.#dispatch();
    } catch (cause) {
      this.#rejectWaiting(cause);
    }
    this.#compiling = false;
  }

  /** @returns {Member | undefined} */
  #idleMember() {
    // Of those that remember a stopped search, the one that has waited longest is taken first.
    const free = [...this.#members].filter(isFree);
    const idle = free.find(({ hold }) => !hold) ?? free[0];
    if (idle || !this.#module || this.#members.size >= MAX_WORKERS) return idle;
    try {
      /** @type {Member} */
      const member = {
        thread: this.#platform.spawn(
          (reply) => this.#receive(member, reply),
          (cause) => this.#retire(member, loadFailed(cause)),
          this.#name === "sandbox" ? "sandboxWorker" : "worker",
        ),
      };
      member.thread.post({ module: this.#module, name: this.#name });
      member.thread.setBusy(false);
      this.#members.add(member);
      return member;
    } catch (cause) {
      if (this.#members.size === 0) this.#rejectWaiting(cause);
      return undefined;
    }
  }

  /**
   * @param {Member} member
   * @param {Reply} reply
   */
  #receive(member, reply) {
    const { order } = member;
    if (!order) return;
    if ("progress" in reply) {
      try {
        order.onProgress?.(.../** @type {never} */ (reply.progress));
      } catch (error) {
        this.#cancel(order, error);
      }
    } else if ("deadline" in reply) {
      const { ms, failure } = reply.deadline;
      clearTimeout(member.deadline);
      member.deadline = setTimeout(() => this.#retire(member, toError(failure)), ms);
    } else if ("failure" in reply && reply.fatal) {
      this.#retire(member, toError(reply.failure));
    } else {
      clearTimeout(member.deadline);
      member.order = undefined;
      member.thread.setBusy(false);
      if ("result" in reply) order.resolve(reply.result);
      else order.reject(toError(reply.failure));
      if (order.last) this.#retire(member, undefined);
      else this.#dispatch();
      if (this.#resting) this.rest();
    }
  }

  /**
   * @param {Order} order
   * @param {unknown} error
   */
  #cancel(order, error) {
    this.#waiting.delete(order);
    order.reject(error);
    const member = [...this.#members].find((member) => member.order === order);
    if (member) this.#retire(member, error);
  }

  /**
   * @param {Member} member
   * @param {unknown} error what its order, if any, is rejected with
   */
  #retire(member, error) {
    clearTimeout(member.deadline);
    member.order?.reject(error);
    member.order = undefined;
    member.thread.terminate();
    this.#members.delete(member);
    this.#dispatch();
  }

  /** @param {unknown} cause */
  #rejectWaiting(cause) {
    for (const order of this.#waiting) order.reject(loadFailed(cause));
    this.#waiting.clear();
  }
}

/** @param {Member} member */
const isFree = ({ order, hold }) => !order && !hold?.begun;

/** @param {unknown} cause */
function loadFailed(cause) {
  return toError(
    { code: "load-failed", message: `The solver could not be started: ${messageOf(cause)}` },
    cause,
  );
}
