// Acting on an answer: why not, pins, what it would take, the list, and editing in the drawing.

import assert from "node:assert/strict";
import { test } from "node:test";
import {
  blank,
  button,
  CLIPBOARD,
  downloaded,
  eventually,
  open,
  row,
  totalBecomes,
  violations,
} from "../support/browser.js";
import { bin, middleOf } from "../support/hands.js";
import { choose, menu, openTable, select } from "../support/playground.js";

const pick = (page, name) => bin(page, name).locator(".name").click();
const pins = (page) => page.getByRole("group", { name: "Pins" });

async function drag(page, from, to) {
  await page.mouse.move(from.x, from.y);
  await page.mouse.down();
  await page.mouse.move(to.x, to.y, { steps: 3 });
  await page.mouse.up();
}

test("Why not? draws the best answer with that bin, or says what is lacking", async (t) => {
  const page = await open(t);
  await pick(page, "F");
  await button(page, "Why not?").click();
  await page.getByText("Covering F earns at most 225, which is 15 less.").waitFor();
  assert.match(await bin(page, "F").getAttribute("aria-label"), /is covered by/);
  assert.deepEqual(await violations(page), []);
  await button(page, "Back").click();
  await totalBecomes(page, "240");

  await page.getByRole("group", { name: "Selected: bin F" }).getByLabel("demand").fill("50");
  await bin(page, "F needs 50").waitFor();
  await button(page, "Why not?").click();
  await page.getByText("All the items together are 3 short of it.").waitFor();
});

test("pins are drawn, undone, saved, shared and downloaded", async (t) => {
  const page = await open(t, CLIPBOARD);
  const eight = page.getByRole("img", { name: /of size 8,/ });
  await drag(page, await middleOf(eight), await middleOf(bin(page, "E").locator(".name")));
  await page.getByText(/^Obeying your pins earns at most 205/).waitFor();
  assert.match(await eight.getAttribute("aria-label"), /in bin E/);
  assert.equal(await page.locator("svg .pin").count(), 1);

  await button(page, "Undo edit").click();
  await totalBecomes(page, "240");
  await pick(page, "F");
  await button(page, "Insist on it").click();
  await totalBecomes(page, "225");
  await page.reload();
  await totalBecomes(page, "225");
  await menu(page, "File");
  assert.equal(JSON.parse(await downloaded(page, button(page, "Solution: JSON"))).revenue, 225);

  await choose(page, "Share", "Copy a link");
  await page.getByText("The link is copied.").waitFor();
  const other = await blank(t);
  await other.goto(await page.evaluate(() => navigator.clipboard.readText()));
  await totalBecomes(other, "225");
  await row(other, "efficiency").click();
  await pins(other).getByText("This algorithm cannot obey them.").waitFor();
  await button(other, "Show the best that does").click();
  await button(other, "Remove the pin: cover F").click();
  await totalBecomes(other, "240");
});

test("pins that cannot be obeyed say so, and work again once they can", async (t) => {
  const page = await open(t);
  await pick(page, "F");
  await button(page, "Insist on it").click();
  await totalBecomes(page, "225");
  await page.getByLabel("Demand of bin F").fill("48");
  await page.getByText("Your pins cannot be obeyed, so this leaves them out.").waitFor();
  await pins(page).getByText("1 short of it").waitFor();
  await button(page, "List").click();
  assert.equal(await button(page, "What extra item would earn more?").count(), 0);
  await page.getByLabel("Demand of bin F").fill("47");
  await totalBecomes(page, "45");

  await openTable(page);
  await button(page, "Remove bin B").click();
  await bin(page, "B").waitFor({ state: "detached" });
  assert.deepEqual(await page.locator("svg .name").allTextContents(), ["A", "C", "D", "E", "F"]);
  await totalBecomes(page, "45");
});

test("insisting on an empty copy of a bin covers one more", async (t) => {
  const page = await open(t);
  await openTable(page);
  await page.getByLabel("Count of bin F").fill("2");
  await pick(page, "F #1");
  await button(page, "Insist on it").click();
  await totalBecomes(page, "225");
  await pick(page, "F #2");
  await button(page, "Insist on it").click();
  await bin(page, "F #2 .* is covered").waitFor();
  await button(page, "Remove the pin: cover 2 of F").waitFor();
});

