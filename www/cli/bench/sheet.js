// The table that `bincover bench` writes, and takes up again after an interruption.

import { readFile, rename } from "node:fs/promises";
import { decoded } from "../../classroom/record.js";
import { asText, csvLines } from "../../export/csv.js";
import { save } from "../deliveries.js";
import { causeOf } from "../file-errors.js";
import { print } from "../terminal.js";

const COLUMNS = /** @type {const} */ ([
  "file",
  "problem",
  "revenue",
  "bound",
  "proof",
  "seconds",
  "seed",
  "version",
  "time limit",
  "checksum",
  "certified bound",
  "certificate",
  "error",
]);
/** These hold a user's text. */
const TEXTS = ["file", "problem", "certificate", "error"];
/** Rows that agree in these are of the same run. */
const KEY = /** @type {const} */ (["file", "problem", "seed", "version", "time limit"]);

/** @typedef {Partial<Record<(typeof COLUMNS)[number], string | number>>} Row */

/** @param {Row} row */
const cellsOf = (row) =>
  COLUMNS.map((name) =>
    TEXTS.includes(name) ? asText(String(row[name] ?? "")) : String(row[name] ?? ""),
  );
/** @type {(cells: string[], name: (typeof COLUMNS)[number]) => string} */
const cell = (cells, name) => cells[COLUMNS.indexOf(name)];
/** @param {string[]} cells */
const keyOf = (cells) => JSON.stringify(KEY.map((name) => cell(cells, name)));
/** @param {(readonly string[])[]} rows */
const textOf = (rows) =>
  [
    ...csvLines(
      rows.map((row) => [...row]),
      { marked: false },
    ),
  ].join("");

/**
 * Opens the table, and says which of the wanted rows it lacks. A row is run again if it has an
 * error, or if its file has changed.
 * @param {string | undefined} path Without one, the table goes to standard output.
 * @param {Row[]} wanted
 * @param {boolean} needsCertificates
 */
export async function openSheet(path, wanted, needsCertificates) {
  const keys = wanted.map((row) => keyOf(cellsOf(row)));
  const asked = new Map(keys.map((key, index) => [key, wanted[index].checksum]));
  /** @param {string[]} cells */
  const isDone = (cells) =>
    cell(cells, "checksum") === asked.get(keyOf(cells)) &&
    !cell(cells, "error") &&
    (!needsCertificates || cell(cells, "certificate") !== "");
  const earlier = path === undefined ? [] : await rowsIn(path);
  const kept = earlier.filter((cells) => !asked.has(keyOf(cells)) || isDone(cells));
  if (path === undefined) {
    await print(textOf([COLUMNS]));
  } else {
    await save(`${path}.part`, textOf([COLUMNS, ...kept]));
    await rename(`${path}.part`, path);
  }
  const done = new Set(kept.map(keyOf));
  return {
    lacks: keys.map((key) => !done.has(key)),
    /** @param {Row[]} rows */
    add(rows) {
      const text = textOf(rows.map(cellsOf));
      return path === undefined ? print(text) : save(path, text, "a");
    },
  };
}

/**
 * The whole rows of an earlier table. One that was cut off is left out.
 * @param {string} path
 */
async function rowsIn(path) {
  const text = await readFile(path).then(decoded, (error) => {
    if (error.code === "ENOENT") return "";
    throw new Error(`Could not read ${path}. ${causeOf(error)}`, { cause: error });
  });
  /** @type {string[][]} */
  const rows = [];
  let cells = [];
  for (const [, quoted, bare, end] of text.matchAll(
    /(?:"((?:[^"]|"")*)"|([^",\r\n]*))(,|\r?\n)/gy,
  )) {
    cells.push(quoted?.replaceAll('""', '"') ?? bare);
    if (end === ",") continue;
    rows.push(cells);
    cells = [];
  }
  const isOurs =
    String(rows[0]) === String(COLUMNS) && rows.every(({ length }) => length === COLUMNS.length);
  if (text.trim() && !isOurs)
    throw new Error(`${path} is not a table of bincover bench, so it was left as it is.`);
  return rows.slice(1);
}
