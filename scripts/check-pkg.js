// Fails when the committed wasm was not built from the Rust sources as they are now.

import { readdirSync } from "node:fs";
import { join } from "node:path";
import { fail, root } from "./lib/shell.js";
import { recordedHash, sourceHash } from "./lib/source-hash.js";

const modules = readdirSync(join(root, "pkg")).filter((file) => file.endsWith(".wasm"));
const hashes = new Set(modules.map((file) => recordedHash(join(root, "pkg", file))));
if (hashes.size !== 1 || !hashes.has(sourceHash())) {
  fail("pkg/ was built from other Rust sources. Run `npm run build:pkg` and commit the result.");
}
console.log("pkg/ matches the Rust sources.");
