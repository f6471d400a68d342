// What `bincover.js` gives in a browser, from beside the other exported files.

import { platform } from "./browser-platform.js";
import { createClient } from "./client.js";

/** @type {typeof import("./index.js")} */
export const { solve, trace, shortfall, parse, generate, experiment } = createClient(platform);
