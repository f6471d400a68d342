// The experiment on open bins: each online algorithm on the same streams, with ever more bins open.

import { CODE, findAlgorithm, optionsOf } from "../../api/algorithms.js";
import { willNotChange } from "../../api/calls/serialize.js";
import { faultOf, invalidOption } from "../../api/errors.js";
import { OPEN_BINS } from "../../render/lab/open-bins-table.js";

/** @import { Client } from "../../api/client.js" */
/** @import { Instance } from "../../api/index.js" */
/** @import { OpenBinsResult } from "../../render/lab/open-bins-table.js" */

/**
 * @typedef {object} OpenBinsRequest
 * @property {{ demand: number, shape: Parameters<Client["drawSizes"]>[0] } | { list: Instance }} source
 * @property {number} items in each stream
 * @property {number} streams
 * @property {number} seed
 * @property {string[]} algorithms
 * @property {string} [code]
 */

/**
 * @param {Client} client
 * @param {OpenBinsRequest} request
 * @param {{ signal: AbortSignal, onStream: (result: OpenBinsResult) => void }} listeners
 */
export async function runOpenBins(client, request, { signal, onStream }) {
  const draw = await drawerOf(client, request);
  /** @type {OpenBinsResult} */
  let result = { streams: [], leftOut: [] };
  let ids = request.algorithms;
  for (let index = 0; index < request.streams; index += 1) {
    const instance = await draw(index);
    willNotChange(instance);
    const rows = await Promise.all(
      ids.map((id) => sharesOf(client, instance, id, request, signal)),
    );
    const refused = ids.filter((_, at) => !rows[at]);
    const shares = Object.fromEntries(ids.flatMap((id, at) => (rows[at] ? [[id, rows[at]]] : [])));
    ids = Object.keys(shares);
    if (ids.length === 0)
      throw invalidOption(
        "source",
        "None of these algorithms can obey the rules of your first bin.",
      );
    result = { streams: [...result.streams, shares], leftOut: [...result.leftOut, ...refused] };
    onStream(result);
  }
}

/**
 * An algorithm's share for each number of open bins. There is none if it cannot obey the rules.
 * @type {(client: Client, instance: Instance, id: string, request: OpenBinsRequest, signal: AbortSignal) => Promise<number[] | undefined>}
 */
async function sharesOf(client, instance, id, { code }, signal) {
  const hasChoice = id === CODE.id || findAlgorithm(id)?.options.includes("openBins");
  /** @type {number[]} */
  const shares = [];
  for (const openBins of hasChoice ? OPEN_BINS : [undefined]) {
    const options = {
      ...optionsOf({ settings: { openBins }, code }, id),
      timeLimitMs: Infinity,
      signal,
    };
    try {
      // Each bin pays 1, so the bound is the number of bins that the total size allows.
      const { revenue, upperBound } = await client.solve(instance, options);
      if (upperBound === 0)
        throw invalidOption(
          "items",
          "A stream this short cannot cover one bin. Give it more items.",
        );
      shares.push(revenue / upperBound);
    } catch (error) {
      if (faultOf(error).code === "not-applicable") return undefined;
      throw error;
    }
  }
  return hasChoice ? shares : OPEN_BINS.map(() => shares[0]);
}

/** @type {(client: Client, request: OpenBinsRequest) => Promise<(index: number) => Promise<Instance>>} */
async function drawerOf(client, { source, items: count, seed }) {
  if ("shape" in source)
    return async (index) => ({
      bins: [{ demand: source.demand, count: "unlimited" }],
      items: await client.drawSizes(source.shape, { count, seed, index }),
    });

  const { list } = source;
  const summary = await client.describe(list).catch((error) => {
    throw invalidOption("source", `Mend your list in the playground first. ${error.message}`);
  });
  const copies = summary.items.flatMap(({ count }, item) => Array(count).fill(item));
  if (copies.length === 0 || list.bins.length === 0)
    throw invalidOption("source", "Your list in the playground needs a bin and some items.");
  const bins = [{ ...list.bins[0], revenue: undefined, count: "unlimited" }];
  const singles = list.items.map((item) =>
    typeof item === "object" ? { ...item, count: undefined } : item,
  );
  const anyCopy = { low: 0, high: copies.length - 1 };
  return async (index) => {
    const drawn = await client.drawSizes(anyCopy, { count, seed, index });
    return { ...list, bins, items: drawn.map((copy) => singles[copies[copy]]) };
  };
}
