// <bincover-result>: one algorithm's total, a sentence on it, and its drawing.

import { css, html, LitElement, nothing } from "lit";
import { formatsOf } from "../text/numbers.js";
import { define, emit } from "./dom.js";
import "./drawing.js";
import { headline } from "./standing.js";
import { controls } from "./theme.js";

export class ResultView extends LitElement {
  static properties = {
    // A board changes in place as its results arrive.
    board: { attribute: false, hasChanged: () => true },
    algorithm: { attribute: false },
  };

  static styles = [
    controls,
    css`
      header { display: flex; flex-wrap: wrap; align-items: end; gap: 0.25rem 0.75rem; min-height: 2.9rem; margin-bottom: 0.5rem; }
      header p { flex: 1; min-width: 11rem; }
      .total { display: grid; overflow-wrap: anywhere; }
      .total .muted { font-size: 0.75rem; }
      [part="revenue"] { font-size: 1.75rem; font-weight: 700; line-height: 1; }
      /* A search that ends at once should not flash its button. */
      .stop { animation: appear 0.3s steps(1, end); }
      @keyframes appear { from { visibility: hidden; } }
      @media (max-width: 600px) { header { min-height: 4rem; } }
    `,
  ];

  constructor() {
    super();
    /** @type {import("./session.js").Board | undefined} */
    this.board = undefined;
    /** @type {import("../api/internal.js").Algorithm | undefined} */
    this.algorithm = undefined;
  }

  render() {
    const { board, algorithm } = this;
    if (!board || !algorithm) return nothing;
    const { state, solution } = board.results.get(algorithm.id) ?? {};
    const running = state === "running";
    return html`
      <header>
        <span class="total"><span class="muted">Revenue</span> <span part="revenue">${solution ? formatsOf(board.summary).revenue(solution.revenue) : "–"}</span></span>
        <p role="status" aria-busy=${running}>${headline(algorithm, board)}</p>
        ${
          running || state === "stopped"
            ? html`<button class=${running ? "stop" : ""} @click=${() => emit(this, running ? "stop" : "keep-searching")}>
              ${running ? "Stop" : "Keep searching"}
            </button>`
            : nothing
        }
      </header>
      <bincover-drawing exportparts="bin, covered, item, unused" .summary=${board.summary} .solution=${solution}></bincover-drawing>`;
  }
}

define("bincover-result", ResultView);
