import assert from "node:assert/strict";
import { test } from "node:test";
import { button, open, row, totalBecomes, violations } from "../support/browser.js";
import { begin, choose, menu, openTable, select, watch } from "../support/playground.js";

const details = (page, text) => page.locator(".details", { hasText: text }).waitFor();

test("the pointer and the keyboard both give details", async (t) => {
  const page = await open(t);
  await row(page, "efficiency").press("Enter");
  await page.locator("[part~=unused]").hover();
  await details(page, "Item 9, of size 8, is in the tray.");

  await button(page, "Use my own numbers").focus();
  await page.keyboard.press("Tab");
  await details(page, "Bin A needs 14 and pays 60. It is not covered.");
  await page.keyboard.press("ArrowRight");
  await details(page, "4 + 6 + 7 = 17, with 5 wasted");
  await page.keyboard.press("ArrowUp");
  await details(page, "of size 4, is in bin B");
});

test("items are changed and removed by keyboard", async (t) => {
  const page = await open(t);
  await openTable(page);
  await page.getByRole("button", { name: "Item 1: 5" }).focus();
  for (const key of ["ArrowRight", "Enter", "2", "0", "Enter"]) await page.keyboard.press(key);
  await page.getByText("total size 60").waitFor();
  await page.keyboard.press("Delete");
  await page.getByText("total size 40").waitFor();
});

test("it works by touch at 360 px, with nothing off the side", async (t) => {
  const page = await open(t, {
    viewport: { width: 360, height: 740 },
    hasTouch: true,
    isMobile: true,
  });
  await select(page, "fair");
  await button(page, "Picture").tap();
  await totalBecomes(page, "205");
  await page.locator("[part~=bin] .name").first().tap();
  await page.getByRole("group", { name: "Selected: bin A" }).getByText("needs 14").waitFor();
  for (const example of await page
    .getByLabel("Examples")
    .locator("option:enabled")
    .allTextContents()) {
    await page.getByLabel("Examples").selectOption(example);
    await page.locator(".result[aria-busy=false]").waitFor({ state: "attached" });
    await button(page, "Picture").tap();
    await totalBecomes(page, ".+");
    assert.equal(await page.evaluate(() => document.documentElement.scrollWidth), 360, example);
  }
});

for (const reducedMotion of ["no-preference", "reduce"]) {
  test(`items glide only if motion is welcome: ${reducedMotion}`, async (t) => {
    const page = await open(t, { reducedMotion });
    await page.evaluate(() => {
      const { animate } = Element.prototype;
      Element.prototype.animate = function (...args) {
        window.glided = true;
        return animate.apply(this, args);
      };
    });
    await row(page, "matching").click();
    await totalBecomes(page, "80");
    assert.equal(await page.evaluate(() => window.glided === true), reducedMotion !== "reduce");
  });
}

for (const colorScheme of ["light", "dark"]) {
  test(`axe finds nothing in ${colorScheme} mode`, async (t) => {
    const page = await open(t, { colorScheme, reducedMotion: "reduce" });
    const click = (name) => () => button(page, name).click();
    for (const act of [
      () => select(page, "matching"),
      () => watch(page),
      click("This step as a list"),
      () => menu(page, "File"),
      () => choose(page, "Present", "Present this"),
      click("Stop presenting"),
      () => begin(page, "compare"),
      () => begin(page, "play"),
      click("Hint"),
      click("List"),
      () => begin(page, "predict", "matching"),
      () => begin(page, "hunt"),
      () => page.getByText(/^Worst (so far|found)/).waitFor(),
      () => select(page),
      () => choose(page, "File", "Random numbers…"),
    ]) {
      await act();
      assert.deepEqual(await violations(page), [], String(act));
    }

    await page.getByRole("button", { name: "Item 1: 5" }).click();
    await page.keyboard.type("x");
    await page.getByText("Out of date.", { exact: true }).waitFor();
    assert.deepEqual(await violations(page), []);
  });
}
