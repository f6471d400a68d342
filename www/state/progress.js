// A student's moves and predictions, as they come back from a link or from storage. The solver
// judges whether they fit the instance.

/** @import { Move } from "../api/internal.js" */
/** @import { Guess, View } from "./packing.js" */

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
 * @returns {Pick<View, "moves" | "predictions" | "exercise">} only what it has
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

/** Moves and predictions belong to one instance, and go with it. */
export const NO_PROGRESS = { moves: undefined, predictions: undefined, exercise: undefined };
