import assert from "node:assert/strict";
import { test } from "node:test";
import { algorithmOf } from "../../www/api/algorithms.js";
import { difference } from "../../www/render/teach/difference.js";
import { costText } from "../../www/render/text/what-if.js";
import { Session } from "../../www/state/session.js";
import { headline, upperBound } from "../../www/state/standing.js";
import { WhatIf } from "../../www/state/what-if.js";
import { watchedClient } from "../support/client.js";
import { HARD, ORDERS } from "../support/instances.js";
import { eventually } from "../support/patience.js";

const SEARCH = "branch-and-bound";

async function open(t, instance, settings = {}) {
  const watch = watchedClient();
  const session = new Session(watch.client, () => {});
  t.after(() => session.pause());
  const shown = instance === HARD ? await watch.client.generate(HARD) : instance;
  await session.show(() => shown, settings);
  const stateBecomes = (state) =>
    eventually(() => assert.equal(session.board.results.get(SEARCH).state, state));
  return { watch, session, stateBecomes };
}

test("of many quick edits, only the last is solved", async (t) => {
  const { watch, session } = await open(t, ORDERS);
  watch.calls.length = 0;
  const edits = [1, 2, 3, 4].map((revenue) =>
    session.show(() => ({ bins: [{ demand: 1, revenue }], items: [1] }), {}),
  );
  assert.ok(session.pending);
  await Promise.all(edits);
  assert.deepEqual([session.pending, session.board.results.get("fair").best.revenue], [false, 4n]);
  assert.equal(watch.calls.filter(({ name }) => name === "describe").length, 1);
});

test("an invalid instance leaves the last board, until a valid one replaces both", async (t) => {
  const { session } = await open(t, ORDERS);
  const { summary } = session.board;
  const isKept = () => session.board.summary === summary;
  await session.show(() => ({ bins: [{ demand: "x" }], items: [] }), {});
  assert.deepEqual([isKept(), session.error.problems[0].field], [true, "demand"]);
  await session.show(() => ({ bins: [], items: [] }), {});
  assert.deepEqual([isKept(), session.error], [false, undefined]);
});

test("two revenues that are the same float are still told apart", async (t) => {
  const bins = [
    { demand: 10, revenue: "100000000.000000001" },
    { demand: 2, revenue: "100000000" },
  ];
  const { session, stateBecomes } = await open(t, { bins, items: [5, 5] });
  await stateBecomes("done");
  const { board } = session;
  const [worse, better] = ["efficiency", SEARCH].map((name) => ({
    name,
    ...board.results.get(name).best,
  }));
  assert.equal(worse.solution.revenue, better.solution.revenue);

  assert.match(headline(algorithmOf("efficiency"), board), /0\.000000001 short of the best/);
  assert.match(headline(algorithmOf("revenue"), board), /and nothing earns more/);
  assert.match(
    difference(board.summary, worse, better).text,
    /^branch-and-bound earns 0\.000000001 more/,
  );
});

test("Keep searching goes on with the same search in the same worker, and loses no ground", async (t) => {
  const { watch, session } = await open(t, HARD);
  const leads = () => watch.calls.filter(({ name, args }) => name === "search" && !args[1].seed);
  for (let attempts = 1; attempts <= 4; attempts += 1) {
    const before = leads().length;
    await eventually(() => assert.ok(leads().length > before + 1));
    session.stop(SEARCH);
    if (attempts < 4) session.keepSearching(SEARCH);
  }
  assert.equal(new Set(leads().map(({ args }) => args[3].id)).size, 1);
  assert.equal(new Set(leads().map(({ thread }) => thread)).size, 1);
  const { board } = session;
  const { history, best } = board.results.get(SEARCH);
  for (const [index, later] of history.slice(1).entries())
    assert.ok(later.revenue >= history[index].revenue && later.bound <= history[index].bound);
  assert.deepEqual(upperBound(board), { revenue: best.bound, proved: false });
});

test("a paused session does no work, and goes on when it is resumed", async (t) => {
  const { watch, session, stateBecomes } = await open(t, HARD);
  await stateBecomes("running");
  session.pause();
  await eventually(() => assert.equal(watch.busy.size, 0));
  session.resume();
  await stateBecomes("running");
  await eventually(() => assert.notEqual(watch.busy.size, 0));

  // What the user stopped stays stopped.
  session.stop(SEARCH);
  session.pause();
  session.resume();
  assert.equal(session.board.results.get(SEARCH).state, "stopped");
});

test("an instance that arrives during a pause waits for its end", async (t) => {
  const { watch, session } = await open(t, ORDERS);
  session.pause();
  const calls = watch.calls.length;
  const empty = { bins: [], items: [] };
  await session.show(() => empty, {});
  assert.equal(watch.calls.length, calls);
  session.resume();
  await eventually(() => assert.equal(session.board.instance, empty));
});

test("a trial that is kept goes on with the same search", async (t) => {
  const { watch, session } = await open(t, HARD);
  const whatIf = new WhatIf(watch.client, () => {});
  t.after(() => whatIf.pause());
  session.stop(SEARCH);
  whatIf.follow(session.board);
  whatIf.askWhyNot(0, 1);
  await eventually(() => assert.ok(whatIf.findings.trial.result.history.length > 2));
  const { result, pins } = whatIf.findings.trial;
  whatIf.follow(session.board, pins);
  const { trial, shown } = whatIf.findings;
  assert.equal(trial, undefined);
  assert.equal(shown.result.state, "running");
  assert.deepEqual(shown.result.history[0], result.history[0]);
});

test("a board that has been published never changes, and the next has the same summary", async (t) => {
  const { session } = await open(t, HARD);
  const first = session.board;
  const copy = structuredClone(first);
  const momentsOf = (board) => board.results.get(SEARCH).history.length;
  await eventually(() => assert.ok(momentsOf(session.board) > momentsOf(first) + 2));
  session.stop(SEARCH);
  assert.deepEqual(structuredClone(first), copy);
  assert.equal(session.board.summary, first.summary);
});

test("a pinned answer that is ahead of the free search says so", async (t) => {
  const { summary } = (await open(t, ORDERS)).session.board;
  const text = (free) => costText(summary, "It", { revenue: 225n, bound: 230n }, free);
  assert.match(text({ revenue: 220n, bound: 240n }), /beats the earlier answer/);
  assert.match(text({ revenue: 225n, bound: 240n }), /and at most 230\.$/);
});

test("after an edit, a long search starts from the covers that it had", async (t) => {
  const { watch, session } = await open(t, HARD);
  const result = () => session.board.results.get(SEARCH);
  await eventually(() => assert.ok(result().best.revenue > result().history[0].revenue));
  session.stop(SEARCH);
  const { instance } = session.board;
  const { best } = result();

  // The second edit comes before the search of the first has heard anything.
  watch.calls.length = 0;
  for (const size of [1, 2])
    await session.show(() => ({ ...instance, items: [...instance.items, size] }), {});
  const covers = JSON.stringify(best.solution.bins.map(({ bin, items }) => [bin, items]));
  await eventually(() => assert.ok(watch.calls.some(({ args }) => args[3]?.suggested === covers)));
  await eventually(() => assert.ok(result().best.revenue >= best.revenue));
});
