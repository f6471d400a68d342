// Site generators that take the package, each in its development server and as a built site.

import { join } from "node:path";
import { test } from "node:test";
import { blank, browser } from "../support/browser.js";
import { example, startTool, stepThrough, turnPage, visit } from "../support/examples.js";
import { install, runIn, tarball } from "../support/package.js";

const packed = tarball();
/** These sites have no icon. */
const OPTIONS = { expected: /favicon/ };
const SLOW_MS = 120_000;

/** Gives the folder, and a function that makes a command line of the tool's. */
function site(name, tool) {
  const folder = install(packed, example(name));
  return [folder, (...args) => [join(folder, "node_modules/.bin", tool), ...args]];
}

async function served(t, folder, command, path = "/project/") {
  const origin = await startTool(t, folder, command, path);
  const page = await blank(t, OPTIONS);
  page.setDefaultTimeout(SLOW_MS);
  await page.goto(origin + path);
  return page;
}

async function readBothPages(page, solves) {
  await stepThrough(page);
  await turnPage(page);
  if (solves) await page.getByText("The solver earns 25.").waitFor();
}

test("VitePress", async (t) => {
  const [folder, vitepress] = site("vitepress", "vitepress");
  runIn(folder, ...vitepress("build"));
  await readBothPages(await visit(t, join(folder, ".vitepress/dist"), OPTIONS), true);

  // Vite reloads the page when it first meets a package, so a first visit gets that over with.
  const origin = await startTool(t, folder, vitepress("dev", "--host", "127.0.0.1"));
  const first = await browser.newPage();
  await first.goto(`${origin}/project/your-turn.html`);
  await first.getByText("The solver earns 25.").waitFor({ timeout: SLOW_MS });
  await first.close();
  const page = await blank(t, OPTIONS);
  await page.goto(`${origin}/project/`);
  await readBothPages(page, true);
});

test("Docusaurus", async (t) => {
  const [folder, docusaurus] = site("docusaurus", "docusaurus");
  runIn(folder, ...docusaurus("build"));
  await readBothPages(await visit(t, join(folder, "build"), OPTIONS));
  await readBothPages(
    await served(t, folder, docusaurus("start", "--no-open", "--host", "127.0.0.1")),
  );
});

test("Astro Starlight", async (t) => {
  const [folder, astro] = site("starlight", "astro");
  runIn(folder, ...astro("build"));
  await stepThrough(await visit(t, join(folder, "dist"), OPTIONS));
  await stepThrough(await served(t, folder, astro("dev", "--host", "127.0.0.1")));
});

for (const bundler of ["turbopack", "webpack"]) {
  test(`Next.js with ${bundler}`, async (t) => {
    const [folder, next] = site("next", "next");
    runIn(folder, ...next("build", `--${bundler}`));
    for (const command of [next("start"), next("dev", `--${bundler}`)])
      await readBothPages(
        await served(t, folder, [...command, "--hostname", "127.0.0.1"], "/project"),
        true,
      );
  });
}
