// <bincover-item-list>: the items as chips, a form for the chosen one, and a field that adds more.

import { css, html } from "lit";
import { colourOf, MIXED_COLOUR } from "../../render/drawing/colours.js";
import { define } from "../common/dom.js";
import { controls } from "../common/theme.js";
import { listStyles, PagedList } from "./paged-list.js";
import "./size-field.js";

/** @extends {PagedList<import("../../state/draft.js").ItemRow>} */
export class ItemList extends PagedList {
  static properties = {
    ...PagedList.properties,
    client: { attribute: false },
    summary: { attribute: false },
    open: { state: true },
  };

  static styles = [
    controls,
    listStyles,
    css`
      .chips {
        display: flex;
        flex-wrap: wrap;
        gap: 0.25rem;
        margin-top: 0.375rem;
      }
      .chip {
        min-width: var(--target, 2.4rem);
        max-width: 100%;
        padding: 0 0.5rem;
        border-color: transparent;
        color: #1a2230;
        font-weight: 700;
        overflow: hidden;
        text-overflow: ellipsis;
      }
      .chip span {
        font-weight: 400;
      }
      .chip[aria-expanded="true"] {
        box-shadow: 0 0 0 2px var(--ink);
      }
      .chip:focus-visible {
        outline-offset: 1px;
      }
      .chip.bad {
        border-color: var(--bad);
        background: var(--bad-wash);
        color: var(--bad);
      }
      .form {
        display: grid;
        grid-template-columns: 1fr 0.8fr 1.4fr;
        gap: 0.25rem;
        margin-top: 0.5rem;
        padding: 0.5rem;
        border-radius: 8px;
        background: var(--ground);
      }
      .form label {
        font-size: 0.75rem;
        color: var(--muted);
      }
      .form input {
        color: var(--ink);
        font-size: 1rem;
      }
      .form .actions,
      .form .cause {
        grid-column: 1 / -1;
        margin: 0;
      }
      bincover-size-field {
        margin-top: 0.5rem;
      }
      .cause {
        margin-top: 0.25rem;
      }
    `,
  ];

  /** The chip that Tab lands on. The arrow keys move between chips. */
  #tabStop = 0;

  constructor() {
    super(36);
    /** @type {import("../../api/client.js").Client | undefined} */
    this.client = undefined;
    /**
     * @type {import("../../api/internal.js").Summary | undefined} the sizes as the solver last read
     *   them, for the colours
     */
    this.summary = undefined;
    /** @type {number | undefined} the item whose form is open */
    this.open = undefined;
  }

  get field() {
    return /** @type {import("./size-field.js").SizeField} */ (
      this.renderRoot.querySelector("bincover-size-field")
    );
  }

  render() {
    const { shown, open } = this;
    const tabStop = shown.includes(this.#tabStop) ? this.#tabStop : shown[0];
    return html`
      <div class="chips" role="toolbar" aria-label="Items">
        ${shown.map((index) => this.#chip(index, index === tabStop))}
      </div>
      ${shown.map((index) =>
        index === open ? this.#form(index) : this.causes(index, `Item ${index + 1}: `),
      )}
      ${this.pager("items")}
      <bincover-size-field .client=${this.client} @add=${this.#add}></bincover-size-field>
      <div class="actions" ?hidden=${shown.length === 0}>
        <span class="muted">Select an item to change it.</span>
        <button class="plain clear" @click=${this.#clear}>Clear items</button>
      </div>
    `;
  }

  /**
   * @param {number} index
   * @param {boolean} isTabStop
   */
  #chip(index, isTabStop) {
    const { size, count, name } = this.rows[index];
    const bad = this.problems.some((problem) => problem.index === index);
    const { summary } = this;
    const colour = summary?.items[index] ? colourOf(summary, index) : MIXED_COLOUR;
    const more = `${["", "1"].includes(count.trim()) ? "" : `×${count}`} ${name}`.trimEnd();
    return html`
      <button
        class="chip ${bad ? "bad" : ""}"
        data-chip=${index}
        .style=${bad ? "" : `background: ${colour}`}
        tabindex=${isTabStop ? 0 : -1}
        aria-expanded=${index === this.open}
        aria-label="Item ${index + 1}: ${size}${more}"
        @click=${() => (index === this.open ? this.#close(index) : this.reveal(index, "size"))}
        @keydown=${(/** @type {KeyboardEvent} */ event) => this.#onChipKey(event, index)}
      >
        ${bad ? "! " : ""}${size}<span>${more}</span>
      </button>
    `;
  }

  /** @param {number} index */
  #form(index) {
    const item = `item ${index + 1}`;
    /** @param {KeyboardEvent} event */
    const onKey = (event) => {
      if (
        event.key === "Escape" ||
        (event.key === "Enter" && event.target instanceof HTMLInputElement)
      ) {
        event.preventDefault();
        this.#close(index);
      }
    };
    return html`
      <div class="form" @keydown=${onKey}>
        <label>size ${this.input(index, "size", { label: `Size of ${item}` })}</label>
        <label
          >count
          ${this.input(index, "count", { label: `Count of ${item}`, placeholder: "1" })}</label
        >
        <label>name ${this.input(index, "name", { label: `Name of ${item}` })}</label>
        ${this.causes(index)}
        <div class="actions">
          <button aria-label="Remove ${item}" @click=${() => this.#remove(index)}>Remove</button>
          <button @click=${() => this.#close(index)}>Done</button>
        </div>
      </div>
    `;
  }

  /**
   * @param {number} index
   * @param {string} field
   */
  reveal(index, field) {
    this.open = index;
    this.#tabStop = index;
    return super.reveal(index, field);
  }

  /**
   * Closes the form, and focuses a chip.
   * @param {number} index
   */
  #close(index) {
    this.open = undefined;
    this.#tabStop = Math.max(0, Math.min(index, this.rows.length - 1));
    this.page = Math.floor(this.#tabStop / this.pageSize);
    this.requestUpdate();
    this.focusOn(this.rows.length > 0 ? `[data-chip="${this.#tabStop}"]` : "bincover-size-field");
  }

  /**
   * @param {KeyboardEvent} event
   * @param {number} index
   */
  #onChipKey(event, index) {
    if (event.key === "ArrowLeft") this.#close(index - 1);
    else if (event.key === "ArrowRight") this.#close(index + 1);
    else if (event.key === "Delete" || event.key === "Backspace") this.#remove(index);
    else return;
    event.preventDefault();
  }

  /** @param {number} index */
  #remove(index) {
    this.change(this.rows.toSpliced(index, 1));
    this.#close(index);
  }

  #clear() {
    this.change([]);
    this.#close(0);
  }

  /** @param {CustomEvent<import("../../state/draft.js").ItemRow[]>} event */
  #add({ detail: items }) {
    this.change(this.rows.concat(items));
    this.page = Infinity;
  }
}

define("bincover-item-list", ItemList);
