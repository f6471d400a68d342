import assert from "node:assert/strict";
import { test } from "node:test";
import { createClient } from "../../www/api/client.js";
import { platform } from "../../www/api/platform/node.js";
import { drawingSvg } from "../../www/export/svg.js";
import { colourOf } from "../../www/render/drawing/colours.js";
import { TYPE, widthOf } from "../../www/render/drawing/label-widths.js";
import { columnsBetween, layOut, rowOf } from "../../www/render/drawing/layout.js";
import { overviewOf } from "../../www/render/drawing/overview.js";
import { inPieces } from "../../www/render/drawing/pieces.js";
import { shapeOf } from "../../www/render/drawing/shapes.js";
import { ORDERS } from "../support/instances.js";

const client = createClient(platform);

async function draw(instance, algorithm = "efficiency", width = 740) {
  const layout = layOut(
    await client.describe(instance),
    await client.solve(instance, { algorithm }),
    width,
  );
  return { layout, shapes: layout.columns.map((_, index) => shapeOf(layout, index)) };
}

test("items and demands share one scale", async () => {
  const { shapes } = await draw(ORDERS);
  const unit = shapes[0].bin.height / 14;
  const inUnits = (height) => Number((height / unit).toFixed(6));
  assert.deepEqual(
    shapes[1].blocks.map(({ height }) => inUnits(height)),
    [4, 6, 7],
  );
  assert.equal(inUnits(shapes[1].bin.height), 12);
  assert.equal(shapes[1].bin.note, "5 wasted");
});

test("a huge item is cut short, and demands that differ a thousandfold say that they share no scale", async () => {
  const plain = await draw(ORDERS);
  const { layout, shapes } = await draw({ ...ORDERS, items: [...ORDERS.items, 1e6] });
  assert.equal(shapes[0].bin.height, plain.shapes[0].bin.height);
  assert.ok(!layout.ownScales && shapes.some(({ blocks }) => blocks.some(({ cut }) => cut)));

  const skewed = { bins: [{ demand: 4 }, { demand: 4000 }], items: [1, 3, 1000, 3000] };
  const both = await draw(skewed, "branch-and-bound");
  const heights = both.shapes.map(({ blocks }) =>
    blocks.map(({ height }) => Math.round(height)).sort(),
  );
  assert.deepEqual(heights[0], heights[1]);
  assert.match(drawingSvg(both.layout.summary, await client.solve(skewed)), /each bin has its own/);
});

test("sizes near each other in rank never share a colour", async () => {
  const random = await client.generate({ items: 300, size: [1, 5000], seed: 3 });
  for (const items of [[1, 12, 23, 34, 1100], [0.00001, 0.00002, 0.00003], random.items]) {
    const summary = await client.describe({ bins: [], items });
    const sizes = [...new Set(summary.items.map(({ size }) => size))].sort((a, b) => Number(a - b));
    const itemOf = (size) => summary.items.findIndex((item) => item.size === size);
    const colours = sizes.map((size) => colourOf(summary, itemOf(size)));
    for (const [rank, colour] of colours.entries())
      assert.ok(!colours.slice(rank + 1, rank + 11).includes(colour), `${sizes[rank]}`);
  }
});

test("names are drawn where they fit, and the copies of a bin are numbered", async () => {
  const { shapes } = await draw({
    bins: [{ name: "Order", demand: "$20", count: 2 }],
    items: [
      { name: "Apples", size: "$4.20" },
      { name: "Extra virgin olive oil", size: "$16" },
    ],
  });
  assert.deepEqual(
    shapes.map(({ bin }) => [bin.name, bin.demand]),
    [
      ["Order #1", "20.00"],
      ["Order #2", "20.00"],
    ],
  );
  assert.deepEqual(
    shapes[0].blocks.map(({ name, label }) => [name, label]),
    [
      ["", "Apples 4.20"],
      ["Extra virgin olive oil", "16.00"],
    ],
  );
});

test("the overview counts every bin, and each cell leads to its own", async () => {
  for (const bins of [21, 200, 5000]) {
    const instance = await client.generate({
      bins,
      items: bins,
      demand: [1, 9999],
      size: [1, 9999],
      seed: 1,
    });
    const { layout } = await draw(instance, "efficiency", 340);
    const { totals, perCell, cellOf, columnAt } = overviewOf(layout);
    const { bins: covered } = await client.solve(instance, { algorithm: "efficiency" });
    const waste = covered.reduce((sum, { bin, load }) => sum + load - instance.bins[bin].demand, 0);
    assert.deepEqual(totals, {
      covered: covered.length,
      uncovered: bins - covered.length,
      waste: BigInt(waste),
    });
    for (let column = 0; column < layout.firstTray; column += perCell) {
      const [x, y] = cellOf(column)
        .match(/[\d.]+/g)
        .map(Number);
      assert.equal(columnAt(x + 1, y - 1), column);
    }
  }
});

