// The same searches in wasm and natively. A work budget makes them take the same steps.

import { readFileSync } from "node:fs";
import { solve } from "bincover";
import { fail, output } from "../scripts/lib/shell.js";

const workBudget = 300_000_000;
const command = [
  "cargo",
  "run",
  "--release",
  "--example",
  "native-timing",
  "bench/suite.jsonl",
  String(workBudget),
];
const native = JSON.parse(output(command) || fail(`This failed: ${command.join(" ")}`));

const lines = readFileSync(new URL("suite.jsonl", import.meta.url), "utf8")
  .trim()
  .split("\n");
const instances = lines.map((line) => JSON.parse(line).instance);
for (const round of ["first", "warm"]) {
  const start = performance.now();
  let revenue = 0;
  for (const instance of instances)
    revenue += (await solve(instance, { workBudget, timeLimitMs: Infinity, minimizeLoad: false }))
      .revenue;
  const ms = performance.now() - start;
  if (revenue !== native.revenue) fail("The two builds searched differently.");
  console.log(
    `wasm through the API, ${round} run: ${ms.toFixed(0)} ms, ${(ms / native.searchMs).toFixed(2)} times native`,
  );
}
console.log(
  `Natively, the heuristic at 200 × 300 takes ${native.timesSorting.toFixed(1)} times as long as sorting.`,
);
