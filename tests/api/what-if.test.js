// Pins and the shortfall through the API and the command. tests/what_if.rs checks them by brute force.

import assert from "node:assert/strict";
import { test } from "node:test";
import { shortfall, solve, trace } from "../../www/api/node.js";
import { INSTANCES } from "../../www/state/examples.js";
import { bincover } from "../support/command.js";
import { ORDERS } from "../support/instances.js";

const CART = JSON.stringify(INSTANCES.cart);

test("cover and place give the best solution that obeys them, in a trace and in progress too", async () => {
  const heard = [];
  const covered = await solve(ORDERS, { cover: [5], onProgress: (best) => heard.push(best) });
  assert.deepEqual([covered.revenue, covered.upperBound, covered.provenOptimal], [225, 225, true]);
  assert.ok(heard.length > 0);
  for (const { bins, upperBound } of [covered, ...heard])
    assert.ok(bins.some(({ bin }) => bin === 5) && upperBound >= 225);

  // Vue hands its lists and objects over as proxies.
  const place = new Proxy([new Proxy({ item: 8, bin: 4 }, {})], {});
  const { solution, steps } = await trace(ORDERS, { place });
  assert.deepEqual(solution.bins.find(({ bin }) => bin === 4).items, [8]);
  assert.deepEqual(steps.at(-1).bins, solution.bins);
  assert.equal(
    (await solve(ORDERS, { algorithm: "fair", cover: [], place: [] })).algorithm,
    "fair",
  );
});

test("each way in which pins can fail has its own code", async () => {
  for (const [options, code, instance = ORDERS] of [
    [{ cover: [0, 1, 2, 3, 4, 5] }, "infeasible"],
    [{ cover: [0, 0, 0], workBudget: 0 }, "out-of-time", INSTANCES.thinMargins],
    [{ cover: [0], algorithm: "heuristic" }, "not-applicable"],
    ...[[6], [-1], [0.5], ["0"], [2 ** 40], 0].map((cover) => [{ cover }, "invalid-option"]),
    ...[
      { item: 10, bin: 0 },
      { item: 0 },
      { item: 0, bin: 0, copy: 1 },
      { item: 0, bin: 0, cpy: 0 },
      null,
    ].map((pin) => [{ place: [pin] }, "invalid-option"]),
  ]) {
    for (const call of [solve, shortfall])
      await assert.rejects(call(instance, options), { code }, JSON.stringify(options));
  }
});

test("shortfall names the smallest item that earns more, or null", async () => {
  const basket = { bins: [{ demand: 50, revenue: 15 }], items: [30, 19.57] };
  assert.deepEqual(await shortfall(basket), {
    size: 0.43,
    exactSize: "0.43",
    revenue: 15,
    proved: true,
  });
  assert.equal(await shortfall({ ...basket, items: [50] }), null);
  const { revenue } = await solve({ ...ORDERS, items: [...ORDERS.items, 1] }, { cover: [5] });
  assert.deepEqual(await shortfall(ORDERS, { cover: [5] }), {
    size: 1,
    exactSize: "1",
    revenue,
    proved: true,
  });
  assert.equal((await shortfall(INSTANCES.thinMargins, { workBudget: 0 })).proved, false);
  await assert.rejects(shortfall(ORDERS, { signal: AbortSignal.abort() }), { code: "aborted" });
});

test("the command takes pins by name, and lists the answer in the user's form", () => {
  const { stdout } = bincover(
    ["solve", "-", "--cover", "$5 off", "--place", "apples=2", "--shortfall"],
    CART,
  );
  assert.match(stdout, /^Revenue \$13, proved optimal with these pins/);
  assert.match(
    stdout,
    /\n\$8 off: holds \$30\.\d\d, needs \$30\.00.*, earns \$8\n {2}Apples {2}\$4\.20\n/,
  );
  assert.match(
    stdout,
    /\nNot covered: \$15 off\n.*\n\nOne more item of \$\d+\.\d\d would earn \$\d+ more/,
  );

  const json = bincover(["solve", "-", "--shortfall", "--format", "json"], CART);
  assert.deepEqual(JSON.parse(json.stdout).shortfall, {
    size: 0.66,
    exactSize: "0.66",
    revenue: 28,
    proved: true,
  });
});

test("the command tells pins that cannot be obeyed from pins that are mistyped", () => {
  for (const [flags, status, message] of [
    ["--cover 1 --cover 2 --cover 3", 1, /All the items together are \$0\.43 short of them/],
    ["--cover Z", 2, /no bin "Z"/],
    ["--place Rice", 2, /must be like Milk=A/],
    ["--place Rice=1#2", 2, /no copy 2/],
    ["--cover 1 --format lp", 2, /these formats/],
  ]) {
    const run = bincover(["solve", "-", ...flags.split(" ")], CART);
    assert.equal(run.status, status, flags);
    assert.match(run.stderr, message);
  }
});

test("the exact size of a shortfall works when it is added", async () => {
  for (const items of [["2/3"], ["1000/1001"], ["1/3", "1/7"], ["0.999999999"]]) {
    const instance = { bins: [{ demand: 1 }], items };
    const { exactSize } = await shortfall(instance);
    const { bins } = await solve({ ...instance, items: [...items, exactSize] });
    assert.equal(bins[0].load, 1, exactSize);
  }
});
