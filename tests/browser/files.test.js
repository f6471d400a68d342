import assert from "node:assert/strict";
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { pathToFileURL } from "node:url";
import { parse } from "bincover";
import {
  blank,
  button,
  CLIPBOARD,
  downloaded,
  open,
  row,
  totalBecomes,
  violations,
} from "../support/browser.js";
import { scratch } from "../support/folders.js";
import { shows } from "../support/host.js";
import { file, paste, told, upload } from "../support/importing.js";
import { input, OPTIMA } from "../support/inputs.js";
import { menu, openTable, watch } from "../support/playground.js";

async function save(page, name) {
  await menu(page, "File");
  return downloaded(page, button(page, name));
}

test("every sample opens, and the page says what it read", async (t) => {
  const page = await open(t);
  for (const [name, optimum] of Object.entries(OPTIMA)) {
    await upload(page, input(name));
    await told(page, new RegExp(`Read .* from ${name}`));
    await totalBecomes(page, optimum.toLocaleString("en"));
  }
  assert.equal(await page.locator("img, bincover-playground script").count(), 0);
  await upload(page, input("or-library.txt"));
  await page.getByLabel("Which one to read").selectOption({ label: "p_01" });
  await page.getByRole("heading", { name: "p_01" }).waitFor();
  assert.deepEqual(await violations(page), []);
});

test("half an instance replaces its half, and two halves dropped together make one", async (t) => {
  const page = await open(t);
  await openTable(page);
  await button(page, "Clear bins").click();
  await upload(page, input("bins.csv"));
  await told(page, "Read 6 bins from bins.csv. The items are as they were.");
  await totalBecomes(page, "240");

  await page.getByLabel("Examples").selectOption({ label: "A rich bin fools Revenue first" });
  await totalBecomes(page, "50");
  await row(page, "branch-and-bound").click();
  const devtools = await page.context().newCDPSession(page);
  const data = {
    items: [],
    files: ["items.csv", "bins.csv"].map((name) => join(process.cwd(), input(name))),
    dragOperationsMask: 1,
  };
  for (const type of ["dragEnter", "dragOver", "drop"])
    await devtools.send("Input.dispatchDragEvent", { type, x: 600, y: 300, data });
  await told(page, "Read 6 bins and 10 items from items.csv and bins.csv.");
  await totalBecomes(page, "240");
});

test("a failed import changes nothing, and unclear columns are assigned in a preview", async (t) => {
  const page = await open(t);
  await upload(page, input("typo.csv"));
  await told(page, /nothing has changed.*Row 4.*revenue.*3S/s);
  assert.equal(await button(page, "Undo edit").count(), 0);

  await upload(page, input("no-header.csv"));
  await button(page, "It has bins too").click();
  for (const [column, label] of [
    ["A", "Bin demand"],
    ["B", "Bin revenue"],
    ["C", "Item size"],
  ])
    await page.getByLabel(`Column ${column}`, { exact: true }).selectOption({ label });
  assert.deepEqual(await violations(page), []);
  await button(page, "Read the table").click();
  await told(page, "Read 6 bins and 6 items");
  await button(page, "Undo edit").click();
  await totalBecomes(page, "240");
});

test("pasted cells are read as a file is, and a plain paste stays in its field", async (t) => {
  const page = await open(t, CLIPBOARD);
  await paste(page, "Demand\tRevenue\tSize\r\n3\t1,500\t3\r\n");
  await button(page, "The decimal mark is a point").click();
  await totalBecomes(page, "1500");

  await page.getByLabel("Revenue of bin A").selectText();
  await paste(page, "12\r\n");
  await totalBecomes(page, "12");
  await page.getByLabel("Demand of bin A").focus();
  await paste(page, "3\t20\n2500\t50\n");
  await button(page, "Read the table").click();
  await totalBecomes(page, "20");

  await page.getByLabel("Type or paste sizes to add").focus();
  await paste(page, "1 500\n1 100\n");
  await told(page, "Added 2 items");
  await totalBecomes(page, "70");
});

test("a guess about pasted numbers is undone with one click", async (t) => {
  const page = await open(t, CLIPBOARD);
  await paste(page, "2\n9\n5\n4\n");
  await told(page, /as BPPLIB.*count of items/s);
  await button(page, "They are all sizes").click();
  await told(page, "Read 4 items from the pasted text.");
  await button(page, "Use the 6 bins from before").click();
  await told(page, "The bins are as they were.");

  await page.getByLabel("Demand of bin A").focus();
  await paste(page, "2\n9\n5\n4\n");
  await told(page, "Read 4 bins from the pasted text. The items are as they were.");

  await paste(page, "Demand\tRevenue\tSize\n3\t1.500\t3\n");
  await totalBecomes(page, "1.5");
  await button(page, "The decimal mark is a comma").click();
  await totalBecomes(page, "1500");
});

