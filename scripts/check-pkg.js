// Fails when the committed wasm was not built from the Rust sources as they are now.

import { join } from "node:path";
import { fail, root } from "./lib/shell.js";
import { recordedHash, sourceHash } from "./lib/source-hash.js";

if (recordedHash(join(root, "pkg/bincover_bg.wasm")) !== sourceHash()) {
  fail("pkg/ was built from other Rust sources. Run `npm run build:pkg` and commit the result.");
}
console.log("pkg/ matches the Rust sources.");
