// What stands above a column of the user's table: its heading as the answer to "Which column holds the
// sizes?", or a menu of every role.

import { css, html, nothing } from "lit";
import { live } from "lit/directives/live.js";
import { textOf } from "../../components/common/dom.js";
import { letters } from "../../render/text/names.js";

/** @import { Role } from "../../api/index.js" */
/** @import { TableAccount } from "../../api/internal.js" */
/** @typedef {(table: TableAccount, column: number, give: (role: Role) => void) => unknown} Head */

/** @type {Record<Role, string>} */
const LABELS = {
  ignore: "Leave out",
  size: "Item size",
  "item-count": "Item count",
  "item-name": "Item name",
  group: "Item group",
  apart: "Keep apart",
  demand: "Bin demand",
  revenue: "Bin revenue",
  "bin-count": "Bin count",
  "bin-name": "Bin name",
  "max-items": "At most … items",
  "max-load": "No more than …",
  "joint-loss": "Loss at a joint",
  accepts: "Only these groups",
  "same-group": "From one group",
  unit: "Unit",
  kind: "“bin” or “item”",
};
/** @type {Partial<Record<Role, string>>} */
const TAGS = {
  size: "✓ Sizes",
  "item-name": "✓ Names",
  group: "✓ Groups",
  apart: "✓ Kept apart",
  unit: "Units",
};

export const headStyles = css`
  th select {
    min-width: 8rem;
  }
  th select:not(.ignore),
  th button.size {
    border-color: var(--accent);
    background: var(--accent-wash);
  }
  th button {
    width: 100%;
    min-width: 5rem;
    padding-inline: 0.5rem;
    overflow-wrap: anywhere;
    font-weight: 600;
    text-align: left;
    white-space: normal;
  }
  th button span {
    display: block;
    width: max-content;
    max-width: 10rem;
  }
  .tag {
    display: flex;
    align-items: center;
    gap: 0.375rem;
    min-height: var(--target, 1.75rem);
    padding-inline: 0.5rem;
    color: var(--accent);
    font-weight: 600;
  }
  .tag.open {
    color: var(--muted);
    font-weight: 400;
  }
`;

/**
 * Pressing a heading over numbers makes them the sizes, and one over text makes it the names.
 * @type {Head}
 */
export function answer({ columns, contents, rows }, column, give) {
  const role = columns[column];
  const content = contents[column];
  const heading = rows.find(({ place }) => place === "header")?.cells[column];
  if (content === "empty" && role === "ignore")
    return html`<span class="tag open">${heading}</span>`;
  const name = heading || `Column ${letters(column)}`;
  const hasSizes = columns.includes("size");
  const offered = content === "text" && hasSizes && role !== "size" ? "item-name" : "size";
  const isCount = role === "item-count";
  const mayCount = isCount || (content === "whole-numbers" && hasSizes && role === "ignore");
  const count = html`
    <label class="tag ${isCount ? "" : "open"}">
      <input
        type="checkbox"
        aria-label="How many: ${name}"
        .checked=${live(isCount)}
        @change=${() => give(isCount ? "ignore" : "item-count")}
      />How many
    </label>
  `;
  return html`
    <button
      class=${role}
      aria-pressed=${role === offered}
      aria-description=${offered === "size" ? "Holds the sizes" : "Holds the names"}
      @click=${() => give(offered)}
    >
      <span dir="auto">${name}</span>
    </button>
    ${mayCount ? count : html`<span class="tag">${TAGS[role] ?? nothing}</span>`}
  `;
}

/** @type {Head} */
export const menu = ({ columns }, column, give) => html`
  <select
    class=${columns[column]}
    aria-label="Column ${letters(column)}"
    @change=${(/** @type {Event} */ event) => give(/** @type {Role} */ (textOf(event)))}
  >
    ${Object.entries(LABELS).map(
      ([role, label]) =>
        html`<option value=${role} .selected=${live(role === columns[column])}>${label}</option>`,
    )}
  </select>
`;

export const LABEL_ROLES = /** @type {const} */ (["group", "apart"]);

/**
 * The columns that could have one of those roles.
 * @param {TableAccount} table
 */
export const labelColumns = ({ columns, contents }) =>
  [...columns.keys()].filter(
    (column) => contents[column] !== "empty" && !["size", "unit"].includes(columns[column]),
  );

/**
 * The choice of the column that has one of those roles.
 * @param {TableAccount} table
 * @param {(typeof LABEL_ROLES)[number]} role
 * @param {(column: number, role: Role) => void} give
 */
export function labelMenu(table, role, give) {
  const { columns, rows } = table;
  const headings = rows.find(({ place }) => place === "header")?.cells ?? [];
  const chosen = columns.indexOf(role);
  /** @param {Event} event */
  const onChange = (event) =>
    textOf(event) === "" ? give(chosen, "ignore") : give(Number(textOf(event)), role);
  return html`
    <label class="muted"
      >${role === "group" ? "Group by" : "Keep apart by"}
      <select name=${role} @change=${onChange}>
        <option value="" .selected=${live(chosen < 0)}>Nothing</option>
        ${labelColumns(table).map(
          (column) =>
            html`<option value=${column} .selected=${live(column === chosen)}>
              ${headings[column] || `Column ${letters(column)}`}
            </option>`,
        )}
      </select>
    </label>
  `;
}
