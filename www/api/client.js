// The API's calls, on either platform. `node.js` and `browser.js` make six of them public.

import { toError } from "./errors.js";
import { experiment, runSeries } from "./experiment.js";
import { fileCalls } from "./files.js";
import { checked, GENERATE_RULES, SHORTFALL_RULES, SOLVE_RULES, withPairs } from "./options.js";
import { MAX_WORKERS } from "./pool.js";
import { fromJson, serialize } from "./serialize.js";
import { hint, Solving, trace } from "./solving.js";
import { TypedPool } from "./typed.js";

/** @import { ExperimentOptions, GenerateOptions, Instance, ShortfallOptions, Solution, SolveOptions } from "./index.js" */
/** @import { Answer, Counterexample, Fault, Guess, Move, PinOptions, Platform, RunOptions, Settings, Solved } from "./internal.js" */
/** @import { Attempt } from "./team.js" */
/** @import { Series } from "./experiment.js" */

export const DEFAULT_TIME_LIMIT_MS = 10_000;

/** @typedef {ReturnType<typeof createClient>} Client */

/** @type {(solved: Solved) => Answer} */
const answerOf = ({ json, revenue, bound, cutShort }) => ({
  solution: fromJson(json),
  revenue,
  bound,
  cutShort,
});

/**
 * Nothing is loaded or started until the first call.
 * @param {Platform} platform
 */
