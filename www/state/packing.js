// What links and the autosave hold, as JSON: a draft, and how it is being looked at. What comes back
// may have been damaged or forged, so it is checked before it is used.

import { CODE, DEFAULT_ALGORITHM, DEFAULT_RIVAL } from "../api/algorithms.js";
import { MAX_OPEN_BINS } from "../api/calls/options.js";
import { RULE_FIELDS } from "./draft.js";

/** @import { Move, Pins, Settings } from "../api/internal.js" */
/** @import { Draft } from "./draft.js" */

/**
 * @typedef {object} View
 * @property {string} mode
 * @property {string} algorithm
 * @property {string} rival what Compare sets it against
 * @property {Settings} settings
 * @property {boolean} [list] whether the answer is listed beside the drawing
 * @property {boolean} [table] whether the user has opened the table
 * @property {boolean} [editor] whether their own algorithm is open, while it is selected
 * @property {Move[]} [moves] of the game by hand
 * @property {Record<string, Guess[]>} [predictions] for each algorithm, the answers given so far
 * @property {number} [exercise] the seed that the instance was drawn from, in Predict
 * @property {Game} [game]
 * @property {{ name?: string, bins: unknown[] }} [solution] someone's, while it is being checked
 * @property {number} [step] an index into the trace. Without one, the result is on show.
 *
 * @typedef {object} Game how far the games have come
 * @property {number[]} [lanes] the moves of Play online: a lane for each item, or -1
 * @property {number} [of] tells the instance that those belong to
 * @property {(typeof SIDES)[number]} [side] who is attacked, and by whom
 * @property {number[]} [answers] the moves against the adversary
 * @property {number[]} [sizes] the items that the user has sent as the adversary
 * @property {number} [size] of the instance from a tight family
 * @property {Reading} [proof]
 *
 * @typedef {object} Reading where the reader of a proof is
 * @property {(typeof PROOF_PARTS)[number]} [part]
 * @property {boolean} [isTask] whether they are to find the prices themselves
 * @property {string} [of] tells the instance that the rest belongs to
 * @property {number} [leaf] the case on show
 * @property {Record<number, number[]>} [prices] their own, by case
 * @property {number} [bin] the one that they are building a cover for
 * @property {number[]} [stack] that cover so far, as ranks of sizes
 *
 * @typedef {{ bin: number, items: number[] }} Guess
 * @typedef {View & { draft: Draft }} Scene
 */

export const SIDES = /** @type {const} */ (["defend", "watch", "attack"]);
const PROOF_PARTS = /** @type {const} */ (["pour", "bins", "prices"]);
const MAX_MOVES = 1000;
export const MAX_PRICE = 2 ** 30;

/** The first field of each is always written, so that it tells the length. */
const FIELDS = /** @type {const} */ ({
  bins: ["demand", "revenue", "count", "name"],
  items: ["size", "count", "name"],
});

/** @type {WeakMap<Draft, string>} */
const packed = new WeakMap();

/**
 * A list for each field, which compresses far better than an object for each row.
 * @param {Draft} draft
 */
export function packDraft(draft) {
  /** @type {(rows: Partial<Record<string, string>>[], fields: readonly string[]) => object} */
  const columns = (rows, fields) =>
    Object.fromEntries(
      fields
        .filter((field, index) => index === 0 || rows.some((row) => row[field]))
        .map((field) => [field, rows.map((row) => shortest(row[field] ?? ""))]),
    );
  const { bins, items, ...rest } = draft;
  const json =
    packed.get(draft) ??
    JSON.stringify({
      title: rest.title,
      stock: rest.stock,
      sizeFormat: rest.sizeFormat,
      revenueFormat: rest.revenueFormat,
      pins: rest.pins,
      code: rest.code,
      bins: columns(bins, [...FIELDS.bins, ...RULE_FIELDS.bins]),
      items: columns(items, [...FIELDS.items, ...RULE_FIELDS.items]),
    });
  packed.set(draft, json);
  return json;
}

/** @param {string} text */
const shortest = (text) => (Number.isFinite(+text) && String(+text) === text ? +text : text);

/**
 * Throws if it is not what `packDraft` writes.
 * @param {any} data
 * @returns {Draft}
 */
export function unpackDraft({ title, stock, sizeFormat, revenueFormat, pins, code, bins, items }) {
  /** @type {(columns: any, list: "bins" | "items") => any[]} */
  function rows(columns, list) {
    const fields = FIELDS[list];
    const { length } = columns[fields[0]];
    const given = [...fields, ...RULE_FIELDS[list]].filter((field) => field in columns);
    if (!given.every((field) => Array.isArray(columns[field]) && columns[field].length === length))
      throw new TypeError("The columns do not match.");
    const blank = Object.fromEntries(fields.map((field) => [field, ""]));
    return Array.from({ length }, (_, index) => {
      const row = { ...blank };
      for (const field of given) {
        const text = cell(columns[field][index]);
        if (text) row[field] = text;
      }
      if (row.accepts && !Array.isArray(JSON.parse(row.accepts)))
        throw new TypeError("Not a list.");
      return row;
    });
  }
  return {
    title: optional(title),
    stock: stock === true || undefined,
    sizeFormat: optional(sizeFormat),
    revenueFormat: optional(revenueFormat),
    ...(pins && { pins: unpackPins(pins, bins.demand.length, items.size.length) }),
    ...(code !== undefined && { code: cell(code) }),
    bins: rows(bins, "bins"),
    items: rows(items, "items"),
  };
}

