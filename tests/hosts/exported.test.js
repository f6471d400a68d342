// Site generators that take the exported files, each run as examples/README.md says.

import assert from "node:assert/strict";
import { appendFileSync, rmSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { pathToFileURL } from "node:url";
import { ensureMdbook, ensurePandoc, ensurePython } from "../../scripts/lib/site-tools.js";
import { blank } from "../support/browser.js";
import {
  example,
  startTool,
  stepThrough,
  turnPage,
  typeShortcuts,
  visit,
} from "../support/examples.js";
import { serveSite } from "../support/host.js";
import { env, runIn } from "../support/package.js";

const python = ensurePython();

async function fromDisk(t, file, options) {
  const page = await blank(t, options);
  await page.goto(pathToFileURL(file).href);
  return page;
}

test("mdBook", async (t) => {
  const folder = example("mdbook", "src/bincover");
  runIn(folder, ensureMdbook(), "build");
  // mdBook's own script listens for `unload`, which Chromium is phasing out and sometimes refuses.
  const expected = /unload is not allowed .*\/book-\w+\.js$/;
  const page = await visit(t, join(folder, "book"), { expected });
  await stepThrough(page);
  await page.getByRole("button", { name: "Change theme" }).click();
  await page.getByRole("menuitem", { name: "Navy" }).click();
  await page.locator(".outer.dark").waitFor();
  await page.locator("main").click({ position: { x: 600, y: 5 } });
  await page.keyboard.press("ArrowRight");
  await typeShortcuts(page);
  await stepThrough(await fromDisk(t, join(folder, "book/index.html"), { expected }));
});

test("MkDocs Material", async (t) => {
  const folder = example("mkdocs", "docs/bincover");
  const { origin } = await serveSite(t, { folder: join(folder, "site"), base: "/project/" });
  // Pages are swapped without a reload only under the site's own address.
  appendFileSync(join(folder, "mkdocs.yml"), `site_url: ${origin}/project/\n`);
  runIn(folder, python, "-m", "mkdocs", "build");
  const page = await blank(t);
  await page.goto(`${origin}/project/`);
  await stepThrough(page);
  await page.getByTitle("Dark theme").click();
  await page.locator(".outer.dark").waitFor();
  await turnPage(page);
});

test("Sphinx, served and from disk", async (t) => {
  const folder = example("sphinx", "_static/bincover");
  runIn(folder, python, "-m", "sphinx", ".", "_build");
  await stepThrough(await visit(t, join(folder, "_build")));
  await stepThrough(await fromDisk(t, join(folder, "_build/index.html")));
});

test("Pandoc, as one file", async (t) => {
  const folder = example("pandoc", "bincover");
  const embed = /embed-resources/.test(runIn(folder, ensurePandoc(), "--help"))
    ? "--embed-resources"
    : "--self-contained";
  runIn(folder, ensurePandoc(), "greed.md", "--standalone", embed, "--output=greed.html");
  rmSync(join(folder, "bincover"), { recursive: true });
  await stepThrough(await fromDisk(t, join(folder, "greed.html")));
});

test("a notebook in JupyterLab", async (t) => {
  const folder = example("jupyter", "bincover");
  for (const name of ["JUPYTER_CONFIG_DIR", "JUPYTER_DATA_DIR", "IPYTHONDIR"])
    env[name] = join(folder, ".home");
  const quiet = [
    "--LabApp.news_url=None",
    "--LabApp.check_for_updates_class=jupyterlab.NeverCheckForUpdate",
    "--LabApp.extension_manager=readonly",
  ];
  const lab = [
    python,
    "-m",
    "jupyterlab",
    "--no-browser",
    "--allow-root",
    "--ip=127.0.0.1",
    "--IdentityProvider.token=test",
    ...quiet,
  ];
  const origin = await startTool(t, folder, lab, "/api");
  const page = await blank(t);
  await page.goto(`${origin}/lab/tree/greed.ipynb?token=test`);
  await page.getByText(/\| Idle/).waitFor();
  // The second run finds the element already defined.
  for (const count of [1, 2]) {
    await page.locator(".jp-Notebook .cm-content").click();
    await page.keyboard.press("Control+Enter");
    await page.getByText(`[${count}]:`).last().waitFor();
    await stepThrough(page);
  }
  // In a notebook, this key would add a cell.
  await page.getByRole("button", { name: "Next step" }).press("b");
  assert.equal(await page.locator(".jp-Cell").count(), 1);
});
