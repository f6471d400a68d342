import assert from "node:assert/strict";
import { test } from "node:test";
import { open, row, totalBecomes } from "../support/browser.js";
import { begin, choose, select, watch } from "../support/playground.js";

const atStep = (page, step) => page.getByText(new RegExp(`^step ${step} of`)).waitFor();
const unmarked = (label) => label.replace(" This step is about it.", "");
const picture = (page) =>
  page
    .locator("[part~=bin], [part~=item]")
    .evaluateAll((marks) => marks.map((mark) => mark.getAttribute("aria-label")));

test("a step lights its line, gives its reason and moves the items", async (t) => {
  const page = await open(t);
  await row(page, "efficiency").click();
  await watch(page);
  await page.keyboard.press("End");
  await atStep(page, 8);
  await page.getByRole("button", { name: "Previous step" }).click();
  await page
    .locator("[aria-live]", {
      hasText: "Bin F needs 13. The only item left is 8, so F stays uncovered.",
    })
    .waitFor();
  assert.match(
    await page.locator("[aria-current=step]").textContent(),
    /else leave the bin uncovered/,
  );
  await page.keyboard.press("Home");
  await totalBecomes(page, "0");
  assert.equal(await page.locator("[part~=unused]").count(), 10);
  await page.getByRole("list", { name: "Efficiency queue" }).waitFor();

  await page.getByLabel("Speed").selectOption("4×");
  await page.getByRole("button", { name: "Play" }).click();
  await page.getByText("Efficiency is done").waitFor();
  await page.getByRole("button", { name: "Play" }).waitFor();
  await page.getByRole("slider").fill("2");
  await totalBecomes(page, "90");
});

test("for every algorithm, stepping back restores each earlier picture", async (t) => {
  const page = await open(t, { reducedMotion: "reduce" });
  await page.getByLabel("Examples").selectOption("A bad order halves Next fit");
  await totalBecomes(page, "2");
  await page.getByRole("button", { name: "More algorithms" }).click();
  const ids = await page
    .locator("[data-algorithm]")
    .evaluateAll((rows) => rows.map(({ dataset }) => dataset.algorithm));
  assert.equal(ids.length, 16);
  for (const id of ids) {
    await select(page, id);
    await row(page, id).locator(".done, .proved").waitFor({ state: "attached" });
    const result = await picture(page);
    const count = await watch(page);
    const pictures = [];
    for (let step = 1; step <= Math.min(count, 6); step += 1) {
      if (step > 1) await page.keyboard.press("ArrowRight");
      pictures.push(await picture(page));
    }
    while (pictures.length > 0) {
      assert.deepEqual(await picture(page), pictures.pop());
      await page.keyboard.press("ArrowLeft");
    }
    await page.keyboard.press("End");
    assert.deepEqual((await picture(page)).map(unmarked), result);
  }
});

test("an algorithm that does not apply says why", async (t) => {
  const page = await open(t);
  await page.getByRole("button", { name: "More algorithms" }).click();
  await row(page, "two-thirds").click();
  await page.getByText("needs identical bins, and bins A and B differ in demand").waitFor();
});

test("the optimum is explained, and the drawing has a list", async (t) => {
  const page = await open(t);
  await page.getByRole("button", { name: "Why does nothing earn more?" }).click();
  await page.getByText(/add up to 47.*The full bins pay 240/).waitFor();
  await page.getByRole("button", { name: "Back to all algorithms" }).click();
  await page.getByRole("button", { name: "List" }).click();
  await page.getByText("Not covered: F").waitFor();
});

test("a clicker drives a presentation, with large type and no editor", async (t) => {
  const page = await open(t, { viewport: { width: 1280, height: 720 } });
  await row(page, "heuristic").click();
  await choose(page, "Present", "Present this");
  await atStep(page, 1);
  assert.equal(await page.getByLabel("Examples").isVisible(), false);
  assert.ok(
    (await page
      .locator(".say")
      .evaluate((text) => Number.parseFloat(getComputedStyle(text).fontSize))) > 17,
  );
  for (const key of ["PageDown", "PageDown", "PageUp"]) await page.keyboard.press(key);
  await page.getByText("Efficiency covers 4 bins and earns 180.").waitFor();
  for (let press = 0; press < 5; press += 1) await page.keyboard.press("PageDown");
  await page.getByText("Every bin is in both queues").waitFor();
  await page.keyboard.press("Escape");
  await page.getByLabel("Examples").waitFor();
});

test("a large drawing scrolls to each step's bin, and Compare fits a laptop", async (t) => {
  const page = await open(t, { viewport: { width: 1366, height: 768 } });
  await begin(page, "compare");
  const tops = await page
    .locator("bincover-drawing")
    .evaluateAll((all) => all.map((one) => one.getBoundingClientRect().top));
  assert.deepEqual(tops, [tops[0], tops[0]]);

  await select(page);
  await page.getByLabel("Examples").selectOption("200 × 300: the paper’s largest size, proved");
  await row(page, "efficiency").click();
  await page.getByText("Efficiency covers").waitFor();
  assert.equal(await watch(page), 202);
  const window = await page.locator(".window").boundingBox();
  for (const step of ["1", "2", "3"]) {
    await page.getByRole("slider").fill(step);
    const { y, height } = await page
      .getByRole("group", { name: /This step is about it/ })
      .boundingBox();
    assert.ok(y >= window.y - 2 && y + height <= window.y + window.height + 2);
  }
});
