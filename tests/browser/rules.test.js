// The five errands, from a spreadsheet to the copied list, and rules the second time.

import assert from "node:assert/strict";
import { test } from "node:test";
import {
  button,
  CLIPBOARD,
  eventually,
  open,
  row,
  totalBecomes,
  violations,
} from "../support/browser.js";
import { host } from "../support/host.js";
import { file, upload } from "../support/importing.js";
import { allSeen, begin, choose, PHONE, select } from "../support/playground.js";

const clipboard = (page) => page.evaluate(() => navigator.clipboard.readText());
const selectBin = (page, column) => page.locator(`[data-spot="${column} -1"] .name`).click();

async function example(page, start, total) {
  const menu = page.getByLabel("Examples");
  const titles = (await menu.locator("option").allTextContents()).map((title) => title.trim());
  await menu.selectOption(titles.find((title) => title.startsWith(start)));
  await totalBecomes(page, total);
}

async function addRule(page, offer, text) {
  await button(page, "Add a rule").click();
  await button(page, offer).click();
  if (text) await page.locator("bincover-rules input:focus").pressSequentially(text);
}

/** Opens a list of items, and gives the amount that each group must reach. */
async function start(t, csv, amount, columns = {}) {
  const page = await open(t, CLIPBOARD);
  await upload(page, file("list.csv", csv));
  await page.getByLabel("Each group must reach").fill(amount);
  for (const [menu, heading] of Object.entries(columns)) {
    await button(page, "Check the reading").click();
    await button(page, "It has groups").click();
    await page.getByLabel(menu).selectOption(heading);
    await button(page, "Read the table").click();
    await page.getByText("The column").waitFor({ state: "detached" });
  }
  return page;
}

/** @returns the lines of each group in the copied list */
async function copiedGroups(page, total) {
  await button(page, "Find the best groups").click();
  await totalBecomes(page, total);
  await button(page, "Copy the list").click();
  await page.getByText("The list is copied.").waitFor();
  return (await clipboard(page)).split("\n\n").filter((part) => part.startsWith("Group"));
}

test("fillets go in packs of 1 to 1.1 kg", async (t) => {
  const page = await start(t, "Weight (g)\n700\n690\n610\n520\n390\n380\n350", "1 kg");
  await addRule(page, "No more than …", "1.1 kg");
  await page.reload();
  await eventually(async () =>
    assert.equal(await page.getByLabel("No more than").first().inputValue(), "1.1 kg"),
  );
  const groups = await copiedGroups(page, "3");
  const loads = groups.map((text) => Number(/holds (\d+) g/.exec(text)[1]));
  assert.ok(loads.length === 3 && loads.every((load) => load >= 1000 && load <= 1100), `${loads}`);
  assert.equal(await page.locator("path.ceiling").count(), 3);
});

test("invoices are merged by supplier", async (t) => {
  const csv =
    "Supplier,Invoice,Price\nAcme,A-1,300\nBolt,B-1,210\nAcme,A-2,260\nBolt,B-2,240\nCore,C-1,490";
  const page = await start(t, csv, "500", { "Group by": "Supplier" });
  await addRule(page, "From one group");
  assert.deepEqual(await violations(page), []);
  const [group, ...others] = await copiedGroups(page, "1");
  assert.deepEqual([group.match(/A-\d, Acme/g).length, others], [2, []]);
  await page.getByText("● Acme, ▲ Bolt, ■ Core").waitFor();
});

test("a coupon takes groceries only", async (t) => {
  const csv = "Product,Aisle,Price\nHeadphones,tech,40\nCoffee,groceries,25\nRice,groceries,18";
  const page = await start(t, csv, "40", { "Group by": "Aisle" });
  await addRule(page, "Only some groups");
  await page.getByLabel("groceries").check();
  const [group] = await copiedGroups(page, "1");
  assert.match(group, /Coffee.*\n.*Rice|Rice.*\n.*Coffee/);
});

test("glued offcuts lose 15 mm at a joint, and are listed at their true size", async (t) => {
  const page = await start(t, "Length (cm)\n120\n120\n121.5\n119", "240");
  await addRule(page, "Lose … at each joint", "15 mm");
  const [group] = await copiedGroups(page, "1");
  assert.match(group, /holds 240 cm after 1.5 cm lost at the joints/);
  assert.match(group, /121.5 cm \+ 120 cm|120 cm \+ 121.5 cm/);
  await page.locator("bincover-drawing svg").getByText("−1.5").waitFor();
});

test("two people are kept apart, and so are those of one club", async (t) => {
  const csv = "Name,Club,Weight\nCaptain,red,9\nRival,blue,9\nKeeper,red,2\nSub,green,2";
  const page = await start(t, csv, "11");
  await addRule(page, "Keep these apart");
  for (const name of ["Captain 9", "Sub 2"])
    await page.getByLabel("An item to keep apart").selectOption(name);
  assert.match(
    (await copiedGroups(page, "2")).find((text) => text.includes("Captain")),
    /Keeper/,
  );

  const byClub = await start(t, csv, "11", { "Keep apart by": "Club" });
  assert.match(
    (await copiedGroups(byClub, "2")).find((text) => text.includes("Captain")),
    /Sub/,
  );
});

