import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { basename } from "node:path";
import { test } from "node:test";
import { gzipSync } from "node:zlib";
import { generate } from "bincover";
import { button, eventually, open, row, totalBecomes, violations } from "../support/browser.js";
import { dragAll } from "../support/hands.js";
import { host, ORDERS, shows } from "../support/host.js";
import { input } from "../support/inputs.js";
import { HARD } from "../support/instances.js";
import { choose, openTable, watch } from "../support/playground.js";

const MODES = ["figure", "steps", "compare", "play", "edit"];
const tag = (attributes) => `<bin-covering ${attributes}></bin-covering>`;
const set = (figure, name, value) =>
  figure.evaluate((element, pair) => element.setAttribute(...pair), [name, value]);

test("all five modes work, within 250 KB of gzip", async (t) => {
  const page = await host(
    t,
    MODES.map((mode) => tag(`id=${mode} mode=${mode} algorithm=efficiency ${ORDERS}`)).join(""),
  );
  const [figure, steps, compare, play, edit] = MODES.map((mode) => page.locator(`#${mode}`));
  await shows(figure, 180);
  assert.equal(await figure.locator("[part~=covered]").count(), 4);
  await button(steps, "Next step").click();
  await steps.getByText("step 1 of 8").waitFor();
  await compare.scrollIntoViewIfNeeded();
  await shows(compare, 240);
  await play.scrollIntoViewIfNeeded();
  await dragAll(page, play, { E: [5] });
  await shows(play, 45);
  await edit.scrollIntoViewIfNeeded();
  await edit.getByLabel("Revenue of bin E").fill("145");
  await shows(edit, 280);
  assert.equal(await edit.evaluate(({ instance }) => instance.bins[4].revenue), "145");
  assert.deepEqual(await violations(page), []);
  await button(edit, "Reset").click();
  await shows(edit, 180);
  assert.equal(await edit.evaluate(({ instance }) => instance.bins[4].revenue), "45");
  await button(edit, "Undo reset").click();
  await shows(edit, 280);

  const files = new Set(
    page.site.requests.filter((path) => path.includes("/bincover/")).map((path) => basename(path)),
  );
  const bytes = [...files].reduce(
    (sum, file) => sum + gzipSync(readFileSync(`dist/${file}`)).length,
    0,
  );
  t.diagnostic(`${[...files].join(", ")}: ${bytes} bytes of gzip`);
  assert.ok(files.has("bincover_bg.wasm") && bytes <= 250_000);
});

test("an attribute, src and the property each re-solve, and fire solve", async (t) => {
  const files = {
    "/a.json": readFileSync(input("names.json")),
    "/b.csv": readFileSync(input("currency.csv")),
  };
  const listen =
    "<script>totals = []; addEventListener('solve', ({ detail }) => totals.push(detail.revenue))</script>";
  const page = await host(t, listen + tag(ORDERS), { files });
  const figure = page.locator("bin-covering");
  await shows(page, 240);
  for (const [name, value, total] of [
    ["algorithm", "hellwig", 185],
    ["algorithm", "", 240],
    ["src", "/a.json", 3],
    ["items", "5x3", 90],
  ]) {
    await set(figure, name, value);
    await shows(page, total);
  }
  assert.ok(!page.site.requests.some((path) => path.includes("files_bg")));
  await figure.evaluate((element) =>
    Object.assign(element, {
      instance: { bins: [{ demand: 1, count: "unlimited" }], items: [1, 1] },
    }),
  );
  await shows(page, 2);
  await set(figure, "src", "/b.csv");
  await shows(page, "24,000");
  assert.deepEqual(await page.evaluate("totals"), [240, 185, 240, 3, 90, 2, 24000]);
});

