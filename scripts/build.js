// Bundles the site and the element into dist/. It needs no Rust: the wasm comes from pkg/.

import { existsSync } from "node:fs";
import { copyFile, readFile, rm } from "node:fs/promises";
import { basename, join } from "node:path";
import { gzipSync } from "node:zlib";
import { ensurePackages } from "./lib/packages.js";
import { root } from "./lib/shell.js";

// npm runs this for `npm pack` too, even in a clone where nothing is installed yet.
if (!existsSync(join(root, "node_modules/esbuild"))) ensurePackages();
const { build } = await import("esbuild");

const dist = join(root, "dist");

/**
 * esbuild leaves `new URL(…, import.meta.url)` alone, and in dist/ the wasm lies beside the scripts.
 * @type {import("esbuild").Plugin}
 */
const wasmBesideScripts = {
  name: "wasm-beside-scripts",
  setup(bundler) {
    bundler.onLoad({ filter: /locations\.js$/ }, async ({ path }) => ({
      contents: (await readFile(path, "utf8")).replaceAll("../../pkg/", "./"),
    }));
  },
};

/**
 * esbuild does not minify inside Lit's templates. This drops their indentation, and the comments
 * and spaces in their CSS.
 * @type {import("esbuild").Plugin}
 */
const compactTemplates = {
  name: "compact-templates",
  setup(bundler) {
    /** @param {string} css */
    const compact = (css) =>
      css.replace(/\/\*.*?\*\//gs, "").replace(/(?<=[;{:,])\s+|\s+(?=[{}])|(?<=;\s*\})\s+/g, "");
    bundler.onLoad(
      { filter: /[\\/]www[\\/](components|element|app)[\\/].*\.js$/ },
      async ({ path }) => ({
        contents: (await readFile(path, "utf8"))
          .replace(/\bcss`[^`]*`/g, compact)
          .replace(/^ +/gm, ""),
      }),
    );
  },
};

/**
 * @param {Record<string, string>} entryPoints by the name of what each becomes
 * @param {import("esbuild").BuildOptions} [more]
 */
const bundle = (entryPoints, more) =>
  build({
    absWorkingDir: root,
    entryPoints,
    outdir: dist,
    bundle: true,
    format: "esm",
    target: "es2022",
    minify: true,
    plugins: [wasmBesideScripts, compactTemplates],
    ...more,
  });

await rm(dist, { recursive: true, force: true });
await bundle({ app: "www/app/main.js" }, { splitting: true });
await bundle({ app: "www/app/page.css", embed: "www/element/frame/embed.css" });
// Each of these stands alone, so that other sites and their bundlers can take it as it is.
await bundle({
  bincover: "www/api/browser.js",
  "browser-worker": "www/api/browser-worker.js",
  embed: "www/element/frame/frame.js",
});

await bundle(
  { "bin-covering": "www/element/main.js" },
  // A site that is rendered on a server imports this there too, where Lit has no DOM.
  { banner: { js: "if (globalThis.customElements) {" }, footer: { js: "}\nexport {};" } },
);

const modules = ["bincover", "files", "workbook"].map((name) => `pkg/${name}_bg.wasm`);
for (const file of ["index.html", "www/element/frame/embed.html", "www/app/icon.svg", ...modules])
  await copyFile(join(root, file), join(dist, basename(file)));

const inlined = {
  worker: await readFile(join(dist, "browser-worker.js"), "utf8"),
  wasm: gzipSync(await readFile(join(root, modules[0]))).toString("base64"),
};
await bundle(
  { offline: "www/element/offline.js" },
  { define: { "globalThis.INLINED": JSON.stringify(inlined) } },
);
