// `npm test`: sets up a fresh machine, then runs every check.

import { readdirSync } from "node:fs";
import { join } from "node:path";
import { ensurePackages } from "./lib/packages.js";
import { root, run } from "./lib/shell.js";
import { ensureMdbook, ensureMkdocs } from "./lib/site-tools.js";
import { ensureWasmToolchain } from "./lib/toolchain.js";

ensurePackages();
const wasm = ensureWasmToolchain();
const { ensureChromium } = await import("./lib/chromium.js");
ensureChromium();
ensureMdbook();
ensureMkdocs();

const node = process.execPath;
const FUZZ = ["--manifest-path", "fuzz/Cargo.toml"];
const denyWarnings = ["--", "-D", "warnings"];

/** @param {string} folder */
const testsIn = (folder) =>
  readdirSync(join(root, folder))
    .filter((file) => file.endsWith(".test.js"))
    .map((file) => join(folder, file));

/** @typedef {[name: string, command: string[], env?: Record<string, string>]} Check */

/** @type {(features: string) => Check} */
function clippyForWasm(features) {
  const chosen = ["--no-default-features", `--features=${features}`];
  const command = [wasm.clippy, "clippy", "--locked", "--lib", ...chosen, ...wasm.flags];
  return [`clippy for wasm ${features}`, [...command, ...denyWarnings], wasm.env];
}

/** @type {Check[]} */
const checks = [
  ["pkg/ is current", [node, "scripts/check-pkg.js"]],
  ["rustfmt", ["cargo", "fmt", "--check"]],
  ["rustfmt on the fuzz targets", ["cargo", "fmt", "--check", ...FUZZ]],
  ["Biome", ["npx", "biome", "ci", "--error-on-warnings", "--colors=off"]],
  ["tsc", ["npx", "tsc"]],
  ["clippy", ["cargo", "clippy", "--locked", "--all-targets", ...denyWarnings]],
  [
    "clippy on the fuzz targets",
    ["cargo", "clippy", "--locked", ...FUZZ, "--target-dir=target", ...denyWarnings],
  ],
  clippyForWasm(""),
  clippyForWasm("files"),
  clippyForWasm("workbook"),
  ["rustdoc", ["cargo", "doc", "--locked", "--no-deps"], { RUSTDOCFLAGS: "-D warnings" }],
  ["Rust tests", ["cargo", "test", "--locked"]],
  ["cargo package", ["cargo", "package", "--locked", "--allow-dirty"]],
  // Compilers differ, so this build stays out of pkg/. The cases run through both.
  ["wasm from source", [node, "scripts/build-pkg.js", "target/pkg"]],
  ["bundles", [node, "scripts/build.js"]],
  [
    "API tests",
    [node, "--test", "--test-reporter=spec", ...testsIn("tests/api")],
    { FRESH_PKG: "target/pkg" },
  ],
  ["browser tests", [node, "--test", "--test-reporter=spec", ...testsIn("tests/browser")]],
  [
    "package and example tests",
    [node, "--test", "--test-reporter=spec", ...testsIn("tests/shipping")],
  ],
];

for (const [name, command, env] of checks) {
  console.log(`\n== ${name}`);
  run(command, env);
}
console.log("\nAll checks passed.");
