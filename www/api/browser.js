// What `bincover.js` gives in a browser, from beside the other exported files.

import { createClient } from "./client.js";
import { platform } from "./platform/browser.js";

/** @type {typeof import("./index.js")} */
export const { solve, trace, shortfall, parse, generate, experiment } = createClient(platform, {
  startsLight: true,
});
