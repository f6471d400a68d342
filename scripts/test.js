// `npm test`: sets up a fresh machine, then runs every check.

import { readdirSync } from "node:fs";
import { join } from "node:path";
import { ensurePackages } from "./lib/packages.js";
import { root, run } from "./lib/shell.js";
import { ensureWasmToolchain } from "./lib/toolchain.js";

ensurePackages();
const wasm = ensureWasmToolchain();
const { ensureChromium } = await import("./lib/chromium.js");
ensureChromium();

const node = process.execPath;
const denyWarnings = ["--", "-D", "warnings"];

/** @param {string} folder */
const testsIn = (folder) =>
  readdirSync(join(root, folder))
    .filter((file) => file.endsWith(".test.js"))
    .map((file) => join(folder, file));

/** @type {[string, string[], Record<string, string>?][]} */
const checks = [
  ["pkg/ is current", [node, "scripts/check-pkg.js"]],
  ["rustfmt", ["cargo", "fmt", "--check"]],
  ["Biome", ["npx", "biome", "ci", "--error-on-warnings", "--colors=off"]],
  ["tsc", ["npx", "tsc"]],
  ["clippy", ["cargo", "clippy", "--locked", "--all-targets", ...denyWarnings]],
  [
    "clippy for wasm",
    [wasm.clippy, "clippy", "--locked", "--lib", ...wasm.flags, ...denyWarnings],
    wasm.env,
  ],
  ["rustdoc", ["cargo", "doc", "--locked", "--no-deps"], { RUSTDOCFLAGS: "-D warnings" }],
  ["Rust tests", ["cargo", "test", "--locked"]],
  // Compilers differ, so this build stays out of pkg/. The cases run through both.
  ["wasm from source", [node, "scripts/build-pkg.js", "target/pkg"]],
  ["bundles", [node, "scripts/build.js"]],
  [
    "API tests",
    [node, "--test", "--test-reporter=spec", ...testsIn("tests/api")],
    { FRESH_PKG: "target/pkg" },
  ],
  ["browser tests", [node, "--test", "--test-reporter=spec", ...testsIn("tests/browser")]],
];

for (const [name, command, env] of checks) {
  console.log(`\n== ${name}`);
  run(command, env);
}
console.log("\nAll checks passed.");
