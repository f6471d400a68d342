// <bincover-compare>: two algorithms side by side, on one scale. It fires `choose` and `choose-rival`,
// and `stop` and `keep-searching` with an algorithm's id.

import { css, html, LitElement, nothing } from "lit";
import { define, emit } from "../common/dom.js";
import "../drawing/drawing.js";
import { difference } from "../../render/teach/difference.js";
import { displayName } from "../../state/standing.js";
import { algorithmMenu } from "../common/algorithm-menu.js";
import { controls } from "../common/theme.js";
import { total, totalStyles } from "../common/total.js";

/** @import { Algorithm } from "../../api/internal.js" */
/** @import { Board } from "../../state/board.js" */

export class Compare extends LitElement {
  static properties = {
    board: { attribute: false },
    algorithms: { attribute: false },
    ids: { attribute: false },
    tools: { attribute: false },
  };

  static styles = [
    controls,
    totalStyles,
    css`
      :host {
        display: flex;
        flex-direction: column;
      }
      bincover-drawing {
        flex: 1 0 auto;
      }
      /* A search that ends at once should not flash its button. */
      .late {
        animation: appear 0.3s steps(1, end);
      }
      @keyframes appear {
        from {
          visibility: hidden;
        }
      }
      select {
        flex: 1;
        width: 0;
        max-width: 12rem;
        min-width: 6rem;
      }
      .sides {
        flex: 1 0 auto;
        display: grid;
        grid-template-columns: repeat(auto-fit, minmax(min(100%, var(--side, 19.5rem)), 1fr));
        gap: 0.5rem 1rem;
      }
      .sides > div {
        display: flex;
        flex-direction: column;
        min-width: 0;
      }
      .say {
        margin-bottom: 0.5rem;
      }
      header {
        min-height: 0;
      }
    `,
  ];

  constructor() {
    super();
    /** @type {Board | undefined} */
    this.board = undefined;
    /** @type {Algorithm[]} */
    this.algorithms = [];
    /** @type {string[]} the two that are compared */
    this.ids = [];
    /** @type {import("../drawing/drawing.js").Tools | undefined} */
    this.tools = undefined;
  }

  render() {
    const { board } = this;
    if (!board) return nothing;
    const nameOf = (/** @type {Algorithm} */ algorithm) => displayName(algorithm, board);
    const sides = this.ids.map((id) => {
      const algorithm = this.algorithms.find((other) => other.id === id);
      return { id, name: algorithm ? nameOf(algorithm) : id, ...board.results.get(id) };
    });
    const [one, other] = sides.map(({ name, best, error }) => best && !error && { name, ...best });
    const { bins, text } =
      one && other
        ? difference(board.summary, one, other)
        : { bins: [], text: sides.find(({ error }) => error)?.error?.message ?? "Working…" };

    return html`
      <p class="say" role="status" aria-busy=${sides.some(({ state }) => state === "running")}>
        ${text}
        ${
          bins.length > 0
            ? html`<span class="muted">The bins that differ are flagged.</span>`
            : nothing
        }
      </p>
      <div class="sides">
        ${sides.map(
          ({ id, best, state, error }, side) => html`
            <div>
              <header>
                ${total(board.summary, error ? undefined : best?.revenue)}
                ${algorithmMenu(
                  side === 0 ? "First algorithm" : "Second algorithm",
                  this.algorithms,
                  id,
                  (chosen) => emit(this, side === 0 ? "choose" : "choose-rival", chosen),
                  nameOf,
                )}
                ${this.#toggle(id, state)}
              </header>
              <bincover-drawing
                ?dim=${Boolean(error)}
                .tools=${this.tools}
                .peer=${sides[1 - side].best?.solution}
                exportparts="bin, covered, item, unused"
                .summary=${board.summary}
                .picture=${best?.solution}
                .flagged=${bins}
                flag-meaning="The two algorithms differ here."
              ></bincover-drawing>
            </div>
          `,
        )}
      </div>
    `;
  }

  /** @type {(id: string, state: string | undefined) => unknown} */
  #toggle(id, state) {
    if (state !== "running" && state !== "stopped") return nothing;
    const running = state === "running";
    return html`<button
      class="late"
      @click=${() => emit(this, running ? "stop" : "keep-searching", id)}
    >
      ${running ? "Stop" : "Keep searching"}
    </button>`;
  }
}

define("bincover-compare", Compare);
