// The flags that give rules to the bins of --demand.

import { UsageError } from "./terminal.js";

export const RULE_FLAGS = /** @type {const} */ ({
  "max-items": { type: "string" },
  "max-load": { type: "string" },
  "joint-loss": { type: "string" },
  accepts: { type: "string", multiple: true },
  "same-group": { type: "boolean" },
});

/** @typedef {ReturnType<typeof import("node:util").parseArgs<{ options: typeof RULE_FLAGS }>>["values"]} RuleFlags */

/** @type {(key: string) => string} `maxLoad` is `--max-load` */
export const flagOf = (key) => `--${key.replace(/[A-Z]/, (letter) => `-${letter.toLowerCase()}`)}`;

/** @param {import("../api/index.js").Bin} bin */
export const hasRules = (bin) => Object.keys(bin).some((key) => flagOf(key).slice(2) in RULE_FLAGS);

/**
 * @param {RuleFlags & { demand?: string }} flags
 * @returns {Omit<import("../api/index.js").Bin, "demand">} only the rules that are given
 */
export function rulesOf(flags) {
  const all = {
    maxItems: flags["max-items"],
    maxLoad: flags["max-load"],
    jointLoss: flags["joint-loss"],
    accepts: flags.accepts,
    sameGroup: flags["same-group"],
  };
  const given = Object.entries(all).filter(([, value]) => value !== undefined);
  for (const [key, value] of given) {
    if (flags.demand === undefined) throw new UsageError(`${flagOf(key)} goes with --demand.`);
    if (`${value}`.trim() === "") throw new UsageError(`${flagOf(key)} needs a value.`);
  }
  return Object.fromEntries(given);
}

/**
 * A bin whose `accepts` has each group on its own. Commas part them, unless an item has that very group.
 * @param {import("../api/index.js").Bin} bin
 * @param {import("../api/index.js").Instance["items"]} items
 * @returns {{ bin: import("../api/index.js").Bin, doubts: string[] }} and what may not be as it was meant
 */
export function amongGroups(bin, items) {
  const groups = new Set(
    items.map((item) => (typeof item === "object" ? `${item.group ?? ""}` : "")),
  );
  groups.delete("");
  const accepts = bin.accepts?.flatMap((text) =>
    groups.has(text) ? text : text.split(",").map((group) => group.trim()),
  );
  if (groups.size === 0 && (accepts || bin.sameGroup))
    throw new Error("No item has a group. Name the column of the groups with --group.");
  const unknown = accepts?.filter((group) => !groups.has(group)) ?? [];
  return {
    bin: accepts ? { ...bin, accepts } : bin,
    doubts: unknown.map((group) => `--accepts names "${group}", and no item has that group.`),
  };
}
