// The bound on the load, and answers that get lighter.

import assert from "node:assert/strict";
import { test } from "node:test";
import { solve } from "bincover";
import { Search } from "../../www/state/search.js";
import { watchedClient } from "../support/client.js";
import { everyday, HARD, SLOW_TO_LIGHTEN, WASTEFUL } from "../support/instances.js";

const loadOf = ({ bins }) => bins.reduce((sum, { load }) => sum + load, 0);
const UNHURRIED = { timeLimitMs: Infinity };

test("the bound on the load is in the user's units, and meets the load once that is proved", async () => {
  const instance = { bins: [{ demand: "$10" }], items: ["$25", "$6.25", "$4.50"] };
  const { leastLoad, loadBound } = await solve(instance);
  assert.deepEqual([leastLoad, loadBound], [true, 10.75]);
  assert.equal((await solve(instance, { place: [{ item: 0, bin: 0 }] })).loadBound, 25);
  assert.equal((await solve(instance, { minimizeLoad: false })).loadBound, undefined);
});

test("on request, each report has less load or a higher bound, until the two meet", async () => {
  const seen = [];
  const onProgress = (best) => best.loadBound && seen.push(loadOf(best) - best.loadBound);
  const best = await solve(SLOW_TO_LIGHTEN, { ...UNHURRIED, minimizeLoad: true, onProgress });
  assert.deepEqual([best.leastLoad, best.loadBound], [true, loadOf(best)]);
  assert.ok(seen.length > 1 && seen.every((gap, at) => at === 0 || gap < seen[at - 1]), `${seen}`);
  const brief = await solve(SLOW_TO_LIGHTEN, UNHURRIED);
  assert.ok(brief.loadBound <= best.loadBound && loadOf(best) < loadOf(brief));
});

test("with two workers, whichever proves the revenue goes on to the least load", async () => {
  const options = { ...UNHURRIED, workers: 2, minimizeLoad: true };
  const { provenOptimal, leastLoad } = await solve(everyday("salmon-300-2"), options);
  assert.deepEqual([provenOptimal, leastLoad], [true, true]);
});

test("a lighter answer waits while the one on show is being read", async () => {
  const { client } = watchedClient();
  const search = new Search(client, SLOW_TO_LIGHTEN, { algorithm: "branch-and-bound" }, () => {});
  await search.run([UNHURRIED]);
  const first = search.result.best;
  assert.ok(await search.lighten(Infinity, () => true));
  const { best, lighter, state } = search.result;
  assert.deepEqual([best, state], [first, "done"]);
  assert.ok(lighter.load < first.load && lighter.solution.leastLoad);
  search.showLighter();
  assert.deepEqual([search.result.best.load, search.result.lighter], [lighter.load, undefined]);
});

test("a search takes over a better answer from elsewhere, less any covers with a fault", async () => {
  const { client } = watchedClient();
  for (const instance of [await client.generate(HARD), WASTEFUL]) {
    const good = await client.solve(instance, { workBudget: 200_000_000, ...UNHURRIED });
    const attempt = client.attempts(instance, { workBudget: 0 });
    const first = await attempt(UNHURRIED);
    attempt.suggest([...good.bins, { bin: 0, items: [] }, good.bins[0]]);
    const second = await attempt(UNHURRIED);
    assert.equal(second.solution.revenue, good.revenue);
    assert.ok(instance === WASTEFUL || first.revenue < second.revenue);
  }
});
