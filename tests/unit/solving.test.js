// Which workers a search runs in.

import assert from "node:assert/strict";
import { test } from "node:test";
import { watchedClient } from "../support/client.js";
import { HARD, ORDERS } from "../support/instances.js";
import { eventually } from "../support/patience.js";

const NO_LIMIT = { timeLimitMs: Infinity };
const stretchesOf = (watch) => watch.calls.filter(({ name }) => name === "search");

test("workers, one to a core, search with their own seeds, hear of each other, and all stop on an abort", async () => {
  const watch = watchedClient();
  const stop = new AbortController();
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
  const watch = watchedClient();
  const seen = [];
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
