// What a student has done in each lesson, kept in localStorage.

import { guessesOf, movesOf } from "./progress.js";

/** @typedef {{ done?: boolean, answer?: string, moves?: import("../api/internal.js").Move[], guesses?: import("./packing.js").Guess[] }} Work */

const KEY = "bincover.lessons";

export class LessonWork {
  #browser;
  /** @type {Record<string, any>} It also stands in for a storage that is blocked or full. */
  #unsaved = {};

  /** @param {import("./autosave.js").Storages} browser */
  constructor(browser) {
    this.#browser = browser;
  }

  /**
   * @param {string} lesson
   * @returns {Work}
   */
  of(lesson) {
    const { done, answer, moves, guesses } = this.#unsaved[lesson] ?? this.#stored()[lesson] ?? {};
    return {
      done: done === true,
      answer: String(answer ?? ""),
      moves: movesOf(moves),
      guesses: guessesOf(guesses),
    };
  }

  /** @type {(lesson: string, change: Work) => void} */
  keep(lesson, change) {
    this.#unsaved[lesson] = { ...this.of(lesson), ...change };
    try {
      // Another tab may have saved other lessons in the meantime.
      const lessons = { ...this.#stored(), ...this.#unsaved };
      this.#browser.localStorage.setItem(KEY, JSON.stringify({ version: 1, lessons }));
      this.#unsaved = {};
    } catch {
      // The autosave has told the user what is wrong with the storage.
    }
  }

  /** @returns {Record<string, any>} */
  #stored() {
    try {
      return JSON.parse(this.#browser.localStorage.getItem(KEY) ?? "").lessons ?? {};
    } catch {
      return {};
    }
  }
}
