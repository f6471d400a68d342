// The online algorithms: the share that each covers, and what an item costs as a stream grows.

import { stream } from "bincover";
import { ALGORITHMS } from "../www/api/algorithms.js";
import { createClient } from "../www/api/client.js";
import { platform } from "../www/api/platform/node.js";

const STREAMS = 20;
const ITEMS = 5000;
const PIECES = { mean: 290, deviation: 70 };
const LINES = {
  "290 ± 70 into 1,000": { shape: PIECES, bin: { demand: 1000 } },
  "The same, at most 4 items and 1,100": {
    shape: PIECES,
    bin: { demand: 1000, maxItems: 4, maxLoad: 1100 },
  },
  "The same, at most 3 items": { shape: PIECES, bin: { demand: 1000, maxItems: 3 } },
  "18–27 into 100": { shape: { low: 18, high: 27 }, bin: { demand: 100 } },
  "1–99 into 100": { shape: { low: 1, high: 99 }, bin: { demand: 100 } },
};
const BLOCK = 100_000;
const BLOCKS = 20;

const client = createClient(platform);
const ids = ALGORITHMS.filter(({ online }) => online).map(({ id }) => id);

/** @type {(algorithm: string, line: (typeof LINES)[keyof typeof LINES]) => Promise<string>} */
async function shares(algorithm, { shape, bin }) {
  const all = [];
  for (let index = 0; index < STREAMS; index += 1) {
    const items = await client.drawSizes(shape, { count: ITEMS, seed: 0, index });
    const instance = { bins: [{ ...bin, count: "unlimited" }], items };
    const solution = await client.solve(instance, { algorithm }).catch((error) => {
      if (error.code !== "not-applicable") throw error;
    });
    if (!solution) return "";
    all.push((100 * solution.revenue * bin.demand) / items.reduce((sum, size) => sum + size));
  }
  const mean = all.reduce((sum, share) => sum + share) / STREAMS;
  return `${mean.toFixed(1)} (least ${Math.min(...all).toFixed(1)})`;
}

/** @type {Record<string, Record<string, string>>} */
const table = {};
for (const [name, line] of Object.entries(LINES)) {
  table[name] = {};
  for (const id of ids) table[name][id] = await shares(id, line);
}
console.log(
  `Bins covered, in per cent of the total size ÷ the demand, on ${STREAMS} streams of ${ITEMS} items:`,
);
console.table(table);

const sizes = await client.drawSizes(PIECES, { count: BLOCK, seed: 1 });
/** @type {Record<string, object>} */
const times = {};
let peer = 0;
for (const algorithm of ids) {
  const line = await stream({ bins: [{ demand: 1000, count: "unlimited" }] }, { algorithm });
  const blocks = Array.from({ length: BLOCKS }, () => {
    const start = performance.now();
    for (const size of sizes) line.push(size);
    return (1000 * (performance.now() - start)) / BLOCK;
  });
  line.close();
  // The first block warms the compiler up.
  const [early, late] = [blocks.slice(1, 4), blocks.slice(-3)].map((some) => Math.min(...some));
  peer ||= early;
  times[algorithm] = {
    "µs an item": early.toFixed(1),
    "÷ Next fit": (early / peer).toFixed(1),
    "late ÷ early": (late / early).toFixed(2),
  };
}
console.log(`One push, in a stream of ${BLOCK * BLOCKS} items:`);
console.table(times);
