// Finds or installs a Chromium for Playwright to drive.

import { existsSync } from "node:fs";
import { chromium } from "playwright-core";
import { attempt, installSystemPackages, which } from "./shell.js";

function findChromium() {
  const onPath = ["chromium", "chromium-browser", "google-chrome"].map((name) => which(name));
  return [process.env.CHROMIUM, ...onPath, chromium.executablePath()].find(
    (path) => path && existsSync(path),
  );
}

export function ensureChromium() {
  if (findChromium()) return;
  console.log("Downloading Chromium with Playwright…");
  if (!attempt(["npx", "playwright-core", "install", "--no-shell", "chromium"])) {
    installSystemPackages("Chromium", ["chromium", "fonts-dejavu-core"]);
  }
}

/** @param {string[]} [args] */
export function launchChromium(args = []) {
  return chromium.launch({ executablePath: findChromium(), args });
}
