// The API of an earlier commit, to run beside today's.

import { execFileSync } from "node:child_process";
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { pathToFileURL } from "node:url";

/** @param {string[]} args */
const git = (...args) => execFileSync("git", args, { maxBuffer: 1e8 });

/**
 * @param {string} commit
 * @returns {Promise<typeof import("../../www/api/index.js")>}
 */
export async function apiAt(commit) {
  const folder = mkdtempSync(join(tmpdir(), "bincover-"));
  process.on("exit", () => rmSync(folder, { recursive: true, force: true }));
  const files = git("ls-tree", "-r", "--name-only", commit, "package.json", "pkg", "www/api");
  for (const file of String(files).trim().split("\n")) {
    mkdirSync(dirname(join(folder, file)), { recursive: true });
    writeFileSync(join(folder, file), git("show", `${commit}:${file}`));
  }
  return import(pathToFileURL(join(folder, "www/api/node.js")).href);
}
