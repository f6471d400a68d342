// What `bin-covering.js` runs, from beside the other exported files.

import { createFigureClient } from "../api/figure-client.js";
import { platform } from "../api/platform/browser.js";
import { defineElement } from "./bin-covering.js";
import { playgroundBeside } from "./host-page.js";
import { createPrinter } from "./printing.js";

defineElement({
  client: createFigureClient(platform),
  playground: playgroundBeside(import.meta.url),
  loadFigure: (kind) => import(String(new URL(`${kind}-figure.js`, import.meta.url))),
  printer: createPrinter(),
});
