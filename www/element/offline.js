// The script of an offline page. The build puts the worker and the wasm inside it.

import { platform, threadOf } from "../api/browser-platform.js";
import { createClient } from "../api/client.js";
import { defineElement } from "./bin-covering.js";

/** @typedef {{ worker: string, wasm: string }} Inlined the worker's script, and the gzipped wasm in base64 */
const inlined = /** @type {typeof globalThis & { INLINED: Inlined }} */ (globalThis).INLINED;

const worker = URL.createObjectURL(new Blob([inlined.worker], { type: "text/javascript" }));

defineElement({
  client: createClient({
    ...platform,
    async compile() {
      const packed = new Blob([Uint8Array.from(atob(inlined.wasm), (byte) => byte.charCodeAt(0))]);
      const unpacked = packed.stream().pipeThrough(new DecompressionStream("gzip"));
      return WebAssembly.compile(await new Response(unpacked).arrayBuffer());
    },
    // A page on disk may start a classic worker from a blob, but no module.
    spawn: (onReply, onError) => threadOf(new Worker(worker), onReply, onError),
  }),
});
