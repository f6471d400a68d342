// From bytes to a wasm module, or to the reason why this page cannot have one.

/**
 * Streaming compilation would refuse a file that is served with the wrong MIME type.
 * @param {ArrayBuffer} bytes
 * @param {URL | string} source where they came from
 */
export async function compile(bytes, source) {
  if (!globalThis.WebAssembly) throw new Error("WebAssembly is turned off in this browser.");
  // Some hosts answer with their home page where a file is missing.
  if (new TextDecoder().decode(bytes.slice(0, 4)) !== "\0asm")
    throw new Error(`${source} is missing.`);
  try {
    return await WebAssembly.compile(bytes);
  } catch (cause) {
    const message = WebAssembly.validate(bytes)
      ? "This site's Content Security Policy must allow 'wasm-unsafe-eval' in script-src."
      : `Either ${source} is damaged, or this browser is too old for it.`;
    throw new Error(message, { cause });
  }
}

/** @param {string} packed a module, gzipped and in base64 */
export async function compilePacked(packed) {
  const bytes = new Blob([Uint8Array.from(atob(packed), (byte) => byte.charCodeAt(0))]);
  const unpacked = bytes.stream().pipeThrough(new DecompressionStream("gzip"));
  return compile(await new Response(unpacked).arrayBuffer(), "the script");
}
