// `npm test`: runs the usual stages, or those named, and sets up what each needs on a fresh machine.
//
//   npm test -- lint rust
//   npm test -- tests/browser/editing.test.js

import { basename, dirname } from "node:path";
import { ensurePackages } from "./lib/packages.js";
import { fail } from "./lib/shell.js";
import { STAGES } from "./lib/stages.js";

const wanted =
  process.argv.length > 2
    ? process.argv.slice(2)
    : Object.keys(STAGES).filter((name) => !STAGES[name].optional);
const plan = wanted.map((word) => {
  const file = word.endsWith(".test.js") ? word : undefined;
  const name = file ? basename(dirname(file)) : word;
  if (Object.hasOwn(STAGES, name)) return { name, file };
  const stages = Object.entries(STAGES).map(
    ([other, { about }]) => `  ${other.padEnd(10)}${about}`,
  );
  return fail(`There is no stage "${name}". Name a test file, or any of:\n${stages.join("\n")}`);
});

ensurePackages();
const times = [];
for (const { name, file } of plan) {
  console.log(`\n== ${name}: ${STAGES[name].about}`);
  const start = performance.now();
  await STAGES[name].run(file);
  const seconds = ((performance.now() - start) / 1000).toFixed(0);
  times.push(`  ${name.padEnd(10)}${seconds.padStart(4)} s`);
}
console.log(`\nPassed:\n${times.join("\n")}`);
