// Where the wasm modules and the workers are. Bundlers recognize this exact form, and copy each file
// as it is. The workers are among them, because bundlers disagree on how to build workers.

/** @type {Record<import("../internal.js").ModuleName | import("../internal.js").WorkerName, () => URL>} */
export const LOCATIONS = {
  light: () => new URL("../../../pkg/bincover_bg.wasm", import.meta.url),
  lab: () => new URL("../../../pkg/lab_bg.wasm", import.meta.url),
  files: () => new URL("../../../pkg/files_bg.wasm", import.meta.url),
  workbook: () => new URL("../../../pkg/workbook_bg.wasm", import.meta.url),
  sandbox: () => new URL("../../../pkg/quickjs_bg.wasm", import.meta.url),
  sandboxWorker: () => new URL("../../../dist/sandbox-worker.js", import.meta.url),
  worker: () => new URL("../../../dist/browser-worker.js", import.meta.url),
};
