// Online covering on the page: the conveyor, the games, the families, and where they can be shown.

import assert from "node:assert/strict";
import { test } from "node:test";
import {
  blank,
  button,
  CLIPBOARD,
  eventually,
  open,
  server,
  totalBecomes,
  violations,
} from "../support/browser.js";
import { middleOf, quickPresses } from "../support/hands.js";
import { host } from "../support/host.js";
import { allSeen, begin, choose, PHONE, select, watch } from "../support/playground.js";
import { fits, placeOf, press, stageOf, walkThrough } from "../support/stage.js";

const STILL = { reducedMotion: "reduce" };
const game = (scope) => scope.locator("bincover-game");
const chips = (scope) => scope.locator("[part~=unused]").allTextContents();
const undo = (page) => button(page, "Undo edit").click();
const trimmed = (texts) => texts.map((text) => text.trim());

async function shortStream(t, options) {
  const page = await open(t, { ...STILL, ...options });
  await page
    .getByLabel("Examples")
    .selectOption({ label: "One by one: a short stream, three open bins" });
  await totalBecomes(page, "7");
  return page;
}

/** Puts each next item in the bin at a place on the conveyor. */
async function place(scope, places) {
  for (const at of places) {
    await game(scope).locator("[aria-busy=false]").waitFor();
    await game(scope).locator(`[data-spot="${at} -1"]`).click();
  }
}

async function send(scope, sizes) {
  for (const size of sizes) {
    await game(scope).locator("[aria-busy=false]").waitFor();
    await button(scope, `Send a ${size}`).press("Enter");
  }
}

async function copiedLink(page) {
  await choose(page, "Share", "Copy a link");
  return eventually(async () => {
    const link = await page.evaluate(() => navigator.clipboard.readText());
    assert.match(link, /share=/);
    return link;
  });
}

test("the steps are a conveyor, and another order gives another result", async (t) => {
  const page = await shortStream(t);
  await select(page, "next-fit");
  await watch(page);
  await page.getByRole("slider").fill("2");
  await page.getByText("An item of 6 arrives. It covers bin A #1, with 13 of 10.").waitFor();
  assert.deepEqual(trimmed(await chips(page)).slice(0, 3), ["8", "3", "4"]);
  assert.equal(await page.locator(".stage [part~=bin]").count(), 2);
  assert.match(
    await page.locator("[part~=covered]").getAttribute("aria-label"),
    /7 \+ 6.*This step is about it/,
  );

  await button(page, "Change the order").click();
  await button(page, "Smallest first").click();
  await page.getByText("An item of 2 arrives. It brings bin A #1 to 4 of 10.").waitFor();
  await page.locator("bincover-order .chips button").last().click();
  for (let moves = 0; moves < 15; moves += 1) {
    await page.locator("[aria-busy=false] > .stage").waitFor();
    await button(page, "Earlier").press("Enter");
  }
  await page.getByText("An item of 2 arrives. It covers bin A #1, with 10 of 10.").waitFor();
  const order = () => page.locator("bincover-order .chips button").allTextContents().then(trimmed);
  const before = await order();
  await button(page, "Shuffle").click();
  await eventually(async () => assert.notDeepEqual(await order(), before));
  assert.deepEqual((await order()).sort(), before.toSorted());
  await undo(page);
  await eventually(async () => assert.deepEqual(await order(), before));
  assert.deepEqual(await violations(page), []);
});

test("Play online hides what is to come, survives a reload and a link, and ends in hindsight", async (t) => {
  const page = await shortStream(t, CLIPBOARD);
  await begin(page, "play");
  await button(page, "Play online").click();
  await place(page, [0, 1, 2, 0]);
  await game(page).getByText("An item of 3 arrives. It covers bin A #1, with 10 of 10.").waitFor();
  assert.deepEqual(trimmed(await chips(game(page))), ["4"]);
  assert.match(await page.locator(".standings").innerText(), /Next fit 2\s+Harmonic 1/);
  assert.deepEqual(await violations(page), []);

  await button(game(page), "Start over").click();
  await game(page).getByText("16 items to go").waitFor();
  await button(game(page), "Undo").press("Enter");
  await game(page).getByText("12 items to go").waitFor();
  await page.reload();
  await game(page).getByText("12 items to go").waitFor();

  const other = await blank(t, STILL);
  await other.goto(await copiedLink(page));
  await place(other, [1, 2, 0, 1, 2, 0, 1, 2, 2, 1, 0]);
  await button(other, "Throw it away").click();
  await other.getByRole("heading", { name: "The optimum covers 8 bins" }).waitFor();

  await button(page, "Change the order").click();
  await button(page, "Largest first").click();
  await game(page).getByText("16 items to go").waitFor();
  await undo(page);
  await game(page).getByText("12 items to go").waitFor();
});

