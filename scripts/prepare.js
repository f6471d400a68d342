// npm runs this after `npm install` in a checkout, before `npm pack`, and to install from git.

import { existsSync, lstatSync, mkdirSync, realpathSync, unlinkSync } from "node:fs";
import { basename, join } from "node:path";
import { root } from "./lib/shell.js";

await import("./build.js");

// To install from git with -g, npm makes a temporary clone and installs that with -g too, as a
// link. It then unpacks the package through the link, and deletes the clone. A folder in the
// link's place lets the package stay. The inner install must finish first, and pacote marks it.
const {
  npm_config_global: isGlobal,
  npm_config_global_prefix: prefix,
  _PACOTE_NO_PREPARE_: isInner,
} = process.env;
if (isGlobal === "true" && prefix && !isInner && basename(root).startsWith("git-clone")) {
  const target = join(
    prefix,
    process.platform === "win32" ? "" : "lib",
    "node_modules",
    "bincover",
  );
  if (
    existsSync(target) &&
    lstatSync(target).isSymbolicLink() &&
    realpathSync(target) === realpathSync(root)
  ) {
    unlinkSync(target);
    mkdirSync(target);
  }
}
