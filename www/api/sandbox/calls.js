// The solver's calls, for options that have `code`. They run in the sandbox's worker, where the solver
// asks the machine for the code's moves.

import * as lab from "../../../pkg/lab.js";
import { CODE, DEFAULT_ALGORITHM } from "../algorithms.js";
import { fromJson, TRIAL_HEAD } from "../calls/serialize.js";
import { codeFailure, linesOf } from "./faults.js";
import { MAX_CHARACTERS, MAX_SECONDS, MAX_STEPS, SCORED_INSTANCES, SERIES } from "./limits.js";

/** @import { Mover } from "../../../pkg/types.js" */
/** @import { Trace } from "../index.js" */
/** @import { DrawOptions, Failure, Reply, RunOptions, Score } from "../internal.js" */
/** @import { Log, Machine } from "./machine.js" */
/** @typedef {RunOptions & { code: string }} CodeOptions */

const REPORT_MS = 200;
const LOGS_PER_STEP = 12;
const NO_MOVES = new Uint32Array();
const TOO_SLOW = codeFailure("The code is too slow to finish all the instances.");

/**
 * @param {Machine} machine
 * @param {(reply: Reply) => void} post
 */
export function codeCalls(machine, post) {
  /**
   * Runs the code, and keeps telling the pool how long to wait before it ends this worker.
   * @type {(code: string, steps?: number, onLogs?: (logs: Log[]) => void) => Mover}
   */
  function moverOf(code, steps = MAX_STEPS, onLogs) {
    if (code.length > MAX_CHARACTERS) {
      const message = `The code may have up to ${MAX_CHARACTERS.toLocaleString("en")} characters.`;
      throw { code: "too-large", message };
    }
    let reportedAt = -Infinity;
    return (input, seed) => {
      if (performance.now() - reportedAt > REPORT_MS) {
        reportedAt = performance.now();
        const cause = `The code was stopped after ${MAX_SECONDS} seconds. A loop may never end.`;
        post({ deadline: { ms: 1000 * MAX_SECONDS + REPORT_MS, failure: codeFailure(cause) } });
      }
      const { moves, logs } = machine.run(code, { input, seed, steps, isTraced: Boolean(onLogs) });
      onLogs?.(logs);
      return moves;
    };
  }

  /**
   * For many instances in a row. Where the code fails, it earns nothing.
   * @param {string} code
   * @param {(failure: Failure, seed: number) => void} onFailure
   * @param {Mover} whenSpent takes over once the series has used up its steps or its time
   * @returns {Mover}
   */
  function seriesMover(code, onFailure, whenSpent) {
    const mover = moverOf(code, SERIES.each);
    const end = performance.now() + 1000 * SERIES.seconds;
    let steps = 0;
    return (input, seed) => {
      if (steps > SERIES.steps || performance.now() > end) return whenSpent(input, seed);
      try {
        return mover(input, seed);
      } catch (failure) {
        onFailure(/** @type {Failure} */ (failure), seed);
        return NO_MOVES;
      } finally {
        steps += machine.steps;
      }
    };
  }

  return {
    initSync: lab.initSync,

    /** @type {(instance: string, options: CodeOptions) => unknown} */
    solve: (instance, options) => lab.solveCode(instance, plain(options), moverOf(options.code)),

    /** @type {(instance: string, options: CodeOptions) => string} */
    trace(instance, options) {
      /** @type {Log[]} */
      let logs = [];
      const mover = moverOf(options.code, MAX_STEPS, (all) => (logs = all));
      const trace = fromJson(lab.traceCode(instance, plain(options), mover));
      return JSON.stringify(withCode(trace, linesOf(options.code), logs));
    },

    /** @type {(ranges: DrawOptions, options: CodeOptions, ids: string[], first: number, count: number) => Float64Array} */
    trials(ranges, options, ids, first, count) {
      const others = ids.filter((id) => id !== CODE.id);
      const numbers = lab.trials(ranges, options, others, first, count);
      const width = TRIAL_HEAD + 2 * others.length;
      const mover = moverOf(options.code);
      const rows = Array.from({ length: count }, (_, trial) => {
        const row = [...numbers.subarray(trial * width, (trial + 1) * width)];
        const start = performance.now();
        try {
          const [revenue] = lab.codeTrials(ranges, options, first + trial, 1, mover);
          const place = TRIAL_HEAD + 2 * ids.indexOf(CODE.id);
          return row.toSpliced(place, 0, revenue, performance.now() - start);
        } catch (thrown) {
          if (thrown instanceof Error) throw thrown;
          const failure = /** @type {Failure} */ (thrown);
          throw { ...failure, message: `${failure.message} The instance has the seed ${row[0]}.` };
        }
      });
      return Float64Array.from(rows.flat());
    },

    /** @type {(options: CodeOptions, rival: string, seed: number, tries: number, onProgress?: () => void) => string} */
    hunt(options, rival, seed, tries, onProgress) {
      /** @type {Failure | undefined} */
      let first;
      /** @type {(failure: Failure) => never} */
      function skip(failure) {
        first ??= failure;
        throw failure;
      }
      const mover = seriesMover(options.code, skip, () => skip(TOO_SLOW));
      const worst = lab.huntCode(plain(options), rival, seed, tries, mover, onProgress);
      // Finding nothing would pass for praise.
      if (first && !fromJson(worst)) throw first;
      return worst;
    },

    /** @type {(code: string, seed: number) => Score} */
    score(code, seed) {
      /** @type {Score["failures"]} */
      const failures = { count: 0 };
      /** @type {(failure: Failure, seed: number) => void} */
      function onFailure({ message, brief, line }, seed) {
        failures.count += 1;
        failures.first ??= { message, brief, line, seed };
      }
      const mover = seriesMover(code, onFailure, (_, seed) => {
        onFailure(TOO_SLOW, seed);
        return NO_MOVES;
      });
      const optima = lab.trials({}, { seed }, [DEFAULT_ALGORITHM], 0, SCORED_INSTANCES);
      const revenues = lab.codeTrials({}, { seed }, 0, SCORED_INSTANCES, mover);
      return { ...summed(revenues, optima), failures };
    },
  };
}

