// <bincover-result>: one algorithm's total, its drawing, and its steps. It fires `line` with the
// line of pseudocode to light, and `step` with the step that the user went to. It shows the search
// tree only where the page has defined that element.

import { css, html, LitElement, nothing } from "lit";
import { copyAt } from "../../render/drawing/copy.js";
import { inPieces } from "../../render/drawing/pieces.js";
import { countOf } from "../../render/text/numbers.js";
import { whyOptimal } from "../../render/text/proofs.js";
import { revenueOf } from "../../render/totals.js";
import { isSameSubject } from "../../state/board.js";
import { Task } from "../../state/task.js";
import { define, emit } from "../common/dom.js";
import "../drawing/drawing.js";
import { headline } from "../../state/standing.js";
import { panelStyles, panelsOf } from "./panels.js";
import "./stepper.js";
import { explained } from "../common/terms.js";
import { controls } from "../common/theme.js";
import { total, totalStyles } from "../common/total.js";

/** @import { Proof, Trace } from "../../api/index.js" */
/** @import { Algorithm } from "../../api/internal.js" */
/** @import { Board } from "../../state/board.js" */
/** @import { Result } from "../../state/search.js" */
/** @import { Drawing } from "../drawing/drawing.js" */

/** A trace reruns its algorithm, and a long search is cut off here. */
export const TRACE_LIMIT_MS = 1000;

const LEAST_LOAD = " No answer that earns as much puts less in the bins.";

export class ResultView extends LitElement {
  static properties = {
    client: { attribute: false },
    board: { attribute: false },
    algorithm: { attribute: false },
    fromStart: { type: Boolean, attribute: "from-start" },
    still: { type: Boolean },
    startAt: { attribute: false },
    instead: { attribute: false },
    tools: { attribute: false },
    arrange: { attribute: false },
    trace: { state: true },
    position: { state: true },
    why: { state: true },
  };

  static styles = [
    controls,
    totalStyles,
    panelStyles,
    css`
      /* A search that ends at once should not flash its button. Once shown, the button stays. */
      header > button {
        animation: appear 0.3s steps(1, end);
      }
      @keyframes appear {
        from {
          visibility: hidden;
        }
      }
      @media (max-width: 600px) {
        header > button,
        .beside-button {
          margin-bottom: 0.4rem;
        }
      }
      header p button {
        min-height: 0;
        text-decoration: underline;
      }
      @media (pointer: coarse) {
        header p button {
          margin-top: -1.7rem;
          padding-top: 1.7rem !important;
          border: 0;
        }
      }
      .waiting {
        opacity: 0.4;
        transition: opacity 0s 0.2s;
      }
      bincover-stepper {
        margin-top: 0.3rem;
      }
      .why {
        margin-bottom: 0.5rem;
        padding: 0.5rem 0.6rem;
        border-radius: 6px;
        background: var(--good-wash);
      }
    `,
  ];

  /** @type {{ board?: Board, algorithm?: Algorithm }} what the trace is of */
  #traced = {};
  #tracing = new Task(() => this.requestUpdate());
  #explaining = new Task(() => this.requestUpdate());

  constructor() {
    super();
    /** @type {import("../../api/client.js").Client | undefined} */
    this.client = undefined;
    /** @type {Board | undefined} */
    this.board = undefined;
    /** @type {Algorithm | undefined} */
    this.algorithm = undefined;
    /** Whether a new trace opens on its first step, and not on its result. */
    this.fromStart = false;
    /** Whether it shows the result alone, with no steps. */
    this.still = false;
    /** @type {number | undefined} the step that a new trace opens on, if neither of those */
    this.startAt = undefined;
    /** @type {Result & { text: string } | undefined} another search, to show in the algorithm's place */
    this.instead = undefined;
    /** @type {Drawing["tools"]} */
    this.tools = undefined;
    /** @type {Drawing["arrange"]} */
    this.arrange = undefined;
    /** @type {Trace | undefined} */
    this.trace = undefined;
    /** @type {number | undefined} the step on show. Without one, it is the result. */
    this.position = undefined;
    this.why = "";
  }

  connectedCallback() {
    super.connectedCallback();
    this.requestUpdate();
  }

  disconnectedCallback() {
    super.disconnectedCallback();
    if (!this.trace) this.#tracing.reset();
  }

