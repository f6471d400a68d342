// The examples menu. Each example makes one point, which tests/api/examples.test.js checks.

import { DEFAULT_ALGORITHM } from "../api/algorithms.js";

/** @import { GenerateOptions, Instance } from "../api/index.js" */

/**
 * @typedef {import("../api/client.js").Client} Client
 * @typedef {{ instance: Instance } | { random: GenerateOptions } | { make: (client: Client) => Promise<Instance> }} Source
 * @typedef {{ title: string, algorithm: string, list?: true, settings?: { openBins?: number } } & Source} Example
 */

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

/** @param {string} items such as "Olive oil $14.49, Rice $6.35" */
const named = (items) =>
  items.split(", ").map((item) => {
    const [name, size] = item.split(/ (?=\S+$)/);
    return { name, size };
  });

export const INSTANCES = {
  orders: instanceOf("14:60 12:55 7:35 9:45 5:45 13:45", "5 7 3 4 7 6 2 3 8 2"),
  foolsEfficiency: instanceOf("10:90 1:10", "5 5"),
  foolsRevenue: instanceOf("12:50 4:40 4:40 4:40", "2 2 2 2 2 2"),
  foolsHeuristic: instanceOf("5:17 1:3 15:19 23:20 15:19", "1 14 14 1 4 1 1"),
  foolsNextFit: instanceOf("10:1:4", "9 9 9 9 1 1 1 1"),
  takesBack: instanceOf("4:20 6:35 5:30 9:60", "7 5 4 3"),
  tight: instanceOf("7:21 8:23 6:16 9:22", "6 5 5 4 2"),
  thinMargins: instanceOf("60:1:3", "44 6 24 6 24 8 22 8 17 21"),
  cart: {
    bins: [
      { name: "$15 off", demand: "$50", revenue: "$15" },
      { name: "$8 off", demand: "$30", revenue: "$8" },
      { name: "$5 off", demand: "$20", revenue: "$5" },
    ],
    items: named(
      "Coffee $12.99, Olive oil $14.49, Salmon $17.80, Cheese $8.75, Detergent $11.20, Honey $7.40, Rice $6.35, Apples $4.20, Chocolate $5.90, Berries $10.49",
    ),
  },
  offcuts: {
    bins: [
      { name: "Beam", demand: "240 cm", revenue: 18, count: 2 },
      { name: "Shelf", demand: "120 cm", revenue: 7, count: "unlimited" },
    ],
    items: [
      ..."135 110 96 88 74 61".split(" ").map((size) => `${size} cm`),
      { size: "52 cm", count: 2 },
      { size: "37 cm", count: 2 },
      "19 cm",
    ],
  },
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

export const FIRST_EXAMPLE = {
  title: "Six orders: greed falls short",
  instance: INSTANCES.orders,
  algorithm: DEFAULT_ALGORITHM,
};

/** @type {Example[]} */
export const EXAMPLES = [
  FIRST_EXAMPLE,
  {
    title: "A small bin fools Efficiency",
    instance: INSTANCES.foolsEfficiency,
    algorithm: "efficiency",
  },
  {
    title: "A rich bin fools Revenue first",
    instance: INSTANCES.foolsRevenue,
    algorithm: "revenue",
  },
  {
    title: "One instance fools the whole Heuristic",
    instance: INSTANCES.foolsHeuristic,
    algorithm: "heuristic",
  },
  { title: "A bad order halves Next fit", instance: INSTANCES.foolsNextFit, algorithm: "next-fit" },
  {
    title: "Thin margins: greed covers two of three",
    instance: INSTANCES.thinMargins,
    algorithm: "heuristic",
  },
  { title: "Hungarian takes an item back", instance: INSTANCES.takesBack, algorithm: "hungarian" },
  {
    title: "A cart with three coupons",
    instance: INSTANCES.cart,
    list: true,
    algorithm: DEFAULT_ALGORITHM,
  },
  {
    title: "Offcuts joined into lengths",
    instance: INSTANCES.offcuts,
    list: true,
    algorithm: DEFAULT_ALGORITHM,
  },
  {
    title: "Fruit boxes: names, counts, decimals",
    instance: INSTANCES.fruit,
    algorithm: DEFAULT_ALGORITHM,
  },
  {
    title: "200 × 300: the paper’s largest size, proved",
    algorithm: DEFAULT_ALGORITHM,
    random: { bins: 200, items: 300, demand: [4, 20], size: [1, 12], seed: 1 },
  },
  {
    title: "A long search: 200 × 300, large numbers",
    algorithm: DEFAULT_ALGORITHM,
    random: {
      bins: 200,
      items: 300,
      demand: [200_000, 990_000],
      size: [10_000, 500_000],
      kind: "revenue-equals-demand",
      seed: 1,
    },
  },
];

/** @type {(client: Client, example: Example) => Promise<Instance>} */
export async function exampleInstance(client, example) {
  if ("make" in example) return { ...(await example.make(client)), title: example.title };
  const instance = "instance" in example ? example.instance : await client.generate(example.random);
  return { ...instance, title: example.title };
}
