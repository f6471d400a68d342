// Certificates: that they are found, and that the checker never accepts a false bound.

import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { test } from "node:test";
import { certify, generate, solve, verify } from "bincover";
import { verify as standalone } from "../../checker/verify.js";
import { instanceOf } from "../../www/state/examples.js";
import { dice, optimumOf, smallInstance } from "../support/brute.js";
import { HARD, ORDERS, WASTEFUL } from "../support/instances.js";

const UNHURRIED = { timeLimitMs: Infinity, minimizeLoad: false };
const REFUSED = { code: "invalid-certificate" };
const FIXTURES = JSON.parse(readFileSync("tests/fixtures/certificates-v1.json", "utf8"));
const SEVENS = { bins: [{ demand: 10, count: 2 }], items: [8, 7, 7] };

/** The bound, or undefined if the certificate is refused. Any other failure is a fault. */
const boundBy = (instance, certificate) =>
  standalone(instance, certificate).then(
    ({ upperBound }) => upperBound,
    (error) => assert.equal(error.code, REFUSED.code, error.stack),
  );

test("the checker is one short file that imports nothing", () => {
  const text = readFileSync("checker/verify.js", "utf8");
  assert.ok(text.trimEnd().split("\n").length <= 400);
  assert.doesNotMatch(text, /\b(import|require)\b/);
});

test("each kind of step of version 1 is still accepted, and proves no less", async () => {
  const text = JSON.stringify(FIXTURES);
  for (const key of ["sizes", "fee", "grain", "costs", "atMost", "cover", "exhaustive"])
    assert.ok(text.includes(`"${key}"`), key);
  for (const { instance, certificate, optimum } of FIXTURES) {
    assert.deepEqual(await verify(instance, certificate), { upperBound: optimum });
    await assert.rejects(verify(instance, { ...certificate, bound: `${optimum - 0.5}` }), REFUSED);
  }
});

test("every small instance is certified, at the optimum of brute force", async () => {
  const below = dice(1);
  for (let round = 0; round < 400; round += 1) {
    const instance = smallInstance(below, round % 20 === 0 ? 12 : 8);
    const { solution, certificate } = await certify(instance, UNHURRIED);
    const optimum = optimumOf(instance);
    assert.equal(solution.revenue, optimum, JSON.stringify(instance));
    assert.equal(await boundBy(instance, certificate), optimum, JSON.stringify(instance));
  }
});

test("optima of 20 to 100 items, which brute force cannot reach, pass the checker", async () => {
  const families = [
    { demand: [20, 100], size: [1, 60] },
    { demand: [200, 1000], size: [100, 500], revenue: [1, 1000] },
    { demand: [100, 150], size: [30, 70], kind: "identical" },
    { demand: [50, 200], size: [20, 100], kind: "revenue-equals-demand" },
  ];
  let priced = 0;
  for (let seed = 0; seed < 60; seed += 1) {
    const items = 20 + Math.round((80 * seed) / 59);
    const instance = await generate({ ...families[seed % 4], bins: items >> 1, items, seed });
    const { solution, certificate } = await certify(instance, UNHURRIED);
    assert.equal(await boundBy(instance, certificate), solution.revenue, `seed ${seed}`);
    priced += Number(certificate.steps[0].prices !== "sizes");
  }
  assert.ok(priced >= 5, `Only ${priced} needed more than their sizes.`);
});

/** Changes one part of some data, at any depth. */
function changed(data, below) {
  const odd = [0, 1, -1, 0.5, 2 ** 31, 2 ** 53, "1", "sizes", null, [], {}, true, Number.NaN];
  if (typeof data === "number" && below(5) > 0) return Math.max(0, data + below(5) - 2);
  const keys = typeof data === "object" && data ? Object.keys(data) : [];
  if (keys.length === 0 || below(20) === 0) return odd[below(odd.length)];
  const key = keys[below(keys.length)];
  if (!Array.isArray(data)) return { ...data, [key]: changed(data[key], below) };
  const way = below(8);
  if (way === 0) return data.toSpliced(key, 1);
  if (way === 1) return data.toSpliced(key, 0, data[below(data.length)]);
  return data.with(key, changed(data[key], below));
}

/** A tree of any steps, which mostly fit the instance. */
function anySteps(sizes, demands, below, depth = 0) {
  if (depth < 3 && below(2) === 0) {
    const cover = Array.from({ length: 1 + below(3) }, () => below(sizes)).sort();
    const split = { bins: below(demands), ...(below(2) ? { atMost: below(2) } : { cover }) };
    return [split, ...[1, 2].flatMap(() => anySteps(sizes, demands, below, depth + 1))];
  }
  const prices = Array.from({ length: sizes }, () => below(6))
    .sort()
    .reverse();
  return [
    {
      prices: below(3) === 0 ? "sizes" : prices,
      ...(below(4) === 0 && { fee: below(5) }),
      ...(below(4) === 0 && { grain: 1 + below(5) }),
      ...(below(4) === 0 && { costs: { [below(demands)]: below(9) } }),
    },
  ];
}

