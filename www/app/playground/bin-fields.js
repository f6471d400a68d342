// <bincover-bin-fields>: what makes the drawing an editor. It lies over the drawing, with a bin's demand
// and revenue under that bin, a button for one more bin, and the field for more items beside the tray.

import { css, html, LitElement, nothing } from "lit";
import { live } from "lit/directives/live.js";
import { repeat } from "lit/directives/repeat.js";
import { define, textOf } from "../../components/common/dom.js";
import { controls } from "../../components/common/theme.js";
import { TYPE_SIZE } from "../../components/drawing/styles.js";
import { selectForAFinger } from "../../components/editor/paged-list.js";
import "../../components/editor/size-field.js";
import { captionRows } from "../../render/drawing/marks.js";
import { shapeOf } from "../../render/drawing/shapes.js";
import { binName } from "../../render/text/names.js";
import { withField, withNewBin, withRows } from "../../state/edits.js";
import { isGroups } from "../../state/own-list.js";

/** @import { Layout } from "../../render/drawing/layout.js" */
/** @import { ColumnShape } from "../../render/drawing/shapes.js" */

/** The room, in the drawing's units, that the two ways of adding take. */
export const ROOM = { spare: 72, tail: 200 };
const FIELD = { height: 24, least: 58 };

/** @type {WeakMap<Layout, Map<number, number>>} */
const firsts = new WeakMap();

/**
 * The fields stand under the first copy of a bin.
 * @param {Layout} layout
 * @returns {Map<number, number>} each bin's column
 */
function firstColumns(layout) {
  const columns = firsts.get(layout) ?? new Map();
  if (!firsts.has(layout))
    for (let column = layout.firstTray - 1; column >= 0; column -= 1)
      columns.set(layout.columns[column].bin, column);
  firsts.set(layout, columns);
  return columns;
}

/** @type {(layout: Layout, column: number) => boolean} */
export const hasFields = (layout, column) =>
  firstColumns(layout).get(layout.columns[column].bin ?? -1) === column;

/**
 * A style that puts a box at a place in the drawing, whose units scale with its type.
 * @param {Record<"left" | "top" | "width" | "height", number>} box
 */
const at = (box) =>
  Object.entries(box)
    .map(([side, units]) => `${side}: ${units / TYPE_SIZE}em`)
    .join("; ");

export class BinFields extends LitElement {
  static properties = {
    client: { attribute: false },
    workspace: { attribute: false },
    draft: { attribute: false },
    problems: { attribute: false },
    layout: { attribute: false },
    stale: { type: Boolean },
    adds: { type: Boolean },
  };

  static styles = [
    controls,
    css`
      :host {
        position: absolute;
        top: 0;
        left: 0;
      }
      div {
        position: absolute;
      }
      .number input,
      .add-bin button {
        display: block;
        width: 100%;
        height: 100%;
        min-height: 0;
        padding: 0;
      }
      .number input {
        text-align: center;
        text-overflow: ellipsis;
      }
      .revenue input {
        border-color: transparent;
        border-radius: 1rem;
        background: var(--line);
        font-weight: 600;
      }
      .revenue input:focus-visible {
        outline-offset: 1px;
      }
      .revenue input::placeholder {
        color: inherit;
      }
      .ticked input {
        padding-left: 0.75rem;
      }
      .covered input {
        background: var(--good);
        color: var(--panel);
      }
      .ticked::before {
        content: "✓";
        position: absolute;
        top: 50%;
        left: 0.375rem;
        translate: 0 -50%;
        color: var(--panel);
        font-size: 0.75rem;
        pointer-events: none;
      }
      .number input[aria-invalid="true"] {
        border-color: var(--bad);
        background: var(--bad-wash);
        color: var(--bad);
      }
      .add-bin button {
        border: 1px dashed var(--wall);
        color: var(--accent);
      }
      input,
      button,
      bincover-size-field {
        font-size: 0.875rem;
      }
      @media (pointer: coarse) {
        input {
          font-size: 1rem;
        }
      }
    `,
  ];

  /** @type {number | undefined} a new bin, whose field gets the keyboard once the bin is drawn */
  #awaited;

  constructor() {
    super();
    /** @type {import("../../api/client.js").Client | undefined} */
    this.client = undefined;
    /** @type {import("../../state/workspace.js").Workspace | undefined} */
    this.workspace = undefined;
    /** @type {import("../../state/draft.js").Draft} */
    this.draft = { bins: [], items: [] };
    /** @type {import("../../api/index.js").Problem[]} */
    this.problems = [];
    /** @type {Layout | undefined} */
    this.layout = undefined;
    /** Whether the drawing is of earlier numbers, so that it cannot say what is covered. */
    this.stale = false;
    /** Whether there is room to add bins and items here. */
    this.adds = false;
  }

