// One student's work on one assignment, saved with every move. Each task is stored apart, so two tabs
// on different tasks do not overwrite each other.

import { fingerprint } from "../classroom/assignment.js";
import { MAX_ATTEMPTS, MAX_PROGRAMS, studentKey, writeRecord } from "../classroom/record.js";
import { draftOf, instanceFrom } from "./draft.js";

/** @import { Assignment } from "../classroom/assignment.js" */
/** @import { Attempt } from "../classroom/record.js" */
/** @import { Draft } from "./draft.js" */

/**
 * @typedef {{ attempts: Attempt[], open: boolean, draft?: Draft }} TaskWork The last attempt is
 *   still under way if it is `open`.
 */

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
    const last = JSON.stringify(attempts.at(-1));
    const text = JSON.stringify(attempt);
    // An attempt that another tab has moved on is no longer this one's to replace.
    const goesOn = open && last === this.#lastSeen[task];
    const earlier =
      goesOn || last === text || attempts.length >= MAX_ATTEMPTS ? attempts.slice(0, -1) : attempts;
    this.#lastSeen[task] = text;
    this.change(task, { attempts: [...earlier, attempt], open: !attempt.instance });
  }

  /**
   * The last attempt at a program is the one in the editor. The best so far stays before it, and so
   * does one that was replaced whole.
   * @type {(task: number, edit: { code: string, replaced?: string }) => void}
   */
  write(task, { code, replaced }) {
    const { attempts } = this.of(task);
    const last = attempts.at(-1);
    const isWhole = replaced !== undefined || JSON.stringify(last) !== this.#lastSeen[task];
    const stays = last && (isWhole || last === bestOf(attempts));
    const kept = stays ? [{ ...last, untilBeaten: !isWhole }] : [];
    this.#keepPrograms(task, [...attempts.slice(0, -1), ...kept, { code }]);
  }

  /**
   * Notes the share of the program in the editor.
   * @type {(task: number, percent: number) => void}
   */
  rate(task, percent) {
    const { attempts } = this.of(task);
    const last = attempts.at(-1);
    if (!last || JSON.stringify(last) !== this.#lastSeen[task]) return;
    const isBeaten = (/** @type {Attempt} */ one) =>
      one.untilBeaten && Number(one.percent) <= percent;
    const earlier = attempts.slice(0, -1).filter((one) => !isBeaten(one));
    this.#keepPrograms(task, [...earlier, { code: last.code, percent }]);
  }

  /** @type {(task: number, programs: Attempt[]) => void} */
  #keepPrograms(task, programs) {
    const attempts = fewPrograms(programs);
    this.#lastSeen[task] = JSON.stringify(attempts.at(-1));
    this.change(task, { attempts });
  }

  /** @type {(task: number, change: Partial<TaskWork>) => void} */
  change(task, change) {
    this.saved = this.#stored.set(`${this.#key}.${task}`, {
      version: 1,
      ...this.of(task),
      ...change,
    });
  }

  /**
   * The instance that is being built, unless it was checked as it is.
   * @param {number} task
   */
  unchecked(task) {
    const { attempts, draft } = this.of(task);
    const instance = draft && instanceFrom(draft);
    const text = JSON.stringify(instance);
    return attempts.some((one) => JSON.stringify(one.instance) === text) ? undefined : instance;
  }

  /** The text of the file to hand in. */
  get record() {
    const tasks = [...this.#assignment.tasks.keys()];
    const building = tasks.map((task) => [task, this.unchecked(task)]).filter(([, one]) => one);
    return writeRecord(this.#assignment, {
      student: this.student,
      attempts: tasks.map((task) => this.of(task).attempts),
      unfinished: building.length > 0 ? Object.fromEntries(building) : undefined,
    });
  }

  /**
   * Takes in the student's record. What they have done in this browser stays too.
   * @param {import("../classroom/record.js").Work} work
   */
  resume({ attempts: recorded, unfinished }) {
    for (const [task, brought] of recorded.entries()) {
      const own = this.of(task);
      if (this.#assignment.tasks[task].kind === "code") {
        this.#keepPrograms(task, [...own.attempts, ...brought]);
        continue;
      }
      const attempts = merged(brought, own.attempts).slice(0, MAX_ATTEMPTS);
      const last = attempts.at(-1);
      const instance = this.unchecked(task) ?? unfinished?.[task] ?? last?.instance;
      const isSame = JSON.stringify(attempts) === JSON.stringify(own.attempts);
      this.change(task, {
        attempts,
        open: isSame ? own.open : !last?.instance,
        draft: instance && draftOf(instance),
      });
      this.#lastSeen[task] = JSON.stringify(last);
    }
  }
}

/** @param {Attempt[]} programs */
const bestOf = (programs) =>
  programs
    .filter(({ percent }) => typeof percent === "number")
    .sort((one, other) => Number(other.percent) - Number(one.percent))[0];

/**
 * Each program once, at its last place. Of too many, the oldest go, but never the best.
 * @param {Attempt[]} programs
 */
function fewPrograms(programs) {
  /** @type {Map<unknown, Attempt>} */
  const byCode = new Map();
  for (const program of programs) {
    const known = byCode.get(program.code);
    byCode.delete(program.code);
    byCode.set(program.code, { ...known, ...program });
  }
  const all = [...byCode.values()];
  const best = bestOf(all);
  const spare = all.filter((program) => program !== best);
  const surplus = spare.slice(0, Math.max(0, all.length - MAX_PROGRAMS));
  return all.filter((program) => !surplus.includes(program));
}

/**
 * Both lists of attempts in one. An attempt that the other list has taken further counts once.
 * @type {(brought: Attempt[], own: Attempt[]) => Attempt[]}
 */
function merged(brought, own) {
  const attempts = [...brought];
  const taken = new Set();
  for (const attempt of own) {
    const place = brought.findIndex(
      (other, index) => !taken.has(index) && (leadsTo(other, attempt) || leadsTo(attempt, other)),
    );
    taken.add(place);
    if (place < 0) attempts.push(attempt);
    else if (leadsTo(brought[place], attempt)) attempts[place] = attempt;
  }
  return attempts;
}

/** @type {(start: Attempt, whole: Attempt) => boolean} */
function leadsTo(start, whole) {
  /** @param {Attempt} attempt */
  const stepsOf = ({ guesses, moves, instance, prices }) =>
    (guesses ?? moves ?? [instance ?? prices]).map((step) => fingerprint(step ?? null));
  const steps = stepsOf(whole);
  return stepsOf(start).every((step, index) => step === steps[index]);
}
