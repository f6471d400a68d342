// What `import "bincover"` gives in Node.

import { createClient } from "./client.js";
import { platform } from "./platform/node.js";

/** @type {typeof import("./index.js")} */
export const { solve, trace, shortfall, parse, generate, experiment } = createClient(platform);
