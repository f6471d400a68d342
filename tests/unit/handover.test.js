// Which of the two solver modules runs a call.

import assert from "node:assert/strict";
import { test } from "node:test";
import { watchedClient } from "../support/client.js";
import { HARD, ORDERS, WASTEFUL } from "../support/instances.js";
import { eventually } from "../support/patience.js";

const NO_LIMIT = { timeLimitMs: Infinity };
const TYPED = { typed: true, bins: [{ demand: "2,5" }], items: ["1 1/2", 1] };
const figureClient = (options) => watchedClient({ ...options, startsLight: true });

test("any other client loads only the whole solver, whatever is typed or searched", async () => {
  const { client, loaded } = watchedClient();
  assert.equal((await client.solve(TYPED)).revenue, 1);
  assert.equal((await client.solve(WASTEFUL, NO_LIMIT)).provedBy, "column-generation");
  assert.deepEqual((await client.splitSizes("Tea 2,5; Total 2,5")).leftOut, ["Total"]);
  assert.deepEqual(loaded, ["lab"]);
});

test("a figure reads typed numbers in the lab, however short its time limit", async () => {
  const { client, loaded } = figureClient();
  await client.splitSizes("4, 6×3");
  await client.describe({ ...ORDERS, typed: true });
  await assert.rejects(client.describe({ bins: [], items: ["x"] }), { code: "invalid-instance" });
  assert.deepEqual(loaded, ["light"]);
  assert.equal((await client.solve(TYPED, { timeLimitMs: 0 })).revenue, 1);
  assert.deepEqual(loaded, ["light", "lab"]);
});

test("without the lab, a typed number is refused at its place", async () => {
  const { client } = figureClient({ missing: ["lab"] });
  const { code, problems } = await client.describe(TYPED).catch((error) => error);
  assert.deepEqual([code, problems[0].field], ["invalid-instance", "demand"]);
});

test("a search that waits for the lab can be aborted", async () => {
  const { client, loaded } = figureClient({ loading: new Promise(() => {}) });
  const stop = new AbortController();
  const solving = client.solve(WASTEFUL, { ...NO_LIMIT, signal: stop.signal });
  await eventually(() => assert.ok(loaded.includes("lab")));
  stop.abort();
  await assert.rejects(solving, { code: "aborted" });
});

test("the lab is loaded only by a search that needs the linear program", async () => {
  const { client, loaded } = figureClient();
  assert.ok((await client.solve(ORDERS)).provenOptimal);
  await Promise.all([client.trace(ORDERS), client.hint(ORDERS, [])]);
  await client.solve(WASTEFUL, { algorithm: "heuristic" });
  assert.deepEqual(loaded, ["light"]);
  assert.equal((await client.solve(WASTEFUL, NO_LIMIT)).provedBy, "column-generation");
  assert.deepEqual(loaded, ["light", "lab"]);
});

test("steps and hints get the linear program too", async () => {
  const { solution } = await figureClient().client.trace(WASTEFUL, NO_LIMIT);
  assert.equal(solution.provedBy, "column-generation");
  assert.equal((await figureClient().client.hint(WASTEFUL, [])).reachable, true);
});

test("a work budget gives the same result whether or not the lab was loaded before", async () => {
  for (const workBudget of [1e5, 1e6, 1e8]) {
    const { client } = figureClient();
    const hard = await client.generate(HARD);
    const options = { ...NO_LIMIT, workBudget, seed: 3 };
    assert.deepEqual(await client.solve(hard, options), await client.solve(hard, options));
  }
});

test("progress only ever moves forward, also where the lab takes over", async () => {
  for (const call of ["solve", "trace"]) {
    const { client } = figureClient();
    const seen = [];
    const options = { ...NO_LIMIT, workBudget: 2e8, onProgress: (best) => seen.push(best) };
    await client[call](await client.generate(HARD), options);
    const gaps = seen.map(({ revenue, upperBound }) => upperBound - revenue);
    assert.ok(gaps.length > 2 && gaps.slice(1).every((gap, index) => gap < gaps[index]));
  }
});

test("without the lab, a search does its best, and pins say what is missing", async () => {
  const { client } = figureClient({ missing: ["lab"] });
  const hard = await client.generate(HARD);
  const options = { ...NO_LIMIT, workBudget: 5e7 };
  const brief = await client.solve(hard, { workBudget: 1e6 });
  assert.ok((await client.solve(hard, options)).revenue > brief.revenue);
  assert.ok((await client.trace(hard, options)).solution.revenue > brief.revenue);
  assert.equal((await client.hint(WASTEFUL, [])).reachable, null);
  await assert.rejects(client.solve(ORDERS, { cover: [0] }), { code: "load-failed" });
});

test("if the lab takes longer to load than the time limit, the light module does its best", async () => {
  const { client } = figureClient({ loading: new Promise(() => {}) });
  const { revenue, stopped } = await client.solve(WASTEFUL, { timeLimitMs: 300 });
  assert.deepEqual([revenue > 0, stopped], [true, true]);
  const { solution, steps } = await client.trace(WASTEFUL, { timeLimitMs: 300 });
  assert.deepEqual([solution.revenue > 0, solution.stopped, steps.length > 0], [true, true, true]);
});

test("without the lab, each attempt asks for it once, and searches with another seed", async () => {
  const { client, calls, loaded } = figureClient({ missing: ["lab"] });
  const attempt = client.attempts(await client.generate(HARD), { workBudget: 5e6, seed: 7 });
  for (let attempts = 0; attempts < 3; attempts += 1) await attempt(NO_LIMIT);
  const seeds = calls.filter(({ args }) => args[1]?.withoutLab).map(({ args }) => args[1].seed);
  assert.deepEqual(seeds, [7, 8, 9]);
  assert.deepEqual(loaded, ["light", "lab", "lab", "lab"]);
});
