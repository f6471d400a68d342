import { readFile } from "node:fs/promises";
import { availableParallelism } from "node:os";
import { Worker } from "node:worker_threads";

/** @type {import("./internal.js").Platform} */
export const platform = {
  cores: availableParallelism,

  async compile() {
    return WebAssembly.compile(
      await readFile(new URL("../../pkg/bincover_bg.wasm", import.meta.url)),
    );
  },

  spawn(onReply, onError) {
    // Flags of the host program, such as --input-type, would stop the worker from starting.
    const worker = new Worker(new URL("./node-worker.js", import.meta.url), { execArgv: [] });
    worker.on("message", onReply);
    worker.on("error", (error) => onError(error.message));
    return {
      post: (request) => worker.postMessage(request),
      terminate: () => void worker.terminate(),
      setBusy: (busy) => (busy ? worker.ref() : worker.unref()),
    };
  },
};
