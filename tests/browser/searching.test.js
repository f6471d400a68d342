import assert from "node:assert/strict";
import { test } from "node:test";
import { pathToFileURL } from "node:url";
import {
  browser,
  button,
  eventually,
  open,
  row,
  server,
  totalBecomes,
} from "../support/browser.js";
import { file, upload } from "../support/importing.js";
import { everyday, LONG_SEARCH, ORDERS, SLOW_TO_LIGHTEN } from "../support/instances.js";
import { drawRandom, watch } from "../support/playground.js";

test("a long search can be stopped and taken up again, and is never called optimal", async (t) => {
  const page = await open(t);
  await page.getByLabel("Examples").selectOption(LONG_SEARCH.title);
  await page.getByText("The best found so far").waitFor();
  await page.getByRole("button", { name: "Its progress" }).click();
  await page.getByRole("img", { name: /The best revenue rose from/ }).waitFor();
  await page.getByRole("button", { name: "Stop" }).click();
  await page
    .getByText(/The best found covers \d+ of 200 bins, and nothing earns more than/)
    .waitFor();
  assert.match(await row(page, "branch-and-bound").innerText(), /^Best found/);
  await row(page, "exact").filter({ hasText: "too large" }).waitFor();

  // The button stays in sight as its label changes, and so keeps the keyboard.
  const toggle = page.getByRole("button", { name: /^(Stop|Keep searching)$/ });
  await toggle.evaluate((button) =>
    button.addEventListener("animationstart", () => (window.wasHidden = true)),
  );
  await toggle.press("Enter");
  await page.getByText("The best found so far").waitFor();
  await toggle.filter({ hasText: "Stop" }).waitFor();
  assert.equal(await page.evaluate(() => window.wasHidden), undefined);
  assert.ok(await toggle.evaluate((button) => button.matches(":focus")));
  await page.getByLabel("Examples").selectOption("Six orders: greed falls short");
  await totalBecomes(page, "240");
  await row(page, "branch-and-bound").filter({ hasText: "Best possible" }).waitFor();
  await page.getByText("Proved: nothing earns more.").waitFor();
});

test("a large drawing holds only the rows in view", async (t) => {
  const page = await open(t);
  await drawRandom(page, { bins: 5000, items: 8000, demand: [100, 900], size: [1, 500], seed: 1 });
  await page.getByText("of 5000 bins").waitFor();
  assert.ok((await page.locator("[part~=bin]").count()) < 200);
  await page.locator("[part~=bin]").first().focus();
  await page.keyboard.press("End");
  await page.locator("[data-spot]:focus").waitFor();
  assert.equal(await page.locator('[data-spot="0 -1"]').count(), 0);
});

test("the API works in the browser", async (t) => {
  const page = await open(t);
  const revenues = await page.evaluate(async (instance) => {
    const { solve } = await import("./bincover.js");
    return [
      (await solve(instance)).revenue,
      await solve(instance, { signal: AbortSignal.abort() }).catch((error) => error.name),
    ];
  }, ORDERS);
  assert.deepEqual(revenues, [240, "AbortError"]);
});

for (const file of ["lab_bg.wasm", "browser-worker.js"]) {
  test(`if ${file} does not load, the page says what to do, and recovers`, async () => {
    const page = await browser.newPage();
    await page.context().route(`**/${file}`, (route) => route.fulfill({ status: 404 }));
    await page.goto(server.url);
    await page
      .getByRole("alert")
      .filter({ hasText: /could not be started.*npm start/s })
      .waitFor();
    await page.context().unrouteAll();
    await page.getByRole("button", { name: "Try again" }).click();
    await totalBecomes(page, "240");
    await page.close();
  });
}

test("opened from disk, the page says what to do", async () => {
  const page = await browser.newPage();
  for (const file of ["index.html", "dist/index.html"]) {
    await page.goto(pathToFileURL(file).href);
    await page.getByText("npm start").waitFor();
  }
  await page.close();
});

test("a proved answer gets lighter unasked, but not under someone who is reading its list", async (t) => {
  const page = await open(t);
  await upload(page, file("cart.json", JSON.stringify(SLOW_TO_LIGHTEN)));
  await page.getByText("Nothing is wasted. No answer that earns as much uses less.").waitFor();

  await button(page, "List").click();
  await page.setViewportSize({ width: 360, height: 640 });
  await page.reload();
  await page
    .getByText(/is wasted\. An answer that earns as much could use at most \d+ less/)
    .waitFor();
  await page.getByRole("button", { name: /^Show one that uses \d+ less/ }).click();
  await page.getByText("Nothing is wasted. No answer that earns as much uses less.").waitFor();
});

test("the search for less load can be stopped, and goes on from its lightest answer", async (t) => {
  const page = await open(t);
  await upload(page, file("parcels.json", JSON.stringify(everyday("shipping-300-1"))));
  const waste = async () =>
    Number(/In all, (\d+)/.exec(await page.locator(".load").innerText())[1]);
  await button(page, "Stop looking").waitFor();
  const first = await waste();
  await eventually(async () => assert.ok((await waste()) < first));
  await button(page, "Stop looking").press("Enter");
  const show = page.getByRole("button", { name: /^Show one/ });
  if (await show.isVisible()) await page.keyboard.press("Enter");
  await button(page, "Keep looking").waitFor();
  const stopped = await waste();
  await page.keyboard.press("Enter");
  await button(page, "Stop looking").waitFor();
  assert.ok((await waste()) <= stopped);

  await watch(page);
  await page.getByRole("slider").press("End");
  await page.getByText("The steps end here, and the search went on").waitFor();
});
