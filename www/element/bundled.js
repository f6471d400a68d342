// What `import "bincover/element"` runs in a browser.

import { createFigureClient } from "../api/figure-client.js";
import { bundledPlatform, filesWereCopied } from "../api/platform/bundled.js";
import { defineElement } from "./bin-covering.js";
import { createPrinter } from "./printing.js";

/** @type {Parameters<typeof defineElement>[0]} */
const shared = {
  client: createFigureClient(bundledPlatform()),
  loadFigure: (kind) =>
    kind === "code" ? import("packed:code-figure") : import("packed:game-figure"),
};
// As a conditional inside the object, this is dropped by the minifier of webpack 5.114.
if (filesWereCopied()) shared.printer = createPrinter();
defineElement(shared);
