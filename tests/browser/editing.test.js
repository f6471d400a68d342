import assert from "node:assert/strict";
import { test } from "node:test";
import { generate, solve } from "bincover";
import { button, open, row, totalBecomes } from "../support/browser.js";
import { drawRandom, openTable, select } from "../support/playground.js";

test("an edit is solved, and a click draws another algorithm", async (t) => {
  const page = await open(t);
  await page.getByLabel("Revenue of bin A").fill("100");
  await totalBecomes(page, "280");
  await row(page, "matching").click();
  await totalBecomes(page, "80");
  assert.equal(await page.locator("[part~=bin]").count(), 6);
  assert.equal(await page.locator("[part~=covered]").count(), 2);
  assert.equal(await page.locator("[part~=item]").count(), 10);
  await page.getByText("Find where it does worst").waitFor();
});

test("the scoreboard shows each share of the optimum, and options change results", async (t) => {
  const page = await open(t);
  for (const [id, text] of [
    ["branch-and-bound", /Best possible\s+Branch and bound\s+240/],
    ["efficiency", /75 %\s+180/],
    ["hungarian", /33 %\s+80/],
  ]) {
    await select(page, id);
    await row(page, id).filter({ hasText: text }).waitFor();
  }
  await row(page, "efficiency").click();
  await button(page, "Options").click();
  await page.getByLabel("Stack").selectOption("largest first");
  await page.getByRole("group", { name: /Bin D .* covered by 8 \+ 7/ }).waitFor();
});

test("a bad entry is marked, keeps its text, and can be mended", async (t) => {
  const page = await open(t);
  const demand = page.getByLabel("Demand of bin B");
  await demand.fill("1o");
  await page.getByText('The demand "1o" is not a number').waitFor();
  await page.getByText("Out of date.", { exact: true }).waitFor();
  assert.deepEqual(
    [await demand.inputValue(), await demand.getAttribute("aria-invalid")],
    ["1o", "true"],
  );
  assert.equal(await page.locator("[part=revenue]").textContent(), "240");

  await page.getByRole("button", { name: "Show me" }).click();
  await page.locator("bincover-editor :focus").last().waitFor();
  await page.keyboard.type("100");
  await totalBecomes(page, "195");
  assert.equal(await demand.getAttribute("aria-invalid"), "false");
});

test("an instance is built from nothing, with counts, names and fractions", async (t) => {
  const page = await open(t);
  await openTable(page);
  await page.getByRole("button", { name: "Clear bins" }).click();
  await page.getByRole("button", { name: "Clear items" }).click();
  await totalBecomes(page, "0");

  await page.getByRole("button", { name: "+ Add bin" }).click();
  for (const text of ["1", "2.5", "unlimited"]) {
    await page.keyboard.type(text);
    await page.keyboard.press("Tab");
  }
  await page.getByLabel("Name of bin A").fill("<b>x</b>");
  await page.getByLabel("Type or paste sizes").fill("1/3×6, 0.7 0.3");
  await page.keyboard.press("Enter");
  await totalBecomes(page, "7.5");
  assert.equal(await page.locator("[part~=covered] .name").first().textContent(), "<b>x</b> #1");

  await page.getByRole("button", { name: "Item 1: 1/3×6" }).click();
  await page.getByLabel("Count of item 1").fill("9");
  await totalBecomes(page, "10");
  await page.getByRole("button", { name: "Remove item 1" }).click();
  await totalBecomes(page, "2.5");
  await page.getByRole("button", { name: "Remove bin" }).click();
  await page.getByText("What must each group add up to?").waitFor();
});

test("a bad list of sizes adds nothing and stays as typed", async (t) => {
  const page = await open(t);
  const sizes = page.getByLabel("Type or paste sizes");
  await sizes.fill("4, -2, 6");
  await sizes.press("Enter");
  await page.getByText('The size "-2" cannot be negative').waitFor();
  assert.equal(await sizes.inputValue(), "4, -2, 6");
  assert.equal(await page.getByRole("button", { name: /^Item / }).count(), 10);
});

test("examples and random instances load, and a reversed range is refused", async (t) => {
  const page = await open(t);
  await page.getByLabel("Examples").selectOption("A rich bin fools Revenue first");
  await totalBecomes(page, "50");
  await row(page, "branch-and-bound").click();
  await totalBecomes(page, "120");

  const ranges = { bins: 5, items: 9, demand: [3, 9], revenue: [1, 50], size: [1, 6], seed: 4 };
  await drawRandom(page, ranges);
  await totalBecomes(page, (await solve(await generate(ranges))).revenue);
  await page.getByLabel("Size from").fill("7");
  await page.keyboard.press("Enter");
  await page.getByText("runs backwards, from 7 to 6").waitFor();
});
