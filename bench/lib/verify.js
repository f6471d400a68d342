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
