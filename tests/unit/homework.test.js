import assert from "node:assert/strict";
import { test } from "node:test";
import { Homework } from "../../www/state/homework.js";
import { Stored } from "../../www/state/stored.js";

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
  const [one, other] = [open(), open()];
  one.advance(0, answers(1, 2));
  other.advance(0, answers(4));
  assert.deepEqual(open().of(0).attempts, [answers(1, 2), answers(4)]);
});

test("with no storage, the work lasts as long as the page, which is told", () => {
  const work = new Homework(new Stored({}), ASSIGNMENT, "s1");
  work.advance(0, answers(1));
  assert.deepEqual([work.saved, JSON.parse(work.record).attempts], [false, [[answers(1)]]]);
});
