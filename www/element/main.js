// What `bin-covering.js` runs, from beside the other exported files.

import { platform } from "../api/browser-platform.js";
import { createClient } from "../api/client.js";
import { defineElement } from "./bin-covering.js";
import { playgroundBeside } from "./host-page.js";
import { createPrinter } from "./printing.js";

defineElement({
  client: createClient(platform),
  playground: playgroundBeside(import.meta.url),
  printer: createPrinter(),
});
