// Doing a thing again: after an edit, after a reload, in another unit, or with a double tap.

import assert from "node:assert/strict";
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { pathToFileURL } from "node:url";
import {
  blank,
  button,
  CLIPBOARD,
  downloaded,
  eventually,
  open,
  row,
  totalBecomes,
} from "../support/browser.js";
import { scratch } from "../support/folders.js";
import { bin, dragAll, middleOf, predict, quickPresses } from "../support/hands.js";
import { shows } from "../support/host.js";
import { begin, choose, openTable, PHONE } from "../support/playground.js";

const chips = (page) => page.getByRole("toolbar", { name: "Items" }).getByRole("button");
const hasChips = (page, texts) =>
  eventually(async () => assert.deepEqual(await chips(page).allInnerTexts(), texts));

async function ownNumbers(page, fields) {
  await button(page, "Use my own numbers").click();
  for (const [label, text] of Object.entries(fields))
    await page.getByRole("dialog").getByLabel(label).fill(text);
  await button(page, "Find the best groups").click();
  await page.getByRole("dialog").waitFor({ state: "detached" });
}

test("a dragged demand keeps its own unit, and means what the line showed", async (t) => {
  const page = await open(t);
  await ownNumbers(page, { "must reach": "2.4 m", prices: "120 cm\n130 cm\n7 in" });
  await totalBecomes(page, "1");
  await bin(page, "Group").first().locator(".name").click();
  const knob = await middleOf(page.locator("[data-knob]").first());
  await page.mouse.move(knob.x, knob.y);
  await page.mouse.down();
  await page.mouse.move(knob.x, knob.y + 40, { steps: 3 });
  const shown = await page.locator("svg [pointer-events=none] > .caption").textContent();
  await page.mouse.up();
  assert.ok(Number(shown) > 1 && Number(shown) < 2.4, shown);
  await eventually(async () =>
    assert.equal(await page.getByLabel("Demand of bin Group").inputValue(), `${Number(shown)} m`),
  );
});

test("Use my own numbers follows the editor, reads its own text, and leaves totals out", async (t) => {
  const page = await open(t);
  await ownNumbers(page, { "must reach": "$5", prices: "Milk $3\nEggs $4\nTotal $7" });
  await page.getByText("leaves out “Total”").waitFor();
  await openTable(page);
  await hasChips(page, ["$3 Milk", "$4 Eggs"]);
  await button(page, "Use my own numbers").click();
  await page.getByLabel("must reach").fill("$9");
  await button(page, "Close").click();

  await page.getByLabel("Demand of bin Group").fill("$3");
  await chips(page).first().click();
  await page.getByLabel("Name of item 1").fill("Milk 2, fresh");
  await ownNumbers(page, { prices: '"Milk 2, fresh" $3.5\nEggs $4\nNuts, salted $3' });
  await hasChips(page, ["$3.5 Milk 2, fresh", "$4 Eggs", "$3 Nuts, salted"]);
  await totalBecomes(page, "3");

  await page.getByLabel("Demand of bin Group").fill("3.0000000001");
  await page.getByText("was rounded").waitFor();
  await ownNumbers(page, {});
  assert.equal(await page.getByLabel("Demand of bin Group").inputValue(), "3.0000000001");
  await page.getByLabel("Type or paste sizes").fill("Jam $1, Total $11.50");
  await page.keyboard.press("Enter");
  await page.getByRole("region", { name: "The table" }).getByText("leaves out “Total”").waitFor();
  assert.equal(await chips(page).count(), 4);
});

test("a pasted table is corrected after an edit, and its items come once", async (t) => {
  const page = await open(t, CLIPBOARD);
  await openTable(page);
  await button(page, "Clear items").click();
  await page.evaluate(() => navigator.clipboard.writeText("name\tsize\na\t4\nb\t5\nc\t7"));
  await page.getByLabel("Type or paste sizes").press("Control+V");
  await hasChips(page, ["4 a", "5 b", "7 c"]);
  await page.getByLabel("Demand of bin A").fill("11");
  await button(page, "Check the reading").click();
  await page.getByLabel("Read row 3").uncheck();
  await button(page, "Read the table").click();
  await hasChips(page, ["4 a", "7 c"]);
  assert.equal(await page.getByLabel("Demand of bin A").inputValue(), "11");
});

