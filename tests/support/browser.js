// One server and one Chromium for a test file, and a fresh page for each test.

import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { after } from "node:test";
import axe from "axe-core";
import { launchChromium } from "../../scripts/lib/chromium.js";
import { startServer } from "../../scripts/lib/server.js";
import { eventually, PATIENCE_MS } from "./patience.js";
import { atEnd } from "./teardown.js";

export { eventually };

// Repainting part of a tile shades a curve's edge differently, so pixels would depend on timing.
const SAME_PIXELS = ["--disable-partial-raster"];

export const [server, browser] = await Promise.all([startServer(), launchChromium(SAME_PIXELS)]);
after(async () => {
  await browser.close();
  server.stop();
});

/**
 * A blank page in a context of its own. The test fails on a console error that `expected` does not
 * match, and on a request that leaves this machine.
 */
export async function blank(t, { expected, ...options } = {}) {
  const context = await browser.newContext({ viewport: { width: 1440, height: 800 }, ...options });
  context.setDefaultTimeout(PATIENCE_MS);
  const faults = [];
  context.on(
    "console",
    (message) =>
      message.type() === "error" &&
      !expected?.test(`${message.text()} ${message.location().url}`) &&
      faults.push(`${message.text()} ${message.location().url}`),
  );
  context.on("weberror", (error) => faults.push(error.error().message));
  context.on(
    "request",
    (request) =>
      /^(blob:|data:|file:|http:\/\/127\.0\.0\.1:)/.test(request.url()) ||
      faults.push(request.url()),
  );
  atEnd(t, async () => {
    await context.close();
    assert.deepEqual(faults, []);
  });
  return context.newPage();
}

/** Opens the playground. */
export async function open(t, options) {
  const page = await blank(t, options);
  await page.goto(server.url);
  await totalBecomes(page, "240");
  return page;
}

export const CLIPBOARD = { permissions: ["clipboard-read", "clipboard-write"] };

export const button = (scope, name) => scope.getByRole("button", { name, exact: true });

/** Waits until this total is on show and current. */
export function totalBecomes(page, total) {
  const current = page.locator("[aria-busy=false] > .stage:not(.stale) [part=revenue]");
  return current.filter({ hasText: new RegExp(`^${total}$`) }).waitFor();
}

export const row = (page, id) => page.locator(`[data-algorithm="${id}"]`);

/** What axe finds wrong with the page as it is now. */
export async function violations(page) {
  await page.evaluate(axe.source);
  const { violations } = await page.evaluate(() => window.axe.run());
  return violations.map(({ id, nodes }) => `${id}: ${nodes[0].html}`);
}

/** Clicks a control, and gives the bytes of the file that it saves. */
export async function downloaded(page, control) {
  const [file] = await Promise.all([page.waitForEvent("download"), control.click()]);
  return readFileSync(await file.path());
}
