// Why nothing earns more: the drawn proof, the task of finding prices, and a solution that is dropped.

import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { test } from "node:test";
import { verify } from "../../checker/verify.js";
import { createClient } from "../../www/api/client.js";
import { platform } from "../../www/api/platform/node.js";
import { markAttempt } from "../../www/classroom/attempt.js";
import { sheetOf } from "../../www/classroom/sheet.js";
import { pack } from "../../www/export/packed.js";
import { instanceOf } from "../../www/state/examples.js";
import {
  blank,
  button,
  downloaded,
  open,
  server,
  totalBecomes,
  violations,
} from "../support/browser.js";
import { priceOf, setPrices } from "../support/hands.js";
import { host } from "../support/host.js";
import { file, upload } from "../support/importing.js";
import { allSeen, choose, PHONE, select } from "../support/playground.js";
import { fits, press, stageOf } from "../support/stage.js";

const WHY = "Why does nothing earn more?";
const PRICED = instanceOf("10:1:4", "12 7 7 6 6 5");
const BRANCHING = instanceOf("8:8 16:6 10:3 8:6", "9 8 3 2 2 2");
const json = (name, data) => file(name, JSON.stringify(data));
const says = (scope, text) => scope.locator("bincover-game .say", { hasText: text }).waitFor();

async function why(t, instance, total, options) {
  const page = await open(t, { reducedMotion: "reduce", ...options });
  await upload(page, json("mine.json", instance));
  await totalBecomes(page, total);
  await select(page);
  await button(page, WHY).click();
  return page;
}

test("the ceilings come down step by step, and the certificate can be checked elsewhere", async (t) => {
  const page = await why(t, instanceOf("4:20 6:35 5:30 9:60", "7 5 4 3"), "110");
  await says(page, /add up to 19.*nothing earns more than 115\. That still leaves room above 110/s);
  await button(page, "Next: whole bins").click();
  await says(page, /The best choice is A \+ B \+ D, which needs 19 and pays 115/);
  await button(page, "Next: put prices on the items").click();
  await says(page, /nothing earns more than 110.*cost 14 together.*costs 3\s\+\s5\s\+\s7\s=\s15/s);
  await page.getByText("An independent checker has verified the bound of 110").waitFor();
  assert.deepEqual(await violations(page), []);

  const certificate = JSON.parse(await downloaded(page, button(page, "Download the certificate")));
  const instance = instanceOf("4:20 6:35 5:30 9:60", "7 5 4 3");
  assert.deepEqual(await verify(instance, certificate), { upperBound: 110 });
  await button(page, WHY).click();
  await totalBecomes(page, "110");
});

test("a changed price moves the bound, outlasts a reload, and is not put on another instance", async (t) => {
  const page = await why(t, PRICED, "3", PHONE);
  await page.getByRole("button", { name: /^3\. Prices/ }).tap();
  await setPrices(page, { 12: 1 });
  await says(page, "nothing earns more than 4. That leaves room above 3.");
  await allSeen(priceOf(page, 12), page.locator(".say b").first());
  await priceOf(page, 7).fill("-2");
  await page.getByText("A price is a whole number").waitFor();
  await priceOf(page, 7).blur();
  assert.equal(await priceOf(page, 7).inputValue(), "1");

  await page.reload();
  await says(page, "nothing earns more than 4.");
  await upload(page, json("other.json", instanceOf("10:1:4", "13 7 7 6 6 5")));
  await priceOf(page, 13).waitFor();
  await says(page, "nothing earns more than 3.");
  await button(page, "Undo edit").tap();
  await says(page, "nothing earns more than 4.");
  await button(page, "Put the prices back").tap();
  await says(page, "nothing earns more than 3.");
});

test("no cover that is built is cheaper, and an item is not used twice", async (t) => {
  const page = await why(t, PRICED, "3");
  await page.getByRole("button", { name: /^3\. Prices/ }).click();
  await button(page, "Try to build a cheaper cover").click();
  await button(page, "Add an item of size 5").dblclick();
  await says(page, "So far that costs 1, and bin A still lacks 5.");
  await button(page, "Add an item of size 6").press("Enter");
  await says(page, "That covers bin A, and costs 1 + 1 = 2. It is not cheaper than 2.");
});

