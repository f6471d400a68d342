import assert from "node:assert/strict";
import { test } from "node:test";
import { setImmediate } from "node:timers/promises";
import { Pool } from "../../www/api/workers/pool.js";
import { watchedClient } from "../support/client.js";
import { HARD, ORDERS } from "../support/instances.js";

test("a worker that is busy when the pool rests finishes its call, and then ends", async () => {
  const running = new Set();
  const spawn = (reply) => {
    running.add(reply);
    return { post() {}, setBusy() {}, terminate: () => running.delete(reply) };
  };
  const pool = new Pool({ compile: async () => ({}), spawn }, "lab");
  const answer = pool.call("solve", []);
  await setImmediate();
  pool.rest();
  assert.equal(running.size, 1);
  [...running][0]({ result: 7 });
  assert.deepEqual([await answer, running.size], [7, 0]);
});

test("a search that waits for its turn keeps no worker from the others", async () => {
  const replies = [];
  const spawn = (reply) => ({
    post: (request) => request.args && replies.push(reply),
    setBusy() {},
    terminate() {},
  });
  const pool = new Pool({ compile: async () => ({}), spawn }, "lab");
  async function finishAll() {
    await setImmediate();
    const running = replies.splice(0);
    for (const reply of running) reply({ result: 0 });
    return running.length;
  }
  // After a brief attempt, each of the four workers remembers a search.
  const holds = Array.from({ length: 4 }, () => ({ queuedMs: 0 }));
  for (const hold of holds) pool.call("search", [], { hold });
  assert.equal(await finishAll(), 4);
  for (const hold of holds) pool.release(hold);

  for (const hold of holds) pool.call("search", [], { hold, long: true });
  assert.equal(await finishAll(), 3);
  for (const hold of holds.slice(0, 3)) pool.call("search", [], { hold, long: true });
  pool.call("solve", []);
  assert.equal(await finishAll(), 4);
  pool.release(holds[0]);
  assert.equal(await finishAll(), 1);
});

test("a list in a proxy, as Vue hands it over, works in every option", async () => {
  const { client } = watchedClient();
  const proxy = (value) => new Proxy(value, {});
  const { instance } = await client.parse("10,4", proxy({ columns: proxy(["demand", "size"]) }));
  assert.deepEqual(instance.items, [4]);
  assert.equal((await client.generate({ bins: proxy([3, 3]) })).bins.length, 3);
  const options = { instances: 2, size: proxy([1, 2]), algorithms: proxy(["fair"]) };
  assert.equal((await client.experiment(options)).revenues.fair.length, 2);
});

test("a call that cannot be sent is refused, and costs no worker", async () => {
  const watch = watchedClient();
  for (let round = 0; round < 6; round += 1)
    await assert.rejects(watch.client.play(ORDERS, new Proxy([], {})), { code: "invalid-option" });
  assert.deepEqual([watch.busy.size, watch.ended], [0, 0]);
  assert.equal((await watch.client.solve(ORDERS)).revenue, 240);
});

test("a hint can be aborted, which ends its work", async () => {
  const watch = watchedClient();
  const stop = new AbortController();
  const hint = watch.client.hint(await watch.client.generate(HARD), [], stop.signal);
  assert.equal(watch.busy.size, 1);
  stop.abort();
  await assert.rejects(hint, { code: "aborted" });
  assert.equal(watch.busy.size, 0);
});
