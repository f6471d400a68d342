// One student's work on one assignment, saved with every move. Each task is stored apart, so two tabs
// on different tasks do not overwrite each other.

import { fingerprint } from "../render/homework/assignment.js";
import { MAX_ATTEMPTS, studentKey, writeRecord } from "../render/homework/record.js";

/** @import { Assignment } from "../render/homework/assignment.js" */
/** @import { Attempt } from "../render/homework/record.js" */
/** @import { Draft } from "./draft.js" */

/** @typedef {{ attempts: Attempt[], open: boolean, draft?: Draft }} TaskWork The last attempt is still under way if it is `open`. */

export class Homework {
  /** Whether the last change reached the storage. */
  saved = true;

  #stored;
  #assignment;
  #key;
  /** For each task, its last attempt as this tab knows it. */
  #lastSeen;

  /**
   * @param {import("./stored.js").Stored} stored
   * @param {Assignment} assignment
   * @param {string} student
   */
  constructor(stored, assignment, student) {
    this.student = student;
    this.#stored = stored;
    this.#assignment = assignment;
    this.#key = `bincover.homework.${fingerprint(assignment)}.${fingerprint(studentKey(student))}`;
    this.#lastSeen = assignment.tasks.map((_, task) =>
      JSON.stringify(this.of(task).attempts.at(-1)),
    );
  }

  /**
   * @param {number} task
   * @returns {TaskWork}
   */
  of(task) {
    const { attempts, open, draft } = this.#stored.get(`${this.#key}.${task}`) ?? {};
    return { attempts: Array.isArray(attempts) ? attempts : [], open: open === true, draft };
  }

  /**
   * Goes on with the attempt that is under way, or begins one. An empty one ends it, and keeps it.
   * @type {(task: number, attempt: Attempt) => void}
   */
  advance(task, attempt) {
    const { attempts, open } = this.of(task);
    if ((attempt.moves ?? attempt.guesses)?.length === 0) return this.change(task, { open: false });
    const [last, text] = [JSON.stringify(attempts.at(-1)), JSON.stringify(attempt)];
    // An attempt that another tab has moved on is no longer this one's to replace.
    const goesOn = open && last === this.#lastSeen[task];
    const earlier =
      goesOn || last === text || attempts.length >= MAX_ATTEMPTS ? attempts.slice(0, -1) : attempts;
    this.#lastSeen[task] = text;
    this.change(task, { attempts: [...earlier, attempt], open: !attempt.instance });
  }

  /** @type {(task: number, change: Partial<TaskWork>) => void} */
  change(task, change) {
    this.saved = this.#stored.set(`${this.#key}.${task}`, {
      version: 1,
      ...this.of(task),
      ...change,
    });
  }

  /** The text of the file to hand in. */
  get record() {
    const attempts = this.#assignment.tasks.map((_, task) => this.of(task).attempts);
    return writeRecord(this.#assignment, { student: this.student, attempts });
  }
}