test("two halves in different units are converted, unless they measure different things", async (t) => {
  const page = await open(t);
  const bins = file("a.csv", "Demand (t),Revenue\n2,7");
  await upload(page, [bins, file("b.csv", "Weight (kg)\n900\n1100")]);
  await totalBecomes(page, "7");
  await page.getByText("Numbers in t were converted").waitFor();
  await upload(page, file("c.csv", "Weight (g)\n900\n1100"));
  await button(page, "Use the 1 bin from before").click();
  await totalBecomes(page, "0");
  await upload(page, [bins, file("b.csv", "Length (m)\n900")]);
  await told(
    page,
    /a.csv and b.csv, so nothing has changed.*demands are in t, but the sizes are in m/s,
  );
});

test("a list of items asks for the demand, and its reading can be checked and changed", async (t) => {
  const page = await open(t);
  await upload(page, input("lists/footer-rows.csv"));
  await told(page, /Read 3 items.*"Shipping" was skipped/s);
  await button(page, "Check the reading").click();
  const dialog = page.getByRole("dialog");
  await dialog.getByText("3 items, with a total size of 14.65.").waitFor();
  await dialog.getByLabel("Read row 6").check();
  await dialog.getByText("4 items, with a total size of 19.64.").waitFor();
  await dialog.getByLabel("Read row 2").uncheck();
  await dialog.getByText("3 items, with a total size of 15.44.").waitFor();
  await button(page, "It has bins too").click();
  await dialog.getByLabel("Column A").selectOption({ label: "Item count" });
  await dialog.getByText(/Row 3.*"Rice" is not a number/).waitFor();
  await dialog.getByLabel("Column A").selectOption({ label: "Item name" });
  await dialog.getByText("3 items, with a total size of 15.44.").waitFor();
  assert.deepEqual(await violations(page), []);
  await button(page, "Read the table").click();

  await told(page, /Row 2: It was left out/);
  assert.equal(await page.locator("[part=revenue], [data-algorithm]:visible").count(), 0);
  await page.getByLabel("Each group must reach").fill("seven");
  await page.reload();
  await button(page, "Use my own numbers").click();
  assert.match(await page.getByLabel("Your prices").inputValue(), /^Rice /);
  await button(page, "Close").click();
  await page.getByLabel("Your prices").waitFor({ state: "detached" });
  await page.getByLabel("Each group must reach").focus();
  await page.keyboard.press("Enter");
  await page.getByText(/"seven" is not a number/).waitFor();
  await page.getByLabel("Each group must reach").fill("7,3");
  await page.keyboard.press("Enter");
  await page.getByRole("heading", { name: "2 groups reach 7.30" }).waitFor();
  await totalBecomes(page, "2");
});

test("an unclear file is accepted with one click, and a faulty row can be left out", async (t) => {
  const page = await open(t);
  await upload(page, file("a.csv", "c;w\n10;4\n;7"));
  await page.getByRole("dialog").getByText("1 bin, with a total demand of 10. 2 items").waitFor();
  await button(page, "Read the table").click();
  await totalBecomes(page, "1");

  await upload(page, input("typo.csv"));
  await told(page, "Could not read typo.csv");
  await button(page, "Check the reading").click();
  await page.getByLabel("Read row 4").uncheck();
  await page
    .getByRole("dialog")
    .getByText(/2 bins, with/)
    .waitFor();
  await button(page, "Read the table").click();
  await told(page, /Read 2 bins/);

  await upload(page, input("workbook.xlsx"));
  await totalBecomes(page, "240");
  await button(page, "Check the reading").click();
  await page
    .getByRole("dialog")
    .getByRole("region", { name: /./ })
    .last()
    .getByLabel(/^Read row/)
    .last()
    .uncheck();
  await page
    .getByRole("dialog")
    .getByText(/9 items/)
    .waitFor();
});

