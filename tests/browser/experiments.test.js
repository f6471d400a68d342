import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { test } from "node:test";
import { button, downloaded, open, violations } from "../support/browser.js";
import { links } from "../support/playground.js";

const RECORDED = JSON.parse(readFileSync("tests/fixtures/experiment.json", "utf8"));

async function openOwn(t, options) {
  const page = await open(t, options);
  await (await links(page)).getByRole("link", { name: "Experiments" }).click();
  await page.getByRole("link", { name: "Your own" }).click();
  await page.getByRole("checkbox", { name: "Hellwig" }).waitFor();
  return page;
}

test("the paper's tables run, stop, run again, and open a worst case", async (t) => {
  const page = await open(t);
  await page.getByRole("link", { name: "Experiments" }).click();
  const first = page.locator("[data-table=table-1-heuristic]");
  await first.getByText("Not run yet.").waitFor();
  assert.equal(await first.locator(".ours", { hasText: "%" }).count(), 0);

  await button(page, "Run all seven classes").click();
  await first.locator(".ours", { hasText: "%" }).first().waitFor();
  await button(page, "Stop").click();
  await page.getByText(/Stopped after [\d,]+ of [\d,]+/).waitFor();
  assert.match(await first.innerText(), /figures are in line with the paper|too few to compare/);

  await button(page, "Run again").click();
  await page.getByText(/All 61,000 instances, .* took/).waitFor({ timeout: 120_000 });
  assert.match(
    await page.locator("[data-table=table-3]").innerText(),
    /0 of 12 figures are in line/,
  );
  assert.deepEqual(await violations(page), []);

  const worst = page.getByRole("button", { name: /Heuristic: α/ }).first();
  const [, revenue, optimum] = /(\d+) against the optimum (\d+)/.exec(await worst.innerText());
  await worst.click();
  const totals = page.locator("[aria-busy=false] bincover-compare [part=revenue]");
  await totals.nth(1).filter({ hasText: optimum }).waitFor();
  assert.deepEqual(await totals.allInnerTexts(), [revenue, optimum]);

  await page.goBack();
  await page.getByText(/All 61,000 instances, .* took/).waitFor();
});

test("an experiment of one's own gives the recorded revenues, plots and files", async (t) => {
  const page = await openOwn(t, { viewport: { width: 360, height: 800 }, colorScheme: "dark" });
  const form = page.locator("bincover-own-experiment form");
  await form.getByLabel("Heuristic", { exact: true }).uncheck();
  await form.getByLabel("Fair").check();
  await form.getByLabel("How many").fill("40");
  await form.getByLabel("Seed").fill("7");
  await button(page, "Run").click();
  await page.getByText("40 instances done").waitFor();

  const csv = String(await downloaded(page, button(page, "Download CSV")));
  assert.ok(csv.startsWith("\ufeffinstance,"));
  const [header, ...rows] = csv
    .trim()
    .split("\n")
    .map((line) => line.split(","));
  for (const [id, revenues] of Object.entries(RECORDED.revenues))
    assert.deepEqual(
      rows.map((row) => Number(row[header.indexOf(id)])),
      revenues,
    );

  for (const [id, axis] of [
    ["alpha", "Share of instances"],
    ["wins", "Outcome for"],
    ["time", "Bins + items"],
  ]) {
    const card = page.locator(`[data-table=${id}]`);
    await card.locator("svg", { hasText: axis }).waitFor();
    await button(card, "Table").click();
    assert.ok((await card.locator("td").count()) >= 6);
    const file = String(await downloaded(page, button(card, "Download SVG")));
    assert.ok(file.includes('xmlns="http://www.w3.org/2000/svg"') && file.includes(axis));
  }
  assert.equal(await page.evaluate(() => document.documentElement.scrollWidth), 360);
  assert.deepEqual(await violations(page), []);
});

test("an impossible request says why, and leaves the last results", async (t) => {
  const page = await openOwn(t);
  const form = page.locator("bincover-own-experiment form");
  const refused = async (cause) => {
    await button(page, "Run").click();
    await form.getByRole("alert").filter({ hasText: cause }).waitFor();
  };
  await button(page, "Run").click();
  await page.getByText("instances done").waitFor();
  await form.getByLabel("Exact").check();
  await refused(/40 items.*partitions/);
  await form.getByLabel("Size from").fill("9");
  await refused(/"size" runs backwards/);
  assert.equal(await form.getByLabel("Size to").getAttribute("aria-invalid"), "true");
  await form.getByLabel("How many").fill("2,000,000");
  await refused(/from 1 to 1,000,000/);
  await page.getByText("The optimum was proved for 5000 of 5000").waitFor();
});

test("the plotting library loads only when there is something to plot", async (t) => {
  const page = await openOwn(t);
  const loaded = () =>
    page.evaluate(() =>
      performance.getEntriesByType("resource").some(({ name }) => name.includes("/plots-")),
    );
  assert.equal(await loaded(), false);
  await button(page, "Run").click();
  await page.locator("[data-table=time] svg").waitFor();
  assert.equal(await loaded(), true);
});
