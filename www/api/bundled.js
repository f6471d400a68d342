// What `import "bincover"` gives to a bundler, for a browser.

import { createClient } from "./client.js";
import { bundledPlatform } from "./platform/bundled.js";

/** @type {typeof import("./index.js")} */
export const { solve, trace, shortfall, parse, generate, experiment } = createClient(
  bundledPlatform(),
  { startsLight: true },
);
