import assert from "node:assert/strict";
import { once } from "node:events";
import { connect } from "node:net";
import { test } from "node:test";
import { startServer } from "../../scripts/lib/server.js";

test("no request ends the server, or reaches outside the site", async (t) => {
  const server = await startServer();
  t.after(server.stop);
  const { port } = new URL(server.url);
  async function statusOf(line, ...headers) {
    const socket = connect(port, "127.0.0.1");
    socket.write([`${line} HTTP/1.1`, "Host: test", ...headers, "", ""].join("\r\n"));
    const [reply] = await once(socket, "data");
    // It is cut off in the middle of any long answer.
    socket.resetAndDestroy();
    return Number(String(reply).split(" ")[1]);
  }
  for (const range of ["10-5", "-1", "999999999-", "a-b", "0-1,3-4", ""])
    assert.equal(await statusOf("GET /workbook_bg.wasm", `Range: bytes=${range}`), 200);
  for (const path of [
    "/%",
    "/%00",
    "/../package.json",
    "/..%2fpackage.json",
    "//",
    "*",
    `/${"a".repeat(5000)}`,
    "http://[/",
  ])
    assert.ok([400, 404].includes(await statusOf(`GET ${path}`)), path);
  assert.equal(await statusOf("POST /", "Content-Length: 9"), 405);
  assert.equal(await statusOf("GET /", "Content-Length: x"), 400);
  assert.equal(await statusOf("HEAD /playground?x"), 200);
});
