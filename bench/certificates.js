// How many optima get a certificate, how large those are, and how long they take to check.
// Usage: npm run bench:certificates -- [FILE...]

import { readFileSync } from "node:fs";
import { basename } from "node:path";
import { fileURLToPath } from "node:url";
import { createClient } from "../www/api/client.js";
import { platform } from "../www/api/platform/node.js";

const TIME_LIMIT_MS = 10_000;
const OWN = ["suite.jsonl", "hard.jsonl"].map((name) =>
  fileURLToPath(new URL(name, import.meta.url)),
);

const client = createClient(platform);

/** @param {import("../www/api/index.js").Instance} instance */
async function measure(instance) {
  const start = performance.now();
  const options = { timeLimitMs: TIME_LIMIT_MS, minimizeLoad: false };
  const { solution, certificate } = await client.certify(instance, options);
  const certified = performance.now();
  if (!certificate) return { isProved: solution.provenOptimal };
  const { upperBound } = await client.verify(instance, certificate);
  if (upperBound !== solution.upperBound) throw new Error("The checker gives another bound.");
  const checking = performance.now() - certified;
  const bytes = JSON.stringify(certificate).length;
  return {
    isProved: solution.provenOptimal,
    bytes,
    checking,
    ratio: checking / (certified - start),
  };
}

/** @type {(values: number[], places: number) => string} */
function spread(values, places) {
  if (values.length === 0) return "";
  const sorted = values.toSorted((a, b) => a - b);
  return `${sorted[sorted.length >> 1]?.toFixed(places)} (${sorted.at(-1)?.toFixed(places)})`;
}

console.log("Each figure is the median, with the largest in brackets.\n");
console.log("| Set | Proved | Certified optimal | Bytes | Checking, ms | Checking ÷ certifying |");
console.log("| --- | --- | --- | --- | --- | --- |");
for (const file of process.argv.length > 2 ? process.argv.slice(2) : OWN) {
  const rows = [];
  for (const line of readFileSync(file, "utf8").trim().split("\n"))
    rows.push(await measure(JSON.parse(line).instance));
  const proved = rows.filter(({ isProved }) => isProved);
  const certified = proved.flatMap((row) => (row.bytes === undefined ? [] : row));
  const cells = [
    `${basename(file)}, ${rows.length}`,
    proved.length,
    certified.length,
    spread(
      certified.map(({ bytes }) => bytes),
      0,
    ),
    spread(
      certified.map(({ checking }) => checking),
      1,
    ),
    spread(
      certified.map(({ ratio }) => ratio),
      2,
    ),
  ];
  console.log(`| ${cells.join(" | ")} |`);
}
