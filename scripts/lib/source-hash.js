// Ties the committed wasm to the Rust sources that built it.

import { createHash } from "node:crypto";
import { readdirSync, readFileSync } from "node:fs";
import { basename, join } from "node:path";
import { root } from "./shell.js";

const SECTION = "bincover-sources";

/**
 * A hash of everything that goes into the wasm. Tests, line ends and path separators do not count.
 * @param {string} [folder] the project's
 */
export function sourceHash(folder = root) {
  const sources = readdirSync(join(folder, "src"), { recursive: true, encoding: "utf8" })
    .filter((path) => path.endsWith(".rs") && basename(path) !== "tests.rs")
    .map((path) => `src/${path.replaceAll("\\", "/")}`);
  const hash = createHash("sha256");
  for (const path of ["Cargo.toml", "Cargo.lock", ...sources.sort()]) {
    const text = readFileSync(join(folder, path), "utf8").replaceAll("\r\n", "\n");
    hash.update(`${path}\0${withoutTests(text)}\0`);
  }
  return hash.digest("hex");
}

/**
 * Drops the examples in documentation, and the line that declares a `tests.rs`.
 * @param {string} rust
 */
const withoutTests = (rust) =>
  rust
    .replace(/^ *\/\/[/!] ```[\s\S]*?```\n/gm, "")
    .replaceAll("#[cfg(test)]\nmod tests;\n", "")
    .replace(/\n+/g, "\n");

/** A wasm custom section that holds the hash. Its lengths are below 128, so each is one byte. */
export function hashSection() {
  const content = Buffer.concat([Buffer.of(SECTION.length), Buffer.from(SECTION + sourceHash())]);
  return Buffer.concat([Buffer.of(0, content.length), content]);
}

/** @param {string} wasmFile */
export function recordedHash(wasmFile) {
  const module = new WebAssembly.Module(readFileSync(wasmFile));
  return new TextDecoder().decode(WebAssembly.Module.customSections(module, SECTION)[0]);
}
