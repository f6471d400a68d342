// <bincover-scoreboard>: every algorithm's revenue and its share of the optimum.

import { css, html, LitElement, nothing } from "lit";
import { ALGORITHMS } from "../../api/algorithms.js";
import { formatShare, formatsOf } from "../../render/text/numbers.js";
import { displayName, upperBound } from "../../state/standing.js";
import { define, emit } from "../common/dom.js";
import { explained } from "../common/terms.js";
import { controls } from "../common/theme.js";

/** @import { Algorithm } from "../../api/internal.js" */
/** @import { Board } from "../../state/board.js" */
/** @import { Result } from "../../state/search.js" */

/** @type {Record<string, string | undefined>} */
const REFUSALS = { "too-large": "too large", "not-applicable": "bins differ" };

export class Scoreboard extends LitElement {
  static properties = {
    board: { attribute: false },
    selected: { attribute: false },
    veiled: { type: Boolean },
    showAll: { state: true },
  };

  static styles = [
    controls,
    css`
      .heading {
        margin-bottom: 0.375rem;
      }
      .more {
        margin-left: 0.3rem;
      }
      button[data-algorithm] {
        display: flex;
        flex-wrap: wrap;
        align-items: baseline;
        gap: 0.2rem 0.25rem;
        width: 100%;
        padding: 0.3rem 0.5rem 0.4rem;
        border-color: transparent;
        text-align: left;
      }
      button[aria-pressed="true"] {
        background: var(--accent-wash);
        box-shadow: inset 3px 0 var(--accent);
      }
      .part {
        padding-left: 0.875rem;
      }
      .share {
        min-width: 3.6rem;
        text-align: right;
      }
      .track {
        width: 100%;
      }
      .bar {
        display: block;
        height: 5px;
        border-radius: 3px;
        background: var(--bar);
      }
      .bar.running {
        background: repeating-linear-gradient(90deg, var(--bar) 0 6px, transparent 6px 9px);
      }
      b {
        margin-left: auto;
      }
      .bar.proved {
        background: var(--good);
      }
      /* On a projector, the type needs the room more than the bars do. */
      :host([compact]) button[data-algorithm] {
        gap: 0 0.25rem;
        min-height: 0;
        padding: 0 0.4rem 0.08rem;
        line-height: 1.3;
      }
      :host([compact]) .bar {
        height: 3px;
      }
      :host([compact]) .heading {
        margin-bottom: 0.1rem;
        white-space: nowrap;
      }
      :host([compact]) .more {
        display: none;
      }
    `,
  ];

  constructor() {
    super();
    /** @type {Board | undefined} */
    this.board = undefined;
    this.selected = "";
    /** Whether it names the algorithms, and keeps their results to itself. */
    this.veiled = false;
    this.showAll = false;
  }

  render() {
    const { board } = this;
    if (!board) return nothing;
    const top = upperBound(board);
    const { revenue } = formatsOf(board.summary);
    return html`
      <div class="heading">
        <h2>Algorithms</h2>
        <span class="muted"
          >${
            this.veiled
              ? "results come later"
              : explained(
                  top.proved ? "% of the optimum" : `% of the bound ${revenue(top.revenue)}`,
                )
          }</span
        >
      </div>
      ${ALGORITHMS.filter(
        ({ id, classical }) => !classical || this.showAll || id === this.selected,
      ).map((algorithm) => {
        const result = (!this.veiled && board.results.get(algorithm.id)) || { state: "running" };
        const earned = result.best?.revenue;
        const proved = algorithm.pace === "search" && result.best?.solution.provenOptimal;
        const width =
          earned === undefined
            ? 0
            : earned >= top.revenue
              ? 100
              : (100 * Number(earned)) / Number(top.revenue);
        return html`
          <button
            data-algorithm=${algorithm.id}
            aria-pressed=${algorithm.id === this.selected}
            @click=${() => emit(this, "choose", algorithm.id)}
          >
            <span class=${algorithm.partOf ? "part" : ""}>${displayName(algorithm, board)}</span>
            <b>${earned === undefined ? "" : revenue(earned)}</b>
            <span class="share muted"
              >${
                this.veiled ? "" : proved ? "proved" : remark(algorithm, result, top.revenue)
              }</span
            >
            <span class="track"
              ><span
                class="bar ${proved ? "proved" : result.state}"
                .style=${`width: ${width}%`}
              ></span
            ></span>
          </button>
        `;
      })}
      <button
        class="plain more"
        aria-expanded=${this.showAll}
        @click=${() => (this.showAll = !this.showAll)}
      >
        ${this.showAll ? "Fewer algorithms ▴" : "Classical algorithms ▾"}
      </button>
    `;
  }
}

/**
 * @param {Algorithm} algorithm
 * @param {Result} result
 * @param {bigint} top
 */
function remark({ pace }, { state, best, error }, top) {
  if (error) return REFUSALS[error.code] ?? "failed";
  if (state === "stopped" && pace === "slow") return "stopped";
  if (!best) return "…";
  return formatShare(best.revenue, top);
}

define("bincover-scoreboard", Scoreboard);
