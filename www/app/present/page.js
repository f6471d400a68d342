// What every kind of page has in common: its heading, its type, and how the stage turns it.

import { css, html, LitElement, nothing } from "lit";
import { controls } from "../../components/common/theme.js";
import "./shrink.js";

export const pageStyles = [
  controls,
  css`
    :host {
      display: flex;
      flex-direction: column;
      gap: 0.4rem;
      min-width: 0;
      min-height: 0;
      font-variant-numeric: normal;
    }
    h1 {
      margin: 0;
      font-size: 1.3rem;
      line-height: 1.3;
      overflow-wrap: anywhere;
    }
    .top {
      display: flex;
      flex: none;
      align-items: center;
      gap: 1rem;
      height: 1.8rem;
    }
    .top bincover-shrink {
      flex: 1;
      max-height: 100%;
    }
    .lead {
      flex: none;
      max-height: 27%;
    }
    .text {
      font-size: 1rem;
      line-height: 1.35;
      overflow-wrap: anywhere;
      white-space: pre-line;
    }
    .fill {
      flex: 1;
      min-width: 0;
      min-height: 0;
    }
    .ask {
      color: var(--accent);
      font-weight: 700;
    }
    .centred {
      display: grid;
      place-content: center;
      gap: 1rem;
      text-align: center;
    }
  `,
];

/** @template {import("./pages.js").Page} Kind */
export class PageView extends LitElement {
  /** @type {import("lit").PropertyDeclarations} */
  static properties = {
    client: { attribute: false },
    page: { attribute: false },
    asking: { type: Boolean },
    fromEnd: { type: Boolean },
    revealed: { state: true },
  };

  constructor() {
    super();
    /** @type {import("../../api/client.js").Client | undefined} */
    this.client = undefined;
    /** @type {Kind | undefined} */
    this.page = undefined;
    /** Whether question mode is on. */
    this.asking = false;
    /** Whether the presenter came backwards, so that it opens as it would be left. */
    this.fromEnd = false;
    /** Whether what it was holding back has been shown. */
    this.revealed = false;
  }

  /** Whether it holds something back until it is revealed. */
  get hasSecret() {
    return false;
  }

  get veiled() {
    return this.hasSecret && !this.revealed;
  }

  /** @param {import("lit").PropertyValues} changed */
  willUpdate(changed) {
    if (changed.has("page")) this.revealed = this.fromEnd;
    else if (changed.has("asking")) this.revealed = false;
  }

  /**
   * One click of the clicker.
   * @param {1 | -1} direction
   * @returns {Promise<boolean>} false if the page has nothing more that way
   */
  async advance(direction) {
    if (!this.hasSecret || this.revealed === direction > 0) return false;
    this.revealed = direction > 0;
    return true;
  }

  /** @param {unknown} [beside] */
  heading(beside, title = this.page?.title, text = this.page?.text) {
    return html`
      <div class="top">
        <bincover-shrink><h1>${title || "Bin covering"}</h1></bincover-shrink>${beside}
      </div>
      ${
        text
          ? html`<bincover-shrink class="lead"><p class="text">${text}</p></bincover-shrink>`
          : nothing
      }
    `;
  }
}
