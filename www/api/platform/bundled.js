// A browser, after someone else's bundler has taken our script into its own.
//
// Most bundlers copy the files that `locations.js` names. Some do not: esbuild, Rollup, and the
// development server of Vite before version 8. There the same files are imported as scripts.

import { addressOf, BLOB_FAULT, platform, scriptAddress, threadOf } from "./browser.js";
import { compileImported } from "./packed-modules.js";

export function filesWereCopied() {
  try {
    return !addressOf("light").pathname.endsWith("/dist/bincover_bg.wasm");
  } catch {
    return false; // A bundle that is no module has no `import.meta.url`.
  }
}

/** @type {Record<string, string>} the address of each worker's script */
const workers = {};

/** @type {import("../internal.js").Platform} */
const packed = {
  ...platform,
  async compile(name) {
    const isSandbox = name === "sandbox";
    const [module, script] = await Promise.all([
      compileImported(name),
      isSandbox ? import("packed:browser-sandbox") : import("packed:browser-worker"),
    ]);
    workers[isSandbox ? "sandboxWorker" : "worker"] ??= scriptAddress(script.default);
    return module;
  },
  spawn: (onReply, onError, script) =>
    threadOf(new Worker(workers[script]), BLOB_FAULT, onReply, onError),
};

export const bundledPlatform = () => (filesWereCopied() ? platform : packed);
