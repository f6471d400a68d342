// A student's record, version 1: who they are, and what they did. It holds no score.

import { fingerprint } from "./assignment.js";

/** @import { Assignment } from "./assignment.js" */

/**
 * @typedef {object} Attempt It has the key that suits its task.
 * @property {{ bin: number, items: number[] }[]} [guesses]
 * @property {import("../api/internal.js").Move[]} [moves]
 * @property {import("../api/index.js").Instance} [instance]
 * @property {number[]} [prices] one for each size, the largest first
 * @property {string} [code]
 * @property {number} [percent] what that reached on the student's page. Marking does not trust it.
 * @property {boolean} [untilBeaten] whether the program is kept only for being the best so far
 *
 * @typedef {object} Work
 * @property {string} student
 * @property {Attempt[][]} attempts for each task, in their order
 * @property {Record<number, import("../api/index.js").Instance>} [unfinished] by task, the instances
 *   that are being built. They earn nothing, and let the student go on elsewhere.
 */

export const MAX_RECORD_BYTES = 1_000_000;
export const MAX_ATTEMPTS = 200;
/** Marking a program takes a thousand runs, so a task keeps few. */
export const MAX_PROGRAMS = 5;
export const MAX_ID_LENGTH = 100;
/** How the text that Predict saves begins. */
export const TEXT_RECORD = "Bin covering: predict";

/**
 * Ids that differ only in case, spacing or how an accent is encoded belong to one student.
 * @param {string} id
 */
export const studentKey = (id) => id.normalize("NFKC").trim().replace(/\s+/g, " ").toLowerCase();

/** @type {(assignment: Assignment, work: Work) => string} */
export function writeRecord(assignment, { student, attempts, unfinished }) {
  const record = {
    version: 1,
    title: assignment.title,
    assignment: fingerprint(assignment),
    student,
    attempts,
    unfinished,
  };
  return `${JSON.stringify({ ...record, check: fingerprint(record) })}\n`;
}

/** Why a record is not marked. */
export class RecordFault extends Error {
  /**
   * @param {"damaged" | "altered" | "other assignment"} status
   * @param {string} message
   * @param {string} [student] whom it claims to be from
   */
  constructor(status, message, student) {
    super(message);
    this.status = status;
    this.student = student;
  }
}

/**
 * @param {Assignment} assignment
 * @param {Uint8Array} bytes
 * @returns {Work}
 * @throws {RecordFault}
 */
export function readRecord(assignment, bytes) {
  if (bytes.length > MAX_RECORD_BYTES)
    throw new RecordFault("damaged", "It is too large to be a record.");
  const text = decoded(bytes);
  if (text.startsWith(TEXT_RECORD))
    throw new RecordFault(
      "damaged",
      "It is the text record of Predict, and not a record of an assignment.",
    );
  let data;
  try {
    data = JSON.parse(text) ?? {};
  } catch {
    throw new RecordFault(
      "damaged",
      text.trim() ? "It is cut off, or is not a record." : "The file is empty.",
    );
  }
  const { check, ...record } = data;
  const { version, title, student, attempts } = record;
  if (typeof student !== "string" || typeof version !== "number")
    throw new RecordFault("damaged", "It is not a record.");
  /** @type {(status: RecordFault["status"], message: string) => RecordFault} */
  const fault = (status, message) =>
    new RecordFault(status, message, student.slice(0, MAX_ID_LENGTH));
  if (version > 1)
    throw fault("damaged", "It was made by a newer bincover. Update this one to mark it.");
  if (check !== fingerprint(record)) throw fault("altered", "It was changed after it was saved.");
  if (record.assignment !== fingerprint(assignment))
    throw fault(
      "other assignment",
      title === assignment.title
        ? "It is from another assignment with this title."
        : `It is from the assignment "${String(title).slice(0, 60)}".`,
    );
  /** @param {unknown} list */
  const areAttempts = (list) =>
    Array.isArray(list) &&
    list.length <= MAX_ATTEMPTS &&
    list.every((one) => one && typeof one === "object");
  if (
    student.length > MAX_ID_LENGTH ||
    !Array.isArray(attempts) ||
    attempts.length !== assignment.tasks.length ||
    !attempts.every(areAttempts)
  )
    throw fault("altered", "Its attempts do not fit the tasks.");
  return { student, attempts, unfinished: record.unfinished };
}

/**
 * Notepad and PowerShell may have saved it again, with a byte-order mark or as UTF-16.
 * @param {Uint8Array} bytes
 */
export const decoded = (bytes) =>
  new TextDecoder(bytes[0] === 0xff ? "utf-16le" : bytes[0] === 0xfe ? "utf-16be" : "utf-8").decode(
    bytes,
  );
