import assert from "node:assert/strict";
import { test } from "node:test";
import { open, violations } from "../support/browser.js";
import { dragAll, predict, setPrices, write } from "../support/hands.js";
import { menu } from "../support/playground.js";
import { BEST_FIT } from "../support/programs.js";

const answers = (wrong, right) => async (page) => {
  await page.getByLabel("Your answer").fill(wrong);
  await page.keyboard.press("Enter");
  await page.locator(".verdict", { hasText: "✗" }).waitFor();
  await page.getByLabel("Your answer").fill(right);
  await page.keyboard.press("Enter");
};

// Worked out from the rules, not read off the solver.
const TASKS = {
  "The problem": (page, task) => dragAll(page, task, { A: [5, 4], B: [6, 2] }),
  "Why it is hard": (page, task) => dragAll(page, task, { A: [17, 11, 8], B: [14, 13, 9] }),
  "One item to a bin": answers("125", "100"),
  "Greedy rules, and where they fail": async (_, task) => {
    for (const [name, sizes] of [
      ["B", [5]],
      ["C", [3]],
      ["A", [2, 4, 7]],
      ["D", []],
    ])
      await predict(task, name, sizes);
  },
  "The best of four": answers("10", "4"),
  "Hellwig, and what a guarantee means": answers("70", "250"),
  "Trying everything, or bounding": answers("45", "60"),
  "The classical case": answers("4", "3"),
  "When items arrive one by one": async (_, task) => {
    for (const size of [9, 9, 9, 9, 9, 1, 1, 1, 1, 1]) {
      await task.locator("[aria-busy=false]").waitFor();
      await task.getByRole("button", { name: `Send a ${size}` }).press("Enter");
    }
  },
  "What a guarantee promises": answers("31", "32"),
  "Write your own": (_, task) => write(task, BEST_FIT),
  "Prices as proof": (_, task) => setPrices(task, { 12: 3, 11: 3, 8: 2 }),
};

for (const colorScheme of ["light", "dark"]) {
  test(`every lesson reads cleanly in ${colorScheme} mode, and its task can be done`, async (t) => {
    const page = await open(t, { colorScheme, reducedMotion: "reduce" });
    await page.getByRole("link", { name: "Learn" }).click();
    for (const [title, solve] of Object.entries(TASKS)) {
      await page
        .getByRole("navigation", { name: "Lessons" })
        .getByRole("link", { name: title })
        .click();
      await page.getByRole("heading", { name: title }).waitFor();
      await page.locator(".task [part~=bin]").first().waitFor();
      await solve(page, page.locator(".task"));
      await page.locator(".verdict", { hasText: "Task done" }).waitFor();
      assert.deepEqual(await violations(page), [], title);
    }
    assert.equal(await page.getByRole("img", { name: "Done:" }).count(), 12);
    await page.goBack();
    await page.getByRole("heading", { name: "Write your own" }).waitFor();
  });
}

test("a lesson takes the keyboard once it has loaded, but not from an open menu", async (t) => {
  const page = await open(t);
  await page.getByRole("link", { name: "Learn" }).click();
  await page.locator("h2:focus", { hasText: "The problem" }).waitFor();

  let release;
  const held = new Promise((resolve) => (release = resolve));
  await page.route("**/*.js", (route) => held.then(() => route.continue()));
  await page.getByRole("link", { name: /Write your own/ }).click();
  const entries = await menu(page, "Present");
  release();
  await page.getByRole("heading", { name: "Your turn" }).waitFor();
  assert.ok(await entries.isVisible());
  assert.equal(await page.locator("h2:focus").count(), 0);
});

test("the link to the lesson that is on show does not draw it afresh", async (t) => {
  const page = await open(t);
  await page.getByRole("link", { name: "Learn" }).click();
  const task = await page.locator(".task").elementHandle();
  const routed = page.evaluate(
    () =>
      new Promise((resolve) =>
        addEventListener("hashchange", () => requestAnimationFrame(resolve)),
      ),
  );
  await page.getByRole("link", { name: "The problem" }).click();
  await routed;
  assert.ok(await task.evaluate((element) => element.isConnected));
});
