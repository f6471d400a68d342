// <bincover-overview>: all the bins at once. It fires `go` with the column that was clicked.

import { css, html, LitElement, nothing } from "lit";
import { define, emit } from "../../components/common/dom.js";
import { controls } from "../../components/common/theme.js";
import { binDetails } from "../../render/drawing/details.js";
import { overviewOf } from "../../render/drawing/overview.js";
import { amountsOf, formatNumber } from "../../render/text/numbers.js";

export class Overview extends LitElement {
  static properties = {
    layout: { attribute: false },
    firstRow: { attribute: false },
    pointed: { state: true },
  };

  static styles = [
    controls,
    css`
      :host {
        margin-bottom: 0.25rem;
      }
      svg {
        display: block;
        width: 100%;
        cursor: pointer;
      }
      .all {
        fill: var(--line);
      }
      .covered {
        fill: var(--good);
      }
      .waste {
        fill: #f0a818;
      }
      .here {
        fill: none;
        stroke: var(--ink);
        stroke-width: 1;
      }
      p {
        overflow: hidden;
        text-overflow: ellipsis;
        white-space: nowrap;
      }
      i {
        display: inline-block;
        width: 0.5em;
        height: 0.85em;
        margin-right: 0.3em;
        background: var(--line);
      }
      i.covered {
        background: var(--good);
      }
      i.waste {
        height: 0.3em;
        margin-left: 0.6em;
        background: #f0a818;
      }
      i.all {
        margin-left: 0.6em;
      }
    `,
  ];

  /** @type {ReturnType<typeof overviewOf> | undefined} */
  #overview;

  constructor() {
    super();
    /** @type {import("../../render/drawing/layout.js").Layout | undefined} */
    this.layout = undefined;
    /** The drawing's first row in view. */
    this.firstRow = 0;
    this.pointed = -1;
  }

  /** @param {import("lit").PropertyValues} changed */
  willUpdate(changed) {
    if (changed.has("layout")) this.#overview = this.layout && overviewOf(this.layout);
  }

  render() {
    const { layout } = this;
    const overview = this.#overview;
    if (!layout || !overview) return nothing;
    if (layout.firstTray === 0) return html`<p class="muted" role="status">No bin matches.</p>`;
    const { paths, totals, perCell, height, cellOf } = overview;
    const covered = `${formatNumber(totals.covered)} covered`;
    const uncovered = `${formatNumber(totals.uncovered)} not covered`;
    const waste = `${amountsOf(layout.summary).size(totals.waste)} wasted`;
    const first = this.firstRow * layout.perRow;
    const inView = Array.from({ length: layout.perRow }, (_, place) => first + place);
    const pointed = layout.columns[this.pointed];
    // The keyboard has the drawing's own keys and the field that finds a bin.
    return html`
      <svg
        viewBox="0 0 ${layout.width} ${height}"
        role="img"
        aria-label="Overview: ${covered}, ${uncovered}, ${waste}."
        @click=${(/** @type {MouseEvent} */ event) => emit(this, "go", this.#columnAt(event))}
        @pointermove=${(/** @type {PointerEvent} */ event) =>
          (this.pointed = this.#columnAt(event))}
        @pointerleave=${() => (this.pointed = -1)}
      >
        <path class="all" d=${paths.all} />
        <path class="covered" d=${paths.covered} />
        <path class="waste" d=${paths.waste} />
        <path
          class="here"
          d=${(pointed ? [this.pointed] : inView.filter((column) => column < layout.firstTray))
            .map(cellOf)
            .join("")}
        />
      </svg>
      <p class="muted" aria-hidden="true">
        ${
          pointed
            ? binDetails(layout.summary, pointed)
            : html`<i class="covered"></i>${covered}<i class="all"></i>${uncovered}<i
                  class="waste"
                ></i
                >${waste}${perCell > 1 ? ` · ${formatNumber(perCell)} to a cell` : ""}`
        }
      </p>
    `;
  }

  /** @param {MouseEvent} event */
  #columnAt({ currentTarget, clientX, clientY }) {
    const box = /** @type {Element} */ (currentTarget).getBoundingClientRect();
    const scale = (this.layout?.width ?? 0) / box.width;
    return this.#overview?.columnAt((clientX - box.left) * scale, (clientY - box.top) * scale) ?? 0;
  }
}

define("bincover-overview", Overview);
