// The public functions, on any platform.

import { streamCall } from "./calls/stream.js";
import { createClient } from "./client.js";

/**
 * @param {Parameters<typeof createClient>} how
 * @returns {typeof import("./index.js")}
 */
export const publicCalls = (...how) => ({ ...createClient(...how), stream: streamCall(how[0]) });
