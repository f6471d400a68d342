// Other people's sites, for figures to be embedded in.

import { once } from "node:events";
import { createServer } from "node:http";
import sirv from "sirv";
import { blank } from "./browser.js";

export const SCRIPT = '<script type="module" src="/docs/v2/bincover/bin-covering.js"></script>';
export const ORDERS = 'bins="14:60 12:55 7:35 9:45 5:45 13:45" items="5 7 3 4 7 6 2 3 8 2"';

/** Serves a folder under `base`, and `files` from memory. It notes each path that is asked for. */
export async function serveSite(
  t,
  { folder = "dist", base = "/docs/v2/bincover/", files = {}, headers = () => ({}) },
) {
  const [fromDisk, requests] = [sirv(folder, { dev: true }), []];
  const server = createServer((request, response) => {
    const [path] = request.url.split("?");
    requests.push(path);
    for (const [name, value] of Object.entries(headers(path))) response.setHeader(name, value);
    if (path in files) {
      if (path.endsWith("/")) response.setHeader("Content-Type", "text/html; charset=utf-8");
      return response.end(files[path]);
    }
    if (!path.startsWith(base))
      return response.writeHead(path === "/favicon.ico" ? 204 : 404).end();
    request.url = path.slice(base.length - 1);
    fromDisk(request, response);
  });
  await once(server.listen(0, "127.0.0.1").unref(), "listening");
  t.after(() => server.close().closeAllConnections());
  return { origin: `http://127.0.0.1:${server.address().port}`, requests };
}

/** Opens a page with this body, on a site that has bincover's files under a sub-path. */
export async function host(t, body, { script = SCRIPT, files, headers, ...options } = {}) {
  const html = `<!doctype html><html lang="en"><title>Host</title>${script}<body><main><h1>Host</h1>${body}</main>`;
  const site = await serveSite(t, { files: { ...files, "/": html }, headers });
  const page = await blank(t, options);
  await page.goto(site.origin);
  return Object.assign(page, { site });
}

/** Waits until a figure, or the first in a page, shows this total. */
export const shows = (scope, total) =>
  scope
    .locator("[part=revenue]")
    .filter({ hasText: new RegExp(`^${total}$`) })
    .first()
    .waitFor();
