// The packed package under each bundler, with no settings for it, on a site under a sub-path.

import assert from "node:assert/strict";
import { readFileSync, writeFileSync } from "node:fs";
import { basename, join } from "node:path";
import { test } from "node:test";
import { promisify } from "node:util";
import { gzipSync } from "node:zlib";
import { rspack } from "@rspack/core";
import * as esbuild from "esbuild";
import * as vite from "vite";
import webpack from "webpack";
import { blank } from "../support/browser.js";
import { example, stepThrough, visit } from "../support/examples.js";
import { editor } from "../support/hands.js";
import { serveSite } from "../support/host.js";
import { input } from "../support/inputs.js";
import { install, runIn, tarball } from "../support/package.js";
import { atEnd } from "../support/teardown.js";

const root = install(tarball(), example("vite"));
const TAG = /<bin-covering.*/.exec(readFileSync(join(root, "index.html"), "utf8"))[0];
const WORKBOOK = [...readFileSync(input("workbook.xlsx"))];

writeFileSync(join(root, "figure.js"), 'import "bincover/element";');
writeFileSync(
  join(root, "both.js"),
  `import { parse, solve } from "bincover";
import "bincover/element";
globalThis.earned = (bytes) => parse(new Uint8Array(bytes)).then(({ instance }) => solve(instance)).then(({ revenue }) => revenue);
globalThis.ownEarns = () => solve({ bins: [{ demand: 4, revenue: 3 }], items: [5] }, { code: "const cover = ([bin], [item], put) => put(item, bin);" }).then(({ revenue }) => revenue);
if (!globalThis.document) Promise.all([earned([${WORKBOOK}]), ownEarns()]).then((both) => console.log(...both));`,
);

/** Each builds `entry` to `main.js` in `folder`. */
const BUNDLERS = {
  ...Object.fromEntries(
    Object.entries({ webpack, Rspack: rspack }).flatMap(([name, bundler]) =>
      ["development", "production"].map((mode) => [
        `${name} in ${mode}`,
        async (entry, path, target) => {
          const stats = await promisify(bundler)({
            context: root,
            entry,
            mode,
            target,
            output: { path },
            performance: false,
          });
          assert.equal(stats.toString({ all: false, errors: true, warnings: true }), "");
        },
      ]),
    ),
  ),
  // It copies no files, and in this format there is no `import.meta` either.
  esbuild: (entry, folder, target) =>
    esbuild.build({
      absWorkingDir: root,
      entryPoints: [entry],
      outfile: join(folder, "main.js"),
      bundle: true,
      platform: target === "node" ? "node" : "browser",
      logLevel: "error",
    }),
};

async function built(name, entry, target = "web") {
  const folder = join(root, `${name}-${basename(entry, ".js")}-${target}`);
  await BUNDLERS[name](entry, folder, target);
  writeFileSync(join(folder, "package.json"), "{}");
  writeFileSync(
    join(folder, "index.html"),
    `<!doctype html><meta charset="utf-8"><script src="main.js"></script>${TAG}`,
  );
  return folder;
}

for (const name of Object.keys(BUNDLERS)) {
  test(`${name}, for a browser and for a server`, async (t) => {
    const page = await visit(t, await built(name, "./both.js"));
    await stepThrough(page);
    assert.equal(await page.evaluate((bytes) => window.earned(bytes), WORKBOOK), 240);
    assert.equal(await page.evaluate(() => window.ownEarns()), 3);
    await page.locator("bin-covering").evaluate((figure) => figure.setAttribute("mode", "code"));
    await editor(page).getByText("function").waitFor();
    await page
      .getByText(/^Your algorithm|step \d+ of/)
      .first()
      .waitFor();
    assert.equal(
      runIn(await built(name, "./both.js", "node"), process.execPath, "main.js"),
      "240 3\n",
    );
  });
}

test("a bundled figure stays within 250 KB of gzip, with its files on another origin", async (t) => {
  const folder = await built("webpack in production", "./figure.js");
  const assets = await serveSite(t, {
    folder,
    base: "/",
    headers: () => ({ "Access-Control-Allow-Origin": "*" }),
  });
  const site = await serveSite(t, {
    files: { "/": `<!doctype html><script src="${assets.origin}/main.js"></script>${TAG}` },
  });
  const page = await blank(t);
  await page.goto(site.origin);
  await stepThrough(page);
  const bytes = [...new Set(assets.requests)].reduce(
    (sum, path) => sum + gzipSync(readFileSync(join(folder, path))).length,
    0,
  );
  t.diagnostic(`${bytes} bytes of gzip`);
  assert.ok(bytes <= 250_000);
});

test("Vite's dev server and build", async (t) => {
  const options = { root, logLevel: "warn", base: "/project/" };
  const server = await (
    await vite.createServer({ ...options, server: { host: "127.0.0.1", port: 0 } })
  ).listen();
  atEnd(t, () => server.close());
  const developing = await blank(t);
  await developing.goto(server.resolvedUrls.local[0]);
  await vite.build(options);
  for (const page of [developing, await visit(t, join(root, "dist"))]) {
    await page.getByText("The solver earns 25.").waitFor();
    await stepThrough(page);
  }
});