for (const [name, device] of Object.entries({ click: {}, tap: PHONE })) {
  test(`a double ${name} places no item that the player has not seen`, async (t) => {
    const stream = 'bins="10:1:unlimited" items="2 2 3 7 6 1 4"';
    const page = await host(t, `<bin-covering mode=online ${stream}></bin-covering>`, device);
    const press = await quickPresses(page, device);
    const binAt = (at) => game(page).locator(`[data-spot="${at} -1"]`);
    const itemsLeft = (count) =>
      game(page).locator("[aria-busy=false]").getByText(`${count} items to go`).waitFor();
    async function nextItem() {
      await page.evaluate(() => new Promise(requestAnimationFrame));
      await game(page).locator("[aria-busy=false]").waitFor();
      return trimmed(await chips(game(page)));
    }

    await itemsLeft(7);
    const first = await middleOf(binAt(0));
    await press(first, 1);
    await itemsLeft(6);
    // An equal item for the same bin is the same move again.
    await press(first, 2);
    await itemsLeft(5);

    const second = await middleOf(binAt(1));
    await press(second, 1);
    await itemsLeft(4);
    await press(second, 2);
    assert.deepEqual(await nextItem(), ["7"]);

    await binAt(1).press("Enter");
    await itemsLeft(3);

    const away = await middleOf(button(page, "Throw it away"));
    await press(away, 1);
    await itemsLeft(2);
    await press(away, 2);
    assert.deepEqual(await nextItem(), ["1"]);
  });
}

test("an item that is clicked and at once dragged goes where it is dropped", async (t) => {
  const stream = 'bins="10:1:unlimited" items="2 3 4 5"';
  const page = await host(t, `<bin-covering mode=online ${stream}></bin-covering>`, STILL);
  for (const left of [4, 3]) {
    await game(page).locator("[aria-busy=false]").getByText(`${left} items to go`).waitFor();
    const from = await middleOf(game(page).locator("[part~=unused]"));
    const to = await middleOf(game(page).locator('[data-spot="0 -1"]'));
    await page.mouse.click(from.x, from.y);
    await page.mouse.down({ clickCount: 2 });
    await page.mouse.move(to.x, to.y, { steps: 4 });
    await page.mouse.up({ clickCount: 2 });
  }
  await game(page).getByText("2 items to go").waitFor();
});

test("a move that breaks a rule is refused with the rule", async (t) => {
  const instance = { bins: [{ demand: 10, maxLoad: 11, count: 2 }], items: [6, 6, 4] };
  const page = await host(
    t,
    `<bin-covering mode=online instance='${JSON.stringify(instance)}'></bin-covering>`,
  );
  await place(page, [0, 0]);
  await page.getByText("Bin A takes no more than 11.").waitFor();
  await place(page, [1, 0]);
  await page.getByText("Hindsight does no better").waitFor();
});

test("on a phone, the adversary answers your moves and explains its trap", async (t) => {
  const page = await shortStream(t, PHONE);
  await select(page, "least-overfill");
  await button(page, "Meet the adversary").click();
  await place(page, [0, 0, 1, 1, 2, 2, 3, 3, 4, 4, 5, 5]);
  await game(page).getByText("now sends items of 16").waitFor();
  await allSeen(game(page).locator("[part~=unused]"), game(page).locator("[part~=bin]").first());
  await place(page, [0, 0, 1]);
  await page.getByText("You reach 0.33 of the optimum.").waitFor();
  await page
    .getByText(/you had no bin with 4 or more. So the adversary sent 3 items of 16/)
    .waitFor();
  assert.equal(await page.evaluate(() => document.documentElement.scrollWidth), 360);
  assert.deepEqual(await violations(page), []);
});

test("the adversary attacks a user's own code, and so can the user", async (t) => {
  const page = await open(t, STILL);
  await button(page, "Write your own").click();
  assert.equal(await button(page, "Meet the adversary").count(), 0);
  await page
    .getByLabel("Start from another program")
    .selectOption({ label: "Online: one item at a time" });
  await button(page, "Meet the adversary").click();
  await button(page, "Watch it attack").click();
  await page.getByText(/Your algorithm reaches 0\.\d\d of the optimum/).waitFor();
  await button(page, "You attack").click();
  await page.getByLabel("The algorithm under attack").selectOption("next-fit");
  await send(page, [9, 9, 9, 9, 9, 1, 1, 1, 1, 1]);
  await page.getByText("Next fit covers 3 bins, and the optimum 5. The ratio is 0.60. ✓").waitFor();
});

