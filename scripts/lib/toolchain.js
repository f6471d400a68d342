// Finds or installs what turns Rust into wasm.

import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import {
  attempt,
  EXE,
  fail,
  installSystemPackages,
  output,
  root,
  run,
  toolCache,
  which,
} from "./shell.js";

export const TARGET = "wasm32-unknown-unknown";

/**
 * @typedef {object} Toolchain
 * @property {string} cargo
 * @property {string} rustc
 * @property {string} clippy the clippy that matches this compiler
 * @property {string[]} flags for every cargo command that targets wasm
 * @property {import("./shell.js").Environment} env
 */

/** Checks for Rust, and adds clippy and rustfmt if rustup left them out. */
export function ensureRust() {
  if (!output(["cargo", "--version"])) fail("This needs Rust. Install it from https://rustup.rs.");
  if (!output(["cargo", "clippy", "--version"]) || !output(["cargo", "fmt", "--version"])) {
    console.log("Installing clippy and rustfmt…");
    run(["rustup", "component", "add", "clippy", "rustfmt"]);
  }
}

/** @returns {Toolchain} */
export function ensureWasmToolchain() {
  ensureRust();
  const flags = ["--target", TARGET, "--target-dir", "target/wasm"];
  const usual = { cargo: "cargo", rustc: "rustc", clippy: "cargo-clippy", flags, env: {} };
  if (existsSync(output(["rustc", "--print", "target-libdir", "--target", TARGET]))) return usual;

  // Where rustup cannot add the target, Debian's compiler can build the standard library itself.
  const packages = ["rustc-web", "cargo-web", "rust-web-src", "rust-web-clippy", "lld-22"];
  const installed = output(["dpkg", "--status", ...packages]).match(/^Status: .* installed$/gm);
  if (installed?.length !== packages.length) {
    console.log(`Adding Rust's ${TARGET} target…`);
    if (which("rustup") && attempt(["rustup", "target", "add", TARGET])) return usual;
    installSystemPackages("A Rust compiler for wasm", packages);
  }
  return {
    cargo: "/usr/bin/cargo",
    rustc: "/usr/bin/rustc",
    clippy: "/usr/bin/cargo-clippy",
    flags: [...flags, "-Zbuild-std=std,panic_abort"],
    env: {
      CARGO: "/usr/bin/cargo",
      RUSTC: "/usr/bin/rustc",
      RUSTC_BOOTSTRAP: "1",
      CARGO_TARGET_WASM32_UNKNOWN_UNKNOWN_LINKER: "wasm-ld-22",
    },
  };
}

/** The wasm-bindgen command must be the same version as the crate. Gives its path. */
export function ensureWasmBindgen() {
  const lock = readFileSync(join(root, "Cargo.lock"), "utf8");
  const version = /name = "wasm-bindgen"\s+version = "(.+)"/.exec(lock)?.[1] ?? "";
  const folder = join(toolCache, `wasm-bindgen-${version}`);
  const cached = join(folder, "bin", `wasm-bindgen${EXE}`);
  const found = ["wasm-bindgen", cached].find(
    (program) => output([program, "--version"]).split(" ")[1] === version,
  );
  if (found) return found;

  console.log(`Installing wasm-bindgen ${version} into ${folder}. This takes a few minutes, once.`);
  run([
    "cargo",
    "install",
    "wasm-bindgen-cli",
    "--version",
    version,
    "--debug",
    "--bin",
    "wasm-bindgen",
    "--root",
    folder,
  ]);
  return cached;
}
