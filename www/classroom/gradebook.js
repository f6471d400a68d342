// A gradebook's numbers, and its CSV.

import { asText, csvLines } from "../export/csv.js";
import { forPrograms } from "../render/text/names.js";
import { taskName } from "./assignment.js";
import { worstText } from "./programs.js";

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
export function gradebookCsv({ assignment, rows, seed, rankings }) {
  const names = assignment.tasks.map(
    (task, index) => `${index + 1}. ${forPrograms(taskName(task))}`,
  );
  const header = [
    "student",
    "file",
    "status",
    "total",
    "total at first try",
    ...names.flatMap((name) => [name, `${name}: first try`, `${name}: attempts`]),
    ...rankings.flatMap(({ task }) =>
      [`share at seed ${seed}`, "rank", "worst instance", "same as"].map(
        (what) => `${task + 1}. ${what}`,
      ),
    ),
    "note",
  ];
  const lines = rows.map((row) => {
    const { total, firstTotal, tasks = [] } = scoresOf(row) ?? {};
    const scores = names.flatMap((_, index) => [
      tasks[index]?.best,
      tasks[index]?.first,
      tasks[index]?.attempts,
    ]);
    const ranks = rankings.flatMap(({ programs }) => {
      const own = programs.find((program) => program.row === row);
      return [own?.percent, own?.rank, own && worstText(own), own?.sameAs.join("; ")];
    });
    return [row.student, row.file, row.status, total, firstTotal, ...scores, ...ranks, row.note];
  });
  const guarded = [header, ...lines].map((cells) =>
    cells.map((cell) => (typeof cell === "string" ? asText(cell) : cell)),
  );
  return [...csvLines(guarded, { lineEnd: "\r\n" })].join("");
}
