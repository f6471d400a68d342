// Each site in examples/ is built with its real tool, as examples/README.md says, and then used.

import assert from "node:assert/strict";
import { appendFileSync, cpSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { build, createServer } from "vite";
import { ensureMdbook, ensureMkdocs } from "../../scripts/lib/site-tools.js";
import { blank, button } from "../support/browser.js";
import { bincover } from "../support/command.js";
import { scratch } from "../support/folders.js";
import { dragAll } from "../support/hands.js";
import { serveSite, shows } from "../support/host.js";
import { install, runIn, tarball } from "../support/package.js";

function example(name, exportTo) {
  const folder = scratch();
  cpSync(join("examples", name), folder, { recursive: true });
  if (exportTo) assert.equal(bincover(["export", join(folder, exportTo)]).status, 0);
  return folder;
}

async function visit(t, folder) {
  const base = "/project/";
  const [{ origin }, page] = [await serveSite(t, { folder, base }), await blank(t)];
  await page.goto(origin + base);
  return page;
}

/** Steps by key through the figure that every example has. The host must not turn its page. */
async function stepThrough(page) {
  await shows(page, 90);
  await page.getByText(/step (\d+) of \1/).waitFor();
  const address = page.url();
  for (const key of ["Home", "ArrowRight", "ArrowRight", "ArrowLeft", "n"])
    await button(page, "Next step").press(key);
  await page.getByText("step 2 of").waitFor();
  assert.equal(page.url(), address);
}

async function typeShortcuts(page) {
  const name = page.getByLabel("Name of bin A");
  await name.pressSequentially("sfnp/?.");
  await name.press("ArrowLeft");
  assert.equal(await name.inputValue(), "sfnp/?.");
}

test("a plain page", async (t) => {
  await stepThrough(await visit(t, example("plain", "bincover")));
});

test("mdBook", async (t) => {
  const folder = example("mdbook", "src/bincover");
  runIn(folder, ensureMdbook(), "build");
  const page = await visit(t, join(folder, "book"));
  await stepThrough(page);
  await page.getByRole("button", { name: "Change theme" }).click();
  await page.getByRole("menuitem", { name: "Navy" }).click();
  await page.locator(".outer.dark").waitFor();
  await page.locator("main").click({ position: { x: 600, y: 5 } });
  await page.keyboard.press("ArrowRight");
  await typeShortcuts(page);
});

test("MkDocs Material", async (t) => {
  const folder = example("mkdocs", "docs/bincover");
  const { origin } = await serveSite(t, { folder: join(folder, "site"), base: "/project/" });
  // Pages are swapped without a reload only under the site's own address.
  appendFileSync(join(folder, "mkdocs.yml"), `site_url: ${origin}/project/\n`);
  runIn(folder, ensureMkdocs(), "build");
  const page = await blank(t);
  await page.goto(`${origin}/project/`);
  await stepThrough(page);
  await page.getByTitle("Dark theme").click();
  await page.locator(".outer.dark").waitFor();
  await page.evaluate("window.sameDocument = true");
  await page.getByRole("link", { name: "Next: Your turn" }).click();
  await typeShortcuts(page);
  assert.equal(await page.evaluate("window.sameDocument"), true);
});

test("Vite's dev server and build", async (t) => {
  const root = install(tarball(), example("vite"));
  const server = await (
    await createServer({ root, logLevel: "warn", server: { host: "127.0.0.1", port: 0 } })
  ).listen();
  t.after(() => server.close());
  const developing = await blank(t);
  await developing.goto(server.resolvedUrls.local[0]);
  await build({ root, logLevel: "warn", base: "/project/" });
  for (const page of [developing, await visit(t, join(root, "dist"))]) {
    await page.getByText("The solver earns 25.").waitFor();
    await stepThrough(page);
  }
});

test("reveal.js", async (t) => {
  const folder = example("reveal", "bincover");
  cpSync("node_modules/reveal.js/dist", join(folder, "node_modules/reveal.js/dist"), {
    recursive: true,
  });
  const page = await visit(t, folder);
  await stepThrough(page);
  assert.equal(await page.evaluate("Reveal.getIndices().h"), 0);
  assert.notEqual(await page.evaluate("Reveal.getScale()"), 1);
  await page.getByRole("button", { name: "next slide" }).click();
  const slide = page.locator("section.present");
  await slide.getByText("The optimum is").waitFor();
  await slide.evaluate((section) =>
    Promise.all(section.getAnimations().map(({ finished }) => finished)),
  );
  await dragAll(page, slide, { C: [7] });
  await shows(slide, 35);
});
