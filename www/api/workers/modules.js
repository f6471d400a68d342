// The glue of each wasm module. A worker has them all, and starts the one that it is sent.

export * as light from "../../../pkg/bincover.js";
export * as files from "../../../pkg/files.js";
export * as lab from "../../../pkg/lab.js";
export * as workbook from "../../../pkg/workbook.js";
