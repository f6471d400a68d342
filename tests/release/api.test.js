// A program written against release 0.1.0. It must pass unchanged in every later release, so it
// imports nothing of ours but the package. Put new tests elsewhere.

import assert from "node:assert/strict";
import { spawnSync } from "node:child_process";
import { existsSync } from "node:fs";
import { test } from "node:test";
import { experiment, generate, parse, solve, trace } from "bincover";

const ORDERS = {
  bins: [14, 12, 7, 9, 5, 13].map((demand, bin) => ({
    demand,
    revenue: [60, 55, 35, 45, 45, 45][bin],
  })),
  items: [5, 7, 3, 4, 7, 6, 2, 3, 8, 2],
};

/** A later release may add keys, but those of `expected` stay. */
function assertHas(actual, expected) {
  assert.deepEqual(
    Object.fromEntries(Object.keys(expected).map((key) => [key, actual[key]])),
    expected,
  );
}

test("every algorithm keeps its id and its revenue", async () => {
  const revenues = {
    "branch-and-bound": 240,
    heuristic: 205,
    fair: 205,
    revenue: 195,
    efficiency: 180,
    matching: 80,
    hellwig: 185,
    hungarian: 80,
    exact: 240,
    "next-fit": 150,
    "next-fit-decreasing": 195,
  };
  for (const [algorithm, revenue] of Object.entries(revenues))
    assertHas(await solve(ORDERS, { algorithm, timeLimitMs: Infinity }), { algorithm, revenue });
  const alike = { bins: [{ demand: 10, count: "unlimited" }], items: [9, 9, 1, 1] };
  for (const algorithm of ["two-thirds", "three-quarters"])
    assertHas(await solve(alike, { algorithm }), { revenue: 2 });
});

test("a solution is plain JSON, with the same keys", async () => {
  const solution = await solve({
    version: 1,
    title: "Thirds",
    bins: [{ demand: "1", revenue: 2.5, count: 1, name: "A", colour: "red" }],
    items: [{ size: "1/3", count: 3, name: "third" }, 0],
  });
  assert.deepEqual(JSON.parse(JSON.stringify(solution)), solution);
  assertHas(solution, {
    algorithm: "branch-and-bound",
    revenue: 2.5,
    upperBound: 2.5,
    provenOptimal: true,
    provedBy: "pouring",
    unusedItems: [1],
  });
  assertHas(solution.bins[0], { bin: 0, items: [0, 0, 0], load: 1 });
  assert.equal(solution.warnings.length, 1);
  assert.match(solution.warnings[0], /colour/);
});

test("solve takes the same options", async () => {
  const fooled = {
    bins: [
      { demand: 10, revenue: 15 },
      { demand: 2, revenue: 4 },
    ],
    items: [5, 5],
  };
  assertHas(await solve(fooled, { algorithm: "fair", first: "revenue" }), { revenue: 15 });
  assertHas(await solve(fooled, { algorithm: "fair", first: "efficiency" }), { revenue: 4 });
  assertHas(await solve(fooled, { algorithm: "heuristic", fill: "largest", seed: 2 ** 53 - 1 }), {
    winner: "revenue",
  });
  assertHas(await solve(ORDERS, { workBudget: 0 }), { stopped: true, provenOptimal: false });
  const reports = [];
  await solve(ORDERS, {
    signal: new AbortController().signal,
    onProgress: (best) => reports.push(best),
  });
  assertHas(reports[0], { revenue: 205, upperBound: 240 });
  assert.ok(reports[0].elapsedMs >= 0 && reports[0].bins.length > 0);
});

test("a trace has the same shape", async () => {
  const { pseudocode, steps, leftOut, solution } = await trace(ORDERS, { algorithm: "matching" });
  assert.deepEqual([pseudocode.length, steps.length, leftOut, solution.revenue], [5, 8, 0, 80]);
  assertHas(steps[1], { line: 3, bin: 0, decides: true, leftOutBefore: 0, revenue: 0, bins: [] });
  assert.deepEqual([typeof steps[1].text, steps[1].unusedItems.length], ["string", 10]);
  const [list, graph] = steps[1].panels;
  assertHas(list, { kind: "list", title: "Revenue queue" });
  assertHas(list.entries[0], { label: "A", value: "60", mark: "current" });
  assertHas(graph, { kind: "graph", bins: [..."ABCDEF"] });
  assert.deepEqual([graph.items[0], graph.edges[0]], ["5", [0, 4, false]]);
  const [, opened] = (await trace(ORDERS, { algorithm: "next-fit" })).steps;
  assertHas(opened.bins[0], { bin: 0, items: [0], load: 5, short: true });
});

