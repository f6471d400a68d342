import assert from "node:assert/strict";
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { pathToFileURL } from "node:url";
import { LESSONS } from "../../www/app/learn/lessons.js";
import {
  blank,
  button,
  CLIPBOARD,
  downloaded,
  eventually,
  open,
  row,
  server,
  totalBecomes,
  violations,
} from "../support/browser.js";
import { scratch } from "../support/folders.js";
import { loose } from "../support/hands.js";
import {
  allSeen,
  begin,
  choose,
  drawRandom,
  openTable,
  select,
  watch,
} from "../support/playground.js";
import { fits, placeOf, press, stageOf, walkThrough } from "../support/stage.js";

const PROJECTORS = [
  { width: 1280, height: 720 },
  { width: 1024, height: 768 },
];
const projector = (viewport = PROJECTORS[0]) => ({ viewport, reducedMotion: "reduce" });
const present = (page) =>
  page.url().includes("view=deck")
    ? button(page.locator("bincover-deck"), "Present").click()
    : choose(page, "Present", "Present this");
async function leave(page) {
  await press(page, "Escape");
  await stageOf(page).waitFor({ state: "detached" });
}
const says = (page, text) => stageOf(page).getByText(text).first().waitFor();

async function addToDeck(page) {
  await choose(page, "Present", "Add this to my deck");
  await page.getByText(/Added to your deck/).waitFor();
}

for (const viewport of PROJECTORS) {
  const size = `${viewport.width} × ${viewport.height}`;

  test(`every screen of the lesson plan and of each lesson fits ${size}`, async (t) => {
    const page = await blank(t, projector(viewport));
    await page.goto(`${server.url}#view=deck&deck=lesson-plan`);
    await present(page);
    assert.ok((await walkThrough(page)) > 45);
    for (const { id, title } of LESSONS) {
      await page.goto(`${server.url}#view=learn&lesson=${id}`);
      await page.getByRole("heading", { name: title }).waitFor();
      await present(page);
      assert.ok((await walkThrough(page)) > 3);
      await says(page, "Your turn");
    }
  });

  test(`every algorithm, each activity, a large instance and an experiment fit ${size}`, async (t) => {
    const page = await open(t, projector(viewport));
    await present(page);
    assert.ok((await walkThrough(page)) > 70);
    await leave(page);
    for (const example of [
      "Fruit boxes: names, counts, decimals",
      "200 × 300: the paper’s largest size, proved",
    ]) {
      await page.getByLabel("Examples").selectOption(example);
      for (const tab of ["result", "compare", "play", "predict", "hunt"]) {
        await (tab === "result" ? select(page) : begin(page, tab, "efficiency"));
        await present(page);
        await t.test(`${example}: ${tab}`, () => fits(page));
        await leave(page);
      }
    }
    await page.getByRole("link", { name: "Experiments" }).click();
    await page.getByRole("link", { name: "Your own" }).click();
    await present(page);
    await page.getByText("Run the experiment first").waitFor();
    await page.getByRole("textbox", { name: "How many" }).fill("200");
    await button(page, "Run").click();
    await page.getByText(/200 instances done/).waitFor();
    await present(page);
    await says(page, "The distribution of α");
    assert.ok((await walkThrough(page)) >= 3);
  });
}

test("question mode asks before each step, and hides the scoreboard until it is revealed", async (t) => {
  const page = await open(t, projector());
  await row(page, "efficiency").click();
  await present(page);
  await says(page, "step 1 of 8");
  assert.match(await row(stageOf(page), "fair").innerText(), /205/);
  await press(page, "q");
  await press(page, "PageDown");
  await says(page, "What does Efficiency do next?");
  await says(page, "step 1 of 8");
  assert.equal((await row(stageOf(page), "fair").innerText()).trim(), "Fair");
  await press(page, "PageDown");
  await says(page, "Bin E needs 5.");
  await button(page, "Reveal").click();
  await row(stageOf(page), "fair").getByText("205").waitFor();
  assert.deepEqual(await violations(page), []);
  await leave(page);
  await page.getByText("step 2 of 8").waitFor();
});

