import { binColumns } from "../render/drawing/columns.js";
import { binName, itemTerms } from "../render/text/names.js";
import { countOf, formatNumber, formatsOf } from "../render/text/numbers.js";
import { PROOFS } from "../render/text/proofs.js";
import { aligned } from "./table-text.js";
import { printable } from "./terminal.js";

/**
 * A solution as a few lines and a table.
 * @param {import("../api/internal.js").Summary} summary
 * @param {import("../api/internal.js").Answer} answer
 */
export function solutionText(summary, { solution, revenue: earned, bound }) {
  const { size, revenue } = formatsOf(summary);
  const verdict = solution.provedBy
    ? `proved optimal by ${PROOFS[solution.provedBy]}`
    : `the optimum is at most ${revenue(bound)}`;
  const remarks = [
    solution.winner && ` (${solution.winner} won)`,
    solution.stopped && " (stopped at the time limit)",
  ];
  const covered =
    summary.binCount === Infinity
      ? countOf(solution.bins.length, "bin")
      : `${formatNumber(solution.bins.length)} of ${countOf(summary.binCount, "bin")}`;

  const columns = binColumns(summary, solution).filter(({ items }) => items.length > 0);
  const unused = printable(itemTerms(summary, solution.unusedItems).join(", "));
  const rows = columns.map(({ bin = 0, copies, items, load }) => [
    printable(binName(summary, bin)) + (copies > 1 ? ` ×${formatNumber(copies)}` : ""),
    size(summary.bins[bin].demand),
    size(load),
    revenue(summary.bins[bin].revenue),
    printable(itemTerms(summary, items).join(" + ")),
  ]);
  return [
    `Revenue ${revenue(earned)}, ${verdict}`,
    `${solution.algorithm}${remarks.filter(Boolean).join("")} covers ${covered}`,
    ...(rows.length > 0
      ? ["", ...aligned([["Bin", "Demand", "Load", "Revenue", "Items"], ...rows], "lrrr")]
      : []),
    "",
    unused ? `Sizes left over: ${unused}` : "No item is left over.",
  ].join("\n");
}