test("parse takes the same sources and hints", async () => {
  const text = "Size (kg)\n4\n2.5\n";
  const bytes = new TextEncoder().encode(text);
  for (const source of [text, bytes, bytes.buffer, new Blob([text])]) {
    const parsed = await parse(source, { name: "a.csv", signal: new AbortController().signal });
    assertHas(parsed, { format: "csv", only: "items", unit: "kg", choices: [] });
    assertHas(parsed.instance, { bins: [], items: [4, 2.5] });
    assertHas(parsed.preview, { columns: ["size"], rows: [["Size (kg)"], ["4"], ["2.5"]] });
    assert.ok(parsed.warnings.length > 0 && parsed.warnings.every((it) => typeof it === "string"));
  }
  const hints = { columns: ["demand", "size"], decimal: ",", encoding: "windows-1250" };
  assertHas((await parse(Buffer.from("7;1,500\n"), hints)).instance, { items: [1.5] });
  const library = "2\na\n10 1 1\n4\nb\n10 1 1\n6\n";
  for (const pick of ["b", 2]) {
    const parsed = await parse(library, { pick });
    assertHas(parsed, { format: "or-library", choices: ["a", "b"] });
    assertHas(parsed.instance, { title: "b", items: [6] });
  }
});

test("generate and experiment draw the same instances", async () => {
  const ranges = { bins: 2, items: [3, 3], demand: [1, 9], revenue: [1, 9], size: [1, 9] };
  assertHas(await generate({ ...ranges, seed: 7 }), {
    title: "Random, seed 7",
    bins: [
      { demand: 6, revenue: 8 },
      { demand: 6, revenue: 9 },
    ],
    items: [5, 3, 9],
  });

  const algorithms = ["heuristic-largest", "heuristic-hungarian", "branch-and-bound"];
  const options = { kind: "revenue-equals-demand", fill: "smallest", first: "revenue", workers: 2 };
  let progress;
  const result = await experiment({
    ...ranges,
    ...options,
    algorithms,
    instances: 3,
    seed: 1,
    workBudget: 1e6,
    onProgress: (latest) => (progress = latest),
  });
  assertHas(progress, { done: 3, total: 3, result });
  assertHas(result, {
    algorithms,
    bins: [2, 2, 2],
    items: [3, 3, 3],
    seeds: [897765849424158, 232063330790915, 149317741381227],
    optima: [9, 13, 8],
  });
  assert.deepEqual(result.revenues["branch-and-bound"], result.optima);
  assert.ok(result.times[algorithms[0]].length === 3 && result.milliseconds[algorithms[0]] >= 0);
});

test("errors keep their codes and fields", async () => {
  const failure = (promise) => promise.then(assert.fail, (error) => error);
  const invalid = await failure(solve({ bins: [{ demand: 0 }], items: [] }));
  assertHas(invalid, { code: "invalid-instance" });
  assertHas(invalid.problems[0], { list: "bins", index: 0, field: "demand" });
  assert.ok(invalid instanceof Error && invalid.message.includes(invalid.problems[0].cause));
  const unclear = await failure(parse("7;3\n9;4\n"));
  assert.deepEqual([unclear.code, unclear.preview.rows[0]], ["unclear-columns", ["7", "3"]]);
  const many = { bins: [{ demand: 1, count: 30 }], items: [{ size: 1, count: 30 }] };
  for (const [code, call] of Object.entries({
    "invalid-option": () => solve(ORDERS, { algorithm: "best" }),
    "invalid-file": () => parse(""),
    "unclear-number": () => parse("demand;size\n7;1,500\n"),
    "too-large": () => solve(many, { algorithm: "exact" }),
    "not-applicable": () => solve(ORDERS, { algorithm: "two-thirds" }),
  }))
    assertHas(await failure(call()), { code, problems: [] });
  assertHas(await failure(solve(ORDERS, { signal: AbortSignal.abort() })), {
    code: "aborted",
    name: "AbortError",
  });
});

test("the package exports the same files", () => {
  const files = "index.html embed.html bincover.js bin-covering.js bincover_bg.wasm".split(" ");
  for (const path of ["element", "package.json", ...files.map((file) => `dist/${file}`)])
    assert.ok(existsSync(new URL(import.meta.resolve(`bincover/${path}`))), path);
});

test("a program in TypeScript still compiles", () => {
  const flags = "--ignoreConfig --strict --noEmit --module nodenext".split(" ");
  const tsc = ["node_modules/typescript/bin/tsc", ...flags, "tests/release/program.ts"];
  assertHas(spawnSync(process.execPath, tsc, { encoding: "utf8" }), { stdout: "", status: 0 });
});
