// <bincover-experiments>: the paper's tables, the user's own experiment, and the one on open bins. It
// fires `open` with a scene for the playground.

import { css, html, LitElement } from "lit";
import { define, emit } from "../../components/common/dom.js";
import { controls, theme } from "../../components/common/theme.js";
import "./open-bins-experiment.js";
import "./own-experiment.js";
import "./paper-experiment.js";

/** By their names in the address, where the first has none. */
const TABS = { paper: "The paper’s tables", own: "Your own", "open-bins": "Open bins" };

export class Experiments extends LitElement {
  static properties = {
    client: { attribute: false },
    code: { attribute: false },
    list: { attribute: false },
    tab: { attribute: false },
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
    /** @type {import("../../api/index.js").Instance} the playground's instance */
    this.list = { bins: [], items: [] };
    this.tab = "";
  }

  get #shown() {
    return Object.hasOwn(TABS, this.tab) ? this.tab : "paper";
  }

  /** @returns {import("../present/presenter.js").Lecture} a slide for each table that has results */
  get lecture() {
    const shown = this.renderRoot.querySelector(`bincover-${this.#shown}-experiment`);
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
        ${Object.entries(TABS).map(
          ([tab, label]) =>
            html`<a
              href="#view=experiments${tab === "paper" ? "" : `&tab=${tab}`}"
              aria-current=${tab === this.#shown ? "page" : "false"}
              >${label}</a
            >`,
        )}
      </nav>
      <bincover-paper-experiment
        ?hidden=${this.#shown !== "paper"}
        .client=${this.client}
        @open=${open}
      ></bincover-paper-experiment>
      <bincover-own-experiment
        ?hidden=${this.#shown !== "own"}
        .code=${this.code}
        .client=${this.client}
        @open=${open}
      ></bincover-own-experiment>
      <bincover-open-bins-experiment
        ?hidden=${this.#shown !== "open-bins"}
        .code=${this.code}
        .list=${this.list}
        .client=${this.client}
      ></bincover-open-bins-experiment>
    `;
  }
}

define("bincover-experiments", Experiments);
