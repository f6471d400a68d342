// What the scripts do on Windows, as far as it can be checked elsewhere.

import assert from "node:assert/strict";
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { launchOf, which } from "../../scripts/lib/shell.js";
import { scratch } from "../support/folders.js";

test("npm goes through a shell as one quoted line, and other programs through none", () => {
  assert.deepEqual(launchOf(["npm", "install", "C:\\My files"], "win32"), [
    'npm "install" "C:\\My files"',
    [],
    { shell: true },
  ]);
  for (const [program, platform] of [
    ["cargo", "win32"],
    ["npm", "linux"],
  ])
    assert.deepEqual(launchOf([program, "a b"], platform), [program, ["a b"], { shell: false }]);
});

test("a program is found by the endings in PATHEXT", () => {
  const folder = scratch();
  writeFileSync(join(folder, "rustup.EXE"), "");
  const env = { PATH: `${scratch()};${folder}`, PATHEXT: ".COM;.EXE" };
  assert.equal(which("rustup", env, "win32"), join(folder, "rustup.EXE"));
  assert.equal(which("cargo", env, "win32"), undefined);
});