test("each case has its own prices, and the proof can be presented and embedded", async (t) => {
  const page = await why(t, BRANCHING, "14", { viewport: { width: 1280, height: 720 } });
  await page.getByRole("button", { name: /^3\. Cases/ }).click();
  await page.getByText("Bin B is not covered.").waitFor();
  await says(page, "nothing in this case earns more than 14.");
  await button(page, "Next case").click();
  await page.getByText("Bin B is covered.").waitFor();
  await choose(page, "Present", "Present this");
  await stageOf(page).getByText("Bin B is covered.").waitFor();
  await fits(page);
  await press(page, "PageUp");
  await stageOf(page).getByText("Bin B is not covered.").waitFor();
  await press(page, "PageUp");
  await says(stageOf(page), "Only a full bin pays");

  const site = await host(t, '<bin-covering mode="proof" bins="6:5 4:3" items="7"></bin-covering>');
  await says(
    site,
    "pays that share of 3, which makes 5.75 in all. Every revenue is a whole number",
  );
});

test("with rules, the reason is only said", async (t) => {
  const page = await why(
    t,
    { bins: [{ demand: 4, count: 3, maxItems: 2 }], items: [2, 2, 3] },
    "1",
  );
  await page.locator("bincover-why").getByText("add up to 7").waitFor();
  assert.equal(await page.locator("bincover-game").count(), 0);
});

test("a solution opens beside the optimum, alone or with its instance", async (t) => {
  const page = await open(t);
  const poor = { bins: [{ bin: 0, items: [1, 4] }] };
  await upload(page, json("poor.json", poor));
  await says(page, /poor\.json.*valid, and earns 60\..*The optimum earns 180 more/s);
  await page.reload();
  await says(page, "The optimum earns 180 more");

  await upload(page, [json("poor.json", poor), json("mine.json", PRICED)]);
  await says(page, /valid, and earns 1\..*The optimum earns 2 more/s);
  await upload(
    page,
    json("bad.json", {
      bins: [
        { bin: 0, items: [5] },
        { bin: 7, items: [] },
      ],
    }),
  );
  await says(page, "it has 2 faults");
  await page.getByText("bins[0]: Bin A holds 5, which is short of its demand of 10.").waitFor();
  assert.deepEqual(await violations(page), []);
  await upload(
    page,
    json("proof.json", { version: 1, bound: "3", steps: [{ prices: [2, 1, 1, 1] }] }),
  );
  await page.getByText("The certificate is valid here: nothing earns more than 3.").waitFor();
  await button(page, "Back to all algorithms").click();
  await totalBecomes(page, "3");
});

test("a student finds prices, keeps them over a reload, and is marked on them", async (t) => {
  const client = createClient(platform);
  const assignment = JSON.parse(readFileSync("tests/fixtures/assignment-v1-prices.json"));
  const [problem] = await sheetOf(client, assignment, "s1");
  // A student's own instance must never change.
  assert.deepEqual(problem.instance.items, [3, 2, 3, 7, 8, 4, 2, 4]);
  const page = await blank(t, PHONE);
  await page.goto(
    `${server.url}#view=homework&assignment=${await pack(JSON.stringify(assignment))}`,
  );
  await page.getByLabel("Your id").fill("s1");
  await button(page, "Start").click();
  await says(page, "That leaves room above");

  const sizes = [...new Set(problem.instance.items)].sort((a, b) => b - a);
  await setPrices(page, { [sizes[0]]: 9 });
  await page.getByText("1 attempt").waitFor();
  await page.reload();
  assert.equal(await priceOf(page, sizes[0]).inputValue(), "9");
  await setPrices(page, Object.fromEntries(sizes.map((size, at) => [size, problem.prices[at]])));
  await page.getByText("✓ Done").waitFor();
  await setPrices(page, { [sizes[0]]: 0 });

  const { attempts } = JSON.parse(await downloaded(page, button(page, "Save my record")));
  assert.equal((await markAttempt(client, problem, attempts[0].at(-1))).score, 1);
  assert.equal((await markAttempt(client, problem, { prices: sizes })).score, 0);
  await assert.rejects(markAttempt(client, problem, { prices: [1] }), /one price/);
});
