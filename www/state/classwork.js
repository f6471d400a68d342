// A teacher's side of the homework: the assignment being made, those that were handed out, and the
// records being marked.

import { assignmentOf, fingerprint, readAssignment } from "../render/homework/assignment.js";
import { markAttempt } from "../render/homework/attempt.js";
import { markAll, unzipped } from "../render/homework/marking.js";
import { decoded, MAX_RECORD_BYTES } from "../render/homework/record.js";
import { sheetOf } from "../render/homework/sheet.js";
import { pack } from "../render/text/packed.js";
import { Task } from "./task.js";

/** @import { Assignment } from "../render/homework/assignment.js" */
/** @import { Gradebook, HandIn } from "../render/homework/marking.js" */

const KEY = "bincover.assignments";
const FIRST = {
  title: "Week 1",
  tasks: [
    { kind: "predict", algorithm: "efficiency" },
    { kind: "solve" },
    { kind: "beat", algorithm: "fair", ratio: 1.5 },
  ],
};

export class Classwork {
  /** @type {{ assignment: Assignment, packed?: string } | undefined} what is typed, if it is valid. One that is too large for a link is not packed. */
  ready;
  /** @type {HandIn[]} */
  files = [];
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
    /** @type {{ title: string, tasks: any[] }} the form, mistakes included */
    this.typed = Array.isArray(typed?.tasks) ? typed : FIRST;
    this.edit(this.typed);
  }

  /** @returns {Assignment[]} the newest first */
  get handedOut() {
    const { handedOut } = this.#stored.get(KEY) ?? {};
    return Array.isArray(handedOut) ? handedOut : [];
  }

  /** @param {Classwork["typed"]} typed */
  async edit(typed) {
    [this.typed, this.ready, this.gradebook] = [typed, undefined, undefined];
    this.#stored.set(KEY, { version: 1, typed, handedOut: this.handedOut });
    this.marking.reset();
    await this.checking.run(
      async () => {
        const assignment = assignmentOf(typed);
        for (const [index, problem] of (await sheetOf(this.#client, assignment, "")).entries()) {
          const { instance } = problem.task;
          if (
            problem.kind === "beat" &&
            instance &&
            (await markAttempt(this.#client, problem, { instance })).score === 1
          )
            throw new Error(
              `Task ${index + 1}: The instance that students start from meets the ratio already.`,
            );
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
    this.#stored.set(KEY, { version: 1, typed: this.typed, handedOut: [assignment, ...others] });
  }

  /**
   * Adds records. An assignment among them is opened, and a file that is there already is not added twice.
   * @param {HandIn[]} dropped
   */
  async take(dropped) {
    const known = new Set(this.files.map(identity));
    for (const file of await unzipped(this.#client, dropped)) {
      const assignment = await readAssignment(textOf(file)).catch(() => undefined);
      if (assignment) await this.open(assignment);
      else if (!known.has(identity(file))) this.files = [...this.files, file];
    }
    await this.mark();
  }

  /** @param {Assignment} assignment */
  async open(assignment) {
    await this.edit(assignment);
    this.handOut();
  }

  async mark() {
    const [{ assignment } = {}, { files }] = [this.ready, this];
    this.gradebook = undefined;
    if (!assignment || files.length === 0) return this.marking.reset();
    await this.marking.run(
      (signal) => markAll(this.#client, assignment, files, signal),
      (gradebook) => (this.gradebook = gradebook),
    );
  }
}

/** @param {HandIn} file */
const textOf = ([, content]) =>
  typeof content === "string" ? "" : decoded(content.subarray(0, MAX_RECORD_BYTES));

/** @param {HandIn} file */
const identity = (file) => `${file[0]}\n${textOf(file)}`;
