// Numbers as people type them, such as "2,5" or 6' 4". Their reader is that of the files, and is too
// large for a figure's first load. So the solver is asked first, and the reader only if that refuses.

import { faultOf } from "./errors.js";
import { Pool } from "./pool.js";

/** @import { ModuleName, Platform, Warning } from "./internal.js" */

/** @typedef {(json: string) => Promise<{ json: string, warnings: Warning[] }>} Tidy */

/** A pool whose calls also take an instance that is `typed`. */
export class TypedPool extends Pool {
  #tidy;
  /** @type {{ typed: string, json: string, warnings: Warning[] } | undefined} one edit makes many calls */
  #last;

  /**
   * @param {Platform} platform
   * @param {ModuleName} name
   * @param {Tidy} tidy gives the same instance in plain numbers
   */
  constructor(platform, name, tidy) {
    super(platform, name);
    this.#tidy = tidy;
  }

  /** @type {Pool["call"]} */
  async call(name, args, listeners) {
    const [typed, ...rest] = /** @type {unknown[]} */ (args);
    let tidied = this.#last;
    if (!tidied || tidied.typed !== typed) {
      try {
        return await super.call(name, args, listeners);
      } catch (refusal) {
        const mayHelp = faultOf(refusal).code === "invalid-instance" && typeof typed === "string";
        if (!mayHelp || !typed.includes('"typed":true')) throw refusal;
        const plain = await this.#tidy(typed).catch((error) => {
          // An offline file has no reader.
          throw error.code === "load-failed" ? refusal : error;
        });
        tidied = this.#last = { typed, ...plain };
      }
    }
    /** @type {any} */
    const result = await super.call(name, /** @type {any} */ ([tidied.json, ...rest]), listeners);
    return name === "describe" ? { ...result, warnings: tidied.warnings } : result;
  }
}
