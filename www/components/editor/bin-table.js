// <bincover-bin-table>: one row of fields for each bin.

import { css, html, nothing } from "lit";
import { letters } from "../../render/text/names.js";
import { withNewBin, withoutBin } from "../../state/edits.js";
import { define } from "../common/dom.js";
import { explained } from "../common/terms.js";
import { controls } from "../common/theme.js";
import { listStyles, PagedList } from "./paged-list.js";

/** @extends {PagedList<import("../../state/draft.js").BinRow>} */
export class BinTable extends PagedList {
  static styles = [
    controls,
    listStyles,
    css`
      .row {
        display: grid;
        grid-template-columns:
          var(--name, var(--target, 2.4rem)) var(--demand, 1fr) var(--revenue, 1fr)
          var(--count, 0.7fr) var(--target, 1.5rem);
        gap: 0.25rem;
        margin-top: 0.25rem;
      }
      .counted {
        --count: 1.6fr;
      }
      .dear {
        --revenue: 1.5fr;
      }
      .demanding {
        --demand: 1.5fr;
      }
      .named {
        --name: 4.6rem;
      }
      .row span {
        text-align: right;
        font-size: 0.75rem;
      }
      .row span:first-child {
        text-align: left;
      }
      input {
        padding: 0 0.375rem;
        text-align: right;
        text-overflow: ellipsis;
      }
      input[name="name"] {
        padding: 0 0.25rem;
        border-color: transparent;
        text-align: left;
        font-weight: 700;
      }
      input[name="name"]::placeholder {
        color: var(--ink);
      }
      input::-webkit-calendar-picker-indicator {
        display: none !important;
      }
      button.remove {
        padding: 0;
        color: var(--muted);
      }
      /* A field is often empty for a moment while it is retyped. The rows below need not jump. */
      .cause {
        margin: 0.25rem 0 0.375rem;
        animation: wait 0.5s steps(1, end);
      }
      @keyframes wait {
        from {
          height: 0;
          margin: 0;
          overflow: hidden;
        }
      }
    `,
  ];

  constructor() {
    super(10);
  }

  render() {
    const { shown } = this;
    /** @type {(field: "name" | "demand" | "revenue" | "count", length: number) => boolean} */
    const isLong = (field, length) =>
      shown.some((index) => this.rows[index][field].length > length);
    return html`
      <div
        class="${isLong("name", 2) ? "named" : ""} ${isLong("count", 3) ? "counted" : ""} ${isLong("revenue", 4) ? "dear" : ""} ${isLong("demand", 4) ? "demanding" : ""}"
      >
        ${
          shown.length > 0
            ? html`<div class="row muted">
                ${["name", "demand", "revenue", "count"].map(
                  (heading) => html`<span>${explained(heading)}</span>`,
                )}
              </div>`
            : nothing
        }
        ${shown.map((index) => this.#row(index))}
      </div>
      <datalist id="supply"><option value="∞">unlimited</option></datalist>
      ${this.pager("bins")}
      <div class="actions">
        <button class="plain add" @click=${this.#add}>+ Add bin</button>
        <button class="plain clear" ?hidden=${shown.length === 0} @click=${this.#clear}>
          Clear bins
        </button>
      </div>
    `;
  }

  /** @param {number} index */
  #row(index) {
    const name = this.rows[index].name.trim() || letters(index);
    const bin = `bin ${name}`;
    const letter = /^[A-Z]{1,3}$/.test(name) ? name : letters(index);
    return html`
      <div class="row">
        ${this.input(index, "name", {
          label: `Name of bin ${letter}`,
          placeholder: letters(index),
        })}
        ${this.input(index, "demand", { label: `Demand of ${bin}` })}
        ${this.input(index, "revenue", { label: `Revenue of ${bin}`, placeholder: "1" })}
        ${this.input(index, "count", {
          label: `Count of ${bin}`,
          placeholder: "1",
          list: "supply",
        })}
        <button class="plain remove" aria-label="Remove ${bin}" @click=${() => this.#remove(index)}>
          ×
        </button>
      </div>
      ${this.causes(index)}
    `;
  }

  #add() {
    this.change(withNewBin(this.rows));
    this.reveal(this.rows.length - 1, "demand");
  }

  /** @param {number} index */
  #remove(index) {
    this.change(withoutBin(this.rows, index));
    if (index === this.rows.length) this.focusOn(".add");
  }

  #clear() {
    this.change([]);
    this.focusOn(".add");
  }
}

define("bincover-bin-table", BinTable);
