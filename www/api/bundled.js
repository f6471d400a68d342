// What `import "bincover"` gives to a bundler, for a browser.

import { bundledPlatform } from "./bundled-platform.js";
import { createClient } from "./client.js";

/** @type {typeof import("./index.js")} */
export const { solve, trace, shortfall, parse, generate, experiment } = createClient(
  bundledPlatform(),
);
