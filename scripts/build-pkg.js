// Builds the wasm modules and their glue from the Rust sources, into pkg/ or the folder given.

import { appendFileSync, rmSync } from "node:fs";
import { homedir } from "node:os";
import { join, resolve } from "node:path";
import { writeTableAndTypes } from "./lib/generated.js";
import { MODULES } from "./lib/modules.js";
import { ensurePackages } from "./lib/packages.js";
import { writeQuickJs } from "./lib/quickjs.js";
import { output, root, run, runBeside } from "./lib/shell.js";
import { hashSection } from "./lib/source-hash.js";
import { ensureWasmBindgen, ensureWasmToolchain, TARGET } from "./lib/toolchain.js";

const folder = resolve(root, process.argv[2] ?? "pkg");
ensurePackages();
const { cargo, rustc, flags, env } = ensureWasmToolchain();
const wasmBindgen = ensureWasmBindgen();

// Panic messages hold source paths. Keep this machine's out of the committed file.
const cargoHome = process.env.CARGO_HOME ?? join(homedir(), ".cargo");
const metadata = output([
  "cargo",
  "metadata",
  "--format-version=1",
  "--locked",
  `--filter-platform=${TARGET}`,
]);
/** @type {{ manifest_path: string, source: string | null }[]} */
const packages = JSON.parse(metadata).packages;
const registries = packages
  .filter(({ source }) => source)
  .map((crate) => join(crate.manifest_path, "../.."));
const prefixes = [output([rustc, "--print", "sysroot"]), cargoHome, ...new Set(registries), root];
const remaps = prefixes.map((prefix) => `--remap-path-prefix=${prefix}=.`);
// The pricing table and the simplex are written as plain loops, which the compiler vectorizes.
const rustFlags = [...remaps, "-Ctarget-feature=+simd128"];

// Every figure loads the light module. Less inlining and unrolling make it smaller, and it has no
// linear program to gain by vectors.
const SMALLER = [
  "-Copt-level=2",
  "-Cllvm-args=--inline-threshold=40",
  "-Cllvm-args=--unroll-runtime=false",
  "-Cllvm-args=--unroll-threshold=0",
  "-Cno-vectorize-loops",
];

// Functions with like names have like code, so that order compresses better.
const PASSES = ["-O3", "--reorder-functions-by-name", "--strip-debug", "--strip-producers"];

const wasmOpt = join(root, "node_modules/binaryen/bin/wasm-opt");
/** @param {string} name */
const wasmOf = (name) => join(folder, `${name}_bg.wasm`);
const hash = hashSection();

rmSync(folder, { recursive: true, force: true });
const optimizing = [];
// Each module is optimized while the next is compiled, so the largest goes first.
for (const [name, features] of Object.entries(MODULES).reverse()) {
  const chosen = ["--no-default-features", `--features=${features}`];
  const tuning = name === "bincover" ? SMALLER : [];
  run([cargo, "rustc", "--release", "--lib", "--locked", ...chosen, ...flags, "--", ...tuning], {
    ...env,
    CARGO_ENCODED_RUSTFLAGS: rustFlags.join("\x1f"),
  });

  const built = join(root, "target/wasm", TARGET, "release/bincover.wasm");
  const target = ["--out-dir", folder, "--out-name", name];
  run([wasmBindgen, built, "--target=web", "--omit-default-module-path", ...target]);
  optimizing.push(
    runBeside([process.execPath, wasmOpt, ...PASSES, wasmOf(name), "-o", wasmOf(name)]),
  );
}
await Promise.all(optimizing);
writeTableAndTypes(folder);
await writeQuickJs(folder);
// The hash comes last, so that a build that was cut short never passes for a whole one.
for (const name of Object.keys(MODULES)) appendFileSync(wasmOf(name), hash);
