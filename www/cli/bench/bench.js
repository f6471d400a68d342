// `bincover bench`: a row for each problem, with its bound and what proved it.

import { normalize, parse, resolve } from "node:path";
import { DEFAULT_TIME_LIMIT_MS } from "../../api/calls/solving.js";
import { createClient } from "../../api/client.js";
import { messageOf } from "../../api/errors.js";
import { platform } from "../../api/platform/node.js";
import { MAX_WORKERS } from "../../api/workers/pool.js";
import { countOf, formatNumber } from "../../render/text/numbers.js";
import { pathsIn, save } from "../deliveries.js";
import { onInterrupt } from "../interruption.js";
import { filesOf } from "../operands.js";
import { solveOptions } from "../solve.js";
import { printError, UsageError, wholeFlag } from "../terminal.js";
import { version } from "../version.js";
import { problemsIn } from "./problems.js";
import { openSheet } from "./sheet.js";

/** @import { Client } from "../../api/client.js" */
/** @import { SolveOptions } from "../../api/index.js" */
/** @import { Problem } from "./problems.js" */
/** @import { Row } from "./sheet.js" */
/** @typedef {{ problem: Problem, known: Row, certificate?: string }} Job */

export const BENCH_FLAGS = /** @type {const} */ ({
  jobs: { type: "string" },
  output: { type: "string" },
  certificates: { type: "string" },
  seed: { type: "string" },
  "time-limit": { type: "string" },
});

const MAX_JOBS = 64;
/** Where progress cannot overwrite itself, a line comes this often. */
const LOG_MS = 10_000;

/**
 * @param {Client} client
 * @param {string[]} operands
 * @param {Partial<Record<keyof typeof BENCH_FLAGS, string>>} flags
 */
export async function bench(client, operands, flags) {
  if (operands.length === 0 || operands.includes("-"))
    throw new UsageError("Name the files or folders to run.");
  const { seed = 0, timeLimitMs = DEFAULT_TIME_LIMIT_MS } = solveOptions(flags);
  const atOnce =
    wholeFlag("jobs", flags.jobs, 1, MAX_JOBS) ?? Math.min(MAX_WORKERS, platform.cores());
  const signal = onInterrupt();
  const isOutput = (/** @type {string} */ path) => resolve(path) === resolve(flags.output ?? "");
  const files = new Set(
    filesOf(operands).flatMap(({ path }) => (isOutput(path) ? [] : normalize(path))),
  );
  const problems = await problemsIn(client, [...files], signal);
  if (signal.aborted) return;

  const run = { seed, version: version(), "time limit": timeLimitMs / 1000 };
  const pathFor = flags.certificates && pathsIn(flags.certificates, ".certificate.json");
  /** @type {Job[]} */
  const all = problems.map((problem) => ({
    problem,
    known: { file: problem.file, problem: problem.name, checksum: problem.checksum, ...run },
    certificate: pathFor ? pathFor(stemOf(problem)) : undefined,
  }));
  const wanted = all.map(({ known }) => known);
  const sheet = await openSheet(flags.output, wanted, Boolean(pathFor));
  const jobs = all.filter((_, index) => sheet.lacks[index]);
  if (jobs.length < all.length)
    printError(`Going on after ${countOf(all.length - jobs.length, "row")} in ${flags.output}.`);

  const options = { seed, timeLimitMs, minimizeLoad: false, signal };
  await runAll(jobs, atOnce, options, sheet.add);
  if (signal.aborted && flags.output) printError("Run the same command to go on.");
}

/** @param {Row} row */
const placeOf = ({ file, problem }) => [file, problem].filter(Boolean).join(", ");

/** @param {Problem} problem */
const stemOf = ({ file, name, checksum }) =>
  [parse(file).name, name.replace(/[^\p{L}\p{N}_.]+/gu, "-").slice(0, 80), checksum]
    .filter(Boolean)
    .join("-");

/**
 * Each job has a worker to itself, so its seconds hold no waiting. The rows keep the jobs' order.
 * @type {(jobs: Job[], atOnce: number, options: SolveOptions, add: (rows: Row[]) => Promise<void>) => Promise<void>}
 */
async function runAll(jobs, atOnce, options, add) {
  /** @type {Row[]} */
  const rows = [];
  const report = progressOf(jobs.length);
  const waiting = jobs.entries();
  let written = 0;
  let writing = Promise.resolve();

  async function work() {
    const client = createClient(platform);
    for (const [index, job] of waiting) {
      const row = await rowOf(client, job, options);
      if (options.signal?.aborted) return;
      rows[index] = row;
      if (row.error) {
        printError(String(row.error), `${placeOf(row)}: `);
        process.exitCode = 1;
      }
      report(row);
      const first = written;
      while (rows[written]) written += 1;
      const ready = rows.slice(first, written);
      writing = writing.then(() => add(ready));
      await writing;
    }
  }
  await Promise.all(Array.from({ length: Math.min(atOnce, jobs.length) }, work));
  await add(rows.slice(written).filter(Boolean));
}

/** @type {(client: Client, job: Job, options: SolveOptions) => Promise<Row>} */
async function rowOf(client, { problem, known, certificate: path }, options) {
  const row = { ...known };
  try {
    const { instance, warnings } = await problem.read(client);
    for (const { message } of warnings) printError(message, `${placeOf(row)}: warning: `);
    // This starts the worker, which is no part of the solving.
    const { rules } = await client.describe(instance);
    const start = performance.now();
    const best = await client.answer(instance, options);
    row.seconds = ((performance.now() - start) / 1000).toFixed(3);
    row.revenue = best.solution.revenue;
    row.bound = best.solution.upperBound;
    row.proof = best.solution.provedBy;
    if (path && rules) row.certificate = "none, because it has rules";
    if (!path || rules) return row;
    const { certificate } = await client.prove(instance, best, options);
    row["certified bound"] = (await client.verifyTyped(instance, certificate)).upperBound;
    await save(path, `${JSON.stringify(certificate)}\n`);
    row.certificate = path;
  } catch (error) {
    row.error = messageOf(error);
  }
  return row;
}

/**
 * @param {number} total
 * @returns {(row: Row) => void} hears of each row that is done
 */
function progressOf(total) {
  const { stderr } = process;
  let done = 0;
  let proved = 0;
  let told = performance.now();
  return ({ proof }) => {
    done += 1;
    proved += Number(Boolean(proof));
    const line = `${formatNumber(done)} of ${formatNumber(total)} done, ${formatNumber(proved)} proved`;
    if (done === total || (!stderr.isTTY && performance.now() - told > LOG_MS)) {
      told = performance.now();
      console.error(line);
    } else if (stderr.isTTY) {
      stderr.write(`${line}\r`);
    }
  };
}
