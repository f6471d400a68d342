// <bincover-list>: a picture as a list to follow, copy or have read out. Its slot `tools` stands beside
// Copy, and its other children come last.

import { css, html, LitElement, nothing } from "lit";
import { answerList, listLines } from "../../render/text/answer-list.js";
import { formatNumber } from "../../render/text/numbers.js";
import { copy } from "../common/clipboard.js";
import { define } from "../common/dom.js";
import { controls } from "../common/theme.js";

/** @import { AnswerList, Section } from "../../render/text/answer-list.js" */

/** A long list is shown in parts, so that an edit stays quick. Copying takes all of it. */
const FIRST = { sections: 12, rows: 40, characters: 400 };

export class List extends LitElement {
  static properties = {
    summary: { attribute: false },
    picture: { attribute: false },
    heading: {},
    label: {},
    pinned: { type: Boolean },
    leads: { type: Boolean },
    whole: { type: Boolean },
    parts: { state: true },
    copied: { state: true },
  };

  static styles = [
    controls,
    css`
      :host {
        display: grid;
        grid-template-columns: minmax(0, 1fr);
        gap: 0.5rem;
        overflow-wrap: anywhere;
      }
      .heading {
        align-items: center;
      }
      h2 {
        flex: 1;
        font-size: 1.125rem;
        line-height: 1.2;
        outline: none !important;
      }
      h3 {
        margin: 0;
        font-size: 0.875rem;
      }
      .section {
        padding: 0.5rem 0.75rem;
        border: 1px solid var(--line);
        border-radius: 8px;
        background: var(--panel);
        break-inside: avoid;
      }
      .section.rest {
        background: var(--ground);
      }
      .covered {
        color: var(--good);
      }
      ul {
        margin: 0.25rem 0 0;
        padding: 0;
        list-style: none;
      }
      li,
      .top {
        display: flex;
        justify-content: space-between;
        gap: 0.75rem;
      }
      li span + span,
      .top b {
        flex: none;
      }
      textarea {
        height: 8rem;
      }
    `,
  ];

  /** @type {AnswerList | undefined} */
  #list;

  constructor() {
    super();
    /** @type {import("../../api/internal.js").Summary | undefined} */
    this.summary = undefined;
    /** @type {import("../../api/index.js").Picture | undefined} */
    this.picture = undefined;
    this.heading = "The list";
    /** Whose answer it is. */
    this.label = "";
    /** Whether it obeys pins, which a copy must then say too. */
    this.pinned = false;
    /** Whether it is what the user came for, so that Copy is the primary button. */
    this.leads = false;
    /** Whether all of it is shown, as on paper. */
    this.whole = false;
    /** How many times `FIRST` is on show. */
    this.parts = 1;
    /** @type {boolean | undefined} whether copying worked */
    this.copied = undefined;
  }

  focus() {
    this.renderRoot.querySelector("h2")?.focus();
  }

  /** @param {import("lit").PropertyValues} changed */
  willUpdate(changed) {
    if (!changed.has("summary") && !changed.has("picture")) return;
    const { summary, picture } = this;
    // Only an algorithm that has finished has left anything over.
    const rest = picture && "algorithm" in picture ? undefined : "In the tray";
    this.#list = summary && picture && answerList(summary, picture, rest);
    this.parts = 1;
    this.copied = undefined;
  }

  get #parts() {
    return this.whole ? Infinity : this.parts;
  }

  render() {
    const list = this.#list;
    if (!list) return html`<p class="muted">There is no answer to list yet.</p>`;
    const shown = Math.min(list.length, this.#parts * FIRST.sections);
    const outcome = this.copied
      ? "The list is copied."
      : "This browser would not copy it. Select it here.";
    const rest = html`<p class="muted">
      ${formatNumber(list.length - shown)} more. ${this.#more()}
    </p>`;
    return html`
      <div>
        <div class="heading">
          <h2 tabindex="-1">${this.heading}</h2>
          <slot name="tools"></slot>
          <button
            class=${this.leads ? "primary" : ""}
            aria-label="Copy the list"
            @click=${this.#copy}
          >
            Copy
          </button>
        </div>
        <p role="status" class="muted">${this.copied === undefined ? this.label : outcome}</p>
      </div>
      ${
        this.copied === false
          ? html`<textarea readonly aria-label="The list as text" .value=${this.#text}></textarea>`
          : nothing
      }
      ${Array.from({ length: shown }, (_, index) => this.#section(list.section(index)))}
      ${shown < list.length ? rest : nothing} ${this.#section(list.leftOver(), "rest")}
      ${list.uncovered ? html`<p><b>Not covered:</b> ${list.uncovered}</p>` : nothing}
      <p ?hidden=${this.leads && list.length > 0}><b>Total:</b> ${list.totals}</p>
      <slot></slot>
    `;
  }

  /** @param {Section} section */
  #section({ title, load, covered, over, terms, rows, others }, kind = "") {
    const fewer = rows.slice(0, this.#parts * FIRST.rows);
    const shorter = others.slice(0, this.#parts * FIRST.characters);
    return html`
      <div class="section ${kind}">
        <div class="top">
          <h3>${title}</h3>
          <b>${load}</b>
        </div>
        <p class="muted">
          <span class=${covered ? "covered" : ""}>${covered ? "✓ " : ""}${over}</span
          >${this.leads && covered ? "" : terms}
        </p>
        <ul ?hidden=${rows.length === 0 && !others}>
          ${fewer.map(([name, size]) => html`<li><span>${name}</span> <span>${size}</span></li>`)}
          ${
            others
              ? html`<li>${shorter === others ? others : shorter.replace(/\S*$/, "…")}</li>`
              : nothing
          }
        </ul>
        ${fewer.length < rows.length || shorter !== others ? this.#more() : nothing}
      </div>
    `;
  }

  #more() {
    return html`<button class="plain" @click=${() => (this.parts *= 5)}>Show more</button>`;
  }

  get #text() {
    const lines = this.#list ? listLines(this.#list) : [];
    return `${[...(this.pinned ? [`${this.label}:`, ""] : []), ...lines].join("\n")}\n`;
  }

  async #copy() {
    this.copied = await copy(this.#text);
  }
}

define("bincover-list", List);