test("no certificate, however changed or made up, proves less than the optimum", async () => {
  const below = dice(2);
  let accepted = 0;
  const small = FIXTURES.filter(({ instance }) => instance.items.length <= 8);
  for (let round = 0; round < 300; round += 1) {
    const instance = small[round]?.instance ?? smallInstance(below);
    const { certificate } = await certify(instance, UNHURRIED);
    const optimum = optimumOf(instance);
    const sizes = new Set(instance.items.filter(Boolean)).size || 1;
    for (let trial = 0; trial < 60; trial += 1) {
      const steps =
        trial % 2
          ? changed(certificate.steps, below)
          : anySteps(sizes, instance.bins.length, below);
      const forged = { version: 1, bound: `${optimum - 1}`, steps };
      assert.equal(await boundBy(instance, forged), undefined, JSON.stringify([instance, forged]));
      accepted += Number((await boundBy(instance, { ...forged, bound: optimum })) === optimum);
    }
  }
  assert.ok(accepted > 1000, `Only ${accepted} of the forgeries were well formed.`);
});

test("with another instance, a certificate gives a true bound or is refused", async () => {
  const below = dice(3);
  const outcomes = { accepted: 0, refused: 0 };
  const small = FIXTURES.filter(({ instance }) => instance.items.length <= 8);
  for (let round = 0; round < 200; round += 1) {
    const instance = small[round]?.instance ?? smallInstance(below, 7);
    const { certificate } = await certify(instance, UNHURRIED);
    for (let trial = 0; trial < 20; trial += 1) {
      const other = structuredClone(instance);
      const bin = other.bins[below(other.bins.length)];
      const way = below(5);
      if (way === 0) other.items.push(1 + below(12));
      if (way === 1) other.items[below(other.items.length)] += 1 + below(3);
      if (way === 2) bin.demand = Math.max(1, bin.demand - 1 - below(3));
      if (way === 3) bin.revenue += 1;
      if (way === 4) bin.count = "unlimited";
      const bound = await boundBy(other, certificate);
      outcomes[bound === undefined ? "refused" : "accepted"] += 1;
      if (bound !== undefined) assert.ok(bound >= optimumOf(other), JSON.stringify(other));
    }
  }
  assert.ok(outcomes.accepted > 500 && outcomes.refused > 500, JSON.stringify(outcomes));
});

test("damaged data of any kind is refused in the checker's own words", async () => {
  const below = dice(4);
  for (let round = 0; round < 3000; round += 1) {
    const { instance, certificate } = FIXTURES[round % FIXTURES.length];
    await boundBy(changed(instance, below), certificate);
    await boundBy(instance, changed(certificate, below));
  }
});

test("a huge or a deep certificate is refused before it is worked through", async () => {
  const of = (steps) => verify(WASTEFUL, { version: 1, bound: "33", steps });
  await assert.rejects(of(Array(5_000_000).fill({ prices: "sizes" })), /more than 200000 steps/);
  await assert.rejects(of(Array(100_000).fill({ bins: 0, cover: [0] })), /2000 steps deep/);
  const wide = { bins: [{ demand: 2 ** 40 }], items: [2 ** 40 + 1, 3] };
  const fine = { version: 1, bound: "1", steps: [{ prices: [1, 1] }] };
  await assert.rejects(verify(wide, fine), /grain is too fine/);
});

test("the checker reads fractions, decimals, units and names as the solver does", async () => {
  for (const instance of [
    instanceOf("5:12:2 2.5:6.5:2 3/2:3", "1.8 1.8 1.8 1.1 1.1 1/3 0.6"),
    { bins: [{ demand: "$25", revenue: "1/3", count: "unlimited" }], items: ["$14.49", "$17.80"] },
    { bins: [{ demand: 0.3 }], items: [{ size: 0.1, name: "a" }, { size: 0.2 }, 0] },
    { bins: [], items: [] },
    ORDERS,
    WASTEFUL,
  ]) {
    const { solution, certificate } = await certify(instance);
    assert.deepEqual(await verify(instance, certificate), { upperBound: solution.revenue });
    assert.deepEqual(JSON.parse(JSON.stringify(certificate)), certificate);
  }
});

test("a search that is not finished certifies its bound", async () => {
  const instance = await generate(HARD);
  const { solution, certificate } = await certify(instance, { workBudget: 1_000_000 });
  assert.equal(solution.provenOptimal, false);
  assert.deepEqual(await verify(instance, certificate), { upperBound: solution.upperBound });
});

test("rules and pins are declined, and a bound without the rules stays true with them", async () => {
  const ruled = { ...SEVENS, bins: [{ ...SEVENS.bins[0], maxLoad: 13 }] };
  await assert.rejects(certify(ruled), { code: "not-applicable", message: /rules/ });
  await assert.rejects(certify(SEVENS, { cover: [0] }), { code: "not-applicable" });
  const { certificate } = await certify(SEVENS);
  assert.equal((await solve(ruled)).revenue, 0);
  assert.deepEqual(await verify(ruled, certificate), { upperBound: 1 });
});
