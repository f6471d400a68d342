// What the lists of bins and of items share: rows of text, their problems, and pages.

import { css, html, LitElement, nothing } from "lit";
import { live } from "lit/directives/live.js";
import { formatNumber } from "../../render/text/numbers.js";
import { emit, textOf } from "../common/dom.js";

/** @import { Problem } from "../../api/index.js" */

export const listStyles = css`
  .pager,
  .actions {
    display: flex;
    align-items: center;
    justify-content: space-between;
    gap: 0.25rem;
    margin-top: 0.375rem;
  }
  button.clear {
    color: var(--muted);
    font-size: 0.8125rem;
  }
`;

/**
 * A finger cannot place a caret in a short number, so what it types replaces the whole.
 * @param {Event} event
 */
export function selectForAFinger({ target }) {
  if (matchMedia("(pointer: coarse)").matches) /** @type {HTMLInputElement} */ (target).select();
}

/**
 * Only one page is ever in the document, so a long list is as quick to edit as a short one.
 * @template {Record<string, string>} Row
 */
export class PagedList extends LitElement {
  static properties = {
    rows: { attribute: false },
    problems: { attribute: false },
    page: { state: true },
  };

  /** @param {number} pageSize */
  constructor(pageSize) {
    super();
    this.pageSize = pageSize;
    /** @type {Row[]} */
    this.rows = [];
    /** @type {Problem[]} */
    this.problems = [];
    this.page = 0;
  }

  willUpdate() {
    this.page = Math.max(0, Math.min(this.page, Math.ceil(this.rows.length / this.pageSize) - 1));
  }

  /** The indices of the rows on this page. */
  get shown() {
    const start = this.page * this.pageSize;
    return Array.from(
      { length: Math.min(this.pageSize, this.rows.length - start) },
      (_, offset) => start + offset,
    );
  }

  /**
   * @param {Row[]} rows
   * @param {string} [field] the one that was typed in
   */
  change(rows, field) {
    // Problems point at indices, which have just lost their meaning if a row went.
    if (rows.length < this.rows.length) this.problems = [];
    this.rows = rows;
    emit(this, "rows", { rows, field });
  }

  /**
   * Turns to a row's page and focuses one of its fields.
   * @param {number} index
   * @param {string} field
   */
  async reveal(index, field) {
    this.page = Math.floor(index / this.pageSize);
    await this.focusOn(`[data-row="${index}"][name="${field}"]`);
  }

  /** @param {string} selector */
  async focusOn(selector) {
    await this.updateComplete;
    const control = /** @type {HTMLElement | null} */ (this.renderRoot.querySelector(selector));
    control?.focus();
    if (control instanceof HTMLInputElement) control.select();
  }

  /**
   * @param {number} index
   * @param {string} field
   * @param {{ label: string, placeholder?: string, list?: string }} about
   */
  input(index, field, { label, placeholder = "", list }) {
    const bad = this.problems.some((problem) => problem.index === index && problem.field === field);
    /** @param {Event} event */
    const onInput = (event) => {
      this.change(
        this.rows.with(index, { ...this.rows[index], [field]: textOf(event) }),
        `${index} ${field}`,
      );
    };
    return html`<input
      name=${field}
      data-row=${index}
      .value=${live(this.rows[index][field])}
      placeholder=${placeholder}
      list=${list ?? nothing}
      autocomplete="off"
      spellcheck="false"
      aria-label=${label}
      aria-invalid=${bad}
      aria-describedby=${bad ? `cause-${index}` : nothing}
      @input=${onInput}
      @focus=${selectForAFinger}
    />`;
  }

  /**
   * @param {number} index
   * @param {string} [prefix]
   */
  causes(index, prefix = "") {
    const causes = this.problems
      .filter((problem) => problem.index === index)
      .map((problem) => problem.cause);
    return causes.length > 0
      ? html`<p class="cause" id="cause-${index}">${prefix}${causes.join(" ")}</p>`
      : nothing;
  }

  /** @param {string} what "bins" or "items" */
  pager(what) {
    if (this.rows.length <= this.pageSize) return nothing;
    const { shown } = this;
    const first = shown[0] + 1;
    const last = shown[0] + shown.length;
    return html`
      <div class="pager">
        <button aria-label="Earlier ${what}" ?disabled=${first === 1} @click=${() => this.page--}>
          ‹
        </button>
        <span class="muted"
          >${formatNumber(first)}–${formatNumber(last)} of ${formatNumber(this.rows.length)}</span
        >
        <button
          aria-label="Later ${what}"
          ?disabled=${last === this.rows.length}
          @click=${() => this.page++}
        >
          ›
        </button>
      </div>
    `;
  }
}
