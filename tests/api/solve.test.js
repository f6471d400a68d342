import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { test } from "node:test";
import { Worker } from "node:worker_threads";
import { generate, solve } from "bincover";
import { createClient } from "../../www/api/client.js";
import { platform } from "../../www/api/platform/node.js";
import { HARD, ORDERS } from "../support/instances.js";

const hard = await generate(HARD);

test("a version 1 file is solved, with an index for each copy", async () => {
  const instance = JSON.parse(
    readFileSync(new URL("../fixtures/instance-v1.json", import.meta.url)),
  );
  const solution = await solve(instance);
  assert.deepEqual(
    [solution.algorithm, solution.revenue, solution.upperBound, solution.provenOptimal],
    ["branch-and-bound", 26, 26, true],
  );
  assert.deepEqual(
    solution.bins.map(({ bin }) => bin),
    [0, 1],
  );
  assert.deepEqual(
    [...solution.bins.flatMap(({ items }) => items), ...solution.unusedItems].sort(),
    [0, 1, 2, 3, 3, 3, 3, 3],
  );
  assert.deepEqual(solution.warnings, []);
});

test("stacks are listed from the bottom up, and the heuristic names its winner", async () => {
  assert.deepEqual((await solve(ORDERS, { algorithm: "efficiency" })).bins[0], {
    bin: 1,
    items: [3, 5, 4],
    load: 17,
  });
  assert.equal((await solve(ORDERS, { algorithm: "heuristic" })).winner, "fair");
});

test("at its time limit a search resolves with its best and a bound", async () => {
  const solution = await solve(hard, { timeLimitMs: 0 });
  assert.equal(solution.revenue, (await solve(hard, { algorithm: "heuristic" })).revenue);
  assert.ok(solution.stopped && !solution.provenOptimal && solution.upperBound > solution.revenue);
});

test("progress only improves, and a work budget repeats exactly", async () => {
  const reports = [];
  const solution = await solve(hard, {
    workBudget: 3e7,
    onProgress: (report) => reports.push(report),
  });
  assert.ok(reports.length > 1);
  for (const [index, later] of [...reports.slice(1), solution].entries()) {
    assert.ok(
      later.revenue >= reports[index].revenue && later.upperBound <= reports[index].upperBound,
    );
  }
  assert.deepEqual(await solve(hard, { workBudget: 3e7 }), solution);
});

test("an abort rejects, whether the call is running, waiting or not yet made", async () => {
  const run = new AbortController();
  const options = { timeLimitMs: Infinity, signal: run.signal, onProgress: () => run.abort() };
  const calls = Array.from({ length: 8 }, () =>
    assert.rejects(solve(hard, options), { name: "AbortError", code: "aborted" }),
  );
  await Promise.all(calls);
  await assert.rejects(solve(ORDERS, { signal: run.signal }), { name: "AbortError" });
  assert.equal((await solve(ORDERS)).revenue, 240);
});

test("a long search does not hold up other calls", async () => {
  const run = new AbortController();
  const long = assert.rejects(solve(hard, { timeLimitMs: Infinity, signal: run.signal }));
  const quick = await Promise.all(Array.from({ length: 20 }, () => solve(ORDERS)));
  assert.ok(quick.every(({ revenue }) => revenue === 240));
  run.abort();
  await long;
});

test("a waiting call solves the instance as it was when called", async () => {
  const instance = { bins: [{ demand: 1, revenue: 0 }], items: [1] };
  const calls = Array.from({ length: 9 }, (_, revenue) => {
    instance.bins[0].revenue = revenue;
    return solve(instance);
  });
  assert.deepEqual(
    (await Promise.all(calls)).map(({ revenue }) => revenue),
    [0, 1, 2, 3, 4, 5, 6, 7, 8],
  );
});

test("an onProgress that throws rejects its call", async () => {
  const onProgress = () => assert.fail("mine");
  await assert.rejects(solve(hard, { timeLimitMs: Infinity, onProgress }), /mine/);
});

test("after a wasm trap, the next call works", async () => {
  const client = createClient({
    ...platform,
    spawn(onReply) {
      const worker = new Worker(new URL("../support/trapping-worker.js", import.meta.url)).on(
        "message",
        onReply,
      );
      return {
        post: (request) => worker.postMessage(request),
        terminate: () => worker.terminate(),
        setBusy: (busy) => (busy ? worker.ref() : worker.unref()),
      };
    },
  });
  await assert.rejects(client.solve({ ...ORDERS, title: "trap" }), {
    code: "internal",
    message: /unreachable/,
  });
  const after = await Promise.all([1, 2, 3, 4].map(() => client.solve(ORDERS)));
  assert.ok(after.every(({ revenue }) => revenue === 240));
});

