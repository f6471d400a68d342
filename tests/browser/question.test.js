// "Which column holds the sizes?", and the other ways in which a table is set right.

import assert from "node:assert/strict";
import { test } from "node:test";
import { button, CLIPBOARD, open, totalBecomes, violations } from "../support/browser.js";
import { file, paste, told, upload } from "../support/importing.js";
import { input } from "../support/inputs.js";

const PHONE = { viewport: { width: 360, height: 640 }, hasTouch: true, isMobile: true };
const CART = "Product\tWeight\tUnit\tPrice\tQty\nTea\t250\tg\t4.20\t2\nRice\t1\tkg\t7.35\t1";

const question = (page) => page.getByRole("dialog", { name: "Which column holds the sizes?" });
const sums = (page, text) => question(page).getByText(text).waitFor();
const pressed = (page) => question(page).getByRole("button", { pressed: true }).allInnerTexts();

test("a heading answers the question, and the total follows each choice", async (t) => {
  const page = await open(t);
  await upload(page, file("cart.tsv", CART));
  await sums(page, "3 items, with a total size of 1500 g.");
  assert.deepEqual(await pressed(page), ["Product", "Weight"]);
  await button(page, "Price").dblclick();
  await sums(page, "3 items, with a total size of 15.75.");
  await page.getByLabel("How many: Qty").uncheck();
  await sums(page, "2 items, with a total size of 11.55.");
  await button(page, "Weight").press("Enter");
  await sums(page, "2 items, with a total size of 1250 g.");
  await button(page, "Price").click();
  await sums(page, "11.55");
  assert.deepEqual(await violations(page), []);
  await button(page, "Read the table").click();
  await told(page, "Read 2 items from cart.tsv");

  // The second time, it starts from what was accepted, and closing it changes nothing.
  await button(page, "Check the reading").click();
  await sums(page, "11.55");
  await button(page, "Qty").click();
  await sums(page, "2 items, with a total size of 3.");
  await page.keyboard.press("Escape");
  await page.getByText("You have 2 items, 11.55 in all.").waitFor();
});

test("on a phone, the likeliest of 60 columns is in view with the total", async (t) => {
  const page = await open(t, PHONE);
  const row = (cell) => Array.from({ length: 60 }, (_, column) => cell(column)).join(",");
  const header = row((column) => ({ 0: "Part", 47: "Unit price" })[column] ?? `Fee ${column}a`);
  const rows = Array.from({ length: 30 }, (_, at) =>
    row((column) => (column === 0 ? "Bolt" : column === 47 ? 2.5 : ((at * column) % 7) + 0.25)),
  );
  await page.locator("[type=file]").setInputFiles(file("wide.csv", [header, ...rows].join("\n")));
  await sums(page, "30 items, with a total size of 75.");
  await page.evaluate(() => new Promise(requestAnimationFrame));
  for (const control of [button(page, "Unit price"), button(page, "Read the table")]) {
    const { x, y, width, height } = await control.boundingBox();
    assert.ok(x >= 0 && x + width <= 360 && y >= 0 && y + height <= 640);
  }
  await button(page, "Fee 49a").tap();
  await sums(page, "30 items, with a total size of 7.5");
});

test("the separator can be chosen, and a grid is every number or one column", async (t) => {
  const page = await open(t);
  await upload(page, file("a.csv", "1200,4\n850,6"));
  await sums(page, "10 items, with a total size of 9900.");
  await page.getByLabel("Separator").selectOption({ label: "Semicolon" });
  await sums(page, "2 items, with a total size of 2051.");
  await button(page, "Read the table").click();
  await page.getByText("You have 2 items, 2051 in all.").waitFor();

  await upload(page, input("found/grid.txt"));
  await sums(page, "13 items");
  await page.getByLabel("Every number is a size").uncheck();
  await sums(page, "5 items, with a total size of 257.");
  await page.getByLabel("Every number is a size").check();
  await sums(page, "13 items");
});

test("a faulty row is left out with one click, before the question or in it", async (t) => {
  const page = await open(t);
  await upload(page, file("a.csv", "name,size\na,4\nb,n/a\nc,5"));
  await button(page, "Leave out row 3").click();
  await told(page, /Read 2 items.*Row 3: It was left out/s);

  await upload(
    page,
    file("b.csv", "Item,Price,Tax\na,4.5,0.2\nb,free,0\nc,?,0\nd,5.5,0.3\ne,1,0.1"),
  );
  await sums(page, /"free" is not a number/);
  assert.ok(await button(page, "Read the table").isDisabled());
  await button(page, "Leave out the 2 faulty rows").click();
  await sums(page, "3 items, with a total size of 11.");
  await button(page, "Tax").click();
  await sums(page, "5 items, with a total size of 0.6.");
});

test("workbooks, records and a web page's table open", async (t) => {
  const page = await open(t, CLIPBOARD);
  for (const name of ["cart.ods", "old.xls", "records.json", "code-literal.txt"]) {
    await upload(page, input(`found/${name}`));
    await told(page, `Read 3 kinds of item from ${name}`);
  }
  await page.evaluate(() => {
    const shop = document.body.appendChild(document.createElement("table"));
    shop.innerHTML =
      "<tr><th>Item<th>Price<tr><td><p>Tea<p>green<td><p>$4.20<tr><td><p>Rice<td><p>$7.35";
    document.activeElement.blur();
    document.querySelector("bincover-playground").shadowRoot.activeElement?.blur();
    getSelection().selectAllChildren(shop);
  });
  await page.keyboard.press("Control+C");
  await page.evaluate(() => document.querySelector("body > table").remove());
  await page.keyboard.press("Control+V");
  await page.getByText("You have 2 items, $11.55 in all.").waitFor();
});

test("the fields take what a file does", async (t) => {
  const page = await open(t, CLIPBOARD);
  await button(page, "Use my own numbers").click();
  await page.getByLabel("Each group must reach").fill("10");
  const prices = page.getByLabel("Your prices");
  await prices.fill("Milk, 3.49\n2. Lumber 2x4 5.99\n3.49 each\nGum 99c\n");
  await paste(page, CART);
  await button(page, "Price").click();
  await sums(page, "15.75");
  await button(page, "Read the table").click();
  await page
    .getByRole("dialog", { name: "Your own numbers" })
    .getByText("Reading…")
    .waitFor({ state: "detached" });
  assert.match(await prices.inputValue(), /Gum 99c\nTea 4.20? x2\nRice 7.35$/);
  const whole = await prices.inputValue();
  await page.keyboard.press("Control+Z");
  assert.doesNotMatch(await prices.inputValue(), /Rice/);
  await prices.fill(whole.replace("Gum ", "Gum\t"));
  await button(page, "Find the best groups").click();
  await totalBecomes(page, "2");

  await button(page, "Edit as a table").click();
  await page.getByLabel("Type or paste sizes to add").fill("1. Apples, red, 4.20 each, 99c");
  await page.keyboard.press("Enter");
  await totalBecomes(page, "3");
});

test("sizes in per cent meet a demand in per cent", async (t) => {
  const page = await open(t);
  await upload(page, file("a.csv", "Exam,Share\na,30%\nb,20%\nc,45%\nd,7.5%"));
  await page.getByLabel("Each group must reach").fill("50%");
  await page.keyboard.press("Enter");
  await page.getByRole("heading", { name: "2 groups reach 50 %" }).waitFor();
});
