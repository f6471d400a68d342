// One table of a file as it was read: the user's own rows, a control above each column, and a tick
// beside each row that counts.

import { css, html, nothing } from "lit";
import { live } from "lit/directives/live.js";
import { countOf } from "../../render/text/numbers.js";

/** @import { TableAccount } from "../../api/internal.js" */

export const tableViewStyles = css`
  thead {
    position: sticky;
    top: 0;
    z-index: 1;
    background: var(--panel);
    vertical-align: top;
  }
  table {
    width: 100%;
    border-collapse: collapse;
  }
  th,
  td {
    max-width: 12rem;
    padding: 0.125rem 0.25rem;
    font-weight: 400;
    text-align: left;
    white-space: nowrap;
  }
  td {
    padding-inline: 0.75rem;
    overflow: hidden;
    text-overflow: ellipsis;
  }
  tbody :is(th, td) {
    border-top: 1px solid var(--line);
  }
  tbody label {
    display: flex;
    align-items: center;
    gap: 0.375rem;
    min-height: var(--target, 1.5rem);
    color: var(--muted);
  }
  [type="checkbox"] {
    width: auto;
    min-height: 0;
    margin: 0;
    accent-color: var(--accent);
  }
  tr > :first-child {
    width: 3rem;
  }
  .header td {
    font-weight: 700;
  }
  .ignore,
  .above td {
    color: var(--muted);
  }
  .out td {
    color: var(--muted);
    text-decoration: line-through;
  }
  tbody .why td {
    max-width: 0;
    padding-top: 0;
    border: 0;
    white-space: normal;
  }
  td.size {
    background: var(--accent-wash);
  }
  .faulty td {
    background: var(--bad-wash);
    color: var(--bad);
  }
  .why span {
    position: sticky;
    left: 0.75rem;
    display: block;
    max-width: calc(100vw - 8rem);
  }
`;

/**
 * @param {TableAccount} table
 * @param {object} parts
 * @param {(column: number) => unknown} parts.head what stands above a column
 * @param {boolean} parts.showsHeader whether the heads leave the file's own header to be shown
 * @param {(row: TableAccount["rows"][number], counts: boolean) => void} parts.setRow
 */
export function tableView({ columns, rows }, { head, showsHeader, setRow }) {
  const isRead = columns.some((role) => role !== "ignore");
  /** @param {unknown} text */
  const note = (text) =>
    html`<tr class="why">
      <td></td>
      <td class="muted" colspan=${columns.length}><span>${text}</span></td>
    </tr>`;
  return html`
    <table>
      <thead>
        <tr>
          <th scope="col" class="muted">Row</th>
          ${columns.map((_, column) => html`<th scope="col">${head(column)}</th>`)}
        </tr>
      </thead>
      <tbody>
        ${rows.map(({ index, label, cells, place, leftOut, isFaulty }, at) => {
          if (place === "rule" || (place === "header" && !showsHeader)) return nothing;
          const hidden = at > 0 ? index - rows[at - 1].index - 1 : 0;
          const mayChange =
            isRead && (place === "body" || (place === "above" && /\d/.test(cells.join())));
          return html`
            ${hidden > 0 ? note(`${countOf(hidden, "more row")} here`) : nothing}
            <tr class="${place} ${leftOut ? "out" : ""} ${isFaulty ? "faulty" : ""}">
              <th scope="row">
                <label>
                  <input
                    type="checkbox"
                    aria-label="Read row ${label}"
                    .style=${mayChange ? "" : "visibility: hidden"}
                    .checked=${live(!leftOut)}
                    @change=${() => setRow(rows[at], Boolean(leftOut))}
                  />${label}
                </label>
              </th>
              ${cells.map(
                (cell, column) => html`<td class=${columns[column]} dir="auto">${cell}</td>`,
              )}
            </tr>
            ${leftOut ? note(leftOut) : nothing}
          `;
        })}
      </tbody>
    </table>
  `;
}
