// A user's own algorithm: what it is given, what it earns, and what it is told when it fails.

import assert from "node:assert/strict";
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { createClient } from "../../www/api/client.js";
import { platform } from "../../www/api/platform/node.js";
import { PROGRAMS } from "../../www/render/teach/programs.js";
import { bincover } from "../support/command.js";
import { scratch } from "../support/folders.js";
import { ORDERS } from "../support/instances.js";
import { covering, printed } from "../support/programs.js";

const client = createClient(platform);
const { solve, trace, experiment, generate } = client;
const IN_ORDER = PROGRAMS.inOrder.code;
const sum = (numbers) => numbers.reduce((total, number) => total + number, 0);

test("a user's Efficiency earns what ours does, on 1,000 instances of each of two sizes", async () => {
  for (const ranges of [{}, { bins: [10, 20], items: [15, 30], demand: [5, 30], seed: 3 }]) {
    const { code } = PROGRAMS.efficiency;
    const result = await experiment({ ...ranges, code, algorithms: ["efficiency"] });
    assert.deepEqual(result.algorithms, ["efficiency", "code"]);
    assert.equal(result.revenues.code.length, 1000);
    assert.deepEqual(result.revenues.code, result.revenues.efficiency);
  }
});

test("the bins that are covered at the end are the solution", async () => {
  const instance = {
    bins: [{ demand: 5, revenue: 3, count: 2 }, { demand: 9 }],
    items: [{ size: 3, count: 4 }, 2],
  };
  const { algorithm, revenue, bins, unusedItems } = await solve(instance, {
    code: IN_ORDER,
  });
  assert.deepEqual([algorithm, revenue], ["code", 6]);
  assert.deepEqual(
    bins.map(({ bin, items }) => [bin, items]),
    [
      [0, [0, 0]],
      [0, [0, 0]],
    ],
  );
  assert.deepEqual(unusedItems, [1]);
});

test("load, lack and covered follow the moves, and covered is exact", async () => {
  const code = covering(`
    const [bin] = bins;
    const tell = () => console.log(bin.load, bin.lack, bin.covered, items[0].placed);
    for (const item of items) { put(item, bin); tell(); }
    put(items[0], null); tell();`);
  assert.deepEqual(await printed(client, code, { bins: [{ demand: 0.8 }], items: [0.1, 0.7] }), [
    "0.1 0.7 false true",
    "0.8 0 true true",
    "0.7 0.1 false false",
  ]);
  const close = { bins: [{ demand: "4000000000.000000002" }], items: ["4e9", "0.000000001"] };
  assert.match((await printed(client, code, close))[1], /false true$/);
});

test("each step names the line of its move, and has what was printed before it", async () => {
  const code = [
    "function cover(bins, items, put) {",
    "  console.log('first', bins[4], [1, 2]);",
    "  put(items[0], bins[4]);",
    "  help(put, items[1], bins[2]);",
    "  console.log('last');",
    "}",
    "const help = (put, item, bin) => put(item, bin);",
  ];
  for (const end of ["\n", "\r\n", "\r"]) {
    const { pseudocode, steps, solution } = await trace(ORDERS, { code: code.join(end) });
    assert.deepEqual(pseudocode, code);
    assert.deepEqual(
      steps.map(({ line, revenue }) => [line, revenue]),
      [
        [2, 45],
        [6, 80],
        [6, 80],
      ],
    );
    assert.deepEqual(
      steps.map(({ panels }) => panels[0]?.entries[0].value),
      [
        "first { demand: 5, revenue: 45, load: 0, lack: 5, covered: false } [1, 2]",
        undefined,
        "last",
      ],
    );
    assert.equal(solution.revenue, 80);
  }
});

test("Math.random follows the seed", async () => {
  const code = covering("console.log(Math.random(), Math.random());");
  const [one, again, other] = await Promise.all(
    [1, 1, 2].map((seed) => printed(client, code, ORDERS, { seed })),
  );
  assert.deepEqual(one, again);
  assert.notDeepEqual(one, other);
});

test("a mistake is told on its line, in plain words", async () => {
  const MISTAKES = [
    ["put(items[0], bins[0];", /“\)” was expected|“,” was expected/],
    ["const a = 1 +;", /“;” was not expected/],
    ["const text = 'open;", /closing quote/],
    ["put(itms[0], bins[0]);", /“itms” is not defined\. Check its spelling/],
    ["const size = items[99].size;", /“size” of something that is undefined/],
    ["put(items.sortBy(), null);", /“items\.sortBy” is not a function/],
    ["for (const one of bins[0].items) put(one, null);", /not a list/],
    ["for (const item in items) put(item, bins[0]);", /not for \(… in …\)/],
    ["items[0].size = bins.none[0];", /undefined/],
    ["while (true) console.log(1);", /may never end/],
    ["for (const one of bins[0]) put(one, null);", /not a list/],
    ["const n = 0; n += 1;", /“n” is a const/],
    ["put(bins[0], items[0]);", /a bin for its item/],
    ["put(5, bins[0]);", /one of the items, and got 5/],
    ["put(items[0], bins[9]);", /one of the bins or null, and got undefined/],
    ["put(items[0], bins[0]); put(items[0], bins[1]);", /in a bin already/],
    ["throw new Error('mine');", /threw “Error: mine”/],
    ["throw 7;", /threw “7”/],
    ["while (!bins[0].covered) {}", /may never end/],
    ["cover(bins, items, put);", /calls itself/],
    ["Date.now();", /no “Date” here/],
  ];
  for (const [line, words] of MISTAKES) {
    const code = `// A comment\nfunction cover(bins, items, put) {\n  items.sort();\n\n  ${line}\n}\n`;
    const error = await solve(ORDERS, { code }).catch((thrown) => thrown);
    assert.deepEqual([error.code, error.line], ["code-failed", 5], `${line} ${error.message}`);
    assert.match(error.message, words);
  }
  for (const [code, message] of [
    ["", /must define a function cover/],
    ["async function cover() {}", /plain function/],
    ["function cover() {\n  if (1) {\n}", /ends too early/],
    ["export function cover() {}", /no export/],
  ])
    await assert.rejects(solve(ORDERS, { code }), { code: "code-failed", message });
});

