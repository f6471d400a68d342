// Installs the npm packages. It imports none, because it runs before there are any.

import { existsSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { fail, root, run } from "./shell.js";

/** Installs the locked packages, unless exactly those are installed already. */
export function ensurePackages() {
  if (Number.parseInt(process.versions.node, 10) < 20) {
    fail(`bincover needs Node 20 or later, and this is ${process.version}.`);
  }
  const lock = readFileSync(join(root, "package-lock.json"), "utf8");
  const stamp = join(root, "node_modules", ".installed-lock.json");
  if (existsSync(stamp) && readFileSync(stamp, "utf8") === lock) return;

  console.log("Installing the npm packages…");
  run(["npm", "ci", "--include=dev", "--ignore-scripts", "--no-audit", "--no-fund"]);
  writeFileSync(stamp, lock);
}
