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

/**
 * @param {string | undefined} simple a reason that can be checked by hand, if there is one
 * @param {import("../../api/index.js").Proof} proof
 */
export const whyOptimal = (simple, proof) =>
  simple ??
  `No simple sum shows it. Every solution that would earn more was ruled out, by ${PROOFS[proof]}.`;
