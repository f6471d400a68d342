import assert from "node:assert/strict";
import { test } from "node:test";
import { generate, solve, trace } from "bincover";
import { ALGORITHMS } from "../../www/api/algorithms.js";
import { createClient } from "../../www/api/client.js";
import { platform } from "../../www/api/platform/node.js";
import { factsFrom } from "../../www/app/learn/facts.js";
import { LESSONS } from "../../www/app/learn/lessons.js";
import { difference } from "../../www/render/teach/difference.js";
import { letters } from "../../www/render/text/names.js";
import { totalDemand } from "../../www/render/totals.js";
import { ORDERS } from "../support/instances.js";

const client = createClient(platform);

test("each algorithm's trace ends in the solution that solve gives", async () => {
  const instance = {
    bins: [{ demand: 1.2, count: 3 }],
    items: [0.7, 0.5, 0.5, "1/3", 0.8, 0.3, 0.4],
  };
  for (const { id: algorithm } of ALGORITHMS) {
    const { pseudocode, steps, solution } = await trace(instance, { algorithm });
    assert.deepEqual(solution, await solve(instance, { algorithm }));
    assert.deepEqual([steps.at(-1).bins, steps.at(-1).revenue], [solution.bins, solution.revenue]);
    assert.ok(
      steps.length > 1 && steps.every(({ line, text }) => pseudocode[line] && text),
      algorithm,
    );
  }
});

test("steps show the state that each algorithm reasons about", async () => {
  for (const [algorithm, titles] of Object.entries({
    fair: ["Revenue queue", "Efficiency queue"],
    hungarian: ["Which size covers which bin"],
    exact: ["Blocks", "So far"],
    hellwig: ["Split items", "Candidates"],
    heuristic: ["Candidates"],
    "branch-and-bound": ["The gap"],
  })) {
    const { steps } = await trace(ORDERS, { algorithm });
    const shown = steps.flatMap(({ panels }) => panels.map(({ title }) => title));
    for (const title of titles) assert.ok(shown.includes(title), `${algorithm}: ${title}`);
  }
});

test("the search says why it drops a branch", async () => {
  const { steps } = await trace({
    bins: [
      { demand: 6, revenue: 5 },
      { demand: 7, revenue: 5 },
    ],
    items: [4, 4, 5],
  });
  assert.match(
    steps.map(({ text }) => text).join("\n"),
    /Drop this branch\. Any revenue above 5 is at least 10, so it needs \d+ more, but/,
  );
});

test("a large trace stays small, and says what it left out", async () => {
  const instance = await generate({ bins: 3000, items: 5000, seed: 1 });
  const { steps, leftOut } = await trace(instance, { algorithm: "efficiency" });
  assert.equal(steps.length + leftOut, 3002);
  assert.equal(steps.at(-1).leftOutBefore, leftOut);
  assert.ok(steps.length * 5000 <= 500_000);
});

test("Rust and JavaScript give a bin the same letters", async () => {
  const bins = Array.from({ length: 703 }, (_, index) => ({
    demand: 1,
    revenue: [25, 26, 701, 702].includes(index) ? 1000 - index : 0,
  }));
  const { steps } = await trace({ bins, items: [] }, { algorithm: "revenue" });
  assert.ok(steps[0].text.includes([25, 26, 701, 702].map(letters).join(", ")));
});

test("a comparison says where the revenue went", async () => {
  const side = async (name, algorithm) => ({
    name,
    ...(await client.answer(ORDERS, { algorithm })),
  });
  const { bins, text } = difference(
    await client.describe(ORDERS),
    await side("Efficiency", "efficiency"),
    await side("Optimal", "exact"),
  );
  assert.deepEqual(bins, [0]);
  assert.equal(
    text,
    "Optimal earns 60 more, a ratio of 1.33: it covers A (60). Efficiency wastes 6 and leaves 8 over; Optimal wastes nothing and leaves nothing over.",
  );
});

test("what the lessons claim in words is true of their figures", async () => {
  const facts = factsFrom(client);
  const lessons = Object.fromEntries(
    await Promise.all(LESSONS.map(async ({ id, write }) => [id, await write(facts)])),
  );
  const figure = (id, index = 0) =>
    lessons[id].body.filter((part) => part.instance)[index].instance;
  const sum = async (instance) => {
    const summary = await client.describe(instance);
    return Math.sign(Number(summary.totalSize - totalDemand(summary)));
  };

  assert.equal(await sum(lessons.problem.task.figure.instance), -1);
  for (const halves of [figure("hard"), lessons.hard.task.figure.instance]) {
    assert.deepEqual(
      [await sum(halves), await facts.earns("heuristic", halves), await facts.optimum(halves)],
      [0, 1, 2],
    );
  }
  assert.equal(
    await facts.earns("matching", figure("matching")),
    await facts.earns("hungarian", figure("matching")),
  );
  assert.ok(
    (await facts.earns("matching", figure("matching"))) < (await facts.optimum(figure("matching"))),
  );
  assert.ok(
    2 * (await facts.earns("heuristic", figure("heuristic", 1))) <
      (await facts.optimum(figure("heuristic", 1))),
  );
  const search = await trace(figure("bounds"));
  assert.ok(search.steps.some(({ text }) => text.startsWith("Drop this branch")));
  assert.ok(search.steps.length < (await facts.steps("exact", figure("bounds"))));
});