test("the cart is listed, copied and printed, and one more item earns what was said", async (t) => {
  const page = await open(t, CLIPBOARD);
  await page.getByLabel("Examples").selectOption({ label: "A cart with three coupons" });
  await totalBecomes(page, "23");
  await page.getByText("No answer that earns as much uses less.").waitFor();
  await button(page, "Copy the list").click();
  await page.getByText("The list is copied.").waitFor();
  assert.match(
    await page.evaluate(() => navigator.clipboard.readText()),
    /Apples {2}\$4\.20.*Not covered: \$5 off/s,
  );

  await button(page, "What extra item would earn more?").click();
  await page.getByText("One more item of $0.66 would earn $5 more.").waitFor();
  assert.deepEqual(await violations(page), []);
  await button(page, "Add that item").click();
  await totalBecomes(page, "28");

  await page.evaluate(() => (window.print = () => (window.printed = true)));
  await button(page, "Print the list").click();
  await page.waitForFunction(() => window.printed);
  await page.emulateMedia({ media: "print" });
  const parts = ["bincover-list", "bincover-header", "bincover-drawing"];
  assert.deepEqual(await Promise.all(parts.map((part) => page.locator(part).isVisible())), [
    true,
    false,
    false,
  ]);
});

test("the least load can be left out, and asked for", async (t) => {
  const page = await open(t);
  await button(page, "Options").click();
  await page.getByLabel("Least load").selectOption("no attempt");
  await button(page, "List").click();
  await button(page, "Look for it").click();
  await page.getByText("No answer that earns as much uses less.").waitFor();
  await select(page);
  await button(page, "Why does nothing earn more?").click();
  await page.getByText("No answer that earns as much puts less in the bins.").waitFor();
});

test("the drawing is edited by dragging a line, and by keys alone", async (t) => {
  const page = await open(t);
  const lineOf = (name) => middleOf(bin(page, name).locator("path.demand"));
  const from = await lineOf("C");
  const { y } = await lineOf("B");
  await drag(page, from, { x: from.x, y });
  await bin(page, "C needs 12").waitFor();
  assert.equal(await page.getByLabel("Demand of bin C").inputValue(), "12");
  await page.keyboard.press("Control+z");
  await totalBecomes(page, "240");

  await bin(page, "A").focus();
  await page.keyboard.press("Enter");
  await page.getByRole("group", { name: "Selected: bin A" }).waitFor();
  for (const key of ["Tab", "Tab", "7", "0"]) await page.keyboard.press(key);
  await totalBecomes(page, "250");
  await page.keyboard.press("Escape");
  await bin(page, "A").and(page.locator(":focus")).waitFor();

  await page.getByRole("img", { name: /of size 8,/ }).press("Enter");
  await page.getByLabel("Pin it in").selectOption("E");
  await button(page, "Remove the pin: 8 in E").waitFor();
});

test("the Sizes field takes names, prices and mixed numbers, typed or pasted", async (t) => {
  const page = await open(t, CLIPBOARD);
  await openTable(page);
  await button(page, "Clear items").click();
  const field = page.getByLabel("Type or paste sizes to add");
  await field.fill("Milk 3.49, 1 1/2");
  await field.press("Enter");
  await button(page, "Item 2: 1 1/2").waitFor();
  await page.evaluate(() => navigator.clipboard.writeText("Oat flakes $4.20\n1\n1/2\n"));
  await field.press("Control+v");
  await field.press("Enter");
  await page.getByText("total size $10.69").waitFor();
  assert.deepEqual(await page.locator(".chip").allTextContents(), [
    "3.49 Milk",
    "1 1/2",
    "$4.20 Oat flakes",
    "1",
    "1/2",
  ]);
});

test("a large answer has an overview that leads to any bin, and can be sorted, filtered and searched", async (t) => {
  const page = await open(t);
  await page
    .getByLabel("Examples")
    .selectOption({ label: "200 × 300: the paper’s largest size, proved" });
  const overview = page.getByRole("img", { name: /^Overview: 172 covered, 28 not covered/ });
  const { width, height } = await overview.boundingBox();
  await overview.click({ position: { x: width - 2, y: height - 4 } });
  await bin(page, "GR").waitFor();
  assert.deepEqual(await violations(page), []);

  await page.getByLabel("Show", { exact: true }).selectOption("Not covered");
  await page.getByRole("img", { name: /^Overview: 0 covered, 28 not covered/ }).waitFor();
  await page.getByLabel("Sort").selectOption("Most revenue");
  await eventually(async () => {
    const pays = (await page.locator("svg .pay").allTextContents()).map(Number);
    assert.ok(pays.length > 20);
    assert.deepEqual(
      pays,
      pays.toSorted((a, b) => b - a),
    );
  });
  await page.getByLabel("Show", { exact: true }).selectOption("All bins");
  await page.getByLabel("Find a bin or an item by name").fill("fq");
  await eventually(async () =>
    assert.deepEqual(await page.locator("svg .name").allTextContents(), ["FQ"]),
  );
});
