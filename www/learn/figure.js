// <bincover-figure>: one instance with a session of its own, shown in one mode.

import { css, html, LitElement, nothing } from "lit";
import { DEFAULT_ALGORITHM } from "../api/client.js";
import { define, emit } from "../components/dom.js";
import "../components/drawing.js";
import { pseudocode, pseudocodeStyles } from "../components/pseudocode.js";
import "../components/result.js";
import { Session } from "../components/session.js";
import { controls } from "../components/theme.js";
import "../teach/compare.js";
import "../teach/play.js";
import "../teach/predict.js";

/** @import { Figure } from "./lessons.js" */

export class FigureView extends LitElement {
  static properties = {
    client: { attribute: false },
    figure: { attribute: false },
    ids: { state: true },
    line: { state: true },
  };

  static styles = [
    controls,
    pseudocodeStyles,
    css`
      :host { padding: 0.75rem; border: 1px solid var(--line); border-radius: 10px; background: var(--panel); font-size: 0.875rem; line-height: 1.4; }
      .beside { display: grid; grid-template-columns: minmax(0, 1fr) 16.5rem; align-items: start; gap: 1rem; }
      .choices { display: flex; flex-wrap: wrap; gap: 0.3rem; margin-bottom: 0.5rem; }
      [aria-pressed="true"] { border-color: var(--accent); background: var(--accent-wash); font-weight: 700; }
      .rule { margin-bottom: 0.5rem; }
      @media (max-width: 800px) { .beside { grid-template-columns: minmax(0, 1fr); } }
    `,
  ];

  /** @type {Session | undefined} */
  #session;

  constructor() {
    super();
    /** @type {import("../api/client.js").Client | undefined} */
    this.client = undefined;
    /** @type {Figure | undefined} */
    this.figure = undefined;
    /** @type {string[]} the algorithm on show, and then its rival */
    this.ids = [];
    /** @type {number | undefined} */
    this.line = undefined;
  }

  disconnectedCallback() {
    super.disconnectedCallback();
    this.#session?.close();
  }

  /** @param {import("lit").PropertyValues} changed */
  willUpdate(changed) {
    const { client, figure } = this;
    if (!client || !figure || !changed.has("figure")) return;
    this.ids = figure.algorithms ?? [];
    this.#session?.close();
    this.#session = new Session(client, () => this.requestUpdate(), [
      ...this.ids,
      DEFAULT_ALGORITHM,
    ]);
    this.#session.show(figure.instance, {});
  }

  render() {
    const { board, algorithms = [], error } = this.#session ?? {};
    if (!board || !this.figure)
      return html`<p class=${error ? "cause" : "muted"}>${error?.message ?? "Solving…"}</p>`;
    const algorithm = algorithms.find(({ id }) => id === this.ids[0]);
    const solved = () => emit(this, "solved");
    /** @type {(side: number) => (event: CustomEvent<string>) => void} */
    const choose = (side) => (event) => {
      this.ids = this.ids.with(side, event.detail);
    };

    switch (this.figure.mode) {
      case "instance":
        return html`<bincover-drawing .summary=${board.summary}></bincover-drawing>`;
      case "play":
        return html`<bincover-play .client=${this.client} .board=${board} @solved=${solved}></bincover-play>`;
      case "predict":
        return html`<bincover-predict .client=${this.client} .board=${board} .algorithm=${algorithm} @solved=${solved}></bincover-predict>`;
      case "compare":
        return html`<bincover-compare .board=${board} .algorithms=${algorithms} .ids=${this.ids.slice(0, 2)} @choose=${choose(0)} @choose-rival=${choose(1)}></bincover-compare>`;
      case "result":
        return html`<bincover-result .client=${this.client} .board=${board} .algorithm=${algorithm}></bincover-result>`;
      default:
        return html`
          <div class="beside">
            <bincover-result from-start .client=${this.client} .board=${board} .algorithm=${algorithm} @line=${this.#onLine}></bincover-result>
            <div>
              ${this.#choices(algorithms)}
              <p class="rule">${algorithm?.rule}</p>
              ${pseudocode(algorithm?.pseudocode ?? [], this.line)}
            </div>
          </div>`;
    }
  }

  /** @param {import("../api/internal.js").Algorithm[]} algorithms */
  #choices(algorithms) {
    const ids = this.figure?.algorithms ?? [];
    if (ids.length < 2) return nothing;
    return html`
      <div class="choices">
        ${ids.map((id) => html`<button aria-pressed=${id === this.ids[0]} @click=${() => (this.ids = [id])}>${algorithms.find((other) => other.id === id)?.name}</button>`)}
      </div>`;
  }

  /** @param {CustomEvent<number | undefined>} event */
  #onLine({ detail }) {
    this.line = detail;
  }
}

define("bincover-figure", FigureView);
