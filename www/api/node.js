// What `import "bincover"` gives in Node.

import { platform } from "./platform/node.js";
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
} = publicCalls(platform);
