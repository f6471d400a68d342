import assert from "node:assert/strict";
import { cpSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { sourceHash } from "../../scripts/lib/source-hash.js";
import { scratch } from "../support/folders.js";

test("pkg/ goes stale when the code changes, and not when a test does", () => {
  const copy = scratch();
  for (const path of ["src", "Cargo.toml", "Cargo.lock"])
    cpSync(path, join(copy, path), { recursive: true });
  const edit = (path, before, after) => {
    const text = readFileSync(join(copy, path), "utf8");
    assert.ok(text.includes(before));
    writeFileSync(join(copy, path), text.replace(before, after));
  };

  edit("src/search/tests.rs", "seeded(1500)", "seeded(9)");
  edit("src/algorithms/matching.rs", ".revenue, 17", ".revenue, 10 + 7");
  edit("src/random.rs", "pub(crate) struct", "#[cfg(test)]\nmod tests;\n\npub(crate) struct");
  assert.equal(sourceHash(copy), sourceHash());
  edit("src/algorithms/matching.rs", '"Matching"', '"Pairing"');
  assert.notEqual(sourceHash(copy), sourceHash());
});
