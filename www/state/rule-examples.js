// The examples that have rules. A figure's menu goes without them, and so loads no more for them.

import { DEFAULT_ALGORITHM } from "../api/algorithms.js";

/** @import { Instance } from "../api/index.js" */

/**
 * @param {string} items such as "Milk $3.49, Rice $6.35"
 * @param {{ group?: string, apart?: string }} [labels]
 */
const labelled = (items, labels) =>
  items.split(", ").map((item) => {
    const [name, size] = item.split(/ (?=\S+$)/);
    return { name, size, ...labels };
  });

/** @type {(sizes: string, unit: string) => string[]} */
const measured = (sizes, unit) => sizes.split(" ").map((size) => `${size} ${unit}`);

/** @type {Record<string, Instance>} */
const INSTANCES = {
  "Fillets in packs: no more than 1.1 kg": {
    bins: [{ name: "Pack", demand: "1 kg", count: "unlimited", maxLoad: "1.1 kg", maxItems: 4 }],
    items: measured("0.71 0.67 0.64 0.62 0.59 0.56 0.47 0.38 0.29 0.21", "kg"),
  },
  "Invoices in claims: from one supplier": {
    bins: [{ name: "Claim", demand: "$500", count: "unlimited", sameGroup: true }],
    items: [
      ...labelled("Timber $340, Nails $95, Doors $410, Glue $70, Hinges $180", { group: "yard" }),
      ...labelled("Paint $260, Brushes $85, Primer $190, Tape $120", { group: "decorator" }),
      ...labelled("Cable $230, Lamps $215", { group: "electrician" }),
    ],
  },
  "A coupon for groceries: only some items count": {
    bins: [
      { name: "$12 off", demand: "$40", revenue: "$12", accepts: ["groceries"] },
      { name: "$10 off", demand: "$60", revenue: "$10" },
      { name: "$4 off", demand: "$25", revenue: "$4" },
    ],
    items: [
      ...labelled("Coffee $12.99, Salmon $17.80, Cheese $8.75, Honey $7.40", {
        group: "groceries",
      }),
      ...labelled("Headphones $39.90, Charger $14.50, Batteries $6.20", { group: "electronics" }),
      ...labelled("Towel $11.30, Soap $9.10", { group: "home" }),
    ],
  },
  "Glued beams: 15 mm lost at each joint": {
    bins: [{ name: "Beam", demand: "2400 mm", count: "unlimited", jointLoss: "15 mm" }],
    items: measured("1450 1310 1200 1200 1100 950 880 790 740", "mm"),
  },
  "Teams: two people kept apart": {
    bins: [{ name: "Team", demand: 20, count: 3, maxItems: 3 }],
    items: [
      ...labelled("Captain 9, Rival 9", { apart: "rivals" }),
      ...labelled("Keeper 8, Striker 7, Winger 7, Sweeper 6, Runner 6, Back 6, Novice 2"),
    ],
  },
};

/** @type {import("./examples.js").Example[]} */
export const RULE_EXAMPLES = Object.entries(INSTANCES).map(([title, instance]) => ({
  title,
  instance,
  list: true,
  algorithm: DEFAULT_ALGORITHM,
}));
