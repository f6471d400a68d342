/**
 * Each completes "proved by …".
 * @type {Record<import("../../api/index.js").Proof, string>}
 */
export const PROOFS = {
  pouring: "the pouring bound",
  knapsack: "the knapsack bound",
  "bin-completion": "bin completion",
  "column-generation": "column generation",
  enumeration: "trying every partition",
};
