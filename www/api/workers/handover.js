// Which of the two solver modules runs a call.
//
// The *lab* is the whole solver. The *light* module is the part of it that a figure loads first: it
// has no linear program, and reads only plain numbers. Where that is not enough, it fails with
// `needsLab`, and the call starts again in the lab. If the lab is missing or late, the light module
// does its best.

import { faultOf } from "../errors.js";
import { Pool } from "./pool.js";

/** @import { Platform } from "../internal.js" */

/**
 * @typedef {object} Turn where a call is to run
 * @property {Pool} pool
 * @property {boolean} withoutLab whether the light module must do with what it has
 * @property {number} spentMs how much of the time limit has gone in waiting for the lab
 */

export class Handover {
  #light;

  /**
   * @param {Platform} platform
   * @param {boolean} startsLight
   */
  constructor(platform, startsLight) {
    this.lab = new Pool(platform, "lab");
    this.sandbox = new Pool(platform, "sandbox");
    this.#light = startsLight ? new Pool(platform, "light") : undefined;
  }

  /**
   * A user's code runs in workers of its own, which have the lab too.
   * @param {{ code?: string }} options
   */
  poolFor({ code }) {
    return code === undefined ? this.lab : this.sandbox;
  }

  /**
   * Does some work in the first module that can do it.
   * @template T
   * @param {(turn: Turn) => Promise<T>} work
   * @param {object} [about]
   * @param {number} [about.timeLimitMs] The lab is late once half of this has passed.
   * @param {boolean} [about.large] whether trying the light module first would take too long
   * @param {AbortSignal} [about.signal]
   * @returns {Promise<T>}
   */
  async run(work, { timeLimitMs = Infinity, large = false, signal } = {}) {
    const { lab } = this;
    const light = this.#light;
    if (!light || lab.isLoaded) return work({ pool: lab, withoutLab: false, spentMs: 0 });

    let patienceMs = timeLimitMs / 2;
    try {
      if (!large) return await work({ pool: light, withoutLab: false, spentMs: 0 });
    } catch (thrown) {
      const { code, details } = faultOf(thrown);
      if (!details?.needsLab) throw thrown;
      // The light module has no best to do on an instance that it cannot read.
      if (code === "invalid-instance") patienceMs = Infinity;
    }

    const start = performance.now();
    const arrived = await load(lab, patienceMs, signal);
    const spentMs = patienceMs === Infinity ? 0 : Math.min(patienceMs, performance.now() - start);
    if (arrived) light.rest();
    return work({ pool: arrived ? lab : light, withoutLab: !arrived, spentMs });
  }

  /** @type {Pool["call"]} */
  call(name, args, listeners) {
    return this.run(({ pool }) => pool.call(name, args, listeners), { signal: listeners?.signal });
  }

  /** Lets the idle workers go. */
  rest() {
    this.#light?.rest();
    this.lab.rest();
    this.sandbox.rest();
  }
}

/**
 * Starts one of a pool's workers. If that takes too long, it goes on for the sake of later calls.
 * @param {Pool} pool
 * @param {number} patienceMs
 * @param {AbortSignal} [signal]
 * @returns {Promise<boolean>} whether it started in time
 */
function load(pool, patienceMs, signal) {
  return new Promise((resolve, reject) => {
    // A timer that is any longer fires at once.
    const timer = patienceMs < 2 ** 31 ? setTimeout(resolve, patienceMs, false) : undefined;
    pool
      .call("start", [], { signal })
      .then(
        () => resolve(true),
        (error) => (faultOf(error).code === "load-failed" ? resolve(false) : reject(error)),
      )
      .finally(() => clearTimeout(timer));
  });
}
