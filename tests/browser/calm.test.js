// The first screen stays calm, and what belongs together stays on the screen together.

import assert from "node:assert/strict";
import { test } from "node:test";
import { ALGORITHMS } from "../../www/api/algorithms.js";
import {
  button,
  downloaded,
  eventually,
  open,
  row,
  totalBecomes,
  violations,
} from "../support/browser.js";
import { bin, loose, predict } from "../support/hands.js";
import { LONG_SEARCH } from "../support/instances.js";
import { allSeen, begin, menu, PHONE, select, watch } from "../support/playground.js";

const DESKTOP = { viewport: { width: 1280, height: 800 } };
const PROJECTOR = { viewport: { width: 1280, height: 720 } };
const CONTROLS = "a[href], button, input, select, textarea, summary, [role=button], [tabindex='0']";

const drawing = (page) => page.getByRole("group", { name: "Bins and items" });
const boxesOf = (locator) =>
  locator.evaluateAll((all) => all.map((one) => one.getBoundingClientRect().toJSON()));

for (const [device, most, share] of [
  [DESKTOP, 52, 0.225],
  [PHONE, 24, 0.4],
]) {
  const { width, height } = device.viewport;
  test(`${width} × ${height} opens with at most ${most} controls, one of them primary, and large bins`, async (t) => {
    const page = await open(t, device);
    for (const id of ["exact", "branch-and-bound"])
      await row(page, id).locator(".done, .proved").waitFor({ state: "attached" });
    // Those below the screen count too. Only the skip links, which wait above it, do not.
    const controls = (await boxesOf(page.locator(CONTROLS))).filter(
      (box) => box.width > 0 && box.bottom > 0,
    );
    const walls = await boxesOf(page.locator(".inside"));
    const across = walls.at(-1).right - walls[0].left;
    const area = (across * Math.max(...walls.map((wall) => wall.height))) / (width * height);
    t.diagnostic(`${controls.length} controls, and the bins take ${(100 * area).toFixed(1)} %`);
    assert.ok(controls.length <= most, `${controls.length} controls`);
    assert.ok(area >= share, `the bins take ${area}`);
    assert.equal(await page.locator(".primary:visible").count(), 1);
    assert.equal(await page.evaluate(() => document.documentElement.scrollHeight), height);
    assert.equal(
      await page
        .getByText(/pouring|left over/i)
        .locator("visible=true")
        .count(),
      0,
    );
  });
}

for (const [name, device] of Object.entries({ projector: PROJECTOR, phone: PHONE })) {
  test(`on a ${name}, the bins stay put, and each step's sentence, line and controls are in view`, async (t) => {
    const page = await open(t, { ...device, reducedMotion: "reduce" });
    const lit = page.locator(name === "phone" ? ".lit-line" : "[aria-current=step]");
    for (const { id } of ALGORITHMS.filter(({ classical }) => !classical)) {
      await select(page, id);
      if (name === "phone") await button(page, "Picture").click();
      await totalBecomes(page, (await row(page, id).locator("b").textContent()).trim());
      await page.evaluate(
        () => new Promise((done) => requestAnimationFrame(() => requestAnimationFrame(done))),
      );
      const before = await boxesOf(page.locator(".inside"));
      const count = await watch(page);
      for (let step = 0; step < Math.min(count, 14); step += 1) {
        await allSeen(drawing(page), page.locator(".say"), lit, button(page, "Next step"));
        assert.deepEqual(await boxesOf(page.locator(".inside")), before, `${id}, step ${step + 1}`);
        await page.keyboard.press("ArrowRight");
      }
      await button(page, "Done").click();
    }
  });
}

test("a bin's numbers are changed under it, and bins and items are added beside it", async (t) => {
  const page = await open(t, DESKTOP);
  await button(page, "Add a bin").click();
  await page.getByLabel("Demand of bin G").and(page.locator(":focus")).waitFor();
  for (const key of ["1", "Tab", "9", "9"]) await page.keyboard.press(key);
  await page.getByLabel("Type or paste sizes").fill("1");
  await page.keyboard.press("Enter");
  await totalBecomes(page, "339");
  await page.getByRole("button", { name: /^Item 11, of size 1, is used for G/ }).click();
  await button(page, "Remove").click();
  await button(page, "Undo edit").click();
  await totalBecomes(page, "339");
  assert.equal(await page.locator("bincover-editor").count(), 0);
});

test("on a phone, what is wrong with an added item is in view", async (t) => {
  const page = await open(t, PHONE);
  await button(page, "Edit").tap();
  await page.getByLabel("Type or paste sizes").fill("4, oops");
  await page.keyboard.press("Enter");
  await allSeen(page.getByText("“oops” is not a number"));
});

