// `bincover serve`: the built page, on loopback only.

import { once } from "node:events";
import { readFile } from "node:fs/promises";
import { createServer } from "node:http";
import { extname, join } from "node:path";
import { builtSite } from "../api/platform/node.js";
import { numberFlag } from "./terminal.js";

export const DEFAULT_PORT = 8080;
export const SERVE_FLAGS = /** @type {const} */ ({ port: { type: "string" } });

const HOST = "127.0.0.1";
const LAST_PORT = 65_535;
const PORTS_TO_TRY = 100;

/** @type {Record<string, string | undefined>} */
const TYPES = {
  ".html": "text/html; charset=utf-8",
  ".js": "text/javascript; charset=utf-8",
  ".css": "text/css; charset=utf-8",
  ".png": "image/png",
  ".txt": "text/plain; charset=utf-8",
  ".woff2": "font/woff2",
  ".svg": "image/svg+xml",
  ".wasm": "application/wasm",
};

/** @param {{ port?: string }} flags */
export async function serve({ port = String(DEFAULT_PORT) }) {
  const isPort = (/** @type {number} */ value) => Number.isInteger(value) && value <= LAST_PORT;
  const wanted = numberFlag("port", port, `a whole number up to ${LAST_PORT}`, isPort);

  const site = builtSite();
  const server = createServer((request, response) => respond(site, request, response));
  const taken = await listen(server, wanted);
  if (wanted !== 0 && taken !== wanted) console.error(`Port ${wanted} is busy.`);
  console.log(`bincover is at http://${HOST}:${taken}/`);
  console.log("Press Ctrl+C to stop.");
}

/**
 * The site is one folder of small files, so a request can name one of them and ask for nothing more.
 * It is read each time, and a rebuild shows on reload.
 * @param {string} site
 * @param {import("node:http").IncomingMessage} request
 * @param {import("node:http").ServerResponse} response
 */
async function respond(site, { method, url = "" }, response) {
  if (method !== "GET" && method !== "HEAD")
    return void response.writeHead(405, { Allow: "GET, HEAD" }).end();
  const path = url.split("?")[0];
  const name = path === "/" ? "index" : /^\/([\w-]+(\.\w+)?)$/.exec(path)?.[1];
  const file = name && (extname(name) ? name : `${name}.html`);
  const content = file && (await readFile(join(site, file)).catch(() => undefined));
  if (!content) return void response.writeHead(404).end();
  response.writeHead(200, {
    "Content-Type": TYPES[extname(file)] ?? "application/octet-stream",
    "Content-Length": content.length,
    "Cache-Control": "no-cache",
    // An author's draft page, on another port, may try a snippet. The files are all public.
    "Access-Control-Allow-Origin": "*",
  });
  response.end(content);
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