test("100,000 copies are a few shapes", async () => {
  const { shapes } = await draw({
    bins: [{ demand: 1000, count: "unlimited" }],
    items: [{ size: 1, count: 100_500 }],
  });
  assert.deepEqual(
    shapes.map(({ bin, blocks }) => bin?.name ?? blocks[0].label),
    ["A ×100", "1×500"],
  );
  assert.deepEqual(
    shapes[0].blocks.map(({ label }) => label),
    ["1×1000"],
  );
});

test("every item is drawn once, inside the picture", async () => {
  for (let seed = 0; seed < 60; seed += 1) {
    const instance = await client.generate({
      bins: [0, 400],
      items: [0, 500],
      demand: [1, 60],
      size: [0, 90],
      seed,
    });
    const { layout, shapes } = await draw(instance, seed % 2 ? "hellwig" : "fair", 300 + 11 * seed);
    const drawn = shapes.map(
      ({ index, blocks }) =>
        layout.columns[index].copies * blocks.flatMap(({ items }) => items).length,
    );
    assert.equal(
      drawn.reduce((sum, count) => sum + count, 0),
      instance.items.length,
    );
    for (const { x, y, width, blocks } of shapes) {
      assert.ok(x - width / 2 >= 0 && x + width / 2 <= layout.width && y < layout.height);
      assert.ok(blocks.every(({ bottom, height }) => bottom + height <= layout.plot + 0.001));
    }
  }
});

test("an exported picture keeps every caption whole", async () => {
  const thirds = { bins: Array(9).fill({ demand: 13, revenue: "685/3" }), items: ["101/6", 7, 7] };
  const random = [9, 99, 999_999].map((top) =>
    client.generate({ bins: 30, items: 60, demand: [1, top], size: [1, top], seed: 1 }),
  );
  for (const instance of [thirds, ...(await Promise.all(random))]) {
    const svg = drawingSvg(
      await client.describe(instance),
      await client.solve(instance, { algorithm: "efficiency" }),
    );
    const texts = (y) =>
      [...svg.matchAll(new RegExp(`y="${y}" dy="0.36em">([^<]*)</text>`, "g"))].map(
        ([, text]) => text,
      );
    const numbers = [...texts(32), ...texts(52)].filter((text) => /\d/.test(text));
    assert.equal(numbers.length, 2 * instance.bins.length);
    for (const text of numbers) assert.match(text, /^(✓ )?\d[^…]*$/);
  }
});

test("the demand line gives way to any label that it would cross", async () => {
  let crossed = 0;
  for (let seed = 0; seed < 40; seed += 1) {
    const instance = await client.generate({
      bins: 8,
      items: 20,
      demand: [5, 30],
      size: [1, 9],
      seed,
    });
    for (const { bin, blocks } of (await draw(instance, "efficiency", 300 + 20 * seed)).shapes)
      for (const { bottom, middle, label } of bin ? blocks : []) {
        if (!label || Math.abs(bottom + middle - bin.height) >= 6) continue;
        assert.ok(bin.gap > widthOf(label, TYPE.small));
        crossed += 1;
      }
  }
  assert.ok(crossed > 0);
});

test("through the steps, each item keeps its chip, and every piece its label", async () => {
  const summary = await client.describe(ORDERS);
  const places = new Set();
  let pieces = 0;
  for (const step of (await client.trace(ORDERS, { algorithm: "hellwig" })).steps) {
    const drawn = inPieces(summary, step);
    const layout = layOut(drawn.summary, drawn.picture, 360, { steady: true, height: 180 });
    const shapes = layout.columns.map((_, index) => shapeOf(layout, index));
    places.add(String(shapes.slice(0, layout.firstTray + 10).map(({ x, y }) => [x, y])));
    for (const { items, name, label } of shapes.flatMap(({ blocks }) => blocks)) {
      if (!drawn.summary.items[items[0]].whole) continue;
      assert.match(`${name} ${label}`, /\d of \d/);
      pieces += 1;
    }
  }
  assert.deepEqual([places.size, pieces > 0], [1, true]);
});

test("the columns between two heights are those whose rows lie there", async () => {
  const instance = await client.generate({ bins: 90, items: 700, size: [1, 9999], seed: 2 });
  const { layout } = await draw(instance, "matching", 500);
  for (let top = 0; top < layout.height; top += 97) {
    const seen = new Set(columnsBetween(layout, top, top + 300));
    for (const index of layout.columns.keys()) {
      const row = rowOf(layout, index);
      assert.equal(seen.has(index), row.bottom > top && row.top < top + 300, `${top}: ${index}`);
    }
  }
});
