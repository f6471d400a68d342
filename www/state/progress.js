// A student's moves and predictions, as they come back from a link or from storage. The solver
// judges whether they fit the instance.

import { RULE_FIELDS } from "./draft.js";

/** @import { Move } from "../api/internal.js" */
/** @import { Draft } from "./draft.js" */
/** @import { Guess, View } from "./packing.js" */

/** @typedef {Pick<View, "moves" | "predictions" | "exercise">} Progress */

/** @param {any} value */
const isIndex = (value) => Number.isSafeInteger(value) && value >= 0;

/** @type {(data: any) => Move[]} */
export const movesOf = (data) =>
  Array.isArray(data) && data.every((move) => [move?.item, move?.bin, move?.copy].every(isIndex))
    ? data
    : [];

/** @type {(data: any) => Guess[]} */
export const guessesOf = (data) =>
  Array.isArray(data) &&
  data.every((guess) => Array.isArray(guess?.items) && [guess.bin, ...guess.items].every(isIndex))
    ? data
    : [];

/**
 * @param {any} data a view
 * @returns {Progress} only what it has
 */
export function progressOf(data) {
  const { moves, predictions, exercise } = data ?? {};
  return {
    ...(moves && { moves: movesOf(moves) }),
    ...(predictions && {
      predictions: Object.fromEntries(
        Object.entries(predictions).map(([id, guesses]) => [id, guessesOf(guesses)]),
      ),
    }),
    ...(isIndex(exercise) && { exercise }),
  };
}

/** No game and no exercise takes more rows than this. */
const MAX_ROWS = 200;

/**
 * Moves belong to one instance, and predictions to its settings too. Whoever comes back to the same
 * numbers, by Undo or in any other way, finds them again.
 */
export class ProgressShelf {
  /** @type {Map<string, Pick<View, "moves" | "exercise">>} */
  #games = new Map();
  /** @type {Map<string, View["predictions"]>} */
  #predictions = new Map();

  /** @type {(draft: Draft, view: View) => void} */
  keep(draft, { moves, exercise, predictions, settings }) {
    const key = (moves || predictions || exercise !== undefined) && keyOf(draft);
    if (!key) return;
    this.#games.set(key, { moves, exercise });
    this.#predictions.set(key + settingsKey(settings), predictions);
  }

  /** @type {(draft: Draft, settings: View["settings"]) => Progress} */
  find(draft, settings) {
    const key = this.#games.size > 0 ? keyOf(draft) : "";
    const { moves, exercise } = this.#games.get(key) ?? {};
    return { moves, exercise, predictions: this.#predictions.get(key + settingsKey(settings)) };
  }
}

/** @param {Draft} draft */
function keyOf({ bins, items, sizeFormat }) {
  if (bins.length + items.length > MAX_ROWS) return "";
  return JSON.stringify([
    bins.map((bin) => [
      bin.demand,
      bin.revenue,
      bin.count,
      ...RULE_FIELDS.bins.map((rule) => bin[rule] ?? ""),
    ]),
    items.map(({ size, count, group = "", apart = "" }) => [size, count, group, apart]),
    sizeFormat,
  ]);
}

/** @param {View["settings"]} settings */
const settingsKey = ({ fill, first, seed = 0 }) => [fill, first, seed].join();
