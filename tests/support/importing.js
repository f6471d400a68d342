// Bringing a file or some text to the page.

import { choose } from "./playground.js";

export const told = (page, text) =>
  page.locator("[data-topic=import]", { hasText: text }).waitFor();

export async function upload(page, files) {
  const [chooser] = await Promise.all([
    page.waitForEvent("filechooser"),
    choose(page, "File", "Open a file…"),
  ]);
  await chooser.setFiles(files);
}

export async function paste(page, text) {
  await page.evaluate((text) => navigator.clipboard.writeText(text), text);
  await page.keyboard.press("Control+V");
}

export const file = (name, text) => ({ name, mimeType: "text/csv", buffer: Buffer.from(text) });