export function createClient(platform) {
  const files = fileCalls(platform);
  const lab = new TypedPool(platform, "lab", files.tidy);
  const pool = platform.onlyLab ? lab : new TypedPool(platform, "solver", files.tidy);
  const pools = { solver: pool, lab };

  /** @type {(...call: Parameters<typeof request>) => Promise<Solved>} */
  function solved(...call) {
    const {
      args: [json, options],
      pins,
      workers,
      listeners,
    } = request(...call);
    return new Solving(pools, json, options, pins).run({
      timeLimitMs: options.timeLimitMs,
      workers,
      ...listeners,
    });
  }

  /**
   * Like `shortfall`, with exact numbers.
   * @param {Instance} instance
   * @param {ShortfallOptions} [options]
   */
  async function lack(instance, options) {
    const { args, pins, listeners } = request(instance, checked(options, SHORTFALL_RULES));
    return lab.call("shortfall", [...args, pins ?? { cover: [], place: [] }], {
      signal: listeners.signal,
      long: true,
    });
  }

  /**
   * @param {string} text such as "4, 6×3, Milk 3.49"
   * @param {boolean} [plain] whether it is an attribute, which has no names or mixed numbers
   */
  const splitSizes = async (text, plain = false) =>
    fromJson(await pool.call("splitSizes", [text, plain]));

  return {
    ...files,
    lack,

    /** @type {typeof import("./index.js").shortfall} */
    async shortfall(instance, options) {
      const found = await lack(instance, options);
      if (!found) return null;
      const { size, exactSize, revenue, proved } = found;
      return { size, exactSize, revenue, proved };
    },

    /**
     * A script of an offline page. Only the page and the command ask for it.
     * @param {string} name
     */
    offlineScript: async (name) => (await platform.readBundle?.(name)) ?? "",

    /** Lets the idle workers go. */
    rest() {
      pool.rest();
      lab.rest();
      files.rest();
    },

    /** @type {(instance: Instance, options?: SolveOptions) => Promise<Solution>} */
    solve: async (instance, options) => fromJson((await solved(instance, options)).json),

    /**
     * Like `solve`, with the exact revenue and bound beside each solution.
     * @param {Instance} instance
     * @param {SolveOptions} [options]
     * @param {(best: Answer) => void} [onProgress]
     */
    answer: async (instance, options, onProgress) =>
      answerOf(await solved(instance, options, onProgress)),

    /**
     * Like `answer`, in several attempts. A search goes on from where the last one stopped.
     * @param {Instance} instance
     * @param {SolveOptions} options
     * @returns {(attempt: Omit<Attempt, "onProgress">, onProgress?: (best: Answer) => void) => Promise<Answer>}
     */
    attempts(instance, options) {
      const { args, pins } = request(instance, options);
      const solving = new Solving(pools, ...args, pins);
      return async (attempt, onAnswer) => {
        const onProgress = onAnswer && ((/** @type {Solved} */ best) => onAnswer(answerOf(best)));
        return answerOf(await solving.run({ ...attempt, resumable: true, onProgress }));
      };
    },

    /** How many workers a search can have, and still leave a core to the page. */
    spareCores: () => Math.max(1, Math.min(MAX_WORKERS, platform.cores() - 1)),

    /**
     * Runs several quick algorithms in one trip to a worker.
     * @param {Instance} instance
     * @param {Settings} settings
     * @param {string[]} ids
     * @returns {Promise<{ best?: Answer, error?: Fault }[]>}
     */
    async answerEach(instance, settings, ids) {
      const attempts = await pool.call("solveEach", [serialize(instance), settings, ids]);
      return attempts.map((one) =>
        "json" in one ? { best: answerOf(one) } : { error: toError(one) },
      );
    },

    /**
     * @param {Instance} instance
     * @param {SolveOptions} [options]
     */
    async trace(instance, options) {
      const { args, pins, listeners } = request(instance, options);
      if (pins) return fromJson(await lab.call("tracePinned", [...args, pins], listeners));
      return trace(pools, ...args, listeners);
    },

    /** @param {GenerateOptions} [options] */
    generate: async (options) =>
      pool.call("generate", [withPairs(checked(options, GENERATE_RULES))]),

    /** @param {ExperimentOptions} [options] */
    experiment: (options) => experiment(lab, options),

    /** @type {(series: Series[], listeners: Parameters<typeof runSeries>[2]) => Promise<void>} */
    runSeries: (series, listeners) => runSeries(lab, series, listeners),

    /** @param {Instance} instance */
    describe: async (instance) => pool.call("describe", [serialize(instance)]),

    splitSizes,

    /**
     * Like `splitSizes`, for what people type. Only the files' module knows every way of writing a
     * number, and which names are those of totals.
     * @param {string} text
     */
    async splitList(text) {
      const simply = async () => ({ entries: await splitSizes(text), leftOut: [] });
      if (!/[^\d\s.,;/×x$€£]|\d,\d/.test(text)) return simply();
      const { fault, ...list } = await files
        .splitTyped(text)
        .catch(async (error) =>
          error.code === "load-failed" ? { ...(await simply()), fault: "" } : Promise.reject(error),
        );
      if (fault) throw toError({ code: "invalid-instance", message: fault });
      return list;
    },

    /**
     * @param {Instance} instance
     * @param {Move[]} moves
     */
    play: async (instance, moves) =>
      fromJson(await pool.call("play", [serialize(instance), moves])),

    /**
     * @param {Instance} instance
     * @param {Move[]} moves
     * @param {AbortSignal} [signal]
     */
    hint: async (instance, moves, signal) => hint(pools, serialize(instance), moves, signal),

    /**
     * @param {Instance} instance
     * @param {SolveOptions} options
     * @param {Guess} guess
     */
    judge: async (instance, options, guess) =>
      fromJson(await lab.call("judge", [serialize(instance), options, guess])),

    /**
     * @param {Instance} instance
     * @param {bigint} revenue
     */
    why: async (instance, revenue) => pool.call("why", [serialize(instance), revenue]),

    /**
     * @param {SolveOptions} options the algorithm and its settings
     * @param {string} rival
     * @param {number} seed
     * @param {number} tries
     * @param {{ signal?: AbortSignal, onProgress?: (worst: Counterexample | null, tried: number) => void }} [listeners]
     */
    hunt: async (options, rival, seed, tries, { signal, onProgress } = {}) =>
      fromJson(
        await lab.call("hunt", [options, rival, seed, tries], {
          signal,
          onProgress: onProgress && ((worst, tried) => onProgress(fromJson(worst), tried)),
        }),
      ),
  };
}

/**
 * What a call to solve an instance sends, and who hears back.
 * @param {Instance} instance
 * @param {SolveOptions} [options]
 * @param {(best: Answer, ms: number) => void} [onAnswer] in the place of `options.onProgress`
 * @returns {{ args: [string, RunOptions & { timeLimitMs: number }], pins?: PinOptions, workers?: number, listeners: { signal?: AbortSignal, onProgress?: (best: Solved, ms: number) => void } }}
 */
function request(instance, options, onAnswer) {
  const {
    signal,
    onProgress,
    workers,
    cover = [],
    place = [],
    ...settings
  } = checked(options, SOLVE_RULES);
  /** @type {typeof onAnswer} */
  const listener =
    onAnswer ??
    (onProgress && (({ solution }, elapsedMs) => onProgress({ ...solution, elapsedMs })));
  return {
    args: [serialize(instance), { timeLimitMs: DEFAULT_TIME_LIMIT_MS, ...settings }],
    pins:
      cover.length + place.length > 0
        ? { cover: [...cover], place: place.map(({ item, bin, copy }) => [item, bin, copy ?? 0]) }
        : undefined,
    workers,
    listeners: { signal, onProgress: listener && ((best, ms) => listener(answerOf(best), ms)) },
  };
}
