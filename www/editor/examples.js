// The examples menu. Each example makes one point, which tests/api/examples.test.js checks.

/** @import { GenerateOptions, Instance } from "../api/index.js" */

/** @typedef {{ title: string } & ({ instance: Instance } | { random: GenerateOptions })} Example */

/** @param {[demand: number, revenue: number][]} pairs */
const bins = (...pairs) => pairs.map(([demand, revenue]) => ({ demand, revenue }));

export const FIRST_EXAMPLE = {
  title: "Six orders",
  instance: {
    bins: bins([14, 60], [12, 55], [7, 35], [9, 45], [5, 45], [13, 45]),
    items: [5, 7, 3, 4, 7, 6, 2, 3, 8, 2],
  },
};

/** @type {Example[]} */
export const EXAMPLES = [
  FIRST_EXAMPLE,
  {
    title: "A small bin fools Efficiency",
    instance: { bins: bins([10, 90], [1, 10]), items: [5, 5] },
  },
  {
    title: "A rich bin fools Revenue",
    instance: { bins: bins([12, 50], [4, 40], [4, 40], [4, 40]), items: [2, 2, 2, 2, 2, 2] },
  },
  {
    title: "Thin margins: greed covers two of three",
    instance: { bins: [{ demand: 60, count: 3 }], items: [44, 6, 24, 6, 24, 8, 22, 8, 17, 21] },
  },
  {
    title: "Fruit boxes: names, counts, decimals",
    instance: {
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
  },
  {
    title: "200 × 300, the paper’s largest size",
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
