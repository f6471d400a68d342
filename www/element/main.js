// What `bin-covering.js` and `import "bincover/element"` run. The build skips all of it on a server.

import { platform } from "../api/browser-platform.js";
import { createClient } from "../api/client.js";
import { defineElement } from "./bin-covering.js";

// The full page lies beside this script, unless a bundler has taken the script away.
const here = import.meta.url;
const beside = /\/bin-covering\.js(\?|$)/.test(here);
defineElement({
  client: createClient(platform),
  playground: beside ? new URL("index.html", here).href : undefined,
});