test("on a phone, a hint and a mark are in view, and a thin item can be selected", async (t) => {
  const page = await open(t, PHONE);
  await begin(page, "play");
  await button(page, "Hint").tap();
  await allSeen(drawing(page), page.locator(".say", { hasText: "still in reach" }));
  await begin(page, "predict", "efficiency");
  await predict(page, "A", [8]);
  await allSeen(drawing(page), page.locator(".say", { hasText: "✗" }), button(page, "Check"));

  await select(page, "branch-and-bound");
  await button(page, "Edit").tap();
  await page.getByLabel("Demand of bin C").fill("7.01");
  await page.getByLabel("Type or paste sizes").fill("Salt 0.01");
  await page.keyboard.press("Enter");
  await button(page, "Picture").tap();
  await bin(page, "C .*Salt\\).*").locator(".name").tap();
  await page.getByRole("group", { name: "Its items" }).getByRole("button", { name: /Salt/ }).tap();
  await allSeen(page.getByRole("group", { name: "Selected: item Salt" }), drawing(page));
});

test("a placed item is taken back by its chip, however thin it is in its bin", async (t) => {
  const page = await open(t, PHONE);
  await begin(page, "play");
  await loose(page, 5).tap();
  await bin(page, "E").locator(".name").tap();
  await totalBecomes(page, "45");
  const chip = page.getByRole("button", { name: /of size 5, is used for E/ });
  await chip.tap();
  await loose(page, 8).tap();
  await totalBecomes(page, "0");
});

test("the keyboard reaches the steps in a few keys", async (t) => {
  const page = await open(t, DESKTOP);
  for (const key of ["Tab", "Tab", "Enter", "Tab", "Tab", "Enter"]) await page.keyboard.press(key);
  await button(page, "Pause").and(page.locator(":focus")).waitFor();
  await page.getByText("step 2 of").waitFor();
  await button(page, "Done").press("Enter");
  await button(page, "Watch the steps").and(page.locator(":focus")).waitFor();
});

test("Help leads to the first lesson and to the manual, whose links and pictures work", async (t) => {
  const page = await open(t, DESKTOP);
  await (await menu(page, "Help")).getByRole("link", { name: "The first lesson" }).click();
  await page.getByRole("navigation", { name: "Lessons" }).waitFor();
  await (await menu(page, "Help")).getByRole("link", { name: "The manual" }).click();
  await page.getByRole("heading", { name: "The playground", exact: true }).waitFor();
  const broken = await page.evaluate(async () => {
    const links = [...document.querySelectorAll("a[href^='#']")].map(({ hash }) => hash);
    const pictures = await Promise.all([...document.images].map(({ src }) => fetch(src)));
    return [
      ...links.filter((hash) => !document.getElementById(hash.slice(1))),
      ...pictures.filter(({ ok }) => !ok).map(({ url }) => url),
    ];
  });
  assert.deepEqual(broken, []);
  assert.ok(
    await page.evaluate(async () => (await document.fonts.load('1em "Inter Variable"')).length > 0),
  );
});

test("Compare gives the ratio, downloads both sides, and can stop a long search", async (t) => {
  const page = await open(t, DESKTOP);
  await begin(page, "compare", "efficiency");
  await page.getByText("60 more, a ratio of 1.33").waitFor();
  const save = async (name) =>
    String(await downloaded(page, button(await menu(page, "File"), name)));
  const texts = (svg) =>
    [...svg.matchAll(/<text[^>]*>([^<]*earns[^<]*)</g)].map(([, text]) => text);
  assert.match(texts(await save("Drawing: SVG")).join(), /Efficiency earns 180.*earns 240/);
  await (await menu(page, "File")).getByLabel("Leave out the drawing’s title").check();
  await page.keyboard.press("Escape");
  assert.deepEqual(texts(await save("Drawing: SVG")), []);
  const names = [];
  page.on("download", (file) => names.push(file.suggestedFilename().replace(/^[^.]*/, "")));
  await save("Solution: JSON");
  await eventually(() =>
    assert.deepEqual(names.toSorted(), [
      ".branch-and-bound.solution.json",
      ".efficiency.solution.json",
    ]),
  );

  await page.getByLabel("Examples").selectOption(LONG_SEARCH.title);
  await button(page, "Stop").click();
  await button(page, "Keep searching").waitFor();
  assert.equal(await page.getByRole("img", { name: /^Overview/ }).count(), 2);
  assert.deepEqual(await violations(page), []);
});

