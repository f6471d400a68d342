// Node's worker threads, for the pool.

import { availableParallelism } from "node:os";
import { Worker } from "node:worker_threads";

/** @import { Platform, WorkerName } from "../internal.js" */

/**
 * @param {Pick<Platform, "compile" | "readBundle"> & { script: (name: WorkerName) => URL | string }} files
 *   `script` gives the worker's file, or its text
 * @returns {Platform}
 */
export const nodePlatform = ({ script, ...files }) => ({
  ...files,
  cores: availableParallelism,
  spawn(onReply, onError, name) {
    const source = script(name);
    // Flags of the host program, such as --input-type, would stop the worker from starting.
    const options = { execArgv: [], eval: typeof source === "string" };
    // A bundler would take `new Worker` for a file that it has to build.
    const worker = /** @type {Worker} */ (Reflect.construct(Worker, [source, options]));
    worker.on("message", onReply);
    worker.on("error", (error) => onError(error.message));
    return {
      post: (request) => worker.postMessage(request),
      terminate: () => void worker.terminate(),
      setBusy: (busy) => (busy ? worker.ref() : worker.unref()),
    };
  },
});
