// <bincover-figure>: one instance with a session of its own, shown in one mode. It fires `solve` with
// each final solution, `scene` with what it shows now, `fault` if it can show nothing, `progress` with each move
// or prediction, and `solved` when its task is done.

import { css, html, LitElement, nothing } from "lit";
import { pseudocodeOf } from "../api/algorithms.js";
import { draftOf, instanceFrom } from "../state/draft.js";
import "./editor/editor.js";
import { algorithmMenu } from "./common/algorithm-menu.js";
import "./compare/compare.js";
import "./play/play.js";
import { define, emit } from "./common/dom.js";
import "./drawing/drawing.js";
import { pseudocode, pseudocodeStyles } from "./common/pseudocode.js";
import "./result/result.js";
import { Session } from "../state/session.js";
import { figureFrame } from "./common/figure-frame.js";
import { controls, PARTS } from "./common/theme.js";

/** @import { Instance } from "../api/index.js" */
/** @import { Algorithm } from "../api/internal.js" */
/** @import { Draft } from "../state/draft.js" */
/** @import { Move, Settings } from "../api/internal.js" */
/** @import { Guess } from "../state/packing.js" */
/** @import { Board } from "../state/board.js" */

/**
 * @typedef {object} Figure
 * @property {"instance" | "figure" | "result" | "steps" | "compare" | "play" | "predict" | "edit" | "code"
 *   | "online" | "adversary" | "family" | "proof"} mode "code" is for `code/figure.js`, and the rest for `games/figure.js`.
 * @property {import("../state/packing.js").Game} [game] how a game starts
 * @property {string} [code] the program that it starts with
 * @property {Instance} instance
 * @property {string[]} [algorithms] the one on show, and then its rival or the others to choose from
 * @property {Settings} [settings]
 * @property {boolean} [unaided] for homework: a game gives no hints, and a prediction no record of its own
 * @property {number} [step] an index into the trace
 */

export class FigureView extends LitElement {
  static properties = {
    client: { attribute: false },
    figure: { attribute: false },
    embedded: { type: Boolean, reflect: true },
    progress: { attribute: false },
    ids: { state: true },
    step: { state: true },
    draft: { state: true },
    line: { state: true },
  };

  static styles = [
    controls,
    pseudocodeStyles,
    figureFrame,
    css`
      .beside,
      .edit {
        display: grid;
        grid-template-columns: minmax(0, 1fr);
        align-items: start;
        gap: 1rem;
      }
      .choices {
        display: flex;
        flex-wrap: wrap;
        gap: 0.25rem;
        margin-bottom: 0.5rem;
      }
      [aria-pressed="true"] {
        border-color: var(--accent);
        background: var(--accent-wash);
        font-weight: 700;
      }
      .rule,
      .edit select {
        margin-bottom: 0.5rem;
      }
      .cause {
        white-space: pre-line;
      }
      .stale,
      [aria-busy="true"] {
        opacity: 0.4;
        transition: opacity 0s 0.1s;
      }
      bincover-editor {
        height: var(--editor);
        padding-right: 0.25rem;
        overflow: auto;
      }
      @container (width >= 44em) {
        .beside {
          grid-template-columns: minmax(0, 1fr) min(16.5rem, 34%);
        }
        .edit {
          grid-template-columns: 16.5rem minmax(0, 1fr);
        }
      }
      @container (width < 44em) {
        .rules-first > div {
          order: -1;
        }
        :host([embedded]) .beside {
          gap: 0.375rem;
        }
        :host([embedded]) :is(.rule, .code li:not([aria-current]), .code:not(.lit)) {
          display: none;
        }
      }
      @media print {
        bincover-editor {
          height: auto;
        }
      }
    `,
  ];

