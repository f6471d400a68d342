// Which module and which workers a search runs in.

import assert from "node:assert/strict";
import { test } from "node:test";
import { watchedClient } from "../support/client.js";
import { HARD, ORDERS, WASTEFUL } from "../support/instances.js";
import { eventually } from "../support/patience.js";

const NO_LIMIT = { timeLimitMs: Infinity };
const stretchesOf = (watch) => watch.calls.filter(({ name }) => name === "search");

test("the lab is loaded only by a search that needs the linear program", async () => {
  const { client, loaded } = watchedClient();
  assert.ok((await client.solve(ORDERS)).provenOptimal);
  await Promise.all([client.trace(ORDERS), client.hint(ORDERS, [])]);
  await client.solve(WASTEFUL, { algorithm: "heuristic" });
  assert.deepEqual(loaded, ["solver"]);
  assert.equal((await client.solve(WASTEFUL, NO_LIMIT)).provedBy, "column-generation");
  assert.deepEqual(loaded, ["solver", "lab"]);
});

test("steps and hints get the linear program too", async () => {
  const { solution } = await watchedClient().client.trace(WASTEFUL, NO_LIMIT);
  assert.equal(solution.provedBy, "column-generation");
  assert.equal((await watchedClient().client.hint(WASTEFUL, [])).reachable, true);
});

test("a work budget gives the same result whether or not the lab was loaded before", async () => {
  for (const workBudget of [1e5, 1e6, 1e8]) {
    const { client } = watchedClient();
    const [hard, options] = [await client.generate(HARD), { ...NO_LIMIT, workBudget, seed: 3 }];
    assert.deepEqual(await client.solve(hard, options), await client.solve(hard, options));
  }
});

test("progress only ever moves forward, also where the lab takes over", async () => {
  for (const call of ["solve", "trace"]) {
    const [{ client }, seen] = [watchedClient(), []];
    const options = { ...NO_LIMIT, workBudget: 2e8, onProgress: (best) => seen.push(best) };
    await client[call](await client.generate(HARD), options);
    const gaps = seen.map(({ revenue, upperBound }) => upperBound - revenue);
    assert.ok(gaps.length > 2 && gaps.slice(1).every((gap, index) => gap < gaps[index]));
  }
});

test("without the lab, a search does its best, and pins say what is missing", async () => {
  const { client } = watchedClient({ missing: ["lab"] });
  const [hard, options] = [await client.generate(HARD), { ...NO_LIMIT, workBudget: 5e7 }];
  const brief = await client.solve(hard, { workBudget: 1e6 });
  assert.ok((await client.solve(hard, options)).revenue > brief.revenue);
  assert.ok((await client.trace(hard, options)).solution.revenue > brief.revenue);
  assert.equal((await client.hint(WASTEFUL, [])).reachable, null);
  await assert.rejects(client.solve(ORDERS, { cover: [0] }), { code: "load-failed" });
});

test("if the lab takes longer to load than the time limit, the first answer stands", async () => {
  const { client } = watchedClient({ loading: new Promise(() => {}) });
  const { revenue, stopped } = await client.solve(WASTEFUL, { timeLimitMs: 300 });
  assert.deepEqual([revenue, stopped], [33, true]);
  const { solution, steps } = await client.trace(WASTEFUL, { timeLimitMs: 300 });
  assert.deepEqual([solution.revenue, solution.stopped, steps.length > 0], [33, true, true]);
});

test("without the lab, each attempt asks for it once, and searches with another seed", async () => {
  const { client, calls, loaded } = watchedClient({ missing: ["lab"] });
  const attempt = client.attempts(await client.generate(HARD), { workBudget: 5e6, seed: 7 });
  for (let attempts = 0; attempts < 3; attempts += 1) await attempt(NO_LIMIT);
  const seeds = calls.filter(({ args }) => args[1]?.withoutLab).map(({ args }) => args[1].seed);
  assert.deepEqual(seeds, [7, 8, 9]);
  assert.deepEqual(loaded, ["solver", "lab", "lab", "lab"]);
});

test("workers, one to a core, search with their own seeds, hear of each other, and all stop on an abort", async () => {
  const [watch, stop] = [watchedClient(), new AbortController()];
  const options = { ...NO_LIMIT, workers: 8, seed: 2 ** 53 - 2, signal: stop.signal };
  const solving = watch.client.solve(await watch.client.generate(HARD), options);
  const informed = () => stretchesOf(watch).filter(({ args }) => args[3].news.length === 3);
  await eventually(() => assert.equal(new Set(informed().map(({ thread }) => thread)).size, 3));
  const seeds = new Set(informed().map(({ args }) => args[1].seed));
  assert.deepEqual(seeds, new Set([2 ** 53 - 2, 2 ** 53 - 1, 0]));
  stop.abort();
  await assert.rejects(solving, { code: "aborted" });
  await eventually(() => assert.equal(watch.busy.size, 0));
});

test("the answer of several workers is the best that any found, and obeys the pins", async () => {
  const [watch, seen] = [watchedClient(), []];
  const hard = await watch.client.generate(HARD);
  const options = { ...NO_LIMIT, workers: 2, workBudget: 1e9, place: [{ item: 0, bin: 0 }] };
  const best = await watch.client.solve(hard, { ...options, onProgress: (one) => seen.push(one) });
  assert.ok(best.bins.some(({ bin, items }) => bin === 0 && items.includes(0)));
  assert.ok(seen.every((one) => one.revenue <= best.revenue && one.upperBound >= best.upperBound));
  assert.equal(stretchesOf(watch).at(-1).args[3].news.length, 2);
  assert.equal(watch.busy.size, 0);
});

test("searches that outnumber the workers each keep theirs to the end", async () => {
  const watch = watchedClient();
  const hard = await watch.client.generate(HARD);
  const search = () => watch.client.attempts(hard, { workBudget: 1.5e8 })(NO_LIMIT, () => {});
  await Promise.all(Array.from({ length: 5 }, search));
  const threads = new Map();
  for (const { args, thread } of stretchesOf(watch)) {
    assert.equal(threads.get(args[3].id) ?? thread, thread);
    threads.set(args[3].id, thread);
  }
  assert.equal(threads.size, 5);
});

test("a number of workers that makes no sense is refused by name", async () => {
  for (const workers of [0, 1.5, 65, "2"])
    await assert.rejects(watchedClient().client.solve(ORDERS, { workers }), /"workers" must be/);
});
