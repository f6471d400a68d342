// The stages of the tests, quickest first. Each sets up its own tools, so any can run alone.
// `npm test` leaves out the optional ones, and `npm run test:hosts` runs those.

import { readdirSync } from "node:fs";
import { availableParallelism } from "node:os";
import { join } from "node:path";
import { ensureFirefox, ensureWebKit } from "./engines.js";
import { MODULES } from "./modules.js";
import { root, run } from "./shell.js";
import { ensureMdbook, ensurePandoc, ensurePython } from "./site-tools.js";
import { isUpToDate } from "./source-hash.js";
import { ensureRust, ensureWasmToolchain } from "./toolchain.js";

const node = process.execPath;
const FUZZ = ["--manifest-path", "fuzz/Cargo.toml"];
const DENY_WARNINGS = ["--", "-D", "warnings"];

/** @type {Record<string, { about: string, optional?: true, run: (file?: string) => void | Promise<void> }>} */
export const STAGES = {
  lint: {
    about: "Biome and tsc",
    run() {
      run([node, "node_modules/@biomejs/biome/bin/biome", "ci", "--error-on-warnings"]);
      run([node, "node_modules/typescript/bin/tsc"]);
    },
  },
  unit: {
    about: "state, text, drawing and the order of the layers, in Node",
    run: (file) => runTests("unit", file),
  },
  rust: {
    about: "the crate's tests",
    run() {
      ensureRust();
      run(["cargo", "test", "--locked"]);
    },
  },
  pkg: {
    about: "whether pkg/ was built from today's Rust",
    run: () => run([node, "scripts/check-pkg.js"]),
  },
  api: {
    about: "the API and the command, in Node",
    run: (file) => withBundles(() => runTests("api", file)),
  },
  clippy: {
    about: "rustfmt, clippy for each target, rustdoc, the example and cargo package",
    run() {
      const wasm = ensureWasmToolchain();
      run(["cargo", "fmt", "--check"]);
      run(["cargo", "fmt", "--check", ...FUZZ]);
      run(["cargo", "clippy", "--locked", "--all-targets", ...DENY_WARNINGS]);
      run(["cargo", "clippy", "--locked", ...FUZZ, "--target-dir=target", ...DENY_WARNINGS]);
      for (const features of Object.values(MODULES)) {
        const chosen = ["--lib", "--no-default-features", `--features=${features}`];
        run(
          [wasm.clippy, "clippy", "--locked", ...chosen, ...wasm.flags, ...DENY_WARNINGS],
          wasm.env,
        );
      }
      run(["cargo", "doc", "--locked", "--no-deps"], { RUSTDOCFLAGS: "-D warnings" });
      run(["cargo", "run", "--locked", "--profile=test", "--example=orders"]);
      run(["cargo", "package", "--locked", "--allow-dirty"]);
    },
  },
  wasm: {
    about: "both solver modules, built on this machine, on the known cases",
    run() {
      // Compilers differ in their output, so this build stays out of pkg/.
      if (!isUpToDate("target/pkg")) run([node, "scripts/build-pkg.js", "target/pkg"]);
      runTests("api", "tests/api/cases.test.js", { FRESH_PKG: "target/pkg" });
    },
  },
  browser: {
    about: "the page and the element, in Chromium",
    run: (file) => withBrowser(() => runTests("browser", file)),
  },
  release: {
    about: "programs written against each release",
    run: (file) => withBrowser(() => runTests("release", file)),
  },
  shipping: {
    about: "the installed package, and what bundlers make of it",
    run: (file) => withBrowser(() => runTests("shipping", file)),
  },
  engines: {
    about: "the page and the element, in Firefox 115 and WebKit",
    optional: true,
    run(file) {
      ensureFirefox();
      ensureWebKit();
      return withBundles(() => runTests("engines", file));
    },
  },
  hosts: {
    about: "the sites in examples/, each built with its real tool",
    optional: true,
    run(file) {
      ensureMdbook();
      ensurePython();
      ensurePandoc();
      return withBrowser(() => runTests("hosts", file));
    },
  },
};

/**
 * @param {string} folder in tests/
 * @param {string} [file] to run alone
 * @param {import("./shell.js").Environment} [env]
 */
function runTests(folder, file, env) {
  const all = readdirSync(join(root, "tests", folder))
    .filter((name) => name.endsWith(".test.js"))
    .map((name) => join("tests", folder, name));
  // Node would leave a core idle, which is half of a small machine.
  const flags = ["--test-reporter=spec", `--test-concurrency=${availableParallelism()}`];
  run([node, "--test", ...flags, ...(file ? [file] : all)], env);
}

/** @param {() => void} tests */
async function withBundles(tests) {
  // A module runs once, however many stages import it.
  await import("../build.js");
  tests();
}

/** @param {() => void} tests */
async function withBrowser(tests) {
  (await import("./chromium.js")).ensureChromium();
  await withBundles(tests);
}
