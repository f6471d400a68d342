// A program written against what the second release, 7190eb2, added to the API. It must pass
// unchanged in every later release, so it imports nothing of ours but the package.

import assert from "node:assert/strict";
import { spawnSync } from "node:child_process";
import { existsSync } from "node:fs";
import { test } from "node:test";
import { parse, shortfall, solve, trace } from "bincover";

const CART = {
  bins: [
    { demand: 50, revenue: 15 },
    { demand: 30, revenue: 8 },
  ],
  items: [30, 29.57, 20],
};

/** A later release may add keys, but those of `expected` stay. */
function assertHas(actual, expected) {
  assert.deepEqual(
    Object.fromEntries(Object.keys(expected).map((key) => [key, actual[key]])),
    expected,
  );
}

const failure = (promise) => promise.then(assert.fail, (error) => error);

test("solve and trace obey pins", async () => {
  const pins = { cover: [1], place: [{ item: 2, bin: 1 }] };
  const solution = await solve(CART, pins);
  assertHas(solution, { revenue: 8, upperBound: 8, provenOptimal: true, leastLoad: true });
  assertHas(solution.bins[0], { bin: 1, items: [2, 1] });
  const { steps } = await trace(CART, pins);
  assert.deepEqual([steps.length, steps[0].revenue], [1, 8]);
});

test("a placed item is in the copy that was named, or else in the last", async () => {
  const groups = { bins: [{ demand: 5, count: "unlimited" }], items: [5, 5, 5] };
  for (const [copy, position] of [
    [0, 0],
    [1, 1],
    [7, 2],
  ]) {
    const { bins } = await solve(groups, { place: [{ item: 0, bin: 0, copy }] });
    assert.deepEqual(bins[position].items, [0]);
  }
});

test("pins fail with the same codes", async () => {
  for (const [code, options] of [
    ["infeasible", { cover: [0, 1] }],
    ["invalid-option", { cover: [2] }],
    ["invalid-option", { place: [{ item: 0, bin: 0, copy: 1 }] }],
    ["not-applicable", { cover: [0], algorithm: "fair" }],
  ])
    assertHas(await failure(solve(CART, options)), { code });
});

test("shortfall names the smallest item that would earn more", async () => {
  const options = { timeLimitMs: 60_000, seed: 1, signal: new AbortController().signal };
  assertHas(await shortfall(CART, options), { size: 0.43, revenue: 23, proved: true });
  assertHas(await shortfall(CART, { place: [{ item: 0, bin: 0 }] }), { size: 0.43 });
  assert.equal(await shortfall({ bins: [{ demand: 1 }], items: [1] }), null);
});

test("solve takes workers and minimizeLoad", async () => {
  const roomy = { bins: [{ demand: 10 }], items: [9, 6, 5, 3] };
  const solution = await solve(roomy, { workers: 2, minimizeLoad: true });
  assertHas(solution, { revenue: 1, leastLoad: true });
  assertHas(solution.bins[0], { load: 11 });
  assertHas(await solve(roomy, { workers: 64, minimizeLoad: false }), { revenue: 1 });
  assertHas(await failure(solve(roomy, { workers: 0 })), { code: "invalid-option" });
});

test("typed numbers and formats mean what they did", async () => {
  const loadOf = async (size, rest) =>
    (await solve({ typed: true, bins: [{ demand: "1/100" }], items: [size], ...rest })).bins[0]
      .load;
  for (const [size, load] of [
    ["2,5", 2.5],
    ["$1,500.00", 1500],
    ["1 1/2", 1.5],
    ["6' 4\"", 76],
    ["1h 30m", 90],
    ["1:30", 90],
  ])
    assert.equal(await loadOf(size), load, size);
  assert.equal(await loadOf("2.4 m", { sizeFormat: "0 cm", revenueFormat: "$0.00" }), 240);
  assert.equal(await loadOf("$4.20", { typed: false }), 4.2);
  assertHas(await failure(loadOf("2,5", { typed: false })), { code: "invalid-instance" });
});

test("parse keeps and skips rows, and reads lists and units", async () => {
  const sizesOf = async (text, options) =>
    (await parse(text, options)).instance.items.map((item) => item.size ?? item);
  const receipt = "name,size\nMilk,3\nEggs,4\nTotal,7\n";
  assert.deepEqual(await sizesOf(receipt), [3, 4]);
  assert.deepEqual(await sizesOf(receipt, { keep: [4], skip: [2] }), [4, 7]);
  assert.deepEqual(await sizesOf("Milk 3.49\nEggs 4.20\n"), [3.49, 4.2]);
  assert.deepEqual(await sizesOf("2,m\n50,cm\n", { columns: ["size", "unit"] }), [200, 50]);
  assertHas(await parse("1\n10 2 5\n2\n4 1\n6 3\n"), { format: "variable-sized" });
});

test("the package exports the scripts for pages on disk", () => {
  for (const file of ["offline.js", "offline-lab.js", "playground.html"])
    assert.ok(existsSync(new URL(import.meta.resolve(`bincover/dist/${file}`))), file);
});

test("a program in TypeScript still compiles", () => {
  const flags = "--ignoreConfig --strict --noEmit --module nodenext".split(" ");
  const tsc = ["node_modules/typescript/bin/tsc", ...flags, "tests/release/second-program.ts"];
  assertHas(spawnSync(process.execPath, tsc, { encoding: "utf8" }), { stdout: "", status: 0 });
});
