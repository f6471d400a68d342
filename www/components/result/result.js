// <bincover-result>: a figure of one algorithm's total, its drawing, and its steps. It fires `line` with
// the line of pseudocode to light, and `step` with the step that the user went to.

import { css, html, LitElement, nothing } from "lit";
import { copyAt } from "../../render/drawing/copy.js";
import { inPieces } from "../../render/drawing/pieces.js";
import { whyOptimal } from "../../render/text/proofs.js";
import { revenueOf } from "../../render/totals.js";
import { Task } from "../../state/task.js";
import { Tracer } from "../../state/tracer.js";
import { define, emit } from "../common/dom.js";
import "../drawing/drawing.js";
import { hasProof, headline } from "../../state/standing.js";
import { narration } from "./narration.js";
import { panelStyles, panelsOf } from "./panels.js";
import "./stepper.js";
import { explained } from "../common/terms.js";
import { controls } from "../common/theme.js";
import { total, totalStyles } from "../common/total.js";

/** @import { Algorithm, Answer } from "../../api/internal.js" */
/** @import { Board } from "../../state/board.js" */
/** @import { Drawing } from "../drawing/drawing.js" */

export class ResultView extends LitElement {
  static properties = {
    client: { attribute: false },
    board: { attribute: false },
    algorithm: { attribute: false },
    fromStart: { type: Boolean, attribute: "from-start" },
    still: { type: Boolean },
    embedded: { type: Boolean },
    startAt: { attribute: false },
    tools: { attribute: false },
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
          margin-bottom: 0.375rem;
        }
      }
      header p button {
        min-height: 0;
        text-decoration: underline;
      }
      @media (pointer: coarse) {
        header p button {
          margin-top: -1.5rem;
          padding-top: 1.5rem !important;
          border: 0;
        }
      }
      .waiting {
        opacity: 0.4;
        transition: opacity 0s 0.2s;
      }
      bincover-stepper {
        margin-top: 0.25rem;
      }
      .why {
        margin-bottom: 0.5rem;
        padding: 0.5rem 0.5rem;
        border-radius: 8px;
        background: var(--good-wash);
      }
    `,
  ];

  #tracer = new Tracer(() => this.#onTrace());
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
    /** Whether it is for someone else's page, which does not load the search tree. */
    this.embedded = false;
    /** @type {number | undefined} the step that a new trace opens on, if neither of those */
    this.startAt = undefined;
    /** @type {Drawing["tools"]} */
    this.tools = undefined;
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
    this.#tracer.pause();
  }

  /** @param {import("lit").PropertyValues} changed */
  willUpdate(changed) {
    const { client, board, algorithm } = this;
    if (this.#tracer.aimAt(board, algorithm?.id)) {
      this.#explaining.reset();
      this.position = undefined;
      this.why = "";
    }
    if (changed.has("startAt") && this.#tracer.trace?.steps[this.startAt ?? -1])
      this.position = this.startAt;
    const result = algorithm && board?.results.get(algorithm.id);
    // Tracing beside a search that is still running would slow both it and the page.
    const settled = result?.best && result.state !== "running";
    if (client && settled && !this.still && this.isConnected) this.#tracer.fetch(client);
  }

  #onTrace() {
    const { trace } = this.#tracer;
    if (trace && this.startAt !== undefined)
      this.position = Math.min(this.startAt, trace.steps.length - 1);
    else if (trace && this.fromStart) this.position = 0;
    this.requestUpdate();
  }

  /** @param {import("lit").PropertyValues} changed */
  updated(changed) {
    if (changed.has("position"))
      emit(this, "line", this.#tracer.trace?.steps[this.position ?? -1]?.line);
  }

  render() {
    const { board, algorithm, tools, position } = this;
    const { trace } = this.#tracer;
    if (!board || !algorithm) return nothing;
    const { summary } = board;
    const { state, best, error } = board.results.get(algorithm.id) ?? {};
    const count = trace?.steps.length ?? 0;
    const step = trace?.steps[position ?? -1];
    // A view that opens on a step must not give the result away while its steps are on their way.
    const opening = (this.fromStart || this.startAt !== undefined) && this.#tracer.running;
    const midway = opening || Boolean(step && position !== count - 1);
    const drawn = step && midway ? inPieces(summary, step) : undefined;
    const earned = midway ? drawn && revenueOf(summary, drawn.picture) : best?.revenue;
    const hint = html`<span class="muted hint"
      >Play, or step forward, to watch how it gets there.</span
    >`;
    return html`
      <header>
        ${total(summary, earned, drawn?.label)} ${this.#verdict(board, algorithm, midway)}
      </header>
      <div role="status">
        ${
          this.why && !midway
            ? html`<p class="why">${this.why}</p>`
            : this.#explaining.error?.message
        }
      </div>
      <bincover-drawing
        exportparts="bin, covered, item, unused"
        .summary=${drawn?.summary ?? summary}
        .picture=${midway ? drawn?.picture : best?.solution}
        ?interactive=${tools && !midway}
        ?dim=${Boolean(error)}
        .tools=${tools}
        @pick=${(/** @type {CustomEvent} */ { detail }) => tools?.pick?.(detail)}
        ?steady=${!this.still}
        .flagged=${step?.bin === undefined ? [] : [step.bin]}
        .flaggedCopy=${trace && step && copyAt(trace.steps, position ?? 0)}
        flag-meaning="This step is about it."
      ></bincover-drawing>
      <div
        ?hidden=${!best || this.still}
        class=${count === 0 ? "waiting" : ""}
        ?inert=${state === "running" && count === 0}
      >
        <bincover-stepper
          .count=${count}
          .position=${position ?? Math.max(0, count - 1)}
          @seek=${this.#onSeek}
        ></bincover-stepper>
        <p class="say" aria-live="polite">
          ${narration(summary, this.#tracer, position, best) ?? hint}
        </p>
        ${panelsOf(step)}
        <bincover-search-tree
          ?hidden=${this.embedded}
          .steps=${trace?.steps}
          .position=${position}
        ></bincover-search-tree>
      </div>
    `;
  }

  /** @type {(board: Board, algorithm: Algorithm, midway: boolean) => unknown} */
  #verdict(board, algorithm, midway) {
    const { state, best } = board.results.get(algorithm.id) ?? {};
    const running = state === "running";
    const mayToggle = running || state === "stopped";
    const why = html`<button
      class="plain"
      aria-expanded=${this.why !== ""}
      @click=${() => best && this.#explain(board, best)}
    >
      Why is this optimal?
    </button>`;
    const toggle = html`<button @click=${() => emit(this, running ? "stop" : "keep-searching")}>
      ${running ? "Stop" : "Keep searching"}
    </button>`;
    const text = midway
      ? `${algorithm.name}, one step at a time.`
      : explained(headline(algorithm, board));
    return html`
      <p part="headline" class=${mayToggle ? "beside-button" : ""}>
        <span role="status" aria-busy=${running || midway}>${text}</span>
        ${!midway && hasProof(algorithm, board) ? why : nothing}
      </p>
      ${mayToggle ? toggle : nothing}
    `;
  }

  /** @param {CustomEvent<number>} event */
  #onSeek({ detail }) {
    this.position = detail;
    emit(this, "step", detail);
  }

  /** @type {(board: Board, best: Answer) => void} */
  #explain(board, best) {
    if (this.why) this.why = "";
    else
      this.#explaining.run(
        () => this.client?.why(board.instance, best.revenue),
        (simple) => (this.why = whyOptimal(simple, best.solution)),
      );
  }
}

define("bincover-result", ResultView);
