// `offline-sandbox.js`: what runs a user's code, for `offline.js` and for a deck's own file. It is a
// classic script, which a page on disk can load.

import worker from "packed:browser-sandbox";
import wasm from "packed:quickjs";
import { scriptAddress } from "../api/platform/browser.js";

Object.assign(globalThis, { bincoverSandbox: { wasm, worker: scriptAddress(worker) } });
