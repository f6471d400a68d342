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
 * @typedef {object} Trial
 * @property {number} bin
 * @property {Pins} pins those that insist on the bin
 * @property {Pins} freePins those that the user has set
 * @property {bigint} [cost] how much less the first pins earn, unless they cannot be obeyed at all
 */

/**
 * A rule stands in the way if the bin costs less without it. That all answers earn more is not enough.
 * @param {Client} client
 * @param {Board} board
 * @param {Trial} trial
 * @param {AbortSignal} signal
 * @returns {Promise<Obstacle>}
 */
export async function obstacleTo(
  client,
  { instance, summary, settings },
  { bin, pins, freePins, cost },
  signal,
) {
  const phrases = summary.rules?.bins[bin].phrases ?? [];
  const isAnyApart = instance.items.some((item) => typeof item === "object" && item.apart);
  const options = { seed: settings.seed, minimizeLoad: false, timeLimitMs: TIME_LIMIT_MS, signal };
  let isUndecided = false;

  /** @param {Instance} looser */
  async function betterIn(looser) {
    try {
      const answer = await client.answer(looser, { ...options, ...pins });
      if (cost === undefined) return answer;
      const free = await client.answer(looser, { ...options, ...freePins });
      if (free.bound - answer.revenue < cost) return answer;
      isUndecided ||= free.revenue - answer.bound < cost;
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
