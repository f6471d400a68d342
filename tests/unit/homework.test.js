import assert from "node:assert/strict";
import { test } from "node:test";
import { zipSync } from "fflate";
import { assignmentOf } from "../../www/classroom/assignment.js";
import { Classwork } from "../../www/state/classwork.js";
import { Homework } from "../../www/state/homework.js";
import { Stored } from "../../www/state/stored.js";
import { watchedClient } from "../support/client.js";
import { newTab } from "../support/storage.js";

const ASSIGNMENT = { version: 1, title: "Week 1", tasks: [{ kind: "predict", algorithm: "fair" }] };
const answers = (...bins) => ({ guesses: bins.map((bin) => ({ bin, items: [] })) });

function tabs() {
  const values = new Map();
  const localStorage = {
    getItem: (key) => values.get(key),
    setItem: (key, value) => values.set(key, value),
  };
  return () => new Homework(new Stored({ localStorage }), ASSIGNMENT, "s1");
}

test("an attempt grows through a reload, and a retry keeps it", () => {
  const open = tabs();
  open().advance(0, answers(1));
  const work = open();
  for (const attempt of [answers(1, 2), answers(), answers(3)]) work.advance(0, attempt);
  assert.deepEqual(work.of(0).attempts, [answers(1, 2), answers(3)]);
});

test("a second tab never erases the first one's attempt", () => {
  const open = tabs();
  const one = open();
  const other = open();
  one.advance(0, answers(1, 2));
  other.advance(0, answers(4));
  assert.deepEqual(open().of(0).attempts, [answers(1, 2), answers(4)]);
});

test("with no storage, the work lasts as long as the page, which is told", () => {
  const work = new Homework(new Stored({}), ASSIGNMENT, "s1");
  work.advance(0, answers(1));
  assert.deepEqual([work.saved, JSON.parse(work.record).attempts], [false, [[answers(1)]]]);
});

test("a record is taken in beside this browser's work, and counts no attempt twice", () => {
  const work = tabs()();
  for (const attempt of [answers(1, 2), answers(), answers(5)]) work.advance(0, attempt);
  const record = { student: "s1", attempts: [[answers(3), answers(1)]] };
  work.resume(record);
  work.resume(record);
  work.advance(0, answers(5, 6));
  assert.deepEqual(work.of(0).attempts, [answers(3), answers(1, 2), answers(5, 6)]);
});

test("a teacher's draft is kept when another assignment or another tab takes its place", async () => {
  const { client } = watchedClient();
  const tab = newTab();
  const [one, other] = [0, 1].map(() => new Classwork(client, new Stored(tab), () => {}));
  const titled = (title, ratio = 2) => ({
    title,
    tasks: [{ kind: "beat", algorithm: "fair", ratio }],
  });
  await one.edit(titled("Half typed", "x"));
  await one.open(assignmentOf(titled("Week 1")));
  assert.deepEqual(one.drafts, [titled("Half typed", "x")]);
  await one.switchTo(one.drafts[0]);
  assert.deepEqual([one.typed.title, one.drafts], ["Half typed", []]);
  await other.edit(titled("Week 2"));
  assert.deepEqual(other.drafts, [titled("Half typed", "x")]);

  const zip = zipSync({ "a.json": Buffer.from(JSON.stringify(titled("A student's"))) });
  await other.take([["all.zip", zip]]);
  assert.equal(other.typed.title, "Week 2");
});
