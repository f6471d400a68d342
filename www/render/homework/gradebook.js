// A gradebook's numbers, and its CSV.

import { taskName } from "./assignment.js";

/** @import { Gradebook, Row } from "./marking.js" */

/** @param {number} score */
const rounded = (score) => Math.round(100 * score) / 100;

/**
 * Each task is worth 1. A row that was not marked has no scores.
 * @param {Row} row
 */
export function scoresOf({ marks }) {
  if (!marks) return undefined;
  const tasks = marks.map((attempts) => ({
    best: rounded(Math.max(0, ...attempts.map(({ score }) => score))),
    first: rounded(attempts[0]?.score ?? 0),
    attempts: attempts.length,
  }));
  /** @param {"best" | "first"} key */
  const sum = (key) => rounded(tasks.reduce((total, task) => total + task[key], 0));
  return { total: sum("best"), firstTotal: sum("first"), tasks };
}

/** @param {Gradebook} gradebook */
export function gradebookCsv({ assignment, rows }) {
  const names = assignment.tasks.map((task, index) => `${index + 1}. ${taskName(task)}`);
  const header = [
    "student",
    "file",
    "status",
    "total",
    "total at first try",
    ...names.flatMap((name) => [name, `${name}: first try`, `${name}: attempts`]),
    "note",
  ];
  const lines = rows.map((row) => {
    const { total, firstTotal, tasks = [] } = scoresOf(row) ?? {};
    const scores = names.flatMap((_, index) => [
      tasks[index]?.best,
      tasks[index]?.first,
      tasks[index]?.attempts,
    ]);
    return [row.student, row.file, row.status, total, firstTotal, ...scores, row.note];
  });
  // Without the mark, Excel reads UTF-8 as its local code page.
  return `\ufeff${[header, ...lines].map((cells) => `${cells.map(cellOf).join(",")}\r\n`).join("")}`;
}

/**
 * Text that a spreadsheet would take for a formula, a date or another number gets an apostrophe.
 * @param {string | number | undefined} value
 */
function cellOf(value) {
  if (typeof value !== "string" || value === "") return value ?? "";
  const isFormula = /^[\s\p{C}']*[=+\-@＝＋－＠]/u.test(value);
  const wouldChange =
    /^([\d\s.,:/%$()e+-]+|true|false|(jan|feb|mar|apr|may|jun|jul|aug|sep|oct|nov|dec)[a-z]*[ /-]?\d+)$/i.test(
      value,
    ) && !/^[1-9]\d{0,10}$/.test(value);
  // A spreadsheet that splits on semicolons or tabs does not honour quotes in the middle of a line.
  const text = value.replace(/([;\t\r\n])(?=[\s"]*[=+\-@])/g, "$1'").replaceAll('"', '""');
  const cell = isFormula || wouldChange ? `'${text}` : text;
  return /[",;\t\r\n]/.test(cell) ? `"${cell}"` : cell;
}
