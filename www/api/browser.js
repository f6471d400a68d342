// What `bincover.js` gives in a browser, from beside the other exported files.

import { platform } from "./platform/browser.js";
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
} = publicCalls(platform, {
  startsLight: true,
});
