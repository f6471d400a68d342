// Node, with the package's files at hand.

import { existsSync } from "node:fs";
import { readFile } from "node:fs/promises";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { LOCATIONS } from "./locations.js";
import { nodePlatform } from "./node-threads.js";

export const platform = nodePlatform({
  compile: async (name) => WebAssembly.compile(await readFile(LOCATIONS[name]())),
  readBundle: async (name) => readFile(join(builtSite(), name), "utf8"),
  script: (name) =>
    new URL(`../${name === "worker" ? "workers" : "sandbox"}/node-worker.js`, import.meta.url),
});

/** The folder of the built page. It throws if there is none, and says how to get it. */
export function builtSite() {
  const root = fileURLToPath(new URL("../../..", import.meta.url));
  if (existsSync(join(root, "dist", "index.html"))) return join(root, "dist");
  throw new Error(
    existsSync(join(root, "scripts"))
      ? 'The page is not built yet. Run "npm run build" first.'
      : 'This copy of bincover was installed without its build step, so it has no page and no element. Run "npm pack" in a clone of bincover, and install the .tgz file that it writes.',
  );
}