test("a teacher gathers a deck, orders it, and presents it from a link and from a file", async (t) => {
  const page = await open(t, { ...projector(), ...CLIPBOARD });
  await button(page, "Why does nothing earn more?").click();
  await page.getByText(/add up to 47/).waitFor();
  await addToDeck(page);
  await page.getByLabel("Examples").selectOption("A small bin fools Efficiency");
  await totalBecomes(page, "10");
  await begin(page, "hunt");
  await addToDeck(page);
  await begin(page, "compare");
  await present(page);
  await button(page, "Add to deck").click();
  await says(page, "which has 3 slides");
  await leave(page);

  await page.goto(`${server.url}#view=deck`);
  await page.reload();
  const slide = (number) => page.getByRole("listitem", { name: `Slide ${number}` });
  await slide(3).getByLabel("Heading").fill("<b>Fooled</b>");
  await button(slide(3), "Move up").click();
  await slide(2).getByText("Efficiency beside").waitFor();
  await press(page, "Enter");
  await slide(1).getByText("Efficiency beside").waitFor();
  await button(slide(1), "Remove").click();
  await button(page, "Undo the removal").click();
  assert.deepEqual(await violations(page), []);
  await button(page, "Copy the link").click();
  await page.getByText("The link is copied.").waitFor();
  const link = await page.evaluate(() => navigator.clipboard.readText());
  const file = join(scratch(), "week 3.deck.html");
  writeFileSync(file, await downloaded(page, button(page, "Download the offline file")));

  for (const address of [link, pathToFileURL(file).href]) {
    const hall = await blank(t, { ...projector(), offline: address !== link });
    await hall.goto(address);
    if (address === link) await present(hall);
    await says(hall, "<b>Fooled</b>");
    await says(hall, "Best possible earns 80 more");
    await press(hall, "PageDown");
    await says(hall, /add up to 47/);
    await hall.reload();
    await says(hall, /add up to 47/);
    await press(hall, "PageDown", 2);
    await says(hall, /Efficiency earns \d+, and the optimum/);
    await eventually(async () => assert.match(await placeOf(hall).innerText(), /Slide 3 of 3/));
  }

  const colleague = await open(t);
  await colleague.locator("bincover-header [type=file]").setInputFiles(file);
  await button(colleague, "Add it to my deck").click();
  await colleague.getByText("3 slides added.").waitFor();
  await colleague.goto(link.slice(0, -9));
  await colleague.getByText("This link is cut off or damaged.").waitFor();
  await colleague.getByRole("listitem", { name: "Slide 3" }).waitFor();
});

test("the page draws Hellwig's pieces, the item that Hungarian takes back, and the search tree", async (t) => {
  const page = await open(t);
  const goTo = async (count, step) => {
    if (count) assert.equal(await watch(page), count);
    await page.getByRole("slider").fill(String(step - 1));
  };
  await goTo(19, 18);
  await page.getByRole("img", { name: /^The branch in hand: start, at most 240; E: 5/ }).waitFor();
  await select(page, "hellwig");
  await goTo(13, 4);
  await page.getByRole("img", { name: "A piece of size 6, cut from 7, is in bin C." }).waitFor();
  await goTo(undefined, 8);
  await page.getByRole("img", { name: "A piece of size 6, cut from 7, is in bin D." }).waitFor();
  await page.getByLabel("Examples").selectOption("Hungarian takes an item back");
  await page.getByText("Hungarian covers").waitFor();
  await goTo(6, 4);
  await page.getByText("C takes 5 back from A.").waitFor();
  assert.deepEqual(
    [await page.locator("line.left").count(), await page.locator("line.entered").count()],
    [1, 2],
  );
});

test("a slide starts at its first step, and its question mode is its own", async (t) => {
  const page = await open(t, projector());
  await select(page, "efficiency");
  await watch(page);
  await press(page, "End");
  await addToDeck(page);
  await addToDeck(page);
  await page.goto(`${server.url}#view=deck`);
  for (const box of await page
    .getByRole("list", { name: "Slides" })
    .waitFor()
    .then(() => page.getByLabel("Question mode").all()))
    await box.check();
  await page.getByLabel("Start at step").last().fill("3");
  await present(page);
  await says(page, "step 1 of 8");
  await press(page, "q");
  await button(page, "Reveal").waitFor({ state: "detached" });
  await press(page, "n");
  await says(page, "step 3 of 8");
  await button(page, "Reveal").waitFor();

  await page.goBack();
  await page.getByRole("heading", { name: "Your deck" }).waitFor();
  assert.equal(new URL(page.url()).hash, "#view=deck");
});

