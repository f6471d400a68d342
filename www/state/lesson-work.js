// What a student has done in each lesson, kept in localStorage.

import { gameOf } from "./packing.js";
import { guessesOf, movesOf } from "./progress.js";
import { Stored } from "./stored.js";

/**
 * @typedef {{ done?: boolean, answer?: string, code?: string, replaced?: string, moves?: import("../api/internal.js").Move[],
 *   guesses?: import("./packing.js").Guess[], game?: import("./packing.js").Game }} Work
 */

const KEY = "bincover.lessons";

export class LessonWork {
  #stored;

  /** @param {import("./autosave.js").Storages} browser */
  constructor(browser) {
    this.#stored = new Stored(browser);
  }

  /**
   * @param {string} lesson
   * @returns {Work}
   */
  of(lesson) {
    const { done, answer, code, replaced, moves, guesses, game } =
      this.#stored.get(KEY)?.lessons?.[lesson] ?? {};
    return {
      done: done === true,
      answer: String(answer ?? ""),
      ...(typeof code === "string" && { code }),
      ...(typeof replaced === "string" && { replaced }),
      ...(game && { game: gameOf(game) }),
      moves: movesOf(moves),
      guesses: guessesOf(guesses),
    };
  }

  /** @type {(lesson: string, change: Work) => void} */
  keep(lesson, change) {
    // Another tab may have saved other lessons in the meantime.
    const lessons = {
      ...this.#stored.get(KEY)?.lessons,
      [lesson]: { ...this.of(lesson), ...change },
    };
    this.#stored.set(KEY, { version: 1, lessons });
  }
}
