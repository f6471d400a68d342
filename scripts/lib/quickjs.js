// QuickJS, which runs users' code, as files of pkg/. So the installed package needs no other package.

import { copyFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { root } from "./shell.js";

const BUILD = "@jitl/quickjs-wasmfile-release-sync";
const ENTRY = `
export { DefaultIntrinsics, newQuickJSWASMModuleFromVariant, newVariant } from "quickjs-emscripten-core";
export { default as variant } from "${BUILD}";
`;
const TYPES = `
export { DefaultIntrinsics, newQuickJSWASMModuleFromVariant, newVariant } from "quickjs-emscripten-core";
export const variant: import("quickjs-emscripten-core").QuickJSSyncVariant;
`;

/** @param {string} folder */
export async function writeQuickJs(folder) {
  const { bundle } = await import("./bundle.js");
  const source = join(root, "node_modules", BUILD);
  await bundle({
    stdin: { contents: ENTRY, resolveDir: root },
    outfile: join(folder, "quickjs.js"),
    // The browser's glue runs in Node too, since it is handed its module and never looks for a file.
    define: { "import.meta.url": "undefined" },
    banner: { js: "/*! quickjs-emscripten, under the MIT licence in quickjs-license.txt */" },
  });
  writeFileSync(join(folder, "quickjs.d.ts"), TYPES.trimStart());
  copyFileSync(join(source, "dist/emscripten-module.wasm"), join(folder, "quickjs_bg.wasm"));
  copyFileSync(join(source, "LICENSE"), join(folder, "quickjs-license.txt"));
}
