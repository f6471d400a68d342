import assert from "node:assert/strict";
import { test } from "node:test";
import { letters } from "../../www/render/text/names.js";
import { formatShare, formatsOf, formatUnits } from "../../www/render/text/numbers.js";
import { readSeed, readWhole } from "../../www/render/text/whole.js";
import { watchedClient } from "../support/client.js";

const { client } = watchedClient();

test("numbers are shown exactly", () => {
  for (const [text, ...units] of [
    ["0.1", 1n, 10n],
    ["4/3", 8n, 6n],
    ["1 1/3", 8n, 6n, { mixed: true }],
    ["1 1/2", 9n, 6n, { mixed: true, fractions: true }],
    ["4.20", 42n, 10n, { places: 2 }],
    ["4.125", 33n, 8n, { places: 2 }],
    ["2.5", 15n, 6n],
    ["9999", 9999n, 1n],
    ["1,234,567", 1234567n, 1n],
    ["100,000,000.000000001", 100000000000000001n, 10n ** 9n],
    ["0.000999001", 1n, 1001n],
  ])
    assert.equal(formatUnits(...units), text);
  assert.deepEqual(
    [formatShare(205n, 240n), formatShare(10n ** 17n, 10n ** 17n + 1n), formatShare(0n, 0n)],
    ["85 %", "99.9 %", "100 %"],
  );
});

test("a step's sentence writes a number as the drawing does", async () => {
  const aboves = [1, 7, 999, 9999, 10_000, 123_456_789, 2 ** 53 - 1];
  const belows = [1, 2, 3, 8, 999, 1001, 1024, 10 ** 9, 10 ** 12 + 1];
  const fractions = aboves.flatMap((above) => belows.map((below) => `${above}/${below}`));
  for (const number of [...fractions, "4.20", "$4.2", "3.49", "1 1/2", "12345.50 kg"]) {
    const instance = { bins: [{ demand: number, revenue: number }], items: [number] };
    const summary = await client.describe(instance);
    const { size, revenue } = formatsOf(summary);
    const [bin] = summary.bins;
    const { steps } = await client.trace(instance, { algorithm: "revenue" });
    assert.ok(steps[1].text.startsWith(`Bin A needs ${size(bin.demand)}. `), steps[1].text);
    assert.ok(steps[2].text.endsWith(` earns ${revenue(bin.revenue)}.`), steps[2].text);
  }
});

test("the page and the solver give a bin the same letters", async () => {
  const bins = Array(750).fill({ demand: 1 });
  const instance = { bins, items: [{ size: 1, count: 750 }] };
  const csv = await client.writeSolution(instance, await client.solve(instance));
  const rows = csv.trim().split("\n").slice(1);
  assert.equal(rows.length, 750);
  for (const [index, row] of rows.entries())
    assert.ok(row.split(",").includes(letters(index)), row);
  assert.deepEqual([0, 25, 26, 701, 702].map(letters), ["A", "Z", "AA", "ZZ", "AAA"]);
});

test("a whole number may be grouped, and nothing doubtful is one", () => {
  assert.deepEqual([" 7 ", "007", "12,000", "1 234 567"].map(readWhole), [7, 7, 12_000, 1_234_567]);
  for (const text of ["", "1.000", "1,5", "-1", "1e3", "7 8"])
    assert.equal(readWhole(text), undefined);
  assert.deepEqual([" ", "9007199254740991"].map(readSeed), [undefined, 2 ** 53 - 1]);
  for (const text of ["x", "9007199254740992"])
    assert.throws(
      () => readSeed(text),
      (error) => error.details.option === "seed",
    );
});
