// The online games, each as a function from its moves to what is on show. They keep no state, so a
// link, a reload and Undo all go the same way.

import { algorithmsOf, isOnline, optionsOf } from "../../api/algorithms.js";
import { sketchOf } from "../../render/drawing/sketch.js";
import { familyInstance, MAX_SIZE } from "../../render/teach/families.js";
import { revenueOf } from "../../render/totals.js";

/** @import { Client } from "../../api/client.js" */
/** @import { Instance, SolveOptions, Step } from "../../api/index.js" */
/** @import { Adversary, Answer, Settings, Summary, Trap } from "../../api/internal.js" */

/**
 * @typedef {{ name: string, steps: Step[], revenue: bigint }} Rival
 * @typedef {{ summary: Summary, solution: import("../../api/index.js").Picture, best: Answer }} Outcome
 */

/** The adversary's depth against a person, who must place each item, and against an algorithm. */
const DEPTH = { person: 4, algorithm: 6 };
/** These fill two rows on a phone. The adversary's promise holds for any number. */
const LANES_OF_A_PERSON = 10;
/** The bins on which a user attacks an algorithm. */
export const ATTACK = { demand: 10, mostItems: 60 };
const HINDSIGHT_MS = 2000;

/** @type {(demand: number, items: Instance["items"]) => Instance} */
const classical = (demand, items) => ({ bins: [{ demand, count: "unlimited" }], items });

/** @type {(client: Client, instance: Instance) => Promise<Answer>} */
const hindsight = (client, instance) =>
  client.answer(instance, { timeLimitMs: HINDSIGHT_MS, minimizeLoad: false });

/** @type {(step: Step) => number[]} The small items have the size 1. */
const loadsAt = ({ bins }) => bins.map(({ items }) => items.length);

/** @type {(steps: Step[], arrived: number) => Step} the conveyor once so many items have come */
export const stepAfter = (steps, arrived) =>
  steps.findLast((step) => (sketchOf(step).conveyor?.arrived ?? Infinity) <= arrived) ?? steps[0];

/**
 * Tells one stream from another, so that the moves on one are not made on the next.
 * @type {(summary: Summary, openBins: number) => number}
 */
export function fingerprint({ bins, items, rules }, openBins) {
  const terms = bins.map(({ demand, count }, bin) => [demand, count, rules?.bins[bin].sentence]);
  const text = `${openBins} ${terms} ${items.map(({ size, count }) => [size, count])}`;
  return [...text].reduce((hash, letter) => (Math.imul(hash, 31) + letter.charCodeAt(0)) >>> 0, 0);
}

/**
 * Every online algorithm that takes this instance, with its steps.
 * @type {(client: Client, instance: Instance, work: { settings: Settings, code?: string }) => Promise<Rival[]>}
 */
export async function rivalsOn(client, instance, work) {
  const summary = await client.describe(instance);
  const online = algorithmsOf(work).filter((algorithm) => isOnline(algorithm, work.code));
  const traces = await Promise.allSettled(
    online.map(({ id }) => client.trace(instance, optionsOf(work, id))),
  );
  return traces.flatMap((trace, index) => {
    if (trace.status === "rejected") return [];
    const { steps, solution } = trace.value;
    const { id, name } = online[index];
    const label = id === "sum-of-squares" ? `${name} (no limit)` : name;
    return { name: label, steps, revenue: revenueOf(summary, solution) };
  });
}

/**
 * A person's game on an instance. Once it is over, it has the best answer in hindsight.
 * @type {(client: Client, instance: Instance, openBins: number, lanes: number[]) => Promise<{ summary: Summary, step: Step, outcome?: Outcome }>}
 */
export async function playRound(client, instance, openBins, lanes) {
  const summary = await client.describe(instance);
  const { step, solution } = await client.playOnline(instance, openBins, lanes);
  const { belt = [], stations = [] } = sketchOf(step).conveyor ?? {};
  const isOver = belt.length === 0 || stations.every(({ lane }) => lane === null);
  if (!isOver) return { summary, step };
  return { summary, step, outcome: { summary, solution, best: await hindsight(client, instance) } };
}

/** @type {(adversary: Adversary, trap?: Trap) => Instance} */
function sentBy({ demand, small }, trap) {
  const large = trap ? [trap.cases[trap.chosen]] : [];
  const items = [{ size: 1, count: small }, ...large.map(({ size, count }) => ({ size, count }))];
  return classical(demand, items);
}

/**
 * A person's game against the adversary, which sets its trap once the small items are placed.
 * @type {(client: Client, answers: number[]) => Promise<Awaited<ReturnType<typeof playRound>> & { adversary: Adversary, trap?: Trap }>}
 */
export async function defendRound(client, answers) {
  const adversary = await client.adversary(DEPTH.person);
  /** @type {Trap | undefined} */
  let trap;
  if (answers.length >= adversary.small) {
    const { step } = await client.playOnline(sentBy(adversary), LANES_OF_A_PERSON, answers);
    trap = await client.trap(adversary.depth, loadsAt(step));
  }
  const round = await playRound(client, sentBy(adversary, trap), LANES_OF_A_PERSON, answers);
  return { ...round, adversary, trap };
}

/**
 * The adversary against an algorithm. That cannot look ahead, so it makes the same first moves when it
 * is run again on the whole stream.
 * @type {(client: Client, options: SolveOptions) => Promise<{ adversary: Adversary, trap: Trap, outcome: Outcome }>}
 */
export async function watchRound(client, options) {
  const adversary = await client.adversary(DEPTH.algorithm);
  const { steps } = await onlineTrace(client, sentBy(adversary), options);
  const trap = await client.trap(adversary.depth, loadsAt(stepAfter(steps, adversary.small)));
  return { adversary, trap, outcome: await outcomeOf(client, sentBy(adversary, trap), options) };
}

/**
 * An algorithm on the items that the user has sent it.
 * @type {(client: Client, options: SolveOptions, sizes: number[]) => Promise<Outcome & { step: Step }>}
 */
export async function attackRound(client, options, sizes) {
  const instance = classical(ATTACK.demand, sizes);
  const { steps } = await onlineTrace(client, instance, options);
  return { ...(await outcomeOf(client, instance, options)), step: stepAfter(steps, sizes.length) };
}

/** @type {(client: Client, id: string, size: number) => Promise<Outcome>} */
export const familyRound = (client, id, size) =>
  outcomeOf(client, familyInstance(id, size), { algorithm: id });

/**
 * An algorithm's share of the optimum at each size of its family, from 1.
 * @type {(client: Client, id: string) => Promise<number[]>}
 */
export const familyShares = (client, id) =>
  Promise.all(
    Array.from({ length: MAX_SIZE }, async (_, index) => {
      const { solution, best } = await familyRound(client, id, index + 1);
      return solution.revenue / best.solution.revenue;
    }),
  );

/** @type {(client: Client, instance: Instance, options: SolveOptions) => Promise<Outcome>} */
async function outcomeOf(client, instance, options) {
  return {
    summary: await client.describe(instance),
    solution: await client.solve(instance, options),
    best: await hindsight(client, instance),
  };
}

/** @type {(client: Client, instance: Instance, options: SolveOptions) => ReturnType<Client["trace"]>} */
async function onlineTrace(client, instance, options) {
  const trace = await client.trace(instance, options);
  if (sketchOf(trace.steps[0]).conveyor) return trace;
  throw new Error(
    "This algorithm sees all the items first. Define place(item, open) to be online.",
  );
}
