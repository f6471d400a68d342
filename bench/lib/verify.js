// Checks a solution once more, outside the wasm that made it.

import assert from "node:assert/strict";

/**
 * @param {import("../../www/api/internal.js").Summary} summary
 * @param {import("../../www/api/index.js").Solution} solution
 */
export function verify({ bins, items, revenueScale }, solution) {
  const [binsLeft, itemsLeft] = [bins, items].map((entries) => entries.map(({ count }) => count));
  let revenue = 0n;
  for (const cover of solution.bins) {
    let load = 0n;
    for (const item of cover.items) {
      assert.ok(itemsLeft[item]-- > 0, "an item is used too often");
      load += items[item].size;
    }
    assert.ok(binsLeft[cover.bin]-- > 0, "a bin is used too often");
    assert.ok(load >= bins[cover.bin].demand, "a bin is not covered");
    revenue += bins[cover.bin].revenue;
  }
  assert.equal(solution.revenue, Number(revenue) / Number(revenueScale), "the revenue is wrong");
}

/**
 * The same for the rules, in an instance of whole numbers.
 * @param {import("../../www/api/index.js").Instance} instance
 * @param {import("../../www/api/index.js").Solution} solution
 */
export function verifyRules({ bins, items }, solution) {
  for (const cover of solution.bins) {
    const { demand, maxItems, maxLoad, jointLoss = 0, accepts, sameGroup } = bins[cover.bin];
    const stack = cover.items
      .map((index) => items[index])
      .map((item) => (typeof item === "object" ? item : { size: item }));
    const load = stack.reduce(
      (sum, { size }) => sum + Number(size) - Number(jointLoss),
      Number(jointLoss),
    );
    const tags = stack.flatMap(({ apart }) => apart ?? []);
    assert.ok(stack.length <= Number(maxItems ?? Infinity), "a bin has too many items");
    assert.ok(
      load >= Number(demand) && load <= Number(maxLoad ?? Infinity),
      "a load is out of range",
    );
    assert.ok(new Set(tags).size === tags.length, "items are not kept apart");
    for (const { size, group } of stack) {
      assert.ok(Number(size) > Number(jointLoss), "an item is lost in its joint");
      assert.ok(accepts?.includes(`${group}`) ?? true, "a group is not accepted");
      assert.ok(!sameGroup || group === stack[0].group, "groups are mixed");
    }
  }
}
