/** @type {import("./internal.js").Platform} */
export const platform = {
  cores: () => navigator.hardwareConcurrency || 2,

  async compile() {
    const response = await fetch(new URL("../../pkg/bincover_bg.wasm", import.meta.url));
    if (!response.ok) throw new Error(`${response.url} gave status ${response.status}`);
    // Streaming compilation would refuse a file served with the wrong MIME type.
    return WebAssembly.compile(await response.arrayBuffer());
  },

  spawn(onReply, onError) {
    const worker = new Worker(new URL("./browser-worker.js", import.meta.url), { type: "module" });
    worker.onmessage = (event) => onReply(event.data);
    worker.onerror = (event) => onError(event.message ?? "its worker script did not load");
    return {
      post: (request) => worker.postMessage(request),
      terminate: () => worker.terminate(),
      setBusy() {},
    };
  },
};