test("the search tree's notes are whole, also in a wide font", async (t) => {
  const page = await open(t, DESKTOP);
  await page.addStyleTag({ content: 'body { font-family: "DejaVu Sans", Verdana; }' });
  const count = await watch(page);
  let notes = 0;
  for (let step = 0; step < count; step += 1) {
    const [tree] = await boxesOf(page.locator("bincover-search-tree svg"));
    for (const { right } of await boxesOf(page.locator("bincover-search-tree .note"))) {
      assert.ok(right <= tree.right, `step ${step + 1}`);
      notes += 1;
    }
    await page.keyboard.press("ArrowRight");
  }
  assert.ok(notes > 0);
});

test("a field in the drawing keeps the keyboard, however the answer changes", async (t) => {
  const page = await open(t, PHONE);
  await button(page, "Use my own numbers").tap();
  await page.getByLabel("Each group must reach").fill("25");
  await page
    .getByLabel("Your prices")
    .fill(Array.from({ length: 24 }, (_, index) => 30 + index).join("\n"));
  await button(page, "Find the best groups").tap();
  await page.getByRole("heading", { name: "24 groups reach 25" }).waitFor();
  await button(page, "Algorithms").tap();
  await button(page, "List").tap();
  await page.getByRole("heading", { name: "24 groups reach 25" }).waitFor();

  await button(page, "Picture").tap();
  await bin(page, "Group #1").waitFor();
  await page.getByLabel("Demand of bin Group").tap();
  for (const [key, total] of [
    ["3", "24"],
    ["0", "24"],
    ["0", "3"],
  ]) {
    await page.keyboard.press(key);
    await totalBecomes(page, total);
  }
  await page.keyboard.type("?");
  await button(page, "List").tap();
  await allSeen(page.getByRole("alert").filter({ hasText: "Out of date" }));
});

test("the table stays while a draft is mended in it, and takes over from a drawing that is outgrown", async (t) => {
  const page = await open(t, DESKTOP);
  await page.getByLabel("Demand of bin A").fill("");
  await page.getByText("Out of date.").waitFor();
  assert.equal(await page.locator(".ticked").count(), 0);
  await page.reload();
  await page.getByLabel("Demand of bin A").press("1");
  await totalBecomes(page, "\\d+");
  await page.keyboard.press("4");
  await totalBecomes(page, "240");

  await button(page, "Hide the table").click();
  for (let bins = 7; bins <= 21; bins += 1) {
    await button(page, "Add a bin").click();
    await page
      .getByLabel(`Demand of bin ${String.fromCharCode(64 + bins)}`)
      .and(page.locator(":focus"))
      .waitFor();
  }
  await button(page, "Hide the table").click();
  await page.getByLabel("Examples").selectOption("200 × 300: the paper’s largest size, proved");
  await page.setViewportSize({ width: 900, height: 700 });
  await allSeen(row(page, "branch-and-bound"), page.getByLabel("Demand of bin A"));
});

test("what was typed or found outlives the part that held it", async (t) => {
  const page = await open(t, DESKTOP);
  const sizes = page.getByLabel("Type or paste sizes");
  await sizes.fill("9, 9");
  await button(page, "Edit as a table").click();
  await page.reload();
  await eventually(async () => assert.equal(await sizes.inputValue(), "9, 9"));
  await sizes.press("Enter");
  await totalBecomes(page, "285");
  await button(page, "Hide the table").click();
  assert.equal(await sizes.inputValue(), "");

  await select(page, "fair");
  await watch(page);
  await button(page, "Options").click();
  await page.getByLabel("Seed").pressSequentially("42", { delay: 200 });
  assert.equal(await page.getByLabel("Seed").inputValue(), "42");

  await begin(page, "hunt");
  await page.getByText(/^Worst (so far|found)/).waitFor();
  await begin(page, "hunt");
  await page.getByText("Worst found").waitFor();
});

test("an activity that an example has ended does not come back", async (t) => {
  const page = await open(t, DESKTOP);
  await begin(page, "predict", "fair");
  await page.getByLabel("Examples").selectOption("Fruit boxes: names, counts, decimals");
  await totalBecomes(page, "40");
  await page.getByLabel("Examples").selectOption("A small bin fools Efficiency");
  await button(page, "Watch the steps").waitFor();
  await totalBecomes(page, "10");
});

test("the drawing has its full size from its first frame", async (t) => {
  const page = await open(t);
  const heights = page.evaluate(async () => {
    const { shadowRoot } = document.querySelector("bincover-playground");
    const seen = [];
    while (seen.length < 10) {
      await new Promise(requestAnimationFrame);
      const game = shadowRoot.querySelector("bincover-play")?.shadowRoot;
      const svg = game?.querySelector("bincover-drawing")?.shadowRoot.querySelector(".window svg");
      if (svg) seen.push(svg.getBoundingClientRect().height);
    }
    return seen;
  });
  await button(page, "Try it by hand").click();
  assert.equal(new Set(await heights).size, 1);
});
