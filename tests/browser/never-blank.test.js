// A figure that cannot start says why, and one that can has a link that works.

import assert from "node:assert/strict";
import { copyFileSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { pathToFileURL } from "node:url";
import { gzipSync } from "node:zlib";
import { blank, eventually, open, server, totalBecomes } from "../support/browser.js";
import { scratch } from "../support/folders.js";
import { host, ORDERS, SCRIPT, serveSite, shows } from "../support/host.js";
import { WASTEFUL } from "../support/instances.js";
import { choose } from "../support/playground.js";

const FIGURE = `<bin-covering ${ORDERS}><p>Six orders</p></bin-covering>`;
const BASE = "/docs/v2/bincover/";
const policy = (text) => ({ headers: () => ({ "Content-Security-Policy": text }) });
const before = (code) => ({ script: `<script>${code}</script>${SCRIPT}` });
const OLD = "delete Array.prototype.toSorted";

for (const [cause, options, message] of [
  ["wasm is turned off", before("delete window.WebAssembly"), /WebAssembly is turned off/],
  ["the browser is old", before(OLD), /too old.*Firefox 115/],
  ["a policy forbids wasm", policy("default-src 'self'"), /must allow 'wasm-unsafe-eval'/],
  ["a policy forbids workers", policy("worker-src 'none'"), /Policy forbids workers/],
  ["a policy forbids the download", policy("connect-src 'none'"), /could not be fetched/],
  [
    "the host sends its home page for the wasm",
    { files: { [`${BASE}bincover_bg.wasm`]: "<!doctype html>" } },
    /bincover_bg\.wasm is missing/,
  ],
  [
    "the wasm is cut off",
    {
      files: {
        [`${BASE}bincover_bg.wasm`]: readFileSync("dist/bincover_bg.wasm").subarray(0, 999),
      },
    },
    /damaged/,
  ],
  [
    "a policy forbids the blob of offline.js",
    { ...policy("worker-src 'self'"), script: `<script src="${BASE}offline.js"></script>` },
    /blob: in worker-src/,
  ],
]) {
  test(`when ${cause}, the figure says so, and shows its content`, async (t) => {
    const page = await host(t, FIGURE, { ...options, expected: /Content Security Policy/ });
    await page.getByRole("alert").filter({ hasText: message }).waitFor();
    await page.getByText("Six orders").waitFor();
  });
}

test("an old browser is told so by the page and by the iframe", async (t) => {
  const page = await blank(t);
  await page.addInitScript(OLD);
  for (const file of ["index.html", "embed.html"]) {
    await page.goto(server.url + file);
    await page.getByText("This browser is too old").waitFor();
  }
});

test("offline.js works from disk, twice over and in any encoding, within 250 KB", async (t) => {
  const folder = scratch();
  const page = await blank(t, { expected: /file:/ });
  copyFileSync("dist/offline.js", join(folder, "offline.js"));
  const script = '<script src="offline.js"></script>';
  const figures = `${FIGURE}<bin-covering src="a.json"></bin-covering>`;
  writeFileSync(
    join(folder, "page.html"),
    `<!doctype html><meta charset="windows-1252">${script}${figures}${script}`,
  );
  await page.goto(pathToFileURL(join(folder, "page.html")).href);
  await shows(page, 240);
  await page.getByText("✓ 60").waitFor();
  await page.getByRole("alert").filter({ hasText: "opened from disk cannot read" }).waitFor();
  assert.equal(await page.getByRole("link").count(), 0);
  assert.ok(gzipSync(readFileSync("dist/offline.js")).length <= 250_000);
});

test("offline.js finds the linear program beside it on disk, and does without it", async (t) => {
  const figure = `<bin-covering instance='${JSON.stringify(WASTEFUL)}'></bin-covering>`;
  for (const files of [["offline.js", "offline-lab.js"], ["offline.js"]]) {
    const folder = scratch();
    const page = await blank(t, { expected: /ERR_FILE_NOT_FOUND/ });
    for (const file of files) copyFileSync(`dist/${file}`, join(folder, file));
    writeFileSync(join(folder, "page.html"), `<script src="offline.js"></script>${figure}`);
    await page.goto(pathToFileURL(join(folder, "page.html")).href);
    await shows(page, 33);
    await page
      .getByText(files.length > 1 ? "The best answer covers" : "The best found so far")
      .first()
      .waitFor();
    assert.equal(await page.getByRole("alert").filter({ hasText: /\S/ }).count(), 0);
  }
});

test("the playground opens however a host spells its address", async (t) => {
  const html = readFileSync("dist/index.html");
  const paths = [`${BASE}playground`, `${BASE}playground/`, BASE.slice(0, -1)];
  const { origin } = await serveSite(t, {
    files: { ...Object.fromEntries(paths.map((path) => [path, html])), "/": SCRIPT + FIGURE },
    headers: (path) => (paths.includes(path) ? { "Content-Type": "text/html" } : {}),
  });
  const figure = await blank(t);
  await figure.goto(origin);
  const link = new URL(await figure.getByRole("link").getAttribute("href"));
  assert.equal(link.pathname, `${BASE}playground.html`);
  for (const path of paths) {
    // With a slash too few or too many, the first requests fail.
    const page = await blank(t, { expected: path === paths[0] ? undefined : /404|MIME/ });
    await page.goto(origin + path + link.hash);
    await totalBecomes(page, "240");
    await eventually(async () =>
      assert.equal(await page.evaluate("getComputedStyle(document.body).margin"), "0px"),
    );
    await page.getByRole("link", { name: "Learn" }).click();
    await page.locator("bincover-learn [part~=bin]").first().waitFor();
  }
});

test("with the height script, an iframe fits its figure at any width", async (t) => {
  const page = await open(t);
  await choose(page, "Share", "Embed in a page…");
  const snippet = (name) => page.getByRole("textbox", { name, exact: true }).inputValue();
  const site = await host(t, (await snippet("Iframe")) + (await snippet("Height script")), {
    script: "",
  });
  await shows(site.frameLocator("iframe"), 240);
  const heights = [];
  for (const width of [340, 900]) {
    await site.setViewportSize({ width, height: 900 });
    const height = async (locator) => Math.ceil((await locator.boundingBox()).height);
    await eventually(async () =>
      assert.equal(
        await height(site.locator("iframe")),
        await height(site.frameLocator("iframe").locator("bin-covering")),
      ),
    );
    heights.push(await height(site.locator("iframe")));
  }
  assert.ok(heights[0] > heights[1]);
});
