import { readFileSync } from "node:fs";

export const ORDERS = JSON.parse(
  readFileSync(new URL("../../examples/orders.json", import.meta.url)),
);

/** Ranges for an instance that no search proves in a test's lifetime. */
export const HARD = {
  bins: 200,
  items: 300,
  demand: [2e8, 1e9],
  size: [1e7, 5e8],
  revenue: [1, 1e9],
  seed: 1,
};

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
