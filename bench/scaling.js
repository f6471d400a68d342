// The solver at its extremes: tiny instances, huge ones, and how promptly it stops.

import { readFileSync } from "node:fs";
import { generate, solve } from "bincover";
import * as wasm from "../pkg/lab.js";

/** @import { GenerateOptions, Instance } from "../www/api/index.js" */

// Called directly, without a worker. Reading the instance and writing the answer still count.
const { memory } = wasm.initSync({
  module: readFileSync(new URL("../pkg/lab_bg.wasm", import.meta.url)),
});
/** @type {(instance: Instance, algorithm: string, timeLimitMs?: number) => import("../www/api/index.js").Solution} */
const direct = (instance, algorithm, timeLimitMs = Infinity) =>
  JSON.parse(
    wasm.solve(JSON.stringify(instance), { algorithm, timeLimitMs, minimizeLoad: false }).json,
  );

/**
 * The median milliseconds of five runs, after one to warm up.
 * @param {() => unknown} work
 */
async function time(work) {
  const times = [];
  for (let run = 0; run < 6; run += 1) {
    const start = performance.now();
    await work();
    times.push(performance.now() - start);
  }
  return times.slice(1).sort((a, b) => a - b)[2];
}

/** @type {(options: GenerateOptions, count: number) => Promise<import("../www/api/index.js").GeneratedInstance[]>} */
const draw = (options, count) =>
  Promise.all(Array.from({ length: count }, (_, seed) => generate({ ...options, seed })));

/** @type {[[number, number], [number, number]][]} */
const smallClasses = [
  [
    [2, 6],
    [3, 7],
  ],
  [
    [6, 8],
    [7, 10],
  ],
  [
    [8, 10],
    [10, 12],
  ],
];
for (const [bins, items] of smallClasses) {
  const instances = await draw({ bins, items }, 2000);
  let proved = 0;
  const ms = await time(() => {
    proved = instances.filter(
      (instance) => direct(instance, "branch-and-bound").provenOptimal,
    ).length;
  });
  const quick = await time(() => instances.map((instance) => direct(instance, "heuristic")));
  console.log(
    `${bins.join("–")} × ${items.join("–")}: ${proved} of 2000 proved, in ${(ms / 2).toFixed(1)} µs each, ${(ms / quick).toFixed(2)} times the heuristic`,
  );
}

const large = await draw({ bins: 200, items: 300 }, 200);
const heuristic = await time(() => large.map((instance) => direct(instance, "heuristic")));
const sorting = await time(() =>
  large.map(({ bins, items }) => [
    bins.toSorted((a, b) => b.revenue * a.demand - a.revenue * b.demand),
    items.toSorted((a, b) => a - b),
  ]),
);
console.log(
  `heuristic at 200 × 300: ${(heuristic * 5).toFixed(0)} µs, ${(heuristic / sorting).toFixed(1)} times sorting in JavaScript`,
);

/** @type {GenerateOptions} */
const money = {
  demand: [200_000, 1_000_000],
  size: [10_000, 500_000],
  revenue: [1, 1000],
  seed: 1,
};
let smaller = 0;
for (const items of [10_000, 100_000, 1_000_000]) {
  const instance = await generate({ ...money, bins: items / 2, items });
  const ms = await time(() => solve(instance, { algorithm: "heuristic" }));
  console.log(
    `heuristic through the API, ${items / 2} × ${items}: ${ms.toFixed(0)} ms${smaller ? `, ${(ms / smaller).toFixed(1)} times a tenth of it` : ""}`,
  );
  smaller = ms;
}

const sizes = [620, 560, 515, 470, 410, 385, 330, 290, 245, 170];
for (const count of [10, 10_000]) {
  const instance = {
    bins: [
      { demand: 1000, revenue: 10, count: "unlimited" },
      { demand: 700, revenue: 6, count: "unlimited" },
    ],
    items: sizes.map((size) => ({ size, count })),
  };
  const proof = await time(() => direct(instance, "branch-and-bound"));
  const quick = await time(() => direct(instance, "heuristic"));
  console.log(
    `${10 * count} copies of ten sizes: proved in ${proof.toFixed(1)} ms, ${(proof / quick).toFixed(1)} times the heuristic`,
  );
}

for (const [bins, items, limit] of [
  [200, 300, 5000],
  [600, 890, 5000],
  [1600, 2390, 5000],
  [50_000, 100_000, 3000],
  [500_000, 1_000_000, 4000],
]) {
  const instance = await generate({ ...money, bins, items });
  const start = performance.now();
  direct(instance, "branch-and-bound", limit);
  const late = performance.now() - start - limit;
  console.log(
    `${bins} × ${items}, limit ${limit} ms: ends ${late.toFixed(0)} ms after it, with wasm memory at ${(memory.buffer.byteLength / 1e6).toFixed(0)} MB`,
  );
}