test("an item stays in the copy that it is pinned in, or the page says why not", async (t) => {
  const page = await open(t);
  await ownNumbers(page, { "must reach": "10", prices: "Tea 4\nJam 6\nOil 10\nRye 10" });
  await totalBecomes(page, "3");
  const tea = page.locator("[part~=item][aria-label*=Tea]");
  await tea.click();
  await page.getByLabel("Pin it in").selectOption({ label: "Group #3" });
  await page.getByRole("img", { name: /Tea.*Group #3/ }).waitFor();
  await button(page, "Remove the pin: Tea in Group #3").waitFor();
  await page.getByLabel("Demand of bin Group").fill("14");
  await page.getByText("Too few are covered to reach Group #3, so Tea is in Group #2.").waitFor();
  assert.equal(await page.locator("svg .pin").count(), 1);
});

test("Undo, Redo and the same seed keep a game and an exercise", async (t) => {
  const page = await open(t);
  await begin(page, "play");
  await dragAll(page, page, { E: [5] });
  await totalBecomes(page, "45");
  await openTable(page);
  await page.getByLabel("Demand of bin A").fill("15");
  await totalBecomes(page, "0");
  await button(page, "Undo edit").click();
  await totalBecomes(page, "45");

  await begin(page, "predict", "efficiency");
  const draw = async () => {
    await page.getByLabel("Your seed").fill("7");
    await button(page, "Get my instance").click();
    await page.getByText("Seed 7.").waitFor();
  };
  await draw();
  await page.getByText("Step 1 of 5").waitFor();
  await predict(page, "A", []);
  await button(page, "Undo edit").click();
  await page.getByText("Step 1 of 6").waitFor();
  await draw();
  await page.getByText("Step 2 of 5").waitFor();
  await page.getByText("smallest first, until it is covered").waitFor();
  await button(page, "Options").click();
  await page.getByLabel("Stack").selectOption("largest");
  await page.getByText("largest first, until it is covered").waitFor();
});

for (const [name, device] of Object.entries({ click: {}, tap: PHONE })) {
  test(`a double ${name} on the last Check keeps the score`, async (t) => {
    const page = await open(t, device);
    await page.goto(`${page.url()}#view=learn&lesson=greedy`);
    const task = page.locator("bincover-figure.task");
    await task.getByText("ties by higher revenue, then as listed").waitFor();
    for (const letter of "ABC") await predict(task, letter, []);
    await bin(task, "D").locator(".name").click();
    const check = await middleOf(button(task, "Check"));
    let downloads = 0;
    page.on("download", () => (downloads += 1));
    const press = await quickPresses(page, device);
    await press(check, 1);
    await task.getByText(/You got \d of 4 right/).waitFor();
    await press(check, 2);
    await page.evaluate(() => new Promise(requestAnimationFrame));
    assert.deepEqual([await task.getByText(/You got/).count(), downloads], [1, 0]);

    await button(task, "Try again").press("Enter");
    await button(task, "Bring back my answers").press("Enter");
    await task.getByText(/You got \d of 4 right/).waitFor();
  });
}

test("a stopped experiment gives way to the one before, and the tables name their seed", async (t) => {
  const page = await open(t);
  await page.getByRole("link", { name: "Experiments" }).click();
  const status = page.locator("bincover-paper-experiment .run [role=status]");
  await button(page, "Run all seven classes").dblclick();
  await page.locator("[data-table=table-1-heuristic] .ours", { hasText: "%" }).first().waitFor();
  await button(page, "Stop").press("Enter");
  await status.filter({ hasText: /topped after/ }).waitFor();
  const first = await status.innerText();

  await page.getByLabel("Seed").first().fill("42");
  await page.getByText("These results are of seed 0. Run again").waitFor();
  await eventually(async () => {
    await page.reload();
    await page.getByText("These results are of seed 0. Run again").waitFor({ timeout: 2000 });
  });
  await button(page, "Run again").press("Enter");
  await button(page, "Stop").press("Enter");
  await page.getByText("These results are of seed 42.").waitFor();
  await button(page, "Back to the earlier results").click();
  await page.getByText("These results are of seed 0.").waitFor();
  assert.equal(await status.innerText(), first);
});

test("Embed's preview is its snippet, which also runs from disk", async (t) => {
  const page = await open(t);
  await row(page, "efficiency").click();
  await choose(page, "Share", "Embed in a page…");
  const preview = page.getByRole("region", { name: "Preview" });
  const show = page.getByRole("combobox", { name: "Show" });
  await show.selectOption("edit");
  await preview.getByLabel("Revenue of bin B").press("9");
  await button(page, "Reset the preview").waitFor();
  await show.selectOption("figure");
  await shows(preview, 180);

  const folder = scratch();
  const snippet = () => page.getByRole("textbox", { name: "Element", exact: true }).inputValue();
  writeFileSync(join(folder, "web.html"), `<!doctype html>${await snippet()}`);
  await page.getByLabel("My page is").selectOption("disk");
  writeFileSync(
    join(folder, "offline.js"),
    await downloaded(page, button(page, "Download offline.js")),
  );
  writeFileSync(join(folder, "disk.html"), `<!doctype html>${await snippet()}`);
  for (const [file, offline] of [
    ["web.html", false],
    ["disk.html", true],
  ]) {
    const own = await blank(t, { offline });
    await own.goto(pathToFileURL(join(folder, file)).href);
    await shows(own, 180);
  }
});
