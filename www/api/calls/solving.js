// The calls that run algorithms.

import { CODE } from "../algorithms.js";
import { invalidOption, toError } from "../errors.js";
import { Job } from "../workers/job.js";
import { checked, SHORTFALL_RULES, SOLVE_RULES } from "./options.js";
import { fromJson, serialize } from "./serialize.js";

/** @import { Instance, ShortfallOptions, Solution, SolveOptions } from "../index.js" */
/** @import { Answer, Fault, PinOptions, RunOptions, Settings, Solved } from "../internal.js" */
/** @import { Handover } from "../workers/handover.js" */
/** @import { Attempt } from "../workers/team.js" */

/** @typedef {(best: Answer) => void} OnAnswer */

export const DEFAULT_TIME_LIMIT_MS = 10_000;

/** @param {Handover} solver */
export function solvingCalls(solver) {
  /**
   * Like `solve`, with the exact revenue and bound beside each solution.
   * @param {Instance} instance
   * @param {SolveOptions} [options]
   * @param {OnAnswer} [onAnswer] in the place of `options.onProgress`
   */
  async function answer(instance, options, onAnswer) {
    const { json, settings, pins, attempt } = request(instance, options);
    if (onAnswer) attempt.onProgress = (best) => onAnswer(answerOf(best));
    return answerOf(await new Job(solver, json, settings, pins).solve(attempt));
  }

  /**
   * Like `shortfall`, with exact numbers.
   * @param {Instance} instance
   * @param {ShortfallOptions} [options]
   */
  async function lack(instance, options) {
    const { json, settings, pins, attempt } = request(instance, checked(options, SHORTFALL_RULES));
    return solver.lab.call("shortfall", [json, settings, pins ?? { cover: [], place: [] }], {
      signal: attempt.signal,
      long: true,
    });
  }

  return {
    answer,
    lack,

    /** @type {(instance: Instance, options?: SolveOptions) => Promise<Solution>} */
    solve: async (instance, options) => (await answer(instance, options)).solution,

    /**
     * @param {Instance} instance
     * @param {SolveOptions} [options]
     */
    async trace(instance, options) {
      const { json, settings, pins, attempt } = request(instance, options);
      return fromJson(await new Job(solver, json, settings, pins).trace(attempt));
    },

    /** @type {typeof import("../index.js").shortfall} */
    async shortfall(instance, options) {
      const found = await lack(instance, options);
      if (!found) return null;
      const { size, exactSize, revenue, proved } = found;
      return { size, exactSize, revenue, proved };
    },

    /**
     * Like `answer`, in several attempts. A search goes on from where the last one stopped.
     * @param {Instance} instance
     * @param {SolveOptions} options
     */
    attempts(instance, options) {
      const { json, settings, pins } = request(instance, options);
      const job = new Job(solver, json, settings, pins);
      /** @type {(attempt: Omit<Attempt, "onProgress">, onAnswer?: OnAnswer) => Promise<Answer>} */
      const next = async (attempt, onAnswer) => {
        /** @type {Attempt["onProgress"]} */
        const onProgress = onAnswer && ((best) => onAnswer(answerOf(best)));
        return answerOf(await job.solve({ ...attempt, resumable: true, onProgress }));
      };
      return Object.assign(next, { suggest: job.suggest.bind(job) });
    },

    /**
     * Runs several quick algorithms in one trip to a worker.
     * @param {Instance} instance
     * @param {Settings} settings
     * @param {string[]} ids
     * @returns {Promise<{ best?: Answer, error?: Fault }[]>}
     */
    async answerEach(instance, settings, ids) {
      const outcomes = await solver.call("solveEach", [serialize(instance), settings, ids]);
      return outcomes.map((one) =>
        "json" in one ? { best: answerOf(one) } : { error: toError(one) },
      );
    },
  };
}

/** @type {(solved: Solved) => Answer} */
const answerOf = ({ json, ...exact }) => ({ solution: fromJson(json), ...exact });

/**
 * Checks a caller's options, and parts what goes to the wasm from what stays in JavaScript.
 * @param {Instance} instance
 * @param {SolveOptions} [options]
 * @returns {{ json: string, settings: RunOptions, pins?: PinOptions, attempt: Attempt }}
 */
function request(instance, options) {
  const {
    signal,
    onProgress,
    workers,
    cover = [],
    place = [],
    ...rest
  } = checked(options, SOLVE_RULES);
  const isPinned = cover.length + place.length > 0;
  const hasCode = rest.code !== undefined;
  if (rest.algorithm !== undefined && hasCode !== (rest.algorithm === CODE.id))
    throw invalidOption(
      "code",
      'The algorithm "code" needs the option "code", and no other takes it.',
    );
  if (hasCode && isPinned)
    throw toError({ code: "not-applicable", message: "Your algorithm cannot obey pins." });
  const settings = { timeLimitMs: DEFAULT_TIME_LIMIT_MS, ...rest };
  return {
    json: serialize(instance),
    settings,
    pins: isPinned
      ? { cover: [...cover], place: place.map(({ item, bin, copy }) => [item, bin, copy ?? 0]) }
      : undefined,
    attempt: {
      timeLimitMs: settings.timeLimitMs,
      workers,
      signal,
      onProgress:
        onProgress && (({ json }, elapsedMs) => onProgress({ ...fromJson(json), elapsedMs })),
    },
  };
}
