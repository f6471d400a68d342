// `offline.js`: the element, its worker and the solver in one classic script. It needs no other
// file, so it works in a page that is opened from disk, and in a notebook's output.

import wasm from "packed:bincover";
import script from "packed:browser-worker";
import { createFigureClient } from "../api/figure-client.js";
import {
  BLOB_FAULT,
  compileFrom,
  cores,
  scriptAddress,
  threadOf,
} from "../api/platform/browser.js";
import { compilePacked } from "../api/platform/compile.js";
import { defineElement } from "./bin-covering.js";
import { playgroundBeside } from "./host-page.js";

const here = document.currentScript instanceof HTMLScriptElement ? document.currentScript.src : "";
const worker = scriptAddress(script);

/** @returns {string} what `offline-lab.js` brought, if it has run */
const packedLab = () => Object(globalThis).bincoverLab;

/** @returns {{ wasm: string, worker: string }} the same for `offline-sandbox.js` */
const packedSandbox = () => Object(globalThis).bincoverSandbox;

/** @param {string} file a script beside this one. It may be missing. */
const run = (file) =>
  new Promise((done) => {
    const tag = { src: new URL(file, here).href, onload: done, onerror: done };
    document.head.append(Object.assign(document.createElement("script"), tag));
  });

/** @type {import("../api/internal.js").Platform} */
const platform = {
  cores,
  async compile(name) {
    if (name === "light") return compilePacked(wasm);
    if (name === "sandbox") {
      if (here && !packedSandbox()) await run("offline-sandbox.js");
      if (!packedSandbox()) throw new Error("offline-sandbox.js is missing.");
      return compilePacked(packedSandbox().wasm);
    }
    const onDisk = here.startsWith("file:");
    if (name === "lab" && onDisk && !packedLab()) await run("offline-lab.js");
    if (name === "lab" && packedLab()) return compilePacked(packedLab());
    if (here && !(name === "lab" && onDisk)) return compileFrom(new URL(`${name}_bg.wasm`, here));
    throw new Error("This script reads only JSON.");
  },
  // A page on disk may start a classic worker from a blob, but no module.
  spawn(onReply, onError, script) {
    const address = script === "worker" ? worker : packedSandbox().worker;
    return threadOf(new Worker(address), BLOB_FAULT, onReply, onError);
  },
};

defineElement({
  client: createFigureClient(platform),
  playground: playgroundBeside(here),
  loadFigure: async (kind) => here && run(`${kind}-figure.js`),
});
