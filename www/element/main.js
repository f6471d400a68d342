// What `bin-covering.js` and `import "bincover/element"` run. On a server, there is nothing to do.

if (globalThis.customElements) {
  const { defineElement } = await import("./bin-covering.js");
  const { createClient } = await import("../api/client.js");
  const { platform } = await import("../api/browser-platform.js");
  // The full page lies beside this script, unless a bundler has taken the script away.
  const here = import.meta.url;
  const beside = /\/bin-covering\.js(\?|$)/.test(here);
  defineElement({
    client: createClient(platform),
    playground: beside ? new URL("index.html", here).href : undefined,
  });
}

export {};
