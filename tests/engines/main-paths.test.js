// The main paths in the other two engines, with real clicks and keys. WebDriver cannot read the
// console, so each page gets a script that notes its errors.

import assert from "node:assert/strict";
import { copyFileSync, readFileSync, writeFileSync } from "node:fs";
import { join, resolve } from "node:path";
import { after, afterEach, before, describe, test } from "node:test";
import { setTimeout as pause } from "node:timers/promises";
import { pathToFileURL } from "node:url";
import { experiment, trace } from "bincover";
import { PROGRAMS } from "../../www/render/teach/programs.js";
import { scratch } from "../support/folders.js";
import { input } from "../support/inputs.js";
import { covering } from "../support/programs.js";
import { serveSite } from "../support/site.js";
import { ENGINES, launch } from "../support/webdriver.js";

const WATCH = `<!doctype html><meta charset="utf-8"><script>faults = [];
  addEventListener("error", (event) => faults.push(event.message ?? event.target.src), true);
  addEventListener("unhandledrejection", (event) => faults.push(String(event.reason)));
  console.error = (...parts) => faults.push(parts.join(" "));</script>`;
const ORDERS = 'bins="14:60 12:55 7:35 9:45 5:45 13:45" items="5 7 3 4 7 6 2 3 8 2"';
const FIGURE = `<bin-covering ${ORDERS} algorithm="efficiency" mode="steps"></bin-covering>`;
const FILES = {
  "/site/": readFileSync("dist/index.html", "utf8").replace("<!doctype html>", WATCH),
  "/host/": `${WATCH}<script type="module" src="/site/bin-covering.js"></script><div style="display: flex">${FIGURE}</div>`,
  "/elsewhere/": "<!doctype html><h1>Elsewhere</h1>",
};
const EFFICIENCY = PROGRAMS.efficiency.code;
/** JavaScript leaves each of these to the engine. */
const CHANCY = covering(`
  const mixed = [1, 2, 3, 4, 5, 6].sort(() => Math.random() - 0.5);
  console.log(mixed, Math.sin(1e10), 1.1 ** 70.3);`);
const TOTAL = "[part=revenue]";
const DEMAND = '[aria-label="Demand of bin A"]';

