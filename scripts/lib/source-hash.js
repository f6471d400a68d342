// Ties the committed wasm to what built it.

import { createHash } from "node:crypto";
import { existsSync, readdirSync, readFileSync } from "node:fs";
import { basename, extname, join } from "node:path";
import { MODULES } from "./modules.js";
import { root } from "./shell.js";

const SECTION = "bincover-sources";

/** The files that say how the sources are built: with which crates, features and flags. */
const RECIPE = ["Cargo.toml", "Cargo.lock", "scripts/build-pkg.js", "scripts/lib/modules.js"];

/**
 * A hash of everything that goes into the wasm. Comments, tests and layout do not count.
 * @param {string} [folder] the project's
 */
export function sourceHash(folder = root) {
  const sources = readdirSync(join(folder, "src"), { recursive: true, encoding: "utf8" })
    .filter((path) => path.endsWith(".rs") && basename(path) !== "tests.rs")
    .map((path) => `src/${path.replaceAll("\\", "/")}`);
  const hash = createHash("sha256");
  for (const path of [...RECIPE, ...sources.sort()]) {
    const text = readFileSync(join(folder, path), "utf8").replaceAll("\r\n", "\n");
    hash.update(`${path}\0${extname(path) === ".rs" ? rustCode(text) : recipeCode(text)}\0`);
  }
  return hash.digest("hex");
}

const RUST_LITERAL = [
  /\bb?r(?<hashes>#*)"[\s\S]*?"\k<hashes>/,
  /"(?:\\[\s\S]|[^"\\])*"/,
  /'(?:\\.|[^'\\])'/,
]
  .map(({ source }) => source)
  .join("|");
const RUST_GAP = /(?:\s|\/\/.*|\/\*[\s\S]*?\*\/)+/.source;
const LITERAL_OR_GAP = new RegExp(`(${RUST_LITERAL})|${RUST_GAP}`, "gu");

/**
 * Each run of comments and spaces becomes one space. A literal may hold either, and stays as it is.
 * @param {string} rust
 */
const rustCode = (rust) =>
  ` ${rust} `
    .replace(LITERAL_OR_GAP, (_, literal) => literal ?? " ")
    .replaceAll("#[cfg(test)] mod tests; ", "");

/**
 * Drops the empty lines of TOML or JavaScript, and those that are only a comment.
 * @param {string} text
 */
const recipeCode = (text) =>
  text
    .split("\n")
    .filter((line) => !/^\s*($|#|\/\/|\/?\*)/.test(line))
    .join("\n");

/** A wasm custom section that holds the hash. Its lengths are below 128, so each is one byte. */
export function hashSection() {
  const content = Buffer.concat([Buffer.of(SECTION.length), Buffer.from(SECTION + sourceHash())]);
  return Buffer.concat([Buffer.of(0, content.length), content]);
}

/**
 * Whether a folder has every module, each built from today's sources.
 * @param {string} folder
 */
export function isUpToDate(folder) {
  const hash = sourceHash();
  return Object.keys(MODULES)
    .map((name) => join(root, folder, `${name}_bg.wasm`))
    .every((file) => existsSync(file) && recordedHash(file) === hash);
}

/** @param {string} wasmFile */
function recordedHash(wasmFile) {
  const module = new WebAssembly.Module(readFileSync(wasmFile));
  return new TextDecoder().decode(WebAssembly.Module.customSections(module, SECTION)[0]);
}
