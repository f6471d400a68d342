import { readFileSync } from "node:fs";
import { EXAMPLES } from "../../www/state/examples.js";

export const ORDERS = JSON.parse(
  readFileSync(new URL("../../examples/orders.json", import.meta.url)),
);

/** The example that no search proves in a test's lifetime, and the ranges that draw it. */
export const LONG_SEARCH = EXAMPLES.find(({ title }) => title.includes("long search"));
export const HARD = LONG_SEARCH.random;

export function readCases(name) {
  const text = readFileSync(new URL(`../cases/${name}.jsonl`, import.meta.url), "utf8");
  return text
    .trim()
    .split("\n")
    .map((line) => JSON.parse(line));
}

/** Each bin takes three items and wastes much, which only the linear program can prove. */
export const WASTEFUL = {
  bins: [{ demand: 1000, count: 50 }],
  items: Array.from({ length: 99 }, (_, index) => 400 + index),
};

export const everyday = (wanted) =>
  readFileSync(new URL("../../bench/everyday.jsonl", import.meta.url), "utf8")
    .trim()
    .split("\n")
    .map((line) => JSON.parse(line))
    .find(({ name }) => name === wanted).instance;

/** A cart whose revenue is proved at once, and whose least load takes more than a brief attempt. */
export const SLOW_TO_LIGHTEN = everyday("cart-300-2");
