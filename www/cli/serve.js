// `bincover serve`: the built page, on loopback only.

import { once } from "node:events";
import { existsSync } from "node:fs";
import { createServer } from "node:http";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import sirv from "sirv";
import { numberFlag } from "./terminal.js";

export const DEFAULT_PORT = 8080;
export const SERVE_FLAGS = /** @type {const} */ ({ port: { type: "string" } });

const HOST = "127.0.0.1";
const LAST_PORT = 65_535;
const PORTS_TO_TRY = 100;

export function builtSite() {
  const dist = fileURLToPath(new URL("../../dist", import.meta.url));
  if (!existsSync(join(dist, "index.html"))) {
    throw new Error('The page is not built yet. Run "npm start", or "npm run build" first.');
  }
  return dist;
}

/** @param {{ port?: string }} flags */
export async function serve({ port = String(DEFAULT_PORT) }) {
  const isPort = (/** @type {number} */ value) => Number.isInteger(value) && value <= LAST_PORT;
  const wanted = numberFlag("port", port, `a whole number up to ${LAST_PORT}`, isPort);

  // In `dev` mode sirv looks at the disk for each request, so a rebuild shows on reload.
  const files = sirv(builtSite(), {
    dev: true,
    etag: true,
    // An author's draft page, on another port, may try a snippet. The files are all public.
    setHeaders: (response) => response.setHeader("Access-Control-Allow-Origin", "*"),
  });
  const server = createServer(files);
  const taken = await listen(server, wanted);
  if (wanted !== 0 && taken !== wanted) console.error(`Port ${wanted} is busy.`);
  console.log(`bincover is at http://${HOST}:${taken}/`);
  console.log("Press Ctrl+C to stop.");
}

/**
 * @param {import("node:http").Server} server
 * @param {number} first
 * @returns {Promise<number>} the first free port from `first` on
 */
async function listen(server, first) {
  const last = Math.min(first + PORTS_TO_TRY - 1, LAST_PORT);
  for (let port = first; port <= last; port += 1) {
    try {
      await once(server.listen(port, HOST), "listening");
      return /** @type {import("node:net").AddressInfo} */ (server.address()).port;
    } catch (error) {
      if (/** @type {NodeJS.ErrnoException} */ (error).code !== "EADDRINUSE") throw error;
    }
  }
  throw new Error(`Ports ${first} to ${last} are all busy. Choose another with --port.`);
}
