import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { test } from "node:test";
import { STAGES } from "../../scripts/lib/stages.js";

test("GitHub's jobs run each stage once", () => {
  const jobs = readFileSync(".github/workflows/test.yml", "utf8").matchAll(/- stages: (.*)/g);
  const run = [...jobs].flatMap(([, stages]) => stages.trim().split(" "));
  assert.deepEqual(run.sort(), Object.keys(STAGES).sort());
});
