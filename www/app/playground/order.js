// <bincover-order>: changes the order in which the items arrive. It fires `edit` with the new draft.

import { css, html, LitElement, nothing } from "lit";
import { define, emit } from "../../components/common/dom.js";
import { ICONS } from "../../components/common/icons.js";
import { controls } from "../../components/common/theme.js";
import { colourOf } from "../../render/drawing/colours.js";
import { formatNumber, formatsOf } from "../../render/text/numbers.js";
import { itemCount } from "../../render/totals.js";
import { MAX_SHUFFLED, moved, shuffled, sorted } from "../../state/online/order.js";

/** @import { Summary } from "../../api/internal.js" */
/** @import { Draft } from "../../state/draft.js" */

/** Up to this many, the items can be moved one by one. */
const MAX_CHIPS = 40;

export class Order extends LitElement {
  static properties = {
    draft: { attribute: false },
    summary: { attribute: false },
    isBehind: { attribute: false },
    held: { state: true },
  };

  static styles = [
    controls,
    css`
      :host {
        display: grid;
        gap: 0.375rem;
        padding-bottom: 0.375rem;
        color: var(--ink);
        font-size: 0.8125rem;
      }
      div {
        display: flex;
        flex-wrap: wrap;
        align-items: center;
        gap: 0.25rem;
      }
      button {
        padding: 0 0.375rem;
      }
      .chips button {
        min-width: var(--target, 1.75rem);
        min-height: var(--target, 1.75rem);
        padding: 0 0.25rem;
        color: #1a2230;
        font-weight: 700;
      }
      .chips [aria-pressed="true"] {
        outline: 2px dashed var(--ink);
      }
    `,
  ];

  constructor() {
    super();
    /** @type {Draft | undefined} */
    this.draft = undefined;
    /** @type {Summary | undefined} */
    this.summary = undefined;
    /** Whether the summary is that of an earlier draft. */
    this.isBehind = false;
    /** The index of the item that the arrows move. */
    this.held = 0;
  }

  render() {
    const { draft, summary } = this;
    if (!draft || !summary) return nothing;
    return html`
      <div>
        <button
          ?disabled=${itemCount(summary) > MAX_SHUFFLED}
          title="It takes up to ${formatNumber(MAX_SHUFFLED)} items."
          @click=${() => this.#edit(() => shuffled(draft, summary, Math.random))}
        >
          Shuffle
        </button>
        <button @click=${() => this.#edit(() => sorted(draft, summary, -1))}>Largest first</button>
        <button @click=${() => this.#edit(() => sorted(draft, summary, 1))}>Smallest first</button>
      </div>
      ${summary.items.length > 1 && summary.items.length <= MAX_CHIPS ? this.#oneByOne(draft, summary) : nothing}
    `;
  }

  /** @type {(draft: Draft, summary: Summary) => unknown} */
  #oneByOne(draft, summary) {
    const last = summary.items.length - 1;
    const held = Math.min(this.held, last);
    /** @param {number} to */
    const moveTo = (to) =>
      this.#edit(() => {
        this.held = Math.max(0, Math.min(to, last));
        return this.held === held ? undefined : moved(draft, held, this.held);
      });
    return html`
      <div class="chips" role="group" aria-label="The items, as they arrive">
        ${summary.items.map(
          ({ size, count }, item) =>
            html`<button
              aria-pressed=${item === held}
              .style=${`background: ${colourOf(summary, item)}`}
              @click=${() => (this.held = item)}
            >
              ${formatsOf(summary).size(size)}${count === 1 ? "" : `×${formatNumber(count)}`}
            </button>`,
        )}
      </div>
      <div>
        <button @click=${() => moveTo(held - 1)}>${ICONS.left} Earlier</button>
        <button @click=${() => moveTo(held + 1)}>Later ${ICONS.right}</button>
        <span class="muted">for the selected item</span>
      </div>
    `;
  }

  /** @param {() => Draft | undefined} reorder */
  #edit(reorder) {
    const draft = this.isBehind ? undefined : reorder();
    if (draft) emit(this, "edit", draft);
  }
}

define("bincover-order", Order);
