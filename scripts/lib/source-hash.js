// Ties the committed wasm to the Rust sources that built it.

import { createHash } from "node:crypto";
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { root } from "./shell.js";

const SECTION = "bincover-sources";

/** A hash of everything that goes into the wasm. Line ends and path separators do not count. */
export function sourceHash() {
  const sources = readdirSync(join(root, "src"), { recursive: true, encoding: "utf8" })
    .filter((path) => path.endsWith(".rs"))
    .map((path) => `src/${path.replaceAll("\\", "/")}`);
  const hash = createHash("sha256");
  for (const path of ["Cargo.toml", "Cargo.lock", ...sources.sort()]) {
    hash.update(`${path}\0${readFileSync(join(root, path), "utf8").replaceAll("\r\n", "\n")}\0`);
  }
  return hash.digest("hex");
}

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
