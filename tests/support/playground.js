// The ways around the playground, on a desktop and on a phone.

import assert from "node:assert/strict";
import { button, eventually, row } from "./browser.js";

export const PHONE = { viewport: { width: 360, height: 640 }, hasTouch: true, isMobile: true };

const isPhone = (page) => page.viewportSize().width <= 800;

/** Opens one of the header's menus, and gives it. */
export async function menu(page, name) {
  const shown = isPhone(page) ? "Menu" : name;
  await button(page.locator("bincover-header"), shown).click();
  return page.getByRole("group", { name: shown, exact: true });
}

export const links = async (page) =>
  isPhone(page) ? menu(page) : page.getByRole("navigation", { name: "Views" });

export const choose = async (page, name, entry) => button(await menu(page, name), entry).click();

export async function openTable(page) {
  await page.locator("bincover-title-bar").waitFor();
  if (!(await page.locator("bincover-editor").isVisible()))
    await button(page, isPhone(page) ? "Edit" : "Edit as a table").click();
}

/** Shows the list of algorithms, whatever was on show, and selects one if it is named. */
export async function select(page, id) {
  await page.locator("bincover-playground .side > *").first().waitFor({ state: "attached" });
  const back = page.getByRole("button", { name: /all algorithms$/i }).first();
  // The button goes by itself when an example that is still loading arrives.
  await eventually(async () => (await back.isVisible()) && back.click({ timeout: 2000 }));
  if (isPhone(page)) await button(page, "Algorithms").click();
  if (!id) return;
  if ((await row(page, id).count()) === 0) await button(page, "More algorithms").click();
  await row(page, id).click();
}

const OFFERS = {
  compare: /^Compare/,
  predict: "Let me predict each step",
  hunt: "Find where it does worst",
  play: "Try it by hand",
};

/** Begins an activity with an algorithm, or else with the one that is selected. */
export async function begin(page, activity, id) {
  await select(page, id);
  await page.getByRole("button", { name: OFFERS[activity] }).click();
}

/**
 * Shows the selected algorithm's steps, paused at the first.
 * @returns how many there are
 */
export async function watch(page) {
  if (isPhone(page)) await button(page, "Picture").click();
  await button(page, "Watch the steps").click();
  await page.getByText(/^step \d+ of/).waitFor();
  await page.getByRole("slider").press("Home");
  return Number(/of (\d+)/.exec(await page.getByText(/^step 1 of/).textContent())[1]);
}

export async function drawRandom(page, ranges) {
  await choose(page, "File", "Random numbers…");
  const form = page.locator("bincover-random-form");
  await form.waitFor();
  for (const [key, range] of Object.entries(ranges)) {
    const fields = await form.locator(`[name=${key}]`).all();
    for (const [end, field] of fields.entries()) await field.fill(String(range[end] ?? range));
  }
  await form.getByRole("button").click();
}

/** Whether all of it is on the screen, with nothing on top of it, and none of it scrolled away. */
const isSeen = (locator) =>
  locator.evaluate((element) => {
    const { left, right, top, bottom } = element.getBoundingClientRect();
    const root = element.getRootNode();
    const isAt = (y) => {
      const found = root.elementFromPoint((left + right) / 2, y);
      return element.contains(found) || found?.localName === "bincover-bin-fields";
    };
    const isWhole =
      !(element instanceof HTMLParagraphElement) ||
      element.scrollHeight <= element.clientHeight + 1;
    return left >= 0 && right <= innerWidth && isAt(top + 3) && isAt(bottom - 3) && isWhole;
  });

export const allSeen = (...locators) =>
  eventually(async () => {
    for (const locator of locators) assert.ok(await isSeen(locator), `Not in view: ${locator}`);
  });
