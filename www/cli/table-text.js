// Tables for a terminal.

import { groupsOf, textsOf } from "../render/lab/table.js";

/** @param {string} text */
export const paragraph = (text) => text.match(/\S.{0,78}(?=\s|$)/g)?.join("\n") ?? "";

/** @param {import("../render/lab/table.js").Table} table */
export function tableText(table) {
  const rows = groupsOf(table).flatMap(({ group, figures }) =>
    figures.map((figure, index) => [
      index === 0 ? group : "",
      figure.measure,
      ...Object.values(textsOf(figure)),
    ]),
  );
  const paper = table.figures.some((figure) => figure.paper !== undefined);
  const header = [table.groups, "", paper ? "ours" : "", "95 % interval", paper ? "paper" : "", ""];
  const lines =
    rows.length > 0 ? [...aligned([header, ...rows], "llrrrl"), paragraph(table.note)] : [];
  return [`== ${table.title}`, paragraph(table.finding), ...lines].filter(Boolean).join("\n");
}

/**
 * @param {string[][]} rows
 * @param {string} sides an "l" or an "r" for each column that is padded
 */
export function aligned(rows, sides) {
  const widths = [...sides].map((_, column) =>
    rows.reduce((width, row) => Math.max(width, Math.min(40, row[column].length)), 0),
  );
  /** @type {(cell: string, column: number) => string} */
  const pad = (cell, column) =>
    cell[sides[column] === "r" ? "padStart" : "padEnd"](widths[column] ?? 0);
  return rows.map((row) => row.map(pad).join("  ").trimEnd());
}