test("after a mouse click, the clicker still turns slides, and Escape first lets go of an item", async (t) => {
  const page = await blank(t, projector());
  await page.goto(`${server.url}#view=deck&deck=lesson-plan&slide=3`);
  await loose(stageOf(page), 5).click();
  await says(page, "Holding 5");
  await press(page, "Escape");
  await stageOf(page).getByText("Holding 5").waitFor({ state: "detached" });
  await press(page, "ArrowRight");
  await says(page, "Slide 4 of");
  await press(page, "p");
  await button(stageOf(page), "Hint").click();
  await press(page, " ");
  await says(page, "Slide 4 of");
  await leave(page);
  await page.reload();
  await page.getByRole("list", { name: "Slides" }).waitFor();
  assert.equal(await stageOf(page).count(), 0);
});

test("a link to another slide turns a talk to that slide", async (t) => {
  const page = await blank(t, projector());
  const deck = `${server.url}#view=deck&deck=lesson-plan`;
  for (const slide of [3, 5, 5, 2, 2]) {
    await page.goto(`${deck}&slide=${slide}`);
    await says(page, `Slide ${slide} of`);
    await eventually(() => assert.equal(page.url(), `${deck}&slide=${slide}`));
  }
  await leave(page);
  assert.equal(page.url(), deck);
  await page.getByRole("list", { name: "Slides" }).waitFor();

  await page.goto(`${deck}&slide=99`);
  await allSeen(page.getByText("This deck has no slide 99."));
});

test("many words and many bins leave a slide legible", async (t) => {
  const page = await open(t, projector());
  await addToDeck(page);
  await drawRandom(page, { bins: 60, items: 90, seed: 1 });
  await select(page, "hellwig");
  await watch(page);
  await addToDeck(page);
  await page.goto(`${server.url}#view=deck`);
  await page.getByLabel("Words under it").first().fill("One line.\nA second line.\nAnd a third.");
  await page.getByLabel("Words under it").last().fill("Some words. ".repeat(40));
  await present(page);
  for (let screen = 0; screen < 6; screen += 1) {
    await fits(page);
    await press(page, "PageDown");
  }
  await says(page, "There are more bins or items than fit on a slide.");
});

test("a term explains itself to a click, a tap or a key, and stays on a phone's screen", async (t) => {
  const page = await open(t, { viewport: { width: 360, height: 640 }, hasTouch: true });
  await select(page);
  await button(page, "Why does nothing earn more?").tap();
  await button(page, "pouring bound").tap();
  const tip = page.locator("bincover-tip p");
  await tip.getByText("poured like water").waitFor();
  const { x, width } = await tip.boundingBox();
  assert.ok(x >= 0 && x + width <= 360);
  await press(page, "Escape");
  await tip.waitFor({ state: "detached" });
  await button(page, "Back to all algorithms").tap();
  await openTable(page);
  await button(page, "demand").focus();
  await press(page, "Enter");
  await tip.getByText("How much a bin needs.").waitFor();
});

test("an explanation scrolls with its term, and ends when that is out of sight", async (t) => {
  const page = await open(t, { viewport: { width: 360, height: 640 } });
  await openTable(page);
  const term = button(page, "demand");
  const tip = page.locator("bincover-tip p");
  const tops = () => Promise.all([term, tip].map(async (one) => (await one.boundingBox()).y));
  await term.hover();
  await term.focus();
  await press(page, "Enter");
  const before = await tops();
  await page.mouse.wheel(0, 10);
  await eventually(async () => {
    const moved = (await tops()).map((now, index) => Math.round(before[index] - now));
    assert.deepEqual(moved, [10, 10]);
  });
  await page.mouse.wheel(0, 100);
  await tip.waitFor({ state: "detached" });
});
