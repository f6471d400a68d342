import assert from "node:assert/strict";
import { cpSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { sourceHash } from "../../scripts/lib/source-hash.js";
import { scratch } from "../support/folders.js";

/** Whether an edit to one file of a copy of the project changes its hash. */
function staleAfter(path, before, after) {
  const copy = scratch();
  for (const part of ["src", "scripts", "Cargo.toml", "Cargo.lock"])
    cpSync(part, join(copy, part), { recursive: true });
  const text = readFileSync(join(copy, path), "utf8");
  assert.ok(text.includes(before), `${path} has no ${before}`);
  writeFileSync(join(copy, path), text.replace(before, after));
  return sourceHash(copy) !== sourceHash();
}

test("pkg/ stays fresh when a test or a comment changes", () => {
  for (const edit of [
    ["src/search/tests.rs", "seeded(1500)", "seeded(9)"],
    ["src/algorithms/matching.rs", ".revenue, 17", ".revenue, 10 + 7"],
    ["src/random.rs", "pub(crate) struct", "#[cfg(test)]\nmod tests;\n\npub(crate) struct"],
    ["src/random.rs", "//! ", "//! It's \"new.\n//! "],
    ["src/random.rs", "pub(crate) struct", "pub(crate) /* why */ struct"],
    ["Cargo.toml", "[features]", "# Why.\n[features]"],
    ["scripts/build-pkg.js", "const SMALLER", "// Why.\nconst SMALLER"],
  ])
    assert.equal(staleAfter(...edit), false, edit.join(" → "));
});

test("pkg/ goes stale when the code, a string or a flag changes", () => {
  for (const edit of [
    ["src/algorithms/matching.rs", '"Matching"', '"Pairing"'],
    ["src/algorithms/matching.rs", '"Matching"', '"Matching// "'],
    ["src/algorithms/matching.rs", '"Matching"', '"Matching  "'],
    ["Cargo.toml", "lto = true", "lto = false"],
    ["scripts/build-pkg.js", "-O3", "-Oz"],
    ["scripts/lib/modules.js", '"wasm-light"', '"wasm-lab"'],
  ])
    assert.equal(staleAfter(...edit), true, edit.join(" → "));
});
