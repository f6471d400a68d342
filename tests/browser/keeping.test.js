import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { test } from "node:test";
import {
  blank,
  button,
  downloaded,
  open,
  row,
  server,
  totalBecomes,
  violations,
} from "../support/browser.js";
import { begin, choose, drawRandom, openTable, select } from "../support/playground.js";

const LINK = readFileSync("tests/fixtures/link-v1.txt", "utf8").trim();
const AUTOSAVE = JSON.parse(readFileSync("tests/fixtures/autosave-v1.json", "utf8"));
const revenueOfA = (page) => page.getByLabel("Revenue of bin A");
const pick = (page, label) => page.getByLabel("Examples").selectOption({ label });

async function retype(page, revenue, total) {
  await revenueOfA(page).fill(revenue);
  await totalBecomes(page, total);
}

/** Both fixtures hold the same scene. */
async function showsTheFixture(page) {
  await page.getByText("step 3 of").waitFor();
  await page.getByRole("heading", { name: "Orders" }).waitFor();
  await page.getByRole("heading", { name: "Fair" }).waitFor();
  await openTable(page);
  await button(page, "Options").click();
  const values = (selector) =>
    page.locator(selector).evaluateAll((all) => all.map(({ value }) => value));
  assert.deepEqual(await values("bincover-bin-table input"), [
    "A",
    "10",
    "25",
    "",
    "",
    "6",
    "",
    "∞",
  ]);
  assert.deepEqual(await values("bincover-options :is(select, input)"), [
    "largest",
    "revenue",
    "7",
  ]);
  assert.deepEqual(await page.locator(".chip").allInnerTexts(), ["4", "2.5", "1/3", "3×5 offcut"]);
}

test("version 1 of the link and of the autosave open whole", async (t) => {
  const linked = await blank(t);
  const saved = await open(t);
  await linked.goto(server.url + LINK);
  await showsTheFixture(linked);
  await saved.evaluate((entries) => Object.assign(localStorage, entries), AUTOSAVE);
  await saved.reload();
  await showsTheFixture(saved);
});

test("Share copies a link to the same instance, mode and algorithms", async (t) => {
  const page = await open(t, { permissions: ["clipboard-read", "clipboard-write"] });
  await retype(page, "70", "250");
  await row(page, "hellwig").click();
  await begin(page, "compare");
  await choose(page, "Share", "Copy a link");
  await page.getByText("The link is copied.").waitFor();
  const link = new URL(await page.evaluate(() => navigator.clipboard.readText()));
  assert.equal(link.pathname + link.search, "/");

  const other = await blank(t);
  await other.goto(link.href);
  await totalBecomes(other, "250");
  assert.equal(await other.getByLabel("First algorithm").inputValue(), "hellwig");
  await openTable(other);
  await retype(other, "80", "260");
  await other.reload();
  await totalBecomes(other, "260");
});

test("a cut-off link says so, and a huge instance is offered as a file", async (t) => {
  const page = await open(t);
  await retype(page, "70", "250");
  await page.goto(server.url + LINK.slice(0, -9));
  await page.getByRole("alert").filter({ hasText: "cut off" }).waitFor();
  await totalBecomes(page, "250");

  await drawRandom(page, { bins: 1, items: 9000, size: [1, 999_999] });
  await page.getByText("of 9000").waitFor();
  await choose(page, "Share", "Copy a link");
  assert.equal(
    JSON.parse(await downloaded(page, button(page, "Download the instance"))).items.length,
    9000,
  );
});

test("typed work survives a reload, a link, many examples and a second tab", async (t) => {
  const page = await open(t);
  await retype(page, "70", "250");
  await page.getByLabel("Demand of bin F").fill("1x");
  await page.reload();
  assert.equal(await page.getByLabel("Demand of bin F").inputValue(), "1x");
  await page.getByLabel("Demand of bin F").fill("13");

  const second = await page.context().newPage();
  await second.goto(server.url);
  await totalBecomes(second, "250");
  await retype(second, "90", "270");
  await page.reload();
  await totalBecomes(page, "250");

  await page.goto(server.url + LINK);
  await showsTheFixture(page);
  await button(page, "Random").click();
  for (let draw = 0; draw < 25; draw += 1) await button(page, "Draw an instance").click();
  await choose(page, "File", "Recent…");
  const edited = page.getByRole("button", { name: /edited/ });
  assert.equal(await edited.count(), 2);
  assert.equal(await page.getByRole("button", { name: /opened/ }).count(), 8);
  assert.deepEqual(await violations(page), []);
  await edited.last().click();
  await select(page, "branch-and-bound");
  await totalBecomes(page, "250");
});

test("undo and redo cover typing and examples, by button and by key", async (t) => {
  const page = await open(t);
  await retype(page, "70", "250");
  await openTable(page);
  await button(page, "Clear items").click();
  await pick(page, "A rich bin fools Revenue first");
  await totalBecomes(page, "50");
  for (const total of ["0", "250", "240"]) {
    await page.keyboard.press("Control+z");
    await totalBecomes(page, total);
  }
  assert.equal(await revenueOfA(page).inputValue(), "60");
  await page.keyboard.press("Control+Shift+z");
  await totalBecomes(page, "250");
  await button(page, "Redo edit").click();
  await totalBecomes(page, "0");
});

test("Back and Forward move between views, and never bring a link back over newer work", async (t) => {
  const page = await blank(t);
  await page.goto(server.url + LINK);
  await showsTheFixture(page);
  await page.getByRole("link", { name: "Learn" }).click();
  await page.getByRole("link", { name: "Playground", exact: true }).click();
  await revenueOfA(page).fill("99");
  await page.goBack();
  await page.getByRole("navigation", { name: "Lessons" }).waitFor();
  await page.goBack();
  await revenueOfA(page).waitFor();
  assert.equal(await revenueOfA(page).inputValue(), "99");
  await page.goForward();
  await page.getByRole("navigation", { name: "Lessons" }).waitFor();
});

for (const [fault, notice, spoil] of [
  [
    "blocked",
    /blocks storage/,
    () =>
      Object.defineProperty(window, "localStorage", {
        get() {
          throw new DOMException("", "SecurityError");
        },
      }),
  ],
  [
    "damaged",
    /damaged/,
    () =>
      Object.assign(localStorage, {
        "bincover.place": '{"version":1,"id":"a"}',
        "bincover.instance.a": '{"version":1,"ins',
      }),
  ],
  [
    "full",
    /storage is full/,
    () => {
      for (let size = 2 ** 23; size >= 1; size /= 2) {
        try {
          localStorage.setItem(size, "x".repeat(size));
        } catch {}
      }
    },
  ],
]) {
  test(`${fault} storage gets a notice, and the page still works`, async (t) => {
    const page = await blank(t);
    await page.addInitScript(spoil);
    await page.goto(server.url);
    await retype(page, "70", "250");
    await page.locator("[data-topic=storage]", { hasText: notice }).waitFor();
    await choose(page, "File", "Recent…");
    await page.getByRole("dialog").waitFor();
  });
}
