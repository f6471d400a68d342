// A browser prints without waiting for a worker or a download. So a figure that has not started yet is
// solved on the page's own thread, where nothing takes longer than a promise.

import * as solver from "../../pkg/bincover.js";
import { answerer } from "../api/answer.js";
import { addressOf, cores } from "../api/browser-platform.js";
import { createClient } from "../api/client.js";

const LIMIT_MS = 200;

/** @param {URL | string} url */
function fetchAtOnce(url) {
  const request = new XMLHttpRequest();
  request.open("GET", url, false);
  // A synchronous request gives only text, and this charset keeps each byte as it is.
  request.overrideMimeType("text/plain; charset=x-user-defined");
  request.send();
  if (request.status !== 200) throw new Error(`${url} gave status ${request.status}`);
  return Uint8Array.from(request.responseText, (character) => character.charCodeAt(0));
}

export function createPrinter() {
  const client = createClient({
    cores,
    compile: async (name) => new WebAssembly.Module(fetchAtOnce(addressOf(name))),
    spawn(onReply) {
      const answer = answerer({ solver }, onReply);
      return {
        post(request) {
          if ("args" in request && ["solve", "trace"].includes(request.name))
            Object.assign(/** @type {object} */ (request.args[1]), { timeLimitMs: LIMIT_MS });
          queueMicrotask(() => answer(request));
        },
        terminate() {},
        setBusy() {},
      };
    },
  });
  return { client, fetchAtOnce };
}
