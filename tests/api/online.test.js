// Online covering from a program: streams, a user's place, and the games behind the page.

import assert from "node:assert/strict";
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { experiment, solve, stream, trace } from "bincover";
import { createClient } from "../../www/api/client.js";
import { platform } from "../../www/api/platform/node.js";
import { withTellingReturns } from "../../www/api/sandbox/returns.js";
import { openBinsTable } from "../../www/render/lab/open-bins-table.js";
import { ceilingOf } from "../../www/render/teach/adversary.js";
import {
  FAMILIES,
  familyInstance,
  MAX_SIZE,
  plainOptimum,
} from "../../www/render/teach/families.js";
import { PROGRAMS } from "../../www/render/teach/programs.js";
import { PIECES } from "../../www/state/online/examples.js";
import { runOpenBins } from "../../www/state/online/open-bins.js";
import { defendRound, familyRound, watchRound } from "../../www/state/online/rounds.js";
import { bincover } from "../support/command.js";
import { scratch } from "../support/folders.js";
import { ORDERS } from "../support/instances.js";

const client = createClient(platform);
const ONLINE = ["next-fit", "harmonic", "sum-of-squares", "least-overfill"];
const FIRST_OPEN = "function place(item, open) { return open[0]; }";
const unlimited = (demand, rules) => [{ demand, count: "unlimited", ...rules }];
const sizes = (count, high, seed) => client.drawSizes({ low: 1, high }, { count, seed });
const stacksOf = ({ bins }) => bins.map(({ items }) => items);
const placing = (body) => `function place(item, open) {\n${body}\n}`;
const printed = ({ steps }) =>
  steps.flatMap(({ panels }) => panels.flatMap(({ entries }) => entries.map(({ value }) => value)));

test("a stream is told each item's bin at once, and covers what solve does", async () => {
  const items = (await client.drawSizes(PIECES, { count: 2000, seed: 4 })).map((size) => size / 10);
  for (const algorithm of ONLINE) {
    const line = await stream({ bins: unlimited(100) }, { algorithm, openBins: 5 });
    const held = new Map();
    const covered = items.flatMap((size, item) => {
      const { copy, covered } = line.push(size);
      held.set(copy, [...(held.get(copy) ?? []), item]);
      return covered ? [held.get(copy)] : [];
    });
    const whole = await solve({ bins: unlimited(100), items }, { algorithm, openBins: 5 });
    assert.deepEqual(covered, stacksOf(whole), algorithm);
  }
});

test("a stream keeps to its limits, reads its unit, and outlives a bad size", async () => {
  const line = await stream({ bins: [{ demand: "1000 g", maxLoad: "1100 g", count: 1 }] });
  assert.equal(line.push(1200), null);
  assert.throws(() => line.push("heavy"), {
    code: "invalid-instance",
    message: /^Item 2: .*"heavy"/,
  });
  assert.deepEqual(line.push("1050.5 g"), {
    bin: 0,
    copy: 0,
    lane: 0,
    load: 1050.5,
    covered: true,
  });
  assert.equal(line.push(1000), null, "no bin is left");
  line.close();
  line.close();
  assert.throws(() => line.push(1), { message: "This stream is closed." });
});

test("what cannot be streamed is refused with its cause", async () => {
  const bins = unlimited(10);
  for (const [instance, options, code] of [
    [{ bins }, { algorithm: "heuristic" }, "invalid-option"],
    [{ bins }, { openBins: 0 }, "invalid-option"],
    [{ bins, items: [1] }, {}, "invalid-instance"],
    [undefined, {}, "invalid-instance"],
    [{ bins: ORDERS.bins }, {}, "not-applicable"],
    [{ bins: unlimited(10, { maxItems: 2 }) }, { algorithm: "harmonic" }, "not-applicable"],
  ])
    await assert.rejects(stream(instance, options), { code });
});

