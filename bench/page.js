// How quickly the page answers an edit, and how free it stays during a search.

import "../scripts/build.js";
import { launchChromium } from "../scripts/lib/chromium.js";
import { startServer } from "../scripts/lib/server.js";

const EDITS = 50;
const WATCH_MS = 5000;

const [server, browser] = await Promise.all([startServer(), launchChromium()]);
const page = await browser.newPage({ viewport: { width: 1440, height: 800 } });
await page.goto(server.url);
await page.getByText("Proved: nothing earns more.").waitFor();

/**
 * The milliseconds from the next input event until the frame after `watched` changes is painted.
 * @param {import("playwright-core").Locator} watched
 * @param {() => Promise<void>} edit
 */
async function timeEdit(watched, edit) {
  const timer = await watched.evaluateHandle((element) => ({
    done: new Promise((resolve) => {
      let start = 0;
      addEventListener("input", (event) => (start = event.timeStamp), {
        once: true,
        capture: true,
      });
      const observer = new MutationObserver(() => {
        observer.disconnect();
        requestAnimationFrame(() => setTimeout(() => resolve(performance.now() - start)));
      });
      observer.observe(element, { characterData: true, childList: true, subtree: true });
    }),
  }));
  await edit();
  return Number(await timer.evaluate(({ done }) => done));
}

/**
 * @param {string} name
 * @param {import("playwright-core").Locator} field
 * @param {import("playwright-core").Locator} watched
 */
async function timeEdits(name, field, watched) {
  const times = [];
  for (let edit = 1; edit <= EDITS; edit += 1) {
    times.push(await timeEdit(watched, () => field.fill(String(60 + edit))));
    // Both hurried and calm typing: an edit may find the last one's slow algorithms still running.
    await page.waitForTimeout(edit % 2 ? 60 : 300);
  }
  times.sort((a, b) => a - b);
  console.log(
    `${name}: median ${times[EDITS / 2].toFixed(1)} ms, worst ${times[EDITS - 1].toFixed(1)} ms`,
  );
  return times[EDITS / 2];
}

const ours = await timeEdits(
  "An edit, solved and redrawn",
  page.getByLabel("Revenue of bin A"),
  page.locator("[part=revenue]"),
);

// The longest task comes from Chromium's own trace, which also sees those under 50 ms.
await browser.startTracing(page, { categories: ["disabled-by-default-devtools.timeline"] });
await page
  .getByLabel("Examples")
  .selectOption({ label: "A long search: 200 × 300, large numbers" });
await page.waitForTimeout(WATCH_MS);
/** @type {{ name: string, pid: number, tid: number, ts: number, dur?: number, tdur?: number, args?: { name?: string } }[]} */
const events = JSON.parse(String(await browser.stopTracing())).traceEvents;
await page.getByRole("button", { name: "Stop" }).click(); // It was still searching.
const mains = events.filter(({ args }) => args?.name === "CrRendererMain");
const tasks = events.filter(
  ({ name, pid, tid }) =>
    name === "RunTask" && mains.some((main) => main.pid === pid && main.tid === tid),
);
// The first half second also loads the instance into the editor and draws it for the first time.
const loaded = Math.min(...tasks.map(({ ts }) => ts)) + 500_000;
/** @param {typeof tasks} some */
function longest(some) {
  const [clock, cpu] = [some.map(({ dur = 0 }) => dur), some.map(({ tdur = 0 }) => tdur)].map(
    (times) => (Math.max(...times) / 1000).toFixed(1),
  );
  return `${clock} ms by the clock, ${cpu} ms of processor time`;
}

// With 100,000 rows, what counts is how soon a key shows, while the solver follows behind.
const rows = Array.from(
  { length: 100_000 },
  (_, index) => `${index < 200 ? `${500 + index},7` : ","},${1 + (index % 97)}\n`,
);
const buffer = Buffer.from(`demand,revenue,size\n${rows.join("")}`);
await page
  .locator("input[type=file]")
  .setInputFiles({ name: "many.csv", mimeType: "text/csv", buffer });
await page.locator("[aria-busy=false] [part=revenue]", { hasText: /^1400$/ }).waitFor();
const keys = await page.evaluateHandle(() => {
  /** @type {number[]} */
  const times = [];
  addEventListener("keydown", ({ timeStamp }) =>
    requestAnimationFrame(() => setTimeout(() => times.push(performance.now() - timeStamp))),
  );
  return times;
});
for (let key = 0; key < EDITS; key += 1) {
  await page.getByLabel("Revenue of bin A").press(key % 2 ? "Backspace" : "1");
  await page.waitForTimeout([100, 100, 100, 450, 900][key % 5]);
}
const delays = (await keys.jsonValue()).sort((a, b) => a - b);
console.log(
  `A key with 100,000 rows: median ${delays[EDITS / 2].toFixed(1)} ms, worst ${delays[EDITS - 1].toFixed(1)} ms`,
);

await page.setContent(`<input oninput="document.querySelector('p').textContent = value"><p>0</p>`);
const peer = await timeEdits(
  "The peer, a page that only echoes",
  page.locator("input"),
  page.locator("p"),
);
console.log(`Ratio of the medians: ${(ours / peer).toFixed(1)}`);
console.log(
  `The longest main-thread task as 200 × 300 loads: ${longest(tasks.filter(({ ts }) => ts < loaded))}`,
);
console.log(`And as the search goes on: ${longest(tasks.filter(({ ts }) => ts >= loaded))}`);

await browser.close();
server.stop();
