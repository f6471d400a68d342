// Generated from the Rust by `npm run build:pkg`. Do not edit it.

export const ALGORITHMS = [
  {
    "id": "branch-and-bound",
    "name": "Branch and bound",
    "rule": "Search for better covers, and drop every branch that a bound shows cannot win.",
    "pseudocode": [
      "start from the Heuristic's solution",
      "bound it with a knapsack of bins",
      "until the best meets the bound:",
      "  try a cover for a bin, or leave it out",
      "  drop a branch that cannot win",
      "  swap items to cover a richer set",
      "  keep any better solution",
      "use the least load that earns it",
      "return the best"
    ],
    "options": [
      "seed",
      "minimizeLoad"
    ],
    "pace": "search",
    "partOf": null,
    "classical": false,
    "proves": true,
    "obeysRules": true,
    "obeysLimits": false,
    "online": false,
    "predictable": false,
    "oneItemPerBin": false,
    "triesPartitions": false,
    "twoPanels": false,
    "largestFirst": null
  },
  {
    "id": "heuristic",
    "name": "Heuristic",
    "rule": "Run Matching, Efficiency, Revenue first and Fair, and keep whichever earns most.",
    "pseudocode": [
      "run Matching",
      "run Efficiency",
      "run Revenue first",
      "run Fair",
      "keep the best of the four",
      "return the covered bins"
    ],
    "options": [
      "fill",
      "first",
      "seed"
    ],
    "pace": "quick",
    "partOf": null,
    "classical": false,
    "proves": false,
    "obeysRules": false,
    "obeysLimits": false,
    "online": false,
    "predictable": false,
    "oneItemPerBin": false,
    "triesPartitions": false,
    "twoPanels": false,
    "largestFirst": null
  },
  {
    "id": "fair",
    "name": "Fair",
    "rule": "Take turns between the best-paying bin and the most efficient one.",
    "pseudocode": [
      "queue the bins by falling revenue, and by revenue ÷ demand; ties by the other, then as listed",
      "take an untried bin from each queue in turn:",
      "  use the smallest item that covers it",
      "  else if smaller items suffice, stack them, smallest first, until it is covered",
      "  else leave the bin uncovered",
      "return the covered bins"
    ],
    "options": [
      "fill",
      "first",
      "seed"
    ],
    "pace": "quick",
    "partOf": "heuristic",
    "classical": false,
    "proves": false,
    "obeysRules": false,
    "obeysLimits": false,
    "online": false,
    "predictable": true,
    "oneItemPerBin": false,
    "triesPartitions": false,
    "twoPanels": true,
    "largestFirst": [
      "queue the bins by falling revenue, and by revenue ÷ demand; ties by the other, then as listed",
      "take an untried bin from each queue in turn:",
      "  use the smallest item that covers it",
      "  else if smaller items suffice, stack them, largest first, until it is covered",
      "  else leave the bin uncovered",
      "return the covered bins"
    ]
  },
  {
    "id": "revenue",
    "name": "Revenue first",
    "rule": "Serve first the bins that pay most, whatever they demand.",
    "pseudocode": [
      "order the bins by falling revenue; ties by higher revenue ÷ demand, then as listed",
      "for each bin, once:",
      "  if an item equals the demand, use it",
      "  else if smaller items suffice, stack them, smallest first, until it is covered",
      "  else use the smallest larger item",
      "  else leave the bin uncovered",
      "return the covered bins"
    ],
    "options": [
      "fill"
    ],
    "pace": "quick",
    "partOf": "heuristic",
    "classical": false,
    "proves": false,
    "obeysRules": false,
    "obeysLimits": false,
    "online": false,
    "predictable": true,
    "oneItemPerBin": false,
    "triesPartitions": false,
    "twoPanels": false,
    "largestFirst": [
      "order the bins by falling revenue; ties by higher revenue ÷ demand, then as listed",
      "for each bin, once:",
      "  if an item equals the demand, use it",
      "  else if smaller items suffice, stack them, largest first, until it is covered",
      "  else use the smallest larger item",
      "  else leave the bin uncovered",
      "return the covered bins"
    ]
  },
  {
    "id": "efficiency",
    "name": "Efficiency",
    "rule": "Serve first the bins that pay most for each unit of demand.",
    "pseudocode": [
      "order the bins by falling revenue ÷ demand; ties by higher revenue, then as listed",
      "for each bin, once:",
      "  if an item equals the demand, use it",
      "  else if smaller items suffice, stack them, smallest first, until it is covered",
      "  else use the smallest larger item",
      "  else leave the bin uncovered",
      "return the covered bins"
    ],
    "options": [
      "fill"
    ],
    "pace": "quick",
    "partOf": "heuristic",
    "classical": false,
    "proves": false,
    "obeysRules": false,
    "obeysLimits": false,
    "online": false,
    "predictable": true,
    "oneItemPerBin": false,
    "triesPartitions": false,
    "twoPanels": false,
    "largestFirst": [
      "order the bins by falling revenue ÷ demand; ties by higher revenue, then as listed",
      "for each bin, once:",
      "  if an item equals the demand, use it",
      "  else if smaller items suffice, stack them, largest first, until it is covered",
      "  else use the smallest larger item",
      "  else leave the bin uncovered",
      "return the covered bins"
    ]
  },
  {
    "id": "matching",
    "name": "Matching",
    "rule": "Allow one item to a bin, and give the best-paying bins the smallest item that covers them.",
    "pseudocode": [
      "order the bins by falling revenue; ties by higher revenue ÷ demand, then as listed",
      "for each bin, once:",
      "  use the smallest item that covers it",
      "  else leave the bin uncovered",
      "return the covered bins"
    ],
    "options": [],
    "pace": "quick",
    "partOf": "heuristic",
    "classical": false,
    "proves": false,
    "obeysRules": false,
    "obeysLimits": false,
    "online": false,
    "predictable": true,
    "oneItemPerBin": true,
    "triesPartitions": false,
    "twoPanels": true,
    "largestFirst": null
  },
  {
    "id": "hellwig",
    "name": "Hellwig",
    "rule": "Fill the most efficient bins as if items could be split, then make the items whole again. As published, it earns at least a fifth of the optimum.",
    "pseudocode": [
      "fill bins by efficiency, splitting items",
      "give each split item to its first bin",
      "let partial bins pull from later ones",
      "build three candidates:",
      "  the result of Matching",
      "  shift each partial bin's items up",
      "  the last partial bin, from all items",
      "keep the best of the three",
      "return the covered bins"
    ],
    "options": [],
    "pace": "quick",
    "partOf": null,
    "classical": false,
    "proves": false,
    "obeysRules": false,
    "obeysLimits": false,
    "online": false,
    "predictable": false,
    "oneItemPerBin": false,
    "triesPartitions": false,
    "twoPanels": false,
    "largestFirst": null
  },
  {
    "id": "hungarian",
    "name": "Hungarian",
    "rule": "Allow one item to a bin, and find the best pairing with the Hungarian algorithm.",
    "pseudocode": [
      "join each item to the bins it covers alone",
      "weigh each edge by its bin's revenue",
      "for each vertex of the smaller side:",
      "  add it, and rematch for most weight",
      "return the covered bins"
    ],
    "options": [],
    "pace": "slow",
    "partOf": null,
    "classical": false,
    "proves": false,
    "obeysRules": false,
    "obeysLimits": false,
    "online": false,
    "predictable": false,
    "oneItemPerBin": true,
    "triesPartitions": false,
    "twoPanels": true,
    "largestFirst": null
  },
  {
    "id": "exact",
    "name": "Exact",
    "rule": "Try every way to glue the items into blocks, and match the blocks to the bins.",
    "pseudocode": [
      "for each partition of the items into blocks:",
      "  treat each block as one item",
      "  match blocks to bins, as Hungarian does",
      "  keep the matching if it is the best so far",
      "return the best"
    ],
    "options": [],
    "pace": "slow",
    "partOf": null,
    "classical": false,
    "proves": true,
    "obeysRules": false,
    "obeysLimits": false,
    "online": false,
    "predictable": false,
    "oneItemPerBin": false,
    "triesPartitions": true,
    "twoPanels": false,
    "largestFirst": null
  },
  {
    "id": "next-fit",
    "name": "Next fit",
    "rule": "Take the items as they come, and fill one bin at a time. With identical bins it covers at least half of the optimum.",
    "pseudocode": [
      "open the first bin",
      "for each item, in the order given:",
      "  put it in the open bin",
      "  once covered, open the next bin",
      "return the covered bins"
    ],
    "options": [],
    "pace": "quick",
    "partOf": null,
    "classical": true,
    "proves": false,
    "obeysRules": false,
    "obeysLimits": false,
    "online": true,
    "predictable": false,
    "oneItemPerBin": false,
    "triesPartitions": false,
    "twoPanels": false,
    "largestFirst": null
  },
  {
    "id": "next-fit-decreasing",
    "name": "Next fit decreasing",
    "rule": "Fill the most demanding bins first, with the largest items first. Where revenue equals demand it earns at least 4/9 of the optimum.",
    "pseudocode": [
      "order bins and items, largest first",
      "for each bin:",
      "  skip it if the items left are too few",
      "  else add items until it is covered",
      "return the covered bins"
    ],
    "options": [],
    "pace": "quick",
    "partOf": null,
    "classical": true,
    "proves": false,
    "obeysRules": false,
    "obeysLimits": false,
    "online": false,
    "predictable": false,
    "oneItemPerBin": false,
    "triesPartitions": false,
    "twoPanels": false,
    "largestFirst": null
  },
  {
    "id": "two-thirds",
    "name": "Two thirds",
    "rule": "Start each bin with the largest items and finish it with the smallest. It needs identical bins, and covers at least ⅔ (OPT − 1).",
    "pseudocode": [
      "sort the items",
      "give each item that covers a bin its own",
      "for each bin:",
      "  add the largest while it stays short",
      "  add the smallest until it is covered",
      "return the covered bins"
    ],
    "options": [],
    "pace": "quick",
    "partOf": null,
    "classical": true,
    "proves": false,
    "obeysRules": false,
    "obeysLimits": false,
    "online": false,
    "predictable": false,
    "oneItemPerBin": false,
    "triesPartitions": false,
    "twoPanels": false,
    "largestFirst": null
  },
  {
    "id": "three-quarters",
    "name": "Three quarters",
    "rule": "Start each bin with one large item or two middling ones, and finish it with the smallest. It needs identical bins, and covers at least ¾ (OPT − 4).",
    "pseudocode": [
      "class the items: X ≥ ½, Y ≥ ⅓, else Z",
      "give each item that covers a bin its own",
      "while Z, and X or Y, have items:",
      "  open with one X or two Y, the larger",
      "  add the smallest Z until covered",
      "use what is left, largest first",
      "return the covered bins"
    ],
    "options": [],
    "pace": "quick",
    "partOf": null,
    "classical": true,
    "proves": false,
    "obeysRules": false,
    "obeysLimits": false,
    "online": false,
    "predictable": false,
    "oneItemPerBin": false,
    "triesPartitions": false,
    "twoPanels": false,
    "largestFirst": null
  },
  {
    "id": "harmonic",
    "name": "Harmonic",
    "rule": "Sort the items into classes as they come, and keep a bin open for each class. It needs identical bins.",
    "pseudocode": [
      "for each item, as it arrives:",
      "  if it covers a bin alone, use the emptiest",
      "  else if j like it are needed, use the bin of class 1/j",
      "  else it is small: use the last bin",
      "return the covered bins"
    ],
    "options": [
      "openBins"
    ],
    "pace": "quick",
    "partOf": null,
    "classical": true,
    "proves": false,
    "obeysRules": false,
    "obeysLimits": false,
    "online": true,
    "predictable": false,
    "oneItemPerBin": false,
    "triesPartitions": false,
    "twoPanels": false,
    "largestFirst": null
  },
  {
    "id": "sum-of-squares",
    "name": "Sum of squares",
    "rule": "Keep the loads of the open bins as different as possible, so that most items can finish one. It needs identical bins, and opens as many as it likes.",
    "pseudocode": [
      "for each item, as it arrives:",
      "  allow no load above the demand, or above the size so far ÷ the bins covered",
      "  let N(h) count the open bins with load h",
      "  put it where the sum of N(h)² is least; ties by less waste, then the fuller bin",
      "return the covered bins"
    ],
    "options": [],
    "pace": "quick",
    "partOf": null,
    "classical": true,
    "proves": false,
    "obeysRules": false,
    "obeysLimits": false,
    "online": true,
    "predictable": false,
    "oneItemPerBin": false,
    "triesPartitions": false,
    "twoPanels": false,
    "largestFirst": null
  },
  {
    "id": "least-overfill",
    "name": "Least overfill",
    "rule": "Learn from the sizes so far what each bin is likely to waste, and put each item where that falls most. It needs identical bins.",
    "pseudocode": [
      "for each item, as it arrives:",
      "  if it covers a bin exactly, put it there",
      "  else, from recent sizes, estimate what each open bin will waste",
      "  put it where that falls most, and the next item still has a good place",
      "  if the rules leave it no good place, throw it away",
      "return the covered bins"
    ],
    "options": [
      "openBins"
    ],
    "pace": "quick",
    "partOf": null,
    "classical": true,
    "proves": false,
    "obeysRules": false,
    "obeysLimits": true,
    "online": true,
    "predictable": false,
    "oneItemPerBin": false,
    "triesPartitions": false,
    "twoPanels": false,
    "largestFirst": null
  }
];
export const VARIANTS = [
  {
    "id": "heuristic-largest",
    "name": "Heuristic, largest first",
    "algorithm": "heuristic",
    "largest": true
  },
  {
    "id": "heuristic-hungarian",
    "name": "Heuristic with Hungarian",
    "algorithm": "heuristic",
    "largest": false
  }
];
