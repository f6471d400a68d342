// What steps draw beside their stacks, on seeded random instances.

import assert from "node:assert/strict";
import { test } from "node:test";
import { generate, solve, trace } from "bincover";
import { inPieces } from "../../www/render/drawing/pieces.js";
import { placesOf, treeOf } from "../../www/render/drawing/tree.js";
import { loadOf } from "../../www/render/totals.js";
import { INSTANCES } from "../../www/state/examples.js";
import { watchedClient } from "../support/client.js";

const { client } = watchedClient();

async function* instances(count) {
  for (let seed = 0; seed < count; seed += 1) {
    const ranges = { bins: [2, 6], items: [3, 10], demand: [3, 14], size: [1, 9] };
    const instance = await generate({ ...ranges, seed });
    if (seed % 3 === 0) instance.bins[0].count = 2;
    if (seed % 4 === 0) instance.items.push({ size: 4, count: 3 });
    yield instance;
  }
}

test("Hellwig's pieces add up to the items, never overfill a bin, and join as the whole items stand", async () => {
  let splits = 0;
  for await (const instance of instances(150)) {
    const whole = await client.describe(instance);
    const { steps } = await trace(instance, { algorithm: "hellwig" });
    const sketched = steps.filter(({ sketch }) => sketch?.pieces);
    for (const step of sketched) {
      const { summary, picture } = inPieces(whole, step);
      const all = [...picture.bins.flatMap(({ items }) => items), ...picture.unusedItems];
      assert.equal(loadOf(summary, all), whole.totalSize);
      splits += all.filter((item) => summary.items[item].whole).length;
      const loads = picture.bins.map(({ bin, items, short }) => {
        const load = loadOf(summary, items);
        const { demand } = summary.bins[bin];
        assert.equal(Boolean(short), load < demand);
        assert.ok(step === sketched.at(-1) || load <= demand);
        return `${bin} ${load}`;
      });
      if (step === sketched.at(-1))
        assert.deepEqual(loads.sort(), step.bins.map(({ bin, load }) => `${bin} ${load}`).sort());
    }
  }
  assert.ok(splits > 100);
});

test("the Hungarian path is exactly what changes in the matching", async () => {
  const matched = ({ panels: [{ edges }] }) =>
    edges.filter((edge) => edge[2]).map(([item, bin]) => `${item} ${bin}`);
  for await (const instance of instances(150)) {
    const { steps } = await trace(instance, { algorithm: "hungarian" });
    for (const [index, step] of steps.entries()) {
      if (!step.sketch?.path) continue;
      const edges = new Set(matched(steps[index - 1]));
      for (const [item, bin, enters] of step.sketch.path) {
        assert.equal(edges.has(`${item} ${bin}`), !enters);
        edges[enters ? "add" : "delete"](`${item} ${bin}`);
      }
      assert.deepEqual([...edges].sort(), matched(step).sort());
    }
  }
  const { steps } = await trace(INSTANCES.takesBack, { algorithm: "hungarian" });
  assert.match(steps[3].text, /^Bin C is added\. C takes 5 back from A\. A takes 4\./);
});

test("no way to go on from a node of the search tree earns more than its bound", async () => {
  let checked = 0;
  let cuts = 0;
  for await (const instance of instances(120)) {
    const { steps } = await trace(instance);
    for (const [index, step] of steps.entries()) {
      const nodes = treeOf(steps.slice(0, index + 1));
      const node = nodes.at(-1);
      cuts += Number(Boolean(step.sketch?.cut));
      if (!step.sketch?.node?.[0]) continue;
      assert.equal(node.parent.depth, node.depth - 1);
      assert.ok(places(nodes).has(node));
      // The search merges equal bins under one name, which this check would have to undo.
      const kinds = instance.bins.map(({ demand }) => demand);
      if (new Set(kinds).size < kinds.length) continue;

      // It decides the bins by falling efficiency, so it never returns to a more efficient one.
      const efficiency = ({ demand, revenue }) => revenue / demand;
      const skipped = [];
      for (let up = node; up; up = up.parent) skipped.push(/^no (\w)/.exec(up.decision)?.[1]);
      const bins = instance.bins.flatMap((bin, at) => {
        const count = (bin.count ?? 1) - step.bins.filter((stack) => stack.bin === at).length;
        const isOpen = efficiency(bin) < efficiency(instance.bins[step.bin]) || at === step.bin;
        return count > 0 && isOpen && !skipped.includes("ABCDEF"[at]) ? { ...bin, count } : [];
      });
      const items = step.unusedItems.map(
        (item) => instance.items[item].size ?? instance.items[item],
      );
      const rest = await solve({ bins, items }, { algorithm: "exact" });
      assert.ok(step.revenue + rest.revenue <= Number(node.bound), step.text);
      checked += 1;
    }
  }
  assert.ok(checked > 50 && cuts > 10, `${checked} nodes and ${cuts} cuts`);
});

function places(nodes) {
  const placed = placesOf(nodes, 3, 4);
  const cells = [...placed.values()].map(({ row, column }) => `${row} ${column}`);
  assert.equal(new Set(cells).size, cells.length);
  assert.ok([...placed.values()].every(({ row }) => row < 3));
  return placed;
}
