// The rules in a draft, as the user changes them. A rule that has been added and not yet filled in is
// "", and a row that lacks a rule lacks its field.

import { RULE_FIELDS } from "./draft.js";
import { withRows } from "./edits.js";

/** @import { BinRules, Draft, Labels } from "./draft.js" */

/**
 * Just the rules of a bin.
 * @type {(row: BinRules) => BinRules}
 */
export const rulesIn = (row) =>
  Object.fromEntries(
    RULE_FIELDS.bins.filter((rule) => row[rule] !== undefined).map((rule) => [rule, row[rule]]),
  );

/** @type {(rules: BinRules) => string[]} */
export const acceptedBy = ({ accepts }) => JSON.parse(accepts || "[]").map(String);

/**
 * The text of `accepts`, with a group ticked or not. With none ticked, the rule waits.
 * @type {(rules: BinRules, group: string, isAccepted: boolean) => string}
 */
export function accepting(rules, group, isAccepted) {
  const groups = acceptedBy(rules).filter((other) => other !== group);
  if (isAccepted) groups.push(group);
  return groups.length > 0 ? JSON.stringify(groups) : "";
}

/**
 * The items that have each text in a field, by their indices.
 * @type {(items: Labels[], field: keyof Labels) => Map<string, number[]>}
 */
export function itemsBy(items, field) {
  /** @type {Map<string, number[]>} */
  const sets = new Map();
  for (const [index, item] of items.entries()) {
    const text = item[field]?.trim();
    if (text && !sets.get(text)?.push(index)) sets.set(text, [index]);
  }
  return sets;
}

/**
 * A text that keeps no items apart yet.
 * @param {Labels[]} items
 */
export function freshTag(items) {
  const taken = itemsBy(items, "apart");
  let number = 1;
  while (taken.has(`set ${number}`)) number += 1;
  return `set ${number}`;
}

/** @type {(draft: Draft, indices: number[], apart: string | undefined) => Draft} */
export function keepingApart(draft, indices, apart) {
  const meant = new Set(indices);
  const items = draft.items.map((row, index) => (meant.has(index) ? { ...row, apart } : row));
  return withRows(draft, "items", items);
}
