// Running other programs from the project's scripts.

import { spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import { existsSync } from "node:fs";
import { homedir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";

export const root = fileURLToPath(new URL("../..", import.meta.url));

/** Where the tools that take long to install are kept, for all checkouts. */
export const toolCache = join(process.env.XDG_CACHE_HOME ?? join(homedir(), ".cache"), "bincover");

/** @typedef {Record<string, string>} Environment */

/**
 * Runs a program in the project's folder, with its output shown.
 * @param {string[]} command
 * @param {Environment} [env]
 * @returns {boolean} whether it succeeded
 */
export function attempt(command, env = {}) {
  const [program, args, options] = launchOf(command);
  return (
    spawnSync(program, args, {
      ...options,
      cwd: root,
      stdio: "inherit",
      env: { ...process.env, ...env },
    }).status === 0
  );
}

/**
 * What to give to `spawn`. On Windows, npm and npx are batch files, which only a shell can start.
 * Node warns of a list of arguments for a shell, because it does not quote them, so they go as one line.
 * @param {string[]} command
 * @param {string} [platform]
 * @returns {[program: string, args: string[], options: { shell: boolean }]}
 */
export function launchOf([program, ...args], platform = process.platform) {
  if (platform !== "win32" || !/^np[mx]$/.test(program)) return [program, args, { shell: false }];
  return [[program, ...args.map((arg) => `"${arg}"`)].join(" "), [], { shell: true }];
}

/**
 * Like `attempt`, but a failure ends the script.
 * @param {string[]} command
 * @param {Environment} [env]
 */
export function run(command, env) {
  if (!attempt(command, env)) fail(`This failed: ${command.join(" ")}`);
}

/**
 * Like `run`, but the script goes on meanwhile.
 * @param {string[]} command
 */
export async function runBeside(command) {
  const [program, args, options] = launchOf(command);
  const child = spawn(program, args, { ...options, cwd: root, stdio: "inherit" });
  const [status] = await once(child, "exit");
  if (status !== 0) fail(`This failed: ${command.join(" ")}`);
}

/**
 * What a program prints, or "" if it fails or is not installed.
 * @param {string[]} command
 */
export function output(command) {
  const [program, args, options] = launchOf(command);
  const result = spawnSync(program, args, {
    ...options,
    cwd: root,
    encoding: "utf8",
    maxBuffer: 2 ** 26,
  });
  return result.status === 0 ? result.stdout.trim() : "";
}

/**
 * @param {string} program
 * @param {NodeJS.ProcessEnv} [env]
 * @param {string} [platform]
 * @returns {string | undefined} its full path, if it is on `PATH`
 */
export function which(
  program,
  { PATH = "", PATHEXT = ".EXE;.CMD;.BAT" } = process.env,
  platform = process.platform,
) {
  const [folders, endings] =
    platform === "win32" ? [PATH.split(";"), PATHEXT.split(";")] : [PATH.split(":"), [""]];
  return folders
    .flatMap((folder) => endings.map((ending) => join(folder, program + ending)))
    .find(existsSync);
}

/** The ending of a program's file. */
export const EXE = process.platform === "win32" ? ".exe" : "";

/**
 * @param {string} message
 * @returns {never}
 */
export function fail(message) {
  console.error(message);
  process.exit(1);
}

/**
 * Installs Debian packages as root or through sudo. Otherwise it prints the command and stops.
 * @param {string} purpose
 * @param {string[]} packages
 */
export function installSystemPackages(purpose, packages) {
  const install = ["apt-get", "install", "-y", "--no-install-recommends"];
  const isRoot = process.getuid?.() === 0;
  if (!which("apt-get") || !(isRoot || which("sudo"))) {
    const command = [...install, ...packages.map(nameHere)].join(" ");
    fail(`${purpose} is missing. On Debian, run as root:\n  apt-get update && ${command}`);
  }
  console.log(`Installing ${purpose}: ${packages.join(" ")}`);
  const prefix = isRoot ? [] : ["sudo"];
  run([...prefix, "apt-get", "update"]);
  run([...prefix, ...install, ...packages.map(nameHere)], { DEBIAN_FRONTEND: "noninteractive" });
}

/**
 * Ubuntu 24.04 and Debian 13 have added "t64" to the names of many libraries, such as libasound2.
 * @param {string} name
 */
const nameHere = (name) => (output(["apt-cache", "show", `${name}t64`]) ? `${name}t64` : name);
