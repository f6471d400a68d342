// Installs the documentation tools that the examples are built with. Each function gives a path.

import { existsSync } from "node:fs";
import { join } from "node:path";
import { installSystemPackages, output, run, toolCache } from "./shell.js";

const MDBOOK = "0.5.4";
const MATERIAL = "9.8.3";

export function ensureMdbook() {
  const folder = join(toolCache, `mdbook-${MDBOOK}`);
  const program = join(folder, "bin", "mdbook");
  if (!existsSync(program)) {
    console.log(`Installing mdBook into ${folder}. This takes a few minutes, once.`);
    const lean = ["--debug", "--no-default-features", "--features=search"];
    run(["cargo", "install", `mdbook@${MDBOOK}`, ...lean, "--root", folder]);
  }
  return program;
}

export function ensureMkdocs() {
  const folder = join(toolCache, `mkdocs-material-${MATERIAL}`);
  const program = join(folder, "bin", "mkdocs");
  if (!existsSync(program)) {
    console.log(`Installing MkDocs Material into ${folder}.`);
    if (!output(["python3", "-m", "ensurepip", "--version"]))
      installSystemPackages("Python", ["python3-venv"]);
    run(["python3", "-m", "venv", folder]);
    run([join(folder, "bin", "pip"), "install", "--quiet", `mkdocs-material==${MATERIAL}`]);
  }
  return program;
}
