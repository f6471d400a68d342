// <bincover-column-dialog>: the first rows of a table, with a menu above each column.

import { css, html, LitElement } from "lit";
import { dialog, dialogStyles } from "../../components/common/dialog.js";
import { define, textOf } from "../../components/common/dom.js";
import { controls, theme } from "../../components/common/theme.js";
import { letters } from "../../render/text/names.js";

/** @import { Preview, Role } from "../../api/index.js" */

/** @type {Record<Role, string>} */
const LABELS = {
  ignore: "Leave out",
  demand: "Bin demand",
  revenue: "Bin revenue",
  "bin-count": "Bin count",
  "bin-name": "Bin name",
  size: "Item size",
  "item-count": "Item count",
  "item-name": "Item name",
  kind: "“bin” or “item”",
};

class ColumnDialog extends LitElement {
  static styles = [
    theme,
    controls,
    dialogStyles,
    css`
      :host { --width: clamp(34rem, var(--columns) * 11rem + 3rem, 74rem); }
      .table { overflow-x: auto; }
      table { border-collapse: collapse; }
      th, td { max-width: 12rem; padding: 0.2rem 0.3rem; text-align: left; }
      td { padding-inline: 0.8rem; border-top: 1px solid var(--line); overflow: hidden; text-overflow: ellipsis; white-space: nowrap; }
      td.ignore { color: var(--muted); }
      select:not(.ignore) { border-color: var(--accent); background: var(--accent-wash); }
      .primary { justify-self: end; }
    `,
  ];

  #confirmed = false;

  /**
   * @param {string} source
   * @param {Preview} preview
   * @param {string | undefined} fault
   * @param {(columns: Role[] | undefined) => void} done
   */
  constructor(source, { rows, columns }, fault, done) {
    super();
    this.source = source;
    this.rows = rows;
    this.columns = columns;
    this.fault = fault;
    this.done = done;
    this.style.setProperty("--columns", String(columns.length));
  }

  render() {
    const { rows, columns, fault } = this;
    const ready = columns.includes("demand") || columns.includes("size");
    const content = html`
      <p>Say what each column holds. Bins need a demand, and items a size. If there are only bins or only items, the others stay as they are.</p>
      <p class="cause" role="alert" ?hidden=${!fault}>${fault}</p>
      <div class="table" tabindex="0" role="group" aria-label="The first rows">
        <table>
          <thead><tr>${columns.map((role, index) => html`<th>${this.#menu(role, index)}</th>`)}</tr></thead>
          <tbody>${rows.map((row) => html`<tr>${row.map((cell, index) => html`<td class=${columns[index]}>${cell}</td>`)}</tr>`)}</tbody>
        </table>
      </div>
      <button class="primary" ?disabled=${!ready} @click=${this.#confirm}>Read the table</button>`;
    return dialog(`The columns of ${this.source}`, content, () => {
      this.remove();
      this.done(this.#confirmed ? this.columns : undefined);
    });
  }

  /** @type {(role: Role, index: number) => unknown} */
  #menu(role, index) {
    /** @param {Event} event */
    const choose = (event) => {
      this.columns = this.columns.with(index, /** @type {Role} */ (textOf(event)));
      this.requestUpdate();
    };
    return html`
      <select class=${role} aria-label="Column ${letters(index)}" @change=${choose}>
        ${Object.entries(LABELS).map(([value, label]) => html`<option value=${value} .selected=${value === role}>${label}</option>`)}
      </select>`;
  }

  #confirm() {
    this.#confirmed = true;
    this.renderRoot.querySelector("dialog")?.close();
  }
}

define("bincover-column-dialog", ColumnDialog);

/**
 * @param {string} source what the table is called
 * @param {Preview} preview
 * @param {string} [fault] why the columns are in doubt
 * @returns {Promise<Role[] | undefined>} undefined if the user closes the dialog
 */
export function assignColumns(source, preview, fault) {
  document.querySelector("bincover-column-dialog")?.remove();
  return new Promise((resolve) =>
    document.body.append(new ColumnDialog(source, preview, fault, resolve)),
  );
}
