// Checks a solution once more, outside the wasm that made it.

import assert from "node:assert/strict";

/**
 * @param {import("../../www/api/internal.js").Summary} summary
 * @param {import("../../www/api/index.js").Solution} solution
 */
export function verify({ bins, items, sizeDenominator, revenueDenominator }, solution) {
  const [binsLeft, itemsLeft] = [bins, items].map((entries) => entries.map(({ count }) => count));
  let revenue = 0;
  for (const cover of solution.bins) {
    let load = 0;
    for (const item of cover.items) {
      assert.ok(itemsLeft[item]-- > 0, "an item is used too often");
      load += Math.round(items[item].size * sizeDenominator);
    }
    assert.ok(binsLeft[cover.bin]-- > 0, "a bin is used too often");
    assert.ok(load >= Math.round(bins[cover.bin].demand * sizeDenominator), "a bin is not covered");
    revenue += Math.round(bins[cover.bin].revenue * revenueDenominator);
  }
  assert.equal(solution.revenue, revenue / revenueDenominator, "the revenue is wrong");
}
