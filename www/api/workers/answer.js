// The worker's side: it answers calls with the wasm's functions.

import { messageOf } from "../errors.js";

/** @import { Failure, Reply, Request } from "../internal.js" */
/** @typedef {Record<import("../internal.js").ModuleName, { initSync(from: { module: any }): unknown }>} Modules */

/**
 * @param {Partial<Modules>} modules
 * @param {(reply: Reply) => void} post
 * @returns {(request: Request) => void}
 */
export function answerer(modules, post) {
  /** @type {Record<string, unknown>} the glue of the module that this worker runs */
  let wasm = {};
  /** Starts it, unless that is done. A failure is reported by the call that needed it. */
  let start = () => {};

  /** @type {(...progress: unknown[]) => void} */
  const postProgress = (...progress) => post({ progress });

  return (request) => {
    if ("module" in request) {
      const glue = modules[request.name];
      wasm = glue ?? {};
      start = () => void glue?.initSync({ module: request.module });
      return;
    }
    try {
      start();
      if (request.name === "start") return post({ result: undefined });
      const call = /** @type {(...args: unknown[]) => unknown} */ (wasm[request.name]);
      post({ result: call(...request.args, request.wantsProgress ? postProgress : undefined) });
    } catch (thrown) {
      if (thrown instanceof Error) {
        // After a trap, the wasm's memory cannot be trusted, so the pool replaces this worker.
        const message =
          request.name === "read"
            ? `The file could not be read (${messageOf(thrown)}). It may be damaged, or too large for this device.`
            : `The solver crashed (${messageOf(thrown)}). It ran out of memory, or has a bug.`;
        post({
          failure: { code: request.name === "read" ? "invalid-file" : "internal", message },
          fatal: true,
        });
      } else {
        post({ failure: /** @type {Failure} */ (thrown) });
      }
    }
  };
}
