// All the calls, on any platform. `public.js` makes some of them public.

import { labCalls } from "./calls/lab.js";
import { provingCalls } from "./calls/proving.js";
import { createFigureClient } from "./figure-client.js";

/** @typedef {ReturnType<typeof withLab>} Client */

/** @param {import("./figure-client.js").FigureClient} client */
export const withLab = (client) => ({
  ...client,
  ...labCalls(client.solver),
  ...provingCalls(client),
});

/**
 * @param {import("./internal.js").Platform} platform
 * @param {{ startsLight?: boolean }} [options]
 */
export const createClient = (platform, { startsLight = false } = {}) =>
  withLab(createFigureClient(platform, startsLight));