test("an endless loop is looked for among the loops that can be endless", async () => {
  for (const [body, line] of [
    ["  for (const item of items) {\n    String(item);\n  }\n  for (let i = 0; i < 2; ) {}", 5],
    ["  // Wait a while.\n  while (true) {\n    for (const item of items) Math.abs(1);\n  }", 3],
  ])
    await assert.rejects(solve(ORDERS, { code: covering(body) }), { line, message: /never end/ });
});

test("code goes with no other algorithm, and steps aside for pins and rules", async () => {
  const code = IN_ORDER;
  for (const options of [{ code, algorithm: "fair" }, { algorithm: "code" }, { code: 5 }])
    await assert.rejects(solve(ORDERS, options), { code: "invalid-option" });
  await assert.rejects(solve(ORDERS, { code, cover: [0] }), { code: "not-applicable" });
  const ruled = { version: 2, bins: [{ demand: 2, maxItems: 1 }], items: [1, 1] };
  await assert.rejects(solve(ruled, { code }), { code: "not-applicable" });
  await assert.rejects(solve({ bins: [{}], items: [] }, { code }), { code: "invalid-instance" });
});

test("a score adds up the same instances as an experiment, and names the worst", async () => {
  const code = IN_ORDER;
  const { revenue, optimum, worst, failures } = await client.score(code, 9);
  const { revenues, optima } = await experiment({ code, seed: 9 });
  assert.deepEqual([revenue, optimum, failures.count], [sum(revenues.code), sum(optima), 0]);
  const least = Math.min(...optima.map((best, index) => (best ? revenues.code[index] / best : 1)));
  assert.equal(worst.revenue / worst.optimum, least);
  const instance = await generate({ seed: worst.seed });
  assert.equal((await solve(instance, { code })).revenue, worst.revenue);
});

test("a program earns nothing where it fails, and the first such instance can be drawn again", async () => {
  const code = IN_ORDER.replace("// Fill", "items[9].size; //");
  const { revenue, failures } = await client.score(code, 0);
  const { items, revenues } = await experiment({ code: IN_ORDER });
  assert.equal(failures.count, items.filter((count) => count < 10).length);
  assert.equal(revenue, sum(revenues.code.filter((_, index) => items[index] === 10)));
  await assert.rejects(solve(await generate({ seed: failures.first.seed }), { code }), { line: 2 });
  await assert.rejects(experiment({ code }), { code: "code-failed", message: /has the seed \d+/ });
});

test("the search finds a small instance that fools a program, and none that fools an exact one", async () => {
  for (const { code } of Object.values(PROGRAMS)) {
    const { bins, sizes, unlimited } = await client.hunt({ code }, "branch-and-bound", 1, 3000);
    const count = unlimited ? "unlimited" : 1;
    const instance = {
      bins: bins.map(([demand, revenue]) => ({ demand, revenue, count })),
      items: sizes,
    };
    assert.ok((await solve(instance, { code })).revenue < (await solve(instance)).revenue);
    assert.ok(bins.length + sizes.length <= 12);
  }
  const same = { code: PROGRAMS.efficiency.code };
  assert.equal(await client.hunt(same, "efficiency", 1, 500), null);
  const broken = { code: covering("nothing();") };
  await assert.rejects(client.hunt(broken, "efficiency", 1, 500), { code: "code-failed", line: 2 });
});

test("the command takes --code, and names the file and the line of a mistake", () => {
  const [good, bad] = ["good.js", "bad.js"].map((name) => join(scratch(), name));
  const text = `\ufeff${PROGRAMS.efficiency.code.replaceAll("\n", "\r\n")}`;
  for (const encoding of ["utf8", "utf16le"]) {
    writeFileSync(good, text, encoding);
    const { stdout } = bincover(["solve", "examples/orders.json", "--code", good, "--format=json"]);
    assert.equal(JSON.parse(stdout).revenue, 180);
  }
  const table = bincover(["experiment", "--code", good, "--instances", "20"]);
  assert.match(table.stdout, /Your algorithm/);

  writeFileSync(bad, covering("console.log(1, [2]); nothing();"));
  const { status, stderr } = bincover(["solve", "examples/orders.json", "--code", bad]);
  assert.equal(status, 1);
  assert.match(stderr, /bad\.js: Line 2: “nothing” is not defined.*It last printed: 1 \[2\]/);
  assert.equal(bincover(["solve", "examples/orders.json", "--code", "missing.js"]).status, 2);
});
