// One table of a file as it was read: the user's own rows, a menu above each column, and a tick beside
// each row that counts.

import { css, html, nothing } from "lit";
import { live } from "lit/directives/live.js";
import { textOf } from "../../components/common/dom.js";
import { letters } from "../../render/text/names.js";
import { countOf } from "../../render/text/numbers.js";

/** @import { Role } from "../../api/index.js" */
/** @import { TableAccount } from "../../api/internal.js" */

/** @type {Record<Role, string>} */
const LABELS = {
  ignore: "Leave out",
  size: "Item size",
  "item-count": "Item count",
  "item-name": "Item name",
  demand: "Bin demand",
  revenue: "Bin revenue",
  "bin-count": "Bin count",
  "bin-name": "Bin name",
  unit: "Unit",
  kind: "“bin” or “item”",
};

export const tableViewStyles = css`
  .table {
    overflow-x: auto;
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
  th label {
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
  select:not(.ignore) {
    border-color: var(--accent);
    background: var(--accent-wash);
  }
`;

/**
 * @param {TableAccount} table
 * @param {{ setRole: (column: number, role: Role) => void, setRow: (row:
 *   TableAccount["rows"][number], counts: boolean) => void }} actions
 */
export function tableView({ columns, rows }, { setRole, setRow }) {
  const isRead = columns.some((role) => role !== "ignore");
  /** @type {(role: Role, column: number) => unknown} */
  const menu = (role, column) => html`
    <th scope="col">
      <select
        class=${role}
        aria-label="Column ${letters(column)}"
        @change=${(/** @type {Event} */ event) =>
          setRole(column, /** @type {Role} */ (textOf(event)))}
      >
        ${Object.entries(LABELS).map(
          ([value, label]) =>
            html`<option value=${value} .selected=${live(value === role)}>${label}</option>`,
        )}
      </select>
    </th>
  `;
  /** @param {unknown} text */
  const note = (text) =>
    html`<tr class="why">
      <td></td>
      <td class="muted" colspan=${columns.length}>${text}</td>
    </tr>`;
  return html`
    <div class="table" tabindex="0" role="group" aria-label="The rows">
      <table>
        <thead>
          <tr>
            <th scope="col" class="muted">Row</th>
            ${columns.map(menu)}
          </tr>
        </thead>
        <tbody>
          ${rows.map(({ index, label, cells, place, leftOut }, at) => {
            const hidden = at > 0 ? index - rows[at - 1].index - 1 : 0;
            const mayChange =
              isRead && (place === "body" || (place === "above" && /\d/.test(cells.join())));
            return html`
              ${hidden > 0 ? note(`${countOf(hidden, "more row")} here`) : nothing}
              <tr class="${place} ${leftOut ? "out" : ""}">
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
    </div>
  `;
}
