// The ways in which a host page is known to break embedded wasm and widgets.

import assert from "node:assert/strict";
import { test } from "node:test";
import { button, server, totalBecomes } from "../support/browser.js";
import { bin, dragAll, loose, middleOf } from "../support/hands.js";
import { host, ORDERS, SCRIPT, shows } from "../support/host.js";

const figure = (mode) =>
  `<bin-covering ${ORDERS} algorithm="efficiency" mode="${mode}"></bin-covering>`;
const backgroundOf = (page) =>
  page.locator("[part=frame]").evaluate((frame) => getComputedStyle(frame).backgroundColor);
const LIGHT = "rgb(255, 255, 255)";
const DARK = "rgb(27, 33, 43)";

test("the script comes from another origin", async (t) => {
  await shows(
    await host(t, figure("figure"), {
      script: `<script type="module" src="${server.url}bin-covering.js"></script>`,
    }),
    180,
  );
});

test("the wasm has the wrong MIME type", async (t) => {
  const page = await host(t, figure("figure"), {
    headers: (path) => (path.endsWith(".wasm") ? { "Content-Type": "text/plain" } : {}),
  });
  await shows(page, 180);
  assert.equal(
    await page.evaluate(async () =>
      (await fetch("/docs/v2/bincover/bincover_bg.wasm", { method: "HEAD" })).headers.get(
        "Content-Type",
      ),
    ),
    "text/plain",
  );
});

test("the policy allows no inline styles and no blob workers", async (t) => {
  const headers = () => ({
    "Content-Security-Policy": "default-src 'self'; script-src 'self' 'wasm-unsafe-eval'",
  });
  const page = await host(t, figure("edit"), { headers });
  await shows(page, 180);
  assert.equal(await backgroundOf(page), LIGHT);
  await page.goto(`${page.site.origin}/docs/v2/bincover/`);
  await totalBecomes(page, "240");
});

test("the script is loaded twice, the element is moved, and pages are swapped", async (t) => {
  const page = await host(t, `${figure("steps")}<aside></aside>`, {
    script: SCRIPT + SCRIPT.replace(".js", ".js?again"),
  });
  await page.getByText("step 8 of 8").waitFor();
  await button(page, "Previous step").click();
  await page.evaluate(() =>
    document.querySelector("aside").append(document.querySelector("bin-covering")),
  );
  await button(page, "Previous step").click();
  await page.getByText("step 6 of 8").waitFor();

  const cached = await page.evaluateHandle(() => document.querySelector("main"));
  await page.evaluate(
    (html) => (document.body.innerHTML = html),
    `<bin-covering bins="2:9" items="1 1"></bin-covering>`,
  );
  await shows(page, 9);
  await page.evaluate((main) => document.body.replaceChildren(main), cached);
  await page.getByText("step 6 of 8").waitFor();
  await button(page, "Skip to the end").click();
  await shows(page, 180);
  assert.equal(page.site.requests.filter((path) => path.endsWith(".wasm")).length, 1);
});

test("keys in a figure never reach the host, and keys outside never reach the figure", async (t) => {
  const listen =
    "<script>keys = []; for (const type of ['keydown', 'keyup']) addEventListener(type, ({ key }) => keys.push(key))</script>";
  const page = await host(t, listen + figure("edit"));
  await page.getByText("step 8 of 8").waitFor();
  await page.keyboard.press("ArrowLeft");
  await button(page, "Next step").press("ArrowLeft");
  await page.getByText("step 7 of 8").waitFor();
  await page.getByLabel("Name of bin A").pressSequentially("sfn/?");
  assert.equal(await page.getByLabel("Name of bin A").inputValue(), "sfn/?");
  await button(page, "Next step").press("PageDown");
  assert.deepEqual(await page.evaluate("keys"), ["ArrowLeft", "ArrowLeft", "PageDown", "PageDown"]);
});

