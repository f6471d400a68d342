// What `import "bincover/element"` runs in a browser.

import { bundledPlatform, filesWereCopied } from "../api/bundled-platform.js";
import { createClient } from "../api/client.js";
import { defineElement } from "./bin-covering.js";
import { printer } from "./printing.js";

defineElement({
  client: createClient(bundledPlatform()),
  printer: filesWereCopied() ? printer : undefined,
});
