// Today's wasm beside that of an earlier commit, on the suite, in one process.
// Usage: node bench/against.js COMMIT

import { execFileSync } from "node:child_process";
import { readFileSync } from "node:fs";
import * as today from "../pkg/bincover.js";

const ROUNDS = 7;
/** A clock would give the slower build less to do. This is about a second's work. */
const OPTIONS = { workBudget: 1e9 };

const [commit] = process.argv.slice(2);
if (!commit) {
  console.error("Name the commit to compare with: npm run bench:against -- COMMIT");
  process.exit(2);
}
/** @param {string} file */
const earlier = (file) =>
  execFileSync("git", ["show", `${commit}:pkg/${file}`], { maxBuffer: 1e8 });
/** @type {typeof today} */
const before = await import(
  `data:text/javascript;base64,${earlier("bincover.js").toString("base64")}`
);
before.initSync({ module: earlier("bincover_bg.wasm") });
today.initSync({ module: readFileSync(new URL("../pkg/bincover_bg.wasm", import.meta.url)) });

const suite = readFileSync(new URL("suite.jsonl", import.meta.url), "utf8")
  .trim()
  .split("\n");
const results = suite.map((line) => {
  const { name, instance } = JSON.parse(line);
  const text = JSON.stringify(instance);
  const [fastest, answers] = [
    [Infinity, Infinity],
    ["", ""],
  ];
  for (let round = 0; round < ROUNDS; round += 1) {
    for (const side of round % 2 ? [0, 1] : [1, 0]) {
      const start = performance.now();
      const solved = [before, today][side].solve(text, OPTIONS);
      fastest[side] = Math.min(fastest[side], performance.now() - start);
      // The first release gives the JSON alone.
      answers[side] = solved.json ?? solved;
    }
  }
  console.log(name.padEnd(24) + fastest.map((ms) => ms.toFixed(2).padStart(10)).join(""));
  /** @type {import("../www/api/index.js").Solution[]} */
  const solutions = answers.map((json) => JSON.parse(json));
  const [one, other] = solutions;
  return {
    fastest,
    same: one.revenue === other.revenue && one.upperBound === other.upperBound,
    loads: solutions.map(({ bins }) => bins.reduce((sum, { load }) => sum + load, 0)),
    leastLoad: other.leastLoad,
  };
});

const logs = results.map(({ fastest }) => Math.log(fastest[1] / fastest[0]));
const mean = Math.exp(logs.reduce((sum, log) => sum + log) / logs.length);
const [then, now] = [0, 1].map((side) =>
  results.reduce((sum, { fastest }) => sum + fastest[side], 0),
);
console.log(
  `\nToday takes ${mean.toFixed(3)} times as long (geometric mean), and ${(now / then).toFixed(3)} times in all.`,
);
/** @type {(test: (result: (typeof results)[number]) => unknown) => number} */
const count = (test) => results.filter(test).length;
console.log(
  `${count(({ same }) => same)} of ${results.length} have the same revenue and bound. ` +
    `${count(({ loads }) => loads[1] < loads[0])} use less load, and ${count(({ loads }) => loads[1] > loads[0])} use more. ` +
    `The least load is proved on ${count(({ leastLoad }) => leastLoad)}.`,
);