for (const engine of Object.keys(ENGINES)) {
  describe(engine, () => {
    let browser;
    before(async () => {
      browser = await launch(engine);
    });
    after(() => browser.close());
    afterEach(async () => assert.deepEqual(await browser.evaluate(() => window.faults), []));

    /** Each test has an origin of its own, and so an empty autosave. */
    async function open(t, path = "/site/", total = /^240$/) {
      const { origin } = await serveSite(t, { base: "/site/", files: FILES });
      await browser.goto(origin + path);
      await browser.sees(TOTAL, total);
      if (path === "/host/") await browser.sees("span", /^step \d+ of/);
    }
    async function fill(selector, text) {
      await browser.click(selector);
      await browser.withControl("a");
      await browser.type(text);
    }
    const styleOf = (selector, property) =>
      browser.evaluate(
        (query, name) => getComputedStyle(findAll(query)[0])[name],
        selector,
        property,
      );

    test("the page has its colours, and an edit is solved", async (t) => {
      await open(t);
      assert.equal(await styleOf(".inside-covered", "fill"), "rgb(234, 246, 239)");
      assert.equal(await styleOf("body", "backgroundColor"), "rgb(255, 255, 255)");
      await browser.sees("a[aria-current=page]", /^Playground$/);
      await fill('[aria-label="Revenue of bin E"]', "5000");
      await browser.sees(TOTAL, /^5195$/);
    });

    test("an algorithm is stepped through", async (t) => {
      await open(t);
      await browser.click("[data-algorithm=efficiency]");
      await browser.click(".watch");
      await browser.sees("span", /^step 2 of 8$/);
      await browser.click('[aria-label="Pause"]');
      await browser.type("\uE010");
      await browser.sees("span", /^step 8 of 8$/);
      await browser.click('[aria-label="Previous step"]');
      await browser.sees("span", /^step 7 of 8$/);
      await browser.sees(".say", /needs/);
    });

    test("an item is dragged into a bin, and no text is selected", async (t) => {
      await open(t);
      await browser.click("button", "Try it by hand");
      await browser.drag(
        '[aria-label$="of size 5, is in the tray."] text',
        '[aria-label^="Bin E"] .pay',
      );
      await browser.sees(TOTAL, /^45$/);
      assert.notEqual(await browser.evaluate(() => getSelection().type), "Range");
    });

    test("Share copies a link that opens", async (t) => {
      await open(t);
      await fill(DEMAND, "99");
      await browser.click("button", "Share");
      await browser.click("button", "Copy a link");
      await browser.sees("b", /^The link is copied/);
      await browser.evaluate(() => {
        document.body.prepend(document.createElement("textarea"));
        document.querySelector("textarea").onpaste = (event) => event.stopPropagation();
      });
      await browser.click("textarea");
      await browser.withControl("v");
      await browser.sees("textarea", /#view=playground&share=1\./);
      const link = await browser.evaluate(() => document.querySelector("textarea").value);
      const { origin } = await serveSite(t, { base: "/site/", files: FILES });
      await browser.goto(`${origin}/site/${new URL(link).hash}`);
      await browser.sees(DEMAND, /^99$/);
    });

    test("a workbook is opened", async (t) => {
      await open(t);
      await fill(DEMAND, "99");
      const [id] = Object.values(await browser.evaluate(() => findAll("[type=file]")[0]));
      await browser.send(`/element/${id}/value`, { text: resolve(input("workbook.xlsx")) });
      await browser.sees("b", /^Read 6 bins and 10 items/);
      await browser.sees(DEMAND, /^14$/);
    });

    test("what was typed is there after Back", async (t) => {
      await open(t);
      await fill(DEMAND, "15");
      await fill("[name=sizes]", "3 4");
      // WebKit caches only a page that has finished loading, and leaves by its own script.
      await browser.evaluate(() => {
        window.kept = true;
        setTimeout(() => location.assign("/elsewhere/"), 500);
      });
      await browser.sees("h1", /^Elsewhere$/);
      await browser.evaluate(() => history.back());
      await browser.sees("h1", /^Bin covering$/);
      // WebKit resets the fields a moment after it shows the page.
      await pause(500);
      await browser.sees(DEMAND, /^15$/);
      if (await browser.evaluate(() => window.kept)) await browser.sees("[name=sizes]", /^3 4$/);
    });

    test("an embedded figure has a width and its colours, and steps", async (t) => {
      await open(t, "/host/", /^180$/);
      assert.equal(await styleOf(".inside-covered", "fill"), "rgb(234, 246, 239)");
      assert.equal(await styleOf("bin-covering", "width"), "700px");
      await browser.click('[aria-label="Previous step"]');
      await browser.sees("span", /^step 7 of 8$/);
    });

    test("a user's Efficiency equals ours on 1,000 instances, and code does what it does in Node", async (t) => {
      await open(t);
      await browser.click("button", "Write your own");
      await browser.sees(TOTAL, /^150$/);
      await browser.sees("tr.own", /71\.2/);
      await browser.click(".cm-line", "put(item, bin);");
      await browser.type("\uE010 (function f() { f(); })();");
      await browser.sees("[role=alert]", /^Line 6: A function calls itself/);

      const [{ revenues }, { steps }] = await browser.evaluate(
        async (code, chancy) => {
          const { experiment, trace } = await import(new URL("bincover.js", location.href));
          return Promise.all([
            experiment({ code, algorithms: ["efficiency"] }),
            trace({ bins: [], items: [] }, { code: chancy, seed: 7 }),
          ]).then((both) => JSON.parse(JSON.stringify(both)));
        },
        EFFICIENCY,
        CHANCY,
      );
      assert.deepEqual(revenues.code, revenues.efficiency);
      assert.deepEqual(revenues.code, (await experiment({ code: EFFICIENCY })).revenues.code);
      const inNode = await trace({ bins: [], items: [] }, { code: CHANCY, seed: 7 });
      assert.deepEqual(steps[0].panels, inNode.steps[0].panels);
    });

    test("a figure works in a page that is opened from disk", async () => {
      const folder = scratch();
      copyFileSync("dist/offline.js", join(folder, "offline.js"));
      writeFileSync(
        join(folder, "page.html"),
        `${WATCH}<script src="offline.js"></script>${FIGURE}`,
      );
      await browser.goto(pathToFileURL(join(folder, "page.html")).href);
      await browser.sees(TOTAL, /^180$/);
    });
  });
}
