// The solver's calls, for options that have `code`. They run in the sandbox's worker, where the solver
// asks the machine for the code's moves.

import * as lab from "../../../pkg/lab.js";
import { CODE, DEFAULT_ALGORITHM } from "../algorithms.js";
import { fromJson, TRIAL_HEAD } from "../calls/serialize.js";
import { codeFailure, linesOf } from "./faults.js";
import { MAX_CHARACTERS, MAX_SECONDS, MAX_STEPS, SCORED_INSTANCES, SERIES } from "./limits.js";
import { lineOfPlace } from "./returns.js";

/** @import { Program } from "../../../pkg/types.js" */
/** @import { Trace } from "../index.js" */
/** @import { DrawOptions, Failure, Reply, RunOptions, Score } from "../internal.js" */
/** @import { Log, Machine } from "./machine.js" */
/** @typedef {RunOptions & { code: string }} CodeOptions */

const REPORT_MS = 200;
const LOGS_PER_STEP = 12;
const TOO_SLOW = codeFailure("The code is too slow to finish all the instances.");

/**
 * @param {Machine} machine
 * @param {(reply: Reply) => void} post
 */
export function codeCalls(machine, post) {
  /**
   * Runs the code, and keeps telling the pool how long to wait before it ends this worker.
   * @type {(code: string, steps?: number, isTraced?: boolean) => Program}
   */
  function programOf(code, steps = MAX_STEPS, isTraced = false) {
    if (code.length > MAX_CHARACTERS) {
      const message = `The code may have up to ${MAX_CHARACTERS.toLocaleString("en")} characters.`;
      throw { code: "too-large", message };
    }
    const head = Math.max(0, lineOfPlace(code));
    let reportedAt = -Infinity;
    return {
      begin(seed) {
        if (performance.now() - reportedAt > REPORT_MS) {
          reportedAt = performance.now();
          const cause = `The code was stopped after ${MAX_SECONDS} seconds. A loop may never end.`;
          post({ deadline: { ms: 1000 * MAX_SECONDS + REPORT_MS, failure: codeFailure(cause) } });
        }
        return machine.begin(code, { seed, steps, isTraced });
      },
      cover: (input) => machine.moves("cover", input),
      place(turn) {
        const [lane, line] = machine.moves("place", turn);
        return Uint32Array.of(lane, line ? line - 1 : head);
      },
    };
  }

  /**
   * For many instances in a row, which share their steps and their time.
   * @type {(code: string, onFailure?: (failure: Failure) => void) => Program}
   */
  function seriesOf(code, onFailure) {
    const program = programOf(code, SERIES.each);
    const end = performance.now() + 1000 * SERIES.seconds;
    let steps = 0;
    let isRunning = false;
    /** @type {<Input, Output>(call: (input: Input) => Output) => (input: Input) => Output} */
    const watched = (call) => (input) => {
      try {
        return call(input);
      } catch (failure) {
        onFailure?.(/** @type {Failure} */ (failure));
        throw failure;
      }
    };
    return {
      begin: watched((seed) => {
        if (isRunning) steps += machine.steps;
        isRunning = steps <= SERIES.steps && performance.now() <= end;
        if (!isRunning) throw TOO_SLOW;
        return program.begin(seed);
      }),
      cover: watched(program.cover),
      place: watched(program.place),
    };
  }

  return {
    initSync: lab.initSync,

    /** @type {(instance: string, options: CodeOptions) => unknown} */
    solve: (instance, options) => lab.solveCode(instance, plain(options), programOf(options.code)),

    /** @type {(instance: string, options: CodeOptions) => string} */
    trace(instance, options) {
      const program = programOf(options.code, MAX_STEPS, true);
      const trace = fromJson(lab.traceCode(instance, plain(options), program));
      return JSON.stringify(withCode(trace, linesOf(options.code), machine.logs()));
    },

    /** @type {(ranges: DrawOptions, options: CodeOptions, ids: string[], first: number, count: number) => Float64Array} */
    trials(ranges, options, ids, first, count) {
      const others = ids.filter((id) => id !== CODE.id);
      const numbers = lab.trials(ranges, options, others, first, count);
      const width = TRIAL_HEAD + 2 * others.length;
      const program = programOf(options.code);
      const rows = Array.from({ length: count }, (_, trial) => {
        const row = [...numbers.subarray(trial * width, (trial + 1) * width)];
        const start = performance.now();
        try {
          const [revenue] = lab.codeTrials(ranges, options, first + trial, 1, program);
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
      const program = seriesOf(options.code, (failure) => (first ??= failure));
      const worst = lab.huntCode(plain(options), rival, seed, tries, program, onProgress);
      // Finding nothing would pass for praise.
      if (first && !fromJson(worst)) throw first;
      return worst;
    },

    /** @type {(code: string, seed: number) => Score} */
    score(code, seed) {
      /** @type {Score["failures"]} */
      const failures = { count: 0 };
      const program = seriesOf(code);
      const optima = lab.trials({}, { seed }, [DEFAULT_ALGORITHM], 0, SCORED_INSTANCES);
      // Where the code fails, it earns nothing.
      const revenues = Float64Array.from({ length: SCORED_INSTANCES }, (_, trial) => {
        try {
          return lab.codeTrials({}, { seed }, trial, 1, program)[0];
        } catch (thrown) {
          if (thrown instanceof Error) throw thrown;
          const { message, brief, line } = /** @type {Failure} */ (thrown);
          failures.count += 1;
          failures.first ??= { message, brief, line, seed: optima[trial * (TRIAL_HEAD + 2)] };
          return 0;
        }
      });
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
  const isOnline = Boolean(trace.steps[0].sketch);
  let move = -1;
  const steps = trace.steps.map((step, index) => {
    move += 1 + step.leftOutBefore;
    const texts = logs.filter(([movesBefore]) => movesBefore === move).map(([, text]) => text);
    const shown = texts.length > LOGS_PER_STEP ? ["…", ...texts.slice(1 - LOGS_PER_STEP)] : texts;
    const mark = /** @type {const} */ ("plain");
    const entries = shown.map((value) => ({ label: "", value, mark }));
    const panel = { kind: /** @type {const} */ ("list"), title: "console.log", entries };
    const isAfterTheMoves = index === trace.steps.length - 1 || (isOnline && !step.sketch);
    const line = isAfterTheMoves ? last : Math.min(step.line, last);
    return { ...step, line, panels: entries.length > 0 ? [panel] : [] };
  });
  return { ...trace, pseudocode: lines, steps };
}
