// `bincover experiment`: the paper's tables, or those of the user's own ranges and algorithms.

import { nameOf } from "../api/algorithms.js";
import { MAX_OPEN_BINS } from "../api/calls/options.js";
import { CAUTIONS, planPaper, progressOf } from "../api/calls/paper.js";
import { messageOf } from "../api/errors.js";
import { csvLines } from "../export/csv.js";
import {
  duelTable,
  instanceRows,
  ratioTable,
  settingsText,
  timeTable,
  worstCases,
} from "../render/lab/own-tables.js";
import { paperTables } from "../render/lab/paper-tables.js";
import { figureRows, recordsOf } from "../render/lab/table.js";
import { formatNumber } from "../render/text/numbers.js";
import { blamed, codeIn } from "./code.js";
import { onInterrupt } from "./interruption.js";
import { paragraph, tableText } from "./table-text.js";
import { choiceFlag, print, UsageError, wholeFlag } from "./terminal.js";

/** @import { Client } from "../api/client.js" */
/** @import { BincoverError, ExperimentOptions, ExperimentResult } from "../api/index.js" */

const RANGES = /** @type {const} */ (["bins", "items", "demand", "revenue", "size"]);
const text = /** @type {const} */ ({ type: "string" });
/** Any of these makes the experiment the user's own. */
const OWN_FLAGS = {
  bins: text,
  items: text,
  demand: text,
  revenue: text,
  size: text,
  kind: text,
  algorithms: text,
  code: text,
  fill: text,
  first: text,
  "open-bins": text,
};
export const EXPERIMENT_FLAGS = {
  ...OWN_FLAGS,
  instances: text,
  seed: text,
  workers: text,
  format: text,
};

/** @typedef {Partial<Record<keyof typeof EXPERIMENT_FLAGS, string>>} Flags */
/**
 * @typedef {{ client: Client, format: string, signal: AbortSignal, workers?: number, seed?: number,
 *   instances?: number }} Job
 */

/**
 * @param {Client} client
 * @param {Flags} flags
 */
export async function runExperiment(client, flags) {
  /** @type {Job} */
  const job = {
    client,
    format: choiceFlag("format", flags.format, ["text", "csv", "json"]),
    signal: onInterrupt(),
    workers: wholeFlag("workers", flags.workers, 1),
    seed: wholeFlag("seed", flags.seed),
    instances: wholeFlag("instances", flags.instances, 1),
  };
  const own = Object.keys(OWN_FLAGS).some((flag) => flag in flags);
  for (const chunk of await (own ? runOwn(job, flags) : runPaper(job))) await print(chunk);
}

/**
 * Shows progress on a terminal. After Ctrl+C, it says how much was done, and that much is printed.
 * @param {Promise<unknown>} run
 * @param {() => { done: number, total: number }} progress
 */
async function watch(run, progress) {
  const count = ({ done, total } = progress()) =>
    `${formatNumber(done)} of ${formatNumber(total)} instances`;
  const show = (/** @type {string} */ line) =>
    process.stderr.isTTY && process.stderr.write(`\r\x1b[K${line}`);
  const timer = setInterval(() => show(`${count()} (Ctrl+C stops, and prints what is done)`), 100);
  try {
    await run.finally(() => {
      clearInterval(timer);
      show("");
    });
  } catch (error) {
    const { code } = /** @type {BincoverError} */ (error);
    if (["invalid-option", "too-large", "not-applicable"].includes(code))
      throw new UsageError(messageOf(error));
    if (code !== "aborted") throw error;
    console.error(`Stopped after ${count()}.`);
  }
}

/**
 * @param {Job} job
 * @returns {Promise<Iterable<string>>}
 */
async function runPaper({ client, format, signal, workers, seed, instances }) {
  const plan = planPaper({ seed, instances });
  await watch(client.runSeries(plan.all, { signal, workers }), () => progressOf(plan.all));
  const tables = Object.values(paperTables(plan)).flat();
  if (format === "csv") return csvLines(figureRows(tables));
  const { done } = progressOf(plan.main);
  if (format === "json") {
    const flat = tables.map((table) => ({ ...table, figures: recordsOf(table) }));
    return [`${JSON.stringify({ instances: done, cautions: CAUTIONS, tables: flat })}\n`];
  }
  const opening = `The experiments of Jabari, Moazzami and Ghodousian (2016), on ${formatNumber(done)} instances.`;
  return [`${[...[opening, ...CAUTIONS].map(paragraph), ...tables.map(tableText)].join("\n\n")}\n`];
}

/**
 * @param {Job} job
 * @param {Flags} flags
 * @returns {Promise<Iterable<string>>}
 */
async function runOwn({ client, format, ...settings }, flags) {
  const options = /** @type {ExperimentOptions} */ ({
    ...settings,
    ...Object.fromEntries(RANGES.map((flag) => [flag, rangeFlag(flag, flags[flag])])),
    kind: flags.kind,
    code: await codeIn(flags.code),
    fill: flags.fill,
    first: flags.first,
    openBins: wholeFlag("open-bins", flags["open-bins"], 1, MAX_OPEN_BINS),
    algorithms: flags.algorithms?.split(/[\s,]+/).filter(Boolean),
  });
  /** @type {{ done: number, total: number, result?: ExperimentResult }} */
  let progress = { done: 0, total: settings.instances ?? 1000 };
  await watch(
    client.experiment({ ...options, onProgress: (latest) => (progress = latest) }),
    () => progress,
  ).catch((error) => {
    throw error.code === "code-failed" ? new Error(blamed(error, flags.code)) : error;
  });
  const { result } = progress;
  if (!result) return [];
  // These rows are all ASCII, and scripts look for the first column by its name.
  if (format === "csv") return csvLines(instanceRows(result), { marked: false });
  if (format === "json") return [`${JSON.stringify(result)}\n`];

  const tables = [ratioTable, duelTable, timeTable].map((table) => tableText(table(result)));
  const worst = worstCases(result, 1).map(
    ({ algorithm, rival, revenue, best, proved, seed }) =>
      `  ${nameOf(algorithm)} earns ${revenue} and ${proved ? "the optimum" : nameOf(rival)} ${best}, at seed ${seed}.\n`,
  );
  return [
    `${paragraph(settingsText(options, result))}\n\n${tables.join("\n\n")}\n`,
    ...(worst.length > 0 ? ["\nWorst cases\n", ...worst] : []),
  ];
}

/**
 * @param {string} flag
 * @param {string | undefined} given
 */
function rangeFlag(flag, given) {
  if (given === undefined) return undefined;
  const [, low, high = low] = /^\s*(\d+)\s*(?:(?:[-–:,]|\.\.)\s*(\d+)\s*)?$/.exec(given) ?? [];
  if (!low)
    throw new UsageError(`--${flag} must be a whole number or a range like 5-10, not "${given}".`);
  return [Number(low), Number(high)];
}
