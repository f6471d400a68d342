// The task of finding prices: whether it can be done, and an answer as pictures.

import { cheapestCovers, pricesText, sizesAsPrices, tagsInWords } from "../render/proof/prices.js";
import { markAttempt } from "./attempt.js";
import { SEARCH } from "./sheet.js";

/** @import { Client } from "../api/client.js" */
/** @import { Pricing } from "./sheet.js" */

/**
 * Prices that prove the optimum, unless the solver finds none.
 * @type {(client: Client, problem: Pricing) => Promise<number[] | undefined>}
 */
export async function rightPrices(client, problem) {
  const { instance, optimum, prices: drawn } = problem;
  if (drawn) return drawn;
  const { certificate } = await client.prove(instance, optimum, SEARCH);
  const { prices } = Object(certificate.steps[0]);
  const own = prices === "sizes" ? sizesAsPrices(await client.appraise(instance)) : prices;
  const mark = own && (await markAttempt(client, problem, { prices: own }).catch(() => undefined));
  return mark?.score === 1 ? own : undefined;
}

/**
 * Throws if a teacher's own instance would make no task.
 * @type {(client: Client, problem: Pricing) => Promise<void>}
 */
export async function checkPriceable(client, problem) {
  const prices = await rightPrices(client, problem);
  if (!prices)
    throw new Error("No prices were found that prove this optimum, so choose another instance.");
  if ((await markAttempt(client, problem, { prices: prices.map(() => 1) })).score === 1)
    throw new Error("The prices that students start from prove this optimum already.");
}

/** @type {(client: Client, problem: Pricing, prices: number[]) => Promise<import("./replay.js").Replay>} */
export async function pricesReplay(client, problem, prices) {
  const { text } = await markAttempt(client, problem, { prices });
  const appraisal = await client.appraise(problem.instance, prices);
  const { summary, picture } = cheapestCovers(problem.summary, appraisal, []);
  const frames = [
    { text: `${tagsInWords(summary, appraisal)} ${text}` },
    { text: pricesText(problem.summary, appraisal), picture },
  ];
  return { summary, frames };
}
