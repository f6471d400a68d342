// The package as its users get it: from a copy of the sources, with no Rust within reach.

import { execFileSync } from "node:child_process";
import { cpSync, existsSync, readdirSync, symlinkSync, writeFileSync } from "node:fs";
import { delimiter, join, resolve } from "node:path";
import { launchOf } from "../../scripts/lib/shell.js";
import { scratch } from "./folders.js";

const RUST = ["cargo", "rustc", "wasm-bindgen"];
const noRust = scratch();
for (const name of RUST)
  writeFileSync(join(noRust, name), "#!/bin/sh\nexit 127\n", { mode: 0o755 });
export const env = {
  ...process.env,
  PATH: noRust + delimiter + process.env.PATH,
  // The site generators must call no other host.
  ASTRO_TELEMETRY_DISABLED: "1",
  NEXT_TELEMETRY_DISABLED: "1",
  NO_UPDATE_NOTIFIER: "1",
  NO_COLOR: "1",
  // From version 12, npm asks for this before it installs from git.
  npm_config_allow_git: "all",
};

/** Gives what the program prints, and throws if it fails. */
export function runIn(cwd, ...command) {
  const [program, args, options] = launchOf(command);
  const output = { encoding: "utf8", stdio: "pipe", maxBuffer: Infinity };
  return execFileSync(program, args, { ...options, ...output, cwd, env });
}

/** What a clone would hold if everything were committed. */
export function copyOfSources() {
  const copy = scratch();
  for (const file of runIn(".", "git", "ls-files", "-coz", "--exclude-standard").split("\0"))
    if (existsSync(file)) cpSync(file, join(copy, file));
  return copy;
}

export function tarball() {
  const copy = copyOfSources();
  symlinkSync(resolve("node_modules"), join(copy, "node_modules"), "junction");
  runIn(copy, "npm", "pack");
  return join(
    copy,
    readdirSync(copy).find((file) => file.endsWith(".tgz")),
  );
}

export function install(source, project = scratch()) {
  const manifest = join(project, "package.json");
  if (!existsSync(manifest)) writeFileSync(manifest, '{ "private": true, "type": "module" }');
  runIn(project, "npm", "install", "--prefer-offline", "--no-audit", "--no-fund", source);
  return project;
}
