// <bincover-experiments>: the paper's tables, and the user's own experiment. It fires `open` with
// a scene for the playground.

import { css, html, LitElement } from "lit";
import { define, emit } from "../../components/common/dom.js";
import { controls, theme } from "../../components/common/theme.js";
import "./own-experiment.js";
import "./paper-experiment.js";

export class Experiments extends LitElement {
  static properties = {
    client: { attribute: false },
    code: { attribute: false },
    own: { attribute: false },
  };

  static styles = [
    theme,
    controls,
    css`
      :host {
        max-width: 76rem;
        margin: 0 auto;
        padding: 1rem 1rem 3rem;
      }
      nav {
        display: flex;
        gap: 0.25rem;
        margin-bottom: 0.75rem;
      }
      a {
        padding: 0.5rem 0.75rem;
        border-radius: 8px;
        color: var(--muted);
        text-decoration: none;
      }
      a[aria-current="page"] {
        background: var(--accent-wash);
        color: var(--ink);
        font-weight: 600;
      }
      @media (max-width: 660px) {
        :host {
          padding-inline: 0.5rem;
        }
      }
    `,
  ];

  constructor() {
    super();
    /** @type {import("../../api/client.js").Client | undefined} */
    this.client = undefined;
    /** @type {string | undefined} the playground's own algorithm */
    this.code = undefined;
    this.own = false;
  }

  /** @returns {import("../present/presenter.js").Lecture} a slide for each table that has results */
  get lecture() {
    const shown = this.renderRoot.querySelector(
      `bincover-${this.own ? "own" : "paper"}-experiment`,
    );
    const { tables } = /** @type {import("./own-experiment.js").OwnExperiment} */ (shown);
    return {
      lack: "Run the experiment first. Its tables then become slides.",
      slides: tables
        .filter(({ table }) => table.figures.some(({ ours }) => ours))
        .map((slide) => ({ kind: "experiment", title: "", text: "", ...slide })),
    };
  }

  render() {
    const open = (/** @type {CustomEvent} */ { detail }) => emit(this, "open", detail);
    return html`
      <nav aria-label="Experiments">
        <a href="#view=experiments" aria-current=${this.own ? "false" : "page"}
          >The paper’s tables</a
        >
        <a href="#view=experiments&tab=own" aria-current=${this.own ? "page" : "false"}>Your own</a>
      </nav>
      <bincover-paper-experiment
        ?hidden=${this.own}
        .client=${this.client}
        @open=${open}
      ></bincover-paper-experiment>
      <bincover-own-experiment
        ?hidden=${!this.own}
        .code=${this.code}
        .client=${this.client}
        @open=${open}
      ></bincover-own-experiment>
    `;
  }
}

define("bincover-experiments", Experiments);
