// What a course system's zip or folder holds: records, the system's own files, and whatever else the
// students handed in. Nothing is passed over that would hide a student.

import { isZip } from "../api/calls/files.js";
import { messageOf } from "../api/errors.js";
import { countOf } from "../render/text/numbers.js";
import { decoded, MAX_RECORD_BYTES, studentKey, TEXT_RECORD } from "./record.js";

/** @import { Client } from "../api/client.js" */

/**
 * @typedef {[path: string, bytesOrCause: Uint8Array | string, bundle?: string]} HandIn A file that came
 *   in a zip or a folder has the path of that too.
 * @typedef {{ file: string, student?: string }} Claim a file that is, or claims to be, a record
 */

/** These are zips too. */
const DOCUMENT = /\.(docx|xlsx|pptx|od[tsp]|pages|numbers|key)$/i;
/** Receipts, text boxes and lists that a course system or a file manager adds. */
const SYSTEM_FILE =
  /(_attempt_[^_/]*\.txt|onlinetext\.html?|_(text|link|submissionText)\.html|(^|\/)(index\.html|(timestamp|comments|readme)\.(txt|md)|grades\.(csv|xlsx?)|thumbs\.db|desktop\.ini))$/i;
/** The start of a path that stands for one student in Moodle, Blackboard and Canvas. */
const OWNERS = [
  /^(.*?)_assignsubmission_/,
  /^(.*?)_attempt_/,
  /^((?:.*\/)?[^/_]+(?:_late)?_\d+)_(?:\d+_|text\.|link\.)/i,
];

/**
 * @param {Client} client
 * @param {HandIn[]} files
 * @returns {Promise<HandIn[]>} with the files inside each zip in its place
 */
export async function unzipped(client, files) {
  /** @type {HandIn[]} */
  const all = [];
  for (const file of files) {
    const [path, content, bundle] = file;
    if (typeof content === "string" || !isZip(content) || DOCUMENT.test(path)) {
      all.push(file);
      continue;
    }
    try {
      const members = await client.unzip(content);
      if (members.length === 0) throw new Error("This zip file is empty.");
      for (const [inner, bytes] of members) all.push([`${path}/${inner}`, bytes, bundle ?? path]);
    } catch (error) {
      all.push([path, messageOf(error), bundle]);
    }
  }
  return all;
}

/** @param {HandIn} file */
export const textOf = ([, content]) =>
  typeof content === "string" ? "" : decoded(content.subarray(0, MAX_RECORD_BYTES));

/**
 * A file that the teacher named by itself is taken for a record, and so is one that may be a damaged one.
 * @type {(file: HandIn) => "record" | "assignment" | "other"}
 */
export function kindOf(file) {
  const [path, , bundle] = file;
  const text = textOf(file).trimStart();
  try {
    const keys = Object.keys(JSON.parse(text));
    if (keys.includes("student") || keys.includes("attempts")) return "record";
    if (keys.includes("tasks")) return "assignment";
    return bundle === undefined ? "record" : "other";
  } catch {
    const begins = /^\{\s*"version"/.test(text) || text.startsWith(TEXT_RECORD);
    return bundle === undefined || begins || /\.(json|zip)$/i.test(path) ? "record" : "other";
  }
}

/**
 * @param {HandIn[]} files all of them
 * @param {HandIn[]} others those that are no records
 * @param {Claim[]} records
 * @returns {{ strays: HandIn[][], passedOver: string[], note: string }} with the files of each student who
 *   has no record
 */
export function sortOthers(files, others, records) {
  const roots = rootsOf(files);
  /** @type {Map<string, HandIn[]>} */
  const unclaimed = new Map();
  for (const file of others) {
    const [path, , bundle = ""] = file;
    const root = roots.get(bundle) ?? "";
    if (records.some((record) => isNamedAlike(path.slice(root.length), record))) continue;
    const owner = ownerOf(path, root, records);
    if (owner !== undefined) unclaimed.set(owner, [...(unclaimed.get(owner) ?? []), file]);
  }

  /** @type {HandIn[][]} */
  const strays = [];
  const silent = [];
  for (const [owner, own] of unclaimed) {
    const isStudent = owner !== own[0][0];
    /** @param {HandIn} file */
    const isWork = (file) => !SYSTEM_FILE.test(file[0]) && (isStudent || kindOf(file) === "other");
    if (own.some(isWork))
      strays.push([...own.filter(isWork), ...own.filter((one) => !isWork(one))]);
    else if (isStudent) silent.push(baseName(owner));
  }
  const shown = new Set(strays.flat());
  const passedOver = others.filter((file) => !shown.has(file)).map(([path]) => path);
  return { strays, passedOver, note: noteOn(passedOver, silent) };
}

/** @type {(passedOver: string[], silent: string[]) => string} */
function noteOn(passedOver, silent) {
  if (passedOver.length === 0) return "";
  const examples = [...new Set(passedOver.map(baseName))].slice(0, 3).join(", ");
  const note = `Passed over ${countOf(passedOver.length, "file")} with no record, such as ${examples}.`;
  return silent.length > 0 ? `${note} Nothing else came from ${silent.join(", ")}.` : note;
}

/**
 * The start of the path that a student's files share, or nothing if that student has a record.
 * @type {(path: string, root: string, records: Claim[]) => string | undefined}
 */
function ownerOf(path, root, records) {
  const named = ownerInName(path);
  if (named) return records.some(({ file }) => ownerInName(file) === named) ? undefined : named;
  let owner = path;
  for (let folder = folderOf(path); folder.length > root.length; folder = folderOf(folder)) {
    const within = records.filter(({ file }) => file.startsWith(folder));
    const students = new Set(within.flatMap(({ student }) => (student ? studentKey(student) : [])));
    if (within.length > 0) return students.size > 1 ? owner : undefined;
    // A folder of many students' essays is no one student's.
    if (owner === path) owner = folder;
  }
  return owner;
}

/** @param {string} path */
const ownerInName = (path) => OWNERS.map((owner) => owner.exec(path)?.[1]).find(Boolean);

/**
 * Whether a path holds a student's id, or differs from their record's only in its ending.
 * @type {(path: string, record: Claim) => boolean}
 */
function isNamedAlike(path, { file, student = "" }) {
  const id = wordsOf(student);
  const stem = (/** @type {string} */ name) => name.replace(/\.\w+$/, "");
  return (id.length > 3 && wordsOf(path).includes(id)) || stem(file).endsWith(`/${stem(path)}`);
}

/** @param {string} text */
const wordsOf = (text) => ` ${studentKey(text).replace(/[^\p{L}\p{M}\p{N}]+/gu, " ")} `;

/**
 * For each bundle, the folder that holds all of it.
 * @param {HandIn[]} files
 */
function rootsOf(files) {
  /** @type {Map<string, string>} */
  const roots = new Map();
  for (const [path, , bundle = ""] of files) {
    let root = roots.get(bundle) ?? folderOf(path);
    while (!path.startsWith(root)) root = folderOf(root);
    roots.set(bundle, root);
  }
  return roots;
}

/** @param {string} path gives the folder above it, with its slash, or "" */
const folderOf = (path) => path.slice(0, path.slice(0, -1).lastIndexOf("/") + 1);

/** @param {string} path */
const baseName = (path) => path.slice(folderOf(path).length).replace(/\/$/, "");