test("a place that always takes the first bin is Next fit, on any bins", async () => {
  for (const openBins of [1, 3, 8]) {
    const ranges = { bins: [2, 20], items: [5, 40], instances: 150, algorithms: ["next-fit"] };
    const { revenues } = await experiment({ ...ranges, code: FIRST_OPEN, openBins });
    const differing = revenues.code.filter(
      (revenue, trial) => revenue !== revenues["next-fit"][trial],
    );
    assert.deepEqual(differing, []);
  }
});

test("a user's Harmonic covers what ours does, so like bins keep their places", async () => {
  const code = placing("return open[Math.min(Math.ceil(100 / item.size) - 2, open.length - 1)];");
  for (const openBins of [2, 5, 8]) {
    const instance = { bins: unlimited(100), items: await sizes(400, 99, openBins) };
    const ours = await solve(instance, { algorithm: "harmonic", openBins });
    assert.deepEqual(stacksOf(await solve(instance, { code, openBins })), stacksOf(ours));
  }
});

test("place sees the open bins as they are, and nothing of what is to come", async () => {
  const code = placing(`console.log(item, open, arguments.length, typeof items);
    if (item.size !== 9) return open.at(-1);`);
  const bins = [{ demand: 5, revenue: 2 }, { demand: 0.8 }, { demand: 7, count: "unlimited" }];
  const seen = async (items) => printed(await trace({ bins, items }, { code, openBins: 2 }));
  const past = await seen([0.1, 9, 0.7, 1]);
  assert.match(
    past[1],
    /^{ size: 9, placed: false }.*{ demand: 0.8, revenue: 1, load: 0.1, lack: 0.7, covered: false }\] 2 undefined$/,
  );
  assert.match(past[3], /\[{ demand: 5, revenue: 2, .*{ demand: 7, revenue: 1, load: 0,/);
  assert.deepEqual((await seen([0.1, 9, 0.7, 1, "1/3", 50])).slice(0, 4), past);
});

test("each step of place lights the return that made it", async () => {
  const code = placing(`  if (item.size === 1) return;
  const text = "return it"; // return nothing
  if (item.size === 2) { return text.length === 9 && open[1] }
  return (open[0]);`);
  const { steps, solution } = await trace({ bins: unlimited(5), items: [1, 2, 5] }, { code });
  assert.deepEqual(
    steps.slice(1, 4).map(({ line }) => line),
    [1, 3, 4],
  );
  assert.match(steps[1].text, /thrown away/);
  assert.deepEqual(stacksOf(solution), [[2]]);
  assert.equal(withTellingReturns(PROGRAMS.efficiency.code), PROGRAMS.efficiency.code);
});

test("a place that goes wrong is told where and why", async () => {
  const instance = { bins: unlimited(5), items: [5, 5] };
  for (const [body, message, line] of [
    ["return 0;", /returned the number 0/, 1],
    ["return item;", /one of the open bins or nothing/, 1],
    ["globalThis.first ??= open[0];\nreturn first;", /covered, and so is no longer open/, 1],
    ["\nreturn open[99].load;", /undefined/, 3],
    ["while (true);", /A loop here may never end/, 2],
  ])
    await assert.rejects(solve(instance, { code: placing(body) }), {
      code: "code-failed",
      message,
      line,
    });
  const cheat = placing("open[0].lack = 0; open[0].covered = true; return open[0];");
  assert.equal((await solve({ bins: unlimited(5), items: [1] }, { code: cheat })).revenue, 0);
});

test("the command takes --open-bins, for an algorithm and for code", (t) => {
  const file = join(scratch(t), "mine.js");
  writeFileSync(file, placing("return open[item.size % open.length];"));
  const input = JSON.stringify({ bins: unlimited(10), items: [7, 4, 7, 4] });
  const covers = (...flags) =>
    JSON.parse(bincover(["solve", "-", "--format=json", ...flags], input).stdout).revenue;
  assert.deepEqual(
    [1, 3].map((open) => covers("--algorithm=harmonic", `--open-bins=${open}`)),
    [2, 1],
  );
  assert.deepEqual(
    [1, 2].map((open) => covers("--code", file, `--open-bins=${open}`)),
    [2, 1],
  );
  assert.match(bincover(["solve", "-", "--open-bins=0"], input).stderr, /from 1 to 1000/);
});

test("each family gives its algorithm and the optimum what the formulas say", async () => {
  const formulas = {
    "next-fit": (k) => [k + 1, 2 * k + 1],
    "two-thirds": (k) => [2 * k + 1, 3 * k],
    "three-quarters": (k) => [3 * k + 1, 4 * k],
  };
  for (const [id, formula] of Object.entries(formulas))
    for (let k = 1; k <= MAX_SIZE; k += 1) {
      const { solution, best } = await familyRound(client, id, k);
      assert.deepEqual([solution.revenue, best.solution.revenue], formula(k), `${id} ${k}`);
      assert.ok(best.solution.provenOptimal);

      const { items } = familyInstance(id, k);
      const { bins, unusedItems } = plainOptimum(id, k);
      const everyCopy = items.flatMap(({ count }, item) => Array(count).fill(item));
      assert.deepEqual([...stacksOf({ bins }).flat(), ...unusedItems].sort(), everyCopy);
      assert.equal(bins.length, best.solution.revenue);
      assert.ok(
        bins[0].items.reduce((load, item) => load + items[item].size, 0) >= FAMILIES[id].demand,
      );
    }
});

test("the adversary traps every algorithm, and code that spreads its items", async () => {
  const spreading = [2, 3, 6].map((each) =>
    placing(`return item.size === 1 ? open.find((bin) => bin.load < ${each})
      : open.find((bin) => bin.lack <= item.size) ?? open[0];`),
  );
  const victims = [
    ...ONLINE.map((algorithm) => ({ algorithm })),
    ...spreading.map((code) => ({ code, openBins: 60 })),
  ];
  const lacks = new Set();
  for (const options of victims) {
    const { adversary, trap, outcome } = await watchRound(client, options);
    const { count, most, lack } = trap.cases[trap.chosen];
    assert.equal(outcome.best.solution.revenue, count);
    assert.ok(outcome.solution.revenue <= most && most / count <= ceilingOf(adversary));
    lacks.add(lack);
  }
  assert.ok(lacks.size > 1, "it answers what it sees");
  await assert.rejects(
    watchRound(client, { code: PROGRAMS.inOrder.code }),
    /sees all the items first/,
  );
});

test("however a person plays, the adversary keeps its promise", async () => {
  for (let seed = 0; seed < 40; seed += 1) {
    const moves = (await sizes(24, 2 + (seed % 10), seed)).map((lane) => lane - 2);
    const { trap, adversary } = await defendRound(client, moves.slice(0, 12));
    const { count, most } = trap.cases[trap.chosen];
    const { outcome } = await defendRound(client, moves.slice(0, 12 + count));
    assert.ok(outcome.solution.revenue <= most && most / count <= ceilingOf(adversary));
  }
});

test("the experiment on open bins draws from a bell or from a list, with its rules", async () => {
  async function run(source) {
    let last;
    const request = { source, items: 3000, streams: 2, seed: 1, algorithms: ONLINE };
    await runOpenBins(client, request, { onStream: (result) => (last = result) });
    const table = openBinsTable(last);
    const share = (name, open) =>
      table.figures.find(({ measure, size }) => measure.startsWith(name) && size === open)?.ours
        .value;
    return { table, share };
  }
  const { share } = await run({ shape: PIECES, demand: 1000 });
  assert.equal(share("Least overfill", 1), share("Next fit", 8));
  assert.ok(share("Least overfill", 8) > 98 && share("Next fit", 8) < 88);

  const list = { bins: [{ demand: 1, revenue: 5, maxItems: 2 }], items: [{ size: 0.5, count: 9 }] };
  const own = await run({ list });
  assert.deepEqual([own.share("Least overfill", 1), own.share("Harmonic", 1)], [100, undefined]);
  assert.match(own.table.finding, /cannot obey the rules: Next fit, Harmonic, Sum of squares/);
  await assert.rejects(run({ list: { ...list, items: [] } }), /needs a bin and some items/);
});