  /** @param {import("lit").PropertyValues} changed */
  willUpdate(changed) {
    const { board, algorithm } = this;
    if (!isSameSubject(board, this.#traced.board) || algorithm !== this.#traced.algorithm) {
      this.#tracing.reset();
      this.#explaining.reset();
      this.#traced = { board, algorithm };
      this.trace = undefined;
      this.position = undefined;
      this.why = "";
    }
    if (changed.has("startAt") && this.trace?.steps[this.startAt ?? -1])
      this.position = this.startAt;
    const result = algorithm && board?.results.get(algorithm.id);
    // Tracing beside a search that is still running would slow both it and the page.
    const settled = result?.best && result.state !== "running";
    if (
      board &&
      algorithm &&
      settled &&
      this.#tracing.state === "idle" &&
      !this.still &&
      this.isConnected
    )
      this.#fetchTrace(board, algorithm);
  }

  /** @param {import("lit").PropertyValues} changed */
  updated(changed) {
    if (changed.has("position") || changed.has("trace"))
      emit(this, "line", this.trace?.steps[this.position ?? -1]?.line);
  }

  /**
   * @param {Board} board
   * @param {Algorithm} algorithm
   */
  #fetchTrace({ instance, settings, results }, { id, pace }) {
    const options = {
      ...settings,
      algorithm: id,
      timeLimitMs: TRACE_LIMIT_MS,
      // A call that reports progress leaves a worker free for the quick ones.
      onProgress: pace !== "quick" && results.get(id)?.state === "stopped" ? () => {} : undefined,
    };
    this.#tracing.run(
      (signal) => this.client?.trace(instance, { ...options, signal }),
      (trace) => {
        this.trace = trace;
        if (trace && this.startAt !== undefined)
          this.position = Math.min(this.startAt, trace.steps.length - 1);
        else if (this.fromStart) this.position = 0;
      },
    );
  }

  render() {
    const { board, algorithm, instead, tools } = this;
    const trace = instead ? undefined : this.trace;
    if (!board || !algorithm) return nothing;
    const { state, best } = instead ?? board.results.get(algorithm.id) ?? {};
    const solution = best?.solution;
    const count = trace?.steps.length ?? 0;
    const step = trace?.steps[this.position ?? -1];
    // A graph or a tree needs the room that a tall drawing would take.
    const hasDiagram =
      step && (algorithm.pace === "search" || step.panels.some(({ kind }) => kind === "graph"));
    // A view that opens on a step must not give the result away while its steps are on their way.
    const opening =
      !instead && (this.fromStart || this.startAt !== undefined) && this.#tracing.running;
    const midway = opening || (step && this.position !== count - 1);
    const running = state === "running";
    const mayToggle = running || state === "stopped";
    const drawn = step && midway ? inPieces(board.summary, step) : undefined;
    const provedBy = !midway && !instead && algorithm.pace === "search" && solution?.provedBy;
    return html`
      <div part="picture">
        <header part="header">
          ${total(
            board.summary,
            midway ? drawn && revenueOf(board.summary, drawn.picture) : best?.revenue,
            drawn?.label,
          )}
          <p part="headline" class=${mayToggle ? "beside-button" : ""}>
            <span role="status" aria-busy=${running || Boolean(midway)}
              >${
                midway
                  ? `${algorithm.name}, one step at a time.`
                  : explained(instead?.text ?? headline(algorithm, board))
              }</span
            >
            ${
              provedBy && board.summary.totalSize > 0 && board.summary.binCount > 0
                ? html`<button
                    class="plain"
                    aria-expanded=${this.why !== ""}
                    @click=${() => this.#explain(board, best?.revenue ?? 0n, provedBy)}
                  >
                    Why is this optimal?
                  </button>`
                : nothing
            }
          </p>
          ${
            mayToggle
              ? html`<button @click=${() => emit(this, running ? "stop" : "keep-searching")}>
                  ${running ? "Stop" : "Keep searching"}
                </button>`
              : nothing
          }
        </header>
        <div role="status">
          ${
            this.why && provedBy
              ? html`<p class="why">${this.why}${solution?.leastLoad ? LEAST_LOAD : ""}</p>`
              : this.#explaining.error?.message
          }
        </div>
        <bincover-drawing
          exportparts="bin, covered, item, unused"
          ?short=${hasDiagram}
          .summary=${drawn?.summary ?? board.summary}
          .picture=${midway ? drawn?.picture : solution}
          ?interactive=${tools && !midway}
          .tools=${midway ? tools && { ...tools, overlay: undefined } : tools}
          .arrange=${this.arrange}
          @pick=${(/** @type {CustomEvent} */ { detail }) => tools?.pick(detail)}
          @drop-item=${(/** @type {CustomEvent} */ { detail }) =>
            tools?.drop?.(detail.from, detail.to)}
          ?steady=${Boolean(step || opening)}
          .flagged=${step?.bin === undefined ? [] : [step.bin]}
          .flaggedCopy=${trace && step && copyAt(trace.steps, this.position ?? 0)}
          flag-meaning="This step is about it."
        ></bincover-drawing>
      </div>
      <div
        part="steps"
        ?hidden=${!solution || this.still || instead}
        class=${count === 0 ? "waiting" : ""}
        ?inert=${running && count === 0}
      >
        <bincover-stepper
          .count=${count}
          .position=${this.position ?? Math.max(0, count - 1)}
          @seek=${this.#onSeek}
        ></bincover-stepper>
        <p class="say" aria-live="polite">${this.#narration(board, best?.revenue)}</p>
        ${panelsOf(step)}
        <bincover-search-tree
          .steps=${trace?.steps}
          .position=${this.position}
        ></bincover-search-tree>
      </div>
    `;
  }

  /**
   * @param {Board} board
   * @param {bigint | undefined} revenue that of the result on show
   */
  #narration({ summary }, revenue) {
    const { error } = this.#tracing;
    if (error)
      return html`<span class="cause">The steps could not be made. ${error.message}</span>`;
    const step = this.trace?.steps[this.position ?? -1];
    if (!step)
      return html`<span class="muted hint"
        >Play, or step forward, to watch how it gets there.</span
      >`;
    const gap =
      step.leftOutBefore > 0
        ? html`<span class="muted">${countOf(step.leftOutBefore, "step")} left out.</span>`
        : nothing;
    const cutShort =
      step === this.trace?.steps.at(-1) &&
      this.trace.solution.stopped &&
      revenueOf(summary, step) !== revenue;
    return html`${gap}
    ${
      cutShort
        ? "The steps end here. The search went on to the result above."
        : explained(step.text)
    }`;
  }

  /** @param {CustomEvent<number>} event */
  #onSeek({ detail }) {
    this.position = detail;
    emit(this, "step", detail);
  }

  /**
   * @param {Board} board
   * @param {bigint} revenue
   * @param {Proof} proof
   */
  #explain(board, revenue, proof) {
    this.#explaining.run(
      () => (this.why ? "" : this.client?.why(board.instance, revenue)),
      (simple) => (this.why = whyOptimal(simple, proof)),
    );
  }
}

define("bincover-result", ResultView);
