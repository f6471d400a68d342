// The wasm modules inside scripts. Every bundler follows an `import()`, wherever it puts the result.

import { compilePacked } from "./compile.js";

const PACKED = {
  light: () => import("packed:bincover"),
  lab: () => import("packed:lab"),
  files: () => import("packed:files"),
  workbook: () => import("packed:workbook"),
  sandbox: () => import("packed:quickjs"),
};

/** @param {import("../internal.js").ModuleName} name */
export const compileImported = async (name) => compilePacked((await PACKED[name]()).default);
