// Pages and links written against what the second release, 7190eb2, added. They must work unchanged
// in every later release.

import assert from "node:assert/strict";
import { readFileSync, writeFileSync } from "node:fs";
import { join, resolve } from "node:path";
import { test } from "node:test";
import { pathToFileURL } from "node:url";
import { blank, server } from "../support/browser.js";
import { scratch } from "../support/folders.js";
import { host, ORDERS, shows } from "../support/host.js";

const fixture = (name) => readFileSync(`tests/fixtures/${name}`, "utf8").trim();
const afterHash = (link) => link.slice(link.indexOf("#"));

test("offline.js shows a figure in a page on disk", async (t) => {
  const file = join(scratch(), "page.html");
  const scripts = ["offline-lab.js", "offline.js"].map(
    (name) => `<script src="${pathToFileURL(resolve("dist", name))}"></script>`,
  );
  writeFileSync(file, `<!doctype html>${scripts.join("")}<bin-covering ${ORDERS}></bin-covering>`);
  const page = await blank(t);
  await page.goto(pathToFileURL(file).href);
  await shows(page, 240);
});

test("an iframe tells its host its height", async (t) => {
  const [, share] = fixture("link-v1.txt").split("share=");
  const page = await host(t, "", { script: "" });
  const height = await page.evaluate((src) => {
    document.body.append(Object.assign(document.createElement("iframe"), { src }));
    return new Promise((done) => addEventListener("message", ({ data }) => done(data)));
  }, `/docs/v2/bincover/embed.html#mode=figure&share=${share}`);
  assert.ok(height.bincoverHeight > 0);
});

test("links lead where they did", async (t) => {
  const { title } = JSON.parse(fixture("assignment-v1.json"));
  for (const [address, text] of [
    [`playground.html${afterHash(fixture("assignment-link-v1.txt"))}`, title],
    ["#view=class", "Make an assignment"],
    ["#view=deck&deck=lesson-plan", "Bin covering in 50 minutes"],
  ]) {
    const page = await blank(t);
    await page.goto(server.url + address);
    await page.getByText(text).filter({ visible: true }).first().waitFor();
  }
});

test("bincover.js has shortfall too", async (t) => {
  const page = await host(t, "");
  const size = await page.evaluate(async () => {
    const { shortfall } = await import("/docs/v2/bincover/bincover.js");
    return (await shortfall({ bins: [{ demand: 5 }], items: [3] })).size;
  });
  assert.equal(size, 2);
});
