// Checks the shape of a caller's options. Rust judges what they mean.

import { invalidOption } from "../errors.js";

/** @import { DrawOptions, RunOptions } from "../internal.js" */

/** @typedef {{ expected: string, accepts: (value: unknown) => boolean }} Rule */

export const MAX_SEARCH_WORKERS = 64;
export const MAX_OPEN_BINS = 1000;
export const MAX_INSTANCES = 1_000_000;

/** @param {unknown} value */
const isWhole = (value) => Number.isSafeInteger(value) && Number(value) >= 0;

/** @type {Rule} */
const text = { expected: "text", accepts: (value) => typeof value === "string" };
/** @type {Rule} */
const whole = { expected: "a whole number of 0 or more", accepts: isWhole };
/** @type {Rule} */
const range = {
  expected: "a whole number of 0 or more, or a pair of them like [1, 10]",
  accepts: (value) =>
    isWhole(value) ||
    (Array.isArray(value) && value.length === 2 && isWhole(value[0]) && isWhole(value[1])),
};

/** @type {(what: string, accepts: Rule["accepts"]) => Rule} */
const listOf = (what, accepts) => ({
  expected: `a list of ${what}`,
  accepts: (value) => Array.isArray(value) && value.every(accepts),
});

/** @type {(most: number) => Rule} */
const upTo = (most) => ({
  expected: `a whole number from 1 to ${most.toLocaleString("en")}`,
  accepts: (value) => isWhole(value) && Number(value) >= 1 && Number(value) <= most,
});

/** @type {Record<string, Rule>} */
export const SOLVE_RULES = {
  algorithm: text,
  code: text,
  timeLimitMs: {
    expected: "a number of 0 or more",
    accepts: (value) => typeof value === "number" && value >= 0,
  },
  workBudget: whole,
  workers: upTo(MAX_SEARCH_WORKERS),
  seed: whole,
  fill: text,
  first: text,
  openBins: upTo(MAX_OPEN_BINS),
  minimizeLoad: { expected: "true or false", accepts: (value) => typeof value === "boolean" },
  cover: listOf("indices of bins", isWhole),
  place: listOf("indices such as { item: 3, bin: 0, copy: 0 }", (pin) => {
    const { item, bin, copy, ...others } = Object(pin);
    return [item, bin, copy ?? 0].every(isWhole) && Object.keys(others).length === 0;
  }),
  signal: {
    expected: "an AbortSignal",
    accepts: (value) => typeof Object(value).addEventListener === "function",
  },
  onProgress: { expected: "a function", accepts: (value) => typeof value === "function" },
};

const { onProgress, code, ...ofAnySearch } = SOLVE_RULES;
export const SHORTFALL_RULES = ofAnySearch;
export const CERTIFY_RULES = { ...ofAnySearch, onProgress };

export const STREAM_RULES = { algorithm: text, openBins: SOLVE_RULES.openBins };

/** @type {Record<string, Rule>} */
export const GENERATE_RULES = {
  bins: range,
  items: range,
  demand: range,
  revenue: range,
  size: range,
  kind: text,
  seed: whole,
};

export const ROLES = /** @type {const} */ ([
  "ignore",
  "bin-name",
  "demand",
  "revenue",
  "bin-count",
  "item-name",
  "size",
  "item-count",
  "kind",
  "unit",
  "group",
  "apart",
  "max-items",
  "max-load",
  "joint-loss",
  "accepts",
  "same-group",
]);

/** @type {Rule} */
const rowNumbers = {
  expected: "a list of row numbers, from 1",
  accepts: (value) =>
    Array.isArray(value) && value.every((row) => isWhole(row) && row > 0 && row < 2 ** 31),
};

/** @type {Rule} */
const nameOrNumber = {
  expected: "a name or a number",
  accepts: (value) => text.accepts(value) || isWhole(value),
};

/** @type {Record<string, Rule>} */
export const PARSE_RULES = {
  name: text,
  pick: nameOrNumber,
  size: nameOrNumber,
  count: nameOrNumber,
  label: nameOrNumber,
  group: nameOrNumber,
  apart: nameOrNumber,
  decimal: { expected: '"." or ","', accepts: (value) => value === "." || value === "," },
  encoding: text,
  columns: {
    expected: `a list with one of these for each column: ${ROLES.join(", ")}`,
    accepts: (value) => Array.isArray(value) && value.every((role) => ROLES.includes(role)),
  },
  keep: rowNumbers,
  skip: rowNumbers,
  signal: SOLVE_RULES.signal,
};

/** @type {Record<string, Rule>} */
export const EXPERIMENT_RULES = {
  ...GENERATE_RULES,
  instances: upTo(MAX_INSTANCES),
  algorithms: {
    expected: "a list of one or more algorithms' ids",
    accepts: (value) => Array.isArray(value) && value.length > 0 && value.every(text.accepts),
  },
  code,
  fill: text,
  first: text,
  openBins: SOLVE_RULES.openBins,
  workBudget: whole,
  workers: upTo(1024),
  signal: SOLVE_RULES.signal,
  onProgress,
};

/**
 * The same options, with each range as a pair.
 * @param {object} options
 * @returns {DrawOptions & RunOptions}
 */
export function withPairs(options) {
  return Object.fromEntries(
    Object.entries(options).map(([key, value]) => [
      key,
      GENERATE_RULES[key] === range && typeof value === "number" ? [value, value] : value,
    ]),
  );
}

/**
 * Gives the options that are set, or throws for the first one that breaks its rule.
 * @template {object} Options
 * @param {Options | undefined} options
 * @param {Record<string, Rule>} rules
 * @returns {Partial<Options>}
 */
export function checked(options, rules) {
  if (typeof (options ?? {}) !== "object") {
    throw invalidOption(undefined, `The options must be an object, not ${quote(options)}.`);
  }
  // A framework may hand over a list as a proxy, which cannot be sent to a worker. A copy can.
  const given = Object.entries(options ?? {})
    .filter(([, value]) => value != null)
    .map(([key, value]) => [key, Array.isArray(value) ? [...value] : value]);
  for (const [key, value] of given) {
    if (!Object.hasOwn(rules, key)) {
      throw invalidOption(
        key,
        `There is no option ${quote(key)}. The options are: ${Object.keys(rules).join(", ")}.`,
      );
    }
    if (!rules[key].accepts(value)) {
      throw invalidOption(key, `"${key}" must be ${rules[key].expected}, not ${quote(value)}.`);
    }
  }
  return /** @type {Partial<Options>} */ (Object.fromEntries(given));
}

/**
 * @param {unknown} value
 * @returns {string} the entries of a list are spelled out, but not what they hold in turn
 */
function quote(value, depth = 2) {
  if (depth > 0 && Array.isArray(value))
    return `[${value
      .slice(0, 4)
      .map((entry) => quote(entry, depth - 1))
      .join(", ")}]`;
  if (depth === 1 && typeof value === "object" && value)
    return `{ ${Object.entries(value)
      .slice(0, 4)
      .map(([key, entry]) => `${key}: ${quote(entry, 0)}`)
      .join(", ")} }`;
  if (typeof value === "string") return JSON.stringify(value.slice(0, 40));
  return (value && typeof value === "object") || typeof value === "function"
    ? `this ${typeof value}`
    : String(value);
}
