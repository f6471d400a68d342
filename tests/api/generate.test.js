import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { test } from "node:test";
import { generate } from "bincover";

test("a seed gives the instance that native Rust gives", async () => {
  const { options, ...recorded } = JSON.parse(
    readFileSync(new URL("../fixtures/generated.json", import.meta.url)),
  );
  const { bins, items } = await generate(options);
  assert.deepEqual({ bins, items }, recorded);
});

test("without a seed, a fresh one is drawn and named in the title", async () => {
  const one = await generate({ items: 50 });
  const other = await generate({ items: 50 });
  assert.notDeepEqual(one.items, other.items);
  assert.deepEqual(await generate({ items: 50, seed: Number(/\d+/.exec(one.title)) }), one);
});

test("an impossible range is refused with its cause", async () => {
  for (const [options, message] of [
    [{ size: [8, 1] }, /"size" runs backwards/],
    [{ demand: [0, 5] }, /"demand" must start at 1/],
    [{ items: 1e12 }, /"items" must end at 2000000/],
    [{ bins: [1.5, 2] }, /"bins" must be a whole number/],
  ]) {
    await assert.rejects(generate(options), { code: "invalid-option", message });
  }
});
