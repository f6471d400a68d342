// `npm start`: installs the packages, builds the bundles and serves the page.

import { ensurePackages } from "./lib/packages.js";

ensurePackages();
await import("./build.js");
// The command reads the same arguments, so `npm start -- --port 9000` works.
await import("../www/cli/main.js");
