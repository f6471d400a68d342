// A browser that can fetch our files.

import { compile } from "./compile.js";
import { LOCATIONS } from "./locations.js";

/** @import { Platform, Reply, Thread } from "../internal.js" */

/** @type {Platform} */
export const platform = {
  cores,

  compile: (name) => compileFrom(addressOf(name)),

  // Only the full page asks for one, and it lies beside them.
  readBundle: async (name) => (await fetched(name)).text(),

  spawn(onReply, onError, script) {
    const url = addressOf(script);
    if (url.origin === origin) {
      const fault = `${url} is missing, or this site's Content Security Policy forbids workers.`;
      return threadOf(new Worker(url, { type: "module" }), fault, onReply, onError);
    }
    // A worker must be of the page's origin, but it may import from another.
    // A page on disk may start a classic worker from a blob, but no module.
    const onDisk = location.protocol === "file:";
    const quoted = JSON.stringify(url);
    relays[script] ??= scriptAddress(onDisk ? `importScripts(${quoted});` : `import ${quoted};`);
    const worker = new Worker(relays[script], { type: onDisk ? "classic" : "module" });
    return threadOf(worker, `${url} is missing, or else ${BLOB_FAULT}`, onReply, onError);
  },
};

/** @type {Record<string, string>} */
const relays = {};

export const BLOB_FAULT = "this site's Content Security Policy must allow blob: in worker-src.";

export function cores() {
  return navigator.hardwareConcurrency || 2;
}

/**
 * Next.js gives a path that only looks like a URL.
 * @param {keyof typeof LOCATIONS} name
 */
export const addressOf = (name) =>
  new URL(String(LOCATIONS[name]()), origin === "null" ? undefined : origin);

/** @param {string} script */
export const scriptAddress = (script) =>
  URL.createObjectURL(new Blob([script], { type: "text/javascript" }));

/** @param {URL} url */
export const compileFrom = async (url) => compile(await (await fetched(url)).arrayBuffer(), url);

/**
 * @param {URL | string} url
 * @param {AbortSignal} [signal]
 */
export async function fetched(url, signal) {
  const response = await fetch(url, { signal }).catch((cause) => {
    const why =
      location.protocol === "file:" && !/^https?:/.test(String(url))
        ? "A page that is opened from disk cannot read other files."
        : "The connection, CORS or a Content Security Policy is in the way.";
    throw new Error(`${url} could not be fetched. ${why}`, { cause });
  });
  if (!response.ok) throw new Error(`${response.url} gave status ${response.status}.`);
  return response;
}

/**
 * @param {Worker} worker
 * @param {string} fault A browser gives no reason when a worker's script does not load.
 * @param {(reply: Reply) => void} onReply
 * @param {(cause: string) => void} onError
 * @returns {Thread}
 */
export function threadOf(worker, fault, onReply, onError) {
  worker.onmessage = (event) => onReply(event.data);
  worker.onerror = (event) => onError(event.message || fault);
  return {
    post: (request) => worker.postMessage(request),
    terminate: () => worker.terminate(),
    setBusy() {},
  };
}