test("a field takes a number as a table does", async (t) => {
  const page = await open(t);
  await page.getByLabel("Revenue of bin A").fill("60,5");
  await totalBecomes(page, "240.5");
  await openTable(page);
  await button(page, "Clear items").click();
  await page.getByLabel("Type or paste sizes to add").fill(`1' 2", ۵`);
  await page.keyboard.press("Enter");
  await totalBecomes(page, "105.5");
});

test("no name reaches its neighbour, and no label leaves its item", async (t) => {
  const page = await open(t);
  const names = ["Wholesale Hamburg", "MWM WAREHOUSE", "東京都中央卸売市場", "Müller & Söhne"];
  const rows = [...names, ...names, ...names].map((name) => `${name},20,12.5,${name.slice(0, 4)}`);
  const buffer = Buffer.from(["bin name,demand,size,item name", ...rows].join("\n"));
  await upload(page, { name: "names.csv", mimeType: "text/csv", buffer });
  await totalBecomes(page, "6");
  const boxes = (selector) =>
    page
      .locator(selector)
      .evaluateAll((all) => all.map((node) => node.getBoundingClientRect().toJSON()));
  const captions = await boxes("text.name");
  const labels = await boxes("[part~=item] text.size:first-of-type");
  const bodies = await boxes("[part~=item] rect.body");
  assert.deepEqual([captions.length, labels.length], [12, 12]);
  for (const [index, next] of captions.slice(1).entries())
    assert.ok(next.top > captions[index].bottom || next.left >= captions[index].right);
  for (const [index, label] of labels.entries()) assert.ok(label.width <= bodies[index].width);
});

test("each download holds what is on show", async (t) => {
  const page = await open(t);
  await row(page, "efficiency").click();
  await totalBecomes(page, "180");
  const json = await save(page, "Instance: JSON");
  const csv = await save(page, "Instance: CSV");
  assert.deepEqual((await parse(csv)).instance, JSON.parse(json));
  assert.deepEqual(JSON.parse(json).items, [5, 7, 3, 4, 7, 6, 2, 3, 8, 2]);
  assert.equal(JSON.parse(await save(page, "Solution: JSON")).revenue, 180);
  assert.equal(
    String(await save(page, "Solution: CSV"))
      .trim()
      .split("\n").length,
    13,
  );
  assert.match(String(await save(page, "Model for a MIP solver: LP")), /Maximize/);
  assert.equal(String(await save(page, "Steps, to print: Handout")).match(/<section>/g).length, 8);

  const svg = String(await save(page, "Drawing: SVG"));
  const png = await save(page, "Drawing: PNG");
  assert.match(svg, /Efficiency earns 180/);
  assert.equal(png.readUInt32BE(16), 2 * Number(/width="(\d+)"/.exec(svg)[1]));
  await watch(page);
  await page.getByRole("slider").fill("6");
  assert.match(String(await save(page, "Drawing: SVG")), /at step 7 of 8/);

  await button(page, "Done").click();
  await page.getByLabel("Demand of bin A").fill("x");
  await menu(page, "File");
  await button(page, "Instance: JSON").click();
  await page.locator("[data-topic=output]", { hasText: /could not be made.*demand/s }).waitFor();
});

test("the offline file solves from disk, with no network", async (t) => {
  const page = await open(t);
  await upload(page, input("names.json"));
  await totalBecomes(page, "3");
  const file = join(scratch(), "offline.html");
  writeFileSync(file, await save(page, "Offline solver: HTML"));

  const offline = await blank(t, { offline: true });
  await offline.goto(pathToFileURL(file).href);
  await shows(offline, 3);
  const { bins } = JSON.parse(readFileSync(input("names.json"), "utf8"));
  assert.equal(await offline.getByLabel("Name of bin A").inputValue(), bins[0].name);
  await button(offline, "Clear items").click();
  await shows(offline, 0);

  writeFileSync(file, await downloaded(offline, button(offline, "Save with my edits")));
  await offline.reload();
  await shows(offline, 0);
  assert.equal(await offline.getByLabel("Name of bin A").inputValue(), bins[0].name);
});

test("100,000 rows open, take an edit, and survive a reload", async (t) => {
  const page = await open(t);
  const buffer = Buffer.from(`demand,revenue,size\n99,5,1\n${",,1\n".repeat(99_999)}`);
  await upload(page, { name: "many.csv", mimeType: "text/csv", buffer });
  await totalBecomes(page, "5");
  await page.getByLabel("Revenue of bin A").fill("8");
  await page.reload();
  await totalBecomes(page, "8");
  await page.getByText("1–36 of 100,000").waitFor();
});
