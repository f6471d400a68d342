// Retakes the pictures of the README and the manual, by using the page as a person would.

import { join } from "node:path";
import "./build.js";
import { launchChromium } from "./lib/chromium.js";
import { startServer } from "./lib/server.js";
import { root } from "./lib/shell.js";

/** @import { Page } from "playwright-core" */

const PRICES = "Olive oil 14.49\nRice 6.35\nEggs 4.20\nSalmon 17.80\nCheese 8.75\nApples 3.10";
const ORDERS = [
  "Order,Product,Unit price,Tax,Shipping,Qty",
  "K-771,Garden twine,3.60,0.30,0,2",
  "K-772,Seed trays,9.25,0.77,2.99,1",
  "K-773,Watering can,14.80,1.23,0,1",
  "K-774,Plant labels,2.15,0.18,0,3",
].join("\n");

/** @type {(page: Page, ...names: string[]) => Promise<void>} */
async function press(page, ...names) {
  for (const name of names) await page.getByRole("button", { name, exact: true }).press("Enter");
}

/** @type {Record<string, (page: Page) => Promise<unknown>>} each picture, and how the page gets there */
const SCENES = {
  playground: async () => {},
  async "own-list"(page) {
    await press(page, "Use my own numbers");
    await page.getByLabel("Each group must reach").fill("$25");
    await page.getByLabel("Your prices").fill(PRICES);
    await press(page, "Find the best groups");
    await page.getByText("No split makes more, or").first().waitFor();
  },
  async "why-not"(page) {
    await page.getByRole("group", { name: /^Bin F / }).press("Enter");
    await press(page, "Why not?");
    await page.getByText("Covering F earns").waitFor();
  },
  async rules(page) {
    const menu = page.getByLabel("Examples");
    const title = await menu.getByText("Fillets").textContent();
    await menu.selectOption({ label: title?.trim() });
    await page.locator("path.ceiling").first().waitFor({ state: "attached" });
    await page.locator('[data-spot="0 -1"] .name').click();
  },
  async reading(page) {
    const file = { name: "orders.csv", mimeType: "text/csv", buffer: Buffer.from(ORDERS) };
    await page.locator("[type=file]").setInputFiles(file);
    await page.getByRole("dialog").getByText("7 items").waitFor();
  },
  async steps(page) {
    await page.locator("[data-algorithm=efficiency]").click();
    await press(page, "Watch the steps");
    await page.getByText("step 1 of").waitFor();
    await page.getByRole("slider").fill("4");
  },
  async online(page) {
    const label = "One by one: a short stream, three open bins";
    await page.getByLabel("Examples").selectOption({ label });
    await page.getByText("Least overfill covers 7").waitFor();
    await press(page, "Watch the steps");
    await page.getByText("step 1 of").waitFor();
    await page.getByRole("slider").fill("7");
  },
  async "own-algorithm"(page) {
    await press(page, "Write your own");
    await page.getByLabel("Start from another program").selectOption("2");
    await page.getByRole("row", { name: /^Yours.*%/ }).waitFor();
    await press(page, "Watch the steps");
    await page.getByText("step 1 of").waitFor();
    await page.getByRole("slider").fill("6");
  },
  async proof(page) {
    await page.getByLabel("Examples").selectOption({ label: "Hungarian takes an item back" });
    await page.locator("[data-algorithm=branch-and-bound]").click();
    await press(page, "Why does nothing earn more?");
    await page.getByRole("button", { name: /^3\. Prices/ }).click();
    await page.getByText("By these prices").waitFor();
  },
  async slide(page) {
    await page.locator("[data-algorithm=hellwig]").click();
    await press(page, "Present", "Present this");
    await page.getByText("step 1 of").waitFor();
    await page.getByRole("slider").fill("4");
  },
  async class(page) {
    await page.getByRole("link", { name: "Class", exact: true }).click();
    await page.getByText("Make an assignment").waitFor();
  },
  async experiments(page) {
    await page.getByRole("link", { name: "Experiments" }).click();
    await page.getByRole("link", { name: "Your own" }).click();
    await press(page, "Run");
    await page.getByText("instances done").waitFor();
    await page.getByText("The distribution of α").evaluate((title) => title.scrollIntoView());
    await page.mouse.wheel(0, -40);
  },
  async embed(page) {
    await page.locator("[data-algorithm=efficiency]").click();
    await press(page, "Share", "Embed in a page…");
    await page.getByRole("dialog").locator("[part=revenue]").waitFor();
  },
};

const [server, browser] = await Promise.all([startServer(), launchChromium()]);
for (const [name, arrive] of Object.entries(SCENES)) {
  const page = await browser.newPage({
    viewport: { width: 1280, height: 720 },
    reducedMotion: "reduce",
  });
  await page.goto(server.url);
  await page.locator("[data-algorithm=exact] .done").waitFor();
  await arrive(page);
  await page.mouse.move(0, 0);
  await page
    .locator(":focus")
    .last()
    .blur({ timeout: 100 })
    .catch(() => {});
  // Drawings and slides measure themselves over a few frames.
  await page.waitForTimeout(1000);
  await page.screenshot({ path: join(root, "docs", `${name}.png`) });
  await page.close();
}
await browser.close();
server.stop();
