// The shipped wasm beside its peers, on a file of instances. docs/measurements.md explains the output.

import { readFileSync } from "node:fs";
import { parseArgs } from "node:util";
import { createClient } from "../www/api/client.js";
import { platform } from "../www/api/platform/node.js";
import { apiAt } from "./lib/earlier.js";
import { MODELS } from "./lib/models.js";
import { runPeer, stopPeer } from "./lib/peer.js";
import { verify, verifyRules } from "./lib/verify.js";

/** @import { Instance, SolveOptions } from "../www/api/index.js" */
/** @import { Summary } from "../www/api/internal.js" */
/** @import { Outcome } from "./lib/peer.js" */

/** @typedef {(instance: Instance, summary: Summary) => Promise<Outcome>} Runner */

const USAGE = `npm run bench -- [FILE] [OPTIONS]

FILE has one {"name", "instance"} to a line, and is bench/suite.jsonl by default.

  --filter REGEX        Only the instances with such a name.
  --time-limit SECONDS  Default 10.
  --peer-limit SECONDS  For HiGHS, if it differs. 0 leaves HiGHS out.
  --against COMMIT      Also run the wasm of an earlier commit.
  --workers N           Also run today's wasm on N workers.`;

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: {
    filter: { type: "string", default: "" },
    "time-limit": { type: "string", default: "10" },
    "peer-limit": { type: "string" },
    against: { type: "string" },
    workers: { type: "string" },
    help: { type: "boolean" },
  },
});
const seconds = Number(values["time-limit"]);
const peerSeconds = Number(values["peer-limit"] ?? seconds);
if (values.help || !(seconds > 0 && peerSeconds >= 0)) {
  console.log(USAGE);
  process.exit(values.help ? 0 : 2);
}
const cases = readFileSync(positionals[0] ?? new URL("suite.jsonl", import.meta.url), "utf8")
  .trim()
  .split("\n")
  .map((line) => JSON.parse(line))
  .filter(({ name }) => new RegExp(values.filter).test(name));

const client = createClient(platform);
// V8 optimizes wasm only after it has run for a while, so each runner first warms up on this.
const warmUp = await client.generate({
  bins: 80,
  items: 100,
  demand: [2e5, 1e6],
  size: [1e4, 5e5],
  revenue: [1, 1e6],
  seed: 1,
});

/**
 * @param {typeof client.solve} solve
 * @param {SolveOptions} options
 * @returns {Promise<Runner>}
 */
async function runnerOf(solve, options) {
  await solve(warmUp, { timeLimitMs: 500 });
  return async (instance, summary) => {
    const start = performance.now();
    const solution = await solve(instance, { ...options, timeLimitMs: 1000 * seconds });
    const ms = performance.now() - start;
    verify(summary, solution);
    if (summary.rules) verifyRules(instance, solution);
    return { revenue: solution.revenue, bound: solution.upperBound, ms };
  };
}

// HiGHS is asked for the revenue alone.
/** @type {Map<string, Runner>} */
const runners = new Map([["bincover", await runnerOf(client.solve, { minimizeLoad: false })]]);
if (values.workers) {
  const options = { minimizeLoad: false, workers: Number(values.workers) };
  runners.set(`${values.workers} workers`, await runnerOf(client.solve, options));
}
if (values.against) {
  const { solve } = await apiAt(values.against);
  // The first release has no such option, and never looks for the least load.
  const options = await solve(warmUp, { minimizeLoad: false, timeLimitMs: 0 }).then(
    () => ({ minimizeLoad: false }),
    () => ({}),
  );
  runners.set(values.against, await runnerOf(solve, options));
}
// The two models that were written for HiGHS know no rules, and bincover's own LP file does.
const hasRules = cases.some(({ instance }) => instance.version === 2);
for (const model of peerSeconds > 0 && !hasRules ? Object.keys(MODELS) : [])
  runners.set(`highs ${model}`, (_, summary) => runPeer(model, summary, peerSeconds));
