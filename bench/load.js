// The least load, beside HiGHS and beside the default's brief attempt.
// Usage: npm run bench:load -- [FILE] [SECONDS]

import { readFileSync } from "node:fs";
import { createClient } from "../www/api/client.js";
import { platform } from "../www/api/platform/node.js";
import { runPeer, stopPeer } from "./lib/peer.js";
import { verify } from "./lib/verify.js";

const [file = new URL("everyday.jsonl", import.meta.url), limit = "3"] = process.argv.slice(2);
const seconds = Number(limit);
const lines = readFileSync(file, "utf8").trim().split("\n");
const client = createClient(platform);
// V8 optimizes wasm only after it has run for a while.
await client.solve(JSON.parse(lines[1]).instance, { minimizeLoad: true, timeLimitMs: 1000 });

const tally = { revenue: 0, load: 0, heavier: 0, peerProved: 0, peerLighter: 0, peerNone: 0 };
/** @type {number[]} how much heavier the brief attempt is, in per cent */
const excesses = [];
console.log("name, ms, load, bound, brief load, HiGHS's load, HiGHS's bound");
for (const line of lines) {
  const { name, instance, lightestKnown = Infinity, bestKnown } = JSON.parse(line);
  const summary = await client.describe(instance);
  const start = performance.now();
  const ours = await client.answer(instance, { minimizeLoad: true, timeLimitMs: 1000 * seconds });
  const ms = performance.now() - start;
  verify(summary, ours.solution);
  const load = Number(ours.load);
  if (!ours.solution.provenOptimal) {
    console.log(`${name}: the revenue is not proved`);
    continue;
  }
  const brief = await client.answer(instance, { timeLimitMs: 1000 * seconds });
  // HiGHS is given the optimum, which bincover has to find within its time.
  const peer = await runPeer("assign", summary, seconds, Number(ours.revenue));
  const [peerLoad, peerBound] = [peer.revenue, peer.bound].map((value) => -Number(value));
  if (peerLoad < Number(ours.loadBound) || peerBound > load) {
    console.log(`${name}: DISAGREES with HiGHS`);
    process.exitCode = 1;
  }
  tally.revenue += 1;
  tally.load += Number(Boolean(ours.solution.leastLoad));
  tally.heavier += Number(ours.solution.revenue === bestKnown && load > lightestKnown);
  tally.peerProved += Number(peerLoad === peerBound);
  tally.peerLighter += Number(peerLoad < load);
  tally.peerNone += Number(peer.revenue === undefined);
  if (brief.revenue === ours.revenue) excesses.push(100 * (Number(brief.load) / load - 1));
  console.log(
    [name, ms.toFixed(0), load, ours.loadBound, brief.load, peerLoad, peerBound].join(", "),
  );
}
await stopPeer();

const mean = excesses.reduce((sum, excess) => sum + excess, 0) / excesses.length;
console.log(`
Of ${lines.length}, bincover proves ${tally.revenue} revenues and ${tally.load} least loads.
It is heavier than the file's lightest on ${tally.heavier}.
Its brief attempt is heavier by ${mean.toFixed(3)} % on average, and by ${Math.max(...excesses).toFixed(3)} % at most.
It is over 0.2 % heavier on ${excesses.filter((excess) => excess > 0.2).length}.
HiGHS proves ${tally.peerProved} least loads, is lighter on ${tally.peerLighter}, and has no solution on ${tally.peerNone}.`);
