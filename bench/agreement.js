// Holds bincover's optima and least loads against HiGHS on random instances too large for brute force.
// Usage: node bench/agreement.js [COUNT]

import { createClient } from "../www/api/client.js";
import { platform } from "../www/api/platform/node.js";
import { runPeer, stopPeer } from "./lib/peer.js";
import { verify } from "./lib/verify.js";

/** @type {import("../www/api/index.js").GenerateOptions[]} Narrow sizes force waste, which the knapsack misses. */
const FAMILIES = [
  { demand: [1, 10], size: [1, 8] },
  { demand: [10, 30], size: [6, 14] },
  { demand: [15, 25], size: [7, 12], revenue: [1, 3] },
  { demand: [5, 30], size: [10, 40] },
  { demand: [20, 40], size: [3, 20], revenue: [20, 40] },
];

const LOAD_SECONDS = 0.5;

const count = Number(process.argv[2] ?? 1000);
const client = createClient(platform);
/** @type {Record<string, number>} */
const tally = {};
for (let seed = 0; seed < count; seed += 1) {
  const instance = await client.generate({
    bins: [12, 30],
    items: [20, 45],
    ...FAMILIES[seed % FAMILIES.length],
    seed,
  });
  const summary = await client.describe(instance);
  const ours = await client.solve(instance);
  verify(summary, ours);
  const { revenue = 0, bound = Infinity } = await runPeer("flow", summary, 10);

  let verdict =
    ours.provenOptimal && revenue === bound
      ? `same optimum, by ${ours.provedBy}`
      : "consistent, but not proved by both";
  if (revenue > ours.upperBound || bound < ours.revenue) {
    verdict = `DISAGREE at seed ${seed}: ${ours.revenue} to ${ours.upperBound}, against ${revenue} to ${bound}`;
    process.exitCode = 1;
  }
  tally[verdict] = (tally[verdict] ?? 0) + 1;

  const light = await client.answer(instance, { minimizeLoad: true });
  verify(summary, light.solution);
  const peer = await runPeer("assign", summary, LOAD_SECONDS, ours.revenue);
  const load = -(peer.revenue ?? -Infinity);
  const least = -(peer.bound ?? 0);
  verdict = light.solution.leastLoad && load === least ? "same least load" : "consistent loads";
  if (load < Number(light.loadBound) || least > light.load) {
    verdict = `LOADS DISAGREE at seed ${seed}: ${light.loadBound} to ${light.load}, against ${least} to ${load}`;
    process.exitCode = 1;
  }
  tally[verdict] = (tally[verdict] ?? 0) + 1;
}
await stopPeer();
console.log(tally);
