import assert from "node:assert/strict";
import { cpSync, existsSync, rmSync, writeFileSync } from "node:fs";
import { join, resolve } from "node:path";
import { test } from "node:test";
import { pathToFileURL } from "node:url";
import { startServer } from "../../scripts/lib/server.js";
import { blank, totalBecomes } from "../support/browser.js";
import { bincover } from "../support/command.js";
import { scratch } from "../support/folders.js";
import { input } from "../support/inputs.js";
import { copyOfSources, install, runIn, tarball } from "../support/package.js";
import { atEnd } from "../support/teardown.js";

const packed = tarball();

function gitUrl() {
  const copy = copyOfSources();
  runIn(copy, "git", "init");
  runIn(copy, "git", "add", ".");
  runIn(
    copy,
    "git",
    "-c",
    "user.name=test",
    "-c",
    "user.email=test@example.org",
    "commit",
    "-m",
    "Test",
  );
  return `git+${pathToFileURL(copy)}`;
}

// The element is imported as a server would import it, with no DOM.
const PROGRAM = `import { solve } from "bincover";
import "bincover/element";
const { revenue } = await solve({ bins: [{ demand: 10, revenue: 25 }], items: [4, 6] });
console.log(revenue);`;
const TYPED = `${PROGRAM}
document.querySelector("bin-covering")?.addEventListener("solve", ({ detail }) => detail.revenue.toFixed());
// @ts-expect-error
await solve({ bins: 3 });`;
const JSX = `import "bincover/element";
export const good = <bin-covering key="a" bins="1:2" step={3} onsolve={({ detail }) => detail.revenue}><p /></bin-covering>;
// @ts-expect-error
export const bad = <bin-covering mode="sideways" />;`;

for (const [name, source] of [
  ["npm pack", () => packed],
  ["a git URL", gitUrl],
]) {
  test(`installed from ${name}, it solves, has types, and serves the playground`, async (t) => {
    const project = install(source());
    writeFileSync(join(project, "main.js"), PROGRAM);
    writeFileSync(join(project, "typed.ts"), TYPED);
    assert.equal(runIn(project, process.execPath, "main.js"), "25\n");
    runIn(
      project,
      resolve("node_modules/.bin/tsc"),
      "--strict",
      "--noEmit",
      "--module",
      "nodenext",
      "typed.ts",
    );
    assert.match(
      runIn(
        project,
        "node_modules/.bin/bincover",
        "solve",
        resolve(input("workbook.xlsx")),
        "--format=html",
      ),
      /earns 240/,
    );

    const server = await startServer(0, join(project, "node_modules/bincover"));
    atEnd(t, server.stop);
    const page = await blank(t);
    await page.goto(server.url);
    await totalBecomes(page, "240");
  });
}

test("installed with -g from git, the command has its page", () => {
  const prefix = scratch();
  runIn(prefix, "npm", "install", "-g", `--prefix=${prefix}`, gitUrl());
  runIn(prefix, join(prefix, "bin/bincover"), "export", "site");
  assert.ok(existsSync(join(prefix, "site/offline.js")));
});

test("the tag has types in React's JSX", () => {
  const project = install(packed);
  for (const name of ["@types/react", "csstype"])
    cpSync(join("node_modules", name), join(project, "node_modules", name), { recursive: true });
  writeFileSync(join(project, "page.tsx"), JSX);
  const options = ["--strict", "--noEmit", "--jsx", "react-jsx", "--module", "nodenext"];
  runIn(project, resolve("node_modules/.bin/tsc"), ...options, "page.tsx");
});

test("where the build was skipped, Node still solves, and the rest says what to run", () => {
  const project = install(packed);
  for (const name of ["dist", "lib"])
    rmSync(join(project, "node_modules/bincover", name), { recursive: true });
  const run = (...args) => runIn(project, "node_modules/.bin/bincover", ...args);
  const orders = resolve("examples/orders.json");
  assert.match(run("solve", orders), /Revenue 240/);
  for (const args of [["serve"], ["export", "site"], ["solve", orders, "--format=html"]])
    assert.throws(() => run(...args), /without its build step.*npm pack/);
});

test("building a fresh clone installs none of the tests' tools", () => {
  const clone = copyOfSources();
  runIn(clone, "npm", "run", "build");
  const has = (path) => existsSync(join(clone, path));
  assert.deepEqual(["dist/app.js", "node_modules/typescript", "node_modules/binaryen"].map(has), [
    true,
    false,
    false,
  ]);
});

test("publint finds nothing", () => {
  assert.match(runIn(".", "npx", "publint", "--strict", packed), /All good/);
});

test("export updates its own files, and overwrites no one else's", () => {
  const folder = scratch();
  writeFileSync(join(folder, "index.html"), "Mine");
  const refused = bincover(["export", folder]);
  assert.deepEqual([refused.status, existsSync(join(folder, "app.js"))], [1, false]);
  assert.match(refused.stderr, /its own index\.html/);
  assert.deepEqual(
    [1, 2].map(() => bincover(["export", join(folder, "a/b")]).status),
    [0, 0],
  );
});
