// The shipped wasm, on a clock that gains a millisecond each time it is read.

import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { test } from "node:test";
import * as wasm from "../../pkg/bincover.js";
import { HARD } from "../support/instances.js";

wasm.initSync({ module: readFileSync("pkg/bincover_bg.wasm") });

test("a search runs until its time limit, and no longer", (t) => {
  const hard = JSON.stringify(wasm.generate({ ...HARD, bins: [200, 200], items: [300, 300] }));
  for (const timeLimitMs of [20, 150]) {
    let now = 0;
    const clock = t.mock.method(performance, "now", () => ++now);
    const { stopped } = JSON.parse(wasm.solve(hard, { timeLimitMs }).json);
    clock.mock.restore();
    assert.ok(stopped && Math.abs(now - timeLimitMs) <= 2, `It stopped at ${now}.`);
  }
});
