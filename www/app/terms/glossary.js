// What each of our terms means, in words that need none of the others first.

/**
 * Each term, the forms that it takes in a sentence, and its meaning. A longer term stands before any
 * that it contains.
 * @type {[term: string, forms: string, meaning: string][]}
 */
export const GLOSSARY = [
  [
    "Pouring bound",
    "pouring bound",
    "What the items would earn if they could be poured like water, and a part-filled bin paid in part. Whole items never earn more.",
  ],
  [
    "Knapsack bound",
    "knapsack bound",
    "The most that any set of bins pays whose demands add up to no more than all the items. It ignores whether the items fit those bins, so no solution earns more.",
  ],
  [
    "Bin completion",
    "bin completion",
    "A search that takes one bin at a time, and tries each sensible way to cover it. When it has tried or ruled out every way, its best is proved.",
  ],
  [
    "Column generation",
    "column generation",
    "A way to put a price on each item so that no bin pays much more than its items cost. The prices then add up to a ceiling on what any solution earns.",
  ],
  [
    "Branch and bound",
    "branch and bound",
    "A search that splits the choices into branches, and drops a branch once it is sure that nothing in it beats the best so far.",
  ],
  [
    "Certificate",
    "certificates?",
    "A proof, written down as data, that nothing earns more than some amount. A short program can check it without trusting the solver.",
  ],
  [
    "Demand",
    "demands?",
    "How much a bin needs. The sizes of its items must add up to at least this. It is the dashed line.",
  ],
  [
    "Revenue",
    "revenues?",
    "What a bin pays once it is covered. A solution’s revenue is the sum for its covered bins.",
  ],
  [
    "Covered",
    "covered",
    "A bin is covered when the sizes of its items add up to its demand, or more. Only then does it pay.",
  ],
  ["Load", "loads?", "The sizes of the items in a bin, added up."],
  ["Waste", "waste[sd]?", "The part of a bin’s load that passes its demand. It earns nothing."],
  [
    "Efficiency",
    "efficient|efficiency(?= queue)",
    "What a bin pays for each unit that it needs: its revenue ÷ its demand.",
  ],
  [
    "Optimum",
    "optimum|optimal",
    "The most that any solution can earn. We call a solution optimal only when it is proved that nothing earns more.",
  ],
  ["Bound", "bounds?", "A ceiling: a revenue that no solution passes. The optimum may be lower."],
  [
    "Guarantee",
    "guarantees?",
    "A promise that an algorithm earns at least a certain share of the optimum, on every instance of the kind that it is made for. Some hold only up to a few bins.",
  ],
  ["Greedy", "greedy", "Making the choice that looks best now, and never taking it back."],
  ["Heuristic", "(?<=[aA] )heuristic", "A quick rule that often does well, and promises nothing."],
  ["Instance", "instances?", "One problem to solve: a list of bins and a list of items."],
  [
    "Matching",
    "(?<=(?:[aA]|best|heaviest) )matching|pairing",
    "A set of pairs of one item and one bin, in which no item or bin appears twice.",
  ],
  ["Partition", "(?<![tT]he |solve )partitions?", "One way to deal all the items into groups."],
  [
    "NP-complete",
    "NP-complete",
    "Its answers can be checked quickly, and it is as hard as any other such problem. A quick method for one such problem would be a quick method for all, and none is known.",
  ],
];
