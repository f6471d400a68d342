// What the page keeps of online covering: the order of the items, and the moves of the games.

import assert from "node:assert/strict";
import { test } from "node:test";
import { CODE, findAlgorithm, isOnline } from "../../www/api/algorithms.js";
import { layOut } from "../../www/render/drawing/layout.js";
import { constantInWords } from "../../www/render/teach/families.js";
import { draftOf, instanceFrom } from "../../www/state/draft.js";
import { decodeScene, encodeScene } from "../../www/state/link.js";
import { moved, shuffled, sorted } from "../../www/state/online/order.js";
import { viewOf } from "../../www/state/packing.js";
import { watchedClient } from "../support/client.js";

const { client } = watchedClient();
const bins = [{ demand: 100, count: "unlimited" }];

/** Each copy's size in units, in the order of arrival. */
async function arrivals(draft) {
  const { items } = await client.describe(instanceFrom(draft));
  return items.flatMap(({ size, count }) => Array(count).fill(Number(size)));
}

test("every change of order keeps every copy of every item", async () => {
  for (let seed = 0; seed < 30; seed += 1) {
    const numbers = await client.drawSizes({ low: 1, high: 999 }, { count: 200, seed });
    const items = numbers
      .slice(0, 2 + (seed % 7))
      .map((size) => ({ size: size / 8, count: size % 4 }));
    const draft = draftOf({ bins, items });
    const summary = await client.describe(instanceFrom(draft));
    const rising = (await arrivals(draft)).sort((a, b) => a - b);
    assert.deepEqual(await arrivals(sorted(draft, summary, 1)), rising);
    assert.deepEqual(await arrivals(sorted(draft, summary, -1)), rising.toReversed());
    for (const other of [shuffled(draft, summary, () => numbers.pop() / 1000), moved(draft, 0, 1)])
      assert.deepEqual(
        (await arrivals(other)).sort((a, b) => a - b),
        rising,
      );
  }
});

test("a game travels in a link, and a forged one is cut down to what makes sense", async () => {
  const game = { lanes: [0, -1, 7], of: 12, side: "attack", answers: [3], sizes: [9, 1], size: 4 };
  const view = viewOf({ mode: "online", settings: { openBins: 3 }, game });
  const back = await decodeScene(
    await encodeScene({ ...view, draft: draftOf({ bins, items: [1] }) }),
  );
  assert.deepEqual([back.game, back.settings.openBins], [game, 3]);

  const forged = { lanes: [0.5], of: "x", side: "mine", answers: "3", sizes: [0], size: -1 };
  const cut = viewOf({ settings: { openBins: 1e9 }, game: forged });
  assert.deepEqual([cut.game, cut.settings.openBins], [{}, undefined]);
});

test("a conveyor keeps its size from step to step, and its belt in the drawing", async () => {
  const instance = {
    bins,
    items: await client.drawSizes({ low: 1, high: 99 }, { count: 150, seed: 2 }),
  };
  const summary = await client.describe(instance);
  for (const [algorithm, openBins] of [
    ["next-fit"],
    ["harmonic", 12],
    ["least-overfill", 40],
    ["sum-of-squares"],
  ]) {
    const steps = (await client.trace(instance, { algorithm, openBins })).steps.slice(0, 151);
    for (const width of [340, 900]) {
      const layouts = steps.map((step) => layOut(summary, step, width, { height: 300 }));
      assert.equal(
        new Set(layouts.map(({ slot, plot, height }) => `${slot} ${plot} ${height}`)).size,
        1,
      );
      assert.ok(layouts[0].height <= 320, `${algorithm} at ${width}: ${layouts[0].height}`);
      for (const [arrived, { columns, firstTray }] of layouts.slice(1, -1).entries()) {
        assert.deepEqual(columns[firstTray].items, [arrived + 1]);
        assert.deepEqual(
          columns.filter(({ flagged }) => flagged).map(({ items }) => items.at(-1)),
          [arrived],
        );
      }
    }
  }
});

test("code counts as online only if it defines place, and no cover", () => {
  assert.ok(isOnline(findAlgorithm("harmonic")) && !isOnline(findAlgorithm("two-thirds")));
  assert.ok(isOnline(CODE, "// cover it\nconst place = (item, open) => open[0];"));
  assert.ok(!isOnline(CODE, "function place() {}\nfunction cover() {}"));
});

test("a guarantee's promise on a small instance is rounded up to whole bins", () => {
  assert.match(constantInWords("two-thirds", 2), /promises just 1\./);
  assert.match(constantInWords("three-quarters", 2), /promises just 0\./);
  assert.doesNotMatch(constantInWords("next-fit", 2), /additive/);
});
