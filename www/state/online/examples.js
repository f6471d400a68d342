// The examples of online covering. A figure's menu goes without them, and so loads no more for them.

import { instanceOf } from "../examples.js";

/** @import { Instance } from "../../api/index.js" */

export const SHORT_STREAM = instanceOf("10:1:unlimited", "7 6 8 3 4 2 7 6 5 3 4 5 8 7 2 3");
export const SHORT_STREAM_SETTINGS = { openBins: 3 };

/** What a grader meets: pieces of 290 ± 70 g, for packs of 1 kg. */
export const PIECES = { mean: 290, deviation: 70, demand: 1000 };

/** @type {(client: import("../../api/client.js").Client) => Promise<Instance>} */
export const packingLine = async (client) => ({
  sizeFormat: "0 g",
  bins: [{ demand: PIECES.demand, count: "unlimited" }],
  items: await client.drawSizes(PIECES, { count: 300, seed: 1 }),
});

/** @type {import("../examples.js").Example[]} */
export const ONLINE_EXAMPLES = [
  {
    title: "One by one: a short stream, three open bins",
    instance: SHORT_STREAM,
    algorithm: "least-overfill",
    settings: SHORT_STREAM_SETTINGS,
  },
  {
    title: "A packing line: 300 pieces, as they come",
    make: packingLine,
    algorithm: "least-overfill",
    settings: { openBins: undefined },
  },
];
