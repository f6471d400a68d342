// <bincover-scoreboard>: what every algorithm earns. Its children stand under the one that is selected.
// It fires `choose`.

import { css, html, LitElement, nothing } from "lit";
import { repeat } from "lit/directives/repeat.js";
import { algorithmsOf } from "../../api/algorithms.js";
import { formatShare, formatsOf } from "../../render/text/numbers.js";
import { displayName, upperBound } from "../../state/standing.js";
import { define, emit } from "../common/dom.js";
import { ICONS } from "../common/icons.js";
import { controls } from "../common/theme.js";

/** @import { Algorithm } from "../../api/internal.js" */
/** @import { Board } from "../../state/board.js" */
/** @import { Result } from "../../state/search.js" */

/** @type {Record<string, string | undefined>} */
const REFUSALS = { "too-large": "too large", "not-applicable": "bins differ" };

/**
 * The classical algorithms wait to be asked for, and so does a slow way to a quick one's result.
 * @param {Algorithm} algorithm
 */
const isFolded = ({ classical, pace, triesPartitions }) =>
  classical || (pace === "slow" && !triesPartitions);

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
        padding: 0 0.75rem 0.375rem;
        color: var(--muted);
        font-size: 0.75rem;
      }
      h2 {
        font-size: inherit;
      }
      .row {
        border-radius: 8px;
      }
      .row.selected {
        margin-block: 0.25rem;
        background: var(--panel);
        box-shadow: 0 1px 3px #0002;
      }
      ::slotted(*) {
        padding: 0 0.75rem 0.375rem;
      }
      button[data-algorithm] {
        display: flex;
        flex-wrap: wrap;
        align-items: baseline;
        gap: 0.25rem 0.375rem;
        width: 100%;
        padding: 0.375rem 0.75rem 0.5rem;
        border-color: transparent;
        background: none;
        text-align: left;
      }
      .selected .name {
        font-weight: 600;
      }
      .part .name {
        padding-left: 0.75rem;
      }
      .name {
        flex: 1 1 min-content;
      }
      .name .muted {
        white-space: nowrap;
        font-size: 0.75rem;
        font-weight: 400;
      }
      .track {
        width: 100%;
      }
      .bar {
        display: block;
        height: 4px;
        border-radius: 2px;
        background: var(--bar);
        transition: width 0.3s;
      }
      .bar.running {
        background: repeating-linear-gradient(90deg, var(--bar) 0 6px, transparent 6px 9px);
      }
      .bar.proved {
        background: var(--good);
      }
      .aside {
        padding: 0.25rem 0.75rem;
      }
      .more {
        margin-left: 0.5rem;
      }
      /* On a projector, the type needs the room more than the bars do. */
      :host([compact]) button[data-algorithm] {
        gap: 0 0.25rem;
        min-height: 0;
        padding: 0 0.375rem;
        line-height: 1.2;
      }
      :host([compact]) .row.selected {
        margin: 0;
        border-radius: 0;
        background: var(--accent-wash);
        box-shadow: inset 3px 0 var(--accent);
      }
      :host([compact]) .bar {
        height: 2px;
      }
      :host([compact]) :is(.heading, .more, .name .muted) {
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

  focus() {
    /** @type {HTMLElement | null} */ (
      this.renderRoot.querySelector(".selected > button")
    )?.focus();
  }

  render() {
    const { board, showAll } = this;
    if (!board) return nothing;
    const { rules } = board.summary;
    /** @param {Algorithm} one */
    const isInSight = (one) => (rules ? one.obeysRules : !isFolded(one));
    const shown = algorithmsOf(board).filter(
      (one) => isInSight(one) || showAll || one.id === this.selected,
    );
    const sorted = shown.toSorted((one, other) => Number(isFolded(one)) - Number(isFolded(other)));
    const top = upperBound(board);
    const isAlone = !algorithmsOf(board).some(
      (one) => one.obeysLimits && board.results.get(one.id)?.best,
    );
    return html`
      <div class="heading">
        <h2>Algorithm</h2>
        <b>Earns</b>
      </div>
      ${repeat(
        sorted,
        ({ id }) => id,
        (algorithm) => this.#row(board, algorithm, top),
      )}
      <p class="muted aside" ?hidden=${!rules}>
        ${isAlone ? "The" : "Most"} other algorithms keep to their published steps, which cannot obey your rules.
      </p>
      <button class="plain more" aria-expanded=${showAll} @click=${() => (this.showAll = !showAll)}>
        ${showAll ? "Fewer algorithms" : html`More algorithms ${ICONS.down}`}
      </button>
    `;
  }

  /** @type {(board: Board, algorithm: Algorithm, top: ReturnType<typeof upperBound>) => unknown} */
  #row(board, algorithm, top) {
    const { id, name, pace, partOf } = algorithm;
    const isSelected = id === this.selected;
    /** @type {Result} */
    const result = (!this.veiled && board.results.get(id)) || { state: "running" };
    const earned = result.error ? undefined : result.best?.revenue;
    const proved = pace === "search" && result.best?.solution.provenOptimal;
    const share =
      earned === undefined ? 0 : earned >= top.revenue ? 1 : Number(earned) / Number(top.revenue);
    let remark =
      this.veiled || proved ? "" : remarkOn(algorithm, result, isSelected ? top : undefined);
    if (board.summary.rules && !algorithm.obeysRules && (result.error || !algorithm.obeysLimits))
      remark = "steps aside";
    return html`
      <div class="row ${isSelected ? "selected" : ""} ${partOf ? "part" : ""}">
        <button
          data-algorithm=${id}
          aria-pressed=${isSelected}
          @click=${() => emit(this, "choose", id)}
        >
          <span class="name"
            >${displayName(algorithm, board)}
            ${pace === "search" ? html`<span class="muted">${name}</span>` : nothing}</span
          >
          <span class="muted">${remark}</span>
          <b>${earned === undefined ? "" : formatsOf(board.summary).revenue(earned)}</b>
          <span class="track"
            ><span
              class="bar ${proved ? "proved" : result.state}"
              .style=${`width: ${100 * share}%`}
            ></span
          ></span>
        </button>
        ${isSelected ? html`<slot></slot>` : nothing}
      </div>
    `;
  }
}

/**
 * @param {Algorithm} algorithm
 * @param {Result} result
 * @param {ReturnType<typeof upperBound>} [top] what to give its share of, if it should
 */
function remarkOn({ pace }, { state, best, error }, top) {
  if (error) return REFUSALS[error.code] ?? "failed";
  if (state === "stopped" && pace === "slow") return "stopped";
  if (!best) return "…";
  if (!top || pace === "search") return "";
  return `${top.proved ? "" : "at least "}${formatShare(best.revenue, top.revenue)}`;
}

define("bincover-scoreboard", Scoreboard);