for (const scaling of ["transform: scale(0.6); transform-origin: 20% 0", "zoom: 1.3"]) {
  test(`dragging lands under the pointer with ${scaling}`, async (t) => {
    const page = await host(t, `<div style="${scaling}">${figure("play")}</div>`);
    await dragAll(page, page, { E: [5] });
    await shows(page, 45);
    const from = await middleOf(loose(page, 7));
    const to = await middleOf(bin(page, "C"));
    await page.mouse.move(from.x, from.y);
    await page.mouse.down();
    await page.mouse.move(to.x, to.y, { steps: 3 });
    const carried = await middleOf(page.locator(".carried"));
    assert.ok(Math.hypot(carried.x - to.x, carried.y - to.y) < 3);
  });
}

test("the figure follows the host's theme, not the system's", async (t) => {
  const page = await host(t, figure("figure"), { colorScheme: "dark" });
  await shows(page, 180);
  assert.equal(await backgroundOf(page), LIGHT);
  await page.emulateMedia({ colorScheme: "light" });
  await page.addStyleTag({ content: "body { background: #111; color: oklch(0.9 0 0) }" });
  await page.locator(".outer.dark").waitFor();
  assert.equal(await backgroundOf(page), DARK);
});

test("a figure is set in its host's font", async (t) => {
  const page = await host(t, `<div style="font-family: monospace">${figure("figure")}</div>`);
  await shows(page, 180);
  const font = await page
    .locator("[part=revenue]")
    .evaluate((total) => getComputedStyle(total).fontFamily);
  assert.equal(font, "monospace");
});

test("aggressive CSS changes nothing else in a 320 px column", async (t) => {
  const column = `<div id="column" style="width: 320px; position: fixed; top: 0; left: 0; background: white; font-family: serif">${figure("steps")}</div>`;
  const css = `<style>html { font-size: 5px } h1 { display: none } body * { --ink: red; --details: none; --window: 9px; font: italic 40px/3 serif !important; color: darkred !important;
    letter-spacing: 4px; text-transform: uppercase; text-align: right; white-space: pre; text-shadow: 2px 2px red; box-sizing: content-box } svg, button, p { display: none !important }</style>`;
  const shots = [];
  for (const body of [column, css + column]) {
    const page = await host(t, body);
    await page.getByText("step 8 of 8").waitFor();
    await page.getByRole("link").waitFor();
    assert.equal(await page.locator("#column").evaluate(({ scrollWidth }) => scrollWidth), 320);
    shots.push(await page.locator("bin-covering").screenshot({ animations: "disabled" }));
  }
  assert.ok(shots[0].equals(shots[1]));
});

test("a figure has a width where the host leaves that to its content", async (t) => {
  const boxes = [
    "display: flex",
    "display: flex; flex-direction: column; align-items: center",
    "display: grid; place-items: center",
    "display: table",
    "float: left",
  ];
  const body = boxes.map((style) => `<div style="${style}">${figure("figure")}</div>`).join("");
  for (const [width, least] of [
    [1000, 700],
    [336, 320],
  ]) {
    const page = await host(t, body, { viewport: { width, height: 3000 } });
    for (const [index, style] of boxes.entries()) {
      const element = page.locator("bin-covering").nth(index);
      await shows(element, 180);
      assert.ok((await element.boundingBox()).width >= least, style);
    }
    assert.equal(await page.evaluate("document.documentElement.scrollWidth"), width);
  }
});

test("a figure that was never scrolled to is printed, light and without its controls", async (t) => {
  const note = `<script>onafterprint = () => { const found = (root) => [...root.querySelectorAll("*")].flatMap((node) => node.shadowRoot ? found(node.shadowRoot) : node);
    printed = found(document).filter((node) => node.part.contains("covered")).length }</script>`;
  const page = await host(
    t,
    `${note}<div style="height: 5000px"></div><div style="color: white">${figure("steps")}</div>`,
  );
  assert.ok(!page.site.requests.some((path) => path.endsWith(".wasm")));
  await page.pdf();
  assert.equal(await page.evaluate("printed"), 4);
  await page.getByText("step 8 of 8").waitFor();
  await page.emulateMedia({ media: "print" });
  assert.deepEqual(
    [await backgroundOf(page), await button(page, "Play").isVisible()],
    [LIGHT, false],
  );
});
