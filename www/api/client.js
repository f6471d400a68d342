// All the calls, on any platform. `node.js` and `browser.js` make six of them public.

import { experiment, runSeries } from "./calls/experiment.js";
import { fileCalls } from "./calls/files.js";
import { instanceCalls } from "./calls/instances.js";
import { solvingCalls } from "./calls/solving.js";
import { teachingCalls } from "./calls/teaching.js";
import { Handover } from "./workers/handover.js";
import { MAX_WORKERS } from "./workers/pool.js";

/** @import { Series } from "./calls/experiment.js" */

/** @typedef {ReturnType<typeof createClient>} Client */

/**
 * Nothing is loaded or started until the first call.
 * @param {import("./internal.js").Platform} platform
 * @param {{ startsLight?: boolean }} [options] In someone else's page, it starts with the light
 *   module, and loads the whole solver only if a call needs it.
 */
export function createClient(platform, { startsLight = false } = {}) {
  const solver = new Handover(platform, startsLight);
  const files = fileCalls(platform);
  return {
    ...instanceCalls(solver),
    ...solvingCalls(solver),
    ...teachingCalls(solver),
    ...files,

    /** @param {import("./index.js").ExperimentOptions} [options] */
    experiment: (options) => experiment(solver.poolFor(options ?? {}), options),

    /** @type {(series: Series[], listeners: Parameters<typeof runSeries>[2]) => Promise<void>} */
    runSeries: (series, listeners) => runSeries(solver.lab, series, listeners),

    /** @type {(code: string, seed: number, signal?: AbortSignal) => Promise<import("./internal.js").Score>} */
    score: (code, seed, signal) =>
      solver.sandbox.call("score", [code, seed], { signal, long: true }),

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
