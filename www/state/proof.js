// A proof for a person to follow: the bounds that need no search, and the cases of a certificate.

import { leavesOf } from "../../checker/verify.js";
import { fingerprint } from "../classroom/assignment.js";
import { SEARCH } from "../classroom/sheet.js";
import { sizesAsPrices } from "../render/proof/prices.js";
import { MAX_PRICE } from "./packing.js";

/** @import { Path } from "../api/calls/proving.js" */
/** @import { Client } from "../api/client.js" */
/** @import { Certificate, Instance } from "../api/index.js" */
/** @import { Answer, Appraisal, Poured, Summary } from "../api/internal.js" */

/**
 * @typedef {{ path: Path, prices: number[] }} Case
 *
 * @typedef {object} Proof
 * @property {Summary} summary
 * @property {string} of tells the instance, so that prices for one are not put on the next
 * @property {Answer} best
 * @property {Poured} poured
 * @property {Appraisal} bySize
 * @property {Case[]} cases There are none if they are too many to read.
 * @property {Certificate | null} [certificate] The checker has accepted it. It is null if none was
 *   found in time.
 */

/** Up to here, the solver looks for small prices. */
const READABLE = { steps: 60, sizes: 100, bins: 300 };
export const PROOF_LIMIT_MS = 10_000;

/**
 * @param {Client} client
 * @param {Instance} instance
 * @param {{ known?: Answer, signal?: AbortSignal }} how `known` is an answer that has been proved.
 * @returns {Promise<Proof>}
 */
export async function proofOf(client, instance, { known, signal }) {
  const options = { timeLimitMs: PROOF_LIMIT_MS, minimizeLoad: false, signal };
  const solve = known && (async () => known);
  const { best, certificate } = await client.certified(instance, options, solve);
  if (certificate) await client.verifyTyped(instance, certificate);
  const facts = await factsOf(client, instance, best);
  return { ...facts, certificate, cases: certificate ? casesOf(certificate, facts) : [] };
}

/**
 * The same with one case, whose prices are all 1, for a student to find better ones.
 * @type {(client: Client, instance: Instance) => Promise<Proof>}
 */
export async function puzzleOf(client, instance) {
  await client.refuseRules(instance);
  const facts = await factsOf(client, instance, await client.answer(instance, SEARCH));
  return { ...facts, cases: [{ path: [], prices: facts.bySize.items.map(() => 1) }] };
}

/** @type {(client: Client, instance: Instance, best: Answer) => Promise<Omit<Proof, "cases">>} */
async function factsOf(client, instance, best) {
  const summary = await client.describe(instance);
  const bySize = await client.appraise(instance);
  const { items, bins } = bySize;
  const isReadable = items.length <= READABLE.sizes && summary.bins.length <= READABLE.bins;
  const numbers = [
    items.map(({ size, count }) => `${size} ${count}`),
    bins.map(({ demand, origins }) => `${demand} ${origins}`),
    summary.bins.map(({ revenue }) => String(revenue)),
  ];
  const of = isReadable ? fingerprint(numbers) : "";
  return { summary, of, best, poured: await client.pour(instance), bySize };
}

/** @type {(certificate: Certificate, facts: Omit<Proof, "cases">) => Case[]} */
function casesOf({ steps }, { of, bySize }) {
  if (!of || steps.length > READABLE.steps) return [];
  const sizes = sizesAsPrices(bySize);
  const leaves = [...leavesOf(steps)];
  const hasTags = leaves.every(({ leaf }) =>
    leaf.prices === "sizes" ? !leaf.fee && sizes[0] <= MAX_PRICE : leaf.prices,
  );
  if (!hasTags) return [];
  return leaves.map(({ path, leaf }) => ({
    path,
    prices: leaf.prices === "sizes" ? sizes : leaf.prices,
  }));
}

/** @typedef {"pour" | "bins" | "prices"} Part */

/**
 * The steps of the argument, as far as the first that is enough.
 * @type {(proof: Proof) => Part[]}
 */
export function partsOf({ poured, bySize, best }) {
  if (poured.bound <= best.bound) return ["pour"];
  return (bySize.bound ?? 0n) <= best.bound ? ["pour", "bins"] : ["pour", "bins", "prices"];
}
