import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { test } from "node:test";
import { open, row, totalBecomes } from "../support/browser.js";
import { bin, dragAll, loose, middleOf, predict } from "../support/hands.js";
import { begin, openTable } from "../support/playground.js";

const enter = (page, mode) => page.getByRole("button", { name: mode, exact: true }).click();

test("Compare draws two results on one scale, and flags where they differ", async (t) => {
  const page = await open(t);
  await row(page, "efficiency").click();
  await begin(page, "compare");
  await page.getByText("Best possible earns 60 more, a ratio of 1.33: it covers A (60).").waitFor();
  assert.equal(await page.getByRole("group", { name: /^Bin A .*differ here/ }).count(), 2);
  const heights = await bin(page, "F")
    .locator(".inside")
    .evaluateAll((bins) => bins.map((one) => one.getAttribute("height")));
  assert.equal(heights[0], heights[1]);
  await page.getByLabel("Second algorithm").selectOption("Fair");
  await page.getByText("Fair earns 25 more").waitFor();
});

test("a game is won by dragging, with a hint and an undo on the way", async (t) => {
  const page = await open(t);
  await begin(page, "play");
  await dragAll(page, page, { E: [5], C: [8] });
  await totalBecomes(page, "80");
  await enter(page, "Hint");
  await page.getByText("Take 8 back out of bin C").waitFor();
  await enter(page, "Undo");
  await totalBecomes(page, "45");
  await enter(page, "Hint");
  await page.getByText("The optimum, 240, is still in reach").waitFor();
  await dragAll(page, page, { C: [7], D: [7, 2], B: [8, 4], A: [6, 3, 3, 2] });
  await page.getByText("That is the optimum").waitFor();
});

test("a game is won by keys alone", async (t) => {
  const page = await open(t);
  await page.getByLabel("Examples").selectOption("A small bin fools Efficiency");
  await totalBecomes(page, "10");
  await begin(page, "play");
  await page.getByRole("button", { name: "Hint" }).press("Tab");
  const press = async (...keys) => {
    for (const key of keys) await page.keyboard.press(key);
  };
  await press("End", "Enter", "Home", "ArrowRight", "Enter");
  await totalBecomes(page, "10");
  await press("ArrowUp", "Delete");
  await totalBecomes(page, "0");
  await press("End", "Enter", "Home", "Enter");
  await page.getByRole("group", { name: /It holds 5, and lacks 5/ }).waitFor();
  await press("End", "ArrowLeft", "Enter", "Home", "Enter");
  await page.getByText("That is the optimum").waitFor();
  await press("Control+z");
  await totalBecomes(page, "0");
});

test("a finger drags an item, or taps it and then a bin", async (t) => {
  const page = await open(t, {
    viewport: { width: 360, height: 740 },
    hasTouch: true,
    isMobile: true,
  });
  await begin(page, "play");
  const from = await middleOf(loose(page, 5));
  const to = await middleOf(bin(page, "E"));
  const screen = await page.context().newCDPSession(page);
  for (const [type, touchPoints] of [
    ["touchStart", [from]],
    ["touchMove", [{ x: from.x - 20, y: from.y - 30 }]],
    ["touchMove", [to]],
    ["touchEnd", []],
  ]) {
    await screen.send("Input.dispatchTouchEvent", { type, touchPoints });
  }
  await totalBecomes(page, "45");
  await loose(page, 7).tap();
  await bin(page, "C").tap();
  await totalBecomes(page, "80");
});

test("a prediction exercise names the broken rule, and ends with a record", async (t) => {
  const page = await open(t);
  await begin(page, "predict", "efficiency");
  await predict(page, "E", [5]);
  await page.getByText("✓ Right.").waitFor();
  await predict(page, "D", [7, 2]);
  await page.getByText("Items are stacked from the smallest up").waitFor();
  for (const [name, sizes] of [
    ["C", [7]],
    ["B", [4, 6, 7]],
    ["A", []],
    ["F", []],
  ])
    await predict(page, name, sizes);
  await page.getByText("You got 5 of 6 right.").waitFor();

  const [download] = await Promise.all([
    page.waitForEvent("download"),
    enter(page, "Download the record"),
  ]);
  assert.match(
    readFileSync(await download.path(), "utf8"),
    /Score: 5 of 6\n.*2\. Predicted: bin D, with 7 \+ 2\n {3}Wrong\./s,
  );

  const instances = [];
  for (const seed of ["1", "2", "1"]) {
    await page.getByLabel("Your seed").fill(seed);
    await enter(page, "Get my instance");
    await page.getByText(`Seed ${seed}.`).waitFor();
    await openTable(page);
    const demand = await page.getByLabel("Demand of bin A").inputValue();
    instances.push(await bin(page, `A needs ${demand}`).getAttribute("aria-label"));
  }
  assert.ok(instances[0] === instances[2] && instances[0] !== instances[1]);
});

test("a counterexample search can be stopped, and its find opens in Compare", async (t) => {
  const page = await open(t);
  await begin(page, "hunt", "heuristic");
  await page.getByText("Worst so far").waitFor();
  await enter(page, "Stop");
  const [, earned, optimum] = /earns (\d+), and the optimum (\d+)/.exec(
    await page.getByText("Worst found").textContent(),
  );
  await enter(page, "Open in Compare");
  await page.getByText(`Best possible earns ${optimum - earned} more`).waitFor();
});
