import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { test } from "node:test";
import { gzipSync } from "node:zlib";
import { generate } from "bincover";
import { draftOf } from "../../www/state/draft.js";
import { decodeScene, encodeScene } from "../../www/state/link.js";
import { viewOf } from "../../www/state/packing.js";

const LINK = readFileSync("tests/fixtures/link-v1.txt", "utf8").trim().split("share=")[1];
const forged = (json) => `1.${gzipSync(json).toString("base64url")}`;

test("any text in any field comes back from a link as it was", async () => {
  const texts = [
    "",
    "7",
    "07",
    "1e3",
    "2.50",
    "-0",
    " 4",
    "1/3",
    "∞",
    "Infinity",
    "NaN",
    '"\\',
    "箱😀",
    "9007199254740993",
    "\ud800",
  ];
  let state = 1;
  const below = (count) => {
    state = (state * 48271) % 2147483647;
    return state % count;
  };
  const text = () => texts[below(texts.length)];
  for (let round = 0; round < 200; round += 1) {
    const bins = Array.from({ length: below(4) }, () => ({
      name: text(),
      demand: text(),
      revenue: text(),
      count: text(),
    }));
    const items = Array.from({ length: below(4) }, () => ({
      name: text(),
      size: text(),
      count: text(),
    }));
    const scene = {
      ...viewOf({ step: below(9), settings: { seed: below(99) } }),
      draft: draftOf({ title: text(), bins, items }),
    };
    assert.deepEqual(await decodeScene(await encodeScene(scene)), scene);
  }
});

test("200 × 300 fits in 8,000 characters even with long numbers, and a huge instance has no link", async () => {
  const long = [1e11, 1e12];
  const linkOf = async (ranges) =>
    encodeScene({ ...viewOf({}), draft: draftOf(await generate({ ...ranges, seed: 1 })) });
  assert.ok(
    (await linkOf({ bins: 200, items: 300, demand: long, size: long, revenue: long })).length <
      7900,
  );
  assert.equal(await linkOf({ items: 5000, size: long }), undefined);
});

test("a link that is cut off anywhere says so, and one with a full stop opens", async () => {
  for (let length = 0; length < LINK.length; length += 1)
    await assert.rejects(decodeScene(LINK.slice(0, length)), /cut off/);
  assert.deepEqual(await decodeScene(`${LINK}).`), await decodeScene(LINK));
});

test("a newer, forged or swollen link is refused with its cause", async () => {
  await assert.rejects(decodeScene(`3${LINK.slice(1)}`), /newer/);
  await assert.rejects(decodeScene(forged(" ".repeat(9e6))), /unpacks to more than 1 MB/);
  await assert.rejects(decodeScene(`1.${"A".repeat(20_000)}`), /16,000/);
  for (const instance of [
    null,
    { bins: { demand: { length: 1e9 } } },
    { bins: { demand: [[]] }, items: { size: [] } },
  ])
    await assert.rejects(decodeScene(forged(JSON.stringify({ instance }))), /damaged/);
});
