import { once } from "node:events";
import { createServer } from "node:http";
import sirv from "sirv";
import { atEnd } from "./teardown.js";

/** Serves a folder under `base`, and `files` from memory. It notes each path that is asked for. */
export async function serveSite(
  t,
  { folder = "dist", base = "/docs/v2/bincover/", files = {}, headers = () => ({}) },
) {
  const fromDisk = sirv(folder, { dev: true });
  const requests = [];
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
  atEnd(t, () => server.close().closeAllConnections());
  return { origin: `http://127.0.0.1:${server.address().port}`, requests };
}
