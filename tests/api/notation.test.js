// An answer is written as the user wrote their numbers.

import assert from "node:assert/strict";
import { test } from "node:test";
import { createClient } from "../../www/api/client.js";
import { platform } from "../../www/api/platform/node.js";
import { answerList, listLines } from "../../www/render/text/answer-list.js";
import { amountsOf } from "../../www/render/text/numbers.js";

const client = createClient(platform);

async function shown(instance) {
  const summary = await client.describe(instance);
  return summary.items.map(({ size }) => amountsOf(summary).size(size)).join(" | ");
}

test("places, units and fractions are kept, and none is made up", async () => {
  for (const [items, text] of [
    [["4.20", 3], "4.20 | 3.00"],
    [[4.2, 3.49], "4.20 | 3.49"],
    [[0.5, 0.25, 1], "0.5 | 0.25 | 1"],
    [["$4.2", 3], "$4.20 | $3.00"],
    [["12cm", "7.5 CM", 1], "12 cm | 7.5 cm | 1 cm"],
    [["1 1/2 in", "3/4"], "1 1/2 in | 3/4 in"],
    [["1/3", 2.5], "1/3 | 2.5"],
  ])
    assert.equal(await shown({ bins: [], items }), text);
});

test("units that differ are refused, unless the instance is typed", async () => {
  await assert.rejects(
    client.solve({ bins: [], items: ["1 m", "20 cm"] }),
    /Item 2.*is in cm, but others are in m/,
  );
  await assert.rejects(
    client.solve({ bins: [{ demand: "1 kg" }], items: ["500 g"] }),
    /demands are in kg, but the sizes are in g/,
  );
  const typed = {
    typed: true,
    bins: [{ demand: "1 kg", revenue: "2,5" }],
    items: ["500 g", "500 g"],
  };
  assert.equal((await client.solve(typed)).revenue, 2.5);
  assert.equal((await client.solve(typed, { cover: [0] })).revenue, 2.5);
  assert.match((await client.describe(typed)).warnings[0].brief, /in g were converted/);
  await assert.rejects(client.solve({ ...typed, items: ["1 m"] }), /cannot be converted/);
});

test("a table's form reaches the answer, and survives a download as JSON", async () => {
  for (const [table, text] of [
    ["Demand;Size\n5 €;4,20 €\n;1,10 €", "4.20 € | 1.10 €"],
    ["Demand (kg),Size (kg)\n5,4.50\n,1.00", "4.50 kg | 1.00 kg"],
    ["Demand,Size\n$5,$4.20\n,$1", "$4.20 | $1.00"],
  ]) {
    const { instance } = await client.read(table);
    assert.equal(await shown(instance), text);
    assert.equal(
      await shown((await client.parse(await client.writeInstance(instance, "json"))).instance),
      text,
    );
  }
});

test("the list groups identical stacks, and accounts for every bin and item", async () => {
  const instance = {
    bins: [
      { name: "Box", demand: "5 kg", revenue: "$2.50", count: 4 },
      { demand: 99, count: "unlimited" },
    ],
    items: [
      { name: "Melon", size: 2.5, count: 3 },
      { name: "Melon", size: 2.5 },
      5.5,
      { size: 1, count: 2 },
    ],
  };
  const bins = [[0, 0], [2], [0, 1]].map((items) => ({ bin: 0, items }));
  const list = answerList(await client.describe(instance), { bins, unusedItems: [3, 3] });
  assert.deepEqual(listLines(list).filter(Boolean), [
    "Box ×2: each holds 5 kg, needs 5 kg, earns $2.50",
    "  Melon ×2  2.5 kg each",
    "Box #2: holds 5.5 kg, needs 5 kg (0.5 kg over), earns $2.50",
    "  5.5 kg",
    "Left over: 2 items, 2 kg in all",
    "  1 kg ×2",
    "Not covered: Box ×1, B",
    "Total: 3 bins covered, earning $7.50. Used: 15.5 kg for the 15 kg needed.",
  ]);
});

test("the solution's CSV has the uncovered bins, the user's places, and no long fraction", async () => {
  const rowsOf = async (instance) =>
    (await client.writeSolution(instance, await client.solve(instance)))
      .trim()
      .split("\n")
      .slice(1);
  const bins = [
    { demand: "4.20", count: 3 },
    { demand: 9, count: 1e12 },
  ];
  assert.deepEqual(await rowsOf({ bins, items: [5] }), [
    "1,,5.00,1,A,1,4.20,5.00,1",
    ",,,1,A,2,4.20,0.00,0",
    ",,,1,A,3,4.20,0.00,0",
    ",,,2,B,1 to 1000000000000,9.00,0.00,0",
  ]);
  const [first] = await rowsOf({ bins: [{ demand: 1.5 }], items: ["1/7", "4/11", "1/9", 0.993] });
  assert.match(first, /,1\.5,1\.610\d+,1$/);
});
