// The shipped wasm, on a clock that gains a millisecond each time it is read.

import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { test } from "node:test";
import * as wasm from "../../pkg/lab.js";
import { HARD } from "../support/instances.js";

wasm.initSync({ module: readFileSync("pkg/lab_bg.wasm") });
const hard = JSON.stringify(wasm.generate({ ...HARD, bins: [200, 200], items: [300, 300] }));
const NO_PINS = { cover: [], place: [] };

/** The result of some work, and how often it read the clock. */
function timed(t, work) {
  let now = 0;
  const clock = t.mock.method(performance, "now", () => ++now);
  const result = work();
  clock.mock.restore();
  return [result, now];
}

test("a search runs until its time limit, and no longer", (t) => {
  for (const timeLimitMs of [20, 150, 3000]) {
    const [{ cutShort }, now] = timed(t, () => wasm.solve(hard, { timeLimitMs }));
    assert.ok(cutShort && Math.abs(now - timeLimitMs) <= 3, `It stopped at ${now}.`);
  }
});

test("a search that paused goes on without reading its instance again, and another does not", (t) => {
  const stretch = (text, id, pauseMs) =>
    timed(t, () => wasm.search(text, {}, NO_PINS, { id, pauseMs, news: [] }))[0];
  const first = stretch(hard, 1, 0);
  const second = stretch("", 1, 2000);
  assert.ok(first.paused && second.paused && second.best.revenue > first.best.revenue);

  // A worker that has lost the search begins again, but with all that it had found.
  assert.throws(() => stretch("", 2, 0), { code: "invalid-instance" });
  const { best } = wasm.search(hard, {}, NO_PINS, { id: 1, pauseMs: 0, news: [second.news] });
  assert.deepEqual([best.revenue, best.bound], [second.best.revenue, second.best.bound]);
});
