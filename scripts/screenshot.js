// Retakes the README's screenshot.

import { join } from "node:path";
import "./build.js";
import { launchChromium } from "./lib/chromium.js";
import { startServer } from "./lib/server.js";
import { root } from "./lib/shell.js";

const [server, browser] = await Promise.all([startServer(), launchChromium()]);
const page = await browser.newPage({
  viewport: { width: 1440, height: 790 },
  reducedMotion: "reduce",
});
await page.goto(server.url);
await page.locator("[data-algorithm=exact]", { has: page.locator(".done") }).waitFor();
await page.locator("[data-algorithm=efficiency]").click();
await page.locator("[part~=bin]").nth(1).getByText("17 / 12").hover();
await page.screenshot({ path: join(root, "docs/playground.png") });
await browser.close();
server.stop();