test("the search for a worst case owns up to the additive constant, and leads to the family", async (t) => {
  const page = await open(t, { ...STILL, ...CLIPBOARD });
  await begin(page, "hunt", "three-quarters");
  await page.getByText(/Worst found/).waitFor();
  await page.getByText(/shows only the additive constant.*promises just 0/).waitFor();
  await button(page.locator("bincover-hunt"), "See its guarantee").click();
  await page.getByRole("slider").press("End");
  await page.getByText("The ratio is 0.76, and nears ¾.").waitFor();
  await page.getByRole("heading", { name: "Three quarters covers 61 bins" }).waitFor();
  await page
    .getByRole("img", { name: "The ratio falls from 1.00 at size 1 to 0.76 at size 20." })
    .waitFor();
  assert.deepEqual(await violations(page), []);

  await choose(page, "Share", "Embed in a page…");
  await page
    .getByRole("dialog")
    .getByRole("heading", { name: "The optimum covers 80 bins" })
    .waitFor();
  const snippet = await page.getByRole("textbox", { name: "Element" }).inputValue();
  assert.match(
    snippet,
    /<bin-covering algorithm="three-quarters" mode="family" size="20"><\/bin-covering>/,
  );
  const frame = /src="([^"]+)"/.exec(
    await page.getByRole("textbox", { name: "Iframe" }).inputValue(),
  )[1];
  await page.goto(frame.replaceAll("&amp;", "&"));
  await page.getByRole("heading", { name: "Three quarters covers 61 bins" }).waitFor();
});

test("figures play online, at 360 px too, and only they load the games", async (t) => {
  const stream = 'bins="10:1:unlimited" items="7 6 4 3"';
  const plain = await host(
    t,
    `<bin-covering mode=steps step=3 algorithm=harmonic open-bins=2 ${stream}></bin-covering>`,
  );
  await plain.getByText("its class is 1/2. It covers bin").waitFor();
  assert.equal(await plain.locator("[part~=bin]").count(), 3);
  assert.ok(!plain.site.requests.some((path) => /game-figure|lab_bg/.test(path)));

  const code = "function place(item, open) { return open[0]; }";
  const page = await host(
    t,
    `<bin-covering id=play mode=online open-bins=2 ${stream}></bin-covering>
    <bin-covering id=code mode=adversary side=watch code="${code}"></bin-covering>
    <bin-covering id=bad mode=adversary side=both></bin-covering>`,
    { ...STILL, viewport: PHONE.viewport },
  );
  await place(page.locator("#play"), [0, 1, 1, 0]);
  await page.getByText("Hindsight does no better").waitFor();
  await page.locator("#code").scrollIntoViewIfNeeded();
  await page.getByText("Your algorithm reaches 0.50 of the optimum.").waitFor();
  await page.locator("#bad").scrollIntoViewIfNeeded();
  await page.getByText('"side" must be one of defend, watch, attack').waitFor();
  assert.equal(await page.evaluate(() => document.documentElement.scrollWidth), 360);
  await page.goto(await page.locator("#play [part=link]").getAttribute("href"));
  await page.getByText("Hindsight does no better").waitFor();
});

test("the experiment on open bins plots, keeps its form, takes the user's list and is a slide", async (t) => {
  const page = await shortStream(t, { viewport: { width: 1280, height: 720 } });
  await page.getByRole("link", { name: "Experiments" }).click();
  await page.getByRole("link", { name: "Open bins" }).click();
  const form = page.locator("bincover-open-bins-experiment");
  await form.getByLabel("Mean").fill("x");
  await button(form, "Run").click();
  await form.getByText('"Mean" must be a whole number').waitFor();
  await form.getByLabel("Source").selectOption("list");
  await form.getByLabel("Items in each").fill("500");
  await button(form, "Run").press("Enter");
  await form.getByText("10 instances done").waitFor();
  await page.reload();
  await form.getByText("Streams of 500 items drawn from your list. Seed 0.").waitFor();
  await form.getByRole("img", { name: /What more open bins are worth/ }).waitFor();
  assert.equal(await form.getByLabel("Mean").isVisible(), false);
  assert.deepEqual(await violations(page), []);
  await choose(page, "Present", "Present this");
  await fits(page);
});

for (const viewport of [
  { width: 1280, height: 720 },
  { width: 1024, height: 768 },
])
  test(`every screen of the second class fits ${viewport.width} × ${viewport.height}`, async (t) => {
    const page = await blank(t, { ...STILL, viewport });
    await page.goto(`${server.url}#view=deck&deck=online-plan&slide=1`);
    await stageOf(page).waitFor();
    assert.ok((await walkThrough(page)) > 60);

    await press(page, "Home");
    await press(page, "n");
    await placeOf(page).getByText("part 1 of").waitFor();
    await place(page, [0, 1, 2, 0, 1, 2, 0, 0, 1, 1, 2, 2, 0, 1, 2, 0]);
    await page.getByRole("heading", { name: "The optimum covers 8 bins" }).waitFor();
    await fits(page);
    await press(page, "n", 6);
    await page.getByText("Each bin needs 20.").waitFor();
    await place(page, [0, 0, 0, 0, 1, 1, 1, 2, 2, 3, 4, 5, 0, 1, 2, 3, 3, 4]);
    await page.getByText("You reach 0.67 of the optimum.").waitFor();
    await fits(page);
  });
