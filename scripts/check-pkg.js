// Fails when the committed wasm was not built from the Rust sources and the flags as they are now.

import { fail } from "./lib/shell.js";
import { isUpToDate } from "./lib/source-hash.js";

if (!isUpToDate("pkg"))
  fail(
    "pkg/ was built from other sources or flags. Run `npm run build:pkg` and commit the result.",
  );
console.log("pkg/ matches the Rust sources and the build's flags.");
