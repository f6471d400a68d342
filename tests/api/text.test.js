import assert from "node:assert/strict";
import { test } from "node:test";
import { generate } from "bincover";
import { splitSizes } from "../../www/editor/size-list.js";
import { letters } from "../../www/text/names.js";
import { formatNumber, formatShare } from "../../www/text/numbers.js";

const terms = (text) =>
  splitSizes(text).items.map(({ size, count }) => (count ? `${size}*${count}` : size));

test("a list of sizes is split however it is written", () => {
  assert.deepEqual(terms("4, 2.5, 6×3"), ["4", "2.5", "6*3"]);
  assert.deepEqual(terms("[4,5,6]"), ["4", "5", "6"]);
  assert.deepEqual(terms("100,200,300"), ["100", "200", "300"]);
  assert.deepEqual(terms(" 1 / 3 x 2;\r\n7\t8, "), ["1/3*2", "7", "8"]);
});

test("any sizes, joined by any separator, come back", async () => {
  for (let seed = 0; seed < 100; seed += 1) {
    const sizes = (await generate({ items: [1, 9], size: [1, 99_999], seed })).items.map((size) =>
      String(size / 10 ** (seed % 3)),
    );
    for (const separator of [" ", ", ", ";", "\r\n", "\t"])
      assert.deepEqual(terms(sizes.join(separator)), sizes);
  }
});

test("what could be one number or two is refused", () => {
  for (const text of [
    "1,500",
    "2,5",
    "1,5 2,5",
    "1,5;2",
    "1,000,000",
    "2,05",
    "1,200.50",
    "12 000",
  ]) {
    assert.match(splitSizes(text).cause, /one number or two/, text);
  }
  assert.match(splitSizes("6x").cause, /not a size/);
});

test("numbers are shown exactly", () => {
  assert.equal(formatNumber(0.8 - 0.7, 10), "0.1");
  assert.equal(formatNumber(4 / 3, 6), "4/3");
  assert.equal(formatNumber(2.5, 6), "2.5");
  assert.equal(formatNumber(1234567), "1,234,567");
  assert.deepEqual(
    [formatShare(205, 240), formatShare(99_999, 100_000), formatShare(0, 0)],
    ["85 %", "99.9 %", "100 %"],
  );
  assert.deepEqual([0, 25, 26, 701, 702].map(letters), ["A", "Z", "AA", "ZZ", "AAA"]);
});
