// The shipped wasm beside HiGHS, on a file of instances. docs/measurements.md explains the output.

import { readFileSync } from "node:fs";
import { parseArgs } from "node:util";
import { createClient } from "../www/api/client.js";
import { platform } from "../www/api/node-platform.js";
import { MODELS } from "./lib/models.js";
import { runPeer, stopPeer } from "./lib/peer.js";
import { verify } from "./lib/verify.js";

/** @import { Outcome } from "./lib/peer.js" */

const USAGE = `npm run bench -- [FILE] [--filter REGEX] [--time-limit SECONDS] [--peer-limit SECONDS]

FILE has one {"name", "instance"} to a line, and is bench/suite.jsonl by default.
The time limit is 10 s. The peer gets the same unless --peer-limit is given; 0 leaves it out.`;

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: {
    filter: { type: "string", default: "" },
    "time-limit": { type: "string", default: "10" },
    "peer-limit": { type: "string" },
    help: { type: "boolean" },
  },
});
const seconds = Number(values["time-limit"]);
const peerSeconds = Number(values["peer-limit"] ?? seconds);
if (values.help || !(seconds > 0 && peerSeconds >= 0)) {
  console.log(USAGE);
  process.exit(values.help ? 0 : 2);
}
const lines = readFileSync(positionals[0] ?? new URL("suite.jsonl", import.meta.url), "utf8")
  .trim()
  .split("\n");
const cases = lines
  .map((line) => JSON.parse(line))
  .filter(({ name }) => new RegExp(values.filter).test(name));
const models = peerSeconds > 0 ? Object.keys(MODELS) : [];

const client = createClient(platform);
// Like the peer, warm up: V8 optimizes wasm only after it has run for a while.
await client.solve(
  await client.generate({
    bins: 80,
    items: 100,
    demand: [2e5, 1e6],
    size: [1e4, 5e5],
    revenue: [1, 1e6],
    seed: 1,
  }),
  { timeLimitMs: 500 },
);

/** @param {Outcome} outcome */
const isProved = ({ revenue, bound }) => revenue !== undefined && revenue === bound;
/** @param {Outcome} outcome */
const cells = ({ revenue, bound, ms = 0, remark }) =>
  remark?.padStart(27) ??
  [revenue, bound, ms.toFixed(1)].map((cell) => String(cell).padStart(9)).join("");

const headings = ["bincover", ...models.map((model) => `highs ${model}`)];
console.log(`${"".padEnd(22)}${headings.map((heading) => heading.padStart(27)).join(" |")}`);
console.log(
  `${"".padEnd(22)}${headings.map(() => "  revenue    bound       ms").join(" |")}${models.length ? " | speed-up" : ""}`,
);

const rows = [];
for (const { name, instance, optimum, bestKnown = optimum, bestBound = optimum } of cases) {
  const summary = await client.describe(instance);
  const start = performance.now();
  // HiGHS is asked for the revenue alone.
  const solution = await client.solve(instance, {
    timeLimitMs: 1000 * seconds,
    minimizeLoad: false,
  });
  const ours = {
    revenue: solution.revenue,
    bound: solution.upperBound,
    ms: performance.now() - start,
  };
  verify(summary, solution);

  const peers = [];
  for (const model of models) peers.push(await runPeer(model, summary, peerSeconds));
  const rival = Math.max(bestKnown ?? 0, ...peers.map(({ revenue = 0 }) => revenue));
  const peerMs = Math.min(...peers.filter(isProved).map(({ ms = Infinity }) => ms));
  const speedUp = peerMs < Infinity && isProved(ours) ? peerMs / ours.ms : undefined;

  const wrong = ours.bound < rival || ours.revenue > bestBound;
  if (wrong) process.exitCode = 1;
  const notes = [
    speedUp?.toFixed(1).padStart(8),
    wrong && "CONTRADICTS A KNOWN RESULT",
    peers.some(({ bound = Infinity }) => bound < ours.revenue) && "(the peer's bound is false)",
  ];
  console.log(
    [name.padEnd(22) + cells(ours), ...peers.map(cells), ...notes.filter(Boolean)].join(" |"),
  );
  rows.push({ ours, peers, speedUp, behind: ours.revenue < rival, peerProved: peerMs < Infinity });
}
await stopPeer();

const gaps = rows.map(({ ours }) => (ours.bound > 0 ? 100 * (1 - ours.revenue / ours.bound) : 0));
console.log(
  `\nbincover proves ${rows.filter(({ ours }) => isProved(ours)).length} of ${rows.length} in ${seconds} s each.`,
);
console.log(`Its widest gap to its own bound is ${Math.max(0, ...gaps).toFixed(3)} %.`);
console.log(
  `It earns less than the peer or the file's best on ${rows.filter(({ behind }) => behind).length}.`,
);
for (const [index, model] of models.entries()) {
  const outcomes = rows.map(({ peers }) => peers[index]);
  const overran = outcomes.filter(({ remark }) => remark === "overran").length;
  console.log(
    `highs ${model} proves ${outcomes.filter(isProved).length} in ${peerSeconds} s each, and was stopped for overrunning on ${overran}.`,
  );
}
const speedUps = rows.flatMap(({ speedUp }) => speedUp ?? []);
if (speedUps.length > 0) {
  const mean = Math.exp(
    speedUps.reduce((sum, ratio) => sum + Math.log(ratio), 0) / speedUps.length,
  );
  console.log(
    `Of the ${rows.filter(({ peerProved }) => peerProved).length} that highs proves, bincover proves ${speedUps.length}.`,
  );
  console.log(
    `There it is ${mean.toFixed(0)} times as fast as the better model (geometric mean; least ${Math.min(...speedUps).toFixed(1)}).`,
  );
}