/**
 * @param {any} pins
 * @param {number} bins how many there are
 * @param {number} items
 * @returns {Pins}
 */
function unpackPins({ cover, place }, bins, items) {
  /** @type {(value: number, length: number) => number} */
  function index(value, length) {
    if (!(Number.isSafeInteger(value) && value >= 0 && value < length))
      throw new TypeError("Not a pin.");
    return value;
  }
  return {
    cover: cover.map((/** @type {number} */ bin) => index(bin, bins)),
    place: place.map((/** @type {Record<string, number>} */ { item, bin, copy }) => ({
      item: index(item, items),
      bin: index(bin, bins),
      copy: index(copy, Infinity),
    })),
  };
}

/** @param {unknown} value */
const optional = (value) => (value === undefined ? undefined : cell(value));

/** @param {unknown} value */
function cell(value) {
  if (typeof value !== "string" && typeof value !== "number") throw new TypeError("Not a cell.");
  return String(value);
}

/**
 * Keeps what makes sense of a view, and fills in the rest. The playground judges the names.
 * @param {any} data
 * @returns {View}
 */
export function viewOf(data) {
  const { mode, algorithm, rival, settings, step, list, table, editor, game, solution } =
    data ?? {};
  /** @type {(value: unknown, otherwise: string) => string} */
  const name = (value, otherwise) => (typeof value === "string" ? value : otherwise);
  const openBins = whole(settings?.openBins) ?? 0;
  return {
    mode: name(mode, "result"),
    algorithm: name(algorithm, DEFAULT_ALGORITHM),
    rival: name(rival, DEFAULT_RIVAL),
    settings: {
      fill: choice(settings?.fill, ["largest"]),
      first: choice(settings?.first, ["revenue", "efficiency"]),
      seed: whole(settings?.seed),
      ...(openBins >= 1 && openBins <= MAX_OPEN_BINS && { openBins }),
      ...(typeof settings?.minimizeLoad === "boolean" && { minimizeLoad: settings.minimizeLoad }),
    },
    ...(list === true && { list }),
    ...(table === true && { table }),
    ...(editor === true && { editor }),
    ...(game && { game: gameOf(game) }),
    ...(mode === "check" &&
      Array.isArray(solution?.bins) && {
        solution: { name: name(solution.name, "") || undefined, bins: solution.bins },
      }),
    step: whole(step),
  };
}

/** @type {(value: any) => number | undefined} */
const whole = (value) => (Number.isSafeInteger(value) && value >= 0 ? value : undefined);

/** @type {<T extends string>(value: unknown, choices: readonly T[]) => T | undefined} */
const choice = (value, choices) => choices.find((other) => other === value);

/**
 * The games judge whether the moves fit.
 * @param {any} data
 * @returns {Game}
 */
export function gameOf({ lanes, of, side, answers, sizes, size, proof }) {
  /** @type {(list: any, least: number) => number[] | undefined} */
  const numbers = (list, least) =>
    Array.isArray(list) &&
    list.every((one) => Number.isInteger(one) && one >= least && one < MAX_OPEN_BINS)
      ? list.slice(0, MAX_MOVES)
      : undefined;
  const game = {
    lanes: numbers(lanes, -1),
    of: whole(of),
    side: choice(side, SIDES),
    answers: numbers(answers, -1),
    sizes: numbers(sizes, 1),
    size: whole(size),
    proof: proof ? readingOf(proof) : undefined,
  };
  return Object.fromEntries(Object.entries(game).filter(([, value]) => value !== undefined));
}

/** @type {(data: any) => Reading} */
function readingOf({ part, isTask, of, leaf, prices, bin, stack }) {
  /** @type {(list: unknown) => boolean} */
  const areWhole = (list) =>
    Array.isArray(list) && list.every((one) => Number(whole(one)) <= MAX_PRICE);
  return {
    part: choice(part, PROOF_PARTS),
    isTask: isTask === true || undefined,
    of: typeof of === "string" ? of : undefined,
    leaf: whole(leaf),
    prices: Object.fromEntries(Object.entries(prices ?? {}).filter(([, list]) => areWhole(list))),
    bin: whole(bin),
    stack: areWhole(stack) ? stack.slice(0, MAX_MOVES) : undefined,
  };
}

/**
 * What others are shown. It has the user's code only if that is on show, since it may be homework.
 * @param {Scene} scene
 * @returns {Draft}
 */
export function sharedDraft({ draft, algorithm, rival, mode }) {
  const isOnShow = algorithm === CODE.id || (mode === "compare" && rival === CODE.id);
  return isOnShow || draft.code === undefined ? draft : { ...draft, code: undefined };
}
