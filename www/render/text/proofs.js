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

const LEAST_LOAD = "No answer that earns as much puts less in the bins.";

/**
 * The plain reason comes first, and then the name of the proof.
 * @param {string | undefined} simple a reason that can be checked by hand, if there is one
 * @param {import("../../api/index.js").Solution} solution
 */
export function whyOptimal(simple, { provedBy, leastLoad }) {
  if (!provedBy) return "It has not been proved optimal.";
  const reason =
    simple !== undefined
      ? `${simple} The solver proved it by ${PROOFS[provedBy]}.`.trim()
      : `No simple sum shows it. Every solution that would earn more was ruled out, by ${PROOFS[provedBy]}.`;
  return leastLoad ? `${reason} ${LEAST_LOAD}` : reason;
}