  render() {
    const { layout } = this;
    if (!layout) return nothing;
    // A field that is being typed in must stay, even if the answer moves its bin out of view.
    const columns = firstColumns(layout);
    const bins = [...this.draft.bins.keys()].filter((bin) => columns.has(bin));
    /** @param {number} bin */
    const fieldsOf = (bin) => {
      const shape = shapeOf(layout, columns.get(bin) ?? 0);
      return [
        this.#number(layout, shape, bin, "demand"),
        this.#number(layout, shape, bin, "revenue"),
      ];
    };
    return html`
      ${repeat(bins, (bin) => bin, fieldsOf)} ${this.adds ? this.#adders(layout) : nothing}
    `;
  }

  /** @type {(layout: Layout, shape: ColumnShape, bin: number, field: "demand" | "revenue") => unknown} */
  #number(layout, shape, bin, field) {
    const longest = Math.max(...this.draft.bins.map((row) => row[field].length));
    const isRevenue = field === "revenue";
    const width = Math.min(Math.max(FIELD.least, 9 * longest + 28), layout.slot - 4);
    const top = shape.y + captionRows(layout)[Number(isRevenue)] - FIELD.height / 2;
    const hasTick = isRevenue && width >= 9 * this.draft.bins[bin].revenue.length + 22;
    const isBad = this.problems.some(
      (one) => one.list === "bins" && one.index === bin && one.field === field,
    );
    /** @param {Event} event */
    const onInput = (event) =>
      this.#edit(
        (draft) => withField(draft, "bins", bin, field, textOf(event)),
        `bins ${bin} ${field}`,
      );
    return html`
      <div
        class="number ${field} ${
          isRevenue && shape.bin?.covered && !this.stale ? `covered ${hasTick ? "ticked" : ""}` : ""
        }"
        .style=${at({ left: shape.x - width / 2, top, width, height: FIELD.height })}
      >
        <input
          name=${field}
          data-row=${bin}
          .value=${live(this.draft.bins[bin][field])}
          placeholder=${isRevenue ? "1" : ""}
          autocomplete="off"
          spellcheck="false"
          aria-label="${isRevenue ? "Revenue" : "Demand"} of bin ${binName(layout.summary, bin)}"
          aria-invalid=${isBad}
          @input=${onInput}
          @focus=${selectForAFinger}
        />
      </div>
    `;
  }

  /** @param {Layout} layout */
  #adders({ left, slot, perRow, firstTray, rowHeight, below, width, tray }) {
    const last = Math.max(0, firstTray - 1);
    const floor = (Math.floor(last / perRow) + 1) * rowHeight - below;
    const after = left + (firstTray > 0 ? (last % perRow) + 1 : 0) * slot + 10;
    const noun = isGroups(this.draft) ? "Goal" : "Bin";
    const bin = { left: after, top: floor - 56, width: ROOM.spare - 14, height: 56 };
    const items = { left: width - ROOM.tail + 12, top: tray.top, width: ROOM.tail - 13, height: 0 };
    return html`
      <div class="add-bin" .style=${at(bin)}>
        <button aria-label="Add a ${noun.toLowerCase()}" @click=${this.#addBin}>+ ${noun}</button>
      </div>
      <div .style=${at(items)}>
        <bincover-size-field
          floating
          .client=${this.client}
          @add=${this.#addItems}
        ></bincover-size-field>
      </div>
    `;
  }

  /** @type {(change: (draft: BinFields["draft"]) => BinFields["draft"], field?: string) => void} */
  #edit(change, field) {
    this.workspace?.edit(change(this.workspace.draft), field);
  }

  #addBin() {
    this.#awaited = this.workspace?.draft.bins.length;
    this.#edit((draft) => withRows(draft, "bins", withNewBin(draft.bins)));
  }

  /** @param {CustomEvent<import("../../state/draft.js").ItemRow[]>} event */
  #addItems({ detail: items }) {
    this.#edit((draft) => withRows(draft, "items", draft.items.concat(items)));
  }

  updated() {
    const field = this.renderRoot.querySelector(`[data-row="${this.#awaited}"]`);
    if (!(field instanceof HTMLInputElement)) return;
    this.#awaited = undefined;
    field.focus();
    field.select();
  }
}

define("bincover-bin-fields", BinFields);
