// One student's version of an assignment. Marking draws it again from their id, so none of this may
// ever change. It rests only on what is fixed: a seed's instance, the published rules, and the optimum.

import { algorithmOf } from "../api/algorithms.js";
import { messageOf, toError } from "../api/errors.js";
import { PRACTICE_SEED } from "../render/teach/programs.js";
import { itemCount } from "../render/totals.js";
import { fingerprint } from "./assignment.js";
import { drawExercise, prepareExercise } from "./exercise.js";
import { studentKey } from "./record.js";

/** @import { Client } from "../api/client.js" */
/** @import { Instance } from "../api/index.js" */
/** @import { Answer, Summary } from "../api/internal.js" */
/** @import { Exercise } from "../render/teach/record.js" */
/** @import { Assignment, Task } from "./assignment.js" */

/**
 * @typedef {{ kind: "predict", task: Task, exercise: Exercise }} Predicting
 * @typedef {{ kind: "solve", task: Task, instance: Instance, summary: Summary, optimum: Answer }} Solving
 * @typedef {{ kind: "beat", task: Task, total?: number }} Beating `total` is what the items must add up to.
 * @typedef {{ kind: "code", task: Task, seed: number }} Coding The seed draws the instances that score it.
 * @typedef {Omit<Solving, "kind"> & { kind: "prices", prices?: number[] }} Pricing A drawn one has
 *   `prices` that prove its optimum.
 * @typedef {Predicting | Solving | Beating | Pricing | Coding} Problem
 */

/**
 * The options of an algorithm that is to be beaten. A student cannot plan against a coin.
 * @type {(task: Task) => import("../api/index.js").SolveOptions}
 */
export const rivalIn = ({ algorithm }) => ({ algorithm, first: "revenue" });

/** Each gives a task's problem on an instance, unless that was drawn and does not suit it. */
const MAKERS = { predict: predicting, solve: solving, prices: pricing };

export const MAX_ROWS = 24;
/** A search is bounded by work, so that every machine gives the same mark. */
export const SEARCH = { workBudget: 100_000_000, timeLimitMs: Infinity, minimizeLoad: false };

/**
 * @param {Client} client
 * @param {Assignment} assignment
 * @param {string} student
 * @param {number} [markingSeed] for programs. Students do not know the teacher's.
 * @returns {Promise<Problem[]>}
 */
export function sheetOf(client, assignment, student, markingSeed = PRACTICE_SEED) {
  const own = [fingerprint(assignment), studentKey(student)];
  return Promise.all(
    assignment.tasks.map(async (task, index) => {
      const seed = Number.parseInt(fingerprint([index, ...own]).slice(0, 12), 16);
      try {
        if (task.kind === "code") return { kind: task.kind, task, seed: markingSeed };
        if (task.instance) await checkSize(client, task.instance);
        if (task.kind === "beat")
          return { kind: task.kind, task, total: task.instance ? undefined : 20 + (seed % 80) };
        for (let draw = seed; ; draw += 1) {
          const instance = task.instance ?? (await drawExercise(client, draw));
          const problem = await MAKERS[task.kind](client, task, instance);
          if (problem) return problem;
        }
      } catch (cause) {
        throw new Error(`Task ${index + 1}: ${messageOf(cause)}`, { cause });
      }
    }),
  );
}

/** @type {(client: Client, instance: Instance) => Promise<Summary>} */
export async function checkSize(client, instance) {
  const summary = await client.describe(instance);
  if (Math.max(summary.bins.length, summary.items.length, itemCount(summary)) > MAX_ROWS)
    throw toError({
      code: "too-large",
      message: `The instance may have up to ${MAX_ROWS} bins and ${MAX_ROWS} items.`,
    });
  return summary;
}

/**
 * A drawn instance is kept if the algorithm covers three of its five bins, and stacks items in two
 * of them where it can.
 * @type {(client: Client, task: Task, instance: Instance) => Promise<Predicting | undefined>}
 */
async function predicting(client, task, instance) {
  const algorithm = algorithmOf(task.algorithm);
  if (!task.instance) {
    const { bins } = await client.solve(instance, { algorithm: algorithm.id });
    const stacks = bins.filter(({ items }) => items.length > 1).length;
    if (bins.length !== 3 || (stacks !== 2 && !algorithm.oneItemPerBin)) return undefined;
  }
  const board = { instance, settings: {}, summary: await client.describe(instance) };
  return { kind: "predict", task, exercise: await prepareExercise(client, board, algorithm) };
}

/**
 * A drawn instance is kept if its items are too few for all the bins, and no greedy rule of the
 * heuristic finds the optimum.
 * @type {(client: Client, task: Task, instance: Instance) => Promise<Solving | undefined>}
 */
async function solving(client, task, instance) {
  const summary = await client.describe(instance);
  if (
    !task.instance &&
    summary.bins.reduce((sum, { demand }) => sum + demand, 0n) <= summary.totalSize
  )
    return undefined;
  const optimum = await optimumOf(client, instance);
  if (
    !task.instance &&
    (await client.answer(instance, { algorithm: "heuristic" })).revenue === optimum.revenue
  )
    return undefined;
  return { kind: "solve", task, instance, summary, optimum };
}

/** @type {(client: Client, instance: Instance) => Promise<Answer>} */
async function optimumOf(client, instance) {
  const optimum = await client.answer(instance, SEARCH);
  if (!optimum.solution.provenOptimal)
    throw new Error("The optimum of this instance is too hard to prove.");
  return optimum;
}

/**
 * A drawn instance is kept if neither equal prices nor the sizes prove its optimum, and some prices
 * of the form ⌊(size + offset) ÷ divisor⌋ do. So there is an answer that a person can find.
 * @type {(client: Client, task: Task, instance: Instance) => Promise<Pricing | undefined>}
 */
async function pricing(client, task, instance) {
  await client.refuseRules(instance);
  const optimum = await optimumOf(client, instance);
  const { items, bound = 0n } = await client.appraise(instance);
  /** @type {Pricing} */
  const problem = {
    kind: "prices",
    task,
    instance,
    summary: await client.describe(instance),
    optimum,
  };
  if (task.instance) return problem;
  /** @param {number[]} prices */
  const proves = async (prices) =>
    ((await client.appraise(instance, prices)).bound ?? 0n) <= optimum.revenue;
  const sizes = items.map(({ size }) => Number(size));
  if (bound <= optimum.revenue || (await proves(sizes)) || (await proves(sizes.map(() => 1))))
    return undefined;
  for (const divisor of [4, 3, 2])
    for (let offset = 0; offset < divisor; offset += 1) {
      const prices = sizes.map((size) => Math.floor((size + offset) / divisor));
      if (await proves(prices)) return { ...problem, prices };
    }
  return undefined;
}
