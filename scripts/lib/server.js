// Starts the real command's server, for the tests, the benchmark and the screenshot.

import { spawn } from "node:child_process";
import { createInterface } from "node:readline";
import { root } from "./shell.js";

/**
 * @param {number} [port] by default, any free one
 * @param {string} [cwd] the package whose command it is
 * @returns {Promise<{ url: string, stop: () => void }>}
 */
export async function startServer(port = 0, cwd = root) {
  const server = spawn(process.execPath, ["www/cli/main.js", "serve", "--port", String(port)], {
    cwd,
    stdio: ["ignore", "pipe", "inherit"],
  });
  for await (const line of createInterface(server.stdout)) {
    const url = /http\S+/.exec(line)?.[0];
    if (url) return { url, stop: () => void server.kill() };
  }
  throw new Error("The server ended without printing its address.");
}
