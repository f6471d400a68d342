// Installs the documentation tools that the examples are built with. Each function gives a path.

import { existsSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { EXE, installSystemPackages, output, run, toolCache, which } from "./shell.js";

const MDBOOK = "0.5.4";
const PYTHON_PACKAGES = ["mkdocs-material==9.8.3", "sphinx==9.0.4", "jupyterlab==4.7.0"];

export function ensureMdbook() {
  const folder = join(toolCache, `mdbook-${MDBOOK}`);
  const program = join(folder, "bin", `mdbook${EXE}`);
  if (!existsSync(program)) {
    console.log(`Installing mdBook into ${folder}. This takes a few minutes, once.`);
    const lean = ["--debug", "--no-default-features", "--features=search"];
    run(["cargo", "install", `mdbook@${MDBOOK}`, ...lean, "--root", folder]);
  }
  return program;
}

/** A Python that has MkDocs Material, Sphinx and JupyterLab. */
export function ensurePython() {
  const folder = join(
    toolCache,
    `python-${PYTHON_PACKAGES.map((name) => name.split("==")[1]).join("-")}`,
  );
  const program = join(folder, EXE ? "Scripts" : "bin", `python${EXE}`);
  const stamp = join(folder, "installed");
  if (!existsSync(stamp)) {
    console.log(`Installing ${PYTHON_PACKAGES.join(", ")} into ${folder}.`);
    const system = EXE ? "python" : "python3";
    if (!output([system, "-m", "ensurepip", "--version"]))
      installSystemPackages("Python", ["python3-venv"]);
    run([system, "-m", "venv", folder]);
    run([program, "-m", "pip", "install", "--quiet", ...PYTHON_PACKAGES]);
    writeFileSync(stamp, "");
  }
  return program;
}

export function ensurePandoc() {
  if (!which("pandoc")) installSystemPackages("Pandoc", ["pandoc"]);
  return "pandoc";
}