test("a bad attribute or src shows its cause in place, until it is mended", async (t) => {
  const faults = [
    [`${ORDERS} mode=movie`, /"mode" must be one of figure/],
    [`${ORDERS} algorithm=best`, /"algorithm" must be one of .*hellwig/],
    [`${ORDERS} theme=night`, /"theme" must be one of auto, light, dark/],
    [`${ORDERS} step=0`, /"step" must be a whole number/],
    ['bins="14:60,12:55" items=1', /is not a bin/],
    ['bins="14:6O" items=1', /revenue.*6O/],
    ['bins=1 items="1,5 2"', /In "items"/],
    ["instance='{\"bins\": [}'", /Could not read "instance".*line 1/i],
    ["src=/absent.json", /absent\.json.*404/],
    ["src=/", /web page/],
    ["", /Give "bins" and "items"/],
  ];
  const page = await host(t, faults.map(([attributes]) => tag(attributes)).join(""), {
    expected: /404/,
  });
  for (const [index, [, cause]] of faults.entries()) {
    const figure = page.locator("bin-covering").nth(index);
    await figure.scrollIntoViewIfNeeded();
    assert.match(await figure.getByRole("alert").innerText(), cause);
  }
  await set(page.locator("bin-covering").first(), "mode", "steps");
  await shows(page, 240);
});

test("a figure that opens on a step never shows its result first", async (t) => {
  const watch = `<script>seen = new Set(); const look = (root) => root.querySelectorAll("*").forEach((node) =>
    node.shadowRoot ? look(node.shadowRoot) : node.part.contains("revenue") && seen.add(node.textContent));
    addEventListener("solve", () => setTimeout(look, 0, document))</script>`;
  const page = await host(t, watch + tag(`${ORDERS} algorithm=efficiency mode=steps step=1`));
  await page.getByText("step 1 of 8").waitFor();
  await page.waitForFunction("seen.size > 0");
  assert.equal(await page.evaluate("seen.has('180')"), false);
});

test("CSS variables and parts reach the drawing", async (t) => {
  const style =
    "<style>bin-covering { --bincover-good: rgb(1, 2, 3) } ::part(revenue) { color: rgb(4, 5, 6) } ::part(covered) { opacity: 0.5 } ::part(item) { fill: rgb(7, 8, 9) }</style>";
  const page = await host(t, style + tag(ORDERS));
  const styleOf = (selector, key) =>
    page
      .locator(selector)
      .first()
      .evaluate((element, key) => getComputedStyle(element)[key], key);
  assert.deepEqual(
    [
      await styleOf(".pill-covered", "fill"),
      await styleOf("[part=revenue]", "color"),
      await styleOf("[part~=covered]", "opacity"),
      await styleOf("[part~=item] .body", "fill"),
    ],
    ["rgb(1, 2, 3)", "rgb(4, 5, 6)", "0.5", "rgb(7, 8, 9)"],
  );
});

test("twenty figures share one download and four workers, start when near, and keep their height", async (t) => {
  for (const width of [336, 800]) {
    const body = Array.from({ length: 20 }, (_, index) =>
      tag(`${ORDERS} algorithm=efficiency mode=${MODES[index % 5]}`),
    );
    const page = await host(t, body.join(""), { viewport: { width, height: 700 } });
    const figures = page.locator("bin-covering");
    const heights = () => figures.evaluateAll((all) => all.map(({ offsetHeight }) => offsetHeight));
    await shows(page, 180);
    const reserved = await heights();
    assert.equal(await figures.last().locator("svg").count(), 0);
    for (const figure of await figures.all()) {
      await figure.scrollIntoViewIfNeeded();
      await figure.locator("[part~=bin]").first().waitFor();
    }
    assert.deepEqual(await heights(), reserved);
    assert.equal(page.site.requests.filter((path) => path.endsWith(".wasm")).length, 1);
    assert.ok(page.workers().length <= 4);
  }
});

