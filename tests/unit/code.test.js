// A user's own algorithm in the page's state: on the board, in the history, and in a link.

import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { test } from "node:test";
import { CODE } from "../../www/api/algorithms.js";
import { readRecord } from "../../www/classroom/record.js";
import { PROGRAMS } from "../../www/render/teach/programs.js";
import { CodeSession } from "../../www/state/code-session.js";
import { draftOf } from "../../www/state/draft.js";
import { Homework } from "../../www/state/homework.js";
import { decodeScene, encodeScene } from "../../www/state/link.js";
import { viewOf } from "../../www/state/packing.js";
import { headline } from "../../www/state/standing.js";
import { Stored } from "../../www/state/stored.js";
import { Workspace } from "../../www/state/workspace.js";
import { watchedClient } from "../support/client.js";
import { ORDERS } from "../support/instances.js";
import { eventually } from "../support/patience.js";
import { covering } from "../support/programs.js";
import { newTab } from "../support/storage.js";

const EFFICIENCY = PROGRAMS.efficiency.code;
const FAULTY = covering("nothing();");
const SMALL = { bins: [{ demand: 3, revenue: 7 }], items: [4] };

async function open(t) {
  const watch = watchedClient();
  const session = new CodeSession(watch.client, () => {});
  t.after(() => session.pause());
  await session.show(() => ORDERS, {});
  const becomes = (state, revenue) =>
    eventually(() => {
      const result = session.board.results.get("code");
      assert.deepEqual([result?.state, result?.best?.solution.revenue], [state, revenue]);
    });
  return { watch, session, becomes };
}

test("the sandbox loads only for code, and new code leaves the other results alone", async (t) => {
  const { watch, session, becomes } = await open(t);
  assert.ok(!watch.loaded.includes("sandbox"));
  const fair = session.board.results.get("fair");
  session.write(EFFICIENCY);
  await becomes("done", 180);
  assert.equal(session.board.results.get("fair"), fair);
  session.write(undefined);
  await becomes(undefined, undefined);
});

test("failed code keeps the last good result, but not for another instance", async (t) => {
  const { session, becomes } = await open(t);
  session.write(EFFICIENCY);
  await becomes("done", 180);
  session.write(FAULTY);
  await becomes("failed", 180);
  assert.equal(session.board.code, EFFICIENCY);
  assert.match(headline(CODE, session.board), /^Out of date\. Line 2/);
  await session.show(() => SMALL, {});
  await becomes("failed", undefined);
  session.write(EFFICIENCY);
  await becomes("done", 7);
});

test("after any run of edits, pauses and programs, the result is that of the last of each", async (t) => {
  const { watch, session, becomes } = await open(t);
  const codes = Object.values(PROGRAMS).map(({ code }) => code);
  let state = 1;
  const oneOf = (list) => {
    state = (state * 48271) % 2147483647;
    return list[state % list.length];
  };
  let [instance, code] = [ORDERS, codes[0]];
  session.write(code);
  const actions = [
    () => {
      instance = oneOf([ORDERS, SMALL]);
      session.show(() => instance, {});
    },
    () => {
      code = oneOf(codes);
      session.write(oneOf([undefined, FAULTY]));
      session.write(code);
    },
    () => {
      session.pause();
      session.resume();
    },
    () => new Promise((done) => setTimeout(done, oneOf([0, 2, 10]))),
  ];
  for (let round = 0; round < 40; round += 1) {
    for (let step = 0; step < 5; step += 1) await oneOf(actions)();
    await eventually(() => assert.ok(!session.pending && session.board.code === code));
    await becomes("done", (await watch.client.solve(instance, { code })).revenue);
  }
});

test("code is undone and saved, and stays through an edit and another instance", () => {
  const tab = newTab();
  const workspace = new Workspace(tab, () => {});
  workspace.write("a");
  workspace.write("ab", "code");
  workspace.write("abc", "code");
  workspace.travel(-1);
  assert.equal(workspace.draft.code, "a");
  workspace.travel(1);
  workspace.edit(draftOf(SMALL));
  workspace.load(draftOf(ORDERS));
  workspace.leave();
  assert.equal(new Workspace(tab, () => {}).draft.code, "abc");

  workspace.load({ ...draftOf(SMALL), code: "another's" });
  assert.deepEqual([workspace.draft.code, workspace.replacedCode], ["another's", "abc"]);
  workspace.travel(-1);
  assert.equal(workspace.draft.code, "abc");
});

test("a program that is replaced whole stays among the recent ones", () => {
  for (const code of [EFFICIENCY, undefined]) {
    const workspace = new Workspace(newTab(), () => {});
    workspace.write("mine", "code");
    workspace.write(code);
    workspace.write("next", "code");
    const kept = workspace.autosave.entries().map(({ instance }) => instance.code);
    assert.deepEqual(kept.sort(), ["mine", "next"]);
  }
});

test("homework keeps the best program, one that was reset, and those of another computer", () => {
  const assignment = { version: 1, title: "T", tasks: [{ kind: "code", share: 90 }] };
  const begin = () => new Homework(new Stored(newTab()), assignment, "s1");
  const work = begin();
  const kept = () => work.of(0).attempts.map(({ code }) => code);
  const type = (code, percent) => {
    work.write(0, { code });
    if (percent) work.rate(0, percent);
  };
  type("poor", 70);
  type("good", 95);
  assert.deepEqual(kept(), ["good"]);
  type("good x");
  type("worse", 80);
  assert.deepEqual(kept(), ["good", "worse"]);
  work.write(0, { code: "first", replaced: "worse" });
  work.rate(0, 90);
  assert.deepEqual(kept(), ["good", "worse", "first"]);

  const elsewhere = begin();
  elsewhere.write(0, { code: "newer" });
  work.resume(readRecord(assignment, Buffer.from(elsewhere.record)));
  assert.deepEqual(kept(), ["good", "worse", "first", "newer"]);
  for (const code of "abcde") work.write(0, { code, replaced: kept().at(-1) });
  assert.deepEqual(kept(), ["good", "b", "c", "d", "e"]);
});

test("a link holds the code only while that algorithm is on show", async () => {
  const draft = { ...draftOf(SMALL), code: "1e3" };
  const codeIn = async (view) =>
    (await decodeScene(await encodeScene({ ...viewOf(view), draft }))).draft.code;
  assert.equal(await codeIn({ algorithm: "code" }), "1e3");
  assert.equal(await codeIn({ mode: "compare", rival: "code" }), "1e3");
  assert.equal(await codeIn({ mode: "result", rival: "code" }), undefined);
});

test("a stored link with code opens whole", async () => {
  const [, link] = readFileSync("tests/fixtures/link-v1-code.txt", "utf8").trim().split("share=");
  const { algorithm, editor, draft } = await decodeScene(link);
  assert.deepEqual([algorithm, editor, draft.bins.length], ["code", true, 6]);
  assert.equal(draft.code, covering("put(items[0], bins[4]);"));
});
