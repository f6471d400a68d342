// Pages and links written against release 0.1.0. They must work unchanged in every later release.
// Put new tests elsewhere.

import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { test } from "node:test";
import { blank, server } from "../support/browser.js";
import { host, ORDERS, shows } from "../support/host.js";

const tag = (attributes) => `<bin-covering ${attributes}></bin-covering>`;
const FOOLED = 'bins="10:15 2:4" items="5x2" algorithm=fair';

test("each attribute means what it did", async (t) => {
  const cases = [
    [ORDERS, 240],
    ['bins="10:1:unlimited; 7" items="9×2, 1*2"', 2],
    ["src=/orders.csv algorithm=hellwig", 3],
    [`instance='{"bins": [{"demand": 1, "revenue": 7}], "items": [1]}'`, 7],
    [`${ORDERS} mode=steps algorithm=efficiency step=2`, 45],
    [`${ORDERS} mode=compare algorithm=matching rival=hellwig`, 185],
    [`${ORDERS} mode=play theme=dark`, 0],
    [`${ORDERS} mode=edit theme=light`, 240],
    [`${FOOLED} mode=figure theme=auto first=revenue fill=largest`, 15],
    [`${FOOLED} first=efficiency seed=9007199254740991`, 4],
  ];
  const page = await host(t, cases.map(([attributes]) => tag(attributes)).join(""), {
    files: { "/orders.csv": "demand,revenue,size\n5,3,6\n" },
  });
  for (const [index, [, total]] of cases.entries()) {
    const figure = page.locator("bin-covering").nth(index);
    await figure.scrollIntoViewIfNeeded();
    await shows(figure, total);
  }
});

test("properties set the figure, and solve bubbles", async (t) => {
  const page = await host(t, tag(ORDERS));
  await shows(page, 240);
  const seen = await page.locator("bin-covering").evaluate(async (figure) => {
    const solved = new Promise((done) => document.addEventListener("solve", done));
    figure.algorithm = "matching";
    figure.instance = { bins: [{ demand: 2, revenue: 2.5 }], items: [3] };
    const { algorithm, revenue, bins } = JSON.parse(JSON.stringify((await solved).detail));
    return [algorithm, revenue, bins[0].load, figure.instance.items];
  });
  assert.deepEqual(seen, ["matching", 2.5, 3, [3]]);
});

test("the parts and the custom properties still style it", async (t) => {
  const parts = ["bin", "covered", "item", "unused", "revenue", "frame", "link"];
  const colours = ["ink", "muted", "panel", "ground", "line", "accent", "good"];
  const style = `<style>
    ${parts.map((part) => `bin-covering::part(${part}) { --seen-${part}: 1; }`).join("")}
    bin-covering { ${colours.map((name, index) => `--bincover-${name}: rgb(1, 2, ${index});`).join("")}
      --bincover-font: monospace; --bincover-font-size: 20px; --bincover-drawing-height: 333px; }
  </style>`;
  const page = await host(t, style + tag(`${ORDERS} algorithm=matching playground=/mine/`));
  await shows(page, 80);
  const styleOf = (part, property) =>
    page
      .locator(`[part~=${part}]`)
      .first()
      .evaluate((node, name) => getComputedStyle(node).getPropertyValue(name).trim(), property);
  for (const part of parts) assert.equal(await styleOf(part, `--seen-${part}`), "1", part);
  assert.deepEqual(
    [await styleOf("frame", "font-family"), await styleOf("frame", "font-size")],
    ["monospace", "20px"],
  );
  const used = await page.locator("bin-covering *").evaluateAll((nodes) =>
    nodes.flatMap((node) => {
      const { color, fill, backgroundColor, borderTopColor, height } = getComputedStyle(node);
      return [color, fill, backgroundColor, borderTopColor, height];
    }),
  );
  for (const value of ["333px", ...colours.map((_, index) => `rgb(1, 2, ${index})`)])
    assert.ok(used.includes(value), value);
  assert.match(await page.locator("[part~=link]").getAttribute("href"), /^\/mine\/#/);
});

test("content inside the tag shows when the figure fails", async (t) => {
  const page = await host(t, '<bin-covering bins="x" items="1"><p>Instead</p></bin-covering>');
  await page.getByRole("alert").waitFor();
  await page.getByText("Instead").waitFor();
});

test("links lead where they did", async (t) => {
  const [, share] = readFileSync("tests/fixtures/link-v1.txt", "utf8").trim().split("share=");
  const page = await blank(t);
  for (const [address, text] of [
    ["#view=learn&lesson=greedy", /Greedy rules/],
    ["#view=experiments", /Rerun the paper/],
    ["#view=experiments&tab=own", /Run your own/],
  ]) {
    await page.goto(server.url + address);
    await page.getByRole("heading", { name: text }).waitFor();
  }
  for (const address of ["index.html#view=playground&", "embed.html#mode=steps&theme=dark&"]) {
    await page.goto(`${server.url}${address}share=${share}`);
    await page.getByText("step 3 of").waitFor();
  }
});

test("bincover.js is the API for a page without a bundler", async (t) => {
  const page = await host(t, "");
  const seen = await page.evaluate(async () => {
    const api = await import("/docs/v2/bincover/bincover.js");
    const { instance } = await api.parse("demand,size\n5,6\n");
    const kinds = ["trace", "generate", "experiment"].map((name) => typeof api[name]);
    return [(await api.solve(instance)).revenue, ...kinds];
  });
  assert.deepEqual(seen, [1, "function", "function", "function"]);
});
