// `bincover mark`: a row for each record.

import { messageOf } from "../api/errors.js";
import { readAssignment } from "../classroom/assignment.js";
import { gradebookCsv, scoresOf } from "../classroom/gradebook.js";
import { unzipped } from "../classroom/hand-ins.js";
import { markAll } from "../classroom/marking.js";
import { worstText } from "../classroom/programs.js";
import { decoded } from "../classroom/record.js";
import { forPrograms } from "../render/text/names.js";
import { countOf } from "../render/text/numbers.js";
import { expanded } from "./operands.js";
import { readBytes } from "./read-files.js";
import { aligned } from "./table-text.js";
import { choiceFlag, print, printable, printError, UsageError, wholeFlag } from "./terminal.js";

/** @import { HandIn } from "../classroom/hand-ins.js" */
/** @import { Gradebook } from "../classroom/marking.js" */

export const MARK_FLAGS = /** @type {const} */ ({
  format: { type: "string" },
  seed: { type: "string" },
});

/** @type {Record<string, (gradebook: Gradebook) => string>} */
const WRITERS = { text: asText, csv: gradebookCsv, json: asJson };

/**
 * @param {import("../api/client.js").Client} client
 * @param {string[]} operands the assignment, as a file or a link, and then the records
 * @param {{ format?: string, seed?: string }} flags
 */
export async function markRecords(client, [source, ...paths], flags) {
  const format = choiceFlag("format", flags.format, Object.keys(WRITERS));
  const seed = wholeFlag("seed", flags.seed);
  if (paths.length === 0)
    throw new UsageError(
      "Name the assignment, and then the records, or a zip or a folder of them.",
    );
  const isLink = /[#&]assignment=/.test(source);
  const assignment = await (isLink ? Promise.resolve(source) : readBytes(source).then(decoded))
    .then(readAssignment)
    .catch((cause) => {
      throw new Error(`${isLink ? "The link" : source}: ${messageOf(cause)}`);
    });

  /** @type {HandIn[]} */
  const files = [];
  for (const { path, folder } of expanded(paths))
    files.push([path, await readBytes(path).catch(messageOf), folder]);
  const gradebook = await markAll(client, assignment, await unzipped(client, files), { seed });
  if (gradebook.note) printError(gradebook.note, "note: ");
  const text = WRITERS[format](gradebook);
  await print(process.stdout.isTTY ? text.split(/\r?\n/).map(printable).join("\n") : text);
  if (gradebook.rows.length === 0 || gradebook.rows.some(({ marks }) => !marks))
    process.exitCode = 1;
}

/** @param {Gradebook} gradebook */
function asText({ assignment: { title, tasks }, rows, mistakes, seed, rankings }) {
  const header = ["Student", "Total", ...tasks.map((_, index) => `Task ${index + 1}`), "File"];
  const cells = rows.map((row) => {
    const scores = scoresOf(row);
    const remark = row.note ? `: ${row.status}. ${row.note}` : "";
    return [
      row.student,
      scores?.total,
      ...tasks.map((_, index) => scores?.tasks[index].best),
      row.file + remark,
    ].map((cell) => printable(String(cell ?? "-")));
  });
  const commonest = mistakes
    .slice(0, 10)
    .map(
      ({ task, mistake, students }) => `  ${countOf(students, "student")} in ${task}: ${mistake}`,
    );
  return [
    `${printable(title)}: each task is worth 1, and the best attempt counts.`,
    "",
    ...aligned([header, ...cells], `lr${"r".repeat(tasks.length)}`),
    ...rankings.flatMap((ranking) => rankingLines(ranking, seed)),
    ...(commonest.length > 0
      ? ["", "The commonest mistakes and broken rules, in any attempt:", ...commonest]
      : []),
    "",
  ].join("\n");
}

/** @type {(ranking: Gradebook["rankings"][number], seed: number) => string[]} */
function rankingLines({ task, programs }, seed) {
  const cells = programs.map((program) => {
    const { rank, row, percent, sameAs } = program;
    const twins = sameAs.length > 0 ? `Same as ${sameAs.join(", ")}. ` : "";
    const worst = program.worst ? `At worst ${worstText(program)}` : "";
    return [rank, row.student, `${percent.toFixed(1)} %`, twins + worst].map((cell) =>
      printable(String(cell)),
    );
  });
  const table = aligned([["Rank", "Student", "Share", "Remarks"], ...cells], "rlr");
  return ["", `The programs of task ${task + 1}, with --seed ${seed}:`, "", ...table];
}

/** @param {Gradebook} gradebook */
function asJson({ assignment, rows, mistakes, seed, rankings, passedOver }) {
  const records = rows.map((row) => ({
    file: row.file,
    student: row.student,
    status: row.status,
    note: row.note || undefined,
    ...scoresOf(row),
  }));
  const listed = mistakes.map((mistake) => ({ ...mistake, task: forPrograms(mistake.task) }));
  const ranked = rankings.map(({ task, programs }) => ({
    task: task + 1,
    seed,
    programs: programs.map(({ rank, row, percent, worst, sameAs }) => ({
      rank,
      student: row.student,
      share: percent,
      worst,
      sameAs,
    })),
  }));
  const all = { title: assignment.title, records, mistakes: listed, passedOver };
  return `${JSON.stringify({ ...all, ...(ranked.length > 0 && { rankings: ranked }) })}\n`;
}
