// The build makes these modules: a worker's script as text, or a wasm module gzipped and in base64.

declare module "packed:*" {
  const text: string;
  export default text;
}
