// The drawing as a table, for those who would rather read it or have it read.

import { html, nothing } from "lit";
import { copyName, itemTerms } from "../../render/text/names.js";
import { countOf, formatNumber, formatsOf } from "../../render/text/numbers.js";

const MAX_ROWS = 1000;

/** @param {import("../../render/drawing/layout.js").Layout} layout */
export function tableOf({ summary, columns, firstTray }) {
  const { size, revenue } = formatsOf(summary);
  const times = (/** @type {number} */ copies) => (copies > 1 ? ` ×${formatNumber(copies)}` : "");
  const unused = columns
    .slice(firstTray, firstTray + MAX_ROWS)
    .map(({ items, copies }) => itemTerms(summary, items).join(", ") + times(copies));
  const untold =
    Math.max(0, firstTray - MAX_ROWS) + Math.max(0, columns.length - firstTray - MAX_ROWS);
  return html`
    <table>
      <tr>
        ${["Bin", "Demand", "Load", "Revenue", "Covered", "Items"].map(
          (heading) => html`<th scope="col">${heading}</th>`,
        )}
      </tr>
      ${columns.slice(0, Math.min(firstTray, MAX_ROWS)).map(
        ({ bin = 0, copy, copies, items, load, covered }) => html`
          <tr>
            <th scope="row">${copyName(summary, { bin, copy })}${times(copies)}</th>
            <td>${size(summary.bins[bin].demand)}</td>
            <td>${size(load)}</td>
            <td>${revenue(summary.bins[bin].revenue)}</td>
            <td>${covered ? "yes" : "no"}</td>
            <td>${itemTerms(summary, items, 50).join(" + ")}</td>
          </tr>
        `,
      )}
      <tr>
        <th scope="row">Left over</th>
        <td colspan="5">${unused.join(", ") || "nothing"}</td>
      </tr>
    </table>
    ${
      untold > 0
        ? html`<p class="muted">
            The table stops here. The drawing has ${countOf(untold, "more column")}.
          </p>`
        : nothing
    }
  `;
}
