// The examples menu. Each example makes one point, which tests/api/examples.test.js checks.

/** @import { GenerateOptions, Instance } from "../api/index.js" */

/** @typedef {{ title: string } & ({ instance: Instance } | { random: GenerateOptions })} Example */

/**
 * @param {string} bins `demand:revenue` or `demand:revenue:count`, with spaces between
 * @param {string} items sizes, with spaces between
 * @returns {Instance}
 */
export function instanceOf(bins, items) {
  return {
    bins: bins.split(" ").map((bin) => {
      const [demand, revenue, count] = bin.split(":");
      return { demand, revenue, count };
    }),
    items: items.split(" "),
  };
}

export const INSTANCES = {
  orders: instanceOf("14:60 12:55 7:35 9:45 5:45 13:45", "5 7 3 4 7 6 2 3 8 2"),
  foolsEfficiency: instanceOf("10:90 1:10", "5 5"),
  foolsRevenue: instanceOf("12:50 4:40 4:40 4:40", "2 2 2 2 2 2"),
  foolsHeuristic: instanceOf("5:17 1:3 15:19 23:20 15:19", "1 14 14 1 4 1 1"),
  foolsNextFit: instanceOf("10:1:4", "9 9 9 9 1 1 1 1"),
  thinMargins: instanceOf("60:1:3", "44 6 24 6 24 8 22 8 17 21"),
  fruit: {
    bins: [
      { name: "Crate", demand: 5, revenue: 12, count: 2 },
      { name: "Basket", demand: 2.5, revenue: 6.5, count: 2 },
      { name: "Bag", demand: 1.5, revenue: 3, count: "unlimited" },
    ],
    items: [
      { name: "melon", size: 1.8, count: 5 },
      { name: "papaya", size: 1.1, count: 5 },
      { name: "mango", size: 0.6, count: 8 },
    ],
  },
};

export const FIRST_EXAMPLE = { title: "Six orders: greed falls short", instance: INSTANCES.orders };

/** @type {Example[]} */
export const EXAMPLES = [
  FIRST_EXAMPLE,
  { title: "A small bin fools Efficiency", instance: INSTANCES.foolsEfficiency },
  { title: "A rich bin fools Revenue", instance: INSTANCES.foolsRevenue },
  { title: "One instance fools the whole Heuristic", instance: INSTANCES.foolsHeuristic },
  { title: "A bad order halves Next fit", instance: INSTANCES.foolsNextFit },
  { title: "Thin margins: greed covers two of three", instance: INSTANCES.thinMargins },
  { title: "Fruit boxes: names, counts, decimals", instance: INSTANCES.fruit },
  {
    title: "200 × 300: the paper’s largest size, proved",
    random: { bins: 200, items: 300, demand: [4, 20], size: [1, 12], seed: 1 },
  },
  {
    title: "A long search: 200 × 300, large numbers",
    random: {
      bins: 200,
      items: 300,
      demand: [200_000, 990_000],
      size: [10_000, 500_000],
      revenue: [1, 99_999],
      seed: 1,
    },
  },
];
