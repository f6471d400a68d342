// What the page does with work that is under way: it stops what no one waits for, and reports
// what fails.

import assert from "node:assert/strict";
import { test } from "node:test";
import { button, eventually, open, row } from "../support/browser.js";
import { LONG_SEARCH } from "../support/instances.js";
import { begin } from "../support/playground.js";

/** From now on, calls of this name are `held` back from their worker, or `broken`. */
const tamper = (page, name, how) =>
  page.evaluate(
    ([name, how]) => {
      const { postMessage, terminate } = Worker.prototype;
      window.busy = new Set();
      Worker.prototype.postMessage = function (request) {
        if (request.name === name && how === "broken") throw new Error("It is broken.");
        if (request.name === name) {
          window.busy.add(this);
          // The pool hears the answer first, and may have sent the next call by then.
          this.latest = request;
          this.addEventListener("message", ({ data }) => {
            if ("result" in data && this.latest === request) window.busy.delete(this);
          });
        }
        if (request.name !== name || how !== "held") postMessage.call(this, request);
      };
      Worker.prototype.terminate = function () {
        window.busy.delete(this);
        terminate.call(this);
      };
    },
    [name, how],
  );
const busyBecomes = (page, count) =>
  eventually(async () => assert.equal(await page.evaluate(() => window.busy.size), count));
const works = (page) => page.waitForFunction(() => window.busy.size > 0);

test("the search pauses while another view is shown, and goes on afterwards", async (t) => {
  const page = await open(t);
  await page.getByLabel("Examples").selectOption(LONG_SEARCH.title);
  await button(page, "Stop").click();
  await row(page, "exact").filter({ hasText: "too large" }).waitFor();
  await tamper(page, "search", "watched");
  await button(page, "Keep searching").click();
  await works(page);

  await page.getByRole("link", { name: "Experiments" }).click();
  await busyBecomes(page, 0);
  await page.getByRole("link", { name: "Playground" }).click();
  await works(page);
  await page.getByText("The best found so far").waitFor();
});

test("a hint ends with its button, with Escape, and when the game is left", async (t) => {
  const page = await open(t);
  await begin(page, "play");
  await tamper(page, "hint", "held");
  for (const stop of [
    () => button(page, "Stop").click(),
    () => page.keyboard.press("Escape"),
    () => button(page, "Start over").click(),
    () => page.getByRole("link", { name: "Experiments" }).click(),
  ]) {
    await button(page, "Hint").click();
    await page.getByText("Looking for a hint…").waitFor();
    await busyBecomes(page, 1);
    await stop();
    await busyBecomes(page, 0);
    await page.getByText("Looking for a hint…").waitFor({ state: "hidden" });
  }
});

test("an instance that cannot be drawn is reported where it was asked for", async (t) => {
  const page = await open(t);
  const reported = () => page.getByRole("alert").filter({ hasText: "It is broken." }).waitFor();
  await tamper(page, "generate", "broken");
  await page.getByLabel("Examples").selectOption(LONG_SEARCH.title);
  await reported();

  await page.getByRole("link", { name: "Experiments" }).click();
  await page.getByRole("link", { name: "Your own" }).click();
  await page.getByRole("textbox", { name: "How many" }).fill("40");
  await button(page, "Run").click();
  await page
    .getByRole("button", { name: /Hellwig: α/ })
    .first()
    .click();
  await reported();
});