test("the modes that load later keep their height, and draw two sides to one scale", async (t) => {
  const tags = [
    `mode=proof ${ORDERS}`,
    `mode=code ${ORDERS}`,
    'mode=online bins="10:1:unlimited" items="7 6 8 3 4 2" open-bins=3',
    "mode=adversary side=watch algorithm=harmonic",
    "mode=family algorithm=two-thirds size=5",
  ];
  for (const width of [336, 540, 600, 700]) {
    const body = `<div style="height: 5000px"></div>${tags.map((one) => tag(one)).join("")}`;
    const page = await host(t, body, { viewport: { width, height: 700 } });
    const figures = page.locator("bin-covering");
    const heights = (all) => all.map(({ offsetHeight }) => offsetHeight);
    await figures.last().locator(".frame").waitFor();
    const reserved = await figures.evaluateAll(heights);
    for (const figure of await figures.all()) {
      await figure.scrollIntoViewIfNeeded();
      await figure.locator("[part~=bin]").first().waitFor();
    }
    assert.deepEqual(await figures.evaluateAll(heights), reserved);
    const sides = await page.locator(".outcome bincover-drawing").evaluateAll(heights);
    assert.deepEqual(sides, [sides[0], sides[0], sides[2], sides[2]]);
  }
});

test("stepping does not move the page below a figure", async (t) => {
  for (const width of [336, 760]) {
    const ids = ["efficiency", "matching", "hungarian", "fair", "hellwig"];
    const page = await host(
      t,
      ids.map((id) => tag(`${ORDERS} mode=steps algorithm=${id}`)).join(""),
      { viewport: { width, height: 700 } },
    );
    for (const figure of await page.locator("bin-covering").all()) {
      await figure.scrollIntoViewIfNeeded();
      await figure.getByText(/step \d+ of/).waitFor();
      const heights = new Set();
      for (let step = 0; step < 8; step += 1) {
        heights.add((await figure.boundingBox()).height);
        await button(figure, "Next step").click();
      }
      assert.equal(
        heights.size,
        1,
        `${await figure.getAttribute("algorithm")}, ${width}: ${[...heights]}`,
      );
    }
  }
});

test("long searches never hold up another figure", async (t) => {
  const hard = JSON.stringify(await generate(HARD));
  const page = await host(t, tag("src=/hard.json").repeat(5), {
    files: { "/hard.json": hard },
    viewport: { width: 800, height: 4000 },
  });
  // A search that is taken up again has no time limit, so nothing here depends on the clock.
  const searches = page.getByRole("button", { name: /^(Stop|Keep searching)$/ });
  await searches.nth(4).waitFor();
  // A search may reach its limit at any moment, so its button is read and clicked in one task.
  await searches.evaluateAll((buttons) => {
    for (const toggle of buttons) if (toggle.textContent.trim() === "Stop") toggle.click();
  });
  for (const figure of await page.locator("bin-covering").all()) {
    await button(figure, "Keep searching").click();
    await figure.getByText("The best found so far").waitFor();
  }
  await page
    .locator("main")
    .evaluate(
      (main, html) => main.insertAdjacentHTML("beforeend", html),
      tag(`id=small ${ORDERS}`),
    );
  await page.locator("#small").getByText("The best answer covers").waitFor();
  assert.equal(await button(page, "Stop").count(), 5);
});

test("adding and removing a figure 200 times leaks no worker or memory", async (t) => {
  const page = await host(t, "");
  const devtools = await page.context().newCDPSession(page);
  const cycle = async (times) => {
    await page.evaluate(
      async ([times, html]) => {
        const main = document.querySelector("main");
        window.removed = [];
        for (let time = 0; time < times; time += 1) {
          main.innerHTML = html;
          window.removed.push(new WeakRef(main.firstChild));
          // Every other one goes before it has an answer.
          await new Promise((resolve) =>
            time % 2
              ? main.firstChild.addEventListener("solve", resolve)
              : requestAnimationFrame(() => setTimeout(resolve, 3)),
          );
          main.innerHTML = "";
        }
      },
      [times, tag(`${ORDERS} mode=steps`)],
    );
    // Workers stay warm for a moment, and timers hold the last figures. What leaks never goes.
    return eventually(async () => {
      await devtools.send("HeapProfiler.collectGarbage");
      const { nodes, jsEventListeners } = await devtools.send("Memory.getDOMCounters");
      const { usedSize } = await devtools.send("Runtime.getHeapUsage");
      const figures = await page.evaluate("removed.filter((figure) => figure.deref()).length");
      assert.deepEqual(
        { figures, workers: page.workers().length, listeners: jsEventListeners },
        { figures: 0, workers: 0, listeners: 0 },
      );
      return { nodes, usedSize };
    });
  };
  const before = await cycle(40);
  const after = await cycle(200);
  t.diagnostic(JSON.stringify({ before, after }));
  const growth = (counter) => after[counter] - before[counter];
  // Lit keeps a template's nodes from its first use, which may come late. A leak grows with the count.
  assert.ok(growth("nodes") < 100, `${growth("nodes")} more nodes`);
  assert.ok(growth("usedSize") < 1_000_000, `${growth("usedSize")} more bytes`);
});

