import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { test } from "node:test";
import { solve } from "bincover";
import fc from "fast-check";
import { draftOf } from "../../www/state/draft.js";
import { withNewBin, withoutBin, withRows } from "../../www/state/edits.js";
import { decodeScene, encodeScene } from "../../www/state/link.js";
import { viewOf } from "../../www/state/packing.js";
import { keepingPins, landed, withPins } from "../../www/state/pins.js";
import { ORDERS } from "../support/instances.js";

const PINS = {
  cover: [1, 5],
  place: [
    { item: 8, bin: 4, copy: 0 },
    { item: 2, bin: 1, copy: 0 },
  ],
};
const DRAFT = withPins(draftOf(ORDERS), PINS);

test("pins stay on their bins and items when other rows come and go", () => {
  const after = (list, rows) => keepingPins(DRAFT, withRows(DRAFT, list, rows)).pins;
  assert.deepEqual(after("bins", withNewBin(DRAFT.bins)), PINS);
  assert.deepEqual(after("bins", withoutBin(DRAFT.bins, 1)), {
    cover: [4],
    place: [{ item: 8, bin: 3, copy: 0 }],
  });
  assert.deepEqual(after("items", DRAFT.items.toSpliced(2, 1)).place, [
    { item: 7, bin: 4, copy: 0 },
  ]);
  assert.deepEqual(after("items", []), { cover: [1, 5], place: [] });
  assert.equal(after("bins", []), undefined);
});

test("each pin is shown in the copy that the solver puts it in", () =>
  fc.assert(
    fc.asyncProperty(fc.array(fc.nat(6), { minLength: 1, maxLength: 4 }), async (copies) => {
      const pins = { cover: [], place: copies.map((copy, item) => ({ item, bin: 0, copy })) };
      const instance = { bins: [{ demand: 2, count: "unlimited" }], items: Array(9).fill(1) };
      const solution = await solve(instance, pins);
      for (const { item, copy } of landed(pins, solution).place)
        assert.ok(solution.bins[copy].items.includes(item));
    }),
    { seed: 2016 },
  ));

test("removing a bin leaves the others their letters, and a new one gets a free letter", () => {
  const rows = withNewBin(withoutBin(DRAFT.bins, 2));
  assert.deepEqual(
    rows.map(({ name }) => name),
    ["", "", "D", "E", "F", "G"],
  );
});

test("a stored link keeps its pins and formats, and one with a forged pin is refused", async () => {
  const { draft, list, settings } = await decodeScene(
    readFileSync("tests/fixtures/link-v1-pins.txt", "utf8"),
  );
  assert.deepEqual(
    [draft.pins, draft.sizeFormat, list, settings.minimizeLoad],
    [PINS, "$0.00", true, true],
  );
  for (const pins of [
    { cover: [6], place: [] },
    { cover: [], place: [{ item: "0", bin: 0, copy: 0 }] },
  ])
    await assert.rejects(
      decodeScene(await encodeScene({ ...viewOf({}), draft: { ...DRAFT, pins } })),
      /damaged/,
    );
});
