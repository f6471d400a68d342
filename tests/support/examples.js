// Copies of the sites in examples/, and what a reader does in each.

import assert from "node:assert/strict";
import { spawn } from "node:child_process";
import { cpSync } from "node:fs";
import { join } from "node:path";
import { blank, button } from "./browser.js";
import { bincover } from "./command.js";
import { scratch } from "./folders.js";
import { serveSite, shows } from "./host.js";
import { env } from "./package.js";
import { freePort } from "./ports.js";
import { atEnd } from "./teardown.js";

export function example(name, exportTo) {
  const folder = scratch();
  cpSync(join("examples", name), folder, { recursive: true });
  if (exportTo) assert.equal(bincover(["export", join(folder, exportTo)]).status, 0);
  return folder;
}

export async function visit(t, folder, options) {
  const base = "/project/";
  const { origin } = await serveSite(t, { folder, base });
  const page = await blank(t, options);
  await page.goto(origin + base);
  return page;
}

/** Steps by key through the figure that every example has. The host must not turn its page. */
export async function stepThrough(page) {
  await shows(page, 90);
  await page.getByText(/step (\d+) of \1/).waitFor();
  const address = page.url();
  for (const key of ["Home", "ArrowRight", "ArrowRight", "ArrowLeft", "n"])
    await button(page, "Next step").press(key);
  await page.getByText("step 2 of").waitFor();
  assert.equal(page.url(), address);
}

export async function typeShortcuts(page) {
  const name = page.getByLabel("Name of bin A");
  await name.pressSequentially("sfnp/?.");
  await name.press("ArrowLeft");
  assert.equal(await name.inputValue(), "sfnp/?.");
}

/** Follows the link to the second page, which must swap in without a load, and types there. */
export async function turnPage(page) {
  await page.evaluate("window.sameDocument = true");
  await page
    .getByRole("link", { name: /Your turn/ })
    .last()
    .click();
  await typeShortcuts(page);
  assert.equal(await page.evaluate("window.sameDocument"), true);
}

/** Starts a tool's own server, with `--port` added, and gives its origin once `path` answers. */
export async function startTool(t, cwd, [program, ...args], path = "/project/") {
  const port = await freePort();
  const tool = spawn(program, [...args, "--port", String(port)], { cwd, env, detached: true });
  let log = "";
  for (const stream of [tool.stdout, tool.stderr]) stream.on("data", (text) => (log += text));
  atEnd(t, () => tool.exitCode === null && process.kill(-tool.pid));
  const origin = `http://127.0.0.1:${port}`;
  for (let tries = 0; tries < 600 && tool.exitCode === null; tries += 1) {
    const response = await fetch(origin + path, { headers: { Accept: "text/html" } }).catch(
      () => undefined,
    );
    if (response?.ok) return origin;
    await new Promise((resolve) => setTimeout(resolve, 300));
  }
  throw new Error(`${program} did not start:\n${log}`);
}
