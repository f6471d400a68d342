// Bundles the site and the element into dist/, and the entries for other people's bundlers into
// lib/. It needs no Rust: the wasm comes from pkg/.

import { copyFile, mkdir, readFile, rm, writeFile } from "node:fs/promises";
import { basename, join } from "node:path";
import { gzipSync } from "node:zlib";
import { MODULES } from "./lib/modules.js";
import { ensureBuildPackages } from "./lib/packages.js";
import { root } from "./lib/shell.js";

// npm runs this for `npm pack` too, even in a clone where nothing is installed yet.
ensureBuildPackages();
const { bundle, bundleText, filesIn, packedFiles } = await import("./lib/bundle.js");
const { writeManual } = await import("./lib/manual.js");

const dist = join(root, "dist");
const lib = join(root, "lib");
const names = [...Object.keys(MODULES), "quickjs"];
/** Some servers import a browser's scripts too, where Lit has no DOM. */
const ONLY_IN_A_BROWSER = {
  banner: { js: "if (globalThis.document) {" },
  footer: { js: "}\nexport {};" },
};

for (const folder of [dist, lib]) await rm(folder, { recursive: true, force: true });

// The site. Each script but the page's own stands alone, so that other sites can take it as it is.
const site = { outdir: dist, plugins: [filesIn("./")] };
await bundle({ ...site, entryPoints: { app: "www/app/start.js" }, splitting: true });
await bundle({
  ...site,
  entryPoints: { "bin-covering": "www/element/main.js" },
  ...ONLY_IN_A_BROWSER,
});
await bundle({
  ...site,
  entryPoints: { bincover: "www/api/browser.js", embed: "www/element/frame/frame.js" },
  isApi: true,
});
await bundle({
  ...site,
  entryPoints: {
    app: "www/app/page.css",
    manual: "www/app/manual.css",
    embed: "www/element/frame/embed.css",
  },
  loader: { ".woff2": "file" },
  assetNames: "[name]",
});
await bundle({ ...site, entryPoints: { found: "www/app/found.js" }, format: "iife" });
const worker = await bundleText("www/api/workers/browser-worker.js", { format: "iife" });
await writeFile(join(dist, "browser-worker.js"), worker);
const sandbox = await bundleText("www/api/sandbox/browser-worker.js", { format: "iife" });
await writeFile(join(dist, "sandbox-worker.js"), sandbox);
await copyFile(join(root, "pkg/quickjs-license.txt"), join(dist, "quickjs-license.txt"));
await mkdir(join(lib, "packed"), { recursive: true });
for (const script of ["code-figure.js", "game-figure.js"]) {
  const text = await bundleText(`www/element/${script}`, { format: "iife" });
  await writeFile(join(dist, script), text);
  await writeFile(join(lib, "packed", script), `${text}export {};\n`);
}
const wasmFiles = names.map((name) => `pkg/${name}_bg.wasm`);
for (const file of ["index.html", "www/element/frame/embed.html", "www/app/icon.svg", ...wasmFiles])
  await copyFile(join(root, file), join(dist, basename(file)));
await copyFile(join(root, "index.html"), join(dist, "playground.html"));
const font = join(root, "node_modules/@fontsource-variable/inter");
await copyFile(join(font, "LICENSE"), join(dist, "inter-license.txt"));
await writeManual(dist);

// The workers and the wasm again, as scripts, for where no other kind of file can be had.
/** @type {(name: string, text: string) => Promise<void>} */
const pack = (name, text) =>
  writeFile(join(lib, "packed", `${name}.js`), `export default ${JSON.stringify(text)};\n`);
await pack("browser-worker", worker);
await pack("browser-sandbox", sandbox);
const forNode = /** @type {const} */ ({ format: "cjs", platform: "node" });
await pack("node-worker", await bundleText("www/api/workers/node-worker.js", forNode));
await pack("node-sandbox", await bundleText("www/api/sandbox/node-worker.js", forNode));
for (const [index, name] of names.entries())
  await pack(
    name,
    gzipSync(await readFile(join(root, wasmFiles[index])), { level: 9, memLevel: 9 }).toString(
      "base64",
    ),
  );

const STANDALONE = {
  "offline.js": "www/element/offline.js",
  "offline-lab.js": "www/element/offline-lab.js",
  "offline-sandbox.js": "www/element/offline-sandbox.js",
  "deck.js": "www/app/deck/offline.js",
};
for (const [name, entry] of Object.entries(STANDALONE))
  await writeFile(
    join(dist, name),
    await bundleText(entry, {
      format: "iife",
      plugins: [packedFiles(false)],
      // It never asks where its files are.
      define: { "import.meta.url": "undefined" },
    }),
  );

const forBundlers = { outdir: lib, plugins: [filesIn("../dist/"), packedFiles(true)] };
await bundle({ ...forBundlers, entryPoints: { browser: "www/api/bundled.js" }, isApi: true });
await bundle({
  ...forBundlers,
  entryPoints: { node: "www/api/bundled-node.js" },
  platform: "node",
  isApi: true,
});
await bundle({
  ...forBundlers,
  entryPoints: { element: "www/element/bundled.js" },
  ...ONLY_IN_A_BROWSER,
});
