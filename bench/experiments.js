// The paper's 61,000 instances in Chromium, on one worker and on two.

import "../scripts/build.js";
import { launchChromium } from "../scripts/lib/chromium.js";
import { startServer } from "../scripts/lib/server.js";
import { CLASSES } from "../www/api/calls/paper.js";

const ROUNDS = 5;

const [server, browser] = await Promise.all([startServer(), launchChromium()]);
const page = await browser.newPage({ viewport: { width: 1440, height: 800 } });

/**
 * Runs some experiments through the API, in a page that has compiled nothing yet.
 * @param {import("bincover").ExperimentOptions[]} requests
 * @returns {Promise<{ seconds: number, milliseconds: Record<string, number>[] }>}
 */
async function time(requests) {
  await page.goto(`${server.url}icon.svg`);
  return page.evaluate(async (all) => {
    const { experiment } = await import(new URL("bincover.js", location.href).href);
    const start = performance.now();
    const milliseconds = [];
    for (const request of all) milliseconds.push((await experiment(request)).milliseconds);
    return { seconds: (performance.now() - start) / 1000, milliseconds };
  }, requests);
}

/** @param {number} workers */
const wholePaper = (workers) =>
  CLASSES.map(({ bins, items, instances, alpha }) => ({
    bins,
    items,
    instances,
    workers,
    algorithms: ["heuristic", "hellwig", ...(alpha ? ["branch-and-bound"] : [])],
  }));

/** From the click until the page says that the paper's instances are done, and then all is. */
async function click() {
  await page.goto(`${server.url}#view=experiments`);
  const status = page.locator("bincover-paper-experiment [role=status]");
  await page.getByRole("button", { name: "Run all" }).click();
  return status.evaluate(async (element) => {
    const start = performance.now();
    const seconds = [];
    for (const text of ["All 61,000", "took"]) {
      while (!element.textContent?.includes(text)) await new Promise((go) => setTimeout(go, 20));
      seconds.push((performance.now() - start) / 1000);
    }
    return seconds;
  });
}

/** @type {Record<string, number[]>} */
const rows = {};
for (let round = 0; round < ROUNDS; round += 1) {
  const one = (await time(wholePaper(1))).seconds;
  const two = (await time(wholePaper(2))).seconds;
  const [tables, all] = await click();
  const measured = {
    "One worker, s": one,
    "Two workers, s": two,
    "Two against one": one / two,
    "On the page, s": tables,
    "With the further runs, s": all,
  };
  for (const [name, value] of Object.entries(measured)) rows[name] = [...(rows[name] ?? []), value];
}
for (const [name, values] of Object.entries(rows)) {
  const sorted = values.sort((a, b) => a - b).map((value) => value.toFixed(2));
  console.log(`${name}: median ${sorted[ROUNDS >> 1]} (${sorted[0]} to ${sorted.at(-1)})`);
}

console.log(
  "\nTable 4, on one worker and the same 2,000 instances. Times are ratios to Hellwig's.",
);
const algorithms = ["heuristic", "heuristic-hungarian", "hellwig"];
for (const { bins, items, seconds: paper } of CLASSES) {
  if (!paper) continue;
  const { milliseconds } = await time([{ bins, items, algorithms, instances: 2000, workers: 1 }]);
  const [shipped, full, hellwig] = algorithms.map((id) => milliseconds[0][id]);
  const ratios = [shipped / hellwig, full / hellwig, paper.heuristic / paper.hellwig].map((ratio) =>
    ratio.toFixed(2),
  );
  console.log(
    `${bins.join("–")} × ${items.join("–")}: Hellwig ${(hellwig / 2).toFixed(0)} µs; as shipped ${ratios[0]}, with Hungarian ${ratios[1]}, the paper ${ratios[2]}`,
  );
}

await browser.close();
server.stop();
