// The worker's side: it answers calls with the wasm's functions.

import { messageOf } from "./errors.js";

/** @import { Failure, Reply, Request } from "./internal.js" */

/**
 * @param {typeof import("../../pkg/bincover.js")} wasm
 * @param {(reply: Reply) => void} post
 * @returns {(request: Request) => Promise<void>}
 */
export function answerer(wasm, post) {
  /** @type {Promise<unknown> | undefined} */
  let ready;

  /** @type {(json: string, amount: number) => void} */
  const postProgress = (json, amount) => post({ progress: [json, amount] });

  /**
   * Several runs for one message. One that is refused gives its failure in place of its JSON.
   * @type {(instance: string, requests: object[]) => (string | Failure)[]}
   */
  const solveEach = (instance, requests) =>
    requests.map((options) => {
      try {
        return wasm.solve(instance, options);
      } catch (thrown) {
        if (thrown instanceof Error) throw thrown;
        return /** @type {Failure} */ (thrown);
      }
    });

  return async (request) => {
    if ("module" in request) {
      ready = wasm.default({ module_or_path: request.module });
      ready.catch(() => {}); // The first call reports it.
      return;
    }
    try {
      await ready;
      const call = /** @type {(...args: unknown[]) => unknown} */ (
        request.name === "solveEach" ? solveEach : wasm[request.name]
      );
      post({ result: call(...request.args, request.wantsProgress ? postProgress : undefined) });
    } catch (thrown) {
      if (thrown instanceof Error) {
        // After a trap, the wasm's memory cannot be trusted, so the pool replaces this worker.
        const message = `The solver crashed (${messageOf(thrown)}). It ran out of memory, or has a bug.`;
        post({ failure: { code: "internal", message }, fatal: true });
      } else {
        post({ failure: /** @type {Failure} */ (thrown) });
      }
    }
  };
}
