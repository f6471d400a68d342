// How esbuild is run, for every bundle.

import { readFile } from "node:fs/promises";
import { join } from "node:path";
import { build } from "esbuild";
import { root } from "./shell.js";
import { minifyTemplates } from "./templates.js";

/** @import { BuildOptions, Plugin } from "esbuild" */

/**
 * The oldest browsers that we support. esbuild holds the syntax and the style sheets to them. It
 * cannot tell which functions and properties they have, so `tests/unit/floor.test.js` checks those.
 */
export const FLOOR = { chrome: "111", firefox: "115", safari: "16.4" };
const target = Object.entries(FLOOR).map((pair) => pair.join(""));

/** @param {BuildOptions & { isApi?: boolean }} options The API alone starts a module by itself. */
export const bundle = ({ plugins = [], isApi = false, ...options }) =>
  build({
    absWorkingDir: root,
    bundle: true,
    format: "esm",
    target,
    minify: true,
    plugins: [litTemplates, ...(isApi ? [] : [glueWithoutFetch]), ...plugins],
    ...options,
  });

/**
 * The text of one script, in ASCII, which reads the same whatever encoding its page declares.
 * @param {string} entry
 * @param {BuildOptions} options
 */
export async function bundleText(entry, options) {
  const { outputFiles = [] } = await bundle({ entryPoints: [entry], write: false, ...options });
  return outputFiles[0].text.replace(
    /[^\0-~]/g,
    (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, "0")}`,
  );
}

/**
 * esbuild leaves `new URL(…, import.meta.url)` alone, so this points it at the files in dist/.
 * @param {string} folder from the bundle to dist/
 * @returns {Plugin}
 */
export const filesIn = (folder) => ({
  name: "files-in",
  setup(bundler) {
    bundler.onLoad({ filter: /locations\.js$/ }, async ({ path }) => ({
      contents: (await readFile(path, "utf8")).replace(/(\.\.\/)+(pkg|dist)\//g, folder),
    }));
  },
});

/**
 * Resolves `packed:NAME` to the file of that name in lib/packed/.
 * @param {boolean} external whether it stays a file of its own, for the user's bundler to split off
 * @returns {Plugin}
 */
export const packedFiles = (external) => ({
  name: "packed-files",
  setup(bundler) {
    bundler.onResolve({ filter: /^packed:/ }, ({ path }) => {
      const file = `packed/${path.slice("packed:".length)}.js`;
      return { path: external ? `./${file}` : join(root, "lib", file), external };
    });
  },
});

/** @type {Plugin} */
const litTemplates = {
  name: "lit-templates",
  setup(bundler) {
    bundler.onLoad(
      { filter: /[\\/]www[\\/](components|element|app)[\\/].*\.js$/ },
      async ({ path }) => ({ contents: minifyTemplates(await readFile(path, "utf8"), target) }),
    );
  },
};

/**
 * A worker is handed its module, so it needs no part of wasm-bindgen's glue that fetches one.
 * @type {Plugin}
 */
const glueWithoutFetch = {
  name: "glue-without-fetch",
  setup(bundler) {
    bundler.onLoad({ filter: /[\\/]pkg[\\/]\w+\.js$/ }, async ({ path }) => ({
      contents: (await readFile(path, "utf8")).replace(", __wbg_init as default", ""),
    }));
  },
};
