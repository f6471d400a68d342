import assert from "node:assert/strict";
import { test } from "node:test";
import { setImmediate } from "node:timers/promises";
import { Pool } from "../../www/api/pool.js";

test("a worker that is busy when the pool rests finishes its call, and then ends", async () => {
  const running = new Set();
  const spawn = (reply) => {
    running.add(reply);
    return { post() {}, setBusy() {}, terminate: () => running.delete(reply) };
  };
  const pool = new Pool({ compile: async () => ({}), spawn }, "solver");
  const answer = pool.call("solve", []);
  await setImmediate();
  pool.rest();
  assert.equal(running.size, 1);
  [...running][0]({ result: 7 });
  assert.deepEqual([await answer, running.size], [7, 0]);
});
