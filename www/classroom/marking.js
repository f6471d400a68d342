// A class's files as a gradebook. A bad file gets a row that says so, and never stops the others.

import { messageOf } from "../api/errors.js";
import { taskName } from "./assignment.js";
import { ImpossibleAttempt, markAttempt } from "./attempt.js";
import { scoresOf } from "./gradebook.js";
import { kindOf, sortOthers, textOf } from "./hand-ins.js";
import { rankingsOf } from "./programs.js";
import { MAX_PROGRAMS, RecordFault, readRecord, studentKey } from "./record.js";
import { sheetOf } from "./sheet.js";

/** @import { Client } from "../api/client.js" */
/** @import { Assignment } from "./assignment.js" */
/** @import { Mark } from "./attempt.js" */
/** @import { HandIn } from "./hand-ins.js" */
/** @import { Work } from "./record.js" */

/**
 * @typedef {object} Row
 * @property {string} file
 * @property {HandIn[]} files that one, and the others that the row stands for
 * @property {string} [student]
 * @property {"marked" | "duplicate" | "no record" | "not marked" | RecordFault["status"]} status
 * @property {string} note
 * @property {Mark[][]} [marks] for each task, those of its attempts
 * @property {Work} [work]
 *
 * @typedef {object} Gradebook
 * @property {Assignment} assignment
 * @property {Row[]} rows
 * @property {{ task: string, mistake: string, students: number }[]} mistakes
 * @property {number} seed of the instances on which programs were marked
 * @property {import("./programs.js").Ranking[]} rankings
 * @property {string[]} passedOver the files that are no records, and hide no student
 * @property {string} note about those
 */

/** Enough records at once to keep the workers busy. */
const AT_ONCE = 8;

/** No student can know it beforehand. */
export const freshSeed = () => 1 + (crypto.getRandomValues(new Uint32Array(1))[0] % 999_999);

/**
 * Throws only if the assignment itself is at fault, or the solver cannot run at all.
 * @param {Client} client
 * @param {Assignment} assignment
 * @param {HandIn[]} files
 * @param {{ seed?: number, signal?: AbortSignal }} [how]
 * @returns {Promise<Gradebook>}
 */
export async function markAll(client, assignment, files, { seed = freshSeed(), signal } = {}) {
  await sheetOf(client, assignment, "");
  const records = new Set(files.filter((file) => kindOf(file) === "record"));
  /** @type {Row[]} */
  const marked = [];
  for (let waiting = [...records]; waiting.length > 0; waiting = waiting.slice(AT_ONCE)) {
    signal?.throwIfAborted();
    const some = waiting.slice(0, AT_ONCE).map((file) => markOne(client, assignment, file, seed));
    marked.push(...(await Promise.all(some)));
  }

  const others = files.filter((file) => !records.has(file));
  const { strays, passedOver, note } = sortOthers(files, others, marked);
  const rows = withoutCopies(marked);
  const counted = settleDuplicates(rows);
  rows.push(...strays.map(strayRow));
  const mistakes = commonMistakes(assignment, counted);
  const rankings = rankingsOf(assignment, counted);
  return { assignment, rows, mistakes, seed, rankings, passedOver, note };
}

/** @type {(files: HandIn[]) => Row} */
const strayRow = (files) => ({
  file: files[0][0],
  files,
  status: "no record",
  note: "It is not a record, and none came with it.",
});

/**
 * The same record in several files is one row.
 * @param {Row[]} rows
 */
function withoutCopies(rows) {
  /** @type {Map<unknown, Row>} */
  const firsts = new Map();
  for (const row of rows) {
    const { student, work, files } = row;
    const content = work ? work.attempts : textOf(files[0]);
    const key = student === undefined ? row : JSON.stringify([studentKey(student), content]);
    const first = firsts.get(key);
    if (first) first.files.push(...files);
    else firsts.set(key, row);
  }
  return [...firsts.values()];
}

/**
 * Of one student's records, the one that earns most counts, then the one with the better programs,
 * and then the one with the most work.
 * @param {Row[]} rows
 * @returns {Row[]} those that count
 */
function settleDuplicates(rows) {
  const total = (/** @type {Row} */ row) => scoresOf(row)?.total ?? 0;
  const length = (/** @type {Row} */ row) => JSON.stringify(row.work?.attempts).length;
  const revenue = (/** @type {Row} */ { marks = [] }) =>
    marks
      .map((attempts) => Math.max(0, ...attempts.map(({ program }) => program?.revenue ?? 0)))
      .reduce((sum, best) => sum + best, 0);
  const fullestFirst = rows
    .filter(({ work }) => work)
    .sort((a, b) => total(b) - total(a) || revenue(b) - revenue(a) || length(b) - length(a));
  /** @type {Map<string, Row>} */
  const counted = new Map();
  for (const row of fullestFirst) {
    const key = studentKey(row.student ?? "");
    const fuller = counted.get(key);
    if (fuller) {
      row.status = "duplicate";
      row.note = `This student also handed in ${fuller.file}, which is fuller and counts.`;
      fuller.note = `${fuller.note} This student also handed in ${row.file}.`.trim();
    } else {
      counted.set(key, row);
    }
  }
  return [...counted.values()];
}

/** @type {(client: Client, assignment: Assignment, handIn: HandIn, seed: number) => Promise<Row>} */
async function markOne(client, assignment, handIn, seed) {
  const [file, content] = handIn;
  const row = { file, files: [handIn] };
  if (typeof content === "string") return { ...row, status: "damaged", note: content };
  let work;
  try {
    work = readRecord(assignment, content);
  } catch (error) {
    if (!(error instanceof RecordFault))
      return { ...row, status: "damaged", note: "It is not a record." };
    return { ...row, student: error.student, status: error.status, note: error.message };
  }

  const { student } = work;
  work.attempts = work.attempts.map((attempts, task) =>
    assignment.tasks[task].kind === "code" ? attempts.slice(-MAX_PROGRAMS) : attempts,
  );
  const mark = marksOf.bind(null, client, assignment, work, seed);
  try {
    // A worker that has crashed is replaced, so a second try may well succeed.
    const marks = await mark().catch(mark);
    const task = marks.findIndex((attempts) => isUndecided(attempts)) + 1;
    const note = task ? `The search could not decide task ${task}, so look at its replay.` : "";
    return { ...row, student, status: "marked", note, marks, work };
  } catch (error) {
    if (error instanceof ImpossibleAttempt) {
      const note = "Its moves cannot be made on this student's instances.";
      return { ...row, student, status: "altered", note };
    }
    const note = `This is our failure, and not the student's. Mark it again. ${messageOf(error)}`;
    return { ...row, student, status: "not marked", note };
  }
}

/** @param {Mark[]} attempts */
const isUndecided = (attempts) =>
  attempts.some(({ undecided }) => undecided) && attempts.every(({ score }) => score < 1);

/** @type {(client: Client, assignment: Assignment, work: Work, seed: number) => Promise<Mark[][]>} */
async function marksOf(client, assignment, { student, attempts }, seed) {
  const sheet = await sheetOf(client, assignment, student, seed);
  return Promise.all(
    sheet.map((problem, task) =>
      Promise.all(attempts[task].map((attempt) => markAttempt(client, problem, attempt))),
    ),
  );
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
