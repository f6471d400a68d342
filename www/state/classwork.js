// A teacher's side of the homework: the assignment being made, those that were handed out, and the
// records being marked.

import { messageOf } from "../api/errors.js";
import { assignmentOf, fingerprint, readAssignment } from "../classroom/assignment.js";
import { markAttempt } from "../classroom/attempt.js";
import { textOf, unzipped } from "../classroom/hand-ins.js";
import { freshSeed, markAll } from "../classroom/marking.js";
import { checkPriceable } from "../classroom/prices.js";
import { sheetOf } from "../classroom/sheet.js";
import { pack } from "../export/packed.js";
import { Task } from "./task.js";
import { TEACHER_KEY as KEY } from "./teacher.js";

/** @import { Assignment } from "../classroom/assignment.js" */
/** @import { HandIn } from "../classroom/hand-ins.js" */
/** @import { Gradebook } from "../classroom/marking.js" */

/** @typedef {{ title: string, tasks: any[] }} Typed the form, mistakes included */

const SEED_KEY = "bincover.marking";
const MAX_DRAFTS = 20;
const FIRST = {
  title: "Week 1",
  tasks: [
    { kind: "predict", algorithm: "efficiency" },
    { kind: "solve" },
    { kind: "beat", algorithm: "fair", ratio: 1.5 },
  ],
};

export class Classwork {
  /**
   * @type {{ assignment: Assignment, packed?: string } | undefined} what is typed, if it is valid.
   *   One that is too large for a link is not packed.
   */
  ready;
  /** @type {HandIn[]} */
  files = [];
  /** @type {HandIn[]} those that were taken out since files were last added */
  removed = [];
  /** @type {Gradebook | undefined} */
  gradebook;
  checking;
  marking;

  #client;
  #stored;

  /**
   * @param {import("../api/client.js").Client} client
   * @param {import("./stored.js").Stored} stored
   * @param {() => void} onChange
   */
  constructor(client, stored, onChange) {
    this.#client = client;
    this.#stored = stored;
    this.checking = new Task(onChange);
    this.marking = new Task(onChange);
    const { typed } = stored.get(KEY) ?? {};
    /** @type {Typed} */
    this.typed = Array.isArray(typed?.tasks) ? typed : FIRST;
    /** It draws the instances on which programs are marked. It stays, so that the marks do. */
    this.seed = Number(stored.get(SEED_KEY)?.seed ?? freshSeed());
    this.edit(this.typed);
  }

  /** @param {number} seed */
  markWith(seed) {
    this.seed = seed;
    return this.mark();
  }

  /** @returns {Assignment[]} the newest first */
  get handedOut() {
    const { handedOut } = this.#stored.get(KEY) ?? {};
    return Array.isArray(handedOut) ? handedOut : [];
  }

  /** @returns {Typed[]} what was in the form when another assignment took its place, the newest first */
  get drafts() {
    const { drafts } = this.#stored.get(KEY) ?? {};
    return Array.isArray(drafts) ? drafts.filter((draft) => Array.isArray(draft?.tasks)) : [];
  }

  /**
   * @param {Typed} typed
   * @param {Typed[]} [displaced] drafts to keep, unless they were handed out
   */
  #store(typed, displaced = [], handedOut = this.handedOut) {
    // Another tab may have typed since this one did.
    const { typed: latest } = this.#stored.get(KEY) ?? {};
    const foreign = latest && fingerprint(latest) !== fingerprint(this.typed) ? [latest] : [];
    const known = new Set([typed, FIRST, ...handedOut].map(identityOf));
    const drafts = [...displaced, ...foreign, ...this.drafts].filter((draft) => {
      const isNew = !known.has(identityOf(draft));
      known.add(identityOf(draft));
      return isNew;
    });
    this.#stored.set(KEY, { version: 1, typed, handedOut, drafts: drafts.slice(0, MAX_DRAFTS) });
  }

  /**
   * @param {Typed} typed
   * @param {Typed[]} [displaced]
   */
  async edit(typed, displaced) {
    this.#store(typed, displaced);
    this.typed = typed;
    this.ready = undefined;
    this.gradebook = undefined;
    this.marking.reset();
    await this.checking.run(
      async () => {
        const assignment = assignmentOf(typed);
        for (const [index, problem] of (await sheetOf(this.#client, assignment, "")).entries()) {
          await checkOwnInstance(this.#client, problem).catch((cause) => {
            throw new Error(`Task ${index + 1}: ${messageOf(cause)}`, { cause });
          });
        }
        return { assignment, packed: await pack(JSON.stringify(assignment)) };
      },
      (ready) => (this.ready = ready),
    );
    this.mark();
  }

  /** Any change makes another assignment, so one that students may have is kept as it is. */
  handOut() {
    const { assignment } = this.ready ?? {};
    if (!assignment) return;
    const others = this.handedOut.filter((other) => fingerprint(other) !== fingerprint(assignment));
    this.#store(this.typed, [], [assignment, ...others]);
  }

  /**
   * Adds records. A file that is there already is not added twice. An assignment is opened, but not
   * from a zip or a folder, where a student may have put it.
   * @param {HandIn[]} dropped
   */
  async take(dropped) {
    const known = new Set(this.files.map(identity));
    const fresh = [];
    for (const file of await unzipped(this.#client, dropped)) {
      const [, , bundle] = file;
      const assignment =
        bundle === undefined && (await readAssignment(textOf(file)).catch(() => undefined));
      if (assignment) await this.open(assignment);
      else if (!known.has(identity(file))) fresh.push(file);
    }
    this.files = this.files.concat(fresh);
    this.removed = [];
    await this.mark();
  }

  /** @param {HandIn[]} files */
  remove(files) {
    const gone = new Set(files);
    this.files = this.files.filter((file) => !gone.has(file));
    this.removed = [...new Set([...this.removed, ...files])];
    return this.mark();
  }

  putBack() {
    this.files = this.files.concat(this.removed);
    this.removed = [];
    return this.mark();
  }

  /**
   * Puts an earlier assignment or draft in the form. What was there stays among the drafts.
   * @param {Typed} typed
   */
  switchTo(typed) {
    return this.edit(typed, [this.typed]);
  }

  /** @param {Assignment} assignment one that students may have */
  async open(assignment) {
    await this.switchTo(assignment);
    this.handOut();
  }

  async mark() {
    const [{ assignment } = {}, { files }] = [this.ready, this];
    if (!assignment || files.length === 0) {
      this.gradebook = undefined;
      return this.marking.reset();
    }
    this.#stored.set(SEED_KEY, { version: 1, seed: this.seed });
    await this.marking.run(
      (signal) => markAll(this.#client, assignment, files, { seed: this.seed, signal }),
      (gradebook) => (this.gradebook = gradebook),
    );
  }
}

/** @param {Typed} typed */
function identityOf(typed) {
  try {
    return fingerprint(assignmentOf(typed));
  } catch {
    return fingerprint(typed);
  }
}

/** @param {HandIn} file */
const identity = (file) => `${file[0]}\n${textOf(file)}`;

/**
 * Throws if the teacher's own instance would make no task.
 * @type {(client: import("../api/client.js").Client, problem: import("../classroom/sheet.js").Problem) => Promise<void>}
 */
async function checkOwnInstance(client, problem) {
  const { instance } = problem.task;
  if (!instance) return;
  if (problem.kind === "prices") await checkPriceable(client, problem);
  if (problem.kind === "beat" && (await markAttempt(client, problem, { instance })).score === 1)
    throw new Error("The instance that students start from meets the ratio already.");
}
