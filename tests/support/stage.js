// The stage, as a presenter works it and as the back row sees it.

import assert from "node:assert/strict";
import { eventually } from "./patience.js";

export const stageOf = (page) => page.locator("bincover-stage");
export const placeOf = (page) => stageOf(page).locator("footer [role=status]");

export async function press(page, key, times = 1) {
  for (let press = 0; press < times; press += 1) await page.keyboard.press(key);
}

/** Runs in the page. It lists what is clipped, scrolls or lies off the screen, what is too small to read, and what is not ready. */
function faultsOn(stage) {
  const faults = [];
  const inked = [];
  (function walk(root) {
    for (const element of root.querySelectorAll("*")) {
      const box = element.getBoundingClientRect();
      if (box.width === 0 && box.height === 0) continue;
      const name = `${element.localName}.${element.getAttribute("class")}`;
      const { overflowX, overflowY } = getComputedStyle(element);
      const clips =
        element instanceof HTMLElement && (overflowX !== "visible" || overflowY !== "visible");
      if (element.getAttribute("aria-busy") === "true") faults.push(`${name} is busy`);
      if (element.localName === "bincover-fitted" && element.room.height === 0)
        faults.push(`${name} is empty`);
      if (
        clips &&
        element.localName !== "input" &&
        (element.scrollHeight > element.clientHeight + 2 ||
          element.scrollWidth > element.clientWidth + 2)
      )
        faults.push(`${name} is cut off`);
      if (
        box.top < -1 ||
        box.left < -1 ||
        box.bottom > innerHeight + 1 ||
        box.right > innerWidth + 1
      )
        faults.push(`${name} is off the screen`);
      if ([...element.childNodes].some((node) => node.nodeType === 3 && node.data.trim())) {
        const scale = element instanceof SVGElement ? element.getScreenCTM().a : 1;
        const type = scale * Number.parseFloat(getComputedStyle(element).fontSize);
        if (type < 15.95) faults.push(`${name} has type of ${type.toFixed(1)} px`);
      }
      if (["svg", "table"].includes(element.localName) && !element.matches(".icon"))
        inked.push(box.width * box.height);
      if (element.shadowRoot) walk(element.shadowRoot);
    }
  })(stage.shadowRoot);
  const share = inked.reduce((sum, area) => sum + area, 0) / (innerWidth * innerHeight);
  if (inked.length > 0 && share < 0.25) faults.push(`the picture has only ${share} of the screen`);
  if (document.documentElement.scrollHeight > innerHeight) faults.push("the page scrolls");
  return [...new Set(faults)];
}

export const fits = (page) =>
  eventually(async () => {
    await page.evaluate(
      () => new Promise((done) => requestAnimationFrame(() => requestAnimationFrame(done))),
    );
    assert.deepEqual(await stageOf(page).evaluate(faultsOn), [], await placeOf(page).innerText());
  });

/** Clicks through to the end, and checks that each screen fits. Gives how many there were. */
export async function walkThrough(page) {
  for (let screens = 1; ; screens += 1) {
    await fits(page);
    await press(page, "PageDown");
    if ((await placeOf(page).innerText()).includes("last slide")) return screens;
  }
}
