import assert from "node:assert/strict";
import { test } from "node:test";
import { draftOf } from "../../www/state/draft.js";
import { Workspace } from "../../www/state/workspace.js";
import { newTab } from "../support/storage.js";

const draft = (size) => draftOf({ bins: [{ demand: 10 }], items: [size] });
const sizeIn = (workspace) => workspace.draft.items[0].size;

function open(tab) {
  const faults = [];
  return Object.assign(new Workspace(tab, (fault) => fault && faults.push(fault)), { faults });
}

test("keys typed in one field are one step of undo, and an edit ends redo", () => {
  const workspace = open(newTab());
  workspace.load(draft(1));
  workspace.edit(draft(12), "size");
  workspace.edit(draft(123), "size");
  workspace.edit(draft(4), "another field");
  const sizes = [-1, -1, 1].map((direction) => {
    workspace.travel(direction);
    return sizeIn(workspace);
  });
  assert.deepEqual(sizes, ["123", "1", "123"]);
  workspace.edit(draft(5));
  assert.equal(workspace.history.canRedo, false);
});

test("a reload brings back the draft and the view, and goes on in the same entry", () => {
  const tab = newTab();
  const before = open(tab);
  before.edit(draft("2.50"));
  before.look({ algorithm: "fair", step: 3 });
  before.leave();

  const after = open(tab);
  assert.deepEqual([sizeIn(after), after.view.algorithm, after.view.step], ["2.50", "fair", 3]);
  after.edit(draft(7));
  assert.equal(after.autosave.entries().length, 1);
});

test("two tabs never overwrite each other's work", () => {
  const tab = newTab();
  const one = open(tab);
  one.edit(draft(1));
  const other = open(newTab(tab.localStorage));
  other.edit(draft(2));
  one.edit(draft(3));
  const sizes = one.autosave.entries().map(({ instance }) => instance.items.size[0]);
  assert.deepEqual(sizes.sort(), [2, 3]);
});

test("opening many instances never pushes typed work out", () => {
  const workspace = open(newTab());
  workspace.edit(draft(0));
  for (let size = 1; size < 40; size += 1) workspace.load(draft(size));
  const entries = workspace.autosave.entries();
  assert.deepEqual([entries.length, entries.filter(({ edited }) => edited).length], [9, 1]);
});

test("storage that is blocked, full or damaged is reported, and the work goes on", () => {
  const blocked = {
    get localStorage() {
      throw new DOMException("", "SecurityError");
    },
  };
  const full = newTab();
  const damaged = newTab();
  full.localStorage.setItem = () => {
    throw new DOMException("", "QuotaExceededError");
  };
  damaged.localStorage.setItem("bincover.place", "{");
  for (const [tab, cause] of [
    [blocked, /blocks storage/],
    [full, /is full/],
    [damaged, /damaged/],
  ]) {
    const workspace = open(tab);
    workspace.edit(draft(4));
    assert.match(workspace.faults[0], cause);
    assert.equal(sizeIn(workspace), "4");
  }
});

test("a game and an exercise come back with their numbers and their settings", () => {
  const workspace = open(newTab());
  const progress = {
    moves: [{ item: 0, bin: 0, copy: 0 }],
    predictions: { fair: [] },
    exercise: 7,
  };
  const shown = () => {
    const { moves, predictions, exercise } = workspace.view;
    return { moves, predictions, exercise };
  };
  workspace.load(draft(1));
  workspace.look(progress);
  for (const [leave, comeBack] of [
    [() => workspace.edit(draft(2)), () => workspace.travel(-1)],
    [() => workspace.travel(-1), () => workspace.travel(1)],
    [() => workspace.load(draft(3)), () => workspace.load(draft(1), { view: { exercise: 7 } })],
    [
      () => workspace.look({ settings: { fill: "largest" } }),
      () => workspace.look({ settings: {} }),
    ],
    [() => workspace.load(draft(1), { view: { moves: [] } }), () => workspace.travel(-1)],
  ]) {
    leave();
    assert.notDeepEqual(shown(), progress);
    comeBack();
    assert.deepEqual(shown(), progress);
  }
});
