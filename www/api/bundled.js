// What `import "bincover"` gives to a bundler, for a browser.

import { bundledPlatform } from "./platform/bundled.js";
import { publicCalls } from "./public.js";

export const {
  solve,
  trace,
  stream,
  shortfall,
  certify,
  verify,
  check,
  parse,
  generate,
  experiment,
} = publicCalls(bundledPlatform(), { startsLight: true });
