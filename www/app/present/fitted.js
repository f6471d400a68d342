// <bincover-fitted>: a drawing as large as its box allows, and never larger. A game or a prediction
// that is put inside it has its own drawing sized in the same way.

import { css, html, LitElement, nothing } from "lit";
import { define } from "../../components/common/dom.js";
import "../../components/drawing/drawing.js";
import { controls } from "../../components/common/theme.js";
import { TYPE_SIZE } from "../../components/drawing/styles.js";
import { TYPE } from "../../render/drawing/label-widths.js";
import { runAround, zoomFor } from "../../render/drawing/zoom.js";

/** @import { Picture } from "../../api/index.js" */

/** The drawing's type is at most this many times the stage's. */
const LARGEST = 1.3;
/** A drawing that once overflowed has a scrollbar and borders, and must fit even so to lose them. */
const SPARE = { width: 20, height: 3 };

export class Fitted extends LitElement {
  static properties = {
    summary: { attribute: false },
    picture: { attribute: false },
    others: { attribute: false },
    flagged: { attribute: false },
    flaggedCopy: { attribute: false },
    steady: { type: Boolean },
    room: { state: true },
  };

  static styles = [
    controls,
    css`
      :host {
        min-width: 0;
        min-height: 0;
        overflow: hidden;
      }
      /* Its size is the least that type may have. */
      i {
        position: absolute;
        font-size: var(--least-type);
      }
      div {
        display: flow-root;
      }
      /* A mouse that rests on the screen should light nothing up. */
      bincover-drawing {
        pointer-events: none;
      }
    `,
  ];

  // Measuring changes the size that is being observed, so it waits for the next frame.
  #resizes = new ResizeObserver(() => requestAnimationFrame(() => this.#measure()));

  constructor() {
    super();
    /** @type {import("../../api/internal.js").Summary | undefined} */
    this.summary = undefined;
    /** @type {Picture | undefined} */
    this.picture = undefined;
    /** @type {(Picture | undefined)[]} those that it may show next, or stands beside, at the same size */
    this.others = [];
    /** @type {number[]} */
    this.flagged = [];
    /** @type {number | undefined} */
    this.flaggedCopy = undefined;
    this.steady = false;
    /** For the drawing, in pixels. */
    this.room = { width: 0, height: 0 };
  }

  get #content() {
    return /** @type {HTMLElement} */ (this.renderRoot.firstElementChild);
  }

  async connectedCallback() {
    super.connectedCallback();
    await this.updateComplete;
    if (this.isConnected) for (const box of [this, this.#content]) this.#resizes.observe(box);
  }

  disconnectedCallback() {
    super.disconnectedCallback();
    this.#resizes.disconnect();
  }

  /** The drawing gets what the words and the buttons around it leave. */
  #measure() {
    const { width, height } = this.room;
    const slack = this.clientHeight - this.#content.offsetHeight;
    const wanted = Math.max(0, Math.min(this.clientHeight, height + slack));
    if (this.clientWidth === width && Math.abs(wanted - height) <= 1) return;
    this.room = { width: this.clientWidth, height: wanted };
    // Beside taller words, a drawing can grow without any size changing.
    if (wanted > height) requestAnimationFrame(() => this.#measure());
  }

  render() {
    const { summary, picture, others, flagged, steady, room } = this;
    const unit = Number.parseFloat(getComputedStyle(this).fontSize) / TYPE_SIZE;
    const width = room.width - SPARE.width;
    const height = room.height - SPARE.height;
    const probe = this.renderRoot.querySelector("i");
    const least = (probe ? Number.parseFloat(getComputedStyle(probe).fontSize) : 0) / TYPE.small;
    const box = { width, height, steady, least, most: Math.max(least, LARGEST * unit) };
    const fit =
      summary && room.height > 0 ? zoomFor(summary, [picture, ...others], box) : undefined;
    // A game that makes its own instances gets the stage's type.
    const { zoom = summary ? 0 : Math.max(least, unit), excerpt } = fit ?? {};
    const drawing = html`
      <bincover-drawing
        snug
        .summary=${summary}
        .picture=${picture}
        .arrange=${excerpt && runAround(excerpt.bins, flagged[0])}
        .mostChips=${excerpt?.chips}
        .peer=${others[0]}
        ?steady=${steady}
        .flagged=${flagged}
        .flaggedCopy=${this.flaggedCopy}
        flag-meaning="It is flagged."
      ></bincover-drawing>
      <p class="muted" ?hidden=${!excerpt}>There are more bins or items than fit on a slide.</p>
    `;
    return html`
      <div .style=${`--window: ${room.height}px; --drawing-type: ${zoom * TYPE_SIZE}px`}>
        <slot>${fit ? drawing : nothing}</slot>
      </div>
      <i></i>
    `;
  }
}

define("bincover-fitted", Fitted);
