// A class's files as a gradebook. A bad file gets a row that says so, and never stops the others.

import { faultOf, messageOf } from "../../api/errors.js";
import { isZip } from "../../api/files.js";
import { taskName } from "./assignment.js";
import { markAttempt } from "./attempt.js";
import { RecordFault, readRecord, studentKey } from "./record.js";
import { sheetOf } from "./sheet.js";

/** @import { Client } from "../../api/client.js" */
/** @import { Assignment } from "./assignment.js" */
/** @import { Mark } from "./attempt.js" */
/** @import { Work } from "./record.js" */

/**
 * @typedef {[name: string, bytesOrCause: Uint8Array | string]} HandIn
 *
 * @typedef {object} Row
 * @property {string} file
 * @property {string} [student]
 * @property {"marked" | "duplicate" | RecordFault["status"]} status
 * @property {string} note
 * @property {Mark[][]} [marks] for each task, those of its attempts
 * @property {Work} [work]
 *
 * @typedef {{ assignment: Assignment, rows: Row[], mistakes: { task: string, mistake: string, students: number }[] }} Gradebook
 */

/** Enough records at once to keep the workers busy. */
const AT_ONCE = 8;

/**
 * @param {Client} client
 * @param {HandIn[]} files
 * @returns {Promise<HandIn[]>} with the files inside each zip in its place
 */
export async function unzipped(client, files) {
  /** @type {HandIn[]} */
  const all = [];
  for (const [name, content] of files) {
    if (typeof content === "string" || !isZip(content)) all.push([name, content]);
    else {
      try {
        for (const [inner, bytes] of await client.unzip(content))
          all.push([`${name}/${inner}`, bytes]);
      } catch (error) {
        all.push([name, messageOf(error)]);
      }
    }
  }
  return all;
}

/**
 * Throws only if the assignment itself is at fault, or the solver cannot run.
 * @param {Client} client
 * @param {Assignment} assignment
 * @param {HandIn[]} files
 * @param {AbortSignal} [signal]
 * @returns {Promise<Gradebook>}
 */
export async function markAll(client, assignment, files, signal) {
  await sheetOf(client, assignment, "");
  /** @type {Row[]} */
  const rows = [];
  for (let start = 0; start < files.length; start += AT_ONCE) {
    signal?.throwIfAborted();
    rows.push(
      ...(await Promise.all(
        files.slice(start, start + AT_ONCE).map((file) => markOne(client, assignment, file)),
      )),
    );
  }

  /** @type {Map<string, Row>} */
  const firsts = new Map();
  for (const row of rows.filter(({ work }) => work)) {
    const key = studentKey(row.student ?? "");
    const first = firsts.get(key);
    if (!first) {
      firsts.set(key, row);
      continue;
    }
    const same = JSON.stringify(first.work?.attempts) === JSON.stringify(row.work?.attempts);
    row.status = "duplicate";
    row.note = `This student also handed in ${first.file}, with ${same ? "the same" : "other"} work.`;
    first.note = `This student also handed in ${row.file}.`;
  }
  return { assignment, rows, mistakes: commonMistakes(assignment, [...firsts.values()]) };
}

/** @type {(client: Client, assignment: Assignment, file: HandIn) => Promise<Row>} */
async function markOne(client, assignment, [file, content]) {
  if (typeof content === "string") return { file, status: "damaged", note: content };
  let work;
  try {
    work = readRecord(assignment, content);
    const { student, attempts } = work;
    const sheet = await sheetOf(client, assignment, student);
    const marks = await Promise.all(
      sheet.map((problem, task) =>
        Promise.all(attempts[task].map((attempt) => markAttempt(client, problem, attempt))),
      ),
    );
    return { file, student, status: "marked", note: "", marks, work };
  } catch (error) {
    if (error instanceof RecordFault)
      return { file, student: error.student, status: error.status, note: error.message };
    if (faultOf(error).code === "load-failed") throw error;
    if (!work) return { file, status: "damaged", note: "It is not a record." };
    return {
      file,
      student: work.student,
      status: "altered",
      note: "Its moves cannot be made on this student's instances.",
    };
  }
}

/** @type {(assignment: Assignment, rows: Row[]) => Gradebook["mistakes"]} the commonest first */
function commonMistakes({ tasks }, rows) {
  return tasks
    .flatMap((task, index) => {
      /** @type {Map<string, number>} */
      const counts = new Map();
      for (const { marks = [] } of rows)
        for (const mistake of new Set(marks[index].flatMap(({ mistakes }) => mistakes)))
          counts.set(mistake, (counts.get(mistake) ?? 0) + 1);
      return [...counts].map(([mistake, students]) => ({
        task: `${index + 1}. ${taskName(task)}`,
        mistake,
        students,
      }));
    })
    .sort((a, b) => b.students - a.students);
}