test("a failed load is reported, and tried again", async () => {
  let failures = 1;
  const client = createClient({
    ...platform,
    compile: (name) =>
      failures-- > 0 ? Promise.reject(new Error("offline")) : platform.compile(name),
  });
  await assert.rejects(client.solve(ORDERS), { code: "load-failed", message: /offline/ });
  assert.equal((await client.solve(ORDERS)).revenue, 240);
});

test("an idle solver lets Node exit", () => {
  const program = `import { solve } from "bincover"; console.log((await solve(${JSON.stringify(ORDERS)})).revenue)`;
  assert.equal(
    execFileSync(process.execPath, ["--input-type=module", "-e", program], { encoding: "utf8" }),
    "240\n",
  );
});

test("bad options are refused by name", async () => {
  for (const [options, message] of [
    [{ algorithm: "best" }, /no algorithm "best".*hellwig/],
    [{ fill: "big" }, /"fill" must be "smallest" or "largest"/],
    [{ timeLimitMs: -1 }, /"timeLimitMs" must be/],
    [{ timeLimitMs: Number.NaN }, /not NaN/],
    [{ seed: 1.5 }, /"seed" must be/],
    [{ timeLimit: 5 }, /no option "timeLimit"/],
    ["fair", /must be an object/],
  ]) {
    await assert.rejects(solve(ORDERS, options), { code: "invalid-option", message });
  }
});

test("whatever is passed as an instance, the error is an Error with a code", async () => {
  const cyclic = { bins: [], items: [] };
  cyclic.items.push(cyclic);
  const odd = [
    undefined,
    null,
    7,
    "{}",
    [],
    cyclic,
    { bins: [() => {}], items: [] },
    { bins: [], items: new Set([1]) },
  ];
  for (const instance of [
    ...odd,
    ...[Number.NaN, Infinity, true, 10n ** 30n].map((size) => ({ bins: [], items: [size] })),
  ]) {
    await assert.rejects(
      solve(instance),
      (error) => error instanceof Error && error.code === "invalid-instance",
    );
  }
});

test("an error lists every problem with its place", async () => {
  const error = await solve({ bins: [{ demand: 0, revenue: "x" }], items: [1, -1] }).catch(
    (thrown) => thrown,
  );
  assert.deepEqual(
    error.problems.map(({ list, index, field }) => `${list}[${index}].${field}`),
    ["bins[0].demand", "bins[0].revenue", "items[1].size"],
  );
});

test("what JSON cannot hold is not mistaken for a missing field", async () => {
  await assert.rejects(
    solve({ bins: [{ demand: 1, revenue: Number.NaN }], items: [1] }),
    /revenue "NaN"/,
  );
  const bins = [new Proxy({ demand: 1, count: Infinity, name: "\ud800" }, {})];
  assert.equal((await solve({ bins, items: Float64Array.of(1, 1, 1) })).revenue, 3);
});

test("a proved solution names its proof, and no other does", async () => {
  assert.equal((await solve(ORDERS)).provedBy, "pouring");
  assert.equal((await solve(ORDERS, { algorithm: "exact" })).provedBy, "enumeration");
  assert.equal("provedBy" in (await solve(ORDERS, { algorithm: "fair" })), false);
});

test("a number with 16 or 17 digits is read as it is written", async () => {
  for (let step = 1; step <= 200; step += 1) {
    const revenue = 1e8 + step * 7919.123456789;
    const instance = (given) => ({ bins: [{ demand: 1, revenue: given }], items: [1] });
    assert.equal((await solve(instance(revenue))).revenue, revenue);
  }
});

test("the optimum uses the least load, unless that is turned off", async () => {
  const instance = { bins: [{ demand: 1, revenue: 5 }], items: [2.5, 0.6, 0.4] };
  for (const minimizeLoad of [undefined, true]) {
    const { bins, leastLoad } = await solve(instance, { minimizeLoad });
    assert.deepEqual([bins, leastLoad], [[{ bin: 0, items: [1, 2], load: 1 }], true]);
  }
  assert.equal((await solve(instance, { minimizeLoad: false })).leastLoad, undefined);
  await assert.rejects(solve(instance, { minimizeLoad: "yes" }), { code: "invalid-option" });
});
