// A stranger's code reaches nothing, earns only by its moves, and cannot stop the next call.

import assert from "node:assert/strict";
import { test } from "node:test";
import { runInNewContext } from "node:vm";
import { createClient } from "../../www/api/client.js";
import { platform } from "../../www/api/platform/node.js";
import { PROGRAMS } from "../../www/render/teach/programs.js";
import { ORDERS } from "../support/instances.js";
import { covering, printed } from "../support/programs.js";

const client = createClient(platform);
const run = (body) => client.solve(ORDERS, { code: covering(body) });
const stillWorks = async () =>
  assert.equal((await client.solve(ORDERS, { code: PROGRAMS.efficiency.code })).revenue, 180);

test("it finds the language's own names and a console, and no clock", async () => {
  const code = covering(`
    const outer = put.constructor("return this")();
    for (const name of Object.getOwnPropertyNames(outer)) {
      console.log(name);
      put(items[0], null);
    }`);
  const names = await printed(client, code, ORDERS);
  const language = runInNewContext("Object.getOwnPropertyNames(globalThis)");
  const newer = ["InternalError", "Iterator", "Float16Array"];
  assert.deepEqual(
    names.filter((name) => ![...language, ...newer].includes(name)),
    ["__returns", "cover"],
  );
  assert.ok(names.includes("Math") && !names.includes("Date") && !names.includes("WebAssembly"));
});

test("it earns nothing by changing what it is given", async () => {
  for (const body of [
    "for (const bin of bins) Object.assign(bin, { covered: true, load: 99, lack: 0 });",
    "bins[0].demand = 1; items[0].size = 99; put(items[0], bins[0]);",
    "bins.push({ demand: 1, revenue: 999 }); return 999;",
  ])
    assert.equal((await run(body)).revenue, 0, body);
  assert.equal((await run("bins[4].revenue = 999; put(items[0], bins[4]);")).revenue, 45);
});

test("moves that are forged past put's own checks are refused", async () => {
  const forge = (entry) => `
    const get = Map.prototype.get;
    Map.prototype.get = function (key) {
      const found = get.call(this, key);
      return found && "size" in found ? { ...found, ${entry} } : found;
    };
    put(items[1], bins[2]);
    put(items[1], bins[4]);`;
  for (const entry of ["bin: null", "index: 99", "index: -1"])
    await assert.rejects(run(forge(entry)), { code: "code-failed" }, entry);
});

test("a run leaves nothing to the next", async () => {
  await run("globalThis.kept = 1; Array.prototype.sort = null; JSON.parse = null;");
  await assert.rejects(run("kept;"), { message: /“kept” is not defined/ });
  await stillWorks();
});

const ENDLESS = {
  "an endless loop": ["for (;;) {}", /stopped after 50,000,000 steps/],
  "a loop that catches its own end": ["for (;;) try { for (;;); } catch {}", /stopped after/],
  "endless recursion": ["(function f() { f(); })();", /calls itself/],
  "a value that is nested too deeply": [
    "let a = []; for (let i = 0; i < 1e6; i++) a = [a]; JSON.stringify(a);",
    /too deeply/,
  ],
  "source that is nested too deeply": [`${"(".repeat(20_000)}1${")".repeat(20_000)}`, /deeply/],
  "a flood of output": ["for (;;) console.log('x'.repeat(1000));", /prints too much/],
  "a flood of moves": ["for (;;) put(items[0], null);", /too many moves/],
  "one huge allocation": ["new Uint8Array(1e9);", /128 MB/],
  "many small allocations": ["const all = []; for (;;) all.push([all.length, {}]);", /128 MB/],
  "a string that doubles": ["let s = 'x'; for (;;) s = (s + s).toUpperCase();", /128 MB/],
  "a built-in that takes no steps": ["Array(4e9).indexOf(1); for (;;) Array(4e9).join();", /./],
  "a pattern that backtracks": ["/^(a+)+$/.test('a'.repeat(60) + 'b');", /stopped after/],
  "an error that cannot be read": ["throw { get a() { for (;;); } };", /./],
};
for (const [name, [body, message]] of Object.entries(ENDLESS))
  test(`${name} fails, and the next call works`, async () => {
    await assert.rejects(run(body), { code: "code-failed", message });
    await stillWorks();
  });

test("a run can be aborted, and code past the limit is refused", async () => {
  const signal = AbortSignal.timeout(100);
  const code = covering("Array(4e9).indexOf(1); for (;;) {}");
  await assert.rejects(client.solve(ORDERS, { code, signal }), { code: "aborted" });
  await assert.rejects(run(" ".repeat(50_000)), { code: "too-large" });
  await stillWorks();
});

test("a program that never ends gets a score of nothing", async () => {
  const { revenue, failures } = await client.score(covering("for (;;) {}"), 0);
  assert.deepEqual([revenue, failures.count, failures.first.line], [0, 1000, 2]);
});
