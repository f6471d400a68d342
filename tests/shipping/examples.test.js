// The sites in examples/ that need no further tool. tests/hosts/ has the others.

import assert from "node:assert/strict";
import { cpSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { example, stepThrough, visit } from "../support/examples.js";
import { dragAll } from "../support/hands.js";
import { shows } from "../support/host.js";

test("a plain page", async (t) => {
  await stepThrough(await visit(t, example("plain", "bincover")));
});

test("reveal.js", async (t) => {
  const folder = example("reveal", "bincover");
  cpSync("node_modules/reveal.js/dist", join(folder, "node_modules/reveal.js/dist"), {
    recursive: true,
  });
  const page = await visit(t, folder);
  await stepThrough(page);
  assert.equal(await page.evaluate("Reveal.getIndices().h"), 0);
  assert.notEqual(await page.evaluate("Reveal.getScale()"), 1);
  await page.getByRole("button", { name: "next slide" }).click();
  const slide = page.locator("section.present");
  await slide.getByText("The optimum is").waitFor();
  await slide.evaluate((section) =>
    Promise.all(section.getAnimations().map(({ finished }) => finished)),
  );
  await dragAll(page, slide, { C: [7] });
  await shows(slide, 35);
});
