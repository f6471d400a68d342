/** Each wasm module's name, and the features that it is built with. */
export const MODULES = {
  bincover: "wasm-light",
  lab: "wasm-lab",
  files: "files",
  workbook: "workbook",
};
