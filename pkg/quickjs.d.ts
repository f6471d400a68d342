export { DefaultIntrinsics, newQuickJSWASMModuleFromVariant, newVariant } from "quickjs-emscripten-core";
export const variant: import("quickjs-emscripten-core").QuickJSSyncVariant;
