// A student's work survives another tab, a reload, Back and a link.

import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { test } from "node:test";
import {
  blank,
  button,
  CLIPBOARD,
  eventually,
  open,
  row,
  server,
  totalBecomes,
} from "../support/browser.js";
import { bin, dragAll, predict } from "../support/hands.js";
import { input } from "../support/inputs.js";
import { begin, choose, openTable } from "../support/playground.js";

const link = (page, name) => page.getByRole("link", { name, exact: true });

/** Pastes this page's link into a page of someone else's. */
async function pasteLinkElsewhere(t, page) {
  await choose(page, "Share", "Copy a link");
  const address = await page.getByLabel("Link", { exact: true }).inputValue();
  const other = await open(t, CLIPBOARD);
  await other.evaluate((text) => navigator.clipboard.writeText(text), address);
  await other.keyboard.press("Control+v");
  return other;
}

test("a game survives another tab, a reload and a link, and ends with an edit", async (t) => {
  const page = await open(t);
  await begin(page, "play");
  await dragAll(page, page, { E: [5], C: [7] });
  await totalBecomes(page, "80");
  await begin(page, "compare", "fair");
  await begin(page, "play");
  await totalBecomes(page, "80");
  await link(page, "Learn").click();
  await page.reload();
  await page.goBack();
  await totalBecomes(page, "80");
  await totalBecomes(await pasteLinkElsewhere(t, page), "80");

  await button(page, "Undo").click();
  await totalBecomes(page, "45");
  await openTable(page);
  await page.getByLabel("Demand of bin A").fill("15");
  await totalBecomes(page, "0");
});

test("a prediction keeps its seed and its answers, and gives nothing away", async (t) => {
  const page = await open(t);
  await begin(page, "predict", "efficiency");
  await page.getByLabel("Your seed").fill("7");
  await button(page, "Get my instance").click();
  await page.getByText("Step 1 of 5").waitFor();
  await openTable(page);
  await bin(page, `A needs ${await page.getByLabel("Demand of bin A").inputValue()}`).waitFor();
  assert.equal(await row(page, "efficiency").count(), 0);

  await predict(page, "A", []);
  await begin(page, "predict", "fair");
  await page.getByText("By a coin toss, the revenue queue goes first.").waitFor();
  await begin(page, "predict", "efficiency");
  await page.reload();
  for (const where of [page, await pasteLinkElsewhere(t, page)]) {
    await where.getByText("Step 2 of 5").waitFor();
    await where.getByText("Seed 7.").waitFor();
  }
  for (const name of "BCDE") await predict(page, name, []);
  await page.getByText(/You got \d of 5 right/).waitFor();
});

test("a lesson keeps its moves, its answer and its tick", async (t) => {
  const page = await blank(t);
  await page.goto(`${server.url}#view=learn&lesson=problem`);
  const task = page.locator(".task");
  await dragAll(page, task, { C: [6] });
  await page.getByRole("link", { name: /One item to a bin/ }).click();
  await page.getByLabel("Your answer").fill("100");
  await button(page, "Check").click();
  await page.getByText("✓ Task done.").waitFor();
  await page.reload();
  assert.equal(await page.getByLabel("Your answer").inputValue(), "100");
  await page.getByRole("link", { name: /Done: One item to a bin/ }).waitFor();
  await page.goBack();
  await task.getByLabel(/of size 6, is in bin C/).waitFor();
});

test("an experiment keeps its form and its results, and a link carries the form", async (t) => {
  const page = await blank(t);
  await page.goto(`${server.url}#view=experiments&tab=own`);
  await page.getByRole("textbox", { name: "How many" }).fill("123");
  await page.getByLabel("Items to").fill("9");
  await page.getByLabel("Hellwig", { exact: true }).uncheck();
  await button(page, "Run").click();
  const status = await page.getByText("123 instances done").textContent();
  await link(page, "The paper’s tables").click();
  await button(page, "Run all seven classes").click();
  const paper = await page.getByText("further runs, took").textContent({ timeout: 300_000 });
  const table = await page.locator("[data-table]").first().textContent();
  // A reload ends any write that is still under way, and a second tab does not.
  const second = await page.context().newPage();
  await eventually(async () => {
    await second.goto("about:blank");
    await second.goto(`${server.url}#view=experiments`);
    await second.getByText(paper).waitFor({ timeout: 3000 });
  });
  assert.equal(await second.locator("[data-table]").first().textContent(), table);
  await link(second, "Your own").click();
  await second.getByText(status).waitFor();

  const other = await pasteLinkElsewhere(t, second);
  await eventually(async () =>
    assert.equal(await other.getByRole("textbox", { name: "How many" }).inputValue(), "123"),
  );
  assert.equal(await other.getByLabel("Items to").inputValue(), "9");
  assert.equal(await other.getByLabel("Hellwig", { exact: true }).isChecked(), false);
});

test("a stored link and stored lessons still open", async (t) => {
  const page = await blank(t);
  const lessons = readFileSync("tests/fixtures/lessons-v1.json", "utf8");
  await page.addInitScript((text) => localStorage.setItem("bincover.lessons", text), lessons);
  await page.goto(
    `${server.url}#share=${readFileSync("tests/fixtures/link-v1-progress.txt", "utf8").trim()}`,
  );
  await totalBecomes(page, "45");
  await begin(page, "predict", "efficiency");
  await page.getByText("Step 2 of 6").waitFor();
  await link(page, "Learn").click();
  await page
    .locator(".task")
    .getByLabel(/of size 6, is in bin C/)
    .waitFor();
  await page.getByRole("link", { name: /Done: One item to a bin/ }).waitFor();
});

test("a message about an import stays in the playground", async (t) => {
  const page = await open(t);
  await page.locator("input[type=file]").setInputFiles(input("names.json"));
  const message = page.locator("[data-topic=import]");
  await message.waitFor();
  await link(page, "Learn").click();
  await message.waitFor({ state: "detached" });
  await page.goBack();
  await message.waitFor();
});
