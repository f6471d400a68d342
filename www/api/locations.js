// Where the wasm modules are. Bundlers recognize this exact form, and copy the files.

/** @type {Record<import("./internal.js").ModuleName, () => URL>} */
export const LOCATIONS = {
  solver: () => new URL("../../pkg/bincover_bg.wasm", import.meta.url),
  files: () => new URL("../../pkg/files_bg.wasm", import.meta.url),
  workbook: () => new URL("../../pkg/workbook_bg.wasm", import.meta.url),
};
