// Bundles the page into dist/. It needs no Rust: the wasm comes from pkg/.

import { copyFile, readFile, rm } from "node:fs/promises";
import { join } from "node:path";
import { build } from "esbuild";
import { root } from "./lib/shell.js";

const dist = join(root, "dist");

/**
 * esbuild leaves `new URL(…, import.meta.url)` alone, and in dist/ the wasm lies beside the scripts.
 * @type {import("esbuild").Plugin}
 */
const wasmBesideScripts = {
  name: "wasm-beside-scripts",
  setup(bundler) {
    bundler.onLoad({ filter: /browser-platform\.js$/ }, async ({ path }) => ({
      contents: (await readFile(path, "utf8")).replace(
        "../../pkg/bincover_bg.wasm",
        "./bincover_bg.wasm",
      ),
    }));
  },
};

await rm(dist, { recursive: true, force: true });
await build({
  absWorkingDir: root,
  entryPoints: [
    { in: "www/app/main.js", out: "app" },
    { in: "www/app/page.css", out: "app" },
    { in: "www/api/browser.js", out: "bincover" },
    { in: "www/api/browser-worker.js", out: "browser-worker" },
  ],
  outdir: dist,
  bundle: true,
  format: "esm",
  target: "es2022",
  minify: true,
  splitting: true,
  plugins: [wasmBesideScripts],
});
for (const file of ["index.html", "pkg/bincover_bg.wasm", "www/app/icon.svg"]) {
  await copyFile(join(root, file), join(dist, file.slice(file.lastIndexOf("/") + 1)));
}
