// What `import "bincover"` gives to a bundler, for a server. Such a bundle may be run far from the
// package's files, so it reads none.

import { nodePlatform } from "./platform/node-threads.js";
import { compileImported } from "./platform/packed-modules.js";
import { publicCalls } from "./public.js";

const workers = { worker: "", sandboxWorker: "" };

export const {
  solve,
  trace,
  stream,
  shortfall,
  certify,
  verify,
  check,
  parse,
  generate,
  experiment,
} = publicCalls(
  nodePlatform({
    async compile(name) {
      if (name === "sandbox") workers.sandboxWorker = (await import("packed:node-sandbox")).default;
      else workers.worker = (await import("packed:node-worker")).default;
      return compileImported(name);
    },
    script: (name) => workers[name],
  }),
);
