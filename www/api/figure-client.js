// The calls that an embedded figure needs. They are apart from the rest to keep its first load small.

import { fileCalls } from "./calls/files.js";
import { instanceCalls } from "./calls/instances.js";
import { solvingCalls } from "./calls/solving.js";
import { teachingCalls } from "./calls/teaching.js";
import { Handover } from "./workers/handover.js";
import { MAX_WORKERS } from "./workers/pool.js";

/** @typedef {ReturnType<typeof createFigureClient>} FigureClient */

/**
 * Nothing is loaded or started until the first call.
 * @param {import("./internal.js").Platform} platform
 * @param {boolean} [startsLight] In someone else's page, it starts with the light module, and loads
 *   the whole solver only if a call needs it.
 */
export function createFigureClient(platform, startsLight = true) {
  const solver = new Handover(platform, startsLight);
  const files = fileCalls(platform);
  return {
    solver,
    ...instanceCalls(solver),
    ...solvingCalls(solver),
    ...teachingCalls(solver),
    ...files,

    /** How many workers a search can have, and still leave a core to the page. */
    spareCores: () => Math.max(1, Math.min(MAX_WORKERS, platform.cores() - 1)),

    /**
     * A script of an offline page. Only the page and the command ask for it.
     * @param {string} name
     */
    offlineScript: async (name) => (await platform.readBundle?.(name)) ?? "",

    /** Lets the idle workers go. */
    rest() {
      solver.rest();
      files.rest();
    },
  };
}
