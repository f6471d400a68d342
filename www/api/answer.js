// The worker's side: it answers calls with the wasm's functions.

import { messageOf } from "./errors.js";

/** @import { Failure, Reply, Request } from "./internal.js" */
/** @typedef {typeof import("./modules.js")} Modules */

/**
 * @param {Pick<Modules, "solver"> & Partial<Modules>} modules
 * @param {(reply: Reply) => void} post
 * @returns {(request: Request) => void}
 */
export function answerer(modules, post) {
  /** @type {Record<string, unknown>} the glue of the module that this worker runs */
  let wasm = {};
  /** Starts it, unless that is done. A failure is reported by the call that needed it. */
  let start = () => {};

  /** @type {(json: string, amount: number) => void} */
  const postProgress = (json, amount) => post({ progress: [json, amount] });

  /**
   * Several runs for one message. One that is refused gives its failure in place of its JSON.
   * @type {(instance: string, requests: object[]) => (string | Failure)[]}
   */
  const solveEach = (instance, requests) =>
    requests.map((options) => {
      try {
        return modules.solver.solve(instance, options);
      } catch (thrown) {
        if (thrown instanceof Error) throw thrown;
        return /** @type {Failure} */ (thrown);
      }
    });

  return (request) => {
    if ("module" in request) {
      const glue = modules[request.name];
      wasm = glue ?? {};
      start = () => void glue?.initSync({ module: request.module });
      return;
    }
    try {
      start();
      const call = /** @type {(...args: unknown[]) => unknown} */ (
        request.name === "solveEach" ? solveEach : wasm[request.name]
      );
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