test("a figure opens in the full playground, at its step", async (t) => {
  const page = await host(t, tag(`${ORDERS} algorithm=efficiency mode=steps step=4`));
  await page.getByText("step 4 of 8").waitFor();
  const [playground] = await Promise.all([
    page.waitForEvent("popup"),
    page.getByRole("link", { name: "Open in the playground" }).click(),
  ]);
  await totalBecomes(playground, "125");
  await playground.getByRole("link", { name: "Learn" }).click();
  await playground.locator("bincover-learn [part~=bin]").first().waitFor();
});

test("the Embed button's snippets work in another site, and without scripts", async (t) => {
  const page = await open(t);
  await openTable(page);
  await page.getByLabel("Name of bin A").fill("<b>'A\"&amp;");
  await row(page, "efficiency").click();
  await watch(page);
  await page.keyboard.press("End");
  await button(page, "Previous step").click();
  await choose(page, "Share", "Embed in a page…");
  await page.getByRole("region", { name: "Preview" }).getByText("step 7 of 8").waitFor();
  const field = (name) => page.getByRole("textbox", { name, exact: true });
  const snippetHas = (text) =>
    eventually(async () => assert.match(await field("Element").inputValue(), text));
  await snippetHas(/<svg/);
  assert.deepEqual(await violations(page), []);
  const element = await field("Element").inputValue();
  const frame = await field("Iframe").inputValue();

  assert.match(element, /at step 7 of 8/);
  await page.getByRole("combobox", { name: "Show" }).selectOption("compare");
  await shows(page.getByRole("region", { name: "Preview" }), 240);
  await snippetHas(/Efficiency earns 180/);

  const site = await host(t, element + frame, { script: "" });
  await site.locator("iframe").scrollIntoViewIfNeeded();
  for (const scope of [site, site.frameLocator("iframe")]) {
    await scope.getByText("step 7 of 8", { exact: true }).waitFor();
    await scope.getByRole("group", { name: "Bin <b>'A\"&amp; " }).waitFor();
  }
  assert.equal(await site.locator("bin-covering > svg").isVisible(), false);
  const still = await host(t, element, { script: "", javaScriptEnabled: false });
  assert.equal(await still.locator("bin-covering > svg").isVisible(), true);
});

test("every snippet in the manual runs", async (t) => {
  const manual = ["README.md", "docs/embedding.md"]
    .map((file) => readFileSync(file, "utf8"))
    .join("");
  const snippets = [...manual.matchAll(/```html\n(.*?)```/gs)].map(([, html]) =>
    html.replaceAll('"bincover/', '"/docs/v2/bincover/'),
  );
  assert.ok(snippets.length >= 4);
  for (const html of snippets) {
    const page = await host(t, html, {
      files: { "/orders.csv": readFileSync(input("side-by-side.csv")) },
    });
    await page.locator("[part~=covered]").first().waitFor();
    assert.equal(await page.getByRole("alert").count(), 0);
  }
});

test("a narrow figure shows only the line of pseudocode that is lit", async (t) => {
  const page = await host(t, tag(`mode=steps algorithm=efficiency style=width:340px ${ORDERS}`));
  await shows(page, 180);
  const lines = page.locator(".code li:visible");
  assert.equal(await page.locator(".code:visible").count(), 0);
  await button(page, "Next step").click();
  await page.getByText("step 1 of 8").waitFor();
  assert.equal(await lines.count(), 1);
  assert.equal(await lines.getAttribute("aria-current"), "step");
});
