import { readFile } from "node:fs/promises";
import { availableParallelism } from "node:os";
import { Worker } from "node:worker_threads";
import { LOCATIONS } from "./locations.js";

/** @type {import("./internal.js").Platform} */
export const platform = {
  cores: availableParallelism,

  compile: async (name) => WebAssembly.compile(await readFile(LOCATIONS[name]())),

  readBundle: (name) =>
    readFile(new URL(`../../dist/${name}`, import.meta.url), "utf8").catch((cause) => {
      throw new Error('The page is not built yet. Run "npm run build" first.', { cause });
    }),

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
