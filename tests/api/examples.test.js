import assert from "node:assert/strict";
import { test } from "node:test";
import { generate, solve } from "bincover";
import { createClient } from "../../www/api/client.js";
import { platform } from "../../www/api/platform/node.js";
import { factsFrom } from "../../www/app/learn/facts.js";
import { GUARANTEE_LESSON } from "../../www/app/learn/online-lessons.js";
import { draftOf } from "../../www/state/draft.js";
import { EXAMPLES } from "../../www/state/examples.js";
import { HARD } from "../support/instances.js";

test("each example makes the point that its title names", async () => {
  const points = {
    "Six orders": {
      matching: 80,
      efficiency: 180,
      hellwig: 185,
      revenue: 195,
      fair: 205,
      exact: 240,
    },
    "fools Efficiency": { efficiency: 10, exact: 90 },
    "fools Revenue first": { revenue: 50, exact: 120 },
    "whole Heuristic": { heuristic: 20, exact: 58 },
    "halves Next fit": { "next-fit": 2, exact: 4 },
    "two of three": { heuristic: 2, exact: 3 },
  };
  for (const [words, revenues] of Object.entries(points)) {
    const { instance } = EXAMPLES.find(({ title }) => title.includes(words));
    for (const [algorithm, revenue] of Object.entries(revenues)) {
      assert.equal(
        (await solve(instance, { algorithm })).revenue,
        revenue,
        `${words}: ${algorithm}`,
      );
    }
  }
});

test("the small instance of the lesson on guarantees halves Two thirds", async () => {
  const { body } = await GUARANTEE_LESSON.write(factsFrom(createClient(platform)));
  assert.match(body[2], /here it covers 1, and the optimum 2\./);
});

test("an example solves the same once it is text in the editor", async () => {
  for (const example of EXAMPLES) {
    const instance = example.instance ?? (await generate(example.random));
    const options = { algorithm: "heuristic" };
    assert.deepEqual(await solve(draftOf(instance), options), await solve(instance, options));
  }
});

test("the example that promises a proof gets one", async () => {
  const instance = await generate(EXAMPLES.find(({ title }) => title.includes("proved")).random);
  assert.ok((await solve(instance, { workBudget: 2e8, timeLimitMs: Infinity })).provenOptimal);
});

// The tests that stop, pause or crowd a search count on this. If it fails, make the example harder.
test("the long search is still far from a proof after more work than any test gives it", async () => {
  const options = { workBudget: 1e10, timeLimitMs: Infinity };
  const { revenue, upperBound } = await solve(await generate(HARD), options);
  assert.ok(upperBound - revenue > 1000, `The gap is ${upperBound - revenue}.`);
});
