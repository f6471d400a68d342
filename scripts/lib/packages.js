// Installs the npm packages. It imports none, because it runs before there are any.

import { existsSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { fail, root, run } from "./shell.js";

// When npm installs bincover with -g, its scripts inherit that setting.
const INSTALL = [
  "npm",
  "ci",
  "--include=dev",
  "--ignore-scripts",
  "--no-audit",
  "--no-fund",
  "--global=false",
  "--location=project",
  "--prefix=.",
];

/** @param {string} file in the project's folder */
const read = (file) => (existsSync(join(root, file)) ? readFileSync(join(root, file), "utf8") : "");

/** Installs the few packages that building the page needs, unless they are there. */
export function ensureBuildPackages() {
  checkNode();
  const { packages } = JSON.parse(read("package-lock.json"));
  /** @param {string} name */
  const isCurrent = (name) =>
    JSON.parse(read(`node_modules/${name}/package.json`) || "{}").version ===
    packages[`node_modules/${name}`].version;
  if (Object.keys(packages[""].devDependencies).every(isCurrent)) return;

  console.log("Installing the packages that build the page…");
  run([...INSTALL, "--workspaces=false"]);
}

/** Installs all the locked packages, those of tools/ too, unless exactly those are installed. */
export function ensurePackages() {
  checkNode();
  const lock = read("package-lock.json");
  const stamp = "node_modules/.installed-lock.json";
  if (read(stamp) === lock) return;

  console.log("Installing the npm packages…");
  run(INSTALL);
  writeFileSync(join(root, stamp), lock);
}

function checkNode() {
  if (Number.parseInt(process.versions.node, 10) < 20)
    fail(`bincover needs Node 20 or later, and this is ${process.version}.`);
}