if (peerSeconds > 0 && hasRules)
  runners.set("highs on our LP file", async (instance, summary) =>
    runPeer({ lp: await client.writeInstance(instance, "lp") }, summary, peerSeconds),
  );

/** @param {Outcome} outcome */
const isProved = ({ revenue, bound }) => revenue !== undefined && revenue === bound;
/** @param {Outcome} outcome */
const cells = ({ revenue, bound, ms = 0, remark }) =>
  remark?.padStart(27) ??
  [revenue, bound, ms.toFixed(1)].map((cell) => String(cell).padStart(9)).join("");

const names = [...runners.keys()];
console.log("".padEnd(22) + names.map((name) => name.padStart(27)).join(" |"));
console.log("".padEnd(22) + names.map(() => "  revenue    bound       ms").join(" |"));

/** @type {{ outcomes: Outcome[], bestKnown: number }[]} */
const rows = [];
for (const { name, instance, optimum, bestKnown = optimum ?? 0, bestBound = optimum } of cases) {
  const summary = await client.describe(instance);
  /** @type {Outcome[]} */
  const outcomes = [];
  for (const run of runners.values()) outcomes.push(await run(instance, summary));
  const found = Math.max(...outcomes.map(({ revenue = 0 }) => revenue));
  const falseBounds = names.filter((_, index) => (outcomes[index].bound ?? Infinity) < found);
  if (falseBounds.some((name) => !name.startsWith("highs"))) process.exitCode = 1;
  const notes = [
    falseBounds.length > 0 && `FALSE BOUND: ${falseBounds.join(", ")}`,
    // Every solution has been checked, so it is the file's bound that is wrong.
    found > (bestBound ?? Infinity) && "(above the file's bound)",
    (outcomes[0].bound ?? Infinity) < bestKnown && "BOUND BELOW THE FILE'S SOLUTION",
  ];
  if (notes[2]) process.exitCode = 1;
  console.log(name.padEnd(22) + [...outcomes.map(cells), ...notes.filter(Boolean)].join(" |"));
  rows.push({ outcomes, bestKnown });
}
await stopPeer();

/** @param {number[]} ratios */
const geometricMean = (ratios) =>
  Math.exp(ratios.reduce((sum, ratio) => sum + Math.log(ratio), 0) / ratios.length);

for (const [index, name] of names.entries()) {
  const own = rows.map(({ outcomes }) => outcomes[index]);
  const gaps = own.map(({ revenue = 0, bound = Infinity }) =>
    bound > 0 ? 1 - revenue / bound : 0,
  );
  const behind = rows.filter(({ bestKnown }, row) => (own[row].revenue ?? 0) < bestKnown);
  const late = Math.max(
    0,
    ...own.map(({ ms = 0 }) => ms - 1000 * (name.startsWith("highs") ? peerSeconds : seconds)),
  );
  console.log(`\n${name} proves ${own.filter(isProved).length} of ${rows.length}.`);
  console.log(
    `  Its widest gap is ${(100 * Math.max(0, ...gaps)).toFixed(3)} %, and it is below the file's best on ${behind.length}.`,
  );
  console.log(`  It ends at most ${late.toFixed(0)} ms late, when it gives an answer.`);
  if (index === 0) continue;
  const pairs = rows.map(({ outcomes }) => [outcomes[0], outcomes[index]]);
  const both = pairs.filter((pair) => pair.every(isProved));
  const richer = pairs.filter(([ours, other]) => (other.revenue ?? 0) > (ours.revenue ?? 0));
  const total = (/** @type {number} */ side) =>
    both.reduce((sum, pair) => sum + (pair[side].ms ?? 0), 0);
  const mean = geometricMean(both.map(([ours, other]) => (other.ms ?? 0) / (ours.ms ?? 0)));
  console.log(`  It earns more than bincover on ${richer.length}.`);
  if (both.length > 0)
    console.log(
      `  On the ${both.length} that both prove, it takes ${mean.toFixed(2)} times as long (geometric mean), and ${(total(1) / total(0)).toFixed(2)} times in all.`,
    );
}
