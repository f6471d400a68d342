import assert from "node:assert/strict";
import { test } from "node:test";
import { Task } from "../../www/state/task.js";

/** Starts work that ends when the test says so. */
function start(task, used) {
  const work = {};
  work.ended = task.run(
    (signal) => new Promise((resolve, reject) => Object.assign(work, { signal, resolve, reject })),
    (result) => used.push(result),
  );
  return work;
}

test("only the latest work counts, in whatever order they end", async () => {
  const task = new Task();
  const used = [];
  const first = start(task, used);
  const second = start(task, used);
  const third = start(task, used);
  second.reject(new Error("stale"));
  assert.deepEqual([await second.ended, task.state], [false, "running"]);
  third.resolve("new");
  first.resolve("old");
  assert.deepEqual([await first.ended, await third.ended], [false, true]);
  assert.deepEqual([used, task.state, task.error], [["new"], "done", undefined]);
  assert.deepEqual([first.signal.aborted, third.signal.aborted], [true, false]);
});

test("stopped work is aborted, and its result is dropped", async () => {
  const states = [];
  const task = new Task(() => states.push(task.state));
  const used = [];
  const work = start(task, used);
  task.stop();
  work.resolve("late");
  await work.ended;
  task.stop();
  task.reset();
  assert.deepEqual([work.signal.aborted, used, states], [true, [], ["running", "stopped", "idle"]]);
});

test("a failure is kept until the next run, wherever it was thrown", async () => {
  const task = new Task();
  const fail = () => {
    throw new Error("no");
  };
  for (const steps of [[fail], [async () => fail()], [() => 1, fail]]) {
    assert.equal(await task.run(...steps), true);
    assert.deepEqual(
      [task.state, task.error.message, task.error.code],
      ["failed", "no", "internal"],
    );
  }
  await task.run(() => 1);
  assert.equal(task.error, undefined);
});
