import { LOCATIONS } from "./locations.js";

/** @import { Platform, Reply, Thread } from "./internal.js" */

/** @type {Platform} */
export const platform = {
  cores: () => navigator.hardwareConcurrency || 2,

  // Streaming compilation would refuse a file served with the wrong MIME type.
  compile: async (name) =>
    WebAssembly.compile(await (await fetched(LOCATIONS[name]())).arrayBuffer()),

  // Only the full page asks for one, and it lies beside them.
  readBundle: async (name) => (await fetched(name)).text(),

  spawn: (onReply, onError) => threadOf(startWorker(), onReply, onError),
};

/**
 * @param {URL | string} url
 * @param {AbortSignal} [signal]
 */
export async function fetched(url, signal) {
  const response = await fetch(url, { signal });
  if (!response.ok) throw new Error(`${response.url} gave status ${response.status}`);
  return response;
}

/** @type {string | undefined} */
let relay;

function startWorker() {
  const here = import.meta.url;
  // Bundlers recognize this exact form, and a strict policy allows nothing else.
  if (new URL(here).origin === origin)
    return new Worker(new URL("./browser-worker.js", import.meta.url), { type: "module" });
  // A worker must be of the page's origin, but it may import from another.
  const script = `import ${JSON.stringify(new URL("./browser-worker.js", here))};`;
  relay ??= URL.createObjectURL(new Blob([script], { type: "text/javascript" }));
  return new Worker(relay, { type: "module" });
}

/** @type {(worker: Worker, onReply: (reply: Reply) => void, onError: (cause: string) => void) => Thread} */
export function threadOf(worker, onReply, onError) {
  worker.onmessage = (event) => onReply(event.data);
  worker.onerror = (event) => onError(event.message ?? "its worker script did not load");
  return {
    post: (request) => worker.postMessage(request),
    terminate: () => worker.terminate(),
    setBusy() {},
  };
}