/** @type {(options: CodeOptions) => RunOptions} The table of algorithms has no row for code. */
const plain = (options) => ({ ...options, algorithm: undefined });

/** @type {(revenues: Float64Array, trials: Float64Array) => Omit<Score, "failures">} */
function summed(revenues, trials) {
  const cases = [...revenues].map((revenue, trial) => {
    const [seed, , , optimum] = trials.subarray(trial * (TRIAL_HEAD + 2));
    return { seed, revenue, optimum };
  });
  /** @param {"revenue" | "optimum"} key */
  const total = (key) => cases.reduce((sum, one) => sum + one[key], 0);
  const [worst] = cases
    .filter(({ revenue, optimum }) => revenue < optimum)
    .sort((one, other) => one.revenue * other.optimum - other.revenue * one.optimum);
  return { revenue: total("revenue"), optimum: total("optimum"), worst };
}

/**
 * Gives a trace its lines, and each step what was printed since the move before it.
 * @type {(trace: Trace, lines: string[], logs: Log[]) => Trace}
 */
function withCode(trace, lines, logs) {
  const last = Math.max(
    0,
    lines.findLastIndex((line) => line.trim()),
  );
  let move = -1;
  const steps = trace.steps.map((step, index) => {
    move += 1 + step.leftOutBefore;
    const texts = logs.filter(([movesBefore]) => movesBefore === move).map(([, text]) => text);
    const shown = texts.length > LOGS_PER_STEP ? ["…", ...texts.slice(1 - LOGS_PER_STEP)] : texts;
    const mark = /** @type {const} */ ("plain");
    const entries = shown.map((value) => ({ label: "", value, mark }));
    const panel = { kind: /** @type {const} */ ("list"), title: "console.log", entries };
    const line = index === trace.steps.length - 1 ? last : Math.min(step.line, last);
    return { ...step, line, panels: entries.length > 0 ? [panel] : [] };
  });
  return { ...trace, pseudocode: lines, steps };
}