  /** @type {Session | undefined} */
  #session;
  /** @type {unknown} the last solution that was announced */
  #announced;
  #loads = 0;
  /** @type {Draft | undefined} */
  #original;
  /** @type {Draft | undefined} */
  #beforeReset;
  /** @type {import("./drawing/drawing.js").Tools} Selecting a bin or an item leads to its field. */
  #tools = {
    hint: "Select a bin or an item to change it.",
    pick: ({ bin, items: [item] }) =>
      /** @type {import("./editor/editor.js").Editor} */ (
        this.renderRoot.querySelector("bincover-editor")
      ).reveal(
        item === undefined
          ? { list: "bins", index: bin, field: "demand" }
          : { list: "items", index: item, field: "size" },
      ),
  };

  constructor() {
    super();
    /** @type {import("../api/client.js").Client | undefined} */
    this.client = undefined;
    /** @type {Figure | undefined} */
    this.figure = undefined;
    /** Whether it is in someone else's page, where it has less room and opens on its result. */
    this.embedded = false;
    /** @type {{ moves?: Move[], guesses?: Guess[] }} what a game or a prediction starts with */
    this.progress = {};
    /** @type {string[]} the algorithm on show, and then its rival */
    this.ids = [];
    /** @type {number | undefined} */
    this.step = undefined;
    /** @type {Draft | undefined} the instance, once it is in the editor */
    this.draft = undefined;
    /** @type {number | undefined} */
    this.line = undefined;
  }

  connectedCallback() {
    super.connectedCallback();
    this.requestUpdate();
  }

  disconnectedCallback() {
    super.disconnectedCallback();
    // An element that is only being moved is back by then.
    queueMicrotask(() => this.isConnected || this.#close());
  }

  #close() {
    this.#session?.pause();
    this.#session = undefined;
  }

  /** @param {import("lit").PropertyValues} changed */
  willUpdate(changed) {
    const { client, figure } = this;
    if (changed.has("figure")) {
      this.ids = figure?.algorithms ?? [];
      this.step = figure?.step;
      this.draft = undefined;
      this.#loads += 1;
    }
    if (changed.has("figure") || changed.has("client")) this.#close();
    if (!client || !figure || !this.isConnected) return;
    if (!this.#session) {
      const shown = figure.mode === "edit" ? undefined : (figure.algorithms ?? []);
      this.#session = new Session(client, () => this.requestUpdate(), shown);
      this.#solve();
    }
    if (figure.mode === "edit" && this.#session.board && !this.draft) {
      this.draft = draftOf(figure.instance);
      this.#beforeReset = undefined;
      this.#original = this.draft;
    }
  }

  #solve() {
    const { draft, figure } = this;
    if (figure)
      this.#session?.show(
        () => (draft ? instanceFrom(draft) : figure.instance),
        figure.settings ?? {},
      );
  }

  /** @param {import("lit").PropertyValues} changed */
  updated(changed) {
    const { board, pending, error } = this.#session ?? {};
    if (error && !board) emit(this, "fault", error);
    if (!board || pending || error) return;
    const { state, best } = board.results.get(this.ids[0]) ?? {};
    const solution = best?.solution;
    const isNew = state !== "running" && solution && solution !== this.#announced;
    if (isNew || changed.has("ids") || changed.has("step"))
      emit(this, "scene", { instance: board.instance, ids: this.ids, step: this.step });
    if (!isNew) return;
    this.#announced = solution;
    emit(this, "solve", solution);
  }

  render() {
    const { board, algorithms = [], error } = this.#session ?? {};
    if (!board || !this.figure)
      return error
        ? html`<p class="cause" role="alert">${error.message}</p>`
        : html`<p class="muted">Solving…</p>`;
    const algorithm = algorithms.find(({ id }) => id === this.ids[0]);
    const lines = algorithm ? pseudocodeOf(algorithm, board.settings) : [];
    const solved = () => emit(this, "solved");
    const progressed = (/** @type {CustomEvent} */ { type, detail }) =>
      emit(this, "progress", { [type]: detail });

    switch (this.figure.mode) {
      case "instance":
        return html`<bincover-drawing .summary=${board.summary}></bincover-drawing>`;
      case "play":
        return html`<bincover-play
          exportparts=${PARTS}
          .client=${this.client}
          .board=${board}
          ?unaided=${this.figure.unaided}
          .startWith=${this.progress.moves}
          @moves=${progressed}
          @solved=${solved}
        ></bincover-play>`;
      case "predict":
        return html`
          <div class="beside rules-first">
            <bincover-predict
              .client=${this.client}
              .board=${board}
              .algorithm=${algorithm}
              ?noRecord=${this.figure.unaided}
              .startWith=${this.progress.guesses}
              @guesses=${progressed}
              @solved=${solved}
            ></bincover-predict>
            <div>
              <p class="rule">Each step is marked by these rules.</p>
              ${pseudocode(lines, undefined)}
            </div>
          </div>
        `;
      case "compare":
        return html`<bincover-compare
          exportparts=${PARTS}
          .board=${board}
          .algorithms=${algorithms}
          .ids=${this.ids.slice(0, 2)}
          @stop=${(/** @type {CustomEvent} */ { detail }) => this.#session?.stop(detail)}
          @keep-searching=${(/** @type {CustomEvent} */ { detail }) =>
            this.#session?.keepSearching(detail)}
          @choose=${(/** @type {CustomEvent} */ { detail }) => this.#choose(detail)}
          @choose-rival=${(/** @type {CustomEvent} */ { detail }) => this.#choose(detail, 1)}
        ></bincover-compare>`;
      case "edit":
        return this.#editing(board, algorithms, algorithm);
      case "steps":
        return html`
          <div class="beside">
            ${this.#result(board, algorithm)}
            <div>
              ${this.#choices(algorithms)}
              <p class="rule">${algorithm?.rule}</p>
              ${pseudocode(lines, this.line)}
            </div>
          </div>
        `;
      default:
        return this.#result(board, algorithm);
    }
  }

  /** @type {(board: Board, algorithm: Algorithm | undefined) => unknown} */
  #result(board, algorithm) {
    const mode = this.figure?.mode;
    return html`<bincover-result
      exportparts=${PARTS}
      ?still=${mode === "figure"}
      ?embedded=${this.embedded}
      ?from-start=${mode === "steps" && !this.embedded}
      .tools=${mode === "edit" ? this.#tools : undefined}
      .startAt=${this.step}
      .client=${this.client}
      .board=${board}
      .algorithm=${algorithm}
      @line=${(/** @type {CustomEvent} */ { detail }) => (this.line = detail)}
      @step=${(/** @type {CustomEvent} */ { detail }) => (this.step = detail)}
      @stop=${() => this.#session?.stop(this.ids[0])}
      @keep-searching=${() => this.#session?.keepSearching(this.ids[0])}
    ></bincover-result>`;
  }

  /** @type {(board: Board, algorithms: Algorithm[], algorithm: Algorithm | undefined) => unknown} */
  #editing(board, algorithms, algorithm) {
    const { error, pending } = this.#session ?? {};
    /** @type {(draft: Draft, loads: number) => void} */
    const change = (draft, loads) => {
      this.draft = draft;
      this.step = undefined;
      this.#loads = loads;
      this.#solve();
    };
    const edited = this.draft !== this.#original;
    const reset = () => {
      const draft = edited ? this.#original : this.#beforeReset;
      this.#beforeReset = this.draft;
      if (draft) change(draft, this.#loads + 1);
    };
    return html`
      <div class="edit">
        <bincover-editor
          .client=${this.client}
          .draft=${this.draft}
          .loads=${this.#loads}
          .summary=${board.summary}
          ?pending=${pending}
          .problems=${error?.problems ?? []}
          @edit=${(/** @type {CustomEvent} */ { detail }) => change(detail.draft, this.#loads)}
          @load=${(/** @type {CustomEvent} */ { detail }) => change(detail, this.#loads + 1)}
        ></bincover-editor>
        <div>
          <div class="heading">
            ${algorithmMenu("Algorithm", algorithms, this.ids[0], (id) => this.#choose(id))}
            <button ?hidden=${!edited && !this.#beforeReset} @click=${reset}>
              ${edited ? "Reset" : "Undo reset"}
            </button>
          </div>
          ${
            error
              ? html`<span class="cause" role="alert"
                  >Out of date.
                  ${
                    error.problems[0]?.field ? `Fix the ${error.problems[0].field}.` : error.message
                  }</span
                >`
              : nothing
          }
          <div class=${error ? "stale" : ""} ?inert=${Boolean(error)} aria-busy=${Boolean(pending)}>
            ${this.#result(board, algorithm)}
          </div>
        </div>
      </div>
    `;
  }

  /** @param {Algorithm[]} algorithms */
  #choices(algorithms) {
    const ids = this.figure?.algorithms ?? [];
    if (ids.length < 2) return nothing;
    return html`
      <div class="choices">
        ${ids.map(
          (id) =>
            html`<button aria-pressed=${id === this.ids[0]} @click=${() => this.#choose(id)}>
              ${algorithms.find((other) => other.id === id)?.name}
            </button>`,
        )}
      </div>
    `;
  }

  /** @param {string} id */
  #choose(id, side = 0) {
    this.ids = this.ids.with(side, id);
    this.step = undefined;
  }
}

define("bincover-figure", FigureView);
