// Which rule stands in the way of covering a bin. The bin is tried again without each rule in turn.

import { faultOf } from "../api/errors.js";
import { RULE_FIELDS } from "./draft.js";

/** @import { Client } from "../api/client.js" */
/** @import { Instance } from "../api/index.js" */
/** @import { Answer, Pins } from "../api/internal.js" */
/** @import { Board } from "./board.js" */

/**
 * @typedef {object} Obstacle
 * @property {"rule" | "apart" | "own" | "all" | "none" | "unknown"} kind What must go is one of the
 *   bin's rules, the keeping apart, all of its rules, or all the rules there are. Or no rule matters.
 * @property {string} [phrase] that one rule, in plain words
 * @property {Answer} [answer] the best without it, in which the bin is covered
 */

const TIME_LIMIT_MS = 2000;

/** @type {(row: object, fields: readonly string[]) => any} */
const without = (row, fields) =>
  Object.fromEntries(Object.entries(row).filter(([field]) => !fields.includes(field)));

/** @type {(instance: Instance, fields: readonly string[], bin?: number) => Instance} */
const withoutRules = (instance, fields, bin) => ({
  ...instance,
  bins: instance.bins.map((row, index) => (index === (bin ?? index) ? without(row, fields) : row)),
  items: fields.includes("apart")
    ? instance.items.map((row) => (typeof row === "object" ? without(row, ["apart"]) : row))
    : instance.items,
});

/**
 * @param {Client} client
 * @param {Board} board
 * @param {{ bin: number, pins: Pins, bound?: bigint }} trial The bound is the most that the pins can
 *   earn under all the rules. There is none if they cannot be obeyed.
 * @param {AbortSignal} signal
 * @returns {Promise<Obstacle>}
 */
export async function obstacleTo(
  client,
  { instance, summary, settings },
  { bin, pins, bound },
  signal,
) {
  const phrases = summary.rules?.bins[bin].phrases ?? [];
  const isAnyApart = instance.items.some((item) => typeof item === "object" && item.apart);
  const options = { ...pins, seed: settings.seed, minimizeLoad: false, signal };
  let isUndecided = false;

  /** @param {Instance} looser */
  async function betterIn(looser) {
    try {
      const answer = await client.answer(looser, { ...options, timeLimitMs: TIME_LIMIT_MS });
      if (bound === undefined || answer.revenue > bound) return answer;
      isUndecided ||= answer.bound > bound;
    } catch (thrown) {
      const { code } = faultOf(thrown);
      if (code !== "infeasible" && code !== "out-of-time") throw thrown;
      isUndecided ||= code === "out-of-time";
    }
    return undefined;
  }

  /** @type {Obstacle | undefined} */
  let costliest;
  /** @type {[Obstacle, string][]} */
  const singles = phrases.map(([rule, phrase]) => [{ kind: "rule", phrase }, rule]);
  if (isAnyApart) singles.push([{ kind: "apart" }, "apart"]);
  for (const [obstacle, rule] of singles) {
    const answer = await betterIn(withoutRules(instance, [rule], bin));
    if (answer && answer.revenue > (costliest?.answer?.revenue ?? -1n))
      costliest = { ...obstacle, answer };
  }
  if (costliest) return costliest;

  const own = phrases.length > 1 && (await betterIn(withoutRules(instance, RULE_FIELDS.bins, bin)));
  if (own) return { kind: "own", answer: own };
  const answer = await betterIn(withoutRules(instance, [...RULE_FIELDS.bins, "apart"]));
  if (answer) return { kind: "all", answer };
  return { kind: isUndecided ? "unknown" : "none" };
}
