// The page's account of a proof agrees with the certificate, on instances of every small kind.

import assert from "node:assert/strict";
import { test } from "node:test";
import { createClient } from "../../www/api/client.js";
import { platform } from "../../www/api/platform/node.js";
import { caseText, cheapestCovers, pricesText, totalOf } from "../../www/render/proof/prices.js";
import { setOf } from "../../www/render/proof/sets.js";
import { pouringText, wholeBinsText, withWater } from "../../www/render/proof/steps.js";
import { loadOf } from "../../www/render/totals.js";
import { instanceOf } from "../../www/state/examples.js";
import { gameOf } from "../../www/state/packing.js";
import { proofOf } from "../../www/state/proof.js";
import { dice, smallInstance } from "../support/brute.js";

const client = createClient(platform);
const BRANCHING = [
  instanceOf("8:8 16:6 10:3 8:6", "8 2 2 3 2 9"),
  instanceOf("19:8 20:8 13:2 12:9", "4 10 3 10 11 7"),
  instanceOf("13:2 18:6 17:7 8:7", "3 2 12 2 7 12"),
  instanceOf("16:8 11:2 18:7 16:5", "12 3 4 7 10 10"),
  instanceOf("12:2 15:9 16:7 20:4", "7 7 2 2 2 7"),
];

test("every case is closed by its tags, and its sums and its picture add up", async () => {
  const below = dice(6);
  let splits = 0;
  for (let round = 0; round < 600; round += 1) {
    const instance = BRANCHING[round] ?? smallInstance(below, 10);
    const { summary, poured, bySize, best, cases } = await proofOf(client, instance, {});
    assert.ok(poured.bound >= bySize.bound && bySize.bound >= best.revenue);
    const water = withWater(summary, poured.fills);
    const held = water.picture.bins.flatMap(({ items }) => items);
    assert.ok(loadOf(water.summary, held) <= summary.totalSize);
    const texts = [pouringText(summary, poured), wholeBinsText(summary, bySize)];

    splits += Number(cases.length > 1);
    for (const { path, prices } of cases) {
      const appraisal = await client.appraise(instance, prices, path);
      const chosen = setOf(summary, appraisal, "chosen");
      if (appraisal.bound !== undefined) {
        assert.ok(appraisal.bound <= best.revenue && chosen.cost <= appraisal.budget);
        assert.equal(chosen.pay, appraisal.bound);
      }
      const { picture, columns, summary: drawn } = cheapestCovers(summary, appraisal, path);
      for (const { bin, items } of picture.bins) {
        assert.ok(loadOf(drawn, items) >= drawn.bins[bin].demand);
        if (columns[bin].cost) assert.equal(totalOf(appraisal, items, "price"), columns[bin].cost);
      }
      texts.push(pricesText(summary, appraisal), caseText(summary, appraisal, path));
    }
    assert.doesNotMatch(texts.join(" "), /undefined|NaN|false| [,.:]/, JSON.stringify(instance));
  }
  assert.ok(splits >= 5, `${splits}`);
});

test("a case that settles a cover draws that first, and prices what is left", async () => {
  const instance = instanceOf("10:5 10:3:2", "8 7 7 6 6");
  const summary = await client.describe(instance);
  const path = [
    { split: { bins: 0, cover: [0, 2] }, holds: true },
    { split: { bins: 0, cover: [1, 2] }, holds: false },
  ];
  const appraisal = await client.appraise(instance, [1, 2, 1], path);
  assert.equal(
    caseText(summary, appraisal, path),
    "One more bin that needs 10 holds 8 + 6. No other bin that needs 10 holds 7 + 6.",
  );
  assert.match(
    pricesText(summary, appraisal),
    /other items cost 5.*is B: it costs 4.*revenue to 8/,
  );
  const { picture } = cheapestCovers(summary, appraisal, path);
  assert.deepEqual(
    picture.bins.map(({ items }) => items),
    [
      [0, 2],
      [1, 1],
    ],
  );
});

test("a damaged reading of a proof keeps only what makes sense", () => {
  const proof = { part: "x", leaf: -1, prices: { 0: [1, 2], 1: [0.5], 2: [2 ** 31] }, stack: "a" };
  assert.equal(JSON.stringify(gameOf({ proof })), '{"proof":{"prices":{"0":[1,2]}}}');
});
