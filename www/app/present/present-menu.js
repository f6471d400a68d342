// <bincover-present-menu>: Present, and the way to the deck. It fires `present` and `add`.

import { css, html, LitElement } from "lit";
import { define, emit } from "../../components/common/dom.js";
import { controls, theme } from "../../components/common/theme.js";
import { closeWhenLeft, menuStyles } from "../menu.js";

export class PresentMenu extends LitElement {
  static properties = { menuOpen: { state: true } };

  static styles = [
    theme,
    controls,
    menuStyles,
    css`
      :host {
        position: relative;
        display: flex;
      }
      :focus-visible {
        position: relative;
      }
      .present {
        border-radius: 6px 0 0 6px;
      }
      .opener {
        margin-left: -1px;
        border-radius: 0 6px 6px 0;
      }
      .menu {
        width: 14rem;
      }
      .menu > * {
        display: flex;
        align-items: center;
        min-height: var(--target, 2rem);
        padding: 0 0.25rem;
        color: var(--accent);
        text-decoration: none;
      }
      @media (max-width: 820px) {
        :host {
          display: none;
        }
      }
    `,
  ];

  constructor() {
    super();
    this.menuOpen = false;
    closeWhenLeft(this);
  }

  render() {
    return html`
      <button class="present" @click=${() => emit(this, "present")}>Present</button>
      <button
        class="opener"
        aria-expanded=${this.menuOpen}
        @click=${() => (this.menuOpen = !this.menuOpen)}
      >
        Deck <span aria-hidden="true">▾</span>
      </button>
      <div
        class="menu"
        role="group"
        aria-label="Deck"
        ?hidden=${!this.menuOpen}
        @click=${() => (this.menuOpen = false)}
      >
        <button class="plain" @click=${() => emit(this, "add")}>Add what is on show</button>
        <a href="#view=deck">Open your deck</a>
        <a href="#view=deck&deck=lesson-plan">A ready 50-minute class</a>
      </div>
    `;
  }
}

define("bincover-present-menu", PresentMenu);
