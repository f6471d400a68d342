// A user's own algorithm: written, mended, attacked, shared, embedded and handed in.

import assert from "node:assert/strict";
import { copyFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { pathToFileURL } from "node:url";
import { readAssignment } from "../../www/classroom/assignment.js";
import { PROGRAMS } from "../../www/render/teach/programs.js";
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
import { editor, write } from "../support/hands.js";
import { host, ORDERS, shows } from "../support/host.js";
import { choose, PHONE, select, watch } from "../support/playground.js";
import { BEST_FIT, covering } from "../support/programs.js";
import { stageOf, walkThrough } from "../support/stage.js";

const IN_ORDER = "150";
const ONE_MOVE = covering("console.log('<b>hello</b>');\nput(items[0], bins[4]);");
const share = (scope) => scope.getByRole("row", { name: /^Yours/ }).getByText(/\d\.\d\s%/);
const holds = (scope, text) => editor(scope).filter({ hasText: text }).waitFor();

async function openEditor(t, options) {
  const page = await open(t, { reducedMotion: "reduce", ...options });
  await select(page);
  await button(page, "Write your own").click();
  await holds(page, "Fill each bin in turn");
  return page;
}

test("the editor and the sandbox load on first use, and the program joins the list", async (t) => {
  const page = await blank(t);
  const requests = [];
  page.on("request", (request) => requests.push(request.url()));
  await page.goto(server.url);
  await totalBecomes(page, "240");
  const isFetched = () =>
    [/quickjs/, /panel/].map((name) => requests.some((url) => name.test(url)));
  assert.deepEqual(isFetched(), [false, false]);

  await button(page, "Write your own").dblclick();
  await totalBecomes(page, IN_ORDER);
  await share(page).waitFor();
  assert.deepEqual(isFetched(), [true, true]);
  assert.deepEqual(await violations(page), []);

  await page.getByLabel("Start from another program").selectOption("Efficiency");
  await totalBecomes(page, "180");
  const ours = page
    .getByRole("row", { name: /^Efficiency/ })
    .getByRole("cell")
    .last();
  await eventually(async () => assert.equal(await share(page).innerText(), await ours.innerText()));
  await select(page);
  await row(page, "code").getByText("180").waitFor();
  await button(page, "Compare with the best").click();
  await page.getByText("Best possible earns 60 more").waitFor();
});

test("an error is marked on its line, and the last good result stays until it is mended", async (t) => {
  const page = await openEditor(t);
  await totalBecomes(page, IN_ORDER);
  await editor(page).getByText("put(item, bin);").click();
  await page.keyboard.press("End");
  await page.keyboard.type(" oops");
  await page.getByRole("alert").getByText("Line 6: “oops” is not defined").waitFor();
  assert.match(await page.locator(".faulty").innerText(), /oops/);
  await page.getByText(/^Out of date/).waitFor();
  assert.equal(await page.locator("[part=revenue]").innerText(), IN_ORDER);
  assert.deepEqual(await violations(page), []);

  await write(page, covering("for (;;) {}"));
  await page.getByRole("alert").getByText("may never end").waitFor();
  await write(page, ONE_MOVE);
  await totalBecomes(page, "45");
  assert.equal(await page.locator(".faulty").count(), 0);
});

test("its worst case is found, and each step lights its line beside what was printed", async (t) => {
  const page = await openEditor(t);
  await write(page, ONE_MOVE);
  await totalBecomes(page, "45");
  await watch(page);
  assert.equal(await page.locator(".cm-line.lit").innerText(), "put(items[0], bins[4]);");
  await page.getByText("<b>hello</b>", { exact: true }).waitFor();

  await page.getByLabel("Start from another program").selectOption("Best pay first");
  await button(page, "Find where it does worst").click();
  await page.getByText(/^Worst found/).waitFor();
  await button(page, "Step through it").click();
  await page.getByText(/^step 1 of/).waitFor();
  assert.match(await page.locator(".cm-line.lit").innerText(), /put\(item, bin\)/);
});

test("code is undone, saved and shared, and takes part in an experiment", async (t) => {
  const page = await openEditor(t, CLIPBOARD);
  await write(page, PROGRAMS.efficiency.code);
  await totalBecomes(page, "180");
  await page.keyboard.press("Control+z");
  await holds(page, "Fill each bin in turn");
  await page.keyboard.press("Control+Shift+z");
  await totalBecomes(page, "180");
  await page.reload();
  await holds(page, "Most pay for each unit");

  await choose(page, "Share", "Copy a link");
  await page.getByText(/^The link is copied/).waitFor();
  const friend = await openEditor(t);
  await write(friend, ONE_MOVE);
  await friend.goto(await page.evaluate(() => navigator.clipboard.readText()));
  await holds(friend, "Most pay for each unit");
  await totalBecomes(friend, "180");
  await button(friend, "Use mine here").click();
  await totalBecomes(friend, "45");
  await friend.getByLabel("Start from another program").selectOption("In order");

  await friend.getByRole("link", { name: "Experiments" }).click();
  await friend.getByText("Your own", { exact: true }).click();
  await friend.locator("bincover-own-experiment").getByLabel("Your algorithm").check();
  await button(friend.locator("bincover-own-experiment"), "Run").click();
  await friend
    .getByText(/^Your algorithm: α/)
    .first()
    .waitFor();

  await friend.getByRole("link", { name: "Playground" }).click();
  await write(friend, BEST_FIT);
  await friend.getByRole("link", { name: "Experiments" }).click();
  await friend.getByText("Your own", { exact: true }).click();
  await friend.getByText("Your algorithm has changed since.").waitFor();

  await page.getByLabel("Start from another program").selectOption("Remove my algorithm");
  await totalBecomes(page, "240");
  await button(page, "Write your own").waitFor();
});

test("it is a slide, in the page and in a file with no network", async (t) => {
  const projector = { viewport: { width: 1280, height: 720 }, reducedMotion: "reduce" };
  const page = await openEditor(t, projector);
  await page.getByLabel("Start from another program").selectOption("Efficiency");
  await totalBecomes(page, "180");
  await watch(page);
  await choose(page, "Present", "Add this to my deck");
  await page.getByText(/Added to your deck/).waitFor();
  await page.goto(`${server.url}#view=deck`);
  const file = join(scratch(), "code.deck.html");
  writeFileSync(file, await downloaded(page, button(page, "Download the offline file")));

  const hall = await blank(t, { ...projector, offline: true });
  await hall.goto(pathToFileURL(file).href);
  await stageOf(hall).locator("[aria-current=step]").getByText("put(").waitFor();
  assert.ok((await walkThrough(hall)) > 5);
});

test("on a phone, the editor fits, and the result is a tap away", async (t) => {
  const page = await openEditor(t, PHONE);
  await write(page, ONE_MOVE);
  await share(page).waitFor();
  assert.equal(await page.evaluate(() => document.documentElement.scrollWidth), 360);
  await button(page, "Picture").click();
  await totalBecomes(page, "45");
});

test("a reader changes an embedded program, on a site and from disk", async (t) => {
  const tag = `<bin-covering mode="code" ${ORDERS}><pre>
    function cover(bins, items, put) {
      if (1 &lt; 2) put(items[0], bins[4]);
    }</pre></bin-covering>`;
  const folder = scratch();
  for (const name of ["offline.js", "offline-lab.js", "offline-sandbox.js", "code-figure.js"])
    copyFileSync(join("dist", name), join(folder, name));
  writeFileSync(
    join(folder, "page.html"),
    `<!doctype html><script src="offline.js"></script>${tag}`,
  );
  const onDisk = await blank(t, { offline: true });
  await onDisk.goto(pathToFileURL(join(folder, "page.html")).href);
  const onSite = await host(t, tag);

  for (const page of [onSite, onDisk]) {
    await shows(page, 45);
    await write(page, PROGRAMS.efficiency.code);
    await shows(page, 180);
    await share(page).waitFor();
    await button(page, "Find where it does worst").click();
    await button(page, "Back to the first instance").click();
    await button(page, "Reset the code").click();
    await shows(page, 45);
    await editor(page).press("Control+z");
    await shows(page, 180);
  }
  assert.deepEqual(await violations(onSite), []);
});

test("a student writes a faulty program, mends it, finds its counterexample and hands it in", async (t) => {
  const teacher = await open(t);
  await teacher.getByRole("link", { name: "Class" }).click();
  await teacher.getByLabel("Kind of task 1").selectOption("code");
  await teacher.getByLabel("Share of task 1").fill("92");
  const link = await eventually(async () => {
    const text = await teacher.getByLabel("The students’ link").inputValue();
    assert.equal((await readAssignment(text)).tasks[0].share, 92);
    return text;
  });

  async function enrol(id) {
    const page = await blank(t, { reducedMotion: "reduce" });
    await page.goto(link);
    await page.getByLabel("Your id").fill(id);
    await button(page, "Start").click();
    const handIn = async () => ({
      name: `${id}.json`,
      mimeType: "application/json",
      buffer: await downloaded(page, button(page, "Save my record")),
    });
    return { page, task: page.getByRole("region", { name: "Task 1" }), handIn };
  }
  const keen = await enrol("s1");
  await keen.task.getByText("reaches 92 %").first().waitFor();
  await write(keen.task, BEST_FIT.replace("bin.lack", "bn.lack"));
  await keen.task.getByRole("alert").getByText("Line 8: “bn” is not defined").waitFor();
  await write(keen.task, BEST_FIT);
  await keen.task.getByText("✓ Done").waitFor();
  await button(keen.task, "Find where it does worst").click();
  await keen.task.getByText(/earns \d+, and the optimum/).waitFor();
  await keen.page.reload();
  await holds(keen.task, "left.find");
  await keen.task.getByText("✓ Done").waitFor();
  await button(keen.task, "Reset the code").click();
  await keen.page.reload();
  await keen.task.getByRole("button", { name: /^Back to my earlier program \(98/ }).click();
  await holds(keen.task, "left.find");
  // A last slip does not cost the mark.
  await editor(keen.task).pressSequentially("x");
  await keen.task.getByRole("alert").getByText(/^Line/).waitFor();
  assert.deepEqual(await violations(keen.page), []);

  const sly = await enrol("s2");
  await write(sly.task, BEST_FIT.replaceAll("stack", "pile"));
  const idle = await enrol("s3");
  await write(idle.task, PROGRAMS.bestPayFirst.code);

  const files = [await keen.handIn(), await sly.handIn(), await idle.handIn()];
  await teacher.getByRole("region", { name: "Mark" }).locator("[type=file]").setInputFiles(files);
  const ranks = teacher.getByRole("group", { name: "The ranking of task 1" }).getByRole("row");
  await ranks.nth(1).getByText("Same as s2").waitFor();
  assert.match(await ranks.nth(3).innerText(), /^3\s+s3/);
  assert.deepEqual(await violations(teacher), []);
  await ranks.nth(3).getByRole("button").click();
  await teacher.getByRole("dialog").getByText("b.revenue - a.revenue").waitFor();
});