test("the form for one's own numbers takes rules, and shows them the second time", async (t) => {
  const page = await open(t);
  await button(page, "Use my own numbers").click();
  await page.getByLabel("Each group must reach").fill("10");
  await page
    .getByLabel("Your prices")
    .fill("Tea 6 [food]\nSoap 5 [home]\nRice 3 [food]\nMop 7 [home]");
  await addRule(page, "From one group");
  await addRule(page, "At most … items", "2");
  await page.keyboard.press("Enter");
  await totalBecomes(page, "1");
  await button(page, "Use my own numbers").click();
  assert.match(await page.getByLabel("Your prices").inputValue(), /^Tea 6 \[food\]/);
  await button(page, "Drop the rule: From one group").dblclick();
  assert.equal(await page.locator("[name=maxItems]").inputValue(), "2");
  await button(page, "Find the best groups").click();
  await totalBecomes(page, "2");
});

test("a table that is pasted into that form can be given its groups", async (t) => {
  const page = await open(t, CLIPBOARD);
  await button(page, "Use my own numbers").click();
  const table = "Product\tAisle\tPrice\nTea\tfood\t6\nMop\thome\t7";
  await page.evaluate((text) => navigator.clipboard.writeText(text), table);
  const prices = page.getByLabel("Your prices");
  await prices.press("ControlOrMeta+V");
  await button(page, "Check the reading").click();
  await button(page, "It has groups").click();
  await page.getByLabel("Group by").selectOption("Aisle");
  await button(page, "Read the table").click();
  await eventually(async () =>
    assert.equal(await prices.inputValue(), "Tea 6 [food]\nMop 7 [home]"),
  );
});

test("a rule in a bin's card survives undo, a reload and a link, and the others step aside", async (t) => {
  const page = await open(t, CLIPBOARD);
  assert.equal(await button(page, "Add a rule").count(), 0);
  await select(page, "efficiency");
  await selectBin(page, 1);
  await addRule(page, "At most … items", "1");
  await totalBecomes(page, "195");
  await page.getByText("B: at most 1 item.").waitFor();
  assert.equal(await row(page, "efficiency").count(), 0);
  await page.getByRole("button", { name: /^Undo/ }).click();
  await totalBecomes(page, "240");
  await page.getByRole("button", { name: /^Redo/ }).click();
  await page.reload();
  await totalBecomes(page, "195");
  await choose(page, "Share", "Copy a link");
  await eventually(async () => assert.match(await clipboard(page), /share=2\./));
  const other = await open(t);
  await other.goto(await clipboard(page));
  await totalBecomes(other, "195");
  await select(other, "heuristic");
  await other.getByText("Heuristic keeps to its published steps").waitFor();
});

test("an item is added with its group, and a slip beside it loses nothing", async (t) => {
  const page = await open(t);
  await example(page, "A coupon for groceries", "22");
  const field = page.getByLabel("Type or paste sizes to add").locator("visible=true");
  await field.fill("Ham 100 [groceries], oops");
  await field.press("Enter");
  await page.getByText("“oops” is not a number").waitFor();
  assert.equal(await field.inputValue(), "Ham 100 [groceries], oops");
  await field.fill("Ham 100 [groceries], Lamp 100 [home]");
  await field.press("Enter");
  await totalBecomes(page, "26");
  await page.getByRole("button", { name: /^● Ham 100/ }).waitFor();
  await page.getByRole("button", { name: /^■ Lamp 100/ }).waitFor();
});

test("a bad rule is mended on a phone, even after a reload", async (t) => {
  const page = await open(t, PHONE);
  await selectBin(page, 0);
  await button(page, "Add a rule").click();
  await button(page, "No more than …").click();
  await page.locator("[name=maxLoad]").fill("3");
  await allSeen(page.getByRole("dialog").getByText("The upper limit 3 is below the demand 14."));
  await page.reload();
  await button(page, "Show me").click();
  await page.locator("[name=maxLoad]").fill("14");
  await page.getByRole("dialog").getByText("The best answer covers 5 of 6 bins").waitFor();
  assert.deepEqual(await violations(page), []);
});

test("“Why not?” names the rule, and a move that breaks one is refused", async (t) => {
  const page = await open(t);
  await example(page, "Glued beams", "3");
  await selectBin(page, 0);
  await button(page, "Why not one more?").click();
  await page
    .getByText(
      "The rule “lose 15 mm at each joint” stands in the way. Without it, it could be covered, and you would earn 4, in place of 3.",
    )
    .waitFor();

  await example(page, "A coupon for groceries", "22");
  await begin(page, "play");
  for (const [item, said] of [
    ["Headphones", "Bin $12 off takes only groceries."],
    ["Coffee", "$12.99 is in bin $12 off."],
  ]) {
    await page.getByRole("button", { name: new RegExp(`Item “${item}.*in the tray`) }).click();
    await selectBin(page, 0);
    await page.getByText(said).waitFor();
  }
  await button(page.locator("bincover-play"), "Undo").click();
  await page.getByRole("button", { name: /in bin/ }).waitFor({ state: "detached" });
});

test("an embedded figure obeys the rules of its instance, and draws them", async (t) => {
  const instance = { bins: [{ demand: 10, maxLoad: 11, count: 2 }], items: [6, 6, 5, 6] };
  const page = await host(
    t,
    `<bin-covering instance='${JSON.stringify(instance)}'></bin-covering>`,
  );
  await page.getByText("Rules: no more than 11.").waitFor();
  await page.getByText("covers 1 of 2 bins").waitFor();
  assert.equal(await page.locator("path.ceiling").count(), 2);
});
