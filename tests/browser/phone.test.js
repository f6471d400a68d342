// A phone of 360 × 640, used by touch.

import assert from "node:assert/strict";
import { test } from "node:test";
import { button, CLIPBOARD, open, totalBecomes, violations } from "../support/browser.js";
import { bin, middleOf } from "../support/hands.js";
import { allSeen, begin, openTable, PHONE, watch } from "../support/playground.js";

const drawing = (page) => page.getByRole("group", { name: "Bins and items" });

test("a shopper goes from an amount and some prices to a copied list", async (t) => {
  const page = await open(t, { ...PHONE, ...CLIPBOARD });
  await allSeen(button(page, "Use my own numbers"));
  await button(page, "Use my own numbers").tap();
  await page.getByLabel("Each group must reach").fill("$25");
  const prices = page.getByLabel("Your prices or lengths");
  await prices.fill("Milk 3.49\nCoffee\nSalmon 17.80");
  await button(page, "Find the best groups").tap();
  await page.getByRole("alert").getByText("“Coffee” is not a number").waitFor();
  assert.deepEqual(await violations(page), []);

  await page.reload();
  await button(page, "Use my own numbers").tap();
  await prices.fill(
    `${(await prices.inputValue()).replace("Coffee", "Coffee 12.99")}\nEggs 4.20 x2\nOil $14.49`,
  );
  await button(page, "Find the best groups").tap();
  await page.getByRole("heading", { name: "2 groups reach $25.00" }).waitFor();
  await allSeen(button(page, "Copy the list"));
  assert.equal(await page.locator("[data-algorithm]").count(), 0);
  await button(page, "Copy the list").tap();
  await page.getByText("The list is copied.").waitFor();
  assert.match(
    await page.evaluate(() => navigator.clipboard.readText()),
    /^Group #1: holds \$2\d\.\d\d, needs \$25\.00.*Salmon {2}\$17\.80/s,
  );
});

test("each field is on the screen with the drawing and the revenue, also above a keyboard", async (t) => {
  const page = await open(t, { ...PHONE, ...CLIPBOARD });
  await openTable(page);
  for (const height of [640, 380]) {
    await page.setViewportSize({ width: 360, height });
    for (const label of ["Type or paste sizes to add", "Demand of bin F", "Revenue of bin A"]) {
      await page.getByLabel(label).focus();
      await allSeen(page.getByLabel(label), drawing(page), page.locator("[part=revenue]"));
    }
  }
});

test("a tapped number is replaced by what is typed, and the form follows the editor", async (t) => {
  const page = await open(t, { ...PHONE, ...CLIPBOARD });
  await button(page, "Use my own numbers").tap();
  await page.getByLabel("Each group must reach").fill("$25");
  await page.getByLabel("Your prices or lengths").fill("Milk 13.49 x2");
  await button(page, "Find the best groups").tap();
  await button(page, "Picture").tap();
  await totalBecomes(page, "1");
  await page.getByLabel("Demand of bin Group").tap();
  await page.keyboard.type("9");
  await totalBecomes(page, "2");
  await button(page, "Use my own numbers").tap();
  assert.equal(await page.getByLabel("Each group must reach").inputValue(), "9");
  assert.equal(await page.getByLabel("Your prices or lengths").inputValue(), "Milk 13.49 x2");
});

test("steps and a game fit the screen, and targets suit a finger", async (t) => {
  const page = await open(t, { ...PHONE, ...CLIPBOARD });
  await watch(page);
  await button(page, "Next step").tap();
  await allSeen(button(page, "Next step"), drawing(page));
  await button(page, "Done").tap();
  await bin(page, "F").locator(".name").tap();
  await button(page, "Why not?").waitFor();
  const small = await page.locator("button, select, input").evaluateAll((controls) =>
    controls.flatMap((control) => {
      const { width, height } = control.getBoundingClientRect();
      // The numbers under the bins are as large as the bins leave room for, and the least that WCAG asks.
      const least = control.closest(".number") ? 24 : 43;
      return width > 0 && Math.min(width, height) < least
        ? control.ariaLabel || control.textContent
        : [];
    }),
  );
  assert.deepEqual(small, []);

  await page.getByLabel("Examples").selectOption({ label: "Fruit boxes: names, counts, decimals" });
  await totalBecomes(page, "40");
  await begin(page, "play");
  await page.getByText("You earn").waitFor();
  await drawing(page).evaluate((element) => element.scrollIntoView({ block: "end" }));
  await allSeen(drawing(page));
});

test("a finger drags the knob of a selected bin's demand", async (t) => {
  const page = await open(t, { ...PHONE, ...CLIPBOARD });
  await bin(page, "C").locator(".name").tap();
  const from = await middleOf(page.locator("[data-knob]"));
  const { y } = await middleOf(bin(page, "B").locator("path.demand"));
  const touch = await page.context().newCDPSession(page);
  for (const [type, touchPoints] of [
    ["touchStart", [from]],
    ["touchMove", [{ x: from.x, y }]],
    ["touchEnd", []],
  ])
    await touch.send("Input.dispatchTouchEvent", { type, touchPoints });
  await bin(page, "C needs 12").waitFor();
});
