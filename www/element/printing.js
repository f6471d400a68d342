// A browser prints without waiting for a worker or a download. So a figure that has not started yet is
// solved on the page's own thread, where nothing takes longer than a promise.

import * as light from "../../pkg/bincover.js";
import { createFigureClient } from "../api/figure-client.js";
import { addressOf, cores } from "../api/platform/browser.js";
import { answerer } from "../api/workers/answer.js";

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

/** @type {import("../api/internal.js").Platform} */
const platform = {
  cores,
  async compile(name) {
    if (name !== "light") throw new Error("Only the light module can be loaded while printing.");
    return new WebAssembly.Module(fetchAtOnce(addressOf(name)));
  },
  spawn(onReply) {
    const answer = answerer({ light }, onReply);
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
};

export const createPrinter = () => ({
  client: createFigureClient(platform),
  fetchAtOnce,
});
