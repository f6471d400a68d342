// <bincover-list>: an answer as a list to follow, copy or print. It fires `print` to be printed alone,
// and `minimize` if the user wants the least load proved.

import { css, html, LitElement, nothing } from "lit";
import { define, emit } from "../../components/common/dom.js";
import { controls } from "../../components/common/theme.js";
import { answerList, listLines } from "../../render/text/answer-list.js";
import { formatNumber } from "../../render/text/numbers.js";
import { copy } from "../clipboard.js";

/** @import { AnswerList, Section } from "../../render/text/answer-list.js" */

/** A long list is shown in parts, so that an edit stays quick. Copying takes all of it. */
const FIRST = { sections: 12, rows: 40, characters: 400 };

export class List extends LitElement {
  static properties = {
    summary: { attribute: false },
    solution: { attribute: false },
    label: {},
    pinned: { type: Boolean },
    mayMinimize: { type: Boolean },
    printing: { type: Boolean },
    parts: { state: true },
    copied: { state: true },
  };

  static styles = [
    controls,
    css`
      .heading {
        align-items: center;
      }
      h2 {
        flex: 1;
      }
      h3 {
        margin: 0;
        font-size: 0.875rem;
        overflow-wrap: anywhere;
      }
      .section,
      footer {
        margin-top: 0.6rem;
        padding-top: 0.6rem;
        border-top: 1px solid var(--line);
      }
      .section {
        break-inside: avoid;
      }
      ul {
        margin: 0.2rem 0 0;
        padding: 0;
        list-style: none;
      }
      li {
        display: flex;
        justify-content: space-between;
        gap: 0.75rem;
        overflow-wrap: anywhere;
      }
      li span + span {
        flex: none;
      }
      footer {
        display: grid;
        gap: 0.3rem;
        overflow-wrap: anywhere;
      }
      textarea {
        width: 100%;
        height: 8rem;
        font: inherit;
      }
    `,
  ];

  /** @type {AnswerList | undefined} */
  #list;

  constructor() {
    super();
    /** @type {import("../../api/internal.js").Summary | undefined} */
    this.summary = undefined;
    /** @type {import("../../api/index.js").Solution | undefined} */
    this.solution = undefined;
    /** Whose answer it is. */
    this.label = "";
    /** Whether it obeys pins, which a copy must then say too. */
    this.pinned = false;
    this.mayMinimize = false;
    this.printing = false;
    /** How many times `FIRST` is on show. */
    this.parts = 1;
    /** @type {boolean | undefined} whether copying worked */
    this.copied = undefined;
  }

  /** @param {import("lit").PropertyValues} changed */
  willUpdate(changed) {
    if (!changed.has("summary") && !changed.has("solution")) return;
    const { summary, solution } = this;
    this.#list = summary && solution && answerList(summary, solution);
    this.parts = 1;
    this.copied = undefined;
  }

  render() {
    const list = this.#list;
    if (!list) return html`<p class="muted">There is no answer to list yet.</p>`;
    const parts = this.printing ? Infinity : this.parts;
    const shown = Math.min(list.length, parts * FIRST.sections);
    const more = html`<button class="plain" @click=${() => (this.parts *= 5)}>Show more</button>`;
    /** @param {Section} section */
    const drawSection = ({ title, about, rows, others }) => {
      const fewer = rows.slice(0, parts * FIRST.rows);
      const shorter = others.slice(0, parts * FIRST.characters);
      return html`
        <div class="section">
          <h3>${title}</h3>
          <p class="muted">${about}</p>
          <ul ?hidden=${rows.length === 0 && !others}>
            ${fewer.map(([name, size]) => html`<li><span>${name}</span> <span>${size}</span></li>`)}
            ${
              others
                ? html`<li>${shorter === others ? others : shorter.replace(/\S*$/, "…")}</li>`
                : nothing
            }
          </ul>
          ${fewer.length < rows.length || shorter !== others ? more : nothing}
        </div>
      `;
    };
    return html`
      <div class="heading">
        <h2>The list</h2>
        <button aria-label="Copy the list" @click=${this.#copy}>Copy</button>
        <button aria-label="Print the list" @click=${() => emit(this, "print")}>Print</button>
      </div>
      <p role="status" class="muted">
        ${
          this.copied === undefined
            ? this.label
            : this.copied
              ? "The list is copied."
              : "This browser would not copy it. Select it here."
        }
      </p>
      ${
        this.copied === false
          ? html`<textarea readonly aria-label="The list as text" .value=${this.#text}></textarea>`
          : nothing
      }
      ${Array.from({ length: shown }, (_, index) => drawSection(list.section(index)))}
      ${
        shown < list.length
          ? html`<p class="section muted">${formatNumber(list.length - shown)} more. ${more}</p>`
          : nothing
      }
      ${drawSection(list.leftOver())}
      <footer>
        ${list.uncovered ? html`<p><b>Not covered:</b> ${list.uncovered}</p>` : nothing}
        <p><b>Total:</b> ${list.totals}</p>
        ${this.#aboutTheLoad()}
      </footer>
    `;
  }

  #aboutTheLoad() {
    if (!this.solution?.provenOptimal || this.solution.bins.length === 0) return nothing;
    if (this.solution.leastLoad)
      return html`<p class="muted">No answer that earns as much uses less.</p>`;
    return html`<p class="muted">
      Another answer may earn as much and use less.
      ${
        this.mayMinimize
          ? html`<button class="plain" @click=${() => emit(this, "minimize")}>Look for it</button>`
          : nothing
      }
    </p>`;
  }

  get #text() {
    return this.#list
      ? `${[...(this.pinned ? [`${this.label}:`, ""] : []), ...listLines(this.#list)].join("\n")}\n`
      : "";
  }

  async #copy() {
    this.copied = await copy(this.#text);
  }
}

define("bincover-list", List);
