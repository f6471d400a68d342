// Installs the other browser engines: the oldest Firefox that we support, and WebKit.

import { existsSync, readdirSync } from "node:fs";
import { join } from "node:path";
import { fail, installSystemPackages, output, run, toolCache, which } from "./shell.js";

const FIREFOX_LIBRARIES = [
  "libgtk-3-0",
  "libdbus-glib-1-2",
  "libasound2",
  "libx11-xcb1",
  "libxtst6",
];
const WEBKIT = ["webkit2gtk-driver", "xvfb", "xauth", "dbus-x11"];

/** @returns {{ driver: string, browser: string }} */
export function ensureFirefox() {
  const folder = join(toolCache, "firefox-115");
  const driver = join(folder, "bin/geckodriver");
  const browser = join(folder, "bin/FirefoxApp/firefox");
  if (!existsSync(browser)) {
    const conda = ["micromamba", "mamba", "conda"].find((program) => which(program));
    if (!conda) fail("Firefox 115 comes from conda-forge. Install micromamba, and run this again.");
    console.log(`Installing Firefox 115 into ${folder}.`);
    run([
      conda,
      "create",
      "--yes",
      "--quiet",
      "--prefix",
      folder,
      "--override-channels",
      "--channel=conda-forge",
      "firefox=115",
      "geckodriver",
    ]);
  }
  if (!output([browser, "--version"]))
    installSystemPackages("Firefox's libraries", FIREFOX_LIBRARIES);
  return { driver, browser };
}

/** @returns {{ browser: string }} */
export function ensureWebKit() {
  if (
    !["WebKitWebDriver", "xvfb-run", "dbus-run-session", "xauth"].every((program) => which(program))
  )
    installSystemPackages("WebKit", WEBKIT);
  const candidates = readdirSync("/usr/lib").flatMap((folder) =>
    ["webkit2gtk-4.1", "webkitgtk-6.0"].map((name) =>
      join("/usr/lib", folder, name, "MiniBrowser"),
    ),
  );
  return { browser: candidates.find(existsSync) ?? fail("WebKit's MiniBrowser is missing.") };
}
